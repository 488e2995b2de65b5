package deduce

import (
	"cmp"
	"slices"

	"ninefold/grid"
	"ninefold/internal/sums"
)

// A Cause is what took a candidate away, or showed that a board has no solution.
type Cause struct {
	Kind CauseKind
	// Index is the settled cell, the house, or the first cell of the pair.
	Index int
	// Other is the second cell of the pair.
	Other grid.Cell
	*Source

	constraint *constraint
}

// A CauseKind says which fields of a Cause are set.
type CauseKind uint8

// The kinds of cause.
const (
	Assumed      CauseKind = iota
	ByPeer                 // a cell that it sees has settled
	ByLastPlace            // a house has one place left for another digit, or none
	ByOverlap              // a house has the digit only where another crosses it
	ByPair                 // a relation
	ByConstraint           // any other
	NoDigitLeft            // only ever the end of a refutation
)

// A Source says where a constraint comes from.
type Source struct {
	Clues []int      // as the shape lists them
	Zone  *sums.Zone // set if it follows from the rule of 45
}

// An Event is a cell's loss of some candidates.
type Event struct {
	Cell          grid.Cell
	Removed, Left grid.Digits
	Cause
	// From lists the earlier events that it rests on. Trials.Link fills it in.
	From []int
}

// A Refutation is the events by which an assumption leads to a clash. The first is the
// assumption, and the last the clash: an event without a cell, which has removed the digits
// that a house has no place for, if that is the cause.
type Refutation []Event

// Trials filters a position under one assumption after another, and tells how each fails.
type Trials struct {
	start, board Board
	events       []Event
	needed       []grid.Digits // by cell: those whose loss the clash rests on
	surviving    []grid.Digits // by cell
}

// trialLevel keeps to what a solver can follow without writing anything down.
const trialLevel = BoxLine

// Load takes a position, in which a filled cell has its digit as its one candidate. It returns
// what filtering removes with no assumption, which must be nothing before Try is of use.
func (t *Trials) Load(shape *grid.Shape, candidates []grid.Digits) []Event {
	if t.start.shape != shape {
		t.start = *NewBoard(grid.Empty(shape))
	}
	b := &t.start
	b.settled, b.open, b.failed = b.settled[:0], 0, false
	for c, digits := range candidates {
		b.candidates[c] = digits
		if !digits.Single() {
			b.open++
		}
	}
	t.surviving = append(t.surviving[:0], make([]grid.Digits, len(candidates))...)
	b.derivedLevel = Subsets
	b.wakeAll()
	for level := range b.stale {
		b.stale[level] = b.layout.allHouses
	}
	t.events = t.events[:0]
	b.events = &t.events
	for len(t.events) == 0 && b.advance(trialLevel) {
		continue
	}
	return t.events
}

// Try assumes a candidate, and follows at most about so many events. The result is nil if
// they hold no clash, and is otherwise valid until the next call.
func (t *Trials) Try(assumed grid.Candidate, mostEvents int) (r Refutation, work int) {
	b := &t.board
	b.CopyFrom(&t.start)
	t.events = t.events[:0]
	b.events, b.cause = &t.events, Cause{Kind: Assumed}
	b.Keep(assumed.Cell, grid.Only(assumed.Digit))
	for !b.failed && len(t.events) < mostEvents && b.advance(trialLevel) {
		continue
	}
	work = len(t.events)
	if b.failed {
		return t.refutation(), work
	}
	for c, digits := range b.candidates {
		if work < mostEvents && digits.Single() {
			t.surviving[c] |= digits
		}
	}
	return nil, work
}

// Survives reports whether a candidate is known not to fail, as it followed from one that did not.
func (t *Trials) Survives(c grid.Candidate) bool { return t.surviving[c.Cell].Has(c.Digit) }

// refutation keeps just the events that the clash rests on.
func (t *Trials) refutation() Refutation {
	clash := Event{Cell: -1, Cause: t.board.cause, Removed: t.board.lacking}
	if emptied := slices.IndexFunc(t.events, func(e Event) bool { return e.Left == 0 }); emptied >= 0 {
		t.events = t.events[:emptied+1]
		clash = Event{Cell: -1, Cause: Cause{Kind: NoDigitLeft, Index: int(t.events[emptied].Cell)}}
	}
	t.events = append(t.events, clash)
	t.needed = append(t.needed[:0], make([]grid.Digits, len(t.surviving))...)
	// Going backwards, those that are kept gather at the end.
	first := len(t.events)
	for i, e := range slices.Backward(t.events) {
		if i > 0 && e.Cell >= 0 && e.Removed&t.needed[e.Cell] == 0 {
			continue
		}
		cells, digits := t.Grounds(&e)
		for c := range cells.All() {
			t.needed[c] |= digits
		}
		first--
		t.events[first] = e
	}
	return t.events[first:]
}

// Link notes which events of a refutation each one rests on.
func (t *Trials) Link(r Refutation) {
	for i := range r {
		cells, digits := t.Grounds(&r[i])
		for j, earlier := range r[:i] {
			if cells.Has(int(earlier.Cell)) && earlier.Removed&digits != 0 {
				r[i].From = append(r[i].From, j)
			}
		}
	}
}

// Grounds returns the cells, and the digits in them, whose absence an event may rest on.
func (t *Trials) Grounds(e *Event) (sums.Set, grid.Digits) {
	all, houses := t.start.shape.Digits(), t.start.layout.houses
	switch e.Kind {
	case ByPeer, NoDigitLeft:
		return sums.SetOf(grid.Cell(e.Index)), all
	case ByLastPlace:
		return sums.SetOf(houses[e.Index].Cells...), cmp.Or(e.Left, e.Removed)
	case ByOverlap:
		return sums.SetOf(houses[e.Index].Cells...), e.Removed
	case ByPair:
		if e.Cell == e.Other { // it has lost what has no partner
			return sums.SetOf(grid.Cell(e.Index)), all
		}
		return sums.SetOf(grid.Cell(e.Index), e.Other), all
	case ByConstraint:
		return e.constraint.cells, all
	}
	return sums.Set{}, 0
}
