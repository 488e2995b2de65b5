// Package assemble is the reader's third stage. It joins rows into grids, and
// decides what their symbols and boxes are.
//
// Nothing here tests for one kind of file after another. From each line, every
// step that could explain the next few lines is proposed: a grid with its cells
// in order (written.go), placed by their columns (placed.go) or shown by how its
// rows differ (stencil.go), a puzzle on one line or wrapped over several
// (oneline.go), and a title or a damaged grid (leftover.go). Each step has a
// doubt (evidence.go), and the series of steps that covers every line with the
// least doubt is the reading (search.go). Where two series are equal, the grid is
// reported, and so are rows that are left over (account.go).
package assemble

import (
	"slices"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
)

// A Sink takes every line that an Assembler is given, in order, as part of a
// grid or as text.
type Sink interface {
	Grid(draft.Entry)
	Text(line int, text string)
}

const (
	// lookAhead is the most lines that wait to be assembled.
	lookAhead = 400
	// enoughProse is the number of lines of prose that no grid has within it.
	enoughProse = 3
)

// An Assembler gathers lines until it can tell what they make.
type Assembler struct {
	passage
	sink  Sink
	rows  int // among the lines
	prose int // lines of it since the last row
}

// A passage is a series of lines that may hold grids.
type passage struct {
	options draft.Options
	lines   []cells.Line
	before  cells.Line // the line before the first
}

// New returns an Assembler, which must be flushed after the last line.
func New(o draft.Options, sink Sink) *Assembler {
	return &Assembler{passage: passage{options: o}, sink: sink}
}

// Idle reports whether no row is waiting.
func (a *Assembler) Idle() bool { return a.rows == 0 }

// Add takes the next line.
func (a *Assembler) Add(l cells.Line) {
	if l.Kind == cells.Whole {
		a.Flush()
		Entries(&l, l.Grids, a.sink.Grid)
		return
	}
	a.lines = append(a.lines, l)
	switch {
	case l.Kind == cells.Row:
		a.rows, a.prose = a.rows+1, 0
	case l.Kind == cells.Prose && l.Cuts[cells.ByField] == nil:
		if a.prose++; a.prose >= enoughProse || a.Idle() {
			a.Flush()
		}
	}
	if len(a.lines) >= lookAhead {
		// What is handed on must not depend on a grid that the end cuts through.
		a.handOn(lookAhead*3/4, lookAhead/2)
	}
}

// Flush hands on all the lines that are waiting.
func (a *Assembler) Flush() {
	if len(a.lines) > 0 {
		a.handOn(len(a.lines), len(a.lines))
	}
	a.before.Kind = cells.Prose
}

// handOn explains the lines up to a goal, and hands on the steps that start before a limit.
func (a *Assembler) handOn(goal, limit int) {
	steps := []step{{to: limit}}
	if !a.Idle() {
		steps = slices.DeleteFunc(a.search(goal), func(s step) bool { return s.from >= limit })
	}
	for _, s := range a.account(steps) {
		a.emit(s)
	}
	done := steps[len(steps)-1].to
	a.before = a.lines[done-1]
	a.rows -= len(a.rowsOf(0, done))
	a.lines = slices.Delete(a.lines, 0, done)
}

func (a *Assembler) emit(s step) {
	switch {
	case s.kind == onLine:
		Entries(&a.lines[s.from], s.grids, a.sink.Grid)
	case len(s.grids) > 0:
		for _, d := range s.grids {
			a.sink.Grid(draft.Entry{Puzzle: d, Form: draft.InRows})
		}
	case s.kind != labels:
		for _, l := range a.lines[s.from:s.to] {
			if l.Kind != cells.Ruled {
				a.sink.Text(l.Number, l.Text)
			}
		}
	}
}

// rowsOf returns the lines of a range that are rows.
func (p *passage) rowsOf(from, to int) (rows []*cells.Line) {
	for i := from; i < to; i++ {
		if p.lines[i].Kind == cells.Row {
			rows = append(rows, &p.lines[i])
		}
	}
	return rows
}

// line returns a line of the passage, or one beside it.
func (p *passage) line(i int) *cells.Line {
	switch {
	case i < 0:
		return &p.before
	case i >= len(p.lines):
		return &cells.Line{}
	}
	return &p.lines[i]
}
