package figure

import (
	"ninefold/grid"
	"ninefold/internal/rule"
)

// NoClue is the Clue of a mark that shows none.
const NoClue = -1

// letterRegions gives each region that is in pieces a capital, in the bottom right of its
// cells. Walls alone would not say which pieces belong together.
func (f *Figure) letterRegions(shape *grid.Shape, pens rule.Pens) {
	size := max(0.22, pens.Type)
	inset := 0.05 + size/2
	letter := 'A'
	for _, region := range shape.Boxes() {
		if region.Kind != grid.Region || !InPieces(shape, grid.Cage{Cells: region.Cells}) {
			continue
		}
		for _, c := range region.Cells {
			at := rule.Point{X: float64(shape.Column(c)+1) - inset, Y: float64(shape.Row(c)+1) - inset}
			f.Over = append(f.Over, rule.Mark{
				Points: []rule.Point{at}, Width: size, Text: string(letter), Ink: rule.Black, Layer: rule.Top, Clue: NoClue,
			})
		}
		letter++
	}
}
