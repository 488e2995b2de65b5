package cover

import (
	"strings"

	"ninefold/book/internal/canvas"
)

// backText is the part of the back above the barcode that may have text.
func (c sheet) backText() canvas.Rect {
	safe := c.Back.Inset(max(c.margin, 48*c.unit))
	return strip(safe, safe.Y, c.Barcode.Y-28*c.unit)
}

func (c sheet) drawBack() {
	u, area := c.unit, c.backText()
	sample, hasSample := c.samplePlace(area)
	if hasSample {
		area = strip(area, area.Y, min(area.Bottom(), sample.Y-20*u))
	}
	c.put(area, centred, centred, func(scale float64) piece { return c.backMatter(area, scale) })
	if c.Barcode.W*c.Barcode.H > 0 {
		c.fill(c.Barcode, canvas.White)
	}
	if hasSample {
		marks := c.book.Sample.Miniature(canvas.Point{X: sample.X, Y: sample.Y}, sample.W, c.line(0.25))
		marks = append(marks, canvas.Shape{Rect: sample, Outline: c.line(0.75), Colour: c.field.Mix(canvas.Black, 0.4)})
		c.Add(canvas.Group{Marks: marks, Crop: c.Back})
		return
	}
	side := 44 * u
	if c.book.Style.Artwork == nil && area.X+side+12*u < c.Barcode.X {
		at := canvas.Rect{X: area.X, Y: c.Barcode.Middle().Y - side/2, W: side, H: side}
		c.Emblem(at, c.accent, c.field.Mix(c.lettering, 0.25))
	}
}

// samplePlace stands a page of the book beside the barcode, as large as leaves the text room.
// There is none on artwork, or under a text that needs the whole back.
func (c sheet) samplePlace(text canvas.Rect) (at canvas.Rect, found bool) {
	const tallest, shortest, step, gap = 250, 110, 20, 18
	const leastScale = 0.8 // of the text
	u, page := c.unit, c.book.Sample
	if page == nil || c.book.Style.Artwork != nil {
		return at, false
	}
	foot, needed := min(c.Barcode.Bottom(), c.Back.Bottom()-c.margin), c.backMatter(text, leastScale).h
	for height := float64(tallest); height >= shortest; height -= step {
		at = canvas.Rect{X: c.Back.X + c.margin, Y: foot - height*u, H: height * u}
		at.W = at.H * page.Width / page.Height
		if at.Right()+gap*u <= c.Barcode.X && text.Y+needed+20*u <= at.Y {
			return at, true
		}
	}
	return at, false
}

// backMatter stacks the series, the title, the text and what the book holds.
func (c sheet) backMatter(area canvas.Rect, scale float64) piece {
	u, says := c.unit, c.says
	size := max(16, c.book.TextType/u)
	const textEms, tableEms = 30, 24 // the widest that each is set

	inSeries := says.Series + says.Volume
	if says.Series != "" && says.Volume != "" {
		inSeries = says.Series + Separator + says.Volume
	}
	seriesIn := setting{c.faces.Strong, 0.85 * size * scale, c.lettering, centred, area.W, 0}
	titleIn := setting{c.faces.Title, 40 * scale * scale, c.highlight, centred, area.W, 0} // it shrinks first
	textIn := setting{c.faces.Plain, 1.1 * size * scale, c.lettering, centred, min(area.W, textEms*size*u), 0}
	contents := c.sectionTable(min(area.W, tableEms*size*u), 0.9*size*u*scale, 0.42*area.H)
	if contents.draw == nil {
		in := setting{c.faces.Strong, 1.1 * size * scale, c.highlight, centred, area.W, 0}
		contents = c.words(strings.TrimSpace(says.Tagline+"\n"+says.Levels), in)
	}
	return stack(centred,
		c.heading(capitals(inSeries), seriesIn, 0.8),
		c.heading(unbroken(says.Title), titleIn, 0.7).spaced(14*u*scale),
		c.words(says.Back, textIn).spaced(24*u*scale),
		contents.spaced(30*u*scale),
	)
}

// sectionTable lists the sections, if there are several and they have room.
func (c sheet) sectionTable(width, size, room float64) piece {
	sections := c.book.Sections
	size = max(size, c.leastType())
	rowHeight, pip := 2.1*size, 0.55*size
	table := piece{w: width, h: float64(len(sections)) * rowHeight, text: sections[0].Heading}
	if len(sections) < 2 || table.h > room {
		return piece{}
	}
	table.draw = func(x, y float64) {
		rule := func() {
			c.Add(canvas.Line{X: x, Y: y, Right: width, Weight: c.line(0.75), Colour: c.field.Mix(c.lettering, 0.35)})
		}
		for _, sec := range sections {
			rule()
			heading := unbroken(sec.Heading)
			strong := penFor(heading, c.faces.Strong, size, c.lettering)
			plain := penFor(sec.Numbers, c.faces.Plain, size, c.lettering)
			middle, left := y+rowHeight/2, x+canvas.PipsWidth*pip+0.8*size
			baseline := strong.BaselineAround(middle)
			c.Pips(int(sec.Grade), canvas.Point{X: x, Y: middle}, pip, c.book.Limits.ThinnestLine, c.highlight)
			taken := c.write(plain, flushRight, x+width, baseline, plain.Abridged(sec.Numbers, 0.45*width))
			c.write(strong, flushLeft, left, baseline, strong.Abridged(heading, x+width-left-taken-size))
			y += rowHeight
		}
		rule()
	}
	return table
}
