package ladder

import (
	"iter"
	"math/bits"

	"ninefold/grid"
)

// A digitMap numbers the places that one digit has left in the whole grid, so that
// the question which of them see a pattern takes a few bit operations.
type digitMap struct {
	builtAt int32 // the position's clock
	digit   grid.Digit
	cells   []grid.Cell // by place
	placeOf []uint8     // by cell, where it has the digit
	sees    []places    // by place
	all     places
	right   places   // those that the solution has
	tooMany bool     // for a map, which is then empty
	inHouse []places // by house
	needing []places // the same, for just the houses that lack the digit

	// These are worked out when first asked for, by pairsOf and straysOf.
	pairs                   []conjugatePair
	strays                  places
	knowsPairs, knowsStrays bool
}

type conjugatePair struct {
	house int
	ends  [2]int
}

// mostPlaces is more than a digit has where basic steps run out, even in a 25×25. A
// digit with more has an empty map until it has lost some.
const mostPlaces = 128

// places is a set of one digit's places, as its digitMap numbers them.
type places struct{ low, high uint64 }

func onePlace(i int) places {
	bit, isHigh := uint64(1)<<(i&63), -uint64(i>>6&1) // all ones, or none
	return places{bit &^ isHigh, bit & isHigh}
}

// when returns the set or nothing, without a branch.
func (s places) when(condition bool) places {
	mask := -uint64(oneIf(condition))
	return places{s.low & mask, s.high & mask}
}

func (s places) or(t places) places      { return places{s.low | t.low, s.high | t.high} }
func (s places) and(t places) places     { return places{s.low & t.low, s.high & t.high} }
func (s places) without(t places) places { return places{s.low &^ t.low, s.high &^ t.high} }
func (s places) empty() bool             { return s.low|s.high == 0 }
func (s places) meets(t places) bool     { return s.low&t.low|s.high&t.high != 0 }
func (s places) within(t places) bool    { return s.low&^t.low|s.high&^t.high == 0 }
func (s places) has(i int) bool          { return s.meets(onePlace(i)) }

func (s places) first() int {
	if s.low != 0 {
		return bits.TrailingZeros64(s.low)
	}
	return 64 + bits.TrailingZeros64(s.high)
}

func (s places) each() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := s; !rest.empty() && yield(rest.first()); {
			if rest.low != 0 {
				rest.low &= rest.low - 1
			} else {
				rest.high &= rest.high - 1
			}
		}
	}
}

type digitMaps [grid.MaxSize + 1]digitMap

func (maps *digitMaps) forget() {
	for d := range maps {
		maps[d].builtAt = 0
	}
}

// mapOf returns the digit's map, up to date.
func (p *Position) mapOf(d grid.Digit) *digitMap {
	m := &p.memory().digitMaps[d]
	if m.builtAt < p.digitChanged[d] {
		m.build(p, d)
	}
	return m
}

// suspectMaps yields the maps of the digits that are worth another look by a technique
// that keeps to one digit.
func (p *Position) suspectMaps(yield func(*digitMap) bool) {
	for d := range p.changedDigits().All() {
		if m := p.mapOf(d); !p.straysOf(m).empty() && !yield(m) {
			return
		}
	}
}

func (m *digitMap) build(p *Position, d grid.Digit) {
	m.builtAt, m.digit, m.knowsStrays = p.clock, d, false
	m.pairs, m.needing, m.all, m.right = m.pairs[:0], m.needing[:0], places{}, places{}
	cells, count := withRoom(m.cells, len(p.candidates)), 0
	for c, digits := range p.candidates {
		cells[count] = grid.Cell(c)
		count += oneIf(digits.Has(d))
	}
	if m.cells, m.tooMany = cells[:count], count > mostPlaces; m.tooMany {
		m.cells = cells[:0]
		return
	}
	m.placeOf, m.inHouse = withRoom(m.placeOf, len(p.candidates)), resized(m.inHouse, len(p.houses))
	inHouse := m.inHouse
	for place, c := range m.cells {
		own := onePlace(place)
		m.placeOf[c], m.all, m.right = uint8(place), m.all.or(own), m.right.or(own.when(p.solution[c] == d))
		for _, in := range p.memberships[c] {
			inHouse[in.house] = inHouse[in.house].or(own)
		}
	}
	m.sees = withRoom(m.sees, count)
	for place, c := range m.cells {
		var seen places
		for _, in := range p.memberships[c] {
			seen = seen.or(inHouse[in.house])
		}
		for _, mate := range p.matesOf(c) {
			if p.candidates[mate].Has(d) {
				seen = seen.or(m.at(mate))
			}
		}
		m.sees[place] = seen.without(onePlace(place))
	}
	needing, count := withRoom(m.needing, len(inHouse)), 0
	for _, together := range inHouse {
		needing[count] = together
		count += oneIf(!together.empty())
	}
	m.needing, m.knowsPairs = needing[:count], false
}

// pairsOf lists the strong links of the map's digit: its two places in a house that has only two.
func (p *Position) pairsOf(m *digitMap) []conjugatePair {
	// Lines come first, as players name a strong link by its line where they can.
	for i := len(p.order) - 1; i >= 0 && !m.knowsPairs && !m.tooMany; i-- {
		h := p.order[i]
		if p.houses[h].places[m.digit].len() == 2 {
			a := m.inHouse[h].first()
			if b := m.inHouse[h].without(onePlace(a)).first(); !m.isPair(a, b) {
				m.pairs = append(m.pairs, conjugatePair{h, [2]int{a, b}})
			}
		}
	}
	m.knowsPairs = true
	return m.pairs
}

func (m *digitMap) isPair(a, b int) bool {
	for _, pair := range m.pairs {
		if pair.ends == [2]int{a, b} {
			return true
		}
	}
	return false
}

// at is the place of a cell that has the digit.
func (m *digitMap) at(c grid.Cell) places { return onePlace(int(m.placeOf[c])) }

// in returns the places at some spots of a house, all of which have the digit.
func (m *digitMap) in(p *Position, house int, which spots) (set places) {
	cells := p.houseList[house].Cells
	for spot := range which.all() {
		set = set.or(m.at(cells[spot]))
	}
	return set
}

// seeingAll returns the places that see every one of the set.
func (m *digitMap) seeingAll(set places) places {
	seeing := m.all
	for place := range set.each() {
		seeing = seeing.and(m.sees[place])
	}
	return seeing
}

// seeingAny returns the places that see at least one of the set.
func (m *digitMap) seeingAny(set places) (seeing places) {
	for place := range set.each() {
		seeing = seeing.or(m.sees[place])
	}
	return seeing
}

func (m *digitMap) appendCells(dst []grid.Cell, set places) []grid.Cell {
	for place := range set.each() {
		dst = append(dst, m.cells[place])
	}
	return dst
}

// eliminateAt notes that those places lose the map's digit.
func (s *Step) eliminateAt(m *digitMap, set places) *Step {
	for place := range set.each() {
		s.eliminate(m.cells[place], grid.Only(m.digit))
	}
	return s
}
