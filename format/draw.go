package format

import (
	"strings"

	"ninefold/grid"
	"ninefold/internal/figure"
)

// Draw writes a grid as rows with ASCII box lines, each line ending in a
// newline. Read takes it back, with the boxes' orientation and all of a variant's
// rules but a killer's cages and other clues, which are not drawn.
func Draw(g grid.Grid, s Symbols) string {
	if g.IsZero() {
		return ""
	}
	shape := g.Shape()
	width := len(s.Text(grid.Digit(shape.Size())))
	cells := make([]string, shape.Cells())
	for c := range grid.Cell(shape.Cells()) {
		symbol := s.Text(g.At(c))
		cells[c] = strings.Repeat(" ", width-len(symbol)) + symbol
	}
	return figure.Of(shape).Text(cells)
}
