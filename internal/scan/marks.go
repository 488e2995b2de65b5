package scan

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/scan/picture"
)

// strayMarks names ink in or around a grid that neither its rules nor a player explains, or returns "".
// Pens, shadows and programs leave marks too, so it takes more of them to doubt a proper puzzle in a
// picture, and many to doubt a photograph.
func (p *page) strayMarks(s *sight, r reading) string {
	if r.puzzle.Full() && p.printed { // an answer needs no rules
		return ""
	}
	photo := s.unevenlyLit()
	onLines, inCells := 1, 2
	switch {
	case photo && (r.proper || len(r.unsure) > 0):
		onLines, inCells = 16, 6
	case photo, r.proper && !p.printed, len(r.unsure) > 0 && !p.printed:
		onLines, inCells = 3, 6
	}
	switch {
	case s.outlined && (!r.proper || p.printed):
		return "cages, whose sums cannot be made out"
	case p.outsideClues(s, r.proper || photo):
		return "clues around it"
	case p.shapesInCells(s) >= inCells:
		return showsShapes
	case p.marksOnLines(s) >= onLines:
		return "marks between its cells"
	case s.cages != nil && s.cages.coloured:
		return ""
	}
	shape := r.puzzle.Shape()
	tints := s.strayTints(shape)
	anyWillDo := !photo && (p.printed || !r.proper && len(r.unsure) == 0)
	shadows := photo && !s.hasSharpEdges(tints)
	if tints != nil && !shadows && (anyWillDo || s.isDesign(shape, tints)) {
		return showsTints
	}
	return ""
}

const showsTints, showsShapes = "shaded cells", "shapes in its cells"

// faintestMark is the least contrast of a clue.
const faintestMark = 24

// marksOnLines counts the sides and the corners of cells that something lies across. Pencil
// marks and digits keep within their cells, and a highlight is even along a side.
func (p *page) marksOnLines(s *sight) int {
	l, size := s.lattice, s.lattice.Size()
	level := p.picture.Showing(l.Side(), 40)
	pixel := 1 / (l.Side() * level.Scale)
	near, ends := max(0.07, 1.6*pixel), float32(0.2)
	if s.cages != nil && s.cages.inset > 0 {
		near, ends = min(near, s.cages.inset-0.03-pixel), s.cages.inset+0.12
	}
	sides, all := 0, 0
	for a, b := range neighbours(size) {
		corners := l.Cell(int(b)/size, int(b)%size)
		if b == a+1 {
			corners = corners.Turned().Turned().Turned()
		}
		all++
		if near > pixel && liesAcross(level, corners, near, ends) {
			sides++
		}
	}
	if s.cages != nil {
		return sides
	}
	crossed := 0
	for row := 1; row < size; row++ {
		for column := 1; column < size; column++ {
			falls := (!s.falling || row != column) && p.passesCorner(level, s, row, column, 1)
			rises := (!s.rising || row+column != size) && p.passesCorner(level, s, row, column, -1)
			if falls || rises {
				crossed++
			}
		}
	}
	// What is at every corner is the shape of the cells.
	if 10*crossed > 8*(size-1)*(size-1) {
		crossed = 0
	}
	return sides + crossed
}

// liesAcross reports whether the shade changes along the top of a cell, on both sides of the line.
func liesAcross(level *picture.Level, corners picture.Quad, near, ends float32) bool {
	const samples = 20
	for _, depth := range [...]float32{near, -near} {
		var shades [samples]float32
		for i := range shades {
			shades[i] = level.Luma.At(corners.At(ends+(1-2*ends)*float32(i)/(samples-1), depth).Times(level.Scale))
		}
		if slices.Max(shades[:])-slices.Min(shades[:]) < 1.5*faintestMark {
			return false
		}
	}
	return true
}

// passesCorner reports whether ink lies on both sides of a cell's top left corner, on the falling
// slant for 1 and on the rising one for −1.
func (p *page) passesCorner(level *picture.Level, s *sight, row, column int, slant float32) bool {
	l := s.lattice
	corners := l.Cell(row, column)
	near := max(0.09, 2/(l.Side()*level.Scale))
	for _, way := range [...]float32{1, -1} {
		across, down := way*slant, way
		c := s.cells[(row+int(down-1)/2)*l.Size()+column+int(across-1)/2]
		shade := func(u, v float32) float32 { return level.Luma.At(corners.At(across*u, down*v).Times(level.Scale)) }
		// The same distance from each line but farther along, there is only paper or the line's own blur.
		for _, reach := range [...]float32{near, near + 0.04} {
			here, paper := shade(reach, reach), float32(c.Paper.Y)
			stands := min(distance(here, shade(reach, 0.5)), distance(here, shade(0.5, reach)), distance(here, paper))
			if stands < 1.5*faintestMark {
				return false
			}
		}
	}
	return true
}

// shapesInCells counts the discs, squares and rings that stand where no digit does.
func (p *page) shapesInCells(s *sight) (shapes int) {
	l, size := s.lattice, s.lattice.Size()
	level := p.picture.Showing(l.Side(), 40)
	var papers []float32
	for i := range s.cells {
		papers = append(papers, level.Luma.At(l.Cell(i/size, i%size).At(0.13, 0.13).Times(level.Scale)))
	}
	paper := quantile(papers, 0.5)
	for i, c := range s.cells {
		if c.options[0].digit != grid.Blank && !c.suspect && c.options[0].odds >= sure {
			continue
		}
		corners := l.Cell(i/size, i%size)
		shades := func(places ...picture.Point) (all []float32) {
			for _, at := range places {
				all = append(all, level.Luma.At(corners.At(at.X, at.Y).Times(level.Scale)))
			}
			return all
		}
		var heart []picture.Point
		for k := range 25 {
			heart = append(heart, picture.Point{X: 0.4 + 0.05*float32(k%5), Y: 0.42 + 0.05*float32(k/5)})
		}
		const in, out = 0.09, 0.91
		inner := shades(heart...)
		around := shades(picture.Point{X: in, Y: in}, picture.Point{X: out, Y: in}, picture.Point{X: in, Y: out},
			picture.Point{X: out, Y: out}, picture.Point{X: in, Y: 0.3}, picture.Point{X: out, Y: 0.3})
		lightest, darkest := slices.Max(inner), slices.Min(inner)
		bare := count(around, func(shade float32) bool { return distance(shade, paper) < faintestMark/2 })
		if lightest-darkest < faintestMark/2 && distance(lightest, paper) >= faintestMark && bare >= len(around)/2 {
			shapes++
		}
	}
	return shapes
}
