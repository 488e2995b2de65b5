// Package draft holds what the reader's stages hand to each other: cells as a
// file writes them, and what the file says about them.
package draft

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"unicode/utf8"

	"ninefold/grid"
)

// A Draft is a grid whose cells have been found but not yet understood.
type Draft struct {
	Marks Marks
	Shape *grid.Shape // if the file states or draws it
	Rules *Rules      // likewise
	Coded bool        // it stood in a code or a link, and so can be nothing but a puzzle
	Line  int
	Err   error // why the cells make no grid

	// Unread names what stands with the grid and may be a rule, such as "a text of rules".
	// It is the cause if the puzzle is improper.
	Unread string
	Sketch Sketch
}

// An Entry is what a file says about one puzzle.
type Entry struct {
	Puzzle, Solution Draft
	Name, Label      string
	Form             Form
	Beside           string  // the other text on the puzzle's line
	Symbols          Symbols // if the file declares them, and Marks are then numbers
	Group            string  // the name of the folder that it lies in
	Suggested        *Rules  // by a text of rules; they hold only if the puzzle needs them
	Classic          bool    // the file states the rules, so that a name declares none
	StatesVariant    bool    // it does so in full, so that the user's option adds none
	IsSolution       bool    // the file calls it the solution of the puzzle before
	OnlyCages        bool    // its givens or its solution may stand before or after it
}

// A Form is how a puzzle stands in its file, which decides how much the text
// around it has to say.
type Form int

// The forms.
const (
	Listed    Form = iota // an item of a list, which may be the solution of the one before
	OnLine                // all on a line of text
	InRows                // on several lines
	Described             // a record with fields of its own, such as a row of a table
)

// Unreadable returns the entry for a stretch of input that makes no puzzle.
func Unreadable(line int, cause error) Entry {
	return Entry{Puzzle: Draft{Line: line, Err: cause}, Form: Described}
}

// With adds to a grid what the rest of its record says: its boxes, its rules, and their faults.
func (d Draft) With(stated Draft, line int) Draft {
	return Draft{
		Marks: d.Marks, Shape: cmp.Or(stated.Shape, d.Shape), Rules: stated.Rules.And(d.Rules),
		Line: line, Err: cmp.Or(stated.Err, d.Err), Unread: cmp.Or(stated.Unread, d.Unread), Sketch: d.Sketch,
	}
}

// Missing reports whether there is no grid here, not even a damaged one.
func (d Draft) Missing() bool { return d.Marks == "" && d.Err == nil }

// Size returns the side of the grid, or 0 if the cells make none.
func (d Draft) Size() int {
	if d.IsLaidOut() {
		return grid.Classic().Size()
	}
	return SizeOfCells(len(d.Marks))
}

// HasBlanks tells a puzzle from a full grid.
func (d Draft) HasBlanks() bool { return d.Marks.Census().HasBlanks(NearestSize(len(d.Marks))) }

// Fits reports whether the cells make a grid that has all their symbols.
func (d Draft) Fits() bool {
	size := d.Size()
	return size > 0 && d.Marks.Census().Needs() <= size
}

// OfChars reads one cell a character.
func OfChars(text string) Draft {
	same := 0
	for same < len(text) && text[same] != 0 && byte(markOfChar[text[same]]) == text[same] {
		same++
	}
	if same == len(text) {
		return Draft{Marks: Marks(text)}
	}
	marks := []byte(text)
	for i, b := range marks {
		if markOfChar[b] == NoCell {
			r, _ := utf8.DecodeRuneInString(text[i:])
			return Draft{Err: fmt.Errorf("cell %d holds %q, which is neither a digit nor a blank", i+1, r)}
		}
		marks[i] = byte(markOfChar[b])
	}
	return Draft{Marks: Marks(marks)}
}

// OfCells reads one cell a string.
func OfCells(cells []string) Draft {
	marks := make([]byte, len(cells))
	for i, cell := range cells {
		m := MarkOf(cell)
		if m == NoCell {
			return Draft{Err: NotACell(i, len(cells), cell)}
		}
		marks[i] = byte(m)
	}
	return Draft{Marks: Marks(marks)}
}

// OfRows reads rows of cells that ought to make one grid.
func OfRows(rows [][]string) Draft {
	widths := make([]int, len(rows))
	for i, row := range rows {
		widths[i] = len(row)
	}
	if slices.Equal(widths, slices.Repeat([]int{21}, 21)) {
		return OfSamurai(slices.Concat(rows...))
	}
	if _, err := CheckRows(widths, ""); err != nil {
		if d, found := OfGaps(slices.Concat(rows...)); found {
			return d
		}
		return Draft{Err: err}
	}
	return OfCells(slices.Concat(rows...))
}

// CheckRows says why rows of these widths make no grid, and which row is to
// blame. The place, such as " on lines 1 to 8", goes into the message.
func CheckRows(widths []int, place string) (row int, err error) {
	size := Commonest(widths, func(width int) int { return width })
	if len(widths) == 1 {
		return 0, fmt.Errorf("%d cells, but 9×9 takes 81, or 9 rows of 9", size)
	}
	if !IsSize(size) && IsSize(len(widths)) {
		size = len(widths)
	}
	if i := slices.IndexFunc(widths, func(width int) bool { return width != size }); i >= 0 {
		return i, fmt.Errorf("row %d of the grid has %d cells, not %d", i+1, widths[i], size)
	}
	cause := "a row is missing or extra"
	if !IsSize(size) {
		cause = "the sizes are 4, 6, 8, 9, 10, 12, 16 and 25"
	} else if len(widths) == size {
		return 0, nil
	}
	return 0, fmt.Errorf("%d rows of %d cells%s make no grid: %s", len(widths), size, place, cause)
}

// NotACell is the error for text that stands in one of so many cells.
func NotACell(cell, cells int, text string) error {
	place := fmt.Sprintf("cell %d", cell+1)
	if size := SizeOfCells(cells); size > 0 {
		place = fmt.Sprintf("r%dc%d", cell/size+1, cell%size+1)
	}
	return fmt.Errorf("%s holds %s, which is neither a digit nor a blank", place, Quote(text))
}

// WrongCount is the error for too many or too few cells.
func WrongCount(marks Marks, size int) error {
	hint := ""
	if len(marks) < size*size && AllFigures(string(marks)) && marks.Census().Zeros > 0 && marks[0] != '0' {
		hint = "; if a spreadsheet dropped leading zeros, " + spreadsheetAdvice
	}
	return fmt.Errorf("%d cells, but %d×%d takes %d%s", len(marks), size, size, size*size, hint)
}

const spreadsheetAdvice = "format the column as text before pasting or importing, or write blanks as dots"

// Causes that several stages find.
var (
	ErrRounded       = errors.New("a spreadsheet has turned the digits into a rounded number, and the rest are lost: " + spreadsheetAdvice)
	ErrWasUnreadable = errors.New("the puzzle was already unreadable when this file was written")
)

// An Ambiguity says that the evidence leaves two readings, and which option
// chooses between them.
type Ambiguity struct {
	Doubt   string
	Option  string
	Choices []string
}

func (a *Ambiguity) Error() string { return a.Doubt }

// A LineError ends a file at a known line.
type LineError struct {
	Line int
	Err  error
}

func (e LineError) Error() string { return e.Err.Error() }
func (e LineError) Unwrap() error { return e.Err }

// Quote makes a user's text fit for a message.
func Quote(text string) string {
	const longest = 30
	if utf8.RuneCountInString(text) > longest {
		return fmt.Sprintf("%.*q…", longest, text)
	}
	return strconv.Quote(text)
}

// Options are what the user has settled.
type Options struct {
	Layout   Layout
	Symbols  Symbols
	Box      *grid.Shape
	Variants bool         // they may be read
	Clues    bool         // and so may clues, and layouts other than the samurai
	Variant  grid.Variant // of puzzles that state none
	Classic  bool         // they are classics, whatever their names and titles say
}

// A Layout is how text is known to hold its puzzles.
type Layout int

// The layouts.
const (
	AnyLayout   Layout = iota
	Lines              // one puzzle a line
	Rows               // one row a line
	PencilMarks        // one row a line, with candidates
)

// AllowsLines reports whether a line may hold a whole puzzle.
func (l Layout) AllowsLines() bool { return l == AnyLayout || l == Lines }
