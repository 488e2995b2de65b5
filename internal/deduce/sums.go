package deduce

import (
	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/sums"
)

// A group is the open cells of a part, which need different digits.
type group struct {
	count      int
	cells      [sums.MostCells]grid.Cell
	candidates [sums.MostCells]grid.Digits
}

// gather collects the open cells, and returns the total of the others.
func (b *Board) gather(cells []grid.Cell, g *group) (filled int) {
	count := 0
	for _, c := range cells {
		digits := b.candidates[c]
		g.cells[count], g.candidates[count] = c, digits
		// Which cells are open is hard to foresee, so this takes no branch. Negating what
		// is left without the lowest digit sets the top bit, unless nothing is left.
		open := int(-(digits & (digits - 1)) >> 31)
		count += open
		filled += int(digits.Last()) & (open - 1)
	}
	g.count = count
	return filled
}

// narrowCage applies a sum whose cells all see each other.
func (b *Board) narrowCage(s *constraint, level Level) {
	var g group
	left := s.total - b.gather(s.parts[0].cells, &g)
	switch {
	case g.count == 0:
		b.failed = left != 0
	case g.count == 1 || level < BoxLine:
		b.narrowGroup(&g, left, left)
	default:
		b.narrowWithHouses(s, &g, left)
	}
}

// narrowWithHouses is box/line interaction for a cage. A digit that a house has
// only inside the cage is in its combination, and a digit of all its combinations
// leaves the cells that see all its places.
func (b *Board) narrowWithHouses(s *constraint, g *group, total int) {
	table := &b.constraints.tables[g.count]
	sets := table.Plausible(g.candidates[:g.count]).And(table.Between(total, total))
	var once, twice, confined grid.Digits
	for _, digits := range g.candidates[:g.count] {
		once, twice = once|digits, twice|once&digits
	}
	for _, rest := range s.rests {
		if b.events != nil { // a trial must rest on nothing that its sentence does not name
			break
		}
		confined |= once &^ b.union(rest)
	}
	for d := range confined.All() {
		sets = sets.And(table.Meeting(grid.Only(d)))
	}
	if sets.Empty() {
		b.failed = true
		return
	}
	possible, required := table.Common(sets)
	for i, digits := range g.candidates[:g.count] {
		g.candidates[i] &= possible
		if digits&required&^twice != 0 { // the only place for a digit that the cage needs
			g.candidates[i] &= required &^ twice
		}
	}
	b.narrowGroup(g, total, total)
	b.clearNeeded(required&twice, g.cells[:g.count]...)
}

// narrowGroup keeps a digit in a cell only if the other cells could, without that
// digit, bring the total to between low and high.
func (b *Board) narrowGroup(g *group, low, high int) {
	if g.count == 1 {
		b.Keep(g.cells[0], grid.Digits(rule.Between(low, high)))
		return
	}
	table := &b.constraints.tables[g.count-1]
	for i := range g.count {
		// The first place is free for each cell in turn, and the others stand behind it.
		g.candidates[0], g.candidates[i] = g.candidates[i], g.candidates[0]
		g.candidates[0] = table.Completing(table.Plausible(g.candidates[1:g.count]), g.candidates[0], low, high)
		b.Keep(g.cells[i], g.candidates[0])
	}
}
