package ladder

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/sums"
)

// A unit is a few constraints that a solver looks at together, trying the ways to fill
// their cells. Cells that see each other take different digits.
type unit struct {
	constraints []*sums.Constraint
	cells       []grid.Cell
	house       int // which it holds whole, or noHouse
	implied     *sums.Implied
	// witnesses are ways to fill it that were found before. Most stay valid for many steps.
	witnesses []filling
}

const noHouse = -1

// mostUnitCells is the most that anyone holds in mind at once.
const mostUnitCells = 12

// A unitKind is a way to choose units.
type unitKind int

const (
	oneConstraint unitKind = iota
	oneClue
	impliedSum
	twoClues
	oneHouse
	unitKinds
)

func (p *Position) unitsOf(kind unitKind) []unit {
	m := p.clues()
	if m.listed[kind] {
		return m.units[kind]
	}
	m.listed[kind], m.units[kind] = true, m.units[kind][:0]
	if len(p.lines) > 1 { // a layout's clues speak of single cells, which their limits settle
		return nil
	}
	add := func(u unit, constraints ...*sums.Constraint) {
		cells := sums.SetOf(u.cells...).Or(cellsUnder(constraints))
		if len(constraints) > 0 && cells.Len() <= mostUnitCells {
			u.constraints, u.cells = constraints, cells.AppendCells(nil)
			m.units[kind] = append(m.units[kind], u)
		}
	}
	plan := sums.PlanOf(p.shape)
	switch kind {
	case oneConstraint:
		for _, constraints := range m.stated {
			for i := range constraints {
				if len(constraints[i].Cells) > 1 {
					add(unit{house: noHouse}, &constraints[i])
				}
			}
		}
	case oneClue:
		for _, piece := range piecesOf(p.shape, plan) {
			if len(piece) > 1 {
				add(unit{house: noHouse}, piece...)
			}
		}
	case impliedSum:
		for i, implied := range plan.Implied() {
			add(unit{house: noHouse, implied: &plan.Implied()[i]}, &sums.Constraint{Cells: implied.Cells, Law: implied.Sum})
		}
	case twoClues:
		for _, both := range touchingPieces(p.shape, plan) {
			add(unit{house: noHouse}, both...)
		}
	default:
		for _, h := range p.order {
			add(unit{house: h, cells: p.houseList[h].Cells}, mostlyIn(plan, h)...)
		}
	}
	return m.units[kind]
}

func cellsUnder(constraints []*sums.Constraint) (cells sums.Set) {
	for _, c := range constraints {
		cells = cells.Or(sums.SetOf(c.Cells...))
	}
	return cells
}

// narrows reports whether a constraint says more than that its cells are peers, or what one allows.
func narrows(c *sums.Constraint) bool {
	law, distinct := c.Law.(rule.Distinct)
	return len(c.Cells) > 1 && (!distinct || law.Total != 0)
}

// piecesOf lists the constraints of each clue. Those of one that is too large to take in, or
// that holds everywhere, come as those around each of its cells.
func piecesOf(shape *grid.Shape, plan *sums.Plan) (pieces [][]*sums.Constraint) {
	const mostCells = 9
	for _, constraints := range rule.ByClue(plan.Constraints) {
		var all []*sums.Constraint
		for i := range constraints {
			if narrows(&constraints[i]) {
				all = append(all, &constraints[i])
			}
		}
		cells := cellsUnder(all)
		if len(all) == 1 || len(all) > 1 && cells.Len() <= mostCells {
			pieces = append(pieces, all)
			continue
		}
		for c := range grid.Cell(shape.Cells()) {
			around := slices.DeleteFunc(slices.Clone(all), func(other *sums.Constraint) bool {
				return !slices.Contains(other.Cells, c)
			})
			if len(around) > 1 {
				pieces = append(pieces, around)
			}
		}
	}
	return pieces
}

// touchingPieces joins every two marked clues that share a cell, or that each have several in one house.
func touchingPieces(shape *grid.Shape, plan *sums.Plan) (joined [][]*sums.Constraint) {
	pieces := slices.DeleteFunc(piecesOf(shape, plan), func(piece []*sums.Constraint) bool {
		return len(shape.Clues()[piece[0].Clue].Cells) == 0
	})
	cells, houses := make([]sums.Set, len(pieces)), make([]sums.Set, len(pieces))
	for i, piece := range pieces {
		cells[i] = cellsUnder(piece)
		for h := range shape.Houses() {
			houses[i] = houses[i].WithIf(plan.Cuts[h].Cells.And(cells[i]).Len() > 1, h)
		}
	}
	// Among many small marks, those that only share a house are left to the house's own unit.
	const fewPieces = 40
	for i, first := range pieces {
		for j, second := range pieces[:i] {
			touch := cells[i].Meets(cells[j]) || len(pieces) <= fewPieces && houses[i].Meets(houses[j])
			if touch && first[0].Clue != second[0].Clue {
				joined = append(joined, slices.Concat(second, first))
			}
		}
	}
	return joined
}

// mostlyIn lists the constraints that lie in a house, and then as many as fit in a unit of
// those that stick out by one cell.
func mostlyIn(plan *sums.Plan, house int) (chosen []*sums.Constraint) {
	inHouse := plan.Cuts[house].Cells
	cells := inHouse
	for outside := range 2 {
		for i := range plan.Constraints {
			c := &plan.Constraints[i]
			own := sums.SetOf(c.Cells...)
			if narrows(c) && own.Without(inHouse).Len() == outside && own.And(inHouse).Len() > 1 &&
				cells.Or(own).Len() <= mostUnitCells {
				chosen, cells = append(chosen, c), cells.Or(own)
			}
		}
	}
	return chosen
}

// A unitRung says which units a rung tries, and what it looks for.
type unitRung struct {
	kind      unitKind
	technique Technique
	mostOpen  int
	// beyond looks for digits that every filling takes from a cell outside the unit.
	beyond bool
	// takes, if set, chooses among single constraints.
	takes func(rule.Law) bool
}

func isSum(law rule.Law) bool {
	_, is := law.(rule.Sum)
	return is
}

func (r unitRung) find(p *Position, score Score) *Step {
	units := p.unitsOf(r.kind)
	for i := range units {
		u := &units[i]
		if r.takes != nil && !r.takes(u.constraints[0].Law) || !p.anyChanged(u.cells...) {
			continue
		}
		open := 0
		for _, c := range u.cells {
			open += oneIf(p.candidates[c] != 0)
		}
		if open == 0 || open > r.mostOpen {
			continue
		}
		if s := r.try(p, u, score, open); s != nil {
			return s
		}
	}
	return nil
}

func (r unitRung) try(p *Position, u *unit, score Score, open int) *Step {
	f := &p.clues().filler
	f.load(p, u)
	s := p.beginClue(r.technique, score, u.cells)
	if r.beyond {
		f.eliminateBeyond(s)
	} else if usable := f.usable(); usable != f.start {
		p.narrowTo(s, usable[:], open == 1)
	}
	if len(s.Eliminations)+len(s.Placements) == 0 {
		return nil
	}
	g := s.Grounds
	if u.house != noHouse {
		s.Houses = append(s.Houses, u.house)
	}
	if u.implied != nil {
		g.Implied, g.Clues = u.implied, append(g.Clues, u.implied.Clues...)
		s.Houses = append(s.Houses, u.implied.Houses...)
		return s
	}
	for _, c := range u.constraints {
		isOpen := slices.ContainsFunc(c.Cells, func(cell grid.Cell) bool { return p.candidates[cell] != 0 })
		if isOpen && !slices.Contains(g.Clues, c.Clue) {
			g.Clues = append(g.Clues, c.Clue)
		}
	}
	return s
}

// findClueDigit finds a digit that a clue must hold, and a cell that sees all its places there.
func findClueDigit(p *Position, score Score) *Step {
	const mostOpen = 6
	for _, kind := range []unitKind{oneConstraint, oneClue} {
		if s := (unitRung{kind: kind, technique: ClueDigit, mostOpen: mostOpen, beyond: true}).find(p, score); s != nil {
			return s
		}
	}
	return nil
}

// findWholeClue tries the ways to fill a whole clue, which may be one long constraint.
func findWholeClue(p *Position, score Score) *Step {
	const mostOpen = 9
	for _, r := range []unitRung{
		{kind: oneConstraint, technique: ClueSum, mostOpen: mostOpen, takes: isSum},
		{kind: oneConstraint, technique: ClueCombinations, mostOpen: mostOpen, takes: isOwn},
		{kind: oneClue, technique: ClueCombinations, mostOpen: mostOpen},
	} {
		if s := r.find(p, score); s != nil {
			return s
		}
	}
	return nil
}

func isOwn(law rule.Law) bool {
	_, isPair := law.(*rule.Relation)
	return !isPair && !isSum(law)
}
