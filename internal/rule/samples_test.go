package rule_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/testkit"
	"ninefold/solver"
)

// eachKind runs a test on a full grid with clues of each kind in the table, at two sizes.
// It knows nothing of a kind but its row, so a new rule gets every such test for nothing.
func eachKind(t *testing.T, test func(t *testing.T, solution grid.Grid, random *rand.Rand)) {
	for i, k := range rule.Kinds() {
		t.Run(string(k.Name), func(t *testing.T) {
			t.Parallel()
			for _, size := range []int{6, 9} {
				random := rand.New(rand.NewPCG(uint64(i), uint64(size)))
				test(t, solutionWith(t, k, size, random), random)
			}
		})
	}
}

func solutionWith(t *testing.T, k *rule.Kind, size int, random *rand.Rand) grid.Grid {
	t.Helper()
	plain, _ := grid.ShapeOfSize(size)
	for range 50 {
		digits := testkit.NaiveSolutions(grid.Empty(plain), 1, random)[0].Digits()
		clues := cluesOf(k, plain, digits, random)
		shape, err := plain.With(grid.Rules{Clues: clues})
		if len(clues) == 0 || err != nil {
			continue
		}
		if solution := grid.MustNew(shape, digits); solution.Solves(grid.Empty(shape)) {
			return solution
		}
		if solution, err := solver.Solve(t.Context(), grid.Empty(shape)); err == nil {
			return solution
		}
	}
	t.Fatalf("no %d×%[1]d grid was found with such a clue", size)
	return grid.Grid{}
}

// cluesOf lists some that the digits offer. Houses are laid anywhere, to be filled afresh.
func cluesOf(k *rule.Kind, shape *grid.Shape, digits []grid.Digit, random *rand.Rand) (clues []grid.Clue) {
	switch {
	case k.Site == rule.Everywhere:
		return append(marksBeside(k, shape, digits), grid.Clue{Kind: k.Name})
	case k.Houses != nil:
		falling := rule.Places(rule.OutsideDiagonal, shape)[0]
		return []grid.Clue{{Kind: k.Name, Cells: falling}}
	}
	const wanted, tries = 5, 3000
	var used []grid.Cell
	for try := 0; try < tries && len(clues) < wanted; try++ {
		place := randomPlace(k, shape, random)
		if k.Site == rule.InCells && slices.ContainsFunc(place.All(), func(c grid.Cell) bool { return slices.Contains(used, c) }) {
			continue
		}
		clue, offered := rule.Offer(k, shape, digits, place)
		if offered && len(rule.ReduceOn(shape, []grid.Clue{clue})) > 0 {
			clues, used = append(clues, clue), append(used, clue.All()...)
		}
	}
	return clues
}

// marksBeside lists every mark of the family that a rule about missing marks would ask for.
func marksBeside(k *rule.Kind, shape *grid.Shape, digits []grid.Digit) (marks []grid.Clue) {
	if k.Family().Recipe == nil {
		return nil
	}
	for _, edge := range rule.Edges(shape) {
		for _, mark := range k.Family().Offered() {
			if clue, offered := rule.Offer(mark, shape, digits, grid.Clue{Cells: edge}); offered {
				marks = append(marks, clue)
				break
			}
		}
	}
	return marks
}

func randomPlace(k *rule.Kind, shape *grid.Shape, random *rand.Rand) (place grid.Clue) {
	if k.Site == rule.OnPath {
		place.Cells = randomPath(shape, 3+random.IntN(3), random)
	} else {
		places := rule.Places(k.Site, shape)
		place.Cells = slices.Clone(places[random.IntN(len(places))])
	}
	if k.Site == rule.OnEdge && random.IntN(2) == 0 {
		slices.Reverse(place.Cells)
	}
	if k.Takes&rule.TakesCircle != 0 {
		place.Circle, place.Cells = place.Cells[:1], place.Cells[1:]
	}
	if k.Takes&rule.TakesCopy != 0 {
		place.Copy = []grid.Cell{(place.Cells[0] + 1 + grid.Cell(random.IntN(shape.Cells()-1))) % grid.Cell(shape.Cells())}
	}
	return place
}

func randomPath(shape *grid.Shape, length int, random *rand.Rand) []grid.Cell {
	path := []grid.Cell{grid.Cell(random.IntN(shape.Cells()))}
	for try := 0; try < 100 && len(path) < length; try++ {
		next, inside := rule.Next(shape, path[len(path)-1], rule.Way{Down: random.IntN(3) - 1, Right: random.IntN(3) - 1})
		if inside && !slices.Contains(path, next) {
			path = append(path, next)
		}
	}
	return path
}

// carved removes givens in random order while the puzzle stays proper.
func carved(t *testing.T, solution grid.Grid, random *rand.Rand) grid.Grid {
	t.Helper()
	puzzle := solution
	for _, c := range random.Perm(solution.Shape().Cells()) {
		fewer := puzzle.With(grid.Cell(c), grid.Blank)
		if count, err := solver.Count(t.Context(), fewer, 2); err == nil && count == 1 {
			puzzle = fewer
		}
	}
	return puzzle
}
