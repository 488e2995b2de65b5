package cover

import (
	"math"
	"strconv"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
)

func (c sheet) tilesFront() {
	u, safe := c.unit, c.safe()
	bottom := c.drawMosaic()
	foot := strip(safe, c.footTop(56), safe.Bottom())
	head := c.drawSeries(strip(safe, bottom+20*u, foot.Y-30*u), flushLeft)
	c.put(head, flushLeft, centred, c.title(masthead{align: flushLeft, width: head.W, size: 112, colour: c.lettering}))
	c.Add(canvas.Line{X: safe.X, Y: foot.Y - 12*u, Right: safe.W, Weight: c.line(3), Colour: c.lettering})

	left, right := foot, foot
	left.W, right.X, right.W = 0.55*foot.W, foot.X+0.58*foot.W, 0.42*foot.W
	c.put(left, flushLeft, centred, func(scale float64) piece {
		number := setting{c.faces.Title, 58 * scale, c.accent, flushLeft, 0.5 * left.W, 1}
		if c.accent.Contrast(c.field) < largeTypeContrast || number.size*u < 2*largeType {
			number.colour = c.lettering
		}
		rest := setting{c.faces.Strong, 18 * scale, c.lettering, flushLeft, 0.5*left.W - 8*u, 0}
		before, figure, after := c.count(number, rest)
		return stack(flushLeft, before, beside(figure, 8*u, after).spaced(4*u))
	})
	c.put(right, flushRight, centred, func(scale float64) piece {
		in := setting{c.faces.Strong, 25 * scale, c.lettering, flushRight, right.W, 0}
		levels := c.heading(c.says.Levels, in, 0.7)
		return stack(flushRight, levels, c.author(flushRight, right.W, 16*scale, c.lettering).spaced(7*u*scale))
	})
}

// A tile is a digit, or else a shape, in one colour on another.
type tile struct {
	digit         int
	quarter       int // the corner, from 1 clockwise from the top left, of a quarter disc; 0 is a whole one
	ground, motif int // in the palette
}

// mosaic repeats to the right on a wide cover.
var mosaic = [][]tile{
	{{5, 0, 0, 3}, {0, 4, 2, 1}, {3, 0, 3, 1}, {0, 0, 1, 0}, {8, 0, 2, 1}},
	{{0, 0, 3, 1}, {9, 0, 0, 3}, {0, 3, 1, 2}, {1, 0, 3, 0}, {4, 0, 1, 3}},
	{{2, 0, 1, 2}, {0, 2, 2, 3}, {7, 0, 0, 3}, {0, 1, 2, 1}, {6, 0, 0, 3}},
}

// drawMosaic covers the top of the front, and returns where it ends.
func (c sheet) drawMosaic() float64 {
	palette := []canvas.Colour{c.accent, c.lettering, c.accent.Mix(c.field, 0.62), c.field.Mix(canvas.White, 0.7)}
	full := c.fullFront()
	columns := int(math.Ceil(c.Front.W / (0.135 * c.Front.H)))
	side := c.Front.W / float64(columns)
	var marks []canvas.Mark
	for row, tiles := range mosaic {
		for column := range columns {
			t := tiles[column%len(tiles)]
			at := canvas.Rect{X: c.Front.X + side*float64(column), Y: c.Front.Y + side*float64(row), W: side, H: side}
			// The outer tiles run on over the bleed and the hinge; the next covers the rest.
			ground := canvas.Rect{X: at.X, Y: at.Y, W: full.Right() - at.X, H: full.H}
			if column == 0 {
				ground.X, ground.W = full.X, full.W
			}
			if row == 0 {
				ground.Y = 0
			}
			marks = append(marks, canvas.Shape{Rect: ground, Colour: palette[t.ground]})
			marks = append(marks, c.motif(t, at, palette[t.motif]))
		}
	}
	bottom := c.Front.Y + side*float64(len(mosaic))
	c.Add(canvas.Group{Marks: marks, Crop: strip(full, 0, bottom)})
	return bottom
}

func (c sheet) motif(t tile, at canvas.Rect, colour canvas.Colour) canvas.Mark {
	switch {
	case t.digit != 0:
		with, digit := typeface.Type{Font: c.faces.Digits, Size: 0.82 * at.W}, strconv.Itoa(t.digit)
		x, baseline := at.Centre()-with.Width(digit)/2, with.BaselineAround(at.Middle().Y)
		return canvas.Text{X: x, Y: baseline, Type: with, Colour: colour, Text: digit, InCell: true}
	case t.quarter == 0:
		return canvas.Shape{Rect: at.Inset(0.14 * at.W), Round: true, Colour: colour}
	}
	turn := 90 * float64(t.quarter-1)
	corner := canvas.Point{X: at.X, Y: at.Y}.Turn(at.Middle(), turn)
	return canvas.Polygon{Points: append(canvas.Arc(corner, at.W, turn, turn+90), corner), Colour: colour}
}
