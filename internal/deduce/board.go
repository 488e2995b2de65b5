// Package deduce narrows a grid's candidates by constraint filtering, at every
// size. It serves the solver, the tiers and the generator.
package deduce

import (
	"math/bits"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/sums"
)

// A Level is how strongly a Board filters. Each includes those before it.
type Level int

// The levels. AC3 also takes each constraint by itself; Singles adds the rule
// of 45 where it leaves one cell; BoxLine adds the interaction of constraints and houses;
// and Subsets adds the rule of 45 where it leaves several cells.
const (
	AC3     Level = iota // a cell's last candidate leaves its peers
	Singles              // a digit's last place in a house takes it
	BoxLine              // a digit confined to where two houses overlap leaves the rest of both
	Subsets              // full alldifferent filtering, by matching
	Stalled              // not a way to filter: what Weakest says when none of them solves
)

// A Board is the candidates of every cell, with a note of what has changed
// since each rule last looked.
type Board struct {
	shape      *grid.Shape
	layout     *Layout
	candidates []grid.Digits
	settled    []grid.Cell // down to one candidate, with peers still to be told
	open       int
	failed     bool
	stale      [Subsets + 1]houseSet
	peers      [][]grid.Cell

	// Only for a shape that has more than houses.
	constraints  *constraintList
	derivedLevel Level // the derived sums of this level are used at any other too
	due          waking
	cleared      [sums.MostCells]sums.Set // by digit, cells that a constraint has already taken it from
	culprit      sums.Set                 // the cells of the one that failed, if any did
	scratch      []rule.Digits
	parts        []openPart

	// Only for trials.
	events  *[]Event
	cause   Cause       // of whatever is removed next
	lacking grid.Digits // those that a house has failed for want of a place
}

// NewBoard returns a board on which only the givens have narrowed their peers.
func NewBoard(g grid.Grid) *Board {
	shape := g.Shape()
	b := &Board{shape: shape, layout: LayoutOf(shape), candidates: make([]grid.Digits, shape.Cells())}
	b.peers = b.layout.peers
	if shape != shape.Uncaged() {
		b.constraints, b.peers = constraintLists.Get(shape, newConstraintList), peersOf(shape)
	}
	b.Load(g.Digits())
	return b
}

// Load starts again from other givens of the same shape.
func (b *Board) Load(givens []grid.Digit) {
	shape := b.shape
	b.settled, b.open, b.failed = b.settled[:0], 0, false
	var used [maxHouses]grid.Digits
	for c, d := range givens {
		if d == grid.Blank {
			continue
		}
		for _, h := range b.layout.houseList[c] {
			b.failed = b.failed || used[h].Has(d)
			used[h] |= grid.Only(d)
		}
	}
	for c, d := range givens {
		left := grid.Only(d)
		if d == grid.Blank {
			left = shape.Digits()
			for _, h := range b.layout.houseList[c] {
				left &^= used[h]
			}
			b.open++
			b.noteIfSettled(grid.Cell(c), left)
		}
		b.candidates[c] = left
	}
	for level := range b.stale {
		b.stale[level] = b.layout.allHouses
	}
	if b.constraints == nil {
		return
	}
	b.wakeAll()
	for c, d := range givens {
		if d != grid.Blank && len(b.peers[c]) > len(b.layout.peers[c]) {
			b.settled = append(b.settled, grid.Cell(c)) // the peers outside its houses have not been told
		}
		b.Keep(grid.Cell(c), b.constraints.allowed[c])
	}
}

func (b *Board) wakeAll() {
	if b.constraints != nil {
		b.due = waking{b.constraints.upTo[Subsets], b.constraints.paired}
		clear(b.cleared[:])
	}
}

// CopyFrom makes b the same as other, reusing b's memory. b may be a zero Board.
func (b *Board) CopyFrom(other *Board) {
	b.candidates = append(b.candidates[:0], other.candidates...)
	b.settled = append(b.settled[:0], other.settled...)
	b.shape, b.layout, b.peers = other.shape, other.layout, other.peers
	b.open, b.failed, b.stale = other.open, other.failed, other.stale
	b.constraints = other.constraints
	if b.constraints != nil {
		b.derivedLevel, b.due, b.cleared, b.culprit = other.derivedLevel, other.due, other.cleared, sums.Set{}
	}
}

// Shape returns the board's geometry.
func (b *Board) Shape() *grid.Shape { return b.shape }

// Candidates returns the digits that a cell can still hold.
func (b *Board) Candidates(c grid.Cell) grid.Digits { return b.candidates[c] }

// Solved reports, after Filter, whether every cell has its digit.
func (b *Board) Solved() bool { return b.open == 0 && !b.failed }

// Open counts the cells that have several candidates.
func (b *Board) Open() int { return b.open }

// CandidatesLeft counts the candidates of the open cells.
func (b *Board) CandidatesLeft() int {
	total := 0
	for _, digits := range b.candidates {
		if !digits.Single() {
			total += digits.Len()
		}
	}
	return total
}

// Grid returns the cells that are down to one candidate.
func (b *Board) Grid() grid.Grid {
	digits := make([]grid.Digit, len(b.candidates))
	for c, left := range b.candidates {
		if left.Single() {
			digits[c] = left.First()
		}
	}
	return grid.MustNew(b.shape, digits)
}

// Keep removes from a cell every candidate outside the set.
func (b *Board) Keep(c grid.Cell, digits grid.Digits) { b.Remove(c, ^digits) }

// Remove takes the digits from a cell's candidates.
func (b *Board) Remove(c grid.Cell, digits grid.Digits) {
	if b.candidates[c]&digits != 0 {
		b.narrow(c, b.candidates[c]&^digits)
	}
}

func (b *Board) narrow(c grid.Cell, left grid.Digits) {
	if b.events != nil {
		*b.events = append(*b.events, Event{Cell: c, Removed: b.candidates[c] &^ left, Left: left, Cause: b.cause})
	}
	b.candidates[c] = left
	b.stale[AC3].add(&b.layout.housesOf[c], b.layout.wide)
	if b.constraints != nil {
		woken := &b.constraints.waking[c]
		b.due = waking{b.due.queue.Or(woken.queue), b.due.paired.Or(woken.paired)}
	}
	b.noteIfSettled(c, left)
}

// dueTo says what the next removals are due to.
func (b *Board) dueTo(cause Cause) {
	if b.events != nil {
		b.cause = cause
	}
}

func (b *Board) noteIfSettled(c grid.Cell, left grid.Digits) {
	switch {
	case left == 0:
		b.failed = true
	case left&(left-1) == 0:
		b.open--
		b.settled = append(b.settled, c)
	}
}

// Filter applies the rules up to a level until none changes anything. It
// reports false if they show that there is no solution.
func (b *Board) Filter(level Level) bool {
	for !b.failed && b.advance(level) {
		continue
	}
	return !b.failed
}

// Weakest filters at each level in turn and returns the first that solves the
// board. If note is not nil, it is called after each level.
func (b *Board) Weakest(note func(Level)) Level {
	for level := range Stalled {
		b.wakeAll() // a constraint does more at a higher level
		b.Filter(level)
		if note != nil {
			note(level)
		}
		if b.Solved() {
			return level
		}
	}
	return Stalled
}

// Leaves reports whether filtering leaves at least so many cells open. It stops as soon
// as there are fewer.
func (b *Board) Leaves(level Level, open int) bool {
	for !b.failed && b.open >= open && b.advance(level) {
		continue
	}
	return !b.failed && b.open >= open
}

// Settles filters just until each of the cells has its digit, and reports
// whether that came about.
func (b *Board) Settles(level Level, cells []grid.Cell) bool {
	for _, c := range cells {
		for !b.candidates[c].Single() {
			if b.failed || !b.advance(level) {
				return false
			}
		}
	}
	return !b.failed
}

// advance does one piece of the cheapest work outstanding, if there is any.
func (b *Board) advance(level Level) bool {
	if last := len(b.settled) - 1; last >= 0 {
		c := b.settled[last]
		b.settled = b.settled[:last]
		digit := b.candidates[c]
		b.dueTo(Cause{Kind: ByPeer, Index: int(c)})
		// Which peers have the digit is hard to foresee, so they are listed without a branch.
		var losers [mostPeers + 1]int16
		count := 0
		for _, peer := range b.peers[c] {
			losers[count] = int16(peer)
			if b.candidates[peer]&digit != 0 {
				count++
			}
		}
		for _, peer := range losers[:count] {
			b.narrow(grid.Cell(peer), b.candidates[peer]&^digit)
		}
		return true
	}
	if b.constraints != nil && b.sweepConstraints(level) { // even on a full board, whose last sums may be wrong
		return true
	}
	if b.open == 0 {
		return false
	}
	for rule := Singles; rule <= Subsets; rule++ {
		b.stale[rule].add(&b.stale[AC3], b.layout.wide)
	}
	b.stale[AC3] = houseSet{}
	for rule := Singles; rule <= level; rule++ {
		if !b.stale[rule].empty() {
			b.sweep(rule)
			return true
		}
	}
	return false
}

// sweep applies a rule to the houses that are stale for it, and stops as soon
// as a cell settles, since cheaper rules then have work.
func (b *Board) sweep(rule Level) {
	for len(b.settled) == 0 && !b.failed {
		house, ok := b.stale[rule].take()
		switch {
		case !ok:
			return
		case rule == Singles:
			b.dueTo(Cause{Kind: ByLastPlace, Index: house})
			b.placeHiddenSingles(house)
		case rule == BoxLine:
			b.dueTo(Cause{Kind: ByOverlap, Index: house})
			b.clearOverlaps(house)
		default:
			b.filterAllDifferent(house)
		}
	}
}

// mostPeers allows for seven houses in the largest grid.
const mostPeers = 7 * grid.MaxSize

// maxHouses leaves room for a sumo's 335, and narrowHouses for those of any square grid.
const maxHouses, narrowHouses = 384, 128

type houseSet [maxHouses / 64]uint64

func (s *houseSet) add(other *houseSet, wide bool) {
	s[0] |= other[0]
	s[1] |= other[1]
	if wide {
		s[2] |= other[2]
		s[3] |= other[3]
		s[4] |= other[4]
		s[5] |= other[5]
	}
}

func (s *houseSet) empty() bool { return s[0]|s[1]|s[2]|s[3]|s[4]|s[5] == 0 }

func (s *houseSet) take() (house int, ok bool) {
	for i, word := range s {
		if word != 0 {
			s[i] &= word - 1
			return i*64 + bits.TrailingZeros64(word), true
		}
	}
	return 0, false
}
