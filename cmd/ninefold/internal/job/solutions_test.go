package job

import (
	"path/filepath"
	"slices"
	"testing"

	"ninefold/generate"
	"ninefold/grid"
	"ninefold/rate"
	"ninefold/store"
)

func deliveredBy(t *testing.T, s *store.Store, o Order) (puzzles []store.Puzzle) {
	t.Helper()
	if _, err := Generate(t.Context(), s, o, func(batch []store.Puzzle, _ Delivery) error {
		puzzles = append(puzzles, batch...)
		return nil
	}); err != nil {
		t.Fatal(err)
	}
	return puzzles
}

func textsOf(puzzles []store.Puzzle) (texts []string) {
	for _, p := range puzzles {
		texts = append(texts, p.Grid.Shape().Rules().String()+p.Grid.String())
	}
	return texts
}

func TestOneSeedAtSeveralTargetsRepeatsNoSolution(t *testing.T) {
	easy, medium, hard := rate.Filter{Grade: rate.Easy}, rate.Filter{Grade: rate.Medium}, rate.Filter{Grade: rate.Hard}
	exactly := grid.Grid.String
	inDisguise := func(g grid.Grid) string { return grid.MustNew(g.Shape().Plain(), g.Digits()).Key() }
	for name, c := range map[string]struct {
		runs []generate.Options
		key  func(grid.Grid) string
	}{
		"9×9":     {[]generate.Options{{Target: easy}, {Target: medium}, {Target: hard}}, inDisguise},
		"killers": {[]generate.Options{{Target: easy}, {Target: easy, Variant: grid.VariantKiller}}, inDisguise},
		"6×6": {[]generate.Options{
			{Shape: small, Target: easy}, {Shape: small, Target: easy, Symmetry: grid.Mirror},
			{Shape: small, Target: medium},
		}, exactly},
		"diagonal": {[]generate.Options{
			{Variant: grid.VariantDiagonal, Target: easy}, {Variant: grid.VariantDiagonal, Target: medium},
		}, exactly},
	} {
		s := storeAt(t, filepath.Join(t.TempDir(), "t.db"))
		const count = 8
		solutions := map[string]bool{}
		for i, run := range c.runs {
			run.Seed, run.Count = 5, count
			order := Order{Options: run, Collection: "c"}
			puzzles := deliveredBy(t, s, order)
			for _, p := range puzzles {
				solutions[c.key(p.Solution)] = true
			}
			if len(puzzles) != count || len(solutions) != (i+1)*count {
				t.Errorf("%s: run %d gave %d puzzles, and %d solutions in all", name, i, len(puzzles), len(solutions))
			}
			if again := deliveredBy(t, s, order); !slices.Equal(textsOf(again), textsOf(puzzles)) {
				t.Errorf("%s: run %d gave other puzzles the second time", name, i)
			}
			if i == 0 && !slices.Equal(textsOf(deliveredBy(t, nil, Order{Options: run})), textsOf(puzzles)) {
				t.Errorf("%s: an empty collection changed what the seed makes", name)
			}
		}
	}
}

func TestAReseededRunResumesAndShards(t *testing.T) {
	easy := Order{Collection: "c", Options: generate.Options{Seed: 5, Count: 6, Target: rate.Filter{Grade: rate.Easy}}}
	medium := easy
	medium.Target.Grade = rate.Medium
	afterEasy := func(shard generate.Shard, orders ...Order) (texts []string) {
		s := storeAt(t, filepath.Join(t.TempDir(), "t.db"))
		first := easy
		first.Shard = shard
		deliveredBy(t, s, first)
		for _, o := range orders {
			o.Shard = shard
			texts = append(texts, textsOf(deliveredBy(t, s, o))...)
		}
		return texts
	}
	whole := afterEasy(generate.Shard{}, medium)
	begun, finished := medium, medium
	begun.TopUp, begun.Count, finished.TopUp = true, 2, true
	if resumed := afterEasy(generate.Shard{}, begun, finished); !slices.Equal(resumed, whole) {
		t.Errorf("two top-ups gave %v, want %v", resumed, whole)
	}
	parts := afterEasy(generate.Shard{Index: 1, Of: 2}, medium)
	parts = append(parts, afterEasy(generate.Shard{Index: 2, Of: 2}, medium)...)
	slices.Sort(parts)
	slices.Sort(whole)
	if !slices.Equal(parts, whole) {
		t.Errorf("two shards gave %v, want %v", parts, whole)
	}
}
