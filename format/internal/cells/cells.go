// Package cells is the reader's second stage. It looks at one line at a time,
// strips the markup or source code from it, and finds its cells: a whole grid,
// or what may be a row of one. Where a row can be cut into cells in several
// ways it keeps them all, for the next stage to choose from.
package cells

import (
	"slices"
	"strings"

	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
	"ninefold/internal/lazy"
)

// A Kind is what a line holds, as far as it shows alone.
type Kind int

// The kinds.
const (
	Prose Kind = iota
	Empty      // nothing but spaces, delimiters and upright lines; perhaps a row of blanks
	Ruled      // a ruled line, or a row whose blanks are dashes
	Row        // cells that make no puzzle alone, or may not
	Whole      // one or more whole grids
)

// A Line is a line of input with its cells found.
type Line struct {
	Number int
	Kind   Kind
	Text   string // without markup

	// Grids are what stands on the line, if it has about a grid's worth of
	// cells. On a Row they are damaged, or else part of something larger.
	Grids  []draft.Draft
	Trims  []draft.Draft // the one grid, less a sign at either end that may be punctuation
	Beside string        // the text before the grids, a line break, and the rest

	Cuts    [Ways]*Cut // nil for a way that does not suit the line
	Main    Way        // the likeliest
	Excerpt bool       // the cells were picked out of other text
}

// Cells returns the cells of the likeliest cut.
func (l *Line) Cells() []Cell {
	if cut := l.Cuts[l.Main]; cut != nil {
		return cut.Cells
	}
	return nil
}

// Find finds the cells of a line.
func Find(in decode.Line, o draft.Options) Line {
	l := Line{Number: in.Number, Text: Unmarked(in.Text)}
	if IsComment(l.Text) {
		return l
	}
	if o.Layout.AllowsLines() && l.findGrids(o) {
		return l
	}
	l.findRow(in)
	if l.Kind == Prose && in.Fields == nil {
		l.findPunctuatedRow()
	}
	if len(l.Grids) > 0 {
		l.Kind = Row
	}
	if o.Layout == draft.Lines {
		l.expectWhole()
	}
	return l
}

// expectWhole makes a damaged puzzle of a row, where the user says that there are no rows.
func (l *Line) expectWhole() {
	const fewest = 9 // or it is a number
	if len(l.Grids) == 0 && l.Kind == Row && !l.Excerpt && len(l.Cells()) >= fewest {
		l.Grids = []draft.Draft{Draft(l.Cells())}
	}
	if l.Kind, l.Cuts = Prose, [Ways]*Cut{}; len(l.Grids) > 0 {
		l.Kind = Whole
	}
}

// findGrids fills in the whole grids, and reports whether the line surely holds nothing else.
func (l *Line) findGrids(o draft.Options) bool {
	finds := slices.DeleteFunc(gridsIn(l.Text), find.isShortLink) // the last stage sees whether it is a credit
	if len(finds) == 0 {
		return false
	}
	beside := l.Text[:finds[0].start] + "\n" + l.Text[finds[len(finds)-1].end:]
	if len(finds) == 2 && finds[0].end < finds[1].start {
		beside += "\t" + l.Text[finds[0].end:finds[1].start]
	}
	sure := !slices.ContainsFunc(finds, find.isDoubtful)
	if len(finds) == 1 && finds[0].isSmall() {
		sure = isFourByFour(finds[0].Draft, o)
		isDescribed := len(wordsOf(beside)) > 0 && (finds[0].Fits() || finds[0].Marks.Census().Blanks > 0)
		if !sure && !isDescribed {
			return false
		}
	}
	if l.Grids, l.Trims, l.Beside = draftsOf(finds), finds[0].trims, beside; sure {
		l.Kind = Whole
	}
	return sure
}

// isFourByFour reports whether some sixteen cells are surely a puzzle, and not
// a row of a 16×16 grid.
func isFourByFour(d draft.Draft, o draft.Options) bool {
	if o.Layout == draft.Lines || o.Box != nil && o.Box.Size() == 4 {
		return true
	}
	return d.Fits() && !repeatsInLine(d) && d.Marks.Census().Givens() > 4 // as a row, it would repeat a digit
}

var (
	// sheetError is what a cell shows whose formula has failed.
	sheetError = lazy.Pattern(`^#(?:N/A|NAME\?|[A-Z/0]+!)`)
	// numbered matches "#12 ..." and "#12. ...", but not a puzzle that is commented out.
	numbered = lazy.Pattern(`^#\d{1,8}(?:[^\d.]|\. )`)
)

// IsComment reports whether the line is one that every format ignores.
func IsComment(line string) bool {
	line = strings.TrimSpace(line)
	if !strings.HasPrefix(line, "#") {
		return strings.HasPrefix(line, "//")
	}
	return !sheetError().MatchString(line) && !numbered().MatchString(line) &&
		!hasHashesForBlanks(line) && !startsWithGap(line)
}

// startsWithGap recognises the line of a layout whose top left corner is empty.
func startsWithGap(line string) bool {
	if !strings.HasPrefix(line, "###") {
		return false
	}
	drawing := line[:len(line)-len(strings.TrimLeft(line, "#.0123456789"))]
	return !layoutLine([]string{drawing}).Missing()
}

func hasHashesForBlanks(line string) bool {
	if oddBlankOf(line) != '#' || strings.Count(line, "#") < 2 {
		return false
	}
	cells := len(line) - strings.Count(line, " ") - strings.Count(line, "|")
	return cells == 9 || isNear(cells, 81)
}

// InField returns the grids in a field of a table or a string of JSON. Sixteen
// cells are there a puzzle, and a rounded number has been one.
func InField(text string) []draft.Draft {
	if IsBare(text) {
		return []draft.Draft{draftOfWord(text)}
	}
	text = Plain(text)
	if isRounded(strings.Trim(text, ` ="'`), smallExponent) {
		return []draft.Draft{{Err: draft.ErrRounded}}
	}
	finds := gridsIn(text)
	if slices.ContainsFunc(finds, find.isShortLink) && credit().MatchString(text) {
		finds = slices.DeleteFunc(finds, find.isShortLink)
	}
	const longestSmall = 100 // a 4×4 grid with its brackets and commas
	if len(finds) == 0 && len(text) < longestSmall {
		if cells := strings.Join(Words(text), ""); len(cells) == 4*4 && looksLikeGrid(cells) {
			return []draft.Draft{draft.OfChars(cells)}
		}
	}
	return draftsOf(finds)
}
