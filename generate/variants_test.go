package generate

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/internal/testkit"
	"ninefold/rate"
)

const (
	diagonal = grid.VariantDiagonal
	windoku  = grid.VariantWindoku
	crooked  = grid.VariantJigsaw
	samurai  = grid.VariantSamurai
)

// houseKinds are the variants that add only houses.
var houseKinds = []testkit.Kind{
	{Variant: diagonal, Size: 9}, {Variant: windoku, Size: 9}, {Variant: crooked, Size: 9}, {Variant: samurai, Size: 9},
	{Variant: diagonal, Size: 8}, {Variant: crooked, Size: 8}, {Variant: diagonal, Size: 6}, {Variant: crooked, Size: 6},
	{Variant: diagonal | windoku, Size: 9}, {Variant: diagonal | crooked, Size: 9}, {Variant: crooked | windoku, Size: 9},
}

func optionsFor(kind testkit.Kind, count int) Options {
	shape, _ := grid.ShapeOfSize(kind.Size)
	return Options{Shape: shape, Variant: kind.Variant, Symmetry: grid.Rotate180, Count: count}
}

// makeVariants is makeAll, which also holds each puzzle to needing its rules.
func makeVariants(t *testing.T, o Options) []Puzzle {
	t.Helper()
	puzzles := makeAll(t, o)
	for _, p := range puzzles {
		shape := p.Grid.Shape()
		if shape.Variant() != o.Variant {
			t.Fatalf("%v is a %v, want a %v", p.Grid, shape.Variant(), o.Variant)
		}
		for _, rule := range (o.Variant & (diagonal | windoku)).Parts() {
			without, _ := shape.With(grid.Rules{Variant: o.Variant &^ rule, Regions: shape.Rules().Regions})
			if isProper(t, grid.MustNew(without, p.Grid.Digits())) {
				t.Errorf("%v %v does not need the %v rule", shape.Rules(), p.Grid, rule)
			}
		}
		for _, l := range shape.Lattices() {
			var digits []grid.Digit
			for at := 0; at < 81 && o.Variant == samurai; at++ {
				digits = append(digits, p.Grid.At(shape.Cell(l.Top+at/9, l.Left+at%9)))
			}
			if digits != nil && isProper(t, grid.MustNew(grid.Classic(), digits)) {
				t.Errorf("the grid of %v at row %d, column %d can be finished alone", p.Grid, l.Top+1, l.Left+1)
			}
		}
	}
	return puzzles
}

func TestEveryVariantHasEveryGrade(t *testing.T) {
	for _, kind := range houseKinds {
		for _, grade := range rate.Grades() {
			t.Run(fmt.Sprint(kind, grade), func(t *testing.T) {
				t.Parallel()
				o := optionsFor(kind, 1)
				o.Target.Grade = grade
				makeVariants(t, o)
			})
		}
	}
}

func TestShardsAndWorkersChangeNoVariant(t *testing.T) {
	for _, kind := range houseKinds[:9] {
		o := optionsFor(kind, 9)
		o.Unrated, o.Workers = true, 1
		if kind.Variant == diagonal|windoku {
			o.Count = 150 // enough for solutions to come up twice
		}
		whole := makeVariants(t, o)
		var parts []Puzzle
		for index := range 3 {
			o.Shard, o.Workers = Shard{index, 3}, 1+index
			parts = append(parts, makeAll(t, o)...)
		}
		if slices.SortFunc(parts, func(a, b Puzzle) int { return a.Number - b.Number }); !reflect.DeepEqual(parts, whole) {
			t.Errorf("%v: the shards differ from the whole", kind)
		}
	}
}

func TestVariantTargetsAreMet(t *testing.T) {
	givens := func(count float64) rate.Filter { return rate.Filter{Givens: rate.Range{Min: count, Max: count}} }
	for _, test := range []struct {
		variant grid.Variant
		size    int
		target  rate.Filter
	}{
		{diagonal, 9, rate.Filter{Technique: "crossover"}}, {crooked, 9, rate.Filter{Technique: "law-of-leftovers"}},
		{windoku, 9, rate.Filter{Technique: "hidden-window"}}, {samurai, 9, rate.Filter{Technique: "shared-box"}},
		{samurai, 9, rate.Filter{Technique: "xyz-wing"}}, {crooked, 8, rate.Filter{Technique: "x-wing", Grade: rate.Expert}},
		{diagonal, 9, rate.Filter{Tier: rate.TierSearch, Grade: rate.Hard}}, {windoku, 9, rate.Filter{Tier: rate.TierAC3}},
		{diagonal | crooked | windoku, 9, rate.Filter{Grade: rate.Medium}},
		{diagonal, 9, givens(18)}, {diagonal, 9, givens(70)}, {windoku, 9, givens(65)}, {samurai, 9, givens(300)},
		{diagonal, 4, rate.Filter{}}, {crooked, 4, rate.Filter{Tier: rate.TierSingles}}, {diagonal | crooked, 4, rate.Filter{Grade: rate.Hard}},
	} {
		o := optionsFor(testkit.Kind{Variant: test.variant, Size: test.size}, 1)
		if o.Target = test.target; test.size == 4 {
			o.Symmetry = grid.NoSymmetry // the rarest have none
		}
		makeVariants(t, o)
	}
}

func TestVariantsAreMinimalAndKeepPatternsUnderEverySymmetry(t *testing.T) {
	for i, symmetry := range grid.Symmetries() {
		o := optionsFor(houseKinds[i], 1)
		o.Symmetry, o.Minimal, o.Unrated = symmetry, true, true
		minimal := makeVariants(t, o)[0].Grid
		for _, orbit := range symmetry.Orbits(minimal.Shape()) {
			fewer := minimal
			for _, c := range orbit {
				fewer = fewer.With(c, grid.Blank)
			}
			if fewer != minimal && isProper(t, fewer) {
				t.Errorf("%v, %s: %v can do without %v", o.Variant, symmetry, minimal, orbit)
			}
		}
		o.Minimal, o.Target.Grade = false, rate.Easy
		o.Pattern, o.Seed = makeVariants(t, o)[0].Grid, 1
		p := makeVariants(t, o)[0].Grid
		if !slices.Equal(p.Differences(grid.Empty(p.Shape())), o.Pattern.Differences(grid.Empty(o.Pattern.Shape()))) {
			t.Errorf("%v: %v does not have the pattern of %v", o.Variant, p, o.Pattern)
		}
	}
}

func TestImpossibleVariantTargetsAreRefused(t *testing.T) {
	small := shapeOf(t, "2x2")
	for want, o := range map[string]Options{
		"se and minutes are measured for classics": {Variant: diagonal, Target: rate.Filter{SE: rate.Range{Min: 3}}},
		"for samurai puzzles, ask for a grade":     {Variant: samurai, Target: rate.Filter{Minutes: rate.Range{Min: 3}}},
		"classic puzzles have no crossover":        {Target: rate.Filter{Technique: "crossover"}},
		"it goes with the variant jigsaw":          {Variant: windoku, Target: rate.Filter{Technique: "law-of-leftovers"}},
		"expert needs more than subsets":           {Variant: diagonal, Target: rate.Filter{Technique: "crossover", Grade: rate.Expert}},
		"hard needs at most subsets":               {Variant: samurai, Target: rate.Filter{Tier: rate.TierSingles, Grade: rate.Hard}},
		"from 8 to 77":                             {Variant: diagonal, Target: rate.Filter{Givens: rate.Range{Min: 78}}},
		"have size 9, not 4":                       {Variant: windoku, Shape: small},
		"none is above grade medium":               {Variant: crooked, Shape: small, Target: rate.Filter{Grade: rate.Hard}},
		"a samurai has 369":                        {Variant: samurai, Pattern: grid.Empty(grid.Classic())},
	} {
		if err := o.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestSmallestVariantsRunOut(t *testing.T) {
	for want, target := range map[int]rate.Filter{0: {Grade: rate.Medium}, 3: {Grade: rate.Easy}} {
		var last error
		made := -1
		for _, last = range Puzzles(t.Context(), Options{Shape: shapeOf(t, "2x2"), Variant: diagonal, Target: target}) {
			made++
		}
		if !errors.Is(last, ErrExhausted) || made != want {
			t.Errorf("%v: %d puzzles and then %v, want %d", target, made, last, want)
		}
	}
}

// Users rely on a seed, so a change here must raise Version.
func TestSeededVariantsAreStable(t *testing.T) {
	sum := sha256.New()
	for _, kind := range houseKinds[:8] {
		o := optionsFor(kind, 2)
		o.Seed, o.Target.Tier = 2026, rate.TierBoxLine
		for _, p := range makeAll(t, o) {
			fmt.Fprintln(sum, p.Grid.Shape().Rules(), p.Grid)
		}
	}
	if got := fmt.Sprintf("version %d: %.8x", Version, sum.Sum(nil)); got != "version 3: b811ea01cd55961c" {
		t.Errorf("the puzzles' digest is %s", got)
	}
}
