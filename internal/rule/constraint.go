package rule

import "slices"

// A Constraint is a law that holds among some cells.
type Constraint[C ~int] struct {
	Clue  int // the index of the one that it comes from
	Cells []C
	Law   Law
}

// A Law is one of Allowed, Distinct, *Relation, Sum and Own. An engine may do more with
// those that it knows, but with Narrow it can honour any.
type Law interface {
	// Narrow removes, from the candidates of a constraint's cells, digits that cannot keep
	// the law. It returns some that those cells must hold, and false if it finds no way to
	// fill them. It need not find everything, unless each cell has one candidate.
	Narrow(cells []Digits) (needed Digits, ok bool)
}

// Allowed keeps its one cell to some digits.
type Allowed Digits

// Narrow implements Law.
func (a Allowed) Narrow(cells []Digits) (Digits, bool) {
	cells[0] &= Digits(a)
	return 0, cells[0] != 0
}

// Distinct says that the cells differ, so that they are peers.
type Distinct struct {
	Total int // of their digits, or 0 if that is not known
	// Caged says that the cells are drawn as a cage. No two such share a cell.
	Caged bool
}

// Narrow implements Law.
func (d Distinct) Narrow(cells []Digits) (needed Digits, ok bool) {
	var placed Digits
	for _, digits := range cells {
		if digits.Single() && placed&digits != 0 {
			return 0, false
		}
		if digits.Single() {
			placed |= digits
		}
	}
	var possible Digits
	needed = ^Digits(0)
	for _, set := range Combinations(LargestSize, len(cells), d.Total) {
		if set&placed == placed && canHold(cells, set) {
			possible |= set
			needed &= set
		}
	}
	for i, digits := range cells {
		if !digits.Single() {
			cells[i] &= possible &^ placed
		}
	}
	return needed, possible != 0 && !slices.Contains(cells, 0)
}

// canHold is a quick test that some cells could share out a set of as many digits: each
// has one of them, and each of them has a cell.
func canHold(cells []Digits, set Digits) bool {
	var offered Digits
	for _, digits := range cells {
		if digits&set == 0 {
			return false
		}
		offered |= digits
	}
	return offered&set == set
}

// A Sum says that the digits, each times its weight, add up to the total. They may repeat.
type Sum struct {
	Weights []int // none is 0
	Total   int
}

// Narrow implements Law. It bounds each cell by the least and the most that the others can add.
func (s Sum) Narrow(cells []Digits) (Digits, bool) {
	least, most := 0, 0
	for i, digits := range cells {
		low, high := s.span(i, digits)
		least += low
		most += high
	}
	for i, digits := range cells {
		low, high := s.span(i, digits)
		for d := range digits.All() {
			if own := s.Weights[i] * int(d); least-low+own > s.Total || most-high+own < s.Total {
				cells[i] &^= Only(d)
			}
		}
	}
	return 0, least <= s.Total && s.Total <= most && !slices.Contains(cells, 0)
}

func (s Sum) span(i int, digits Digits) (low, high int) {
	a, b := s.Weights[i]*int(digits.First()), s.Weights[i]*int(digits.Last())
	return min(a, b), max(a, b)
}

// Own is a law that a kind works out for itself.
type Own func(cells []Digits) (needed Digits, ok bool)

// Narrow implements Law.
func (f Own) Narrow(cells []Digits) (Digits, bool) { return f(cells) }

// keepAll leaves each cell some of its digits, and reports whether all have any.
func keepAll(cells, kept []Digits) bool {
	for i := range cells {
		cells[i] &= kept[i]
	}
	return !slices.Contains(cells, 0)
}

// Apply narrows a grid's candidates by the constraint. It reports whether they changed.
func (c *Constraint[C]) Apply(candidates []Digits) (changed, ok bool) {
	own := make([]Digits, len(c.Cells))
	for i, cell := range c.Cells {
		own[i] = candidates[cell]
	}
	if _, ok := c.Law.Narrow(own); !ok {
		return false, false
	}
	for i, cell := range c.Cells {
		changed = changed || own[i] != candidates[cell]
		candidates[cell] = own[i]
	}
	return changed, true
}

// FirstBroken applies some constraints until nothing changes, and returns one that then
// cannot be kept, or nil.
func FirstBroken[C ~int](constraints []Constraint[C], candidates []Digits) *Constraint[C] {
	for again := true; again; {
		again = false
		for i := range constraints {
			changed, ok := constraints[i].Apply(candidates)
			if !ok {
				return &constraints[i]
			}
			again = again || changed
		}
	}
	return nil
}

// ByClue cuts a list of constraints into the runs that come from one clue.
func ByClue[C ~int](constraints []Constraint[C]) (runs [][]Constraint[C]) {
	for start, end := 0, 0; start < len(constraints); start = end {
		for end < len(constraints) && constraints[end].Clue == constraints[start].Clue {
			end++
		}
		runs = append(runs, constraints[start:end])
	}
	return runs
}
