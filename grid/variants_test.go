package grid_test

import (
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"weak"

	"ninefold/grid"
	"ninefold/internal/testkit"
)

func shapeOf(t *testing.T, size int, rules string) (*grid.Shape, error) {
	t.Helper()
	plain, _ := grid.ShapeOfSize(size)
	r, err := grid.ParseRules(rules)
	if err != nil {
		return nil, err
	}
	return plain.With(r)
}

func TestVariantsReadBackAndKeepTheirKeysInDisguise(t *testing.T) {
	random, keys := rand.New(rand.NewPCG(14, 2)), map[string]grid.Grid{}
	for _, kind := range testkit.Kinds {
		for range 8 {
			solution := testkit.RandomSolution(kind.Variant, kind.Size, random)
			puzzle := testkit.Blanked(solution, 0.5, random)
			shape, err := shapeOf(t, kind.Size, puzzle.Shape().Rules().String())
			if again, _ := shape.Parse(puzzle.String()); err != nil || again != puzzle || shape.Variant() != kind.Variant {
				t.Fatalf("%s %s reads back as %s; error %v", puzzle.Shape().Rules(), puzzle, again, err)
			}
			form, undo, _ := puzzle.Canonical()
			if !undo.Apply(solution).Solves(form) {
				t.Fatalf("%v: the canonical form has other rules", kind)
			}
			for range 4 {
				disguise := grid.RandomDisguise(shape, random)
				twin := disguise.Apply(puzzle)
				twinForm, _, _ := twin.Canonical()
				if !disguise.Apply(solution).Solves(twin) || twinForm != form || twin.Key() != puzzle.Key() {
					t.Fatalf("%v: %s is not known as %s", kind, twin, puzzle)
				}
				if disguise.Apply(solution).Fingerprint() != solution.Fingerprint() {
					t.Fatalf("%v: a disguise changes the fingerprint of %s", kind, solution)
				}
			}
			if other, taken := keys[puzzle.Key()]; taken && kind.Size > 4 {
				t.Fatalf("%s and %s share a key", other, puzzle)
			}
			keys[puzzle.Key()] = puzzle
		}
	}
}

// reordered moves a grid's rows, and with columns set its columns alike.
func reordered(g grid.Grid, order []int, columns bool) grid.Grid {
	shape, digits := g.Shape(), g.Digits()
	moved := func(line int) int { return append(slices.Clone(order), slices.Repeat([]int{line}, 21)...)[line] }
	for c := range grid.Cell(len(digits)) {
		column := shape.Column(c)
		if columns {
			column = moved(column)
		}
		digits[c] = g.At(shape.Cell(moved(shape.Row(c)), column))
	}
	return grid.MustNew(shape, digits)
}

func TestAKeyKnowsJustTheDisguisesThatKeepTheRules(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 3))
	for _, test := range []struct {
		variant       grid.Variant
		order         []int
		columns, same bool
	}{
		{grid.VariantDiagonal, []int{1, 0, 2, 3, 4, 5, 6, 8, 7}, true, true},
		{grid.VariantDiagonal, []int{6, 7, 8, 3, 4, 5, 0, 1, 2}, true, true},
		{grid.VariantDiagonal, []int{1, 0}, false, false},
		{grid.VariantWindoku, []int{0, 2, 1}, false, true},
		{grid.VariantWindoku, []int{1, 0}, false, false},
		{grid.VariantSamurai, []int{3, 5, 4, 0, 1, 2}, false, true},
		{grid.VariantSamurai, []int{3, 1, 2, 0}, false, false},
	} {
		puzzle := testkit.Blanked(testkit.RandomSolution(test.variant, 9, random), 0.6, random)
		if same := reordered(puzzle, test.order, test.columns).Key() == puzzle.Key(); same != test.same {
			t.Errorf("%s with the lines %v: the same key is %t", test.variant, test.order, same)
		}
	}

	killer := testkit.RandomSolution(grid.VariantKiller, 9, random).Shape()
	withSums := func(change func(grid.Cage) int) string {
		cages := slices.Clone(killer.Cages())
		for i, cage := range cages {
			if cage.Sum != 0 {
				cages[i].Sum = change(cage)
			}
		}
		shape, _ := killer.With(grid.Rules{Cages: cages})
		return grid.Empty(shape).Key()
	}
	key := grid.Empty(killer).Key()
	if withSums(func(c grid.Cage) int { return 10*len(c.Cells) - c.Sum }) != key || withSums(func(c grid.Cage) int { return c.Sum + 1 }) == key {
		t.Error("a killer's key must be that of its complement, and of no other sums")
	}
}

// Databases keep these.
func TestVariantKeysStay(t *testing.T) {
	for rules, want := range map[string]string{
		"diagonal":                  "diagonal:4:3:32677d2c38f190777fe999ebca13ce76",
		"jigsaw_1112132233324444":   "jigsaw:4:3:ffadc35fa8ccd63953efebd0a640c531",
		"killer_3-0.1_0-2.3_7-8.12": "killer:4:3:0f6f6ffa0f25782f5faaad63dd50684b",
	} {
		shape, err := shapeOf(t, 4, rules)
		if err != nil {
			t.Fatal(err)
		}
		if puzzle, _ := shape.Parse("1.....2..3......"); puzzle.Key() != want {
			t.Errorf("%s has the key %s", rules, puzzle.Key())
		}
	}
}

func TestBadRulesNameTheirCells(t *testing.T) {
	for rules, want := range map[string]string{
		"jigsaw_1111122233334444": "the region of r1c1, r1c2, r1c3, r1c4, r2c1 has 5 cells, not 4; the region of r2c2, r2c3, r2c4 has 3",
		"jigsaw_1112221233334444": "the region at r1c4 is in pieces: it does not reach r2c1, r2c2",
		"jigsaw":                  "a jigsaw needs its regions",
		"killer_3-0.1_4-1.2":      "the 3 cage at r1c1 and the 4 cage at r1c2 overlap in r1c2",
		"killer_3-0.16":           "outside the grid",
		"killer_9-0.1.2.3.4":      "the 9 cage at r1c1 has 5 cells",
		"windoku":                 "windoku puzzles have size 9, not 4",
		"samurai+diagonal":        "samurai does not combine with diagonal",
		"thermo":                  "the variant thermo needs its clues",
		"termo":                   `there is no variant "termo": the nearest is thermo`,
	} {
		if _, err := shapeOf(t, 4, rules); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", rules, err)
		}
	}
}

func TestHiddenWindowsHoldEveryDigit(t *testing.T) {
	solution := testkit.RandomSolution(grid.VariantWindoku, 9, rand.New(rand.NewPCG(14, 4)))
	var full int
	for _, house := range solution.Shape().HiddenWindows() {
		var held grid.Digits
		for _, c := range house.Cells {
			held |= grid.Only(solution.At(c))
		}
		full += held.Len() / 9
	}
	if full != 5 {
		t.Errorf("%d do", full)
	}
}

func TestAShapeThatNobodyHoldsIsFreed(t *testing.T) {
	shape, _ := shapeOf(t, 4, "killer_5-0.5")
	held := weak.Make(shape)
	if runtime.GC(); held.Value() != nil {
		t.Error("it stays in memory")
	}
}

func FuzzParseRules(f *testing.F) {
	f.Add("diagonal+jigsaw+killer_1112132233324444_3-0.1_0-2.3")
	f.Fuzz(func(t *testing.T, text string) {
		if shape, err := shapeOf(t, 4, text); err == nil {
			if again, err := shapeOf(t, 4, shape.Rules().String()); again != shape || grid.Empty(shape).Key() == "" {
				t.Errorf("%q reads back as another shape; error %v", text, err)
			}
		}
	})
}

func TestASymmetryHoldsForCagesToo(t *testing.T) {
	for rules, want := range map[string]bool{"killer_3-0.1_7-14.15": true, "killer_3-0.1_7-11.15": false, "killer_3-0.1_9-13.14.15": false, "killer_3-0.1": false} {
		if shape, _ := shapeOf(t, 4, rules); grid.Rotate180.Holds(grid.Empty(shape)) != want {
			t.Errorf("%s: want %t", rules, want)
		}
	}
}
