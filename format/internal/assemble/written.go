package assemble

import (
	"slices"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
)

// writtenGrids proposes the grids in which every blank is written, so that a
// row's cells follow each other.
func (p *passage) writtenGrids(i int) (steps []step) {
	for way, cut := range p.lines[i].Cuts {
		if cut == nil || cells.Way(way) == cells.ByWord && p.wordsAreChars(i) {
			continue
		}
		for _, size := range draft.Sizes {
			if size > len(cut.Cells) {
				break
			}
			for _, w := range p.writtenWindows(i, size, cells.Way(way)) {
				if rows, ok := evenRows(p.givensOf(w.rows())); ok {
					if s, ok := p.step(w, written, rows, 0); ok {
						steps = append(steps, s)
					}
				}
			}
		}
	}
	return steps
}

// wordsAreChars reports whether, for a grid's height, cutting by word gives
// just what cutting by character does.
func (p *passage) wordsAreChars(i int) bool {
	const tallest = 2 * 25 // with a ruled line under each row
	return !slices.ContainsFunc(p.lines[i:min(i+tallest, len(p.lines))], func(l cells.Line) bool {
		return l.Kind == cells.Row && l.Cuts[cells.ByWord] != l.Cuts[cells.ByChar]
	})
}

// writtenWindows takes a line of dashes for a ruled line and, if the other rows
// have such blanks, also for a row.
func (p *passage) writtenWindows(i, size int, way cells.Way) (windows []window) {
	isRow := func(l *cells.Line) bool { return len(l.Cuts[way].Cells) >= size }
	isDashes := func(l *cells.Line) bool { return p.isRowOfDashes(l, i, size, way) }
	ruled, ok := p.window(i, size, way, func(l *cells.Line, _, _ int) bool { return l.Kind != cells.Row }, isRow)
	if ok && !p.dropsRow(ruled, isDashes) {
		windows = append(windows, ruled)
	}
	dashed, ok := p.window(i, size, way, func(l *cells.Line, _, _ int) bool { return l.Kind != cells.Row && !isDashes(l) }, isRow)
	if ok && slices.ContainsFunc(dashed.lines, isDashes) {
		windows = append(windows, dashed)
	}
	return windows
}

// isRowOfDashes reports whether a ruled line is as long as a row, and repeats a
// blank of the grid that starts at a line.
func (p *passage) isRowOfDashes(l *cells.Line, start, size int, way cells.Way) bool {
	cut := l.Cuts[way]
	if l.Kind != cells.Ruled || cut == nil || len(cut.Cells) == 0 || len(cut.Cells)%size != 0 {
		return false
	}
	dash := slices.Compact(cells.Texts(cut.Cells))
	return len(dash) == 1 && slices.ContainsFunc(p.rowsOf(start, min(start+size+1, len(p.lines))), func(row *cells.Line) bool {
		return row.Cuts[way] != nil && slices.Contains(cells.Texts(row.Cuts[way].Cells), dash[0])
	})
}

// evenRows strips rows of notes and labels, and reports whether that leaves
// the cells of one or more grids.
func evenRows(rows [][]cells.Cell) ([][]cells.Cell, bool) {
	size := len(rows)
	for i, row := range rows {
		rows[i] = withoutNotes(row, size)
	}
	const mostLabels = 2 // a puzzle's number and a row's
	for range mostLabels {
		if len(rows[0])%size != 0 {
			rows, _ = withoutLabels(rows, left)
		}
	}
	if len(rows[0])%size != 0 {
		rows, _ = withoutLabels(rows, right)
	}
	width := len(rows[0])
	even := !slices.ContainsFunc(rows, func(row []cells.Cell) bool { return len(row) != width })
	return rows, even && width > 0 && width%size == 0
}

// withoutNotes drops the words before a row's cells, and all from a word after them.
func withoutNotes(row []cells.Cell, size int) []cells.Cell {
	isWord := func(c cells.Cell) bool {
		touchesFrame := draft.IsCell(strings.Trim(c.Text, "+"))
		return c.Mark == draft.NoCell && strings.Trim(c.Text, ".0123456789") != "" && !touchesFrame
	}
	for len(row) > size && isWord(row[0]) {
		row = row[1:]
	}
	if note := slices.IndexFunc(row[size:], isWord); note >= 0 {
		return row[:size+note]
	}
	return row
}

type side bool

const left, right side = true, false

// withoutLabels drops the first or last cell of every row, if they count the
// rows or all give one number.
func withoutLabels(rows [][]cells.Cell, s side) ([][]cells.Cell, bool) {
	rest, texts := make([][]cells.Cell, len(rows)), make([]string, len(rows))
	for i, row := range rows {
		if len(row) == 0 {
			return rows, false
		}
		if s == right {
			rest[i], texts[i] = row[:len(row)-1], row[len(row)-1].Text
			continue
		}
		length := 1
		if i > 0 && len(row) > 1 && len(row[0].Text) == 1 && row[1].Column == row[0].Column+1 && !cells.CountsOn([]string{texts[i-1], row[0].Text}) {
			length = 2 // 10 and up, cut by character
		}
		rest[i], texts[i] = row[length:], strings.Join(cells.Texts(row[:length]), "")
	}
	same := s == left && len(slices.Compact(slices.Clone(texts))) == 1 && draft.AllFigures(texts[0]) && texts[0] != "0"
	if same || cells.CountsOn(texts) {
		return rest, true
	}
	return rows, false
}
