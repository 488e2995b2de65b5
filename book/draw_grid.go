package book

import (
	"cmp"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/internal/rule"
)

// A board is a grid to draw. Its outer edge is the edge of its ink.
type board struct {
	canvas.Rect
	givens        grid.Grid
	solution      grid.Grid // if not zero, fills the blanks in lighter type
	digitShare    float64
	bold          bool                        // the givens, even without a solution
	tints         map[grid.Cell]canvas.Colour // over the shape's own
	framed        []grid.Cell                 // by a heavy line of their own
	ink           canvas.Colour
	spelling      figure.Spelling // if the puzzle has a word
	unlettered    bool            // an answer, which has no room for sums or for clues with text
	colourful     bool            // the clues are in colour, and not in greys
	paper, accent canvas.Colour   // which such clues have for white and for grey
	excerpt       int             // if not 0, only so many rows are drawn
}

// A fitting is a figure scaled to a board.
type fitting struct {
	*figure.Figure
	inner canvas.Rect // the square that holds the cells, up to the middle of the outer lines
	heavy float64     // the weight of walls and edges
}

// heavyLine thins the heavy lines of small grids, which they would clog, but keeps
// them apart from the light ones.
func (g geometry) heavyLine(cell float64, k kind) float64 {
	weight := min(g.BoxLine, max(1.75*g.CellLine, cell/14))
	// The eye cannot guess where these walls run. Cages leave no room for heavier ones.
	if k.overlaps() || k.variant.Has(grid.VariantJigsaw) && !k.hasCages() {
		return 1.25 * weight
	}
	return weight
}

// fit centres a figure, with its outside clues, in the square of a board's width.
func (s *sheet) fit(f *figure.Figure, b canvas.Rect, k kind) fitting {
	m := marginsOf(f)
	across := float64(f.Side) + m.widest()
	heavy := s.heavyLine(b.W/across, k)
	cell := (b.W - heavy) / across
	cells := canvas.Rect{X: b.X, Y: b.Y, W: b.W - cell*m.widest()}
	cells.H = cells.W
	cells.X += cell * (m.widest() + m.left - m.right) / 2
	cells.Y += cell * (m.widest() + m.top - m.bottom) / 2
	return fitting{f, cells.Inset(heavy / 2), heavy}
}

// square returns a cell, up to the middle of the lines around it.
func (f fitting) square(at figure.Place) canvas.Rect {
	side := f.inner.W / float64(f.Side)
	return canvas.Rect{X: f.inner.X + side*float64(at.Column), Y: f.inner.Y + side*float64(at.Row), W: side, H: side}
}

// span scales a rectangle that is measured in cells.
func (f fitting) span(from figure.Point, right, down float64) canvas.Rect {
	side := float64(f.Side)
	return canvas.Rect{
		X: f.inner.X + f.inner.W*from.X/side, Y: f.inner.Y + f.inner.W*from.Y/side,
		W: f.inner.W * (right / side), H: f.inner.H * (down / side),
	}
}

// figureOf lets sums and clues grow, as far as they can, to the book's smallest type.
func (s *sheet) figureOf(b board) fitting {
	const rounding, finestHair = 1.001, 0.025
	shape := b.givens.Shape()
	if b.unlettered {
		hair := max(finestHair, s.CellLine*float64(shape.Extent())/(b.W-s.BoxLine))
		return s.fit(unlettered(shape, hair), b.Rect, kindOf(shape.Uncaged()))
	}
	wants := footprintOf(shape)
	within := s.withinFrame(b.W, wants)
	legible := rounding * s.smallestType * wants.across() / within
	hair := max(finestHair, s.CellLine*wants.across()/within)
	pens := rule.Pens{Hair: hair, Type: min(legible, wants.lettering)}
	sumSize := min(max(figure.SumSize, legible), figure.LargestSumSize)
	return s.fit(figure.WithPens(shape, sumSize, pens), b.Rect, wants.kind)
}

// withinFrame is what a drawing's width leaves between the middles of its outer lines, at the least.
func (g geometry) withinFrame(width float64, f footprint) float64 {
	return width - max(g.BoxLine, g.heavyLine(width/f.across(), f.kind))
}

// cellRect returns a cell of a board.
func (s *sheet) cellRect(b board, c grid.Cell) canvas.Rect {
	f := s.figureOf(b)
	return f.square(f.Places[c])
}

func (s *sheet) drawBoard(b board) {
	f := s.figureOf(b)
	f.KeepClearOf(cmp.Or(b.solution, b.givens))
	if b.excerpt != 0 {
		f.KeepTop(b.excerpt)
	}
	s.drawFigure(f, b)
	size := b.digitShare * b.W / (float64(f.Side) + marginsOf(f.Figure).widest())
	for c := range grid.Cell(len(f.Places)) {
		digit, font := b.givens.At(c), s.digit
		switch solved := !b.solution.IsZero(); {
		case digit == grid.Blank && solved:
			digit = b.solution.At(c)
		case solved || b.bold:
			font = s.strongDigit
		}
		if digit != grid.Blank {
			s.drawSymbol(b, digit, f.square(f.Places[c]), typeface.Type{Font: font, Size: size}, b.givens.At(c) != grid.Blank)
		}
	}
}

// A diagonal that is drawn as a line is pale enough to write over, and wide enough
// not to break up for that.
const (
	diagonalInk = 0.4
	slantWeight = 1.3 // times a cell's line
)

// drawFigure draws tints, light lines, heavy ones over them, and then each
// frame as one path, whose corners join cleanly.
func (s *sheet) drawFigure(f fitting, b board) {
	for _, at := range f.Tints {
		s.fill(f.square(at), s.tint())
	}
	for c, at := range f.Places {
		if tint, tinted := b.tints[grid.Cell(c)]; tinted {
			s.fill(f.square(at), tint)
		}
	}
	s.shadeWord(f, b)
	s.drawMarks(f, b, f.Under)
	for _, line := range f.Slants {
		ink := diagonalInk
		if line.Weight == figure.Dash {
			ink = 1
		}
		s.Add(f.stroke(line, slantWeight*s.CellLine, canvas.White.Mix(b.ink, ink)))
	}
	for _, line := range f.Lines {
		switch line.Weight {
		case figure.Thin:
			s.Add(f.stroke(line, s.CellLine, canvas.White.Mix(b.ink, s.CellLineInk)))
		case figure.Dash:
			s.Add(capped(f.stroke(line, s.CellLine, b.ink)))
		}
	}
	for _, line := range f.Lines {
		if line.Weight == figure.Wall {
			s.Add(f.wall(line, b.ink))
		}
	}
	for _, frame := range f.Frames {
		corner, side := figure.Point{X: float64(frame.Column), Y: float64(frame.Row)}, float64(frame.Side)
		s.Add(canvas.Shape{Rect: f.span(corner, side, side), Outline: f.heavy, Colour: b.ink})
	}
	for _, label := range f.Labels {
		at := f.span(label.Centre, label.Size, 0)
		with := typeface.Type{Font: s.digit, Size: at.W}
		s.Add(canvas.Text{X: at.X - with.Width(label.Text)/2, Y: with.BaselineAround(at.Y), Type: with, Colour: b.ink,
			Text: label.Text, InCell: true})
	}
	for _, c := range b.framed {
		r := f.square(f.Places[c])
		corners := []canvas.Point{
			{X: r.X, Y: r.Y}, {X: r.Right(), Y: r.Y}, {X: r.Right(), Y: r.Bottom()}, {X: r.X, Y: r.Bottom()},
		}
		s.Add(canvas.Stroke{Points: append(corners, corners[0]), Weight: f.heavy, Colour: b.ink})
	}
	s.drawMarks(f, b, f.Over)
}

func (f fitting) stroke(line figure.Line, weight float64, colour canvas.Colour) canvas.Line {
	r := f.span(line.Point, line.Right, line.Down)
	return canvas.Line{X: r.X, Y: r.Y, Right: r.W, Down: r.H, Weight: weight, Colour: colour}
}

// capped runs a line on by half its weight at both ends.
func capped(l canvas.Line) canvas.Line {
	if l.Down == 0 {
		l.X, l.Right = l.X-l.Weight/2, l.Right+l.Weight
	} else {
		l.Y, l.Down = l.Y-l.Weight/2, l.Down+l.Weight
	}
	return l
}

// wall runs a line on by half its weight unless it ends at the frame, so
// that it makes a square corner with the next.
func (f fitting) wall(line figure.Line, colour canvas.Colour) canvas.Line {
	wall := f.stroke(line, f.heavy, colour)
	from, edge, start, length := line.X, f.Width, &wall.X, &wall.Right
	if line.Down != 0 {
		from, edge, start, length = line.Y, f.Height, &wall.Y, &wall.Down
	}
	if from > 0 || f.Frames == nil {
		*start, *length = *start-f.heavy/2, *length+f.heavy/2
	}
	if from+line.Right+line.Down < float64(edge) || f.Frames == nil {
		*length += f.heavy / 2
	}
	return wall
}

// drawDigit centres the ink, not the advance.
func (s *sheet) drawDigit(digit grid.Digit, cell canvas.Rect, with typeface.Type, colour canvas.Colour) {
	text := digit.String()
	glyph, _ := with.Font.Glyph(rune(text[0]))
	s.Add(canvas.Text{
		X:    cell.Centre() - (glyph.Left+glyph.Right)/2*with.Size,
		Y:    with.BaselineAround(cell.Y + cell.H/2),
		Type: with, Colour: colour, Text: text, InCell: true,
	})
}
