package cells

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"ninefold/format/internal/draft"
	"ninefold/internal/lazy"
)

const (
	// slips is how many wrong, lost or extra characters a puzzle may have and
	// still be known for one.
	slips = 3
	// gridsWorth is the number of cells from which a line is surely meant as a
	// puzzle, whatever they are. Ids and hashes of figures are shorter.
	gridsWorth = 50
)

func isNear(count, wanted int) bool { return draft.Distance(count, wanted) <= slips }

// A find is a whole grid on a line, readable or not.
type find struct {
	draft.Draft
	start, end int
	trims      []draft.Draft
}

func (f find) isSmall() bool { return !f.Coded && f.Err == nil && len(f.Marks) <= 4*4+1 }
func (f find) isLarge() bool { return f.Size() > 4 }

// isDoubtful reports whether the cells may be only part of a grid.
func (f find) isDoubtful() bool {
	return !f.Coded && f.Err == nil && len(f.Marks) != 81 && (!f.Fits() || repeatsInLine(f.Draft))
}

func draftsOf(finds []find) []draft.Draft {
	drafts := make([]draft.Draft, len(finds))
	for i, f := range finds {
		drafts[i] = f.Draft
	}
	return drafts
}

// IsBare reports whether text is 81 figures and dots, which needs no more thought.
func IsBare(text string) bool {
	if len(text) != 81 {
		return false
	}
	// Three at a time and without a branch, since this is a twentieth of solving a puzzle.
	var bare byte
	for i := 0; i < 81-2; i += 3 {
		bare += bareMarks[text[i]] + bareMarks[text[i+1]] + bareMarks[text[i+2]]
	}
	return bare == 81
}

var bareMarks = [256]byte{'.': 1, '0': 1, '1': 1, '2': 1, '3': 1, '4': 1, '5': 1, '6': 1, '7': 1, '8': 1, '9': 1}

// Bare returns the grid that such text is.
func Bare(text string) draft.Draft {
	if zerosAfterRounding(text) {
		return draft.Draft{Err: draft.ErrRounded}
	}
	return draft.Draft{Marks: draft.Marks(text)}
}

// gridsIn returns what looks like a whole grid on a line.
func gridsIn(line string) []find {
	if len(line) < len("1.2E+80") {
		return nil
	}
	if coded := codedGrids(line, 0, codes); len(coded) > 0 {
		return withWrittenNeighbours(coded, line)
	}
	finds := writtenGrids(withUsualBlanks(line))
	if slices.ContainsFunc(finds, func(f find) bool { return f.Fits() }) {
		return finds
	}
	// Source code has words and numbers of its own between the rows.
	if code := literalOf(line); code != line {
		if inCode := writtenGrids(code); len(inCode) > 0 && (len(finds) == 0 || inCode[0].Fits()) {
			for i := range inCode {
				inCode[i].start, inCode[i].end = 0, len(line)
			}
			return inCode
		}
	}
	return finds
}

// writtenGrids finds the grids that are written cell by cell.
func writtenGrids(line string) []find {
	words := wordsOf(line)
	if f, ok := spacedGrid(line, words); ok {
		return []find{f}
	}
	finds := unbrokenGrids(line, words)
	if slices.ContainsFunc(finds, find.isLarge) {
		return withSpreadNeighbours(finds, line)
	}
	if len(finds) > 1 && len(finds) == len(words) && !slices.ContainsFunc(finds, find.isDoubtful) {
		return finds // a list of 4×4 puzzles
	}
	if spread := spreadGrids(line, words); len(spread) > 0 {
		return spread
	}
	return finds
}

var errBroken = errors.New("a space or another separator breaks the puzzle in two")

// unbrokenGrids finds the grids that have no separator within them.
func unbrokenGrids(line string, words []word) []find {
	var finds []find
	for _, w := range words {
		finds = append(finds, gridsInWord(line, w)...)
	}
	if len(finds) > 1 {
		finds = withoutIDs(finds)
	}
	if len(finds) == 1 {
		return splitPair(finds[0])
	}
	if len(finds) == 2 && areHalves(finds[0], finds[1]) {
		return []find{{Draft: draft.Draft{Err: errBroken}, start: finds[0].start, end: finds[1].end}}
	}
	return finds
}

// withoutIDs drops what is far shorter than the longest grid, and numbers
// padded with zeros beside a 4×4 puzzle that has dots.
func withoutIDs(finds []find) []find {
	longest, dotted := 0, false
	for _, f := range finds {
		longest, dotted = max(longest, len(f.Marks)), dotted || f.isSmall() && f.Marks.Census().Blanks > 0
	}
	return slices.DeleteFunc(finds, func(f find) bool {
		short := len(f.Marks)*2 < longest-2
		padded := dotted && f.isSmall() && f.Marks.Census().Blanks == 0 && f.HasBlanks()
		return f.Err == nil && (short || padded)
	})
}

func areHalves(a, b find) bool {
	return !a.isSmall() && !b.isSmall() && b.start-a.end <= 2 && draft.Distance(len(a.Marks)+len(b.Marks), 81) <= 1
}

func splitPair(f find) []find {
	puzzle, solution, ok := SplitPair(f.Draft)
	if !ok {
		return []find{f}
	}
	return []find{{Draft: puzzle, start: f.start, end: f.end}, {Draft: solution, start: f.start, end: f.end}}
}

// SplitPair parts a puzzle from a solution or regions that follow it with nothing between.
func SplitPair(d draft.Draft) (puzzle, solution draft.Draft, ok bool) {
	puzzle, solution = d, d
	puzzle.Marks, solution.Marks = d.Marks[:len(d.Marks)/2], d.Marks[len(d.Marks)/2:]
	if puzzle.Size() <= 4 || solution.Size() <= 4 || !puzzle.HasBlanks() {
		return puzzle, solution, false
	}
	_, areRegions := solution.AsRegions(puzzle.Size())
	return puzzle, solution, areRegions || !solution.HasBlanks()
}

// gridsInWord reads a word as a grid, or else finds the grids that other text is glued to.
func gridsInWord(line string, w word) []find {
	if isRounded(w.text, largeExponent) {
		return []find{{Draft: draft.Draft{Err: draft.ErrRounded}, start: w.start, end: w.end()}}
	}
	if len(w.text) < 4*4-1 {
		return nil
	}
	var whole []find
	if looksLikeGrid(w.text) {
		f := find{Draft: draftOfWord(w.text), start: w.start, end: w.end()}
		rightLength := draft.SizeOfCells(utf8.RuneCountInString(w.text)) > 0
		if whole = []find{f}; IsBare(w.text) || f.Fits() || rightLength && tallyOf(w.text).letters() <= slips {
			return whole
		}
	}
	// A slip splits a damaged grid, and a piece of it is no better account.
	glued := gluedGrids(line, w)
	if len(glued) == 0 || len(whole) > 0 && !glued[0].Fits() && len(glued[0].trims) == 0 {
		return whole
	}
	return glued
}

// placedDigit is how HoDoKu writes a digit that the player has placed.
var placedDigit = lazy.Pattern(`\+[1-9]`)

func draftOfWord(text string) draft.Draft {
	if IsRounded(text) {
		return draft.Draft{Err: draft.ErrRounded}
	}
	if len(text) == 81 {
		return draft.OfChars(text)
	}
	if whole, ok := strings.CutSuffix(text, ".0"); ok && draft.AllFigures(whole) && draft.SizeOfCells(len(whole)) > 0 {
		text = whole
	}
	if len(text)-strings.Count(text, "+") == 81 && strings.ContainsAny(text, ".0") {
		text = placedDigit().ReplaceAllString(text, ".")
	}
	return draft.OfChars(text)
}

var uuid = lazy.Pattern(`^\w{8}-\w{4}-\w{4}-\w{4}-\w{12}$`)

// looksLikeGrid tells a puzzle, even a damaged one, from the hashes, ids, file
// names and ruled lines that stand around puzzles.
func looksLikeGrid(text string) bool {
	if len(text) < 4*4-1 || IsBare(text) {
		return len(text) >= 4*4-1
	}
	t, length := tallyOf(text), utf8.RuneCountInString(text)
	size := draft.NearestSize(length)
	exact, near := size*size == length, isNear(length, size*size)
	switch {
	case t.symbols() == 0:
		return exact && strings.Trim(text, ".0") == ""
	case length <= 26: // no longer than a row
		return length <= 4*4+1 && t.fitsFour() && (t.figures+t.signs > 0 || exact)
	case t.others > slips, length == 36 && uuid().MatchString(text):
		return false
	case t.letters() <= slips && t.signs == 0:
		_, areRegions := draft.OfChars(text).AsRegions(size)
		return exact || length >= gridsWorth || near && areRegions && t.letters() == 0
	case t.letters() <= slips:
		return near || t.symbols() > slips
	case t.figures == 0:
		return near && (t.highestLetter <= size || t.signs*3 > length && !t.mixedCase())
	case t.lateLetters > slips && !exact:
		return false
	}
	// Unlike a hash, a puzzle in figures and letters is a fifth blanks, or is longer than one.
	const longestHash = 90
	if length > longestHash && (t.zeros*5 >= length || near && t.highestLetter+8 <= size) {
		return true
	}
	return length >= gridsWorth && t.signs*5 >= length
}
