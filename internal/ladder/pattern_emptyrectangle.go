package ladder

import "ninefold/grid"

// findEmptyRectangle finds a box whose places for a digit form a cross, and a line
// outside it with two places, the near one of which sees one arm of the cross. If the
// near place has the digit, the box has it in the other arm. If not, the far place has
// it. So a cell that sees both that other arm and the far place is without it.
//
// The step's cells are those in the box. ExtraCells are the near and the far place, and
// SubsetCells the other arm.
func findEmptyRectangle(p *Position) *Step {
	for m := range p.suspectMaps {
		for _, box := range p.order[:p.boxes] {
			which := p.houses[box].places[m.digit]
			if which.len() < 3 { // two would make a turbot fish
				continue
			}
			cross := m.inHouse[box]
			for _, pair := range p.pairsOf(m) {
				if p.isBox(pair.house) || cross.has(pair.ends[0]) || cross.has(pair.ends[1]) {
					continue
				}
				for side := range 2 {
					near, far := pair.ends[side], pair.ends[1-side]
					arm := cross.without(m.sees[near])
					if arm == cross || arm.empty() || arm.meets(m.sees[far]) {
						continue
					}
					if losers := m.seeingAll(arm).and(m.sees[far]).without(cross.or(onePlace(near))); !losers.empty() {
						s := p.begin(EmptyRectangle, 0, grid.Only(m.digit), box, pair.house)
						s.Cells, s.SubsetCells = m.appendCells(s.Cells, cross), m.appendCells(nil, arm)
						s.ExtraCells = []grid.Cell{m.cells[near], m.cells[far]}
						return s.eliminateAt(m, losers)
					}
				}
			}
		}
	}
	return nil
}
