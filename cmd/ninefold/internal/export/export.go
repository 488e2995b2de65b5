// Package export writes stored puzzles for other programs.
package export

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"path/filepath"
	"strings"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
	"ninefold/internal/figure"
	"ninefold/store"
)

// A Target is a kind of file: one of package format's, rows of results, artwork or a site.
type Target struct {
	output  format.Output
	Rows    Rows  // if set, the caller writes the file, as "list" would
	Drawn   Drawn // likewise
	Options format.WriteOptions
}

// Rows names a form of results.
type Rows string

// Drawn names a kind of file that shows puzzles as a book or the web page does.
type Drawn string

// The drawn kinds.
const (
	Artwork Drawn = "pdf"
	Site    Drawn = "html"
)

// Names lists the names that ParseTarget takes.
const Names = "lines, csv, spreadsheet, jsonl, sdm, opensudoku, sdk, ipuz, fpuzzles, svg, png, pdf or html"

// instead says what serves for a format that people expect.
var instead = map[string]string{
	"xlsx": "--format spreadsheet -o NAME.csv opens in Excel with every digit kept",
	"json": "--format jsonl writes a JSON object a line",
}

// ParseTarget reads a format's name. Without one it goes by the path's
// extension, and without that it gives lines.
func ParseTarget(name, path string) (Target, error) {
	guessed := name == ""
	if guessed {
		name = strings.TrimPrefix(filepath.Ext(path), ".")
	}
	switch name = strings.ToLower(name); name {
	case "", "txt":
		return Target{output: format.ToLines}, nil
	case "csv", "spreadsheet", "jsonl", "text":
		return Target{Rows: Rows(name)}, nil
	case "pdf":
		return Target{Drawn: Artwork}, nil
	case "html", "htm":
		return Target{Drawn: Site}, nil
	}
	output, err := format.ParseOutput(name)
	switch {
	case err == nil:
		return Target{output: output}, nil
	case instead[name] != "":
		return Target{}, fmt.Errorf("export does not write %s: %s", name, instead[name])
	case guessed:
		return Target{}, fmt.Errorf("the name %s does not show a format: give --format %s", path, Names)
	default:
		return Target{}, fmt.Errorf("there is no format %q: use %s", name, Names)
	}
}

// Puzzles is a stream of stored puzzles.
type Puzzles = iter.Seq2[store.Puzzle, error]

// HoldsMany reports whether one file takes more than one puzzle.
func (t Target) HoldsMany() bool { return t.Rows != "" || t.Drawn == Site || t.output.HoldsMany() }

// IsPicture reports whether the file is an image.
func (t Target) IsPicture() bool { return t.output == format.ToSVG || t.output == format.ToPNG }

// SetSymbols has a picture drawn with letters or shapes, named as in a book file.
func (t *Target) SetSymbols(name, word string) error {
	var symbols book.Symbols
	if err := symbols.UnmarshalText([]byte(name)); err != nil {
		return err
	}
	switch {
	case (symbols != "" || word != "") && !t.IsPicture():
		return errors.New("--symbols and --word are for svg and png")
	case word != "" && symbols != "" && symbols != book.Letters:
		return fmt.Errorf("--word needs letters, not %s", symbols)
	case symbols == book.Letters:
		t.Options.Symbols = format.Letters
	}
	t.Options.Word, t.Options.Shapes = word, symbols == book.Shapes
	_, err := figure.ParseWord(word)
	return err
}

// Check reports the first puzzle that the target cannot hold. It comes before Write and
// WriteOne, so that a refusal leaves no part of an export behind.
func (t Target) Check(puzzles Puzzles) error {
	if t.Rows != "" || t.output == format.ToLines {
		return nil // these hold every puzzle
	}
	return Each(puzzles, t.check)
}

func (t Target) check(r *job.Result) error {
	shape := r.Puzzle.Shape()
	if t.Drawn != "" {
		return figure.Check(shape)
	}
	if t.Options.Symbols == format.Letters { // package format would draw them for a killer
		if err := figure.CheckSymbols(shape.Variant(), shape.Size(), false); err != nil {
			return err
		}
	}
	if t.IsPicture() { // both kinds refuse the same puzzles, and an SVG is quick to draw
		return format.WriteOne(io.Discard, format.ToSVG, recordOf(r), t.Options)
	}
	return t.output.Check(shape)
}

// Write writes the puzzles as one file of package format's.
func (t Target) Write(w io.Writer, puzzles Puzzles) error {
	file := format.NewWriter(w, t.output, t.Options)
	if err := Each(puzzles, func(r *job.Result) error { return file.Write(recordOf(r)) }); err != nil {
		return err
	}
	return file.Close()
}

// Each hands on the puzzles as results, and names the one at which an error arises.
func Each(puzzles Puzzles, use func(*job.Result) error) error {
	for p, err := range puzzles {
		if err != nil {
			return err
		}
		if err := use(job.ResultOf(p)); err != nil {
			return fmt.Errorf("puzzle %d: %w", p.ID, err)
		}
	}
	return nil
}

// recordOf labels a puzzle with its grade, unless its source gave it a label.
func recordOf(r *job.Result) format.Record {
	record := r.Record
	if record.Label == "" {
		record.Label = r.Rating.Grade.String()
	}
	return record
}

// Extension is how the name of a file of this kind ends.
func (t Target) Extension() string {
	if t.Drawn != "" {
		return "." + string(t.Drawn)
	}
	return t.output.Extension()
}

// NamesOneFile reports whether the path ends as a file of this kind does.
func (t Target) NamesOneFile(path string) bool {
	return strings.EqualFold(filepath.Ext(path), t.Extension())
}

// WriteOne writes a puzzle as a file of package format's.
func (t Target) WriteOne(w io.Writer, p store.Puzzle) error {
	if err := format.WriteOne(w, t.output, recordOf(job.ResultOf(p)), t.Options); err != nil {
		return fmt.Errorf("puzzle %d: %w", p.ID, err)
	}
	return nil
}
