package text

import (
	"bufio"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"ninefold/format/internal/assemble"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/escape"
	"ninefold/format/internal/fpuzzles"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
	"ninefold/internal/rule"
)

// An Output is a kind of file that can be written.
type Output string

// The kinds of file that can be written.
const (
	ToLines      Output = "lines"
	ToSDM        Output = "sdm"
	ToOpenSudoku Output = "opensudoku"
	ToSDK        Output = "sdk"
	ToIpuz       Output = "ipuz"
	ToSVG        Output = "svg"
	ToPNG        Output = "png"
	ToFPuzzles   Output = "fpuzzles" // a link to f-puzzles.com a line
)

// HoldsMany reports whether one file takes more than one puzzle.
func (o Output) HoldsMany() bool {
	return o == ToLines || o == ToSDM || o == ToOpenSudoku || o == ToFPuzzles
}

// carried has the families of rules that each kind of file can say. Any other is refused.
var carried = map[Output]rule.Set{
	ToLines: rule.Everything(),
	ToSVG:   rule.Everything(),
	ToPNG:   rule.Everything(),
	ToIpuz:  rule.Set(grid.VariantDiagonal | grid.VariantJigsaw | grid.VariantKiller | grid.VariantWindoku),
	// Its own check then goes clue by clue.
	ToFPuzzles: rule.Everything() &^ rule.Everything().Layouts(),
}

// Check returns an error if the format cannot hold puzzles of that shape.
func (o Output) Check(shape *grid.Shape) error {
	const largestOnline = 16
	size, variant := shape.Size(), shape.Variant()
	switch {
	case rule.Set(variant)&^carried[o] != 0:
		return fmt.Errorf("%s has no way to say the rules of a %s puzzle: use lines, csv or jsonl", o, variant)
	case (o == ToSDM || o == ToOpenSudoku || o == ToSDK) && size != 9:
		return fmt.Errorf("%s holds only 9×9 puzzles, not %d×%d: use lines or ipuz", o, size, size)
	case o != ToFPuzzles:
		return nil
	case size > largestOnline:
		return fmt.Errorf("%s holds puzzles up to 16×16, not %d×%d: use lines or ipuz", o, size, size)
	}
	if err := fpuzzles.Check(shape); err != nil {
		return fmt.Errorf("%s %w: use lines, csv or jsonl", o, err)
	}
	return nil
}

// WriteOptions adjust what a Writer writes.
type WriteOptions struct {
	Title string // of an OpenSudoku collection
	// Picture draws a record for ToSVG or ToPNG, which are refused without it. Package format supplies it.
	Picture func(Record) ([]byte, error)
}

// A Writer writes records to one file as they come.
type Writer struct {
	to      *bufio.Writer
	output  Output
	options WriteOptions
	count   int
}

// NewWriter returns a Writer, which must be closed. Unless the output holds
// many puzzles, it takes one record.
func NewWriter(w io.Writer, output Output, o WriteOptions) *Writer {
	return &Writer{to: bufio.NewWriter(w), output: output, options: o}
}

// Write adds a record. Of one that the format cannot hold, nothing is written.
func (w *Writer) Write(r Record) error {
	if err := w.check(r); err != nil {
		return err
	}
	var text []byte
	var err error
	switch w.output {
	case ToLines:
		text = appendLine(w.to.AvailableBuffer(), r.Puzzle)
	case ToSDM:
		text = []byte(withZeros(r.Puzzle) + "\n")
	case ToOpenSudoku:
		text = []byte(w.openSudokuHead() + "  <game data=\"" + withZeros(r.Puzzle) + `"` +
			escape.Attribute("name", r.Name) + escape.Attribute("label", r.Label) + "/>\n")
	case ToSDK:
		text = sdk(r)
	case ToIpuz:
		text = ipuz(r)
	case ToFPuzzles:
		text = []byte(fpuzzles.Link(r.Puzzle, r.Solution, r.Name) + "\n")
	case ToSVG, ToPNG:
		text, err = w.options.Picture(r)
	default:
		err = fmt.Errorf("unknown format %q", w.output)
	}
	if err != nil {
		return err
	}
	w.count++
	_, err = w.to.Write(text)
	return err
}

func (w *Writer) check(r Record) error {
	switch {
	case r.Puzzle.IsZero():
		return errors.New("there is no puzzle to write")
	case !r.Solution.IsZero() && r.Solution.Shape() != r.Puzzle.Shape():
		return errors.New("the solution has another shape than the puzzle")
	case w.count > 0 && !w.output.HoldsMany():
		return fmt.Errorf("%s holds one puzzle a file", w.output)
	case w.options.Picture == nil && (w.output == ToSVG || w.output == ToPNG):
		return fmt.Errorf("%s is a picture, and only text is written here", w.output)
	}
	return w.output.Check(r.Puzzle.Shape())
}

// Close finishes the file. It does not close the underlying writer.
func (w *Writer) Close() error {
	if w.output == ToOpenSudoku {
		if _, err := w.to.WriteString(w.openSudokuHead() + "</opensudoku>\n"); err != nil {
			return err
		}
	}
	return w.to.Flush()
}

// appendLine adds a variant's rules, and names the boxes only where a reader would guess others.
func appendLine(dst []byte, g grid.Grid) []byte {
	dst = g.Append(dst)
	if shape := g.Shape(); shape.Variant() != grid.VariantClassic {
		if shape.BoxRows() > shape.BoxColumns() {
			dst = append(dst, " box="+shape.String()...)
		}
		hasGaps := shape.Cells() < shape.Height()*shape.Width() // which say what layout it is
		if !hasGaps || len(shape.Clues()) > 0 {
			dst = append(dst, " rules="+shape.Rules().String()...)
		}
	} else if shape.BoxRows() != shape.BoxColumns() {
		guess := assemble.Settle(&draft.Entry{Puzzle: draft.OfChars(g.String())}, draft.Options{}, assemble.Habit{})
		if guess.Puzzle != g {
			dst = append(dst, " box="+shape.String()...)
		}
	}
	return append(dst, '\n')
}

func withZeros(g grid.Grid) string { return strings.ReplaceAll(g.String(), ".", "0") }

func (w *Writer) openSudokuHead() string {
	if w.count > 0 {
		return ""
	}
	root := "<opensudoku>"
	if vocab.Mentioned(w.options.Title).Plain {
		root = `<opensudoku variant="classic">` // or the name would hint at a variant
	}
	return xml.Header + root + "\n  <name>" + escape.XML(cmp.Or(w.options.Title, "Ninefold")) + "</name>\n"
}

// sdk writes the name and the label as SudoCue's headers. HoDoKu takes every
// figure and dot in a file for a cell, except on one last line after nine rows,
// so that is where a header with any of those goes.
func sdk(r Record) []byte {
	var above, below []string
	if vocab.Mentioned(escape.OneLine(r.Name)).Variant != "" {
		above = append(above, "#CType: classic")
	}
	for _, header := range []string{sdkHeader("#D", escape.OneLine(r.Name)), sdkHeader("#L", escape.OneLine(r.Label))} {
		if strings.ContainsFunc(header, func(r rune) bool { return r == '.' || unicode.IsDigit(r) }) {
			below = append(below, header)
		} else if header != "" {
			above = append(above, header)
		}
	}
	lines := above
	for row := range slices.Chunk([]byte(r.Puzzle.String()), 9) {
		lines = append(lines, string(row))
	}
	if len(below) > 0 {
		lines = append(lines, strings.Join(below, "\t"))
	}
	return []byte(strings.Join(lines, "\n") + "\n")
}

func sdkHeader(key, value string) string {
	if value == "" {
		return ""
	}
	if word, _, _ := strings.Cut(value, ":"); value[0] >= 'a' && value[0] <= 'z' || vocab.RoleOf(key+word) != vocab.Unknown {
		key += " " // or the key and the value would read as one word
	}
	return key + value
}
