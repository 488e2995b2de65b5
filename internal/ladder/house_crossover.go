package ladder

import "ninefold/grid"

// findCrossover finds a cell outside a house that sees every place of a digit in
// it. The house needs the digit, so that cell cannot have it. Pointing and claiming
// are the cases in which the cell sees them all along one house.
func findCrossover(p *Position) *Step {
	changed := p.changedDigits()
	for _, h := range p.order {
		house := &p.houses[h]
		for d := range (changed & house.missing).All() {
			s := p.begin(Crossover, crossoverScore, grid.Only(d), h)
			s.Cells = p.appendCells(s.Cells, h, house.places[d])
			if p.eliminateSeen(d, s.Cells...); s.ifUseful() != nil {
				return s
			}
		}
	}
	return nil
}
