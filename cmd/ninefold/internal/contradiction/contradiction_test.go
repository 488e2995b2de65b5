package contradiction

import (
	"math/rand/v2"
	"slices"
	"testing"

	"ninefold/generate"
	"ninefold/grid"
	"ninefold/solver"
)

// unsolvables mistypes one given of each of some puzzles, so that none is repeated.
func unsolvables(t *testing.T, size, count int) (all []grid.Grid) {
	shape, _ := grid.ShapeOfSize(size)
	random := rand.New(rand.NewPCG(1, 2))
	for p, err := range generate.Puzzles(t.Context(), generate.Options{Shape: shape, Seed: 1, Count: count}) {
		if err != nil {
			t.Fatal(err)
		}
		givens := p.Grid.Differences(grid.Empty(shape))
		for range 100 {
			spoilt := p.Grid.With(givens[random.IntN(len(givens))], grid.Digit(1+random.IntN(size)))
			if verdict, _ := solver.Check(t.Context(), spoilt); verdict.Status == solver.Unsolvable {
				all = append(all, spoilt)
				break
			}
		}
	}
	if len(all) < count/2 {
		t.Fatalf("only %d of %d puzzles could be spoilt", len(all), count)
	}
	return all
}

func contradict(t *testing.T, puzzle grid.Grid, cells []grid.Cell) bool {
	part := grid.Empty(puzzle.Shape())
	for _, c := range cells {
		part = part.With(c, puzzle.At(c))
	}
	solutions, err := solver.Count(t.Context(), part, 1)
	return solutions == 0 && err == nil
}

func TestAContradictionHasNoGivenToSpare(t *testing.T) {
	for _, puzzle := range unsolvables(t, 9, 20) {
		cells := Find(t.Context(), puzzle)
		if !contradict(t, puzzle, cells) {
			t.Errorf("%v: %v have a solution", puzzle, cells)
		}
		for i := range cells {
			if contradict(t, puzzle, slices.Concat(cells[:i], cells[i+1:])) {
				t.Errorf("%v: %v can do without %v", puzzle, cells, cells[i])
			}
		}
	}
}

func TestNoContradictionIsSmaller(t *testing.T) {
	for _, puzzle := range unsolvables(t, 6, 20) {
		found := Find(t.Context(), puzzle)
		givens := puzzle.Differences(grid.Empty(puzzle.Shape()))
		for subset := range 1 << len(givens) {
			var cells []grid.Cell
			for i, c := range givens {
				if subset>>i&1 == 1 {
					cells = append(cells, c)
				}
			}
			if len(cells) == len(found)-1 && contradict(t, puzzle, cells) {
				t.Fatalf("%v: %v is smaller than %v", puzzle, cells, found)
			}
		}
	}
}
