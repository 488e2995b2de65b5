package book

import (
	"cmp"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
	"ninefold/grid"
	"ninefold/internal/figure"
)

// A board is a grid to draw. Its outer edge is the edge of its ink.
type board struct {
	canvas.Rect
	givens     grid.Grid
	solution   grid.Grid // if not zero, fills the blanks in lighter type
	digitShare float64
	bold       bool                        // the givens, even without a solution
	tints      map[grid.Cell]canvas.Colour // over the shape's own
	ink        canvas.Colour
	spelling   figure.Spelling // if the puzzle has a word
	excerpt    int             // if not 0, only so many rows are drawn
}

// A fitting is a figure scaled to a board.
type fitting struct {
	*figure.Figure
	inner canvas.Rect // up to the middle of the outer lines
	heavy float64     // the weight of walls and edges
}

// heavyLine thins the heavy lines of small grids, which they would clog, but keeps
// them apart from the light ones.
func (g geometry) heavyLine(cell float64, v grid.Variant) float64 {
	weight := min(g.BoxLine, max(1.75*g.CellLine, cell/14))
	// The eye cannot guess where these walls run. A killer has no room for heavier ones.
	if v == grid.VariantSamurai || v.Has(grid.VariantJigsaw) && !v.Has(grid.VariantKiller) {
		return 1.25 * weight
	}
	return weight
}

func (s *sheet) fit(f *figure.Figure, b board) fitting {
	heavy := s.heavyLine(b.W/float64(f.Side), b.givens.Shape().Variant())
	return fitting{f, b.Inset(heavy / 2), heavy}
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

// figureOf lets sums grow, as far as they can, to the book's smallest type.
func (s *sheet) figureOf(b board) fitting {
	shape := b.givens.Shape()
	const rounding = 1.001
	legible := rounding * s.smallestType * float64(shape.Extent()) / (b.W - s.BoxLine)
	return s.fit(figure.WithSumSize(shape, min(max(figure.SumSize, legible), figure.LargestSumSize)), b)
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
	size := b.digitShare * b.W / float64(f.Side)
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
		s.Add(canvas.Text{X: at.X - with.Width(label.Text)/2, Y: with.BaselineAround(at.Y), Type: with, Colour: b.ink, Text: label.Text, InCell: true})
	}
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
	from, start, length := line.X, &wall.X, &wall.Right
	if line.Down != 0 {
		from, start, length = line.Y, &wall.Y, &wall.Down
	}
	if from > 0 || f.Frames == nil {
		*start, *length = *start-f.heavy/2, *length+f.heavy/2
	}
	if from+line.Right+line.Down < float64(f.Side) || f.Frames == nil {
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
