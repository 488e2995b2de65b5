package structured

import (
	"slices"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
	"ninefold/grid"
)

// TakeLayout reads the rows of grids that overlap, if the line starts them. A row may mark
// the gaps or leave them out. A layout without gaps cannot be told from a large grid.
func TakeLayout(first *decode.Line, lines *decode.Lines, sink Sink) bool {
	const narrowest = 15
	if len(first.Text) < narrowest || strings.Trim(first.Text, ruling) == "" && !strings.Contains(first.Text, "- -") {
		return false
	}
	if takeRows(grid.Samurai(), first, lines, sink) {
		return true
	}
	// Some of the others start as a classic does, so they are tried only on a drawing.
	if !strings.ContainsAny(first.Text, "#|") {
		return false
	}
	return slices.ContainsFunc(draft.Layouts(), func(shape *grid.Shape) bool {
		hasGaps := shape.Cells() < shape.Height()*shape.Width()
		return hasGaps && shape != grid.Samurai() && takeRows(shape, first, lines, sink)
	})
}

func takeRows(shape *grid.Shape, first *decode.Line, lines *decode.Lines, sink Sink) bool {
	mostLines := 3 * shape.Height() // with ruled and empty lines between the rows
	all, ok := layoutRow(shape, first.Text, 0)
	if ok {
		first.Fields = slices.Clone(first.Fields) // a sheet reuses them for its next row
	}
	var taken []decode.Line
	for ok && len(all) < shape.Height()*shape.Width() {
		var line decode.Line
		if line, ok = lines.Next(); !ok {
			break
		}
		line.Fields = slices.Clone(line.Fields)
		row, isRow := layoutRow(shape, line.Text, len(all)/shape.Width())
		isRuled := strings.Trim(cells.Unmarked(line.Text), ruling) == ""
		isFrame := isRuled && strings.Contains(line.Text, "+")
		if taken = append(taken, line); isRow && !isFrame {
			all = append(all, row...)
		}
		ok = (isRow || isRuled) && len(taken) < mostLines
	}
	if !ok {
		lines.TakeBack(taken...)
		return false
	}
	d, isMarked := draft.OfGaps(all)
	if !isMarked {
		d = draft.OfLayout(shape, all)
	}
	d.Line = first.Number
	sink.Grid(draft.Entry{Puzzle: d, Form: draft.InRows})
	return true
}

const ruling = "+-=|! \t,;"

// layoutRow returns all the places of a row. Only a samurai may have other signs than # in its gaps.
func layoutRow(shape *grid.Shape, text string, row int) (places []string, ok bool) {
	const widestPlace = 6
	if len(text) > widestPlace*shape.Width() {
		return nil, false
	}
	if text = cells.Unmarked(text); strings.HasPrefix(strings.TrimLeft(text, "\t "), "|") {
		text = strings.TrimSpace(text) // a tab before a frame only indents it
	}
	var written []string
	if delimiter := strings.IndexAny(text, ",;\t"); delimiter >= 0 {
		written = strings.Split(strings.ReplaceAll(text, " ", ""), text[delimiter:][:1])
	} else {
		written = strings.Split(strings.NewReplacer(" ", "", "|", "", "!", "").Replace(text), "")
	}
	isForeign := func(cell string) bool { return len(cell) > 1 || cell != "#" && draft.MarkOf(cell).Rank() > 9 }
	if slices.ContainsFunc(written, isForeign) {
		return nil, false
	}
	if len(written) == shape.Width() && (shape == grid.Samurai() || slices.Contains(written, "#")) {
		return written, true
	}
	for column := range shape.Width() {
		place := ""
		if _, isCell := shape.CellAt(row, column); isCell {
			if len(written) == 0 {
				return nil, false
			}
			place, written = written[0], written[1:]
		}
		places = append(places, place)
	}
	return places, len(written) == 0
}
