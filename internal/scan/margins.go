package scan

import (
	"image"
	"slices"
	"strconv"
	"unicode"

	"ninefold/internal/scan/digit"
	"ninefold/internal/scan/pdf"
	"ninefold/internal/scan/picture"
)

// outsideClues reports whether marks stand at the ends of rows and columns, and are not their labels.
func (p *page) outsideClues(s *sight, wary bool) bool {
	l, size := s.lattice, s.lattice.Size()
	level := p.picture.Showing(l.Side(), closeSide/2)
	letters := slices.DeleteFunc(slices.Clone(p.text), func(c pdf.Char) bool { return !unicode.IsLetter(c.Rune) })
	clues, sides := 0, 0
	for _, way := range [...]image.Point{{0, -1}, {1, 0}, {0, 1}, {-1, 0}} {
		var marks []outsideMark
		for i := range size {
			row, column := i, max(way.X, 0)*(size-1)
			if way.X == 0 {
				row, column = max(way.Y, 0)*(size-1), i
			}
			own := l.Cell(row, column)
			u, v := float32(way.X), float32(way.Y)
			beyond := picture.Quad{own.At(u, v), own.At(u+1, v), own.At(u+1, v+1), own.At(u, v+1)}
			if slices.ContainsFunc(letters, func(c pdf.Char) bool { return beyond.Holds(c.Middle()) }) {
				continue
			}
			if mark, found := p.markIn(level, beyond, way); found {
				mark.line = i
				marks = append(marks, mark)
			}
		}
		if len(marks) > 0 && !areLabels(marks, size) {
			clues += len(marks)
			sides++
		}
	}
	// A caption may have a figure or two in line with the grid.
	if wary {
		return clues >= 5 && sides >= 2
	}
	return clues >= 3 && sides >= 2 || clues >= 5
}

// An outsideMark stands alone at the end of a row or a column.
type outsideMark struct {
	line  int
	class digit.Class
}

// markIn looks in a cell's room beyond an edge of the grid. Words and other grids reach the sides of that.
func (p *page) markIn(level *picture.Level, corners picture.Quad, way image.Point) (mark outsideMark, found bool) {
	// A glance at its middle lines spares most of the work.
	darkest, lightest := float32(255), float32(0)
	for i := range 3 * 16 {
		along, depth := 0.25+float32(i%16)/30, 0.3+0.17*float32(i/16)
		if way.X != 0 {
			along, depth = depth, along
		}
		shade := level.Luma.At(corners.At(along, depth).Times(level.Scale))
		darkest, lightest = min(darkest, shade), max(lightest, shade)
	}
	if lightest-darkest < 2*faintestMark {
		return mark, false
	}
	view := newCloseUp(level, corners)
	const margin = closeSide / 10
	zone := closeBounds.Inset(2)
	// The grid's own border lies along one side.
	zone = zone.Intersect(zone.Add(way.Mul(margin - 2)))
	var bounds, last image.Rectangle
	for _, b := range view.blots(zone, view.peak(zone.Inset(margin))) {
		bounds = bounds.Union(b)
		if 2*b.Dy() > bounds.Dy() && b.Max.X > last.Max.X {
			last = b
		}
	}
	from, to := bounds.Min.X, bounds.Max.X
	if way.X != 0 {
		from, to = bounds.Min.Y, bounds.Max.Y
	}
	centred := max(from+to-closeSide, closeSide-from-to) < closeSide/4
	if from < margin/2 || to > closeSide-margin/2 || !centred || max(bounds.Dx(), bounds.Dy()) < closeSide/5 {
		return mark, false
	}
	// A label may be R1 or C1.
	odds := p.memory.read(view.glyph(last.Min.X-1, last.Max.X+1, bounds))
	return outsideMark{class: odds.Best()}, true
}

// areLabels reports whether marks count the lines, or are letters at nearly every one.
func areLabels(marks []outsideMark, size int) bool {
	for _, name := range [...]func(line int) int{
		func(line int) int { return line + 1 },
		func(line int) int { return line },
		func(line int) int { return size - line },
	} {
		counting := count(marks, func(m outsideMark) bool { return m.class == digit.ClassOf(strconv.Itoa(name(m.line))) })
		if 3*counting >= 2*len(marks) && counting >= 3 {
			return true
		}
	}
	isLetter := func(m outsideMark) bool {
		known := m.class >= digit.ClassOf("A") && m.class <= digit.ClassOf("G")
		return known || m.class == digit.Other || m.class == digit.Blank
	}
	return len(marks) >= size-1 && 2*count(marks, isLetter) > len(marks)
}
