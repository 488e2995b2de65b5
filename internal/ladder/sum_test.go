package ladder

import (
	"math/rand/v2"
	"slices"
	"testing"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/testkit"
)

// A killer with several solutions shows up a step that peeks at the one it was
// given, or assumes that there is no other: each must hold in them all.
func TestKillerStepsHoldInEverySolution(t *testing.T) {
	random, used := rand.New(rand.NewPCG(15, 3)), map[Technique]bool{}
	for round := range 90 {
		puzzle := looseKiller(round, random)
		solutions := someSolutions(t, puzzle)
		var p Position
		p.Load(puzzle.Shape(), puzzle.Digits(), solutions[0].Digits())
		Climb{Ceiling: HighestBasic, Basic: true, Visit: func(step *Step) bool {
			used[step.Technique] = true
			for _, s := range solutions {
				right := func(c grid.Candidate) bool { return s.At(c.Cell) == c.Digit }
				wrong := func(c grid.Candidate) bool { return !right(c) }
				if slices.ContainsFunc(step.Eliminations, right) || slices.ContainsFunc(step.Placements, wrong) {
					t.Fatalf("%v %v: %s is false in %v: %s", puzzle.Shape().Rules(), puzzle, step.Technique, s, summary(p.shape, step))
				}
			}
			checkSpan(t, step)
			return true
		}}.Run(t.Context(), &p)
	}
	for _, span := range cageSpans {
		if !used[span.Technique] {
			t.Errorf("%s was never tried", span.Technique)
		}
	}
}

// looseKiller has random cages, or those of a hard puzzle with some sums left out.
func looseKiller(round int, random *rand.Rand) grid.Grid {
	if round%2 == 0 {
		variant := []grid.Variant{0, grid.VariantDiagonal, grid.VariantJigsaw}[round%3] | grid.VariantKiller
		return testkit.Blanked(testkit.RandomSolution(variant, 6, random), 0.95, random)
	}
	rules := testkit.Killer().Shape().Rules()
	rules.Cages = slices.Clone(rules.Cages)
	for range 2 {
		rules.Cages[random.IntN(len(rules.Cages))].Sum = 0
	}
	shape, _ := grid.Classic().With(rules)
	return grid.Empty(shape)
}

func checkSpan(t *testing.T, step *Step) {
	for _, span := range cageSpans {
		if span.Technique == step.Technique && (step.Score < span.Lowest || step.Score > span.Highest) {
			t.Fatalf("%s has the score %d", step.Technique, step.Score)
		}
	}
}

func someSolutions(t *testing.T, puzzle grid.Grid) (solutions []grid.Grid) {
	search := deduce.Search{Level: deduce.BoxLine}
	search.Run(t.Context(), deduce.NewBoard(puzzle), func(solved *deduce.Board) bool {
		if solutions = append(solutions, solved.Grid()); !solved.Grid().Solves(puzzle) {
			t.Fatalf("%v does not solve %v", solved.Grid(), puzzle.Shape().Rules())
		}
		return len(solutions) < 20
	})
	return solutions
}
