package ladder

import (
	"slices"

	"ninefold/grid"
)

// findHiddenWindow reasons from a windoku's hidden windows. Rows 2 to 4 hold every
// digit three times, and their two windows hold it twice, so the nine cells that are
// left hold it once. Such groups are not drawn, and a solver has to know of them, so
// they are no houses to the rest of the ladder.
//
// The plainest use comes first: a digit that the window has already, then one with a
// single place in it, then one that is locked into it or out of it.
func findHiddenWindow(p *Position) *Step {
	for _, find := range [...]func(*Position, int) *Step{clearHiddenWindow, singleInHiddenWindow, lockWithHiddenWindow} {
		for w := range p.hiddenWindows {
			if s := find(p, w); s != nil {
				return s
			}
		}
	}
	return nil
}

func (p *Position) beginHiddenWindow(w int, digits grid.Digits) *Step {
	return p.begin(HiddenWindow, hiddenWindowScore, digits, len(p.houses)+w)
}

// digitsIn returns what the filled ones among the cells hold, and the candidates of the rest.
func (p *Position) digitsIn(cells []grid.Cell) (held, open grid.Digits) {
	for _, c := range cells {
		held, open = held|p.held(c), open|p.candidates[c]
	}
	return held, open
}

func (p *Position) appendPlaces(dst []grid.Cell, d grid.Digit, among []grid.Cell) []grid.Cell {
	for _, c := range among {
		if p.candidates[c].Has(d) {
			dst = append(dst, c)
		}
	}
	return dst
}

// clearHiddenWindow has as its ExtraDigits those that the window holds.
func clearHiddenWindow(p *Position, w int) *Step {
	cells := p.hiddenWindows[w].Cells
	held, open := p.digitsIn(cells)
	s := p.beginHiddenWindow(w, held&open)
	s.ExtraDigits = s.Digits
	for _, c := range cells {
		if s.eliminate(c, p.candidates[c]&held); p.held(c)&open != 0 {
			s.Cells = append(s.Cells, c)
		}
	}
	return s.ifUseful()
}

func singleInHiddenWindow(p *Position, w int) *Step {
	cells := p.hiddenWindows[w].Cells
	_, open := p.digitsIn(cells)
	for d := range open.All() {
		s := p.beginHiddenWindow(w, grid.Only(d))
		if s.Cells = p.appendPlaces(s.Cells, d, cells); len(s.Cells) == 1 {
			return s.place(s.Cells[0], d)
		}
	}
	return nil
}

func lockWithHiddenWindow(p *Position, w int) *Step {
	cells := p.hiddenWindows[w].Cells
	_, open := p.digitsIn(cells)
	for d := range (open & p.changedDigits()).All() {
		s := p.beginHiddenWindow(w, grid.Only(d))
		s.Cells = p.appendPlaces(s.Cells, d, cells)
		if p.eliminateSeen(d, s.Cells...); s.ifUseful() != nil {
			return s
		}
		for _, c := range s.Cells {
			for _, in := range p.memberships[c] {
				if p.houses[in.house].places[d]&^p.spotsOf(in.house, s.Cells...) == 0 && !p.allIn(in.house, s.Cells) {
					return p.lockIntoHiddenWindow(in.house, d)
				}
			}
		}
	}
	return nil
}

func (p *Position) allIn(house int, cells []grid.Cell) bool {
	return p.spotsOf(house, cells...).len() == len(cells)
}

// lockIntoHiddenWindow turns the step under way, whose cells are a digit's places in
// the window, into one that keeps the digit to those in the house.
func (p *Position) lockIntoHiddenWindow(house int, d grid.Digit) *Step {
	s := &p.step
	s.Houses = slices.Insert(s.Houses, 0, house)
	for _, c := range s.Cells {
		if p.spotsOf(house, c) == 0 {
			s.eliminate(c, s.Digits)
		}
	}
	s.Cells = p.appendCells(s.Cells[:0], house, p.houses[house].places[d])
	return s
}
