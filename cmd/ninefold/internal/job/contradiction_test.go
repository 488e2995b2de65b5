package job

import (
	"math/rand/v2"
	"slices"
	"testing"

	"ninefold/generate"
	"ninefold/grid"
	"ninefold/solver"
)

// unsolvables mistypes one given of each of some puzzles, so that none is repeated.
func unsolvables(t *testing.T, size, count int) (all []*Result) {
	shape, _ := grid.ShapeOfSize(size)
	random := rand.New(rand.NewPCG(1, 2))
	for p, err := range generate.Puzzles(t.Context(), generate.Options{Shape: shape, Seed: 1, Count: count}) {
		if err != nil {
			t.Fatal(err)
		}
		givens := p.Grid.Differences(grid.Empty(shape))
		for range 100 {
			r := &Result{}
			r.Puzzle = p.Grid.With(givens[random.IntN(len(givens))], grid.Digit(1+random.IntN(size)))
			if r.Verdict, _ = solver.Check(t.Context(), r.Puzzle); r.Verdict.Status == solver.Unsolvable {
				all = append(all, r)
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
	for _, r := range unsolvables(t, 9, 20) {
		r.Locate(t.Context())
		cells := r.Contradiction
		if !contradict(t, r.Puzzle, cells) {
			t.Errorf("%v: %v have a solution", r.Puzzle, cells)
		}
		for i := range cells {
			if contradict(t, r.Puzzle, slices.Concat(cells[:i], cells[i+1:])) {
				t.Errorf("%v: %v can do without %v", r.Puzzle, cells, cells[i])
			}
		}
	}
}

func TestNoContradictionIsSmaller(t *testing.T) {
	for _, r := range unsolvables(t, 6, 20) {
		r.Locate(t.Context())
		givens := r.Puzzle.Differences(grid.Empty(r.Puzzle.Shape()))
		for subset := range 1 << len(givens) {
			var cells []grid.Cell
			for i, c := range givens {
				if subset>>i&1 == 1 {
					cells = append(cells, c)
				}
			}
			if len(cells) == len(r.Contradiction)-1 && contradict(t, r.Puzzle, cells) {
				t.Fatalf("%v: %v is smaller than %v", r.Puzzle, cells, r.Contradiction)
			}
		}
	}
}
