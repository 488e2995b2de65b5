package ladder

import (
	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/sums"
)

// digitsOf holds a set of digits for each cell of a group.
type digitsOf [sums.MostCells]grid.Digits

// A group is open cells that all see each other, and the ways to make up their total.
type group struct {
	cells      sums.Set
	total      int // 0 for a cage without a sum
	count      int
	candidates digitsOf
	table      *sums.Table

	fit
}

// A fit is some of a group's combinations, and what they allow.
type fit struct {
	sets     sums.Set
	usable   digitsOf
	required grid.Digits // in every one
}

// regroup makes g the group of the open ones among some cells, if it is not that already.
func (p *Position) regroup(g *group, cells sums.Set, total int) *group {
	fresh := group{total: total}
	for c := range cells.All() {
		if digits := p.candidates[c]; digits != 0 {
			fresh.cells, fresh.candidates[fresh.count] = fresh.cells.With(c), digits
			fresh.count++
		} else if total != 0 {
			fresh.total -= int(p.solution[c])
		}
	}
	if fresh.cells != g.cells || fresh.total != g.total || fresh.candidates != g.candidates {
		fresh.table = &p.cageSums().tables[fresh.count]
		*g = fresh
		g.fit = g.fitOf(g.plausible(&g.candidates))
		p.work += 16 * g.count * g.sets.Len()
	}
	return g
}

func (p *Position) cage(i int) *group {
	k := p.cageSums()
	return p.regroup(&k.cages[i], k.Cages[i].In, k.Cages[i].Total)
}

// plausible returns the combinations that pass a quick test against some candidates.
func (g *group) plausible(candidates *digitsOf) sums.Set {
	sets := g.table.Plausible(candidates[:g.count])
	if g.total == 0 {
		return sets
	}
	return sets.And(g.table.Between(g.total, g.total))
}

// fitOf keeps the combinations that can be shared out among the cells.
func (g *group) fitOf(sets sums.Set) (f fit) {
	for i := range sets.All() {
		placed, ok := g.arrange(g.table.Digits[i])
		if !ok {
			continue
		}
		f.sets = f.sets.With(i)
		for at := range g.count {
			f.usable[at] |= placed[at]
		}
	}
	_, f.required = g.table.Common(f.sets)
	return f
}

// arrange returns the digits of a plausible combination that each cell can take.
func (g *group) arrange(digits grid.Digits) (placed digitsOf, ok bool) {
	free := true
	for at := range g.count {
		placed[at] = g.candidates[at] & digits
		free = free && placed[at] == digits
	}
	return placed, free || deduce.AllDifferent(placed[:g.count])
}

// seeing returns the cells that see every place of a digit in the group.
func (k *cageMemory) seeing(g *group, places *digitsOf, d grid.Digit) sums.Set {
	cells, at := k.Whole().Cells, 0
	for c := range g.cells.All() {
		cells = cells.AndIf(places[at].Has(d), k.Peers[c])
		at++
	}
	return cells
}

// eliminateUnusable notes that each of the cells keeps only its usable digits.
func (p *Position) eliminateUnusable(usable *digitsOf) *Step {
	for at, c := range p.step.Cells {
		p.step.eliminate(c, p.candidates[c]&^usable[at])
	}
	return &p.step
}

// eliminateRequired notes that digits which the group needs leave the cells that see
// all their places, and returns those that leave any.
func (p *Position) eliminateRequired(g *group, f *fit) (used grid.Digits) {
	for d := range f.required.All() {
		for c := range p.cageSums().seeing(g, &f.usable, d).All() {
			if p.candidates[c].Has(d) {
				p.step.eliminate(grid.Cell(c), grid.Only(d))
				used |= grid.Only(d)
			}
		}
	}
	return used
}
