package typeface

import "strings"

// Abridged cuts a line that is too wide, and marks the cut.
func (t Type) Abridged(text string, width float64) string {
	const ellipsis = "…"
	if t.Width(text) <= width {
		return text
	}
	if width < 4*t.Size {
		return ""
	}
	return strings.TrimRight(t.Wrap(text, width-t.Width(ellipsis))[0], " ,:;") + ellipsis
}

// BaselineAround centres figures on a height. All take their baseline from the
// 8, so that a row of them stands level.
func (t Type) BaselineAround(y float64) float64 {
	eight, _ := t.Font.Glyph('8')
	return y - (eight.Top+eight.Bottom)/2*t.Size
}
