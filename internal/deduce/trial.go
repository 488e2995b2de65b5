package deduce

import (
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
	// From lists the earlier events that it rests on. Only a Refutation has them.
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
	needed       []bool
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
	if !b.failed {
		return nil, len(t.events)
	}
	work = len(t.events)
	return t.refutation(), work
}

// refutation keeps just the events that the clash rests on.
func (t *Trials) refutation() Refutation {
	clash := Event{Cell: -1, Cause: t.board.cause, Removed: t.board.lacking}
	if emptied := slices.IndexFunc(t.events, func(e Event) bool { return e.Left == 0 }); emptied >= 0 {
		t.events = t.events[:emptied+1]
		clash = Event{Cell: -1, Cause: Cause{Kind: NoDigitLeft, Index: int(t.events[emptied].Cell)}}
	}
	t.events = append(t.events, clash)
	t.needed = append(t.needed[:0], make([]bool, len(t.events))...)
	t.needed[0], t.needed[len(t.events)-1] = true, true
	for i := len(t.events) - 1; i > 0; i-- {
		if t.needed[i] {
			t.markGrounds(i)
		}
	}
	kept, places := 0, make([]int, len(t.events))
	for i, e := range t.events {
		if !t.needed[i] {
			continue
		}
		for j, from := range e.From {
			e.From[j] = places[from]
		}
		t.events[kept], places[i] = e, kept
		kept++
	}
	return t.events[:kept]
}

func (t *Trials) markGrounds(i int) {
	e := &t.events[i]
	cells, digits := t.Grounds(e)
	read := sums.SetOf(cells...)
	for j, earlier := range t.events[:i] {
		if read.Has(int(earlier.Cell)) && earlier.Removed&digits != 0 {
			e.From, t.needed[j] = append(e.From, j), true
		}
	}
}

// Grounds returns the cells, and the digits in them, whose absence an event may rest on.
func (t *Trials) Grounds(e *Event) ([]grid.Cell, grid.Digits) {
	all, houses := t.start.shape.Digits(), t.start.layout.houses
	switch e.Kind {
	case ByPeer, NoDigitLeft:
		return []grid.Cell{grid.Cell(e.Index)}, all
	case ByLastPlace:
		if e.Left != 0 {
			return houses[e.Index].Cells, e.Left
		}
		return houses[e.Index].Cells, e.Removed
	case ByOverlap:
		return houses[e.Index].Cells, e.Removed
	case ByPair:
		if e.Cell == e.Other { // it has lost what has no partner
			return []grid.Cell{grid.Cell(e.Index)}, all
		}
		return []grid.Cell{grid.Cell(e.Index), e.Other}, all
	case ByConstraint:
		return slices.Concat(e.constraint.cells.AppendCells(nil), slices.Concat(e.constraint.rests...)), all
	}
	return nil, 0
}
