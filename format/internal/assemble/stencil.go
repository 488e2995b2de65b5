package assemble

import (
	"slices"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
)

// A stencil is what the rows of a grid have in common. Where rows are typed to one
// pattern, they differ only in their cells. That tells the cells from whatever parts
// or encloses them, even where one sign does both jobs, and no line shows it alone.
type stencil struct {
	signs  []byte // by column: what stands there in every row that has no given there, or 0
	filled []int  // the columns that have a given
}

func isGiven(b byte) bool { return draft.MarkOfChar(b).Rank() > 0 }

func hasGiven(text string) bool { return slices.ContainsFunc([]byte(text), isGiven) }

// fits reports whether a line has the stencil's signs, as far as both go.
func (s *stencil) fits(text string) bool {
	for column := range min(len(text), len(s.signs)) {
		if b, sign := text[column], s.signs[column]; b != sign && sign != 0 && !isGiven(b) {
			return false
		}
	}
	return true
}

func (s *stencil) add(text string) {
	for column, b := range []byte(text) {
		if column == len(s.signs) {
			s.signs = append(s.signs, 0)
		}
		switch at, known := slices.BinarySearch(s.filled, column); {
		case !isGiven(b):
			s.signs[column] = b
		case !known:
			s.filled = slices.Insert(s.filled, at, column)
		}
	}
}

// stencilledGrids proposes the grids whose rows fit one stencil.
func (p *passage) stencilledGrids(i int) (steps []step) {
	const mostConflicts = 2
	for _, size := range draft.Sizes {
		w, s, ok := p.stencilledRows(i, size)
		if !ok {
			continue
		}
		for _, d := range s.grids(w) {
			weight := weigh(d, p.options)
			if weight > slipDoubt(mostConflicts+1) {
				continue
			}
			weight += unusual
			if s.blank() == ' ' { // so an empty column is not written
				weight += emptyLine(size) * doubt(size-len(s.filled))
			}
			steps = append(steps, step{from: i, to: w.to, kind: placed, doubt: weight, grids: []draft.Draft{d}})
		}
	}
	return steps
}

// stencilledRows gathers so many rows from a line on. It passes over lines without
// givens, unless they are just like a row.
func (p *passage) stencilledRows(from, size int) (w window, s stencil, ok bool) {
	const widest, mostEmptyRows = 6 * draft.LongestRow, 2
	near := p.lines[from:min(from+mostEmptyRows+1, len(p.lines))]
	first := slices.IndexFunc(near, func(l cells.Line) bool { return hasGiven(l.Text) })
	if first < 0 || len(near[first].Text) > widest {
		return w, s, false
	}
	model := near[first].Text
	s.add(model)
	isSpacing := func(l *cells.Line) bool {
		return !hasGiven(l.Text) && (len(l.Text) != len(model) || !s.fits(l.Text))
	}
	w.from = from
	for w.to = from; len(w.lines) < size; w.to++ {
		l := p.line(w.to)
		switch {
		case w.to == len(p.lines), w.to-from > 2*size:
			return w, s, false
		case isSpacing(l) && len(w.lines) > 0:
			w.breaks |= 1 << len(w.lines)
		case isSpacing(l), !s.fits(l.Text), len(l.Text) > widest:
			return w, s, false
		default:
			s.add(l.Text)
			w.lines = append(w.lines, l)
		}
	}
	const mostEmpty = 2
	isWhole := len(s.filled) <= size && len(s.filled) >= size-mostEmpty && oddBreaks(w.breaks, size) == 0
	return w, s, isWhole && s.blank() != 0 && !slices.ContainsFunc(w.lines, s.isCutShort)
}

// isCutShort reports whether a line lacks more than trailing spaces, or the comma after a list's last item.
func (s *stencil) isCutShort(l *cells.Line) bool {
	lacking := strings.TrimLeft(string(s.signs[len(l.Text):]), " \x00")
	return lacking != "" && lacking != ","
}

// blank returns the one sign for a blank that shares columns with the givens, or 0.
func (s *stencil) blank() (blank byte) {
	for _, column := range s.filled {
		sign := s.signs[column]
		if sign != 0 && (blank != 0 && sign != blank || draft.MarkOfChar(sign) == draft.NoCell) {
			return 0
		}
		blank = max(blank, sign)
	}
	return blank
}

// grids reads the rows under every ruling that covers the givens and has only cells in its columns.
func (s *stencil) grids(w window) (grids []draft.Draft) {
	const widest = 5 // from one cell to the next
	size := len(w.lines)
	for _, shape := range draft.Shapes(size) {
		for pitch := 1; pitch <= widest; pitch++ {
			for boxPitch := 1; boxPitch <= widest; boxPitch++ {
				r := ruling{size: size, boxWidth: shape.BoxColumns(), pitch: pitch, boxGap: boxPitch - pitch}
				for start := max(0, s.filled[len(s.filled)-1]-r.column(size-1)); start <= s.filled[0]; start++ {
					d, showsBoxes, ok := s.read(w, r, start)
					if !ok {
						continue
					}
					if showsBoxes || w.breaks == edgesEvery(shape.BoxRows(), size) {
						d.Shape = shape
					}
					grids = withGrid(grids, d)
				}
			}
		}
	}
	return grids
}

// withGrid adds a grid, or only its boxes if the same cells have been read already.
func withGrid(grids []draft.Draft, d draft.Draft) []draft.Draft {
	at := slices.IndexFunc(grids, func(other draft.Draft) bool { return other.Marks == d.Marks })
	if at < 0 {
		return append(grids, d)
	}
	if d.Shape != nil {
		grids[at] = d
	}
	return grids
}

// read takes the cells from the columns of a ruling. The same signs must stand between
// all cells of a box, and between all boxes, and no written blank may be left out.
func (s *stencil) read(w window, r ruling, start int) (d draft.Draft, showsBoxes, ok bool) {
	columns := make([]int, r.size)
	for i := range columns {
		columns[i] = start + r.column(i)
	}
	if !(lattice{columns: columns}).covers(s.filled) {
		return d, false, false
	}
	blank, last := s.blank(), columns[r.size-1]
	signs := string(s.signs) + strings.Repeat(" ", max(0, last+1-len(s.signs)))
	gapBefore := func(cell int) string { return signs[columns[cell-1]+1 : columns[cell]] }
	inBox, betweenBoxes := gapBefore(1), gapBefore(r.boxWidth)
	for cell := 1; cell < r.size; cell++ {
		if gap := gapBefore(cell); gap != inBox && cell%r.boxWidth != 0 || gap != betweenBoxes && cell%r.boxWidth == 0 {
			return d, false, false
		}
	}
	if around := signs[:start] + inBox + betweenBoxes + signs[last+1:]; strings.ContainsAny(around, ".0_?xX") {
		return d, false, false
	}
	if isFramed := strings.TrimSpace(signs[:start]) != ""; isFramed && last >= len(s.signs) {
		return d, false, false
	}
	var text []byte
	for _, l := range w.lines {
		for _, column := range columns {
			b := byte(' ') // which an editor may have trimmed
			if column < len(l.Text) {
				b = l.Text[column]
			}
			if b != blank && !isGiven(b) {
				return d, false, false
			}
			text = append(text, b)
		}
	}
	d = draft.OfChars(string(text))
	d.Line = w.lines[0].Number
	return d, inBox != betweenBoxes, d.Marks.Census().Givens() >= r.size
}
