package cover

import (
	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/internal/figure"
)

func (c sheet) classicFront() {
	u, safe := c.unit, c.safe()
	foot := c.footTop(62)
	title := c.title(masthead{align: centred, width: safe.W, size: 104, colour: c.highlight})
	head := c.drawSeries(strip(safe, safe.Y, foot-22*u), centred)
	side := min(0.68*c.Front.W, c.leftBy(title, head, 0.35, 0.46))
	diameter, rim := 104*u, 4*u
	// The badge stands beside the card, clear of its grid, and only its lettering need keep within the margin.
	beside := 0.0
	if c.says.Tagline != "" {
		beside = 0.86*diameter + rim
		side = min(side, safe.W-beside)
	}
	card := canvas.Rect{X: safe.Centre() - (side+beside)/2, Y: foot - 22*u - side, W: side, H: side}
	c.band(card.Y+0.45*side, foot, c.field.Mix(c.lettering, 0.1))
	c.band(foot, c.Whole.H, c.accent)
	c.put(strip(head, head.Y, card.Y-22*u), centred, centred, title)

	c.drawCard(card, 0, c.onPaper(), c.field.Mix(canvas.Black, 0.4))
	if c.says.Tagline != "" {
		badge := canvas.Point{X: card.Right() - cardBorder*side + rim + diameter/2, Y: card.Y + 0.45*side}
		c.disc(badge, diameter+2*rim, canvas.White)
		c.disc(badge, diameter, c.accent)
		c.drawBadge(badge, diameter, legibleOn(c.accent))
	}
	c.drawFoot(strip(safe, foot+12*u, safe.Bottom()), c.accent)
}

func (c sheet) boldFront() {
	const tilt = -7
	u, safe, full := c.unit, c.safe(), c.fullFront()
	dark := legibleOn(c.field)
	slope := canvas.Point{X: 1}.Turn(canvas.Point{}, tilt).Y
	edge := func(x float64) canvas.Point { return canvas.Point{X: x, Y: c.at(0, 0.6).Y + slope*(x-c.Front.X)} }
	slant := func(above float64, colour canvas.Colour) {
		left, right := edge(full.X), edge(full.Right())
		left.Y, right.Y = left.Y-above, right.Y-above
		corners := []canvas.Point{left, right, {X: right.X, Y: full.H}, {X: left.X, Y: full.H}}
		c.Add(canvas.Polygon{Points: corners, Colour: colour})
	}
	slant(10*u, c.accent)
	slant(0, dark)
	side := min(0.68*c.Front.W, 0.46*c.Front.H)
	card := canvas.Rect{X: c.Front.Right() - 0.86*side, Y: c.at(0, 0.555).Y, W: side, H: side}
	look := c.onPaper()
	if tint := c.field.Mix(canvas.White, max(0.3, c.field.Ink())); tint.Ink() > c.book.Limits.LightestGrey {
		look.Tints[0] = tint
	}
	c.drawCard(card, tilt, look, dark)

	head := c.drawSeries(strip(safe, safe.Y, min(edge(safe.Right()).Y-10*u, card.Y-0.06*side)-12*u), flushLeft)
	c.put(head, flushLeft, centred, c.title(masthead{align: flushLeft, width: head.W, size: 190, colour: c.lettering}))

	column := strip(safe, edge(safe.X).Y+20*u, safe.Bottom())
	column.W = card.X - 0.06*side - 6*u - safe.X
	c.put(column, flushLeft, atTop, func(scale float64) piece {
		rest := setting{c.faces.Title, 28 * scale, legibleOn(dark), flushLeft, column.W, 0}
		before, number, after := c.count(setting{c.faces.Title, 104 * scale, c.field, flushLeft, column.W, 1}, rest)
		rest.colour = c.field
		return stack(flushLeft, before, number, after,
			c.heading(c.says.Levels, rest, 0.8).spaced(16*u*scale),
			c.author(flushLeft, column.W, 16*scale, legibleOn(dark)).spaced(20*u*scale))
	})
}

func (c sheet) elegantFront() {
	u, gold := c.unit, c.highlight
	frame := c.Front.Inset(max(20*u, 0.3*inch))
	inner := frame.Inset(5 * u)
	c.Add(canvas.Shape{Rect: frame, Outline: c.line(2.2), Colour: gold})
	c.Add(canvas.Shape{Rect: inner, Outline: c.line(0.8), Colour: gold})
	corners := []canvas.Point{
		{X: inner.X, Y: inner.Y}, {X: inner.Right(), Y: inner.Y},
		{X: inner.X, Y: inner.Bottom()}, {X: inner.Right(), Y: inner.Bottom()},
	}
	for _, corner := range corners {
		c.diamond(corner, 13*u, c.field)
		c.diamond(corner, 7*u, gold)
	}
	c.margin = max(c.margin, frame.X-c.Front.X+26*u)
	safe := c.safe()
	facts := strip(safe, c.footTop(76), safe.Bottom())
	title := c.title(masthead{align: centred, width: safe.W, size: 92, colour: gold, restrained: true})
	head := c.drawSeries(strip(safe, safe.Y, facts.Y-40*u), centred)
	side := min(0.6*c.Front.W, c.leftBy(title, head, 0.26, 0.38))
	puzzle := canvas.Rect{X: safe.Centre() - side/2, Y: facts.Y - 18*u - side, W: side, H: side}
	ornament := canvas.Point{X: safe.Centre(), Y: puzzle.Y - 22*u}

	c.put(strip(head, head.Y, ornament.Y-18*u), centred, centred, title)
	c.diamond(ornament, 5*u, gold)
	for _, from := range []float64{puzzle.X, ornament.X + 14*u} {
		c.Add(canvas.Line{X: from, Y: ornament.Y, Right: side/2 - 14*u, Weight: c.line(0.8), Colour: gold})
	}
	look := Look{gold, c.field, []canvas.Colour{c.field.Mix(legibleOn(gold), 0.35)}}
	c.Add(c.showpiece(puzzle, look)...)
	c.put(facts, centred, centred, c.facts(centred, facts.W, 24))
}

func (c sheet) diamond(centre canvas.Point, radius float64, colour canvas.Colour) {
	x, y := centre.X, centre.Y
	tips := []canvas.Point{{X: x, Y: y - radius}, {X: x + radius, Y: y}, {X: x, Y: y + radius}, {X: x - radius, Y: y}}
	c.Add(canvas.Polygon{Points: tips, Colour: colour})
}

// bannerDepth is how far below the top margin a banner ends, and with it the
// block on the spine, at 6×9.
const bannerDepth = 68

func (c sheet) largePrintFront() {
	u, safe := c.unit, c.safe()
	banner, says := strip(safe, safe.Y, safe.Y+(bannerDepth-20)*u), c.says.LargePrint
	if says == "" {
		says, c.says.Levels = c.says.Levels, ""
	}
	c.band(0, banner.Bottom()+20*u, c.accent)
	c.put(banner, centred, centred, func(scale float64) piece {
		in := setting{c.faces.Strong, 66 * scale, legibleOn(c.accent), centred, banner.W, 0}
		return c.heading(capitals(says), in, 0.4)
	})
	facts := strip(safe, c.footTop(88), safe.Bottom())
	title := c.title(masthead{align: centred, width: safe.W, size: 104, colour: c.lettering, saysLarge: true})
	head := c.drawSeries(strip(safe, banner.Bottom()+36*u, facts.Y), centred)
	height := min(safe.W/2-8*u, c.leftBy(title, head, 0.18, 0.3))
	window := canvas.Rect{X: safe.Centre() - height, Y: facts.Y - 24*u - height, W: 2 * height, H: height}
	c.put(strip(head, head.Y, window.Y-26*u), centred, centred, title)
	c.drawCloseUp(window)
	c.put(facts, centred, centred, c.facts(centred, facts.W, 31))
}

// drawCloseUp fills a window, twice as wide as high, with a part of the showpiece.
func (c sheet) drawCloseUp(window canvas.Rect) {
	puzzle := c.book.Puzzle.Grid(2 * window.W)
	extent := puzzle.Shape().Extent()
	columns := min(extent, 6)
	cell, border := window.W/float64(columns), 4*c.unit
	hidden, side := cell*float64(busiestBand(puzzle, columns)), cell*float64(extent)
	whole := canvas.Rect{X: window.X, Y: window.Y - hidden, W: side, H: side}
	c.fill(window.Inset(-2*border), canvas.White)
	c.Add(canvas.Group{Marks: c.book.Puzzle.Marks(puzzle, whole.Inset(-cell/28), c.onPaper()), Crop: window})
	c.Add(canvas.Shape{Rect: window, Outline: c.line(4), Colour: c.ink})
}

// busiestBand returns the first row of the close-up that shows the most givens.
func busiestBand(puzzle grid.Grid, columns int) (best int) {
	rows, givens := columns/2, map[int]int{}
	for c, at := range figure.Of(puzzle.Shape()).Places {
		band := at.Row - at.Row%rows
		inView := band+rows <= puzzle.Shape().Size() && at.Column < columns
		if !inView || puzzle.At(grid.Cell(c)) == grid.Blank {
			continue
		}
		givens[band]++
		if givens[band] > givens[best] {
			best = band
		}
	}
	return best
}
