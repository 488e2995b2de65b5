package ladder

import (
	"iter"
	"math/bits"
	"slices"

	"ninefold/grid"
)

// A Position is a proper puzzle part way through being solved. It keeps the
// candidates twice, by cell and by house, because half the techniques read
// each view.
type Position struct {
	*geometry
	candidates []grid.Digits // by cell; empty once the cell is filled
	houses     []houseState
	open       int
	// By turn in the order of houses: 1 where one has a lone digit, and where it has a last
	// open cell. As bytes they are quick to search.
	hasLone, hasLastCell []byte

	// The solution only spares work: a true assumption cannot fail, so no
	// technique tries it. No conclusion is taken from it.
	solution []grid.Digit
	givens   []grid.Digit

	// A technique that found nothing need only look again where something has
	// changed since then.
	clock, since int32
	digitChanged [grid.MaxSize + 1]int32
	cellChanged  []int32

	work       int    // elementary operations so far, for the budget
	terse      bool   // see Climb.Terse
	step       Step   // filled by a technique that finds one
	family     family // scratch for one search at a time
	nearMisses NearMisses
	kept       *memory
}

// memory is what the harder techniques keep from step to step, so as not to
// allocate it again.
type memory struct {
	graph
	chainSearch   chainSearch
	forcingSearch forcingSearch
	alignment     alignment
	cages         cageMemory
	clues         clueMemory
	digitMaps     digitMaps
	inference     inferenceSearch
	rectangles    rectangleList
	almostLocked  almostLockedSets
	aside         Step
	byCell        []grid.Digits // for a BUG
	loop          loopSearch
	small         smallCells
}

func (p *Position) memory() *memory {
	if p.kept == nil {
		p.kept = new(memory)
	}
	return p.kept
}

type houseState struct {
	places  [grid.MaxSize + 1]spots // by digit
	open    spots
	missing grid.Digits
	lone    grid.Digits // the digits with one place left
	mayLock grid.Digits // those that have lost a place since they were seen to make no lock
	changed int32
}

// spots is a set of a house's cells, by their index in House.Cells.
type spots uint32

func (s spots) len() int   { return bits.OnesCount32(uint32(s)) }
func (s spots) first() int { return bits.TrailingZeros32(uint32(s)) }

// single reports, without a branch, whether the set has just one. Taking 1 away flips
// the bits up to the lowest, and those outweigh the rest only if there is no rest.
func (s spots) single() bool { return s^(s-1) > s-1 }

func (s spots) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := s; rest != 0 && yield(rest.first()); {
			rest &= rest - 1
		}
	}
}

// Load starts on a proper puzzle, reusing the position's memory. The zero
// Position is ready for it.
func (p *Position) Load(shape *grid.Shape, givens, solution []grid.Digit) {
	if p.geometry == nil || p.shape != shape {
		p.geometry = geometryOf(shape)
		p.candidates, p.cellChanged = resized(p.candidates, shape.Cells()), resized(p.cellChanged, shape.Cells())
		houses := len(shape.Houses())
		p.houses, p.hasLone, p.hasLastCell = resized(p.houses, houses), resized(p.hasLone, houses), resized(p.hasLastCell, houses)
	}
	p.solution, p.open, p.work, p.clock, p.since = solution, 0, 0, 1, 0
	p.givens = givens
	p.forget()
	for d := range p.digitChanged {
		p.digitChanged[d] = p.clock
	}
	for h := range p.houses {
		p.houses[h] = houseState{missing: shape.Digits(), mayLock: shape.Digits(), changed: p.clock}
	}
	for c, d := range givens {
		for _, in := range p.memberships[c] {
			p.houses[in.house].missing &^= grid.Only(d)
		}
	}
	for c, d := range givens {
		p.candidates[c], p.cellChanged[c] = 0, p.clock
		if d == grid.Blank {
			p.openCell(grid.Cell(c), givens)
		}
	}
	for turn, h := range p.order {
		house := &p.houses[h]
		for d := range grid.Digit(shape.Size()) {
			house.noteIfLone(d + 1)
		}
		p.hasLone[turn], p.hasLastCell[turn] = byte(oneIf(house.lone != 0)), byte(oneIf(house.open.single()))
	}
}

// forget drops what was worked out for another puzzle.
func (p *Position) forget() {
	p.nearMisses = NearMisses{}
	if p.kept != nil {
		p.kept.clues.forget()
		p.kept.builtAt, p.kept.rectangles.builtAt, p.kept.small.builtAt = 0, 0, 0
		p.kept.digitMaps.forget()
	}
}

func (p *Position) openCell(c grid.Cell, givens []grid.Digit) {
	digits := p.shape.Digits()
	for _, in := range p.memberships[c] {
		digits &= p.houses[in.house].missing
	}
	for _, mate := range p.matesOf(c) {
		digits &^= grid.Only(givens[mate])
	}
	p.candidates[c] = digits
	p.open++
	for _, in := range p.memberships[c] {
		house := &p.houses[in.house]
		house.open |= in.spot
		for d := range digits.All() {
			house.places[d] |= in.spot
		}
	}
}

func (h *houseState) noteIfLone(d grid.Digit) {
	h.lone = h.lone&^grid.Only(d) | grid.Only(d)*grid.Digits(oneIf(h.places[d].single()))
}

// copyFrom takes over another position's candidates.
func (p *Position) copyFrom(other *Position) {
	p.geometry, p.open, p.clock, p.digitChanged = other.geometry, other.open, other.clock, other.digitChanged
	p.candidates = append(p.candidates[:0], other.candidates...)
	p.cellChanged = append(p.cellChanged[:0], other.cellChanged...)
	p.houses = append(p.houses[:0], other.houses...)
	p.hasLone, p.hasLastCell = append(p.hasLone[:0], other.hasLone...), append(p.hasLastCell[:0], other.hasLastCell...)
}

// TakeOver makes the position a copy of another, from which a climb can start afresh.
func (p *Position) TakeOver(other *Position) {
	p.copyFrom(other)
	p.solution, p.givens, p.work = other.solution, other.givens, 0
	p.forget()
}

// Open counts the cells still to be filled.
func (p *Position) Open() int { return p.open }

// Candidates returns what a cell can still hold: nothing, once it is filled.
func (p *Position) Candidates(c grid.Cell) grid.Digits { return p.candidates[c] }

// Apply makes a step's placements and eliminations.
func (p *Position) Apply(step *Step) {
	p.clock++
	for _, e := range step.Eliminations {
		p.eliminate(e.Cell, e.Digit)
	}
	for _, placed := range step.Placements {
		p.place(placed.Cell, placed.Digit)
	}
}

func (p *Position) eliminate(c grid.Cell, d grid.Digit) {
	clock, houses, hasLone, digit := p.clock, p.houses, p.hasLone, grid.Only(d)
	p.candidates[c] &^= digit
	p.digitChanged[d], p.cellChanged[c] = clock, clock
	for _, in := range p.memberships[c] {
		house := &houses[in.house]
		house.places[d] &^= in.spot
		house.noteIfLone(d)
		house.changed, house.mayLock, hasLone[in.turn] = clock, house.mayLock|digit, byte(oneIf(house.lone != 0))
	}
}

func (p *Position) place(c grid.Cell, d grid.Digit) {
	for other := range p.candidates[c].All() {
		p.eliminate(c, other)
	}
	for _, in := range p.memberships[c] {
		house := &p.houses[in.house]
		house.open &^= in.spot
		house.missing &^= grid.Only(d)
		p.hasLastCell[in.turn] = byte(oneIf(house.open.single()))
		for spot := range house.places[d].all() {
			p.eliminate(p.cellAt(in.house, spot), d)
		}
	}
	for _, mate := range p.matesOf(c) {
		if p.candidates[mate].Has(d) {
			p.eliminate(mate, d)
		}
	}
	p.open--
}

// held returns a filled cell's digit, and for an open one nothing.
func (p *Position) held(c grid.Cell) grid.Digits {
	if p.candidates[c] != 0 {
		return 0
	}
	return grid.Only(p.solution[c])
}

// changedDigits returns the digits that have lost a place since a technique last looked.
func (p *Position) changedDigits() (changed grid.Digits) {
	for i, at := range p.digitChanged[1 : p.shape.Size()+1] {
		changed |= grid.Digits(oneIf(at > p.since)) << (i & 31)
	}
	return changed
}

// anyChanged reports whether one of the cells has lost a candidate since a technique last looked.
func (p *Position) anyChanged(cells ...grid.Cell) bool {
	var latest int32
	for _, c := range cells {
		latest = max(latest, p.cellChanged[c])
	}
	return latest > p.since
}

// changedHouses yields, in the order of search, the houses worth another look.
func (p *Position) changedHouses() iter.Seq2[int, *houseState] {
	return func(yield func(int, *houseState) bool) {
		for _, h := range p.order {
			if p.houses[h].changed > p.since && !yield(h, &p.houses[h]) {
				return
			}
		}
	}
}

// seenByAll yields the cells that have the digit as a candidate and see every
// one of the cells.
func (p *Position) seenByAll(d grid.Digit, cells ...grid.Cell) iter.Seq[grid.Cell] {
	return func(yield func(grid.Cell) bool) {
		for _, c := range p.peers[cells[0]] {
			if p.candidates[c].Has(d) && p.seesAll(c, cells[1:]) && !yield(c) {
				return
			}
		}
	}
}

func (p *Position) seesAll(c grid.Cell, cells []grid.Cell) bool {
	return !slices.ContainsFunc(cells, func(other grid.Cell) bool { return !p.sees(c, other) })
}
