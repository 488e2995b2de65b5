package canvas

import "ninefold/book/internal/typeface"

// An Alignment is the share of a line that lies left of its anchor, or of a block that
// lies above it.
type Alignment float64

// The alignments across a page, and down it.
const (
	FlushLeft  Alignment = 0
	Centred    Alignment = 0.5
	FlushRight Alignment = 1

	AtTop    = FlushLeft
	AtBottom = FlushRight
)

// Write sets one line and returns its width.
func (p *Page) Write(with typeface.Type, colour Colour, align Alignment, x, baseline float64, text string) float64 {
	width := with.Width(text)
	if text != "" {
		p.Add(Text{X: x - float64(align)*width, Y: baseline, Type: with, Colour: colour, Text: text})
	}
	return width
}
