package rate

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/ladder"
	"ninefold/internal/rule"
)

// grounds are what the sentence of a step with clues shows.
type grounds struct {
	candidates map[grid.Cell]grid.Digits // before the step; a filled cell has its digit
	// equation is what the rule of 45 implies, if the step uses that.
	equation *equation
	// consequences lead from an assumption to a clash, or from nothing to the step's conclusion.
	consequences []consequence
}

// An equation says that some digits, each times its cell's weight, add up to a total.
type equation struct {
	weights map[grid.Cell]int
	total   int
}

// A consequence is a deduce.Event in the user's own cells and digits. A clash has no cell.
type consequence struct {
	kind          deduce.CauseKind
	cell          grid.Cell
	removed, left grid.Digits
	houses        []grid.House
	clues         []grid.Clue
}

func (f *form) restoreGrounds(s *Step, found *ladder.Step) {
	g := found.Grounds
	s.Clues, s.grounds = f.clues(g.Clues), &grounds{candidates: map[grid.Cell]grid.Digits{}}
	for i, digits := range g.Candidates {
		s.grounds.candidates[f.disguise.OriginalCell(found.Cells[i])] = f.digits(digits)
	}
	if g.Implied != nil {
		s.grounds.equation = f.equation(g.Implied.Cells, g.Implied.Sum)
	}
	for i, e := range g.Refutation {
		if len(found.Chains) == 0 || i == 0 || e.Cell < 0 || ladder.IsTold(e) {
			s.grounds.consequences = append(s.grounds.consequences, f.consequence(e))
		}
	}
}

func (f *form) clues(indexes []int) (restored []grid.Clue) {
	for _, i := range indexes {
		restored = append(restored, f.disguise.OriginalClue(f.puzzle.Shape().Clues()[i]))
	}
	slices.SortFunc(restored, grid.Clue.Compare)
	return restored
}

func (f *form) equation(cells []grid.Cell, sum rule.Sum) *equation {
	e, weight := &equation{weights: map[grid.Cell]int{}}, 0
	for i, c := range cells {
		e.weights[f.disguise.OriginalCell(c)] = sum.Weights[i]
		weight += sum.Weights[i]
	}
	e.total = f.total(sum.Total, weight)
	return e
}

// total restores the sum of so many digits. Sums allow just one relabelling, of d to size+1−d.
func (f *form) total(found, digits int) int {
	if f.disguise.OriginalDigit(1) == 1 {
		return found
	}
	return digits*(f.original.Size()+1) - found
}

func (f *form) consequence(e deduce.Event) consequence {
	c := consequence{kind: e.Kind, cell: e.Cell, removed: f.digits(e.Removed), left: f.digits(e.Left)}
	if e.Cell >= 0 {
		c.cell = f.disguise.OriginalCell(e.Cell)
	}
	switch e.Kind {
	case deduce.NoDigitLeft:
		c.cell = f.disguise.OriginalCell(grid.Cell(e.Index))
	case deduce.ByLastPlace, deduce.ByOverlap:
		c.houses = []grid.House{f.house(e.Index)}
	case deduce.ByPair, deduce.ByConstraint:
		c.clues = f.clues(e.Clues)
		if e.Zone != nil {
			for _, h := range e.Zone.Houses {
				c.houses = append(c.houses, f.house(h))
			}
		}
	}
	return c
}
