package cover

import (
	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
)

// The largest type on a spine, for a 6×9 cover. A series keeps to sizes that its thin
// volumes can match.
const (
	spineTitleType       = 26
	seriesSpineTitleType = 15
	spineSeriesType      = 10
	spineVolumeType      = 20
)

// drawSpine sets, from the top down, the volume on a block of the accent, the series,
// the title and the author. Where each starts does not depend on the spine's width,
// so that volumes line up on a shelf. What has no room is noted as omitted.
func (c sheet) drawSpine() {
	if !c.SpineText {
		return
	}
	u := c.unit
	top, bottom := c.Spine.Y+c.margin, c.Spine.Bottom()-c.margin
	if c.says.VolumeNumber != "" {
		block := strip(c.Spine, 0, top+bannerDepth*u)
		c.fill(block, c.accent)
		c.drawVolume(strip(block, top, block.Bottom()-20*u))
		top = block.Bottom() + 16*u
	}
	largest := min(spineTitleType*u, 0.5*c.Spine.W)
	if c.says.VolumeNumber != "" || c.says.Series != "" {
		largest = seriesSpineTitleType * u
	}
	if series := capitals(c.says.Series); series != "" {
		with := penFor(series, c.faces.Strong, max(spineSeriesType*u, c.leastType()), c.highlight)
		room := min(with.Width(series), 0.35*(bottom-top)) + tolerance
		if c.alongSpine(with, series, top, room, atTop) == 0 {
			c.Omitted = append(c.Omitted, c.says.Series)
		}
		top += room + 18*u
	}
	title, author := capitals(unbroken(c.says.Title)), capitals(unbroken(c.says.Author))
	strong := penFor(title, c.faces.Strong, max(largest, c.leastType()), c.lettering)
	if strong.At(1.2*c.leastType()).Width(title) > bottom-top {
		title = unbroken(c.says.Title) // which is shorter
	}
	light := penFor(author, c.faces.Strong, max(0.66*largest, c.leastType()), c.highlight)
	// The title gives up some size for the author, but not its place.
	room := bottom - top
	shared := room - light.At(c.leastType()).Width(author) - 20*u
	if author != "" && strong.At(1.2*c.leastType()).Width(title) < shared {
		room = min(shared, room*strong.Width(title)/(strong.Width(title)+light.Width(author)+20*u))
	}
	used := c.alongSpine(strong, title, top, room, atTop)
	if used == 0 {
		c.Omitted = append(c.Omitted, c.says.Title)
		return
	}
	top += used + 18*u
	c.alongSpine(light, author, top, bottom-top, atBottom)
}

// tolerance keeps rounding from putting text a hair beyond its room.
const tolerance = 0.1

// spineRoom is the width between the margins of the folds.
func (c sheet) spineRoom() float64 {
	return c.Spine.W - 2*c.book.Limits.SpineMargin - 2*tolerance
}

// alongSpine sets a line down the spine, shrunk to fit, and returns its length, or
// 0 if it would be too small.
func (c sheet) alongSpine(with pen, text string, top, room float64, align alignment) float64 {
	if text == "" {
		return 0
	}
	above, below := with.At(1).Extent(text)
	with.Size = min(with.Size, c.spineRoom()/(above+below))
	for with.Size >= c.leastType() && with.Width(text) > room {
		with.Size *= 0.99
	}
	if with.Size < c.leastType() {
		return 0
	}
	length := with.Width(text)
	x := c.Spine.Centre() - (above-below)/2*with.Size
	y := top + float64(align)*(room-length)
	line := canvas.Text{X: x, Y: y, Type: with.Type, Colour: with.colour, Text: text, Turned: true}
	if c.onArtwork {
		line.Colour = c.against(line.Bounds()).lettering
	}
	c.Add(line)
	return length
}

// drawVolume sets the number upright, or else along a spine that is too thin for that.
func (c sheet) drawVolume(area canvas.Rect) {
	number := c.says.VolumeNumber
	largest := typeface.Type{Font: c.faces.Strong, Size: max(spineVolumeType*c.unit, c.leastType())}
	with := pen{largest, legibleOn(c.accent)}
	if size := min(with.Size, c.spineRoom()/with.At(1).Width(number)); size >= c.leastType() {
		with.Size = size
		c.write(with, centred, area.Centre(), with.BaselineAround(area.Middle().Y), number)
	} else if c.alongSpine(with, number, area.Y, area.H, centred) == 0 {
		c.Omitted = append(c.Omitted, c.says.Volume)
	}
}
