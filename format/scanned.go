package format

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"strings"

	"ninefold/grid"
	"ninefold/internal/scan"
	"ninefold/solver"
)

// A Doubt says what may have been misread in a grid from a PDF or a picture.
type Doubt struct {
	Cells   []grid.Cell // in order, and at least one
	Picture image.Image // the grid, upright and with square cells, if Options.Pictures is set
}

// Unsure names the cells whose reading is in doubt, as in "r1c2, r7c7", or returns "".
func (r Record) Unsure() string {
	if r.Doubt == nil {
		return ""
	}
	names := make([]string, len(r.Doubt.Cells))
	for i, c := range r.Doubt.Cells {
		names[i] = r.Puzzle.Shape().Name(c)
	}
	return strings.Join(names, ", ")
}

// readScanned yields the grids of a PDF or a picture. buffered is the input
// with the bytes that have been looked at.
func readScanned(input, buffered io.Reader, name string, o Options, yield func(Record, error) bool) {
	fail := func(page int, err error) {
		source := Source{File: name, Page: page}
		yield(Record{Source: source}, fmt.Errorf("%s: %w", source, err))
	}
	file, err := section(input, buffered)
	if err != nil {
		fail(0, err)
		return
	}
	found := false
	options := scan.Options{
		Count: solver.Count, Box: o.Box, Alphabet: scan.Alphabet(o.Symbols), Pictures: o.Pictures, Account: o.Account,
		Variants: o.Variants || o.Clues || o.Variant != grid.VariantClassic,
	}
	told := map[scan.Alphabet]bool{}
	for g, err := range scan.Read(cmp.Or(o.Context, context.Background()), file, options) {
		if err != nil {
			fail(g.Page, ownError(err))
			return
		}
		if word := g.Alphabet.Word(); word != nil {
			if g.Note == nil && !told[g.Alphabet] {
				g.Note = fmt.Errorf("the letters %s are read as the digits from 1, in that order", string(word))
				told[g.Alphabet] = true
			}
			g.Alphabet = scan.DigitsThenLetters
		}
		if found = true; !yield(scannedRecord(g, name, o), nil) {
			return
		}
	}
	if !found {
		fail(0, fmt.Errorf("%w: it shows no whole sudoku grid with digits in it", ErrNoPuzzle))
	}
}

// section reads a file on disk in place, so that a large book is not held in memory.
func section(input, buffered io.Reader) (*io.SectionReader, error) {
	if file, ok := input.(interface {
		io.ReaderAt
		Stat() (os.FileInfo, error)
	}); ok {
		head := make([]byte, scan.HeadSize)
		n, _ := file.ReadAt(head, 0) // which a pipe refuses
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() && scan.KindOf(head[:n]) != "" {
			return io.NewSectionReader(file, 0, info.Size()), nil
		}
	}
	data, err := io.ReadAll(io.LimitReader(buffered, scan.MaxBytes+1))
	return io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))), err
}

func scannedRecord(g scan.Grid, name string, o Options) Record {
	r := Record{Name: g.Name, Label: g.Label, Source: Source{File: name, Page: g.Page, Grid: g.Number}, Err: ownError(g.Err), Note: g.Note}
	if r.Err == nil {
		r.Puzzle, r.Err = underOptions(g.Puzzle, o)
	}
	if r.Err == nil {
		r.Picture = g.Picture
	}
	if r.Symbols = Symbols(g.Alphabet); r.Err == nil && len(g.Unsure) > 0 {
		r.Doubt = &Doubt{g.Unsure, g.Picture}
	}
	return r
}

// underOptions holds a grid to the boxes that were asked for. If it shows no rules, it
// gets those that were, unless they need regions or clues.
func underOptions(puzzle grid.Grid, o Options) (grid.Grid, error) {
	shown := puzzle.Shape()
	if o.Box != nil && o.Box.Plain() != shown.Plain() && !shown.Variant().Has(grid.VariantJigsaw) {
		return grid.Grid{}, fmt.Errorf("the grid has boxes of %v, not %v", shown.Plain(), o.Box.Plain())
	}
	if shown.Variant() != grid.VariantClassic {
		return puzzle, nil
	}
	rules := grid.Rules{Variant: o.Variant}
	if puzzle.Full() { // a killer's answer is printed without its cages
		rules.Variant &^= grid.VariantKiller
	}
	shape, err := shown.With(rules)
	if err == nil && shape.Cells() != shown.Cells() {
		err = errors.New("it is a single grid")
	}
	if err != nil {
		err = fmt.Errorf("the rules are to be %v, but the grid does not show them: %w", o.Variant, err)
		return grid.Grid{}, kindedError{err, ErrVariant}
	}
	return grid.New(shape, puzzle.Digits())
}

// ownError lets errors.Is know an error of package scan as one of this package's.
func ownError(err error) error {
	switch {
	case errors.Is(err, scan.ErrLimit):
		return kindedError{err, ErrLimit}
	case errors.Is(err, scan.ErrBare):
		return kindedError{err, ErrNoPuzzle}
	case errors.Is(err, scan.ErrVariant):
		return kindedError{err, ErrVariant}
	}
	return err
}

type kindedError struct {
	error
	kind error
}

func (e kindedError) Unwrap() error { return e.kind }
