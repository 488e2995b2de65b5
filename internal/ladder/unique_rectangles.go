package ladder

import (
	"slices"

	"ninefold/grid"
)

// A rectangle is four cells, none of them given, in which two digits could be
// exchanged: each house holds two neighbouring corners or none, and no corner is caged.
// A proper puzzle's solution therefore does not have one digit on one diagonal and
// another on the other. That holds whatever has been ruled out or filled in since the
// start, so the corners need not have both digits as candidates, or be open at all.
type rectangle struct {
	// The corner that the search started from, its neighbours in the row and in the
	// column, and the opposite one.
	corner, inRow, inColumn, opposite grid.Cell
	rows, columns                     [2]int     // the houses, the corner's first
	own, other                        grid.Digit // the fatal digits: of the corner's diagonal, and of the other
}

func (r *rectangle) cells() []grid.Cell {
	return []grid.Cell{r.corner, r.inRow, r.opposite, r.inColumn}
}
func (r *rectangle) pair() grid.Digits { return grid.Only(r.own) | grid.Only(r.other) }

// A rectangleList has those that could still take their fatal digits, from each open
// corner with two candidates.
type rectangleList struct {
	builtAt int32 // the position's clock
	all     []rectangle
}

// rectangles offers each of the list to take, until that returns true.
func (p *Position) rectangles(take func(*rectangle) bool) {
	list := &p.memory().rectangles
	if list.builtAt != p.clock {
		list.builtAt, list.all = p.clock, p.appendRectangles(list.all[:0])
	}
	for i := 0; i < len(list.all) && !take(&list.all[i]); {
		i++
	}
}

func (p *Position) appendRectangles(dst []rectangle) []rectangle {
	for _, lines := range p.lines {
		for y, row := range lines[1] {
			for x := range p.houses[row].open.all() {
				if pair := p.candidates[p.cellAt(row, x)]; pair.Len() == 2 {
					a, b := pair.First(), (pair & (pair - 1)).First()
					dst = p.appendFromCorner(p.appendFromCorner(dst, lines, x, y, a, b), lines, x, y, b, a)
				}
			}
		}
	}
	return dst
}

func (p *Position) appendFromCorner(dst []rectangle, lines [2][]int, x, y int, own, other grid.Digit) []rectangle {
	columns, rows := lines[0], lines[1]
	across := p.houses[rows[y]].places[other] &^ (1 << x)
	for y2 := range (p.houses[columns[x]].places[other] &^ (1 << y)).all() {
		for x2 := range (across & p.houses[rows[y2]].places[own]).all() {
			r := rectangle{
				corner: p.cellAt(rows[y], x), inRow: p.cellAt(rows[y], x2), inColumn: p.cellAt(rows[y2], x), opposite: p.cellAt(rows[y2], x2),
				rows: [2]int{rows[y], rows[y2]}, columns: [2]int{columns[x], columns[x2]}, own: own, other: other,
			}
			if p.canExchange(&r) {
				dst = append(dst, r)
			}
		}
	}
	return dst
}

// canExchange reports whether exchanging the digits of the diagonals would break no rule.
func (p *Position) canExchange(r *rectangle) bool {
	// Most rectangles lie in four boxes.
	boxOf := func(c grid.Cell) int { return p.memberships[c][0].house }
	if box := boxOf(r.corner); (boxOf(r.inRow) == box) == (boxOf(r.inColumn) == box) {
		return false
	}
	round := [...]grid.Cell{r.corner, r.inRow, r.opposite, r.inColumn}
	if p.shape.Variant() != grid.VariantClassic && !p.housesPairOff(round) {
		return false
	}
	return !slices.ContainsFunc(round[:], func(c grid.Cell) bool {
		return p.isConstrained(c) || p.givens[c] != grid.Blank
	})
}

// housesPairOff reports whether each house holds two neighbouring corners or none.
func (p *Position) housesPairOff(round [4]grid.Cell) bool {
	for i, c := range round {
		for _, in := range p.memberships[c] {
			if p.liesIn(round[(i+1)%4], in.house) == p.liesIn(round[(i+3)%4], in.house) || p.liesIn(round[(i+2)%4], in.house) {
				return false
			}
		}
	}
	return true
}

func (g *geometry) liesIn(c grid.Cell, house int) bool {
	for _, in := range g.memberships[c] {
		if in.house == house {
			return true
		}
	}
	return false
}

// uniqueRectangle finds types 1 to 4, as for any unique loop, among the rectangles that
// have both digits in every corner, or among the others.
func (p *Position) uniqueRectangle(complete bool) *Step {
	l := p.loopsReady()
	p.rectangles(func(r *rectangle) bool {
		var extra grid.Digits
		guardians, shared := 0, r.pair()
		for _, c := range [...]grid.Cell{r.inRow, r.inColumn, r.opposite} {
			if shared &= p.candidates[c]; p.candidates[c] != r.pair() {
				guardians, extra = guardians+1, extra|p.candidates[c]&^r.pair()
			}
		}
		if (shared == r.pair()) == complete && (guardians <= 2 || extra.Single()) {
			l.pair, l.cells = r.pair(), append(l.cells[:0], r.cells()...)
			l.conclude(extra)
		}
		return false
	})
	return l.best
}

func findCompleteRectangle(p *Position) *Step { return p.uniqueRectangle(true) }

func findIncompleteRectangle(p *Position) *Step {
	s := p.uniqueRectangle(false)
	if s != nil {
		s.Technique, s.Score = IncompleteRectangle, 0
	}
	return s
}

// beginRectangle starts a step that rests on a digit having only two places in each of
// two lines, and on the corners that have just two candidates.
func (p *Position) beginRectangle(technique Technique, r *rectangle, locked grid.Digit, lines [2]int, pairs ...grid.Cell) *Step {
	s := p.begin(technique, 0, r.pair(), lines[0], lines[1])
	s.Cells, s.ExtraCells, s.ExtraDigits = append(s.Cells, r.cells()...), pairs, grid.Only(locked)
	return s
}

func (p *Position) hasTwoPlacesIn(lines [2]int, d grid.Digit, r *rectangle) bool {
	return !slices.ContainsFunc(lines[:], func(h int) bool {
		places := p.houses[h].places[d]
		return places.len() != 2 || places != p.spotsOf(h, r.cells()...)
	})
}

// findRectangleType6 finds a rectangle with only its two digits in two opposite corners,
// one of which digits has no other places in its two rows, or its two columns. In either
// of the other corners, that digit would be in both, and force the fatal pattern.
func findRectangleType6(p *Position) (s *Step) {
	p.rectangles(func(r *rectangle) bool {
		for _, lines := range [...][2]int{r.rows, r.columns} {
			if s == nil && p.candidates[r.opposite] == r.pair() && p.hasTwoPlacesIn(lines, r.other, r) {
				s = p.beginRectangle(RectangleType6, r, r.other, lines, r.corner, r.opposite)
				s.eliminate(r.inRow, s.ExtraDigits)
				s.eliminate(r.inColumn, s.ExtraDigits)
			}
		}
		return s != nil
	})
	return s
}

// findHiddenRectangle finds a rectangle with only its two digits in one corner, one of
// which has no other places in the row and the column of the opposite corner. If that
// corner took the second digit, the first would go to both its neighbours, and force
// the fatal pattern.
func findHiddenRectangle(p *Position) (s *Step) {
	p.rectangles(func(r *rectangle) bool {
		if lines := [2]int{r.rows[1], r.columns[1]}; p.hasTwoPlacesIn(lines, r.other, r) {
			s = p.beginRectangle(HiddenRectangle, r, r.other, lines, r.corner)
			s.eliminate(r.opposite, grid.Only(r.own))
		}
		return s != nil
	})
	return s
}

// findAvoidableRectangle finds a rectangle of which the solver has filled in part of
// the fatal pattern. With three corners filled, the fourth must not complete it. With
// two, where the others have the same one further candidate, one of them takes that.
// The open corners are the step's ExtraCells.
func findAvoidableRectangle(p *Position) *Step {
	entry := func(c grid.Cell) grid.Digits {
		if p.givens[c] != grid.Blank {
			return 0
		}
		return p.held(c)
	}
	for _, lines := range p.lines {
		rows := lines[1]
		var entries [grid.MaxSize]spots // by row
		for y, row := range rows {
			for x, c := range p.houseList[row].Cells {
				if entry(c) != 0 {
					entries[y] |= 1 << x
				}
			}
		}
		// From a filled corner, to each place of its digit that could be the opposite one.
		for y, row := range rows {
			for x := range entries[y].all() {
				r := rectangle{corner: p.cellAt(row, x)}
				r.own = entry(r.corner).First()
				for y2, far := range rows {
					for x2 := range p.houses[far].places[r.own].all() {
						if (entries[y]>>x2|entries[y2]>>x)&1 == 0 {
							continue
						}
						r.inRow, r.inColumn, r.opposite = p.cellAt(row, x2), p.cellAt(far, x), p.cellAt(far, x2)
						if s := p.avoid(&r); s != nil {
							return s
						}
					}
				}
			}
		}
	}
	return nil
}

// avoid takes a rectangle whose corner is filled, with one of its neighbours or both, and
// whose opposite corner could take the same digit.
func (p *Position) avoid(r *rectangle) *Step {
	filled, last := r.inRow, r.inColumn
	if p.held(filled) == 0 {
		filled, last = last, filled
	}
	r.other = p.held(filled).First()
	extra := p.candidates[r.opposite] &^ grid.Only(r.own)
	threeFilled := p.held(last) == p.held(filled)
	twoFilled := extra.Single() && p.candidates[last] == extra|grid.Only(r.other) && extra != grid.Only(r.other)
	if !threeFilled && !twoFilled || !p.canExchange(r) {
		return nil
	}
	s := p.begin(AvoidableRectangle, 0, r.pair())
	s.Cells, s.ExtraCells = append(s.Cells, r.cells()...), []grid.Cell{r.opposite}
	if threeFilled {
		s.eliminate(r.opposite, grid.Only(r.own))
		return s
	}
	s.ExtraCells, s.ExtraDigits = append(s.ExtraCells, last), extra
	p.eliminateSeen(extra.First(), s.ExtraCells...)
	return s.ifUseful()
}
