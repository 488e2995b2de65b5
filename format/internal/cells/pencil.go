package cells

import (
	"slices"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/internal/lazy"
)

// A PencilCell is a cell of a grid that shows candidates.
type PencilCell struct {
	Symbols   string
	Bracketed bool // <8> or [8]: a given, in a file that marks them
	Placed    bool // u8, +8 or *8*: the player's, or a lone candidate in braces
}

// Pencil reads a word as such a cell.
func Pencil(text string) (PencilCell, bool) {
	symbols := strings.Trim(strings.TrimPrefix(text, "u"), "<>[](){}+*#")
	if len(symbols) > 2 {
		symbols = strings.Trim(symbols, "-^@%") // a forum's marks on a list of candidates
	}
	opens, closes := strings.ContainsAny(text, "<[({"), strings.ContainsAny(text, ">])}")
	if symbols == "" || len(symbols) > draft.LongestRow || opens != closes {
		return PencilCell{}, false
	}
	for i := range len(symbols) {
		b := symbols[i]
		repeated := strings.IndexByte(symbols[:i], b) >= 0 && !draft.IsCell(symbols)
		if repeated || !draft.IsFigure(b) && (b < 'A' || b > 'Y') {
			return PencilCell{}, false
		}
	}
	return PencilCell{symbols, strings.ContainsAny(text[:1], "<["), strings.ContainsAny(text[:1], "u+*{(")}, true
}

// Within reports whether a grid of that size has all the candidates.
func (c PencilCell) Within(size int) bool {
	if size > 9 && draft.IsCell(c.Symbols) {
		return true
	}
	highest := draft.Mark(slices.Max([]byte(c.Symbols))).Rank()
	if size > 9 && draft.IsLetter(c.Symbols[0]) {
		highest -= 9 // the symbols may start at A
	}
	return highest <= size && (size > 9 || !strings.Contains(c.Symbols, "0"))
}

// areCandidates reports whether a line's words make one row of candidates,
// which programs list in rising order.
func areCandidates(words []word) bool {
	return draft.IsSize(len(words)) && !slices.ContainsFunc(words, func(w word) bool {
		cell, ok := Pencil(w.text)
		rising := slices.IsSorted([]byte(cell.Symbols)) || draft.IsCell(cell.Symbols)
		return w.text != "." && (!ok || !rising || !cell.Within(len(words)))
	})
}

var numberList = lazy.Pattern(`\d+(?:,\d+)+`)

// withoutNumberLists replaces candidates such as 5,8,11 in a drawn row by a
// mark for "not given", before their commas can be taken for delimiters.
func withoutNumberLists(line string) string {
	if strings.Count(line, "|") < 2 || strings.Trim(line, "0123456789<>|, ") != "" {
		return line
	}
	if cells := len(strings.Fields(strings.ReplaceAll(line, "|", " "))); cells < 9 || !draft.IsSize(cells) {
		return line
	}
	return numberList().ReplaceAllString(line, "{1}")
}
