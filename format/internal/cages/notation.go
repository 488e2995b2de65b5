package cages

import (
	"slices"
	"strings"

	"ninefold/format/internal/draft"
)

// A notation is a way of writing a cell.
type notation struct {
	form  form
	first int // the number of the first row, column or cell
	size  int
}

type form int

const (
	pair     form = iota // 3,5 or r3c5
	lettered             // C5
	glued                // 35
	index                // 23, along the rows
	forms
)

func notationsOf(size int) (all []notation) {
	for f := range forms {
		all = append(all, notation{f, 1, size}, notation{f, 0, size})
	}
	return all
}

// width is how many numbers a cell takes.
func (n notation) width() int {
	if n.form == pair {
		return 2
	}
	return 1
}

// read returns the cell that starts at one of the numbers, if any does.
func (n notation) read(numbers []number, at int) (p draft.Place, ok bool) {
	if at+n.width() > len(numbers) {
		return p, false
	}
	value := numbers[at].value
	switch n.form {
	case pair:
		p = draft.Place{Row: value - n.first, Column: numbers[at+1].value - n.first}
	case lettered:
		p = draft.Place{Row: rowOfLetter(numbers[at].gap), Column: value - n.first}
	case glued:
		p = draft.Place{Row: value/10 - n.first, Column: value%10 - n.first}
	default:
		p = draft.PlaceOf(value-n.first, n.size)
	}
	return p, min(p.Row, p.Column) >= 0 && max(p.Row, p.Column) < n.size
}

// rowOfLetter reads the letter that a text ends in. Some leave out I, and end with J.
func rowOfLetter(text string) int {
	if text == "" || !draft.IsLetter(text[len(text)-1]) {
		return -1
	}
	letter := text[len(text)-1] | 0x20 // in lower case
	if letter == 'j' {
		letter = 'i'
	}
	return int(letter - 'a')
}

// orient turns the readings so that rows are rows, and says how sure that is. A word
// before a cell may tell. If none does, lists mostly run along the rows.
func (n notation) orient(readings [][]draft.Cage, cell number) draft.Axes {
	words := slices.Collect(runsOf(cell.gap, draft.IsLetter))
	word := ""
	if n.form == pair && len(words) > 0 {
		last := words[len(words)-1]
		word = strings.ToLower(cell.gap[last.From:last.To])
	}
	along, down := runsAlongRows(readings[0]), runsAlongRows(draft.Mirrored(readings[0]))
	axes, isMirrored := draft.UsualAxes, false
	switch {
	case word == "r", word == "row":
		axes = draft.StatedAxes
	case word == "c", word == "col", word == "column":
		axes, isMirrored = draft.StatedAxes, true
	case word == "x":
		isMirrored = !along
	case n.form == lettered && along == down:
		axes = draft.UnknownAxes
	case n.form == lettered, n.form != index && down && !along:
		axes, isMirrored = draft.GuessedAxes, down
	}
	for i := 0; isMirrored && i < len(readings); i++ {
		readings[i] = draft.Mirrored(readings[i])
	}
	return axes
}

// runsAlongRows reports whether cages are listed in the order in which a page is read.
func runsAlongRows(cages []draft.Cage) bool {
	top := func(c draft.Cage) int {
		return slices.MinFunc(c.Places, func(a, b draft.Place) int { return a.Row - b.Row }).Row
	}
	return slices.IsSortedFunc(cages, func(a, b draft.Cage) int { return top(a) - top(b) })
}
