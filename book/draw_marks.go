package book

import (
	"slices"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/internal/rule"
)

// margins are the room that a figure's outside clues take on each side, in cells.
type margins struct{ left, top, right, bottom float64 }

// marginsOf gives the figure's margin to the side whose marks reach furthest, and less to the others.
func marginsOf(f *figure.Figure) (m margins) {
	for _, mark := range f.Over {
		if mark.Width == 0 { // a badge, whose corner would count for more on some sides than its number does
			continue
		}
		at := mark.Points[0]
		m.left, m.right = max(m.left, -at.X), max(m.right, at.X-float64(f.Width))
		m.top, m.bottom = max(m.top, -at.Y), max(m.bottom, at.Y-float64(f.Height))
	}
	clearance := f.Margin - max(m.left, m.top, m.right, m.bottom)
	for _, side := range []*float64{&m.left, &m.top, &m.right, &m.bottom} {
		if *side > 0 {
			*side += clearance
		}
	}
	return m
}

func (m margins) widest() float64 { return max(m.left+m.right, m.top+m.bottom) }

// unlettered draws a shape for an answer, which is too small for any type but its digits,
// and clearer without outlines. Lines, dots and tints stay, to find one's way by.
func unlettered(shape *grid.Shape, hair float64) *figure.Figure {
	pens := rule.Pens{Hair: hair}
	f := figure.WithPens(shape.Uncaged(), figure.SumSize, pens)
	if len(shape.Clues()) == len(shape.Cages()) {
		return f
	}
	whole := figure.WithPens(shape, figure.SumSize, pens)
	lettered := map[int]bool{}
	for _, mark := range whole.Over {
		lettered[mark.Clue] = lettered[mark.Clue] || mark.Text != ""
	}
	f.Under = whole.Under
	f.Over = slices.DeleteFunc(whole.Over, func(mark rule.Mark) bool { return lettered[mark.Clue] })
	return f
}

// drawMarks draws the marks of clues.
func (s *sheet) drawMarks(f fitting, b board, marks []rule.Mark) {
	cell := f.inner.W / float64(f.Side)
	for _, mark := range marks {
		points := make([]canvas.Point, len(mark.Points))
		for i, at := range mark.Points {
			points[i] = canvas.Point{X: f.inner.X + cell*at.X, Y: f.inner.Y + cell*at.Y}
		}
		colour, width := s.colourOf(mark.Ink, b), cell*mark.Width
		switch {
		case mark.Text != "":
			with := typeface.Type{Font: s.digit, Size: width}
			s.Add(canvas.Text{
				X: points[0].X - with.Width(mark.Text)/2, Y: with.BaselineAround(points[0].Y),
				Type: with, Colour: colour, Text: mark.Text,
				InCell: f.inner.Contains(canvas.Rect{X: points[0].X, Y: points[0].Y}),
			})
		case mark.Width == 0:
			s.Add(canvas.Polygon{Points: points, Colour: colour})
		case len(points) == 1:
			s.Add(canvas.Shape{Rect: canvas.Square(points[0], width), Round: true, Colour: colour})
		default:
			s.Add(canvas.Stroke{Points: points, Weight: max(width, s.CellLine), Colour: colour})
		}
	}
}

// coverColourOf gives a clue its own colour on white, and the cover's where it has none.
func (b board) coverColourOf(ink rule.Ink) canvas.Colour {
	const palest = 0.2 // the grey that the accent stands for
	switch own := canvas.RGB(ink.RGB); {
	case ink == rule.White:
		return b.paper
	case ink == rule.Black:
		return b.ink
	case b.paper != canvas.White:
		return b.paper.Mix(b.ink, min(1, palest+ink.Grey))
	case own.R == own.G && own.G == own.B:
		return b.accent.Mix(b.ink, max(0, ink.Grey-palest))
	default:
		return own
	}
}

// colourOf keeps a grey dark enough for the printer, since one that fails to print takes a rule with it.
func (s *sheet) colourOf(ink rule.Ink, b board) canvas.Colour {
	if b.colourful {
		return b.coverColourOf(ink)
	}
	if ink.Grey == 0 {
		return canvas.White
	}
	const answerGrey = 0.25
	if b.unlettered && ink != rule.Black { // every line runs through digits there
		ink.Grey = min(ink.Grey, answerGrey)
	}
	return canvas.Grey(max(ink.Grey, s.shade().Ink(), s.design.printer.AdvisedTint))
}
