package format

import (
	"errors"
	"io"

	"ninefold/format/text"
	"ninefold/grid"
)

// An Output is a kind of file that can be written.
type Output string

// The kinds of file that can be written.
const (
	ToLines      = Output(text.ToLines)
	ToSDM        = Output(text.ToSDM)
	ToOpenSudoku = Output(text.ToOpenSudoku)
	ToSDK        = Output(text.ToSDK)
	ToIpuz       = Output(text.ToIpuz)
	ToSVG        = Output(text.ToSVG)
	ToPNG        = Output(text.ToPNG)
	ToFPuzzles   = Output(text.ToFPuzzles) // a link to f-puzzles.com a line
)

// Outputs lists the kinds of file that can be written.
func Outputs() []Output {
	return []Output{ToLines, ToSDM, ToOpenSudoku, ToSDK, ToIpuz, ToSVG, ToPNG, ToFPuzzles}
}

// ParseOutput returns the Output of that name.
func ParseOutput(name string) (Output, error) { return choose("format", name, Outputs()) }

// HoldsMany reports whether one file takes more than one puzzle.
func (o Output) HoldsMany() bool { return text.Output(o).HoldsMany() }

// Extension is the usual ending of a file's name, with its dot.
func (o Output) Extension() string {
	if o == ToLines || o == ToFPuzzles {
		return ".txt"
	}
	return "." + string(o)
}

// Check returns an error if the format cannot hold puzzles of that shape.
func (o Output) Check(shape *grid.Shape) error { return text.Output(o).Check(shape) }

// WriteOptions adjust what a Writer writes.
type WriteOptions struct {
	Title    string  // of an OpenSudoku collection
	Symbols  Symbols // in a picture
	Solution bool    // a picture shows the solution, with the givens in bold
	// Word puts its letters for a picture's digits, so that a row of the solution spells it,
	// or the diagonal of a diagonal puzzle. The record needs its Solution.
	Word   string
	Shapes bool // a picture of a 4×4 or 6×6 puzzle has drawn shapes for digits
}

// A Writer writes records to one file as they come.
type Writer struct{ to *text.Writer }

// NewWriter returns a Writer, which must be closed. Unless the output holds
// many puzzles, it takes one record.
func NewWriter(w io.Writer, output Output, o WriteOptions) *Writer {
	picture := func(written text.Record) ([]byte, error) {
		r := Record{Puzzle: written.Puzzle, Solution: written.Solution, Name: written.Name, Label: written.Label}
		switch {
		case o.Solution && r.Solution.IsZero():
			return nil, errors.New("there is no solution to draw")
		case output == ToSVG:
			return svg(r, o)
		}
		return pngPicture(r, o)
	}
	return &Writer{text.NewWriter(w, text.Output(output), text.WriteOptions{Title: o.Title, Picture: picture})}
}

// WriteOne writes a whole file of one record.
func WriteOne(w io.Writer, output Output, r Record, o WriteOptions) error {
	writer := NewWriter(w, output, o)
	if err := writer.Write(r); err != nil {
		return err
	}
	return writer.Close()
}

// Write adds a record. Of one that the format cannot hold, nothing is written.
func (w *Writer) Write(r Record) error {
	return w.to.Write(text.Record{Puzzle: r.Puzzle, Solution: r.Solution, Name: r.Name, Label: r.Label})
}

// Close finishes the file. It does not close the underlying writer.
func (w *Writer) Close() error { return w.to.Close() }
