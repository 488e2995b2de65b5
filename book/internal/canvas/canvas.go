// Package canvas describes a page as a list of marks, and writes such lists as
// PDF or SVG. Lengths are in points, from the top left corner.
package canvas

import "ninefold/book/internal/typeface"

// A Page is a sheet and the marks on it, in drawing and reading order.
type Page struct {
	Width, Height float64
	Marks         []Mark
	Links         []Link     // only a PDF has them
	Bookmarks     []Bookmark // likewise
}

// A Link leads from an area to a page, counted from 1.
type Link struct {
	Rect
	Page int
}

// A Bookmark lists its page in a PDF's outline.
type Bookmark struct {
	Title  string
	Nested bool // under the last that is not
}

// Add puts marks on top of those before.
func (p *Page) Add(marks ...Mark) { p.Marks = append(p.Marks, marks...) }

// A Mark is a Text, Line, Stroke, Shape, Polygon, Picture or Group.
type Mark interface {
	// Bounds encloses the ink.
	Bounds() Rect
	toPDF(*pdfWriter)
	toSVG(*svgWriter)
}

// A Colour is opaque. The zero Colour is black.
type Colour struct{ R, G, B uint8 }

// The colours of ink and paper.
var (
	Black = Colour{}
	White = Colour{255, 255, 255}
)

// RGB is the colour 0xRRGGBB.
func RGB(hex uint32) Colour { return Colour{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex)} }

// Grey returns the grey with that share of ink.
func Grey(ink float64) Colour { return White.Mix(Black, ink) }

// Mix returns the colour that lies a share of the way to another.
func (c Colour) Mix(other Colour, share float64) Colour {
	mix := func(a, b uint8) uint8 { return uint8(float64(a)*(1-share) + float64(b)*share + 0.5) }
	return Colour{mix(c.R, other.R), mix(c.G, other.G), mix(c.B, other.B)}
}

// Ink is how dark the colour looks, from 0 for white to 1 for black.
func (c Colour) Ink() float64 {
	return 1 - float64(299*int(c.R)+587*int(c.G)+114*int(c.B))/255000
}

// A Rect is an upright rectangle.
type Rect struct{ X, Y, W, H float64 }

// Right is the x of the right edge.
func (r Rect) Right() float64 { return r.X + r.W }

// Bottom is the y of the lower edge.
func (r Rect) Bottom() float64 { return r.Y + r.H }

// Centre is the x halfway across.
func (r Rect) Centre() float64 { return r.X + r.W/2 }

// Inset moves every edge inwards.
func (r Rect) Inset(by float64) Rect { return Rect{r.X + by, r.Y + by, r.W - 2*by, r.H - 2*by} }

// Below returns the part of r under y.
func (r Rect) Below(y float64) Rect { return Rect{r.X, y, r.W, r.Bottom() - y} }

// tolerance forgives rounding: it is what a PDF's two decimals resolve.
const tolerance = 0.01

// Contains reports whether the other rectangle lies within r.
func (r Rect) Contains(other Rect) bool {
	r = r.Inset(-tolerance)
	return other.X >= r.X && other.Y >= r.Y && other.Right() <= r.Right() && other.Bottom() <= r.Bottom()
}

// Overlaps reports whether the rectangles share more than an edge.
func (r Rect) Overlaps(other Rect) bool {
	r = r.Inset(tolerance)
	return other.X < r.Right() && r.X < other.Right() && other.Y < r.Bottom() && r.Y < other.Bottom()
}

// A Text is one line, whose baseline starts at X, Y.
type Text struct {
	X, Y   float64
	Type   typeface.Type
	Colour Colour
	Text   string
	Turned bool // it runs down the page, as on a spine
	InCell bool // it is a digit or a sum in a grid
}

// Bounds encloses the ink.
func (t Text) Bounds() Rect {
	above, below := t.Type.Extent(t.Text)
	if t.Turned {
		return Rect{t.X - below, t.Y, above + below, t.Type.Width(t.Text)}
	}
	return Rect{t.X, t.Y - above, t.Type.Width(t.Text), above + below}
}

// A Line runs right, down or aslant from X, Y, and ends square at its end points.
type Line struct {
	X, Y, Right, Down float64
	Weight            float64
	Colour            Colour
}

// Bounds encloses the ink.
func (l Line) Bounds() Rect {
	switch {
	case l.Down == 0:
		return Rect{l.X, l.Y - l.Weight/2, l.Right, l.Weight}
	case l.Right == 0:
		return Rect{l.X - l.Weight/2, l.Y, l.Weight, l.Down}
	}
	return Rect{l.X + min(l.Right, 0), l.Y, max(l.Right, -l.Right), l.Down}.Inset(-l.Weight / 2)
}

// A Stroke runs through two points or more, with round ends and joints.
type Stroke struct {
	Points []Point
	Weight float64
	Colour Colour
}

// Bounds encloses the ink.
func (s Stroke) Bounds() Rect { return Polygon{Points: s.Points}.Bounds().Inset(-s.Weight / 2) }

// A Shape is a rectangle, or the circle within a square.
type Shape struct {
	Rect
	Round   bool
	Outline float64 // the weight of its line; 0 fills it instead
	Colour  Colour
}

// Bounds encloses the ink.
func (s Shape) Bounds() Rect { return s.Inset(-s.Outline / 2) }

// A Picture is an image, centred and cropped so that it fills a rectangle.
type Picture struct {
	Rect
	Image *Image
}

// Bounds encloses the ink.
func (p Picture) Bounds() Rect { return p.Rect }

// Fitted returns the largest picture of a whole image that a rectangle holds, at its centre.
func Fitted(image *Image, in Rect) Picture {
	scale := min(in.W/float64(image.Width), in.H/float64(image.Height))
	w, h := scale*float64(image.Width), scale*float64(image.Height)
	return Picture{Rect{in.X + (in.W-w)/2, in.Y + (in.H-h)/2, w, h}, image}
}

// Uncropped is where the whole image would lie.
func (p Picture) Uncropped() Rect {
	scale := max(p.W/float64(p.Image.Width), p.H/float64(p.Image.Height))
	w, h := scale*float64(p.Image.Width), scale*float64(p.Image.Height)
	return Rect{p.X - (w-p.W)/2, p.Y - (h-p.H)/2, w, h}
}
