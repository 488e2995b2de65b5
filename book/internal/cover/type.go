package cover

import (
	"strings"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
)

// A piece is something on a cover, measured by its ink so that gaps look as they
// are given. The zero piece takes no room.
type piece struct {
	w, h float64
	gap  float64 // from the piece before it
	size float64 // of its type
	text string  // to name it if it has no room
	draw func(x, y float64)
}

func (p piece) spaced(gap float64) piece {
	p.gap = gap
	return p
}

type alignment = canvas.Alignment

const (
	flushLeft  = canvas.FlushLeft
	centred    = canvas.Centred
	flushRight = canvas.FlushRight
	atTop      = canvas.AtTop
	atBottom   = canvas.AtBottom
)

// stack sets pieces one under another.
func stack(align alignment, pieces ...piece) (all piece) {
	var draws []func(x, y float64)
	tallest := 0.0
	for _, p := range pieces {
		if p.draw == nil {
			continue
		}
		if len(draws) > 0 {
			all.h += p.gap
		}
		if p.h > tallest {
			all.text, tallest = p.text, p.h
		}
		top := all.h
		all.w, all.h = max(all.w, p.w), top+p.h
		draws = append(draws, func(x, y float64) { p.draw(x+float64(align)*(all.w-p.w), y+top) })
		all.draw = func(x, y float64) {
			for _, draw := range draws {
				draw(x, y)
			}
		}
	}
	return all
}

// beside sets two pieces side by side, centred on one height.
func beside(left piece, gap float64, right piece) piece {
	if left.draw == nil || right.draw == nil {
		return stack(flushLeft, left, right)
	}
	h := max(left.h, right.h)
	return piece{w: left.w + gap + right.w, h: h, text: right.text, draw: func(x, y float64) {
		left.draw(x, y+(h-left.h)/2)
		right.draw(x+left.w+gap, y+(h-right.h)/2)
	}}
}

// within returns where a piece lies in an area.
func (p piece) within(area canvas.Rect, across, down alignment) canvas.Rect {
	return canvas.Rect{X: area.X + float64(across)*(area.W-p.w), Y: area.Y + float64(down)*(area.H-p.h), W: p.w, H: p.h}
}

// A scalable makes a piece at a share of its full size.
type scalable func(scale float64) piece

// fitted returns the piece at the largest scale that is no taller than height.
func (c sheet) fitted(height float64, at scalable) piece {
	const step, least = 0.93, 0.1
	for scale := 1.0; ; scale *= step {
		p := at(scale)
		if p.h <= height {
			return p
		}
		if scale < least {
			c.Overflow = append(c.Overflow, p.text)
			return p
		}
	}
}

// put fits a piece to an area and draws it.
func (c sheet) put(area canvas.Rect, across, down alignment, at scalable) {
	if p := c.fitted(area.H, at); p.draw != nil {
		place := p.within(area, across, down)
		p.draw(place.X, place.Y)
	}
}

// A setting is how text is to be set. Sizes are for a 6×9 cover.
type setting struct {
	font   typeface.Font
	size   float64
	colour canvas.Colour
	align  alignment
	width  float64
	lines  int // it shrinks to keep to so many while it can; 0 is any number
}

// smallestType holds where a printer sets no limit.
const smallestType = 5

func (c sheet) leastType() float64 { return max(c.book.Limits.SmallestType, smallestType) }

// unmixed sets aside a display face that lacks any of the text, rather than mix two styles.
func unmixed(font typeface.Font, text string) typeface.Font {
	if _, lacking := font[:1].Missing(text); lacking && font[0].Style.Display {
		return font[1:]
	}
	return font
}

// pen returns the type at which text keeps to a setting with no word broken.
func (c sheet) pen(text string, s setting) pen {
	with := pen{typeface.Type{Font: unmixed(s.font, text), Size: s.size * c.unit}, s.colour}
	// No size above these can fit, which spares most of the trials.
	// Just at the limit, the last bit of the arithmetic would decide, so keep a hair inside.
	width := s.width * (1 - 1e-9)
	share := min(1, width/with.LongestWord(text))
	if s.lines > 0 {
		share = min(share, float64(s.lines)*width/with.Width(text))
	}
	fits := func() bool {
		return (s.lines == 0 || len(with.Wrap(text, s.width)) <= s.lines) && with.LongestWord(text) <= s.width
	}
	with.Size *= share
	for with.Size > c.leastType() && !fits() {
		with.Size *= 0.97
	}
	with.Size = max(with.Size, c.leastType())
	return with
}

// From baseline to baseline, in ems.
const (
	proseLeading   = 1.35
	headingLeading = 1.15
	displayLeading = 0.9
)

// words wraps text to a setting.
func (c sheet) words(text string, s setting) piece {
	if text == "" {
		return piece{}
	}
	with := c.pen(text, s)
	lines, leading := with.Balance(text, s.width), headingLeading
	if s.lines == 0 {
		leading = proseLeading
	} else if with.Size > 2*largeType*c.unit {
		leading = displayLeading
	}
	p := piece{text: text, size: with.Size}
	baselines := make([]float64, len(lines))
	for i, line := range lines {
		if len(lines) > 1 { // a break does the separator's job
			line = strings.TrimSuffix(strings.TrimPrefix(line, "· "), " ·")
			lines[i] = line
		}
		above, below := with.Extent("H" + line)
		baselines[i] = above
		if i > 0 {
			baselines[i] = max(baselines[i-1]+leading*with.Size, p.h+above+0.08*with.Size)
		}
		p.w, p.h = max(p.w, with.Width(line)), baselines[i]+below
	}
	p.draw = func(x, y float64) {
		for i, line := range lines {
			c.write(with, s.align, x+float64(s.align)*p.w, y+baselines[i], line)
		}
	}
	return p
}

// heading sets text on one line if that leaves it large, and otherwise on as few as do.
func (c sheet) heading(text string, s setting, largeEnough float64) piece {
	const mostLines, worthALine = 6, 1.1
	best, size := s, 0.0
	for s.lines = 1; text != "" && s.lines <= mostLines && size < largeEnough*s.size*c.unit; s.lines++ {
		if larger := c.pen(text, s).Size; larger > worthALine*size {
			best, size = s, larger
		}
	}
	return c.words(text, best)
}

// label sets capitals on a plate.
func (c sheet) label(text string, s setting, plate canvas.Colour) piece {
	s.colour, s.lines, s.width = legibleOn(plate), 1, s.width-1.2*s.size*c.unit
	inner := c.words(capitals(text), s)
	if inner.draw == nil {
		return inner
	}
	p := piece{w: inner.w + 1.1*inner.size, h: inner.h + 0.8*inner.size, text: text}
	p.draw = func(x, y float64) {
		c.Add(canvas.Rounded(canvas.Rect{X: x, Y: y, W: p.w, H: p.h}, 0.18*inner.size, plate))
		inner.draw(x+(p.w-inner.w)/2, y+(p.h-inner.h)/2)
	}
	return p
}

func capitals(text string) string { return strings.ToUpper(strings.ReplaceAll(text, "ß", "SS")) }

func unbroken(text string) string { return strings.ReplaceAll(text, "\n", " ") }
