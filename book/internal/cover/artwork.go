package cover

import "ninefold/book/internal/canvas"

// drawWithArtwork leaves a finished image alone, and letters a background.
func (c sheet) drawWithArtwork() {
	picture, whole := c.picture(c.book.Style.Artwork)
	finished := c.book.Style.Finished
	if !whole {
		c.fill(c.Whole, c.field)
	}
	c.Add(picture)
	if !finished {
		c.letterFront()
	}
	switch {
	case !whole:
		c.drawBack()
		c.drawSpine()
	case !finished:
		c.over(c.backText(), c.backText().Inset(-16*c.unit)).drawBack()
		c.over(c.Spine, strip(c.Spine, 0, c.Whole.H)).drawSpine()
	}
}

// over returns the sheet in colours for text in an area of the artwork. If the book
// asks for panels, it lays one down instead.
func (c sheet) over(area, panel canvas.Rect) sheet {
	if c.book.Style.Panels {
		c.fill(panel, c.field)
		return c
	}
	c.onArtwork = true
	return c.against(area)
}

// against returns the sheet in the colours that read best on what is drawn in an area.
func (c sheet) against(area canvas.Rect) sheet {
	under := coloursUnder(c.Marks, area)
	if contrastOver(canvas.White, under) >= contrastOver(nearBlack, under) {
		return c.lettered(canvas.White, under...)
	}
	return c.lettered(nearBlack, under...)
}

// letterFront sets the text in the design's type, and leaves the most of the artwork free.
func (c sheet) letterFront() {
	safe, full, pad := c.safe(), c.fullFront(), 18*c.unit
	// panel runs out to the edge of the file, rather than leave a sliver.
	panel := func(text canvas.Rect) canvas.Rect {
		top, bottom := text.Y-pad, text.Bottom()+pad
		if top < safe.Y {
			top = 0
		}
		if bottom > safe.Bottom() {
			bottom = full.H
		}
		return strip(full, top, bottom)
	}
	// set measures first, since the colours depend on where the text falls.
	set := func(area canvas.Rect, height float64, down alignment, text func(sheet) scalable) canvas.Rect {
		place := c.fitted(height, text(c)).within(area, centred, down)
		if place.H > 0 {
			place.H += clearance
			c.put(place, centred, atTop, text(c.over(place, panel(place))))
		}
		return place
	}
	factsOn := func(c sheet) scalable { return c.facts(centred, safe.W, 26) }
	facts := set(strip(safe, safe.Y, safe.Bottom()-clearance), 80*c.unit, atBottom, factsOn)
	rest := strip(safe, safe.Y, facts.Y-1.5*pad)
	if c.says.Series+c.says.Volume != "" {
		series := strip(safe, safe.Y, safe.Y+26*c.unit)
		rest = c.over(series, panel(series)).drawSeries(rest, centred)
	}
	set(rest, 0.36*c.Front.H, c.book.Style.TitleAt, func(c sheet) scalable {
		return c.title(masthead{align: centred, width: safe.W, size: 110, colour: c.lettering})
	})
}
