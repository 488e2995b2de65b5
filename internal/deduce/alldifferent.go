package deduce

import "ninefold/grid"

// filterAllDifferent removes every candidate that no way of filling the house
// uses, which is all that naked and hidden subsets of any size can remove.
func (b *Board) filterAllDifferent(house int) {
	var cells [grid.MaxSize]grid.Cell
	var domains [grid.MaxSize]grid.Digits
	open := 0
	for _, c := range b.layout.houses[house].Cells {
		if !b.candidates[c].Single() {
			cells[open], domains[open] = c, b.candidates[c]
			open++
		}
	}
	// Among three cells or fewer, a subset is always the rest of a single.
	if open <= 3 {
		return
	}
	if !AllDifferent(domains[:open]) {
		b.failed = true
		return
	}
	for i, c := range cells[:open] {
		b.Keep(c, domains[i])
	}
}

// AllDifferent narrows the domains of cells that must share out as many digits
// as there are cells, and reports whether they can.
//
// It gives each cell a digit of its own (a matching). A cell can take another
// candidate only if that digit's holder can take another in turn, and so on
// round to the digit that the first cell gave up. So a candidate stays exactly
// when it and the cell's own digit can each be reached from the other (Régin,
// "A Filtering Algorithm for Constraints of Difference in CSPs").
func AllDifferent(domains []grid.Digits) bool {
	m := matching{domains: domains}
	for cell := range domains {
		var tried grid.Digits
		if !m.seat(cell, &tried) {
			return false
		}
	}
	for rest := m.taken; rest != 0; {
		start := rest & -rest
		circle := m.reachedFrom(start, rest) & m.reaching(start, rest)
		for d := range circle.All() {
			domains[m.holder[d]] &= circle
		}
		rest &^= circle
	}
	return true
}

type matching struct {
	domains []grid.Digits
	holder  [grid.MaxSize + 1]uint8
	taken   grid.Digits
}

// seat finds the cell a digit, moving other cells on if need be.
func (m *matching) seat(cell int, tried *grid.Digits) bool {
	if free := m.domains[cell] &^ m.taken; free != 0 {
		m.holder[free.First()] = uint8(cell)
		m.taken |= free & -free
		return true
	}
	for m.domains[cell]&^*tried != 0 {
		d := (m.domains[cell] &^ *tried).First()
		*tried |= grid.Only(d)
		if m.seat(int(m.holder[d]), tried) {
			m.holder[d] = uint8(cell)
			return true
		}
	}
	return false
}

func (m *matching) reachedFrom(start, within grid.Digits) grid.Digits {
	reached := start
	for frontier := start; frontier != 0; {
		fresh := m.domains[m.holder[frontier.First()]] & within &^ reached
		reached |= fresh
		frontier = frontier&(frontier-1) | fresh
	}
	return reached
}

func (m *matching) reaching(goal, within grid.Digits) grid.Digits {
	for {
		before := goal
		for d := range (within &^ goal).All() {
			if m.domains[m.holder[d]]&goal != 0 {
				goal |= grid.Only(d)
			}
		}
		if goal == before {
			return goal
		}
	}
}
