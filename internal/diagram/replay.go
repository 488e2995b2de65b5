package diagram

import (
	"ninefold/grid"
	"ninefold/rate"
)

// A Position is a puzzle part way along its solving path.
type Position struct {
	Grid       grid.Grid
	Candidates []grid.Digits // by cell; empty for a filled one
}

// Replay returns what a solver has on paper after the steps: the digits placed,
// and the pencil marks that neither they nor the steps have ruled out.
func Replay(puzzle grid.Grid, steps []rate.Step) Position {
	shape, digits := puzzle.Shape(), puzzle.Digits()
	struck := make([]grid.Digits, shape.Cells())
	for _, step := range steps {
		for _, p := range step.Placements {
			digits[p.Cell] = p.Digit
		}
		for _, e := range step.Eliminations {
			struck[e.Cell] |= grid.Only(e.Digit)
		}
	}
	candidates := make([]grid.Digits, shape.Cells())
	for c := range grid.Cell(shape.Cells()) {
		if digits[c] != grid.Blank {
			continue
		}
		candidates[c] = shape.Digits() &^ struck[c]
		for _, peer := range shape.Peers(c) {
			candidates[c] &^= grid.Only(digits[peer])
		}
	}
	return Position{grid.MustNew(shape, digits), candidates}
}
