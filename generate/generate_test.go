package generate

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"ninefold/grid"
	"ninefold/rate"
	"ninefold/solver"
)

func shapeOf(t *testing.T, box string) *grid.Shape {
	shape, err := grid.ParseShape(box)
	if err != nil {
		t.Fatal(err)
	}
	return shape
}

func isProper(t *testing.T, g grid.Grid) bool {
	verdict, err := solver.Check(t.Context(), g)
	return err == nil && verdict.Status == solver.Unique
}

// makeAll runs to the end, and holds every puzzle to the options.
func makeAll(t *testing.T, o Options) (puzzles []Puzzle) {
	t.Helper()
	o.Patience = 3 * time.Minute // only to turn a hang into a failure
	for p, err := range Puzzles(t.Context(), o) {
		if err != nil {
			t.Fatalf("%+v: %v", o, err)
		}
		if !isProper(t, p.Grid) || !p.Solution.Solves(p.Grid) || !o.Symmetry.Holds(p.Grid) {
			t.Fatalf("%+v: %v is not proper or not symmetric", o, p.Grid)
		}
		if !o.Unrated {
			if again, err := rate.Rate(t.Context(), p.Grid); err != nil || !reflect.DeepEqual(again, p.Rating) || !o.Target.Matches(again) {
				t.Fatalf("%+v: %v rates %+v, error %v", o, p.Grid, again, err)
			}
		}
		puzzles = append(puzzles, p)
	}
	if len(puzzles) != o.Shard.Share(o.Count) {
		t.Fatalf("%+v: %d puzzles", o, len(puzzles))
	}
	return puzzles
}

func TestProperAndMinimalUnderEverySymmetry(t *testing.T) {
	for _, symmetry := range grid.Symmetries() {
		for box, count := range map[string]int{"2x2": 1, "3x2": 4, "2x4": 3, "3x3": 20, "2x5": 1, "4x3": 1} {
			shape := shapeOf(t, box)
			for _, p := range makeAll(t, Options{Shape: shape, Symmetry: symmetry, Minimal: true, Unrated: true, Count: count}) {
				for _, orbit := range symmetry.Orbits(shape) {
					fewer := p.Grid
					for _, c := range orbit {
						fewer = fewer.With(c, grid.Blank)
					}
					if fewer != p.Grid && isProper(t, fewer) {
						t.Errorf("%s: %v can do without %v", symmetry, p.Grid, orbit)
					}
				}
			}
		}
		makeAll(t, Options{Shape: shapeOf(t, "4x4"), Symmetry: symmetry, Unrated: true, Count: 1})
	}
}

func TestTargetsAreMet(t *testing.T) {
	for _, target := range []rate.Filter{
		{Grade: rate.Medium}, {Grade: rate.Hard}, {Grade: rate.Expert}, {Grade: rate.Extreme},
		{Tier: rate.TierAC3}, {Tier: rate.TierBoxLine}, {Tier: rate.TierSubsets, Grade: rate.Hard},
		{Technique: "xyz-wing"}, {Technique: "bug"}, {SE: rate.Range{Min: 7.5}},
		{Minutes: rate.Range{Min: 7, Max: 7.5}, Tier: rate.TierSingles},
		{Givens: rate.Range{Min: 22, Max: 22}}, {Givens: rate.Range{Min: 31, Max: 31}, Grade: rate.Expert},
	} {
		makeAll(t, Options{Target: target, Symmetry: grid.Rotate180, Count: 3})
	}
	for box, grade := range map[string]rate.Grade{"2x2": rate.Easy, "2x3": rate.Medium, "4x2": rate.Expert, "3x4": rate.Extreme, "4x4": rate.Hard, "5x5": rate.Medium} {
		makeAll(t, Options{Shape: shapeOf(t, box), Target: rate.Filter{Grade: grade}, Symmetry: grid.RandomSymmetry, Count: 1})
	}
}

func TestPatternsAreKept(t *testing.T) {
	for _, box := range []string{"2x3", "3x3", "3x4"} {
		shape := shapeOf(t, box)
		pattern := makeAll(t, Options{Shape: shape, Target: rate.Filter{Grade: rate.Easy}, Count: 1})[0].Grid
		for _, p := range makeAll(t, Options{Pattern: pattern, Target: rate.Filter{Grade: rate.Easy}, Seed: 9, Count: 2}) {
			if blank := grid.Empty(shape); !slices.Equal(p.Grid.Differences(blank), pattern.Differences(blank)) {
				t.Errorf("%v does not have the pattern of %v", p.Grid, pattern)
			}
		}
	}
}

func TestEasyLooksLikeANewspapers(t *testing.T) {
	var minutes []float64
	for _, p := range makeAll(t, Options{Target: rate.Filter{Grade: rate.Easy}, Symmetry: grid.NoSymmetry, Count: 200}) {
		boxes := map[int]bool{}
		for _, c := range p.Grid.Differences(grid.Empty(grid.Classic())) {
			boxes[grid.Classic().Box(c)] = true
		}
		if minutes = append(minutes, p.Rating.Minutes); p.Grid.Givens() < 32 || len(boxes) < 9 {
			t.Errorf("%v has %d givens, in %d boxes", p.Grid, p.Grid.Givens(), len(boxes))
		}
	}
	if slices.Sort(minutes); minutes[20] > 3.4 || minutes[180] < 4.2 {
		t.Errorf("the middle 80%% take only from %v to %v minutes", minutes[20], minutes[180])
	}
}

// At these counts some solutions or puzzles come up twice, so repeats are tested too.
func TestShardsAndWorkersChangeNothing(t *testing.T) {
	for box, count := range map[string]int{"2x2": 60, "2x4": 2500, "3x3": 50} {
		if testing.Short() {
			count = min(count, 60)
		}
		o := Options{Shape: shapeOf(t, box), Target: rate.Filter{Givens: rate.Range{Min: map[string]float64{"2x4": 56}[box]}}, Unrated: true, Seed: 3, Count: count, Workers: 1}
		whole, seen := makeAll(t, o), map[string]bool{}
		for _, p := range whole {
			seen[map[bool]grid.Grid{true: p.Grid, false: p.Solution}[box == "2x2"].Key()] = true
		}
		var parts []Puzzle
		for index := range 3 {
			o.Shard, o.Workers = Shard{index, 3}, 2+index
			parts = append(parts, makeAll(t, o)...)
		}
		slices.SortFunc(parts, func(a, b Puzzle) int { return a.Number - b.Number })
		if !reflect.DeepEqual(parts, whole) || len(seen) != count {
			t.Errorf("%s: the shards differ from the whole, or only %d of %d are distinct", box, len(seen), count)
		}
	}
}

// Users rely on a seed, so a change here must raise Version.
func TestSeededPuzzlesAreStable(t *testing.T) {
	sum := sha256.New()
	for _, o := range []Options{
		{}, {Minimal: true, Symmetry: grid.NoSymmetry}, {Target: rate.Filter{Grade: rate.Easy}}, {Target: rate.Filter{Grade: rate.Hard}},
		{Target: rate.Filter{Technique: "x-wing"}}, {Shape: shapeOf(t, "2x3")}, {Shape: shapeOf(t, "4x4")},
	} {
		o.Seed, o.Count = 2026, 3
		for _, p := range makeAll(t, o) {
			fmt.Fprintln(sum, p.Grid)
		}
	}
	if got := fmt.Sprintf("version %d: %.8x", Version, sum.Sum(nil)); got != "version 3: 051d6bf288c72851" {
		t.Errorf("the puzzles' digest is %s", got)
	}
}

func TestImpossibleTargetsAreRefused(t *testing.T) {
	twoEmptyRows := grid.MustParse(strings.Repeat(".", 18) + strings.Repeat("1", 63))
	for want, o := range map[string]Options{
		"from 17 to 80":                  {Target: rate.Filter{Givens: rate.Range{Max: 16}}},
		"expert has tier search":         {Target: rate.Filter{Grade: rate.Expert, SE: rate.Range{Max: 3}}},
		"more than the named patterns":   {Target: rate.Filter{Grade: rate.Extreme, Technique: "w-wing"}},
		"swordfish goes with":            {Target: rate.Filter{Technique: "swordfish", Tier: rate.TierSingles}},
		"no step on the scale":           {Target: rate.Filter{SE: rate.Range{Min: 2.1, Max: 2.2}}},
		"and 5 minutes":                  {Target: rate.Filter{Grade: rate.Easy, Minutes: rate.Range{Min: 6}}},
		"9×9 only":                       {Shape: shapeOf(t, "4x4"), Target: rate.Filter{Minutes: rate.Range{Max: 9}}},
		"row 1 and row 2 are empty":      {Pattern: twoEmptyRows},
		"no shard 4 of 3":                {Shard: Shard{4, 3}},
		"minimal puzzles are made up to": {Shape: shapeOf(t, "5x5"), Minimal: true},
	} {
		if err := o.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

// This is the ground for refusing any other 4×4 target.
func TestEveryProperSmallPuzzleIsEasy(t *testing.T) {
	if testing.Short() {
		t.Skip("exhaustive")
	}
	seen := map[string]struct{}{}
	for _, full := range []string{"1234341221434321", "1234341223414123"} {
		for blanks := 1; blanks < 1<<16; blanks++ {
			digits := grid.MustParse(full).Digits()
			for c := range digits {
				digits[c] *= grid.Digit(1 - blanks>>c&1)
			}
			puzzle := grid.MustNew(shapeOf(t, "2x2"), digits)
			if !isProper(t, puzzle) || !addNew(seen, puzzle.Key()) {
				continue
			}
			if r, _ := rate.Rate(t.Context(), puzzle); r.Grade != rate.Easy || r.Tier != rate.TierAC3 || r.Hardest != "hidden-single" {
				t.Fatalf("%v rates %+v", puzzle, r)
			}
		}
	}
}

func TestRunsEndWhenNothingTurnsUp(t *testing.T) {
	for want, o := range map[error]Options{
		ErrTooRare:   {Target: rate.Filter{Givens: rate.Range{Max: 17}}, Symmetry: grid.Dihedral, Count: 1, Patience: 50 * time.Millisecond},
		ErrExhausted: {Shape: shapeOf(t, "2x2"), Minimal: true, Unrated: true},
	} {
		var last error
		for _, err := range Puzzles(t.Context(), o) {
			last = err
		}
		if !errors.Is(last, want) {
			t.Errorf("the run ended with %v, want %v", last, want)
		}
	}
}
