package ladder

import (
	"math/bits"
	"slices"

	"ninefold/grid"
)

// An almost locked set is n cells of a house with n+1 digits between them. If it loses
// any one of those digits, it holds all the others.
type almostLockedSet struct {
	house  int
	cells  spots
	digits grid.Digits
	inView grid.Digits // those digits of which some other cell sees every place in the set
	spare  grid.Digit  // the one that the solution leaves out
	views  int         // where its views start, one for each digit in view
}

// A view is a digit's places in a set, and the places that see them all.
type view struct{ own, seeing places }

type almostLockedSets struct {
	*Position
	sets  []almostLockedSet
	views []view
	// seenFrom has, by digit and place, the sets in which that place sees all the digit's.
	seenFrom  [grid.MaxSize + 1]bitTable
	seenWhole []grid.Digits // by house: those of which some cell sees every place in it
	partners  bitTable      // scratch
	listed    []cellSet     // likewise
}

// mostSetDigits bounds the sets in houses of more than nine cells, which have too many.
func (p *Position) mostSetDigits() int {
	const classic, larger = 9, 5
	if p.shape.Size() <= classic {
		return classic
	}
	return larger
}

// A cellSet is some cells of a house, and the digits that they have between them.
type cellSet struct {
	cells  spots
	digits grid.Digits
}

// cellSets lists every set of those cells of a house that has no more than so many digits,
// in the memory of dst. The order is that of a dictionary, backwards.
func (p *Position) cellSets(dst []cellSet, house int, from spots, mostDigits int) []cellSet {
	cells, sets := p.houseList[house].Cells, dst[:0]
	for from != 0 {
		spot := bits.Len32(uint32(from)) - 1
		from &^= 1 << spot
		own := cellSet{1 << spot, p.candidates[cells[spot]]}
		// The cell joins each set of later cells, and last of all stands alone.
		count := len(sets)
		p.work += count + 1
		sets = slices.Grow(sets, count+1)[:2*count+1]
		for _, set := range sets[:count] {
			digits := set.digits | own.digits
			sets[count] = cellSet{set.cells | own.cells, digits}
			count += oneIf(digits.Len() <= mostDigits)
		}
		sets[count] = own
		sets = sets[:count+oneIf(own.digits.Len() <= mostDigits)]
	}
	return sets
}

// findALSXZ finds two almost locked sets with a digit x of which every place in one sees
// every place in the other. At most one set has x, so the other holds all the rest of its
// digits. Any other digit z that they share is thus in one of them, and a cell that sees
// all its places in both is not z.
//
// Where two digits are like x, each set loses one of them and holds all its other digits.
//
// The step has one set as its Cells and the other as ExtraCells, both as Terms, and x as
// ExtraDigits.
func findALSXZ(p *Position) *Step {
	l := &p.memory().almostLocked
	l.Position = p
	l.list()
	var best *Step
	fewest := 2 * grid.MaxSize
	// In the solution one of the sets lacks x, so it is enough to start from that one.
	for i := range l.sets {
		a := &l.sets[i]
		if !a.inView.Has(a.spare) || a.cells.len() >= fewest {
			continue
		}
		for other := range l.partnersOf(a).all() {
			b := &l.sets[other]
			// Within one house, subsets and locks have done all that two sets could.
			idle := oneIf(b.house == a.house) & oneIf(l.shape.Variant() == grid.VariantClassic)
			if size := a.cells.len() + b.cells.len(); oneIf(size < fewest)&^idle == 1 && l.join(a, b) != nil {
				best, fewest = l.setAside(), size
			}
		}
		p.work += len(l.sets) / 2
	}
	return best
}

// partnersOf returns the sets to which a set's spare digit can be x, and which have another
// digit to be z or a second x.
func (l *almostLockedSets) partnersOf(a *almostLockedSet) bitRow {
	withX, withMore, linked := l.partners.row(0), l.partners.row(1), l.partners.row(2)
	if !l.linkedBy(withX, a, a.spare) {
		return nil
	}
	clear(withMore)
	for d := range (a.inView &^ grid.Only(a.spare)).All() {
		l.linkedBy(linked, a, d)
		withMore.add(linked)
		for place := range l.viewOf(a, d).seeing.each() {
			withMore.add(l.seenFrom[d].row(place))
		}
	}
	withX.keep(withMore)
	return withX
}

// linkedBy finds the sets whose places for a digit all see all of this one's, and reports
// whether there are any.
func (l *almostLockedSets) linkedBy(sets bitRow, a *almostLockedSet, d grid.Digit) (found bool) {
	own := l.viewOf(a, d).own
	copy(sets, l.seenFrom[d].row(own.first()))
	for place := range own.each() {
		found = sets.keep(l.seenFrom[d].row(place))
	}
	return found
}

func (l *almostLockedSets) list() {
	l.sets, l.views = l.sets[:0], l.views[:0]
	for h := range l.houses {
		open := l.houses[h].open
		l.listed = l.cellSets(l.listed, h, open, min(open.len(), l.mostSetDigits()))
		count := 0
		for _, set := range l.listed {
			l.listed[count] = set
			count += oneIf(set.digits.Len() == set.cells.len()+1)
		}
		for _, set := range slices.Backward(l.listed[:count]) {
			if !l.liesInEarlierHouse(h, set.cells) {
				l.sets = append(l.sets, almostLockedSet{house: h, cells: set.cells, digits: set.digits})
			}
		}
	}
	l.partners.reset(3, len(l.sets))
	l.seenWhole = resized(l.seenWhole, len(l.houses))
	for d := range l.shape.Digits().All() {
		m := l.mapOf(d)
		l.seenFrom[d].reset(len(m.cells), len(l.sets))
		for h := 0; h < len(l.houses) && !m.tooMany; h++ {
			if !m.inHouse[h].empty() && !m.seeingAll(m.inHouse[h]).empty() {
				l.seenWhole[h] |= grid.Only(d)
			}
		}
	}
	for i := range l.sets {
		l.survey(i)
	}
}

func (p *Position) liesInEarlierHouse(house int, cells spots) bool {
	if cells.len() == 1 {
		return slices.ContainsFunc(p.memberships[p.cellAt(house, cells.first())], func(in membership) bool { return in.house < house })
	}
	return slices.ContainsFunc(p.crossings[house], func(x crossing) bool { return x.other < house && cells&^x.own == 0 })
}

// survey works out a set's views and spare digit. It takes the digits' maps to be up to date.
func (l *almostLockedSets) survey(i int) {
	set := &l.sets[i]
	cells, spare := l.houseList[set.house].Cells, set.digits
	for spot := range set.cells.all() {
		spare &^= grid.Only(l.solution[cells[spot]])
	}
	set.spare, set.views = spare.First(), len(l.views)
	house := &l.houses[set.house]
	// Mostly, nothing sees all of a digit's places in a house.
	worthwhile := l.seenWhole[set.house]
	for spot := range (house.open &^ set.cells).all() {
		worthwhile |= l.candidates[cells[spot]]
	}
	for d := range (set.digits & worthwhile).All() {
		if m := &l.kept.digitMaps[d]; !m.tooMany {
			l.addView(i, m, cells, set.cells&house.places[d])
		}
	}
}

func (l *almostLockedSets) addView(i int, m *digitMap, cells []grid.Cell, which spots) {
	v := view{seeing: m.all}
	for spot := range which.all() {
		place := int(m.placeOf[cells[spot]])
		v = view{v.own.or(onePlace(place)), v.seeing.and(m.sees[place])}
	}
	if v.seeing.empty() {
		return
	}
	l.sets[i].inView, l.views = l.sets[i].inView|grid.Only(m.digit), append(l.views, v)
	l.seenFrom[m.digit].setInRows(v.seeing, i)
}

func (l *almostLockedSets) viewOf(set *almostLockedSet, d grid.Digit) *view {
	return &l.views[set.views+(set.inView&(grid.Only(d)-1)).Len()]
}

func (l *almostLockedSets) join(a, b *almostLockedSet) *Step {
	if (a.inView & b.inView).Single() {
		return nil
	}
	var restricted, clearing grid.Digits
	for d := range (a.inView & b.inView).All() {
		inA, inB := l.viewOf(a, d), l.viewOf(b, d)
		if inB.own.within(inA.seeing) {
			restricted |= grid.Only(d)
		}
		if inA.seeing.meets(inB.seeing) {
			clearing |= grid.Only(d)
		}
	}
	if restricted.Single() {
		clearing &^= restricted
	}
	if restricted == 0 || restricted.Single() && clearing == 0 {
		return nil
	}
	s := l.begin(ALSXZ, 0, a.digits|b.digits)
	s.Cells = l.appendCells(s.Cells, a.house, a.cells)
	if l.spotsOf(b.house, s.Cells...)&b.cells != 0 {
		return nil // sets that overlap prove nothing that others do not
	}
	for d := range (a.inView | b.inView).All() {
		var losers places
		switch {
		case restricted.Single() || restricted.Has(d):
			if clearing.Has(d) {
				losers = l.viewOf(a, d).seeing.and(l.viewOf(b, d).seeing)
			}
		default:
			for _, set := range [...]*almostLockedSet{a, b} {
				if set.inView.Has(d) {
					losers = losers.or(l.viewOf(set, d).seeing)
				}
			}
		}
		s.eliminateAt(l.mapOf(d), losers)
	}
	if s.ifUseful() == nil {
		return nil
	}
	s.ExtraCells, s.ExtraDigits = l.appendCells(nil, b.house, b.cells), restricted
	s.Terms = []Term{{a.digits, slices.Clone(s.Cells)}, {b.digits, s.ExtraCells}}
	return s
}
