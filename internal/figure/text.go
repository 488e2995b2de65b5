package figure

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
)

// Text renders the heavy lines in ASCII, around a text for each cell. A column
// is as wide as its longest text, and shorter ones stand at its left. Each line
// ends in a newline. A * follows the text of a tinted cell, and a slash that of
// a cell on a slanting line. Cages and clues have no room in it.
func (f *Figure) Text(cells []string) string {
	t := table{Figure: f, widths: make([]int, f.Side), texts: make([]string, f.Side*f.Side)}
	for c, p := range f.Places {
		text := cells[c] + f.mark(p)
		t.texts[p.Row*f.Side+p.Column] = text
		t.widths[p.Column] = max(t.widths[p.Column], len(text))
	}
	t.ruleAbove, t.barBefore = make([]bool, f.Side+1), make([]bool, f.Side+1)
	for _, line := range f.Lines {
		switch {
		case !line.Weight.Heavy():
		case line.Down == 0:
			t.ruleAbove[int(line.Y)] = true
		default:
			t.barBefore[int(line.X)] = true
		}
	}
	for row := range f.Height + 1 {
		if t.ruleAbove[row] {
			t.writeRule(row)
		}
		if row < f.Height {
			t.writeRow(row)
		}
	}
	return string(t.out)
}

// mark stands for what lies behind a cell's digit. In a figure with tints all marks
// have one width, so that the columns do.
func (f *Figure) mark(p Place) string {
	slanted := slices.ContainsFunc(f.Slants, func(l Line) bool { return l.Weight == Thin })
	if len(f.Tints) == 0 && !slanted {
		return ""
	}
	mark := []byte{inkIf(slices.Contains(f.Tints, p), '*')}
	if !slanted {
		return string(mark)
	}
	switch falling, rising := p.Row == p.Column, p.Row+p.Column == f.Side-1; {
	case falling && rising:
		mark = append(mark, 'x')
	case falling:
		mark = append(mark, '\\')
	default:
		mark = append(mark, inkIf(rising, '/'))
	}
	return fmt.Sprintf("%-2s", bytes.TrimSpace(mark))
}

// A table gives a boundary a row or column of characters only if a heavy line
// runs somewhere along it.
type table struct {
	*Figure
	texts                []string // by place
	widths               []int    // by column
	ruleAbove, barBefore []bool   // by row; by column
	out                  []byte
}

func (t *table) writeRow(row int) {
	for column := range t.Side + 1 {
		if t.barBefore[column] {
			t.out = append(t.out, inkIf(t.LeftOf(Place{row, column}).Heavy(), '|'), ' ')
		}
		if column < t.Side {
			text := t.texts[row*t.Side+column]
			t.out = append(t.out, text...)
			t.out = append(t.out, strings.Repeat(" ", t.widths[column]-len(text)+1)...)
		}
	}
	t.endLine()
}

func (t *table) writeRule(row int) {
	for column := range t.Side + 1 {
		p := Place{row, column}
		stroke := inkIf(t.Above(p).Heavy(), '-')
		if t.barBefore[column] {
			t.out = append(t.out, t.corner(p), stroke)
		}
		if column < t.Side {
			for range t.widths[column] + 1 {
				t.out = append(t.out, stroke)
			}
		}
	}
	t.endLine()
}

// corner is the character at the top left of a place.
func (t *table) corner(p Place) byte {
	across := t.Above(p).Heavy() || t.Above(Place{p.Row, p.Column - 1}).Heavy()
	down := t.LeftOf(p).Heavy() || t.LeftOf(Place{p.Row - 1, p.Column}).Heavy()
	switch {
	case across && down:
		return '+'
	case across:
		return '-'
	default:
		return inkIf(down, '|')
	}
}

func (t *table) endLine() { t.out = append(bytes.TrimRight(t.out, " "), '\n') }

func inkIf(inked bool, ink byte) byte {
	if inked {
		return ink
	}
	return ' '
}
