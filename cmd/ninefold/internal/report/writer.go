package report

import (
	"bufio"
	"errors"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/format"
	"ninefold/grid"
)

// A View is how a command shows its results in each format.
type View struct {
	Columns Columns
	// Last, if set, comes after the columns that every view gets, which so keep their places.
	Last Columns
	// Bare picks the grid for the format lines; by default, the puzzle.
	Bare func(*job.Result) grid.Grid
	// Card shows one result to people, and Table, if set, shows several.
	Card  func(*bufio.Writer, *job.Result)
	Table Table
}

// A Table shows many results to people, a row each.
type Table interface {
	row(*bufio.Writer, *job.Result)
	end(*bufio.Writer)
}

// A Writer writes results as they come.
type Writer struct {
	out    *bufio.Writer
	format Format
	view   View
	rows   *record.Rows
	count  int
	first  *job.Result // held until it is known whether it is the only one
}

// NewWriter returns a Writer, which must be closed.
func NewWriter(out *bufio.Writer, f Format, view View) *Writer {
	w := &Writer{out: out, format: f, view: view}
	if f.hasRows() {
		w.view.Columns = view.Columns.With(ruleFields)
		if view.Columns.has("grade") {
			w.view.Columns = w.view.Columns.With(keyStepField)
		}
		w.view.Columns = w.view.Columns.With(unsureField).With(clueFields)
		if view.Last != nil {
			w.view.Columns = w.view.Columns.With(view.Last)
		}
		w.rows = newRows(out, f, w.view.Columns(&job.Result{}))
	}
	return w
}

// Write adds a result.
func (w *Writer) Write(r *job.Result) error {
	w.count++
	switch {
	case w.rows != nil:
		return w.rows.Write(w.view.Columns(r))
	case w.format == Lines:
		bare := r.Puzzle
		if w.view.Bare != nil {
			bare = w.view.Bare(r)
		}
		if isTurned(bare) || isVariant(bare) && w.view.Bare == nil { // and so may need a note of its boxes or rules
			return format.WriteOne(w.out, format.ToLines, format.Record{Puzzle: bare}, format.WriteOptions{})
		}
		_, err := w.out.Write(append(bare.Append(w.out.AvailableBuffer()), '\n'))
		return err
	case w.view.Table == nil:
		if w.count > 1 {
			say(w.out, "")
		}
		w.view.Card(w.out, r)
	case w.count == 1 && w.view.Card != nil:
		w.first = r
	default:
		if w.first != nil {
			w.view.Table.row(w.out, w.first)
			w.first = nil
		}
		w.view.Table.row(w.out, r)
	}
	_, err := w.out.Write(nil) // a bufio.Writer keeps its first failure
	return err
}

// Close writes what was held back, and flushes.
func (w *Writer) Close() error {
	switch {
	case w.rows != nil:
		return errors.Join(w.rows.Flush(), w.out.Flush())
	case w.first != nil:
		w.view.Card(w.out, w.first)
	case w.format == Text && w.view.Table != nil && w.count > 0:
		w.view.Table.end(w.out)
	}
	return w.out.Flush()
}

// isTurned reports whether a grid's boxes are taller than wide, unlike the default.
func isTurned(g grid.Grid) bool { return !g.IsZero() && g.Shape().BoxRows() > g.Shape().BoxColumns() }

func isVariant(g grid.Grid) bool { return !g.IsZero() && g.Shape().Variant() != grid.VariantClassic }
