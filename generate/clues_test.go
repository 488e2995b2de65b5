package generate

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/sums"
	"ninefold/internal/testkit"
	"ninefold/rate"
)

func variantNamed(t *testing.T, name string) grid.Variant {
	t.Helper()
	v, err := grid.ParseVariant(name)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func made(t *testing.T, o Options) (puzzles []Puzzle) {
	t.Helper()
	for p, err := range Puzzles(t.Context(), o) {
		if err != nil {
			t.Fatalf("%v %v: %v", o.Variant, o.Target, err)
		}
		puzzles = append(puzzles, p)
	}
	return puzzles
}

// checkClued holds a puzzle to the naive solver, with all its rules and without each.
func checkClued(t *testing.T, p Puzzle, o Options) {
	t.Helper()
	shape := p.Grid.Shape()
	if all := testkit.NaiveSolutions(p.Grid, 2, nil); len(all) != 1 || all[0] != p.Solution {
		t.Errorf("%v %v has %d solutions", p.Grid, shape.Rules(), len(all))
	}
	if shape.Variant() != o.Variant || !o.Target.Matches(p.Rating) || !grid.Rotate180.Holds(grid.MustNew(shape.Uncaged(), p.Grid.Digits())) {
		t.Errorf("%v %v is %v, and not %v %v", p.Grid, shape.Rules(), p.Rating.Grade, o.Variant, o.Target)
	}
	for _, f := range rule.Set(o.Variant &^ grid.VariantJigsaw).Families() {
		if len(testkit.NaiveSolutions(grid.MustNew(without(shape, f), p.Grid.Digits()), 2, nil)) < 2 {
			t.Errorf("%v %v does not need %s", p.Grid, shape.Rules(), f.Name)
		}
	}
	var covered, corners sums.Set
	for _, clue := range shape.Clues() {
		if clue.Kind.Kind().Site != rule.OnPath {
			continue
		}
		own, crossed := cornersOf(shape, clue.All())
		if crossed || own.Meets(corners) || covered.Meets(sums.SetOf(clue.All()...)) {
			t.Errorf("%v: %s crosses a line", shape.Rules(), clue.Name(shape))
		}
		covered, corners = covered.Or(sums.SetOf(clue.All()...)), corners.Or(own)
	}
}

func TestEveryFamilyThatIsMadeIsProperAndNeedsItsRule(t *testing.T) {
	small, _ := grid.ShapeOfSize(6)
	families := rule.Everything().Those((*rule.Family).IsMade) &^ rule.Everything().Layouts() &^ rule.Set(unranked)
	for _, v := range grid.Variant(families).Parts() {
		t.Run(v.String(), func(t *testing.T) {
			t.Parallel()
			for _, o := range []Options{
				{Shape: small, Target: rate.Filter{Grade: rate.Medium}},
				{Target: rate.Filter{Grade: rate.Easy}},
			} {
				o.Variant, o.Count, o.Seed, o.Workers = v, 1, 3, 1
				checkClued(t, made(t, o)[0], o)
			}
		})
	}
}

func TestRulesMix(t *testing.T) {
	small, _ := grid.ShapeOfSize(6)
	for _, name := range []string{"arrow+thermo", "killer+renban", "jigsaw+kropki", "diagonal+sandwich", "kropki+thermo+xv"} {
		o := Options{Shape: small, Variant: variantNamed(t, name), Count: 2, Seed: 1}
		for _, p := range made(t, o) {
			checkClued(t, p, o)
		}
	}
}

func TestEveryLayoutIsMade(t *testing.T) {
	for _, v := range grid.Variant(rule.Everything().Layouts()).Parts() {
		p := made(t, Options{Variant: v, Target: rate.Filter{Grade: rate.Easy}, Count: 1, Seed: 1})[0]
		if all := testkit.NaiveSolutions(p.Grid, 2, nil); len(all) != 1 || all[0] != p.Solution || p.Grid.Shape().Variant() != v {
			t.Errorf("the %s %v has %d solutions", v, p.Grid, len(all))
		}
	}
}

func TestCluesFollowTheSeedWhateverTheWorkersAndShards(t *testing.T) {
	o := Options{Variant: variantNamed(t, "arrow"), Target: rate.Filter{Grade: rate.Medium}, Count: 4, Seed: 9, Workers: 1}
	whole := made(t, o)
	o.Workers, o.Shard = 3, Shard{Index: 2, Of: 2}
	if part := made(t, o); !reflect.DeepEqual(part, []Puzzle{whole[1], whole[3]}) {
		t.Errorf("the second of two shards has %v", part)
	}
}

func TestLinesAreSymmetricWhenAsked(t *testing.T) {
	for _, symmetry := range []grid.Symmetry{grid.Rotate180, grid.Rotate90} {
		shape := made(t, Options{Variant: variantNamed(t, "thermo"), Symmetry: symmetry, Count: 1, Seed: 2})[0].Grid.Shape()
		var lines []sums.Set
		for _, clue := range shape.Clues() {
			lines = append(lines, sums.SetOf(clue.Cells...))
		}
		for _, image := range imagesOf(shape, symmetry) {
			for _, clue := range shape.Clues() {
				if moved := clue.Moved(func(c grid.Cell) grid.Cell { return grid.Cell(image[c]) }); !slices.Contains(lines, sums.SetOf(moved.Cells...)) {
					t.Errorf("%s: %s has no image", symmetry, clue.Name(shape))
				}
			}
		}
	}
}

func TestCluesMeetOtherTargets(t *testing.T) {
	for _, target := range []rate.Filter{
		{Technique: "two-clues"}, {Technique: "clue-clash"}, {Tier: rate.TierBoxLine}, {Givens: rate.Range{Min: 20, Max: 22}},
		{Givens: rate.Range{Max: 6}}, {Grade: rate.Extreme, Givens: rate.Range{Max: 30}},
	} {
		p := made(t, Options{Variant: variantNamed(t, "thermo"), Target: target, Count: 1, Seed: 4})[0]
		if !target.Matches(p.Rating) {
			t.Errorf("%v is not met by %+v", target, p.Rating)
		}
	}
}

func TestMixesThatCannotBeMadeAreRefused(t *testing.T) {
	for name, want := range map[string]string{
		"palindrome+thermo":                      "palindrome puzzles are read and rated, but not made",
		"anti-king+anti-knight+diagonal+windoku": "no 9×9 grid keeps the rules",
		"consecutive+non-consecutive":            "no place for the clues of consecutive",
		"consecutive+kropki":                     "have the same marks",
		"odd-even+samurai":                       "a layout is made only without clues",
		"arrow+kropki+renban+thermo+xv":          "at most 4",
	} {
		if err := (Options{Variant: variantNamed(t, name)}).Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", name, err)
		}
	}
	err := Options{Variant: variantNamed(t, "windmill"), Symmetry: grid.Mirror}.Check()
	if err == nil || !strings.Contains(err.Error(), "does not have the symmetry mirror") {
		t.Errorf("a mirrored windmill: %v", err)
	}
}
