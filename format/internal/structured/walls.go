package structured

import (
	"slices"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
	"ninefold/grid"
)

// takeWalls reads a jigsaw that is drawn with a line between each two rows, if the line is its top.
func takeWalls(first decode.Line, lines *decode.Lines, sink Sink) bool {
	const narrowest, signs = 2*4 - 1, " +-=_#*.'|!:"
	top := cells.Unmarked(first.Text)
	isRuled := func(text string) bool { return strings.Trim(text, signs) == "" }
	if first.Fields != nil || !isRuled(top) || !strings.ContainsAny(top, "-=_#") || len(top) < narrowest {
		return false
	}
	var taken []decode.Line
	w := walled{top}
	for len(w) < 2*grid.MaxSize+1 {
		line, ok := lines.Next()
		if !ok {
			break
		}
		taken, w = append(taken, line), append(w, cells.Unmarked(line.Text))
		text, isRow := w[len(w)-1], len(w)%2 == 0
		if line.Fields != nil || isRow && !strings.ContainsAny(text, "|!#") || !isRow && !isRuled(text) {
			break
		}
		if d, ok := w.jigsaw(); ok {
			d.Line = taken[0].Number
			sink.Grid(draft.Entry{Puzzle: d, Form: draft.InRows})
			return true
		}
	}
	lines.TakeBack(taken...)
	return false
}

// walled is the lines of a drawing, rules and rows in turn.
type walled []string

func (w walled) at(line, column int) byte {
	if column >= len(w[line]) {
		return ' '
	}
	return w[line][column]
}

// jigsaw reads the drawing, if it is whole. Where every cell has lines, the heavy ones are walls.
func (w walled) jigsaw() (d draft.Draft, ok bool) {
	size := len(w) / 2
	left, right := strings.IndexAny(w[1], "|!#"), strings.LastIndexAny(w[1], "|!#")
	pitch := (right - left) / size
	if len(w)%2 == 0 || !draft.IsSize(size) || pitch < 2 || (right-left)%size != 0 {
		return d, false
	}
	var texts []string
	for cell := range size * size {
		row, from := w[cell/size*2+1], left+cell%size*pitch+1
		if len(strings.TrimRight(row, " ")) != right+1 {
			return d, false
		}
		texts = append(texts, strings.TrimSpace(row[from:from+pitch-1]))
	}
	for _, walls := range []string{"|!#-=_", "!#="} {
		isOpen := func(cell, next int) bool {
			line, column := cell/size*2+1, left+cell%size*pitch
			if next == cell+1 {
				return strings.IndexByte(walls, w.at(line, column+pitch)) < 0
			}
			return strings.IndexByte(walls, w.at(line+1, column+pitch/2)) < 0
		}
		if regions := draft.Patches(size, isOpen); areIrregular(regions, size) {
			d = draft.OfCells(texts)
			d.Rules = &draft.Rules{Variant: grid.VariantJigsaw, Regions: regions}
			return d, draft.MostlyCells(texts)
		}
	}
	return d, false
}

// areIrregular allows for a wall or two too few or too many, which the shape then reports.
func areIrregular(regions []int, size int) bool {
	const slips = 2
	return draft.Distance(slices.Max(regions)+1, size) <= slips && bends(regions, size) > slips
}
