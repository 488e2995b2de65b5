package cover

import (
	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
)

const (
	inch = 72.0
	// clearance keeps the overhang of a letter off a limit.
	clearance = 2.0
	// leastMargin is for a 6×9 cover.
	leastMargin = 30
)

// A sheet is the cover being drawn. A copy may be given other colours for a part.
type sheet struct {
	*Drawing
	Wrap
	book         *Book
	faces        Faces
	says         Words
	unit, margin float64 // the unit is a point of a 6×9 cover

	field, accent canvas.Colour
	lettering     canvas.Colour // on the field
	highlight     canvas.Colour // likewise: the accent, unless that would be lost there
	ink           canvas.Colour // on white
	onArtwork     bool          // the text has no field or panel behind it
}

func newSheet(b Book) sheet {
	c := sheet{
		Drawing: &Drawing{Page: canvas.Page{Width: b.Wrap.Whole.W, Height: b.Wrap.Whole.H}},
		Wrap:    b.Wrap, book: &b, faces: b.Faces, says: b.Words,
		unit: b.Scale, margin: max(b.Limits.Margin+clearance, leastMargin*b.Scale),
		field: b.Style.Field, accent: b.Style.Accent, ink: nearBlack,
	}
	if c.field.Contrast(canvas.White) >= 2*largeTypeContrast {
		c.ink = c.field
	}
	return c.lettered(legibleOn(c.field), c.field)
}

// lettered returns the sheet with that colour for its text, unless the book names one.
func (c sheet) lettered(colour canvas.Colour, backgrounds ...canvas.Colour) sheet {
	c.lettering, c.highlight = colour, c.accent
	if own := c.book.Style.Text; own != nil {
		c.lettering = *own
	}
	if contrastOver(c.accent, backgrounds) < smallTypeContrast {
		c.highlight = c.lettering
	}
	return c
}

// safe is the part of the front that may have text.
func (c sheet) safe() canvas.Rect { return c.Front.Inset(c.margin) }

// at takes shares of the front's width and height.
func (c sheet) at(across, down float64) canvas.Point {
	return canvas.Point{X: c.Front.X + across*c.Front.W, Y: c.Front.Y + down*c.Front.H}
}

func strip(r canvas.Rect, top, bottom float64) canvas.Rect {
	return canvas.Rect{X: r.X, Y: top, W: r.W, H: bottom - top}
}

// band colours the front from the spine to the edge.
func (c sheet) band(top, bottom float64, colour canvas.Colour) {
	c.fill(strip(c.fullFront(), top, bottom), colour)
}

func (c sheet) disc(centre canvas.Point, diameter float64, colour canvas.Colour) {
	c.Add(discAt(centre, diameter, colour))
}

func discAt(centre canvas.Point, diameter float64, colour canvas.Colour) canvas.Shape {
	return canvas.Shape{Rect: canvas.Square(centre, diameter), Round: true, Colour: colour}
}

// line is a weight that the printer allows.
func (c sheet) line(weight float64) float64 {
	return max(weight*c.unit, c.book.Limits.ThinnestLine)
}

func (c sheet) fill(r canvas.Rect, colour canvas.Colour) {
	c.Add(canvas.Shape{Rect: r, Colour: colour})
}

// A pen is type in a colour.
type pen struct {
	typeface.Type
	colour canvas.Colour
}

// penFor returns a pen that has all of a text in one style.
func penFor(text string, font typeface.Font, size float64, colour canvas.Colour) pen {
	return pen{typeface.Type{Font: unmixed(font, text), Size: size}, colour}
}

// write sets one line and returns its width.
func (c sheet) write(with pen, align alignment, x, baseline float64, text string) float64 {
	return c.Write(with.Type, with.colour, align, x, baseline, text)
}
