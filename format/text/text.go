// Package text reads and writes the forms of puzzle file that are text, and reads .ods
// workbooks. It is package format without what is large: the readers of PDFs,
// pictures and .xlsx, and the fonts. Use it where size matters, as in WebAssembly.
//
// Package format describes how a file is read, and what each field and option means.
package text

import (
	"io"

	"ninefold/format/internal/decode"
	"ninefold/grid"
)

// Options settle what a file leaves ambiguous. The zero value detects all.
type Options struct {
	From     string // a format.Kind
	Symbols  string // a format.Symbols
	Box      *grid.Shape
	Encoding string
	Variants bool
	Clues    bool
	Variant  grid.Variant
	Classic  bool

	// Package format sets the rest. Without them, such files are refused by name.
	IsScan   func(head []byte) bool   // recognises a PDF or a picture
	ReadScan func(buffered io.Reader) // takes one over, from its first byte
	OpenXLSX func(packed []byte) (decode.Book, error)
}

// A Record is one puzzle of a file, with what the file says about it.
type Record struct {
	Puzzle, Solution grid.Grid
	Name, Label      string
	File             string
	Line             int
	Symbols          string

	Err, SolutionErr, Note error
}
