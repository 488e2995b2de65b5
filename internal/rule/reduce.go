package rule

import "slices"

// Reduce lists the constraints that a puzzle's clues come down to, clue by clue. Those
// that are houses are the grid's own affair.
func Reduce[C ~int, D ~uint8](p PuzzleOf[C, D]) []Constraint[C] { return ReduceOn(p, p.Clues()) }

// ReduceOn is Reduce for clues that are not yet on the grid.
func ReduceOn[C ~int, D ~uint8](on GridOf[C], clues []ClueOf[C, D]) []Constraint[C] {
	r := Reducer{Grid: ownGrid[C]{on}, clues: ownClues(clues), constraints: make([]Constraint[Cell], 0, len(clues))}
	for i, clue := range r.clues {
		if reduce := clue.Kind.Kind().Reduce; reduce != nil {
			r.clue = i
			reduce(&r, clue)
		}
	}
	constraints := make([]Constraint[C], len(r.constraints))
	for i, c := range r.constraints {
		constraints[i] = Constraint[C]{c.Clue, Recast[C](c.Cells), c.Law}
	}
	return constraints
}

// A Reducer takes down the constraints of one clue after another.
type Reducer struct {
	Grid
	clues       []Clue
	clue        int
	constraints []Constraint[Cell]
}

// Add takes down a law among cells, of which none is listed twice.
func (r *Reducer) Add(law Law, cells ...Cell) {
	r.constraints = append(r.constraints, Constraint[Cell]{r.clue, cells, law})
}

// Sees reports whether two cells share a row, a column or a box.
func (r *Reducer) Sees(a, b Cell) bool {
	return a != b && (r.Row(a) == r.Row(b) || r.Column(a) == r.Column(b) || r.Box(a) == r.Box(b))
}

// Pair puts two cells in a relation.
func (r *Reducer) Pair(relation *Relation, a, b Cell) {
	switch {
	case a == b: // on a line that comes back to a cell
		var digits Digits
		for d := range Between(1, r.Size()).All() {
			digits |= relation.Partners(Only(d)) & Only(d)
		}
		r.Add(Allowed(digits), a)
	case r.Sees(a, b):
		r.Add(relation.Unequal, a, b)
	default:
		r.Add(relation, a, b)
	}
}

// Along relates each cell of a path to the one so many further on. A loop wraps round.
func (r *Reducer) Along(path []Cell, apart int, relation *Relation) {
	for i := range len(path) - 1 {
		switch {
		case IsLoop(path):
			r.Pair(relation, path[i], path[(i+apart)%(len(path)-1)])
		case i+apart < len(path):
			r.Pair(relation, path[i], path[i+apart])
		}
	}
}

// Unmarked relates every two cells beside each other that have no clue of those kinds between them.
func (r *Reducer) Unmarked(relation *Relation, marks ...KindName) {
	marked := map[[2]Cell]bool{}
	for _, clue := range r.clues {
		if slices.Contains(marks, clue.Kind) {
			marked[[2]Cell{slices.Min(clue.Cells), slices.Max(clue.Cells)}] = true
		}
	}
	for _, edge := range Edges(r) {
		if !marked[[2]Cell(edge)] {
			r.Pair(relation, edge[0], edge[1])
		}
	}
}

// A Term is cells whose digits count so many times in a sum.
type Term struct {
	Weight int
	Cells  []Cell
}

// Sum says that the terms add up to the total. A cell may stand in them more than once.
func (r *Reducer) Sum(total int, terms ...Term) {
	weights := make([]int, r.Cells())
	for _, term := range terms {
		for _, c := range term.Cells {
			weights[c] += term.Weight
		}
	}
	sum := Sum{Total: total}
	var cells []Cell
	for _, term := range terms {
		for _, c := range term.Cells {
			if weights[c] != 0 {
				cells = append(cells, c)
				sum.Weights = append(sum.Weights, weights[c])
				weights[c] = 0
			}
		}
	}
	if len(cells) > 0 {
		r.Add(sum, cells...)
	}
}

// EqualSums says that some pieces have the same total. No cell holds that total for the
// others to be compared with, so each piece is compared with several, the shortest first.
func (r *Reducer) EqualSums(pieces [][]Cell) {
	const mostCompared = 3
	pieces = slices.Clone(pieces)
	slices.SortStableFunc(pieces, func(a, b []Cell) int { return len(a) - len(b) })
	for i, short := range pieces[:min(len(pieces), mostCompared)] {
		for _, other := range pieces[i+1:] {
			r.Sum(0, Term{1, other}, Term{-1, short})
		}
		if len(short) == 1 {
			return
		}
	}
}

// onEdge is the Reduce of a mark between two cells, whose digits pass a test with its value.
func onEdge(holds func(a, b, value int) bool) func(*Reducer, Clue) {
	return func(r *Reducer, clue Clue) {
		relation := Relate(func(a, b int) bool { return holds(a, b, clue.Value) })
		r.Pair(relation, clue.Cells[0], clue.Cells[1])
	}
}

// Holds reports whether a full grid's digits keep a clue that speaks of its own cells alone.
func (c ClueOf[C, D]) Holds(on GridOf[C], digits []D) bool {
	for _, constraint := range ReduceOn(on, []ClueOf[C, D]{c}) {
		cells := make([]Digits, len(constraint.Cells))
		for i, cell := range constraint.Cells {
			cells[i] = Only(Digit(digits[cell]))
		}
		if _, ok := constraint.Law.Narrow(cells); !ok {
			return false
		}
	}
	return true
}

// Offer returns the clue of a kind that a solution has at a place, if it has one. The
// place is a clue with no more than its cells, and its circle or copy.
func Offer[C ~int, D ~uint8](k *Kind, on GridOf[C], solution []D, place ClueOf[C, D]) (ClueOf[C, D], bool) {
	clue := place
	clue.Kind = k.Name
	if k.Takes&TakesDigits != 0 {
		clue.Digits = nil
		for _, c := range clue.Cells {
			clue.Digits = append(clue.Digits, solution[c])
		}
	}
	if k.Measure != nil {
		digits := make([]int, len(clue.Cells))
		for i, c := range clue.Cells {
			digits[i] = int(solution[c])
		}
		clue.Value = k.Measure(digits, on.Size())
	}
	return clue, clue.check(on) == nil && clue.Holds(on, solution)
}
