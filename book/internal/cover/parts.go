package cover

import (
	"strings"

	"ninefold/book/internal/canvas"
)

// A masthead is how a front sets its title and what goes with that.
type masthead struct {
	align      alignment
	width      float64
	size       float64                                // of the title's keyword, at most
	colour     canvas.Colour                          // likewise
	keyword    func(text string, scale float64) piece // if not nil, draws a short one
	restrained bool                                   // the kind of puzzle gets no plate
	saysLarge  bool                                   // the design says "large print" elsewhere
}

// title stacks the title, with its keyword largest, and the lines that explain it.
func (c sheet) title(m masthead) scalable {
	says, u := c.says, c.unit
	keyword := says.Keyword
	if c.book.Style.capitals {
		keyword = capitals(keyword)
	}
	if m.saysLarge {
		says.LargePrint = ""
	}
	return func(scale float64) piece {
		in := setting{c.faces.Title, m.size * scale, m.colour, m.align, m.width, 0}
		var large piece
		if m.keyword != nil {
			large = m.keyword(keyword, scale)
		}
		if large.draw == nil {
			large = c.heading(keyword, in, 0.85)
		}
		in.size, in.colour = min(0.4*m.size, 44)*scale, c.lettering
		before, after := c.heading(says.Before, in, 0.72), c.heading(says.After, in, 0.72)
		if before.draw != nil && after.draw != nil { // so that they read as one
			in.size = min(before.size, after.size) / u
			before, after = c.heading(says.Before, in, 0.99), c.heading(says.After, in, 0.99)
		}
		small := (1 + 2*scale) / 3 * min(1, 3*scale) // the lesser lines shrink later
		strong := setting{c.faces.Strong, 25 * small, c.highlight, m.align, m.width, 2}
		kind := setting{c.faces.Title, 42 * small, c.highlight, m.align, m.width, 1}
		plain := setting{c.faces.Plain, 19 * small, c.lettering, m.align, m.width, 3}
		named := c.label(says.Kind, kind, c.accent)
		if m.restrained {
			kind.size, kind.colour = 0.8*kind.size, c.lettering
			named = c.words(says.Kind, kind)
		}
		gap := 13 * u * small
		return stack(m.align,
			c.label(says.LargePrint, setting{font: c.faces.Strong, size: 24 * small, width: m.width}, c.accent),
			before.spaced(1.3*gap), large.spaced(gap), after.spaced(gap),
			named.spaced(1.2*gap),
			c.words(c.says.Subtitle, plain).spaced(1.2*gap),
			c.heading(says.Varieties, strong, 0.8).spaced(1.2*gap),
		)
	}
}

// leftBy is the height that a title leaves of an area for a picture, between the
// least and the most shares of the front's height that suit that.
func (c sheet) leftBy(title scalable, area canvas.Rect, least, most float64) float64 {
	return min(max(area.H-title(1).h-64*c.unit, least*c.Front.H), most*c.Front.H)
}

// drawSeries heads an area with the series and the volume, and returns the rest of
// it. Their place depends on nothing else, so that volumes match.
func (c sheet) drawSeries(area canvas.Rect, align alignment) canvas.Rect {
	if c.says.Series+c.says.Volume == "" {
		return area
	}
	room := strip(area, area.Y, area.Y+max(26*c.unit, 2.6*c.leastType()))
	c.put(room, align, centred, func(scale float64) piece {
		in := setting{c.faces.Strong, max(15, c.book.SmallestType/c.unit) * scale, c.lettering, align, 0.45 * area.W, 1}
		volume := c.label(c.says.Volume, in, c.accent)
		in.width = area.W - volume.w - 10*c.unit
		return beside(c.words(capitals(c.says.Series), in), 10*c.unit, volume)
	})
	return area.Below(room.Bottom() + 12*c.unit)
}

// count sets the tagline with its number large: the words before that, it, and those after.
func (c sheet) count(number, rest setting) (before, figure, after piece) {
	start, end, found := strings.Cut(c.says.Tagline, c.says.Count)
	if !found {
		return piece{}, piece{}, c.heading(c.says.Tagline, rest, 0.8)
	}
	number.lines = 1
	gap := 0.4 * rest.size * c.unit
	before = c.heading(strings.TrimSpace(start), rest, 0.8)
	figure = c.words(c.says.Count, number).spaced(gap)
	after = c.heading(strings.TrimSpace(end), rest, 0.8).spaced(gap)
	return before, figure, after
}

// drawBadge letters the count within a circle that is drawn already.
func (c sheet) drawBadge(centre canvas.Point, diameter float64, colour canvas.Colour) {
	area := canvas.Square(centre, 0.68*diameter)
	area.Y -= 0.02 * diameter
	c.put(area, centred, centred, func(scale float64) piece {
		size := scale * diameter / c.unit
		before, figure, after := c.count(
			setting{c.faces.Title, 0.42 * size, colour, centred, area.W, 1},
			setting{c.faces.Strong, 0.125 * size, colour, centred, 0.95 * area.W, 0})
		return stack(centred, before, figure, after)
	})
}

// facts stacks the tagline, the levels and the author.
func (c sheet) facts(align alignment, width, size float64) scalable {
	return func(scale float64) piece {
		in := setting{c.faces.Strong, size * scale, c.lettering, align, width, 0}
		gap := 0.42 * in.size * c.unit
		tagline := c.heading(c.says.Tagline, in, 0.6)
		in.colour = c.highlight
		levels := c.heading(c.says.Levels, in, 0.6)
		author := c.author(align, width, 0.7*in.size, c.lettering)
		return stack(align, tagline, levels.spaced(gap), author.spaced(1.5*gap))
	}
}

func (c sheet) author(align alignment, width, size float64, colour canvas.Colour) piece {
	return c.heading(c.says.Author, setting{c.faces.Plain, size, colour, align, width, 0}, 0.85)
}

// drawFoot sets the levels and the author on a colour.
func (c sheet) drawFoot(area canvas.Rect, on canvas.Colour) {
	c.put(area, centred, centred, func(scale float64) piece {
		in := setting{c.faces.Strong, 30 * scale, legibleOn(on), centred, area.W, 0}
		levels := c.heading(capitals(c.says.Levels), in, 0.5)
		return stack(centred, levels, c.author(centred, area.W, 18*scale, legibleOn(on)).spaced(10*c.unit*scale))
	})
}

// footTop is where a foot starts that has that much room for text.
func (c sheet) footTop(room float64) float64 { return c.safe().Bottom() - room*c.unit }
