package ladder

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/sums"
)

// dropCombinations makes the step of a cage that loses some combinations, or returns
// nil if no candidate goes with them.
func (p *Position) dropCombinations(technique Technique, score Score, cage int, dropped sums.Set) *Step {
	if dropped.Empty() {
		return nil
	}
	g := p.cage(cage)
	rest := g.fitOf(g.sets.Without(dropped))
	s := p.beginCage(technique, score, cage, g)
	s.Working.Left, s.Working.Dropped = rest.sets, dropped
	if p.eliminateUnusable(&rest.usable).ifUseful() == nil {
		p.eliminateRequired(g, &rest)
	}
	return s.ifUseful()
}

// findCageOverlap finds digits whose places in a house all lie in one cage. The
// house needs them, so they are in the cage's combination.
func findCageOverlap(p *Position, score Score) *Step {
	k := p.cageSums()
	for _, h := range p.order {
		house := k.Cuts[h].Cells
		for i := range k.cagesIn(house).All() {
			g := p.cage(i)
			confined := p.houses[h].missing &^ p.candidatesOf(house.Without(g.cells)) &^ g.required
			var dropped sums.Set
			for d := range confined.All() {
				dropped = dropped.Or(g.sets.Without(g.table.Meeting(grid.Only(d))))
			}
			if s := p.dropCombinations(CageOverlap, score, i, dropped); s != nil {
				s.Digits, s.Houses = confined, append(s.Houses, h)
				return s
			}
		}
	}
	return nil
}

func (p *Position) candidatesOf(cells sums.Set) (digits grid.Digits) {
	for c := range cells.All() {
		digits |= p.candidates[c]
	}
	return digits
}

// mostCompared is the most combinations that a solver would try one by one.
const mostCompared = 6

// findCageComparison finds combinations that would leave another cage with none.
func findCageComparison(p *Position, score Score) *Step {
	k := p.cageSums()
	for i := range k.cages {
		p.cage(i)
	}
	for i := range k.cages {
		g := &k.cages[i]
		if n := g.sets.Len(); n < 2 || n > mostCompared {
			continue
		}
		var dropped, rivals sums.Set
		for set := range g.sets.All() {
			if rival, found := k.starvedBy(g, g.table.Digits[set]); found {
				dropped, rivals = dropped.With(set), rivals.With(rival)
			}
		}
		p.work += 200 * g.sets.Len()
		if s := p.dropCombinations(CageComparison, score, i, dropped); s != nil {
			s.Working.Rivals = rivals
			s.Digits, _ = g.table.Common(dropped)
			return s
		}
	}
	return nil
}

// starvedBy finds a cage that has no combination left once a group holds those digits.
func (k *cageMemory) starvedBy(g *group, digits grid.Digits) (rival int, found bool) {
	places, _ := g.arrange(digits)
	var lost [sums.SetSize]grid.Digits
	var touched sums.Set
	for d := range digits.All() {
		seeing := k.seeing(g, &places, d).Without(g.cells)
		for c := range seeing.All() {
			lost[c] |= grid.Only(d)
		}
		touched = touched.Or(seeing)
	}
	for i := range k.cages {
		other := &k.cages[i]
		if !other.cells.Meets(touched) {
			continue
		}
		left, at := other.candidates, 0
		for c := range other.cells.All() {
			left[at] &^= lost[c]
			at++
		}
		if !other.plausible(&left).Meets(other.sets) {
			return i, true
		}
	}
	return 0, false
}

// A claimant is a cage, or one cell of it, with the digits that it could put in a
// house: a set for each way to fill it.
type claimant struct {
	cage  int
	cells sums.Set
	ways  []grid.Digits
}

func (c *claimant) needsOneOf(pair grid.Digits) bool {
	return !slices.ContainsFunc(c.ways, func(digits grid.Digits) bool { return digits&pair == 0 })
}

// findCagePair finds two cages that each put one of two digits in a house. Between
// them they use both, so the rest of the house has neither.
func findCagePair(p *Position, score Score) *Step {
	for _, h := range p.order {
		claimants := p.claimantsIn(h)
		for a := range p.houses[h].missing.All() {
			for b := range (p.houses[h].missing >> a << a).All() {
				if s := p.cagePair(score, h, claimants, grid.Only(a)|grid.Only(b)); s != nil {
					return s
				}
			}
		}
	}
	return nil
}

func (p *Position) claimantsIn(house int) (claimants []claimant) {
	k := p.cageSums()
	cells := k.Cuts[house].Cells
	for i := range k.cagesIn(cells).All() {
		g := p.cage(i)
		if g.cells.And(cells).Len() > 1 && g.sets.Len() <= mostCompared {
			c, elsewhere := claimant{cage: i, cells: g.cells.And(cells)}, p.candidatesOf(g.cells.Without(cells))
			for set := range g.sets.All() {
				c.ways = append(c.ways, g.table.Digits[set]&^elsewhere)
			}
			claimants = append(claimants, c)
		}
		for c := range g.cells.And(cells).All() {
			if digits := p.candidates[c]; digits.Len() == 2 {
				claimants = append(claimants, claimant{i, sums.SetOf(grid.Cell(c)), []grid.Digits{digits & -digits, digits & (digits - 1)}})
			}
		}
	}
	return claimants
}

func (p *Position) cagePair(score Score, house int, claimants []claimant, pair grid.Digits) *Step {
	var first *claimant
	for i := range claimants {
		second := &claimants[i]
		if !second.needsOneOf(pair) || first != nil && first.cage == second.cage {
			continue
		}
		if first == nil {
			first = second
			continue
		}
		both := first.cells.Or(second.cells)
		s := p.beginWorking(KillerPair, score, Working{Equation: sums.Equation{In: both}, Cage: first.cage, Rivals: sums.Set{}.With(second.cage)})
		s.Digits, s.Houses = pair, append(s.Houses, house)
		for c := range p.cageSums().Cuts[house].Cells.Without(both).All() {
			s.eliminate(grid.Cell(c), p.candidates[c]&pair)
		}
		return s.ifUseful()
	}
	return nil
}
