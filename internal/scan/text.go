package scan

import (
	"cmp"
	"slices"
	"unicode"

	"ninefold/grid"
	"ninefold/internal/scan/cell"
	"ninefold/internal/scan/digit"
	"ninefold/internal/scan/pdf"
	"ninefold/internal/scan/picture"
)

// placeText gives each cell the characters that stand where its mark is. Text
// that is hidden, or as small as a pencil mark, has no such mark.
func (p *page) placeText(s *sight) {
	l := s.lattice
	outline := l.Outline()
	var chars []pdf.Char
	for _, c := range p.text {
		if isSymbol(c.Rune) && outline.Holds(c.Middle()) {
			chars = append(chars, c)
		}
	}
	across := outline[1].Sub(outline[0])
	down := outline[3].Sub(outline[0])
	slices.SortStableFunc(chars, func(a, b pdf.Char) int { return cmp.Compare(a.Middle().Cross(down), b.Middle().Cross(down)) })
	sideways := max(across.Y, -across.Y) > max(across.X, -across.X)

	for i := range s.cells {
		c := &s.cells[i]
		if c.Bare(s.usual) {
			continue
		}
		corners := l.Cell(i/l.Size(), i%l.Size())
		frame, _ := c.Own(s.usual)
		left, top := (frame.Middle.X-frame.Height*0.7)/cell.Side, (frame.Middle.Y-frame.Height/2)/cell.Side
		right, bottom := (frame.Middle.X+frame.Height*0.7)/cell.Side, (frame.Middle.Y+frame.Height/2)/cell.Side
		left, right = max(left, 0), min(right, 1)
		mark := picture.Quad{corners.At(left, top), corners.At(right, top), corners.At(right, bottom), corners.At(left, bottom)}
		least := mark[3].Sub(mark[0]).Length() * 0.55
		var last pdf.Char
		for _, char := range chars {
			height := char.Height()
			if sideways {
				height = char.Max.X - char.Min.X
			}
			// Some makers print a character twice over, to make it bold.
			again := char.Rune == last.Rune && char.Middle().Sub(last.Middle()).Length() < height/5
			if height >= least && !again && mark.Holds(char.Middle()) {
				c.text, last = c.text+string(unicode.ToUpper(char.Rune)), char
			}
		}
	}
}

// conceivable is the least odds at which the picture does not contradict the text.
const conceivable = 0.02

// weighText believes a cell's text unless the picture plainly shows something
// else. A lone disagreement is a doubt; many mean that the font is encoded in
// a way of its own, and that the text is worthless.
func (s *sight) weighText() {
	var against []*seen
	texts := 0
	for i := range s.cells {
		c := &s.cells[i]
		if c.text == "" {
			continue
		}
		texts++
		class := digit.ClassOf(c.text)
		// The classifier knows neither the later letters nor the numbers above 16.
		unknown := class == digit.Other && s.inSomeAlphabet(c.text)
		odds := c.odds[class]
		if _, own := c.Own(s.usual); own && c.Contrast > s.usual.Contrast/2 {
			odds += c.odds[digit.Other] + c.odds[digit.Blank] // in a typeface unlike any that it knows
		}
		c.typeset = (unknown || class != digit.Other && odds > conceivable) && (c.odds[digit.Blank] < sure || odds > sure)
		if !c.typeset {
			against = append(against, c)
		} else if !unknown && c.odds[class] < c.odds[digit.Other] {
			s.onTrust++
		}
	}
	if 3*len(against) > texts {
		for i := range s.cells {
			s.cells[i].typeset = false
		}
		s.onTrust = 0
		return
	}
	for _, c := range against {
		c.suspect = c.suspect || digit.ClassOf(c.text) != digit.Other && c.odds[digit.Blank] < sure
	}
}

func (s *sight) inSomeAlphabet(text string) bool {
	size := s.lattice.Size()
	for d := grid.Digit(1); int(d) <= size; d++ {
		inLarge := size > 9 && (text == Letters.symbol(d) || text == Numbers.symbol(d))
		if inLarge || s.alphabet != "" && text == s.alphabet.symbol(d) {
			return true
		}
	}
	return false
}
