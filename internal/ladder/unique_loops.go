package ladder

import (
	"slices"

	"ninefold/grid"
)

// A unique loop is a set of cells that all have two digits as candidates, and
// of which every house holds two or none. If they held only those digits, the
// two could be exchanged throughout, and the puzzle would have a second
// solution. It has not, so one of the cells takes some other, extra digit.
// The cells that can are the loop's guardians. A variant's further houses count
// like any other. A constrained cell is never in a loop.
type loopSearch struct {
	*Position
	pair  grid.Digits
	cells []grid.Cell
	// balance is, by house, +1 or -1 while it holds one cell of the loop, the
	// sign telling which digit that cell would take, and paired once it has two.
	balance [mostHouses]int8
	best    *Step
	rank    int
	tries   int
}

const (
	paired            = 2
	mostHouses        = 335    // a sumo's
	longestLoop       = 18     // two cells in every row of a 9×9
	largestLoopSubset = 4      // for type 3: a quad, as elsewhere on the ladder
	loopTries         = 20_000 // from one cell; only large grids come near it
)

func findUniqueLoop(p *Position) *Step {
	l := p.loopsReady()
	for _, c := range p.cellsWith(2) {
		l.pair, l.tries = p.candidates[c], 0
		l.add(c, 1, 0, 0)
		p.work += l.tries
	}
	return l.best
}

func (p *Position) loopsReady() *loopSearch {
	l := &p.memory().loop
	l.Position, l.cells, l.best = p, l.cells[:0], nil
	return l
}

// hasPartners reports whether each of a cell's houses has another with both digits.
func (l *loopSearch) hasPartners(c grid.Cell) bool {
	a, b, lacking := l.pair.First(), (l.pair & (l.pair - 1)).First(), 0
	for _, in := range l.memberships[c] {
		places := &l.houses[in.house].places
		lacking |= oneIf(places[a]&places[b] == in.spot)
	}
	return lacking == 0
}

// add tries the cell as part of the loop, and then every way to close the loop.
func (l *loopSearch) add(c grid.Cell, sign int8, extraCells int, extra grid.Digits) {
	switch own := l.candidates[c] &^ l.pair; {
	case own != 0:
		extraCells, extra = extraCells+1, extra|own
	case len(l.cells) > 0 && c < l.cells[0]:
		return // this loop was found from that cell
	}
	l.tries++
	fitsNoType := extraCells > 2 && !extra.Single()
	if fitsNoType || len(l.cells) == longestLoop || l.tries > loopTries || l.isConstrained(c) || !l.hasPartners(c) {
		return
	}
	for _, in := range l.memberships[c] {
		if b := l.balance[in.house]; b != 0 && b != -sign {
			return
		}
	}
	l.cells = append(l.cells, c)
	l.enter(c, sign)
	if house, partners, found := l.unpairedHouse(); found {
		for spot := range partners.all() {
			l.add(l.cellAt(house, spot), -l.balance[house], extraCells, extra)
		}
	} else {
		l.conclude(extra)
	}
	l.leave(c, sign)
	l.cells = l.cells[:len(l.cells)-1]
}

func (l *loopSearch) enter(c grid.Cell, sign int8) {
	for _, in := range l.memberships[c] {
		if b := &l.balance[in.house]; *b == 0 {
			*b = sign
		} else {
			*b = paired
		}
	}
}

func (l *loopSearch) leave(c grid.Cell, sign int8) {
	for _, in := range l.memberships[c] {
		if b := &l.balance[in.house]; *b == paired {
			*b = -sign
		} else {
			*b = 0
		}
	}
}

// unpairedHouse picks, of the houses with one cell of the loop, that with the
// fewest possible partners for it.
func (l *loopSearch) unpairedHouse() (house int, partners spots, found bool) {
	a, b := l.pair.First(), (l.pair & (l.pair - 1)).First()
	for _, c := range l.cells {
		for _, in := range l.memberships[c] {
			if l.balance[in.house] == paired {
				continue
			}
			places := &l.houses[in.house].places
			if both := places[a] & places[b] &^ in.spot; !found || both.len() < partners.len() {
				house, partners, found = in.house, both, true
			}
		}
	}
	return house, partners, found
}

func (l *loopSearch) conclude(extra grid.Digits) {
	var memory [longestLoop]grid.Cell
	guardians := slices.DeleteFunc(append(memory[:0], l.cells...), func(c grid.Cell) bool { return l.candidates[c] == l.pair })
	l.nearMisses.noteLoop(len(l.cells), len(guardians) == 2 && l.sees(guardians[0], guardians[1]))
	offer := func(kind int, surcharge Score, deduce func(*Step)) {
		score := loopScore(len(l.cells)) + surcharge
		// Of two with the same score, the lower type is taken.
		if rank := int(score)*10 + kind; l.best == nil || rank < l.rank {
			s := l.begin("", score, l.pair)
			if deduce(s); s.ifUseful() != nil {
				s.Technique, s.Cells = loopTechnique(len(l.cells)).ofType(kind), append(s.Cells, l.cells...)
				s.ExtraCells, s.ExtraDigits = slices.Clone(guardians), extra
				l.best, l.rank = l.setAside(), rank
			}
		}
	}
	switch {
	case len(guardians) == 0: // only an improper puzzle has such a loop
	case len(guardians) == 1:
		offer(1, 0, func(s *Step) { s.eliminate(guardians[0], l.candidates[guardians[0]]&l.pair) })
	case extra.Single():
		offer(2, 0, func(*Step) { l.eliminateSeen(extra.First(), guardians...) })
	}
	if len(guardians) != 2 {
		return
	}
	for _, h := range l.housesWith(guardians...) {
		house, both := &l.houses[h], l.spotsOf(h, guardians...)
		for size := 2; 2*size <= house.open.len() && size <= largestLoopSubset && !extra.Single(); size++ {
			offer(3, Score(size-1), func(*Step) { l.joinNakedSubset(h, both, extra, size) })
			if 2*size < house.open.len() {
				offer(3, Score(size-2), func(*Step) { l.joinHiddenSubset(h, both, extra, size) })
			}
		}
		// If one guardian must take this digit, the other must take an extra one.
		for d := range l.pair.All() {
			if house.places[d] == both {
				offer(4, 0, func(s *Step) {
					s.Houses = append(s.Houses, h)
					l.eliminateIn(h, both, l.pair&^grid.Only(d))
				})
			}
		}
	}
}

// joinNakedSubset treats cells of which one takes an extra digit as a single
// cell with those digits, and completes the step if that is in a naked subset.
func (p *Position) joinNakedSubset(h int, guardians spots, extra grid.Digits, size int) bool {
	f := &p.family
	house := &p.houses[h]
	p.cellFamily(f, h, house.open&^guardians, size)
	return f.subsets(size-1, size, uint32(extra), func(cells, digits uint32) bool {
		p.eliminateIn(h, house.open&^guardians&^spots(cells), grid.Digits(digits))
		return p.noteSubset(h, spots(cells), grid.Digits(digits))
	})
}

// joinHiddenSubset uses that at most one guardian takes a digit of the pair, so
// that the two count as one place in a hidden subset.
func (l *loopSearch) joinHiddenSubset(h int, guardians spots, extra grid.Digits, size int) {
	f := &l.family
	house := &l.houses[h]
	house.digitFamily(f, house.missing&^l.pair&^extra, size-1)
	f.subsets(size-2, size-1, uint32(house.placesOf(l.pair)&^guardians), func(others, cells uint32) bool {
		digits := l.pair | grid.Digits(others)
		l.eliminateIn(h, spots(cells), ^digits)
		return l.noteSubset(h, spots(cells), digits)
	})
}

func (p *Position) noteSubset(house int, cells spots, digits grid.Digits) bool {
	s := p.step.ifUseful()
	if s != nil {
		s.Houses, s.SubsetCells, s.SubsetDigits = append(s.Houses, house), p.appendCells(nil, house, cells), digits
	}
	return s != nil
}
