package cells

import (
	"slices"
	"strings"
	"unicode/utf8"

	"ninefold/format/internal/draft"
	"ninefold/grid"
	"ninefold/internal/lazy"
)

// IsRuled reports whether a line has no symbol in it.
func IsRuled(line string) bool {
	return strings.Trim(line, draft.BlankSigns+"=|!:'`~#/\\ \t,;[]{}()") == ""
}

var (
	date          = lazy.Pattern(`^(?:(?:19|20)\d\d[-./]\d\d?[-./]\d\d?|\d\d?[-./]\d\d?[-./](?:19|20)\d\d)$`)
	hexadecimal   = lazy.Pattern(`\b0x[\dA-Fa-f]{2}`)
	wikiTitle     = lazy.Pattern(`^={2,} ([^=]+) ={2,}$`)
	itemNumber    = lazy.Pattern(`^\s*\d+\. `)
	numberedTitle = lazy.Pattern(`^([-*_+=]{2,}) (\d+) ([-*_+=]{2,})$`)
)

// isDate asks for a 0 too, since 25.3.1987 is also a row with two blanks.
func isDate(text string) bool {
	return len(text) <= len("2024-01-02") && strings.Contains(text, "0") && strings.ContainsAny(text, "-./") && date().MatchString(text)
}

// isNumberedTitle recognises "--- 12 ---" and "== 7.2 ==", but not the row "--- 123 ---".
func isNumberedTitle(text string) bool {
	if text == "" || !strings.ContainsAny(text[:1], dashes+"=") {
		return false
	}
	if inner := wikiTitle().FindStringSubmatch(text); inner != nil && strings.Trim(inner[1], "123456789 |") != "" {
		return !IsRuled(text)
	}
	match := numberedTitle().FindStringSubmatch(text)
	return match != nil && match[1] == match[3] && len(match[1]) != len(match[2])
}

// isHash recognises a UUID, and MD5 and SHA in hexadecimal.
func isHash(text string) bool {
	isHex := strings.Trim(text, "0123456789abcdef") == "" && !draft.AllFigures(text)
	return len(text) == 36 && uuid().MatchString(text) || isHex && slices.Contains([]int{32, 40, 64}, len(text))
}

// kindOf judges a line that has no delimiters.
func kindOf(text string) Kind {
	trimmed := strings.TrimSpace(text)
	switch {
	case strings.Trim(text, " |!") == "":
		return Empty
	case strings.Trim(text, " |!.xX?") == "":
		return Row // of blanks
	case strings.HasPrefix(trimmed, "```"), len(text) > widestRow:
		return Prose
	case isDate(trimmed), isNumberedTitle(trimmed), isHash(trimmed):
		return Prose
	case IsRuled(text):
		return Ruled
	case spellsCells(text), listsCells(text):
		return Row
	}
	return Prose
}

// listsCells reports whether the words of a line are cells or candidates, but for a slip.
func listsCells(text string) bool {
	words := runsOf(text, func(b byte) bool { return b != ' ' && b != '|' && b != heavyBar })
	slipped := 0
	for _, w := range words {
		if !draft.IsCell(strings.Trim(w.text, "*")) {
			slipped++
		}
	}
	return slipped == 0 || slipped == 1 && len(words) >= 6 || areCandidates(words)
}

// spellsCells reports whether the characters of a line are cells. Among figures,
// one stranger may be a slip, or an unknown sign for a blank.
func spellsCells(text string) bool {
	const fewestCells = 6
	bare := without(text, "|!")
	t := tallyOf(bare)
	cells := len(bare) - t.spaces
	switch {
	case t.zeros > 0 && t.signs > 0 && hexadecimal().MatchString(bare):
		return false
	case t.letters()+t.others == 0:
		return true
	case t.mixedCase(), t.letters() > t.figures+t.zeros+t.signs && t.repeats > 2:
		return false
	}
	// The cells bound the size, and so the letters, unless spaces may be blanks.
	size := cells + 1
	hasGaps := strings.Contains(text, "  ") || t.spaces > 0 && t.figures > 0 && t.zeros+t.repeats == 0
	if bare != text || t.lower == 0 && hasGaps {
		size = grid.MaxSize
	}
	if t.figures > 0 {
		size = min(size, grid.MaxSize) - 9
	}
	switch strangers := strangersIn(bare, size); {
	case strangers != 1 || t.figures == 0:
		return strangers == 0
	case t.signs+t.spaces == 0 && cells < 9 && draft.IsLetter(bare[0]):
		return false // a code, such as a move in Simple Sudoku's files
	}
	return cells >= fewestCells && t.letters()-t.repeats <= t.figures
}

// strangersIn counts the different characters that are no cell, where so many letters are.
func strangersIn(text string, letters int) int {
	strangers := map[rune]bool{}
	for _, r := range text {
		m := draft.MarkOfChar(byte(min(r, utf8.RuneSelf)))
		if m == draft.NoCell || m != 'X' && m >= 'A' && int(m-'A') >= letters {
			strangers[r] = true
		}
	}
	return len(strangers)
}

// excerptOf picks a row's worth of cells out of other text, such as source code
// in a form that is not known.
func excerptOf(text string) (string, bool) {
	if len(text) > widestRow || !strings.ContainsAny(text, ".0123456789") {
		return text, false
	}
	var run, longest []string
	for _, w := range Words(text[strings.LastIndexByte(text, '=')+1:]) {
		if run = append(run, w); !mayBeInRow(w) {
			run = nil
		} else if len(strings.Join(run, "")) > len(strings.Join(longest, "")) {
			longest = run
		}
	}
	excerpt := strings.Join(longest, " ")
	t := tallyOf(excerpt)
	cells := len(excerpt) - t.spaces
	if len(longest) > 9 {
		cells = len(longest)
	} else if len(longest) > 1 && areData(wordsOf(excerpt)) && cells > len(longest) {
		return text, false
	}
	if cells == 4 { // often a year, or the number of an item
		return excerpt, t.signs+t.zeros > 0 && t.fitsFour() && t.repeatedFigures == 0 && !itemNumber().MatchString(text)
	}
	// A row repeats no digit, but for a misprint, and the numbers of other text do.
	return excerpt, draft.IsSize(cells) && (len(longest) > 9 || t.repeatedFigures <= 1)
}

// mayBeInRow allows letters only in a word that could be a whole row of a large grid.
func mayBeInRow(word string) bool {
	t := tallyOf(word)
	isLargeRow := len(word) > 9 && draft.IsSize(len(word)) && t.repeats == 0 && t.figures > 0
	return t.mayBeCells() && !isDate(word) && !hexadecimal().MatchString(word) && (t.letters() == 0 || isLargeRow)
}
