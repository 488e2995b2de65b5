package structured

import (
	"errors"
	"slices"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
	"ninefold/internal/lazy"
)

// TakeBlock reads a grid of several lines that are no rows of cells, if the line is its first.
func TakeBlock(first *decode.Line, lines *decode.Lines, sink Sink) bool {
	return takeDrawing(*first, lines, sink) || takeWalls(*first, lines, sink) || takeLetteredMap(*first, lines, sink) ||
		takeSparseArray(*first, lines, sink) || takeCellList(first, lines, sink)
}

// JoinKiller mends a 3x3::k: string that a forum has broken across lines.
func JoinKiller(line decode.Line, lines *decode.Lines) decode.Line {
	const colons = 3 + 81
	for strings.Contains(line.Text, ":k:") && strings.Count(line.Text, ":") < colons {
		next, ok := lines.Next()
		if !ok {
			break
		}
		if !strings.Contains(next.Text, ":") || strings.Trim(next.Text, "0123456789: \t") != "" {
			lines.TakeBack(next)
			break
		}
		line.Text = strings.TrimSpace(line.Text) + strings.TrimSpace(next.Text)
	}
	return line
}

var loneConstraint = lazy.Pattern(`^\s*\.(?:[A-Z][A-Za-z]{3,}|[A-Za-z]*~[^.\s]+)\s*$`)

// JoinConstraints makes one line of Interactive Sudoku Solver's string where each constraint
// has its own. A second list of givens starts another puzzle.
func JoinConstraints(line decode.Line, lines *decode.Lines) decode.Line {
	const mostLines = 2000
	isLone := func(l decode.Line) bool {
		return strings.HasPrefix(strings.TrimSpace(l.Text), ".") && l.Fields == nil &&
			loneConstraint().MatchString(l.Text)
	}
	if !isLone(line) {
		return line
	}
	var taken []decode.Line
	text := strings.TrimSpace(line.Text)
	for len(taken) < mostLines {
		next, ok := lines.Next()
		if !ok {
			break
		}
		if !isLone(next) || strings.Contains(next.Text, ".~") && strings.Contains(text, ".~") {
			lines.TakeBack(next)
			break
		}
		taken = append(taken, next)
		text += strings.TrimSpace(next.Text)
	}
	if !strings.Contains(text, "~") { // they are rows of letters
		lines.TakeBack(taken...)
		return line
	}
	line.Text = text
	return line
}

// JoinCode mends a link or a code that mail or an editor has broken across lines. It
// takes the lines that follow only if they make whole what was damaged.
func JoinCode(first decode.Line, found cells.Line, lines *decode.Lines, o draft.Options) cells.Line {
	const mostLines = 200 // far more than a real link fills
	if first.Fields != nil || !endsDamaged(found) {
		return found
	}
	var taken []decode.Line
	for text := found.Text; len(taken) < mostLines; {
		next, ok := lines.Next()
		if !ok {
			break
		}
		taken = append(taken, next)
		words := strings.Fields(cells.Unmarked(next.Text))
		if len(words) == 0 || next.Fields != nil || cells.IsBare(words[0]) {
			break
		}
		text = strings.TrimSpace(text) + strings.Join(words, " ")
		joined := cells.Find(decode.Line{Number: found.Number, Text: text}, o)
		if len(joined.Grids) != len(found.Grids) {
			break
		}
		if !endsDamaged(joined) {
			return joined
		}
		if len(words) > 1 {
			break
		}
	}
	lines.TakeBack(taken...)
	return found
}

// endsDamaged reports whether the last grid of a line is in a code, and cannot be read.
func endsDamaged(l cells.Line) bool {
	if len(l.Grids) == 0 {
		return false
	}
	last := l.Grids[len(l.Grids)-1]
	return last.Coded && last.Err != nil && !errors.Is(last.Err, vocab.ErrVariant)
}

// takeLetteredMap reads a jigsaw's regions in rows of letters, if the line is the first.
// The stages would take such rows for words.
func takeLetteredMap(first decode.Line, lines *decode.Lines, sink Sink) bool {
	letters := lettersOf(first)
	size := len(letters)
	if !draft.IsSize(size) {
		return false
	}
	var taken []decode.Line
	for rows := 1; len(letters) == rows*size && rows < size; rows++ {
		if line, ok := lines.Next(); ok {
			taken, letters = append(taken, line), letters+lettersOf(line)
		}
	}
	d := draft.OfChars(letters)
	regions, isMap := d.AsRegions(size)
	if !isMap || len(letters) != size*size || draft.AreBoxes(regions, draft.Shapes(size)[0]) { // or it is a key to the boxes
		lines.TakeBack(taken...)
		return false
	}
	d.Line = first.Number
	sink.Grid(draft.Entry{Puzzle: d, Form: draft.InRows})
	return true
}

// lettersOf returns the letters of a line of text that has only A to I, and signs between them.
func lettersOf(line decode.Line) string {
	const letters, between = "ABCDEFGHIabcdefghi", " \t,;|>"
	if line.Fields != nil || strings.TrimLeft(line.Text, letters+between) != "" {
		return ""
	}
	return strings.Join(strings.FieldsFunc(line.Text, func(r rune) bool { return strings.ContainsRune(between, r) }), "")
}

// takeSparseArray reads an array of JavaScript whose blanks are holes, if it starts on the
// line. Its commas alone count the cells, wherever its lines break.
func takeSparseArray(first decode.Line, lines *decode.Lines, sink Sink) bool {
	const mostLines = grid.MaxSize + 2
	_, text, isOpen := strings.Cut(first.Text, "[")
	isPlain := func(text string) bool {
		return strings.Trim(strings.ReplaceAll(text, "undefined", ""), "0123456789, \t") == ""
	}
	var taken []decode.Line
	for isOpen && first.Fields == nil && isPlain(text) && len(taken) < mostLines {
		line, ok := lines.Next()
		if !ok {
			break
		}
		taken, text = append(taken, line), text+" "+line.Text
	}
	text, rest, isClosed := strings.Cut(text, "]")
	if !isClosed || !isPlain(text) || strings.Trim(rest, " ,;)") != "" {
		lines.TakeBack(taken...)
		return false
	}
	texts := strings.Split(strings.TrimSuffix(strings.Join(strings.Fields(text), ""), ","), ",")
	if len(texts) <= 4*4 || draft.SizeOfCells(len(texts)) == 0 || !slices.Contains(texts, "") {
		lines.TakeBack(taken...)
		return false
	}
	for i := range texts {
		texts[i] = strings.TrimPrefix(texts[i], "undefined")
	}
	d := draft.OfCells(texts)
	d.Line = first.Number
	sink.Grid(draft.Entry{Puzzle: d, Form: draft.InRows})
	return true
}
