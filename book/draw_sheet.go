package book

import (
	"strconv"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
	"ninefold/internal/worked"
	"ninefold/rate"
)

// A sheet is a page being drawn.
type sheet struct {
	canvas.Page
	*Plan
	fonts
	number   int
	area     canvas.Rect // the body
	overflow []string    // texts that had no room
	omitted  []string    // likewise, but the page can do without them
	teaches  bool        // its grids are diagrams, which must not be read back as puzzles
}

func (p *Plan) drawPage(number int) *sheet {
	s := &sheet{
		Page: canvas.Page{Width: p.trim.width, Height: p.trim.height, Bookmarks: p.bookmarks[number]},
		Plan: p, fonts: p.design.fonts, number: number, area: p.body(number),
	}
	page := p.pages[number-1]
	if page.head != "" {
		s.runningHead(oneLine(page.head))
	}
	if page.kind != blankPage {
		page.draw(s)
	}
	if page.kind == textPage || page.kind == gridPage {
		s.pageNumber()
	}
	return s
}

// A pen is type in a colour.
type pen struct {
	typeface.Type
	colour canvas.Colour
}

func black(font typeface.Font, size float64) pen {
	return pen{Type: typeface.Type{Font: font, Size: size}}
}

type alignment = canvas.Alignment

const (
	flushLeft  = canvas.FlushLeft
	centred    = canvas.Centred
	flushRight = canvas.FlushRight
)

// capHeight is about how tall capitals and digits are, in ems.
const capHeight = 0.7

// write sets one line and returns its width.
func (s *sheet) write(with pen, align alignment, x, baseline float64, text string) float64 {
	return s.Write(with.Type, with.colour, align, x, baseline, text)
}

func (s *sheet) rule(x, y, width float64, colour canvas.Colour) {
	s.Add(canvas.Line{X: x, Y: y, Right: width, Weight: s.CellLine, Colour: colour})
}

func (s *sheet) fill(r canvas.Rect, colour canvas.Colour) {
	s.Add(canvas.Shape{Rect: r, Colour: colour})
}

// shade is the lightest grey that is safe to fill with.
func (p *Plan) shade() canvas.Colour {
	return canvas.Grey(max(0.14, p.design.printer.LightestGrey+0.01))
}

// tint is the grey of a puzzle's diagonals and windows.
func (p *Plan) tint() canvas.Colour {
	if p.TintInk != 0 {
		return canvas.Grey(p.TintInk)
	}
	return canvas.Grey(max(p.shade().Ink(), p.design.printer.AdvisedTint))
}

// shrunk returns the pen at the size, no lower than the smallest type, at which
// a line fits the width.
func (g geometry) shrunk(with pen, text string, width float64) pen {
	if natural := with.Width(text); natural > width {
		with.Size = max(with.Size*width/natural*0.99, min(with.Size, g.smallestType))
	}
	return with
}

// A display is a few lines of large type, fitted to a space.
type display struct {
	pen
	lines   []string
	leading float64
}

func (d display) height() float64 { return float64(len(d.lines)) * d.leading * d.Size }

// fitDisplay wraps text, and shrinks it until it fits without a broken word.
func (s *sheet) fitDisplay(with pen, text string, leading, width, height float64) display {
	d := display{pen: with, leading: leading}
	if text == "" {
		return d
	}
	for floor := min(with.Size, s.smallestType); ; d.Size = max(floor, d.Size*0.96) {
		d.lines = d.Wrap(text, width)
		if d.height() <= height && d.LongestWord(text) <= width || d.Size == floor {
			break
		}
	}
	if d.height() > height && len(d.lines) > 1 {
		s.overflow = append(s.overflow, text)
	}
	d.lines = d.Balance(text, width)
	return d
}

// set centres the lines on x, from y down, and returns where they end.
func (s *sheet) set(d display, x, y float64) float64 {
	for _, line := range d.lines {
		s.write(d.pen, centred, x, y+(d.leading+capHeight)/2*d.Size, line)
		y += d.leading * d.Size
	}
	return y
}

// runningHead puts the name of the part on the outer side, where a thumb
// leafing through finds it, and the book's title on the inner side.
func (s *sheet) runningHead(head string) {
	frame := s.frame(s.number)
	baseline := frame.Y + 0.95*s.headType()
	outer, inner, outerX, innerX := flushLeft, flushRight, frame.X, frame.Right()
	if s.design.printer.Bound && rightHand(s.number) {
		outer, inner, outerX, innerX = inner, outer, innerX, outerX
	}
	strong := s.shrunk(black(s.strongLabel, s.headType()), head, frame.W)
	room := frame.W - s.writeLink(strong, outer, outerX, baseline, strong.Abridged(head, frame.W),
		s.contentsPage) - 2*s.CaptionType
	light := black(s.aside, min(s.headType(), s.TextType))
	s.write(light, inner, innerX, baseline, light.Abridged(oneLine(s.design.spec.Title), room))
	s.rule(frame.X, frame.Y+1.45*s.headType(), frame.W, canvas.Black)
}

func (s *sheet) pageNumber() {
	frame, align := s.frame(s.number), centred
	if s.design.printer.Bound {
		if align = flushLeft; rightHand(s.number) {
			align = flushRight
		}
	}
	if s.teaches {
		place := centred
		if align == centred {
			place = flushRight
		}
		with := black(typeface.Font{typeface.Sans()}, s.CaptionType)
		s.write(with, place, frame.X+float64(place)*frame.W, frame.Bottom()-0.2*s.CaptionType, worked.Ornament)
	}
	s.write(black(s.strongLabel, s.CaptionType), align, frame.X+float64(align)*frame.W, frame.Bottom()-0.2*s.CaptionType, strconv.Itoa(s.number))
}

// pips shows a grade as so many filled dots out of five, centred on y.
func (s *sheet) pips(grade rate.Grade, x, y, diameter float64, colour canvas.Colour) {
	s.Pips(int(grade), canvas.Point{X: x, Y: y}, diameter, s.design.printer.ThinnestLine, colour)
}
