package ladder

import (
	"bytes"

	"ninefold/grid"
)

// The scores of a hidden single.
const (
	fullHouseScore Score = 10
	inBoxScore     Score = 12
	inLineScore    Score = 15
)

// findHiddenSingle finds a digit with one place left in a house. The last cell
// of a house is easiest to see, then a box, then a line.
func findHiddenSingle(p *Position) *Step {
	if turn := bytes.IndexByte(p.hasLastCell, 1); turn >= 0 {
		return p.hiddenSingle(p.order[turn], fullHouseScore)
	}
	switch turn := bytes.IndexByte(p.hasLone, 1); {
	case turn < 0:
		return nil
	case turn < p.boxes:
		return p.hiddenSingle(p.order[turn], inBoxScore)
	default:
		return p.hiddenSingle(p.order[turn], inLineScore)
	}
}

func (p *Position) hiddenSingle(house int, score Score) *Step {
	d := p.houses[house].lone.First()
	c := p.cellAt(house, p.houses[house].places[d].first())
	s := p.begin(HiddenSingle, score, grid.Only(d), house)
	s.Cells = append(s.Cells, c)
	return s.place(c, d)
}

// findNakedSingle finds a cell with one candidate left.
func findNakedSingle(p *Position) *Step {
	for c, digits := range p.candidates {
		if spots(digits).single() {
			s := p.begin(NakedSingle, 23, digits)
			s.Cells = append(s.Cells, grid.Cell(c))
			return s.place(grid.Cell(c), digits.First())
		}
	}
	return nil
}
