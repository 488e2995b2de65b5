package figure

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// NoClue is the Clue of a mark that shows none.
const NoClue = -1

// letterRegions gives each region that is in pieces a capital, in the top right of its
// cells, which a sum leaves free. Walls alone would not join the pieces.
func (f *Figure) letterRegions(shape *grid.Shape, pens rule.Pens) {
	size := max(0.22, pens.Type)
	inset := 0.05 + size/2
	letter := 'A'
	for _, region := range shape.Boxes() {
		if region.Kind != grid.Region || !InPieces(shape, grid.Cage{Cells: region.Cells}) {
			continue
		}
		for _, c := range region.Cells {
			at := rule.Point{X: float64(shape.Column(c)+1) - inset, Y: float64(shape.Row(c)) + inset}
			if slices.ContainsFunc(f.Over, func(m rule.Mark) bool { return isWrittenNear(m, at, size) }) {
				at.X -= size
			}
			f.Over = append(f.Over, rule.Mark{
				Points: []rule.Point{at}, Width: size, Text: string(letter),
				Ink: rule.Black, Layer: rule.Top, Clue: NoClue,
			})
		}
		letter++
	}
}

func isWrittenNear(m rule.Mark, at rule.Point, reach float64) bool {
	_, distance := at.Towards(m.Points[0])
	return m.Text != "" && distance < reach
}
