package book

import (
	"ninefold/grid"
	"ninefold/internal/worked"
)

// An example is an easy puzzle, and a blank whose houses leave it one digit.
type example struct {
	puzzle, solution grid.Grid
	cell             grid.Cell   // ringed, unless it is noRing
	shaded           []grid.Cell // those that the text speaks of
	excerpt          int         // if not 0, only so many rows are shown
	spelt            bool        // it is in the letters of the book's word
}

const noRing grid.Cell = -1

func newExample(shape *grid.Shape) example {
	e := worked.For(shape)
	return example{puzzle: e.Puzzle, solution: e.Solution, cell: e.Cell, shaded: shape.Peers(e.Cell)}
}
