package sums

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// An Implied sum is the rule of 45 for clues. It is the total of a zone, less or plus some
// sums that clues state, which between them cancel most of its cells.
type Implied struct {
	*Zone
	Clues []int // those whose sums it takes, as the shape lists them
	Cells []grid.Cell
	Sum   rule.Sum
}

// LongestImplied is the most cells that an implied sum has.
const LongestImplied = 8

// A stated sum is one of a clue's.
type stated struct {
	*Constraint
	rule.Sum
	cells  Set
	isCage bool
}

func statedSums(constraints []Constraint) (all []stated, beyondCages bool) {
	for i := range constraints {
		c := &constraints[i]
		s := stated{Constraint: c, cells: SetOf(c.Cells...)}
		switch law := c.Law.(type) {
		case rule.Sum:
			s.Sum = law
		case *rule.Relation:
			s.Sum = law.Sum
		case rule.Distinct:
			if law.Total != 0 {
				s.Sum, s.isCage = rule.Sum{Weights: slices.Repeat([]int{1}, len(c.Cells)), Total: law.Total}, law.Caged
			}
		}
		if s.Weights != nil {
			all = append(all, s)
			beyondCages = beyondCages || !s.isCage
		}
	}
	return all, beyondCages
}

// listImplied lists the short ones, the shortest first. Cages by themselves have their cuts.
func listImplied(zones []Zone, constraints []Constraint) (all []Implied) {
	if !slices.ContainsFunc(constraints, func(c Constraint) bool { return !isCage(c) }) {
		return nil
	}
	sums, beyondCages := statedSums(constraints)
	if !beyondCages {
		return nil
	}
	known := map[Set]bool{}
	for _, s := range sums {
		known[s.cells] = true
	}
	for i := range zones {
		r := newRemainder(&zones[i])
		beyondCages := false
		for s, times := r.best(sums); s != nil; s, times = r.best(sums) {
			r.take(s, times)
			beyondCages = beyondCages || !s.isCage
		}
		if n := r.cells.Len(); beyondCages && n > 0 && n <= LongestImplied && !known[r.cells] {
			known[r.cells] = true
			all = append(all, r.implied())
		}
	}
	slices.SortStableFunc(all, func(a, b Implied) int { return len(a.Cells) - len(b.Cells) })
	return all
}

// A remainder is a zone's equation, part way through having sums taken from it.
type remainder struct {
	zone    *Zone
	weights [SetSize]int
	cells   Set // those with a weight
	total   int
	clues   []int
}

func newRemainder(z *Zone) remainder {
	r := remainder{zone: z, cells: z.Cells, total: z.Total}
	for c := range z.Cells.All() {
		r.weights[c] = 1
	}
	return r
}

// best returns the sum that cancels the most, and whether to take it away (1) or add it (−1).
func (r *remainder) best(sums []stated) (best *stated, times int) {
	size := func(weight int) int { return max(weight, -weight) }
	mostGained := 0
	for i := range sums {
		s := &sums[i]
		if 2*s.cells.And(r.cells).Len() <= len(s.Cells) {
			continue
		}
		for _, sign := range [...]int{1, -1} {
			gained := 0
			for j, c := range s.Cells {
				gained += size(r.weights[c]) - size(r.weights[c]-sign*s.Weights[j])
			}
			if gained > mostGained {
				best, times, mostGained = s, sign, gained
			}
		}
	}
	return best, times
}

func (r *remainder) take(s *stated, times int) {
	r.total -= times * s.Total
	r.cells = r.cells.Without(s.cells)
	for j, c := range s.Cells {
		r.weights[c] -= times * s.Weights[j]
		r.cells = r.cells.WithIf(r.weights[c] != 0, int(c))
	}
	if !slices.Contains(r.clues, s.Clue) {
		r.clues = append(r.clues, s.Clue)
	}
}

// implied lets the first cell count positively.
func (r *remainder) implied() Implied {
	sign := 1
	if r.weights[r.cells.First()] < 0 {
		sign = -1
	}
	implied := Implied{Zone: r.zone, Clues: r.clues, Cells: r.cells.AppendCells(nil), Sum: rule.Sum{Total: sign * r.total}}
	for _, c := range implied.Cells {
		implied.Sum.Weights = append(implied.Sum.Weights, sign*r.weights[c])
	}
	return implied
}
