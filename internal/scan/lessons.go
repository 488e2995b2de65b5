package scan

import (
	"strings"

	"ninefold/internal/worked"
)

// showsNoPuzzle reports whether the page is one of our own books', on which every grid only teaches.
func (p *page) showsNoPuzzle() bool {
	var text strings.Builder
	for _, c := range p.text {
		text.WriteRune(c.Rune)
	}
	return strings.Contains(text.String(), worked.Ornament)
}
