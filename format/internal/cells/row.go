package cells

import (
	"slices"
	"strings"

	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
)

const (
	// dashes draw lines as well as standing for blanks.
	dashes = "-_*+"
	// widestRow is the most columns in which grids are looked for, side by side.
	widestRow = 1500
)

// findRow cuts the line in every way that suits it, and decides its kind. It
// errs towards Row, since a row that joins no grid becomes prose again.
func (l *Line) findRow(in decode.Line) {
	text := bareRow(l.Text)
	fields, isDelimited := fieldsOf(in, text)
	if len(fields.Cells) > widestRow {
		return
	}
	l.Cuts[ByField], l.Main = fields, ByField
	switch {
	case isDelimited && len(fields.Cells) == 0:
		l.Kind = Empty
		return
	case isDelimited && areCells(fields):
		if l.Kind = Row; Census(fields.Cells).Givens() == 0 && IsRuled(text) && strings.ContainsAny(text, dashes) {
			l.Kind = Ruled
		}
		if fields.Columns >= 4 && !slices.ContainsFunc(fields.Cells, Cell.isGroup) {
			return
		}
		fallthrough
	case isDelimited:
		text = strings.Join(Texts(fields.Cells), " ") // perhaps a field to a box, or the row in one
	default:
		text = withBars(text)
	}
	l.cutText(text, !isDelimited)
}

// findPunctuatedRow takes a line that has nothing but cells and punctuation for an
// excerpt, so that the next stage may find a row in it by comparing it with its neighbours.
func (l *Line) findPunctuatedRow() {
	const punctuation = " \t,;:|![](){}\"'"
	const fewestCells, fewestSigns = 4, 2
	bare := without(l.Text, punctuation)
	signs := len(without(l.Text, " ")) - len(bare) + strings.Count(l.Text, "+")
	t := tallyOf(bare)
	isWord := t.letters() > 0 && (t.lower > 0 || t.repeats > 0 || len(l.Text) < 12)
	if len(bare) > 2*draft.LongestRow || len(l.Text) < fewestCells+fewestSigns || signs < fewestSigns {
		return
	}
	if t.symbols() > 0 && t.mayBeCells() && t.repeatedFigures <= 1 && !isWord {
		l.Kind, l.Excerpt, l.Main = Row, true, ByChar
		l.Cuts[ByChar], l.Cuts[ByWord] = cutText(bare, false)
	}
}

func (c Cell) isGroup() bool { return c.Mark == draft.NoCell && !c.isWord() }

// fieldsOf cuts a line at its delimiters. A line with none is one field, as an
// editor leaves a row of a sheet when it trims tabs.
func fieldsOf(in decode.Line, text string) (cut *Cut, isDelimited bool) {
	if in.Fields != nil {
		return cutFields(in.Fields, in.Open), true
	}
	delimiter, count := delimiterOf(text)
	if count == 0 || delimiter == '\t' && strings.Count(text, "|") > count {
		return cutFields([]string{text}, false), false
	}
	fields, _ := SplitFields(text, delimiter)
	return cutFields(fields, false), true
}

// areCells tells a row of a grid, perhaps with a slip or a note, from a row of a table.
func areCells(fields *Cut) bool {
	cells, others := 0, 0
	for _, c := range fields.Cells {
		if c.Mark == draft.NoCell {
			others++
		} else if !c.Aside {
			cells++
		}
	}
	hasBlanks := fields.Open || fields.Columns-len(fields.Cells) > slips
	return cells > 2*others || cells > 0 && hasBlanks && others <= slips
}

// cutText cuts by character and by word, and at upright lines.
func (l *Line) cutText(text string, aligned bool) {
	kind := kindOf(text)
	if kind == Prose && l.Kind == Row {
		text = strings.Join(strings.Fields(text), " ")
	} else if kind == Prose {
		text, l.Excerpt = excerptOf(text)
	}
	if kind == Prose && l.Kind != Row && !l.Excerpt {
		if l.Cuts[ByField].Columns < 4 && !l.Cuts[ByField].Open {
			l.Cuts[ByField] = nil
		}
		return
	}
	l.Cuts[ByChar], l.Cuts[ByWord] = cutText(text, aligned && !l.Excerpt)
	if l.Kind == Row {
		return // its fields are cells
	}
	if l.Kind = kind; l.Excerpt {
		l.Kind = Row
	}
	if l.Main = ByChar; areSpacedCells(l.Cuts[ByWord].Cells) {
		l.Main = ByWord
	}
	if len(l.Cuts[ByChar].Bars) >= 3 {
		if l.Cuts[ByField] = cutAtBars(text); l.Cuts[ByField].Columns > 7 && areCells(l.Cuts[ByField]) {
			l.Main = ByField
		}
	}
}

// areSpacedCells tells "5 3 10 7" from "53 .. 7. ..", whose words are boxes.
func areSpacedCells(words []Cell) bool {
	const mostBoxes = 5
	long := 0
	for _, w := range words {
		if len(w.Text) > 1 {
			long++
		}
	}
	return len(words) > mostBoxes && (draft.MostlyCells(Texts(words)) || long < len(words)) || long == 0
}

// withBars unifies the ways of drawing an upright line.
func withBars(text string) string {
	text = strings.ReplaceAll(text, "\t", " ")
	if strings.Count(text, ":") > 1 || strings.Contains(text, " : ") {
		text = strings.ReplaceAll(text, ":", "|")
	}
	if hasDoubleBars(text) {
		text = strings.ReplaceAll(text, "||", string(heavyBar)+" ")
	}
	if strings.Contains(text, "+") && !IsRuled(text) && plusesAreBars(text) {
		return strings.ReplaceAll(text, "+", "|")
	}
	return text
}

// hasDoubleBars reports whether || is one line between cells, as in a wiki's table, and
// not an empty field, as in Markdown. A field of spaces shows how blanks are written.
func hasDoubleBars(text string) bool {
	const blank = "   "
	if !strings.Contains(text, " || ") || strings.Contains(text, "|||") || strings.Trim(text, "123456789| ") != "" {
		return false
	}
	fields := strings.Split(text, "|")
	inner := fields[1 : len(fields)-1]
	isCell := func(field string) bool { return len(field) == len(blank) && field[0] == ' ' && field[2] == ' ' }
	return slices.Contains(inner, blank) && !slices.ContainsFunc(inner, func(field string) bool { return field != "" && !isCell(field) })
}

// plusesAreBars reports whether + parts a row into equal boxes, and makes it too long as a blank.
func plusesAreBars(text string) bool {
	text = without(text, " |")
	boxes := runsOf(text, func(b byte) bool { return b != '+' })
	equal := len(longestRun(boxes, hasLength(len(boxes[0].text)))) == len(boxes)
	return equal && len(boxes) > 1 && draft.IsSize(len(boxes)*len(boxes[0].text)) && !draft.IsSize(len(text))
}
