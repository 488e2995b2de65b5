package rule_test

import (
	"io"
	"math/rand/v2"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"ninefold/format"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/internal/rule"
	"ninefold/internal/testkit"
	"ninefold/rate"
	"ninefold/solver"
	"ninefold/store"
)

func TestTheTableStartsWithTheFamiliesThatGridExports(t *testing.T) {
	all := grid.VariantDiagonal | grid.VariantJigsaw | grid.VariantKiller | grid.VariantSamurai | grid.VariantWindoku
	if all.String() != "diagonal+jigsaw+killer+samurai+windoku" || len(rule.Everything().Families()) > 64 {
		t.Errorf("the first five of %d families are %s", len(rule.Everything().Families()), all)
	}
	for _, k := range rule.Kinds() {
		if k.Name.Kind() != k || k.Noun == "" || k.Says == "" || (k.Reduce == nil) == (k.Houses == nil) {
			t.Errorf("%s needs a name of its own, a noun, its rule in words, and constraints or houses", k.Name)
		}
	}
}

// A law may leave a wrong digit, but must never remove one that some filling of its cells has.
func TestALawKeepsWhatSomeFillingUses(t *testing.T) {
	eachKind(t, func(t *testing.T, solution grid.Grid, random *rand.Rand) {
		for _, c := range rule.Reduce(solution.Shape()) {
			for range 20 {
				candidates := make([]rule.Digits, len(c.Cells))
				var held rule.Digits
				for i, cell := range c.Cells {
					right := rule.Digits(grid.Only(solution.At(cell)))
					candidates[i] = right | rule.Digits(random.Uint32()&random.Uint32())&rule.Digits(solution.Shape().Digits())
					held |= right
				}
				needed, ok := c.Law.Narrow(candidates)
				for i, cell := range c.Cells {
					ok = ok && candidates[i].Has(rule.Digit(solution.At(cell)))
				}
				if !ok || needed&^held != 0 {
					t.Fatalf("%s: the law on %v leaves %v and needs %v", solution.Shape().Rules(), c.Cells, candidates, needed)
				}
			}
		}
	})
}

func TestTheSolverAgreesWithTheNaiveOne(t *testing.T) {
	eachKind(t, func(t *testing.T, solution grid.Grid, random *rand.Rand) {
		const limit = 40
		for range 6 {
			puzzle := testkit.Blanked(solution, 0.95-0.04*float64(solution.Shape().Size()), random)
			if c := grid.Cell(random.IntN(puzzle.Shape().Cells())); random.IntN(3) == 0 {
				puzzle = puzzle.With(c, grid.Digit(1+random.IntN(puzzle.Shape().Size())))
			}
			count, err := solver.Count(t.Context(), puzzle, limit)
			if naive := len(testkit.NaiveSolutions(puzzle, limit, nil)); err != nil || count != naive {
				t.Fatalf("%v %v: %d solutions (%v), but the naive solver finds %d", puzzle, puzzle.Shape().Rules(), count, err, naive)
			}
		}
	})
}

func TestEveryStepIsSoundAndHasItsWords(t *testing.T) {
	eachKind(t, func(t *testing.T, solution grid.Grid, random *rand.Rand) {
		puzzle := grid.RandomDisguise(solution.Shape(), random)
		solution = puzzle.Apply(solution)
		explanation, err := rate.PlayersPath(t.Context(), carved(t, solution, random))
		if err != nil {
			t.Fatal(err)
		}
		isRight := func(c grid.Candidate) bool { return solution.At(c.Cell) == c.Digit }
		isWrong := func(c grid.Candidate) bool { return !isRight(c) }
		isForeign := func(clue grid.Clue) bool {
			return !slices.ContainsFunc(solution.Shape().Clues(), func(own grid.Clue) bool { return own.Compare(clue) == 0 })
		}
		for _, step := range explanation.Steps {
			if slices.ContainsFunc(step.Eliminations, isRight) || slices.ContainsFunc(step.Placements, isWrong) {
				t.Errorf("%v: unsound: %v", solution.Shape().Rules(), step)
			}
			if text := step.String() + step.Where(); strings.Contains(text, "%") || slices.ContainsFunc(step.Clues, isForeign) {
				t.Errorf("%v: %s rests on %v", solution.Shape().Rules(), text, step.Clues)
			}
		}
	})
}

func TestDisguisesShareAKeyAndARating(t *testing.T) {
	eachKind(t, func(t *testing.T, solution grid.Grid, random *rand.Rand) {
		puzzle := carved(t, solution, random)
		rating, err := rate.Rate(t.Context(), puzzle)
		if err != nil {
			t.Fatal(err)
		}
		for range 4 {
			disguise := grid.RandomDisguise(puzzle.Shape(), random)
			disguised := disguise.Apply(puzzle)
			other, err := rate.Rate(t.Context(), disguised)
			if !disguise.Apply(solution).Solves(disguised) || disguised.Key() != puzzle.Key() || !reflect.DeepEqual(other, rating) {
				t.Fatalf("%v %v and its disguise differ (%v):\n%+v\n%+v", puzzle, puzzle.Shape().Rules(), err, rating, other)
			}
		}
	})
}

func TestOtherCluesMakeAnotherKey(t *testing.T) {
	eachKind(t, func(t *testing.T, solution grid.Grid, random *rand.Rand) {
		puzzle, clues := testkit.Blanked(solution, 0.5, random), solution.Shape().Clues()
		for i := range clues {
			fewer, err := puzzle.Shape().With(grid.Rules{Clues: slices.Delete(slices.Clone(clues), i, i+1)})
			if err != nil || grid.MustNew(fewer, puzzle.Digits()).Key() == puzzle.Key() {
				t.Fatalf("%v has the same key without clue %d (%v)", puzzle.Shape().Rules(), i, err)
			}
		}
	})
}

func TestRulesSurviveTheirTextAndTheStore(t *testing.T) {
	eachKind(t, func(t *testing.T, solution grid.Grid, random *rand.Rand) {
		rules, err := grid.ParseRules(solution.Shape().Rules().String())
		if shape, _ := solution.Shape().With(rules); err != nil || shape != solution.Shape() {
			t.Fatalf("%v reads back as %v (%v)", solution.Shape().Rules(), rules, err)
		}
		puzzle := solution.With(0, grid.Blank)
		rating, _ := rate.Rate(t.Context(), puzzle)
		s, err := store.OpenOrCreate(t.Context(), filepath.Join(t.TempDir(), "rules.db"))
		if err != nil {
			t.Fatal(err)
		}
		defer s.Close()
		twin := grid.RandomDisguise(puzzle.Shape(), random)
		both := []store.Puzzle{
			{Grid: puzzle, Solution: solution, Rating: rating},
			{Grid: twin.Apply(puzzle), Solution: twin.Apply(solution), Rating: rating},
		}
		if _, err := s.Add(t.Context(), "", both); err != nil {
			t.Fatal(err)
		}
		var kept []grid.Grid
		for p, err := range s.Puzzles(t.Context(), store.Query{Variants: []grid.Variant{puzzle.Shape().Variant()}}) {
			if err != nil {
				t.Fatal(err)
			}
			kept = append(kept, p.Grid)
		}
		if !slices.Equal(kept, []grid.Grid{puzzle}) {
			t.Errorf("the store has %v, not just %v", kept, puzzle)
		}
	})
}

func TestEveryClueShowsWithinItsFigure(t *testing.T) {
	eachKind(t, func(t *testing.T, solution grid.Grid, _ *rand.Rand) {
		shape := solution.Shape()
		if err := figure.Check(shape); (err != nil) != isMadeUp(shape) {
			t.Fatalf("%v: %v", shape.Rules(), err)
		}
		f := figure.Of(shape)
		marks := slices.Concat(f.Under, f.Over)
		for i, clue := range shape.Clues() {
			shows := slices.ContainsFunc(marks, func(m rule.Mark) bool { return m.Clue == i }) || i < len(shape.Cages())
			if !shows && len(clue.Cells) > 0 && !isMadeUp(shape) {
				t.Errorf("%s leaves no mark", clue.Name(shape))
			}
		}
		for _, mark := range marks {
			for _, p := range mark.Points {
				if !(min(p.X, p.Y) >= -f.Margin && max(p.X, p.Y) <= float64(f.Side)+f.Margin) {
					t.Errorf("%s has a mark at %v", shape.Clues()[mark.Clue].Name(shape), p)
				}
			}
		}
	})
}

func TestWhatCannotHonourARuleRefusesIt(t *testing.T) {
	solution := solutionWith(t, rule.MadeUp.Kinds[0], 9, rand.New(rand.NewPCG(1, 2)))
	record := format.Record{Puzzle: solution.With(0, grid.Blank)}
	for _, output := range []format.Output{
		format.ToSDM, format.ToOpenSudoku, format.ToSDK, format.ToIpuz, format.ToFPuzzles, format.ToSVG, format.ToPNG,
	} {
		if err := format.WriteOne(io.Discard, output, record, format.WriteOptions{}); err == nil {
			t.Errorf("%s dropped the rule", output)
		}
	}
	err := generate.Options{Variant: solution.Shape().Variant()}.Check()
	if err == nil || !strings.Contains(err.Error(), rule.MadeUp.Name) {
		t.Errorf("the generator says %v", err)
	}
}

func isMadeUp(shape *grid.Shape) bool { return shape.Variant().Has(grid.Variant(rule.MadeUp.Set())) }
