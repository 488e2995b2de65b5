package scan

import (
	"cmp"
	"image"
	"math"
	"slices"
	"strings"
	"unicode"

	"ninefold/internal/scan/cell"
	"ninefold/internal/scan/digit"
	"ninefold/internal/scan/pdf"
	"ninefold/internal/scan/picture"
)

// A token is a symbol that stands loose on a PDF's page: in no grid, and in no sentence.
type token struct {
	box
	text  string     // in capitals, or unknownMark
	chars []pdf.Char // none if it is known only by its ink
	taken bool       // a grid has been read from it

	// Its nearest neighbours, if there are any in line.
	left, right, below *token
}

// mostTokens is about 250 answers to a page.
const mostTokens = 20_000

// unknownMark is the text of ink that is no figure.
const unknownMark = "?"

// A box is an upright rectangle.
type box struct{ min, max picture.Point }

func (b box) middle() picture.Point { return b.min.Toward(b.max, 0.5) }
func (b box) height() float32       { return b.max.Y - b.min.Y }

func (b box) union(c box) box {
	return box{
		picture.Point{X: min(b.min.X, c.min.X), Y: min(b.min.Y, c.min.Y)},
		picture.Point{X: max(b.max.X, c.max.X), Y: max(b.max.Y, c.max.Y)},
	}
}

func (b box) quad() picture.Quad {
	return picture.Quad{b.min, {X: b.max.X, Y: b.min.Y}, b.max, {X: b.min.X, Y: b.max.Y}}
}

// pixels returns those that the box touches, and one more all round.
func (b box) pixels() image.Rectangle {
	return image.Rect(int(b.min.X)-1, int(b.min.Y)-1, int(b.max.X)+2, int(b.max.Y)+2)
}

func boundsOf(q picture.Quad) box {
	return box{q[0], q[0]}.union(box{q[1], q[1]}).union(box{q[2], q[2]}).union(box{q[3], q[3]})
}

func within(outlines []picture.Quad, at picture.Point) bool {
	return slices.ContainsFunc(outlines, func(q picture.Quad) bool { return q.Holds(at) })
}

func distance(a, b float32) float32 { return max(a-b, b-a) }

// looseTokens lists what stands outside the outlines: first the text in the
// file's order, and then the ink that no text explains.
// It gives up if they are too many.
func (p *page) looseTokens(outlines []picture.Quad) (tokens []*token, ok bool) {
	for _, phrase := range phrases(outside(p.text, outlines)) {
		if phrase.isProse() {
			continue
		}
		for _, c := range phrase.chars {
			t := &token{box: box{c.Min, c.Max}, text: string(unicode.ToUpper(c.Rune)), chars: []pdf.Char{c}}
			if isSymbol(c.Rune) && p.inked(t.box) && !t.repeats(tokens) {
				tokens = append(tokens, t)
			}
		}
	}
	blots := p.blots(outlines)
	if len(tokens)+len(blots) > mostTokens {
		return nil, false
	}
	tokens = append(tokens, p.readBlots(blots)...)
	link(tokens)
	return tokens, true
}

func isSymbol(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// outside leaves out the characters that stand within the outlines.
func outside(chars []pdf.Char, outlines []picture.Quad) []pdf.Char {
	return slices.DeleteFunc(slices.Clone(chars), func(c pdf.Char) bool {
		return !unicode.IsSpace(c.Rune) && within(outlines, c.Middle())
	})
}

// isProse reports whether the phrase has words, and is not a row of figures after a word or two.
func (p phrase) isProse() bool {
	figures, small := 0, 0
	for _, c := range p.chars {
		if unicode.IsDigit(c.Rune) {
			figures++
		} else if unicode.IsLetter(c.Rune) && !unicode.IsUpper(c.Rune) {
			small++
		}
	}
	hasWord := slices.ContainsFunc(strings.Fields(p.text), func(word string) bool { return len(word) > 1 })
	return hasWord && small > 0 && figures < 3*small
}

// repeats reports whether the token is printed over the last, to make that bold.
func (t *token) repeats(before []*token) bool {
	if len(before) == 0 {
		return false
	}
	last := before[len(before)-1]
	return last.text == t.text && last.middle().Sub(t.middle()).Length() < t.height()/5
}

// inked is false of text that is hidden, or off the page.
func (p *page) inked(b box) bool {
	const leastContrast = 24
	luma := &p.picture.Levels[0].Luma
	r := b.pixels().Intersect(image.Rect(0, 0, luma.Width, luma.Height))
	darkest, lightest := math.MaxUint8, 0
	for y := r.Min.Y; y < r.Max.Y && lightest-darkest < leastContrast; y++ {
		row := luma.Pix[y*luma.Width:][r.Min.X:r.Max.X]
		darkest, lightest = min(darkest, int(slices.Min(row))), max(lightest, int(slices.Max(row)))
	}
	return lightest-darkest >= leastContrast
}

// blots finds the dark marks of a symbol's proportions that lie outside the outlines and the text.
func (p *page) blots(outlines []picture.Quad) (blots []*token) {
	luma := p.picture.Levels[0].Luma
	luma.Pix = slices.Clone(luma.Pix)
	for _, q := range outlines {
		luma.Erase(boundsOf(q).pixels())
	}
	for _, c := range p.text {
		luma.Erase(box{c.Min, c.Max}.pixels())
	}
	const leastHeight = 6 // pixels
	for r := range luma.TakeBlots() {
		if r.Dy() < leastHeight || r.Dy() > luma.Height/8 || 2*r.Dx() > 3*r.Dy() || 8*r.Dx() < r.Dy() {
			continue
		}
		corner := func(at image.Point) picture.Point { return picture.Point{X: float32(at.X), Y: float32(at.Y)} }
		blots = append(blots, &token{box: box{corner(r.Min), corner(r.Max)}, text: unknownMark})
	}
	return blots
}

// readBlots drops the words, whose letters differ in height, and reads the figures among the rest.
func (p *page) readBlots(blots []*token) (kept []*token) {
	link(blots)
	for _, word := range words(blots) {
		uneven := func(t *token) bool { return distance(t.height(), word[0].height()) > max(1, t.height()/6) }
		if !slices.ContainsFunc(word, uneven) {
			kept = append(kept, word...)
		}
	}
	for _, t := range kept {
		alone := p.reset([]*token{t}, 1, t.height())
		c := cell.Cut(&alone.Levels[0], box{max: alone.Size()}.quad())
		frame, _ := c.Own(cell.Frame{Height: cell.Side * resetHeight, Contrast: c.Contrast})
		odds := p.memory.read(c.Glyph(frame))
		for _, figure := range strings.Split("0123456789", "") {
			if odds[digit.ClassOf(figure)] > 0.5 {
				t.text = figure
			}
		}
	}
	return kept
}

// How far apart neighbours may be, in their heights. Cells may be much wider than high.
const reachAcross, reachDown = 12, 6

// link gives each token its neighbours.
func link(tokens []*token) {
	sorted := slices.SortedStableFunc(slices.Values(tokens), func(a, b *token) int {
		return cmp.Compare(a.min.Y, b.min.Y)
	})
	for _, t := range sorted {
		t.left, t.right, t.below = nil, nil, nil
	}
	for i, t := range sorted {
		for _, u := range sorted[i+1:] {
			height := max(t.height(), u.height())
			if u.min.Y-t.min.Y > reachDown*t.height() {
				break
			}
			across := distance(t.middle().X, u.middle().X)
			switch {
			case 2*min(t.height(), u.height()) < height || across > reachAcross*height:
			case u.min.Y < t.middle().Y && t.min.X < u.min.X:
				linkAcross(t, u)
			case u.min.Y < t.middle().Y:
				linkAcross(u, t)
			case t.below == nil && across < 0.35*height:
				t.below = u
			}
		}
	}
}

func linkAcross(left, right *token) {
	if left.right == nil || right.min.X < left.right.min.X {
		left.right = right
	}
	if right.left == nil || left.min.X > right.left.min.X {
		right.left = left
	}
}

// joinsNext reports whether no space parts the token from the next. It goes by
// their middles, since a 1 has much room around its ink.
func (t *token) joinsNext() bool {
	const widestFigure = 1.05 // in heights
	next := t.right
	return next != nil && next.left == t && next.middle().X-t.middle().X < widestFigure*max(t.height(), next.height())
}

// words groups linked tokens that no space parts.
func words(tokens []*token) (all [][]*token) {
	for _, t := range tokens {
		if t.left != nil && t.left.right == t && t.left.joinsNext() {
			continue
		}
		word := []*token{t}
		for ; t.joinsNext(); t = t.right {
			word = append(word, t.right)
		}
		all = append(all, word)
	}
	return all
}

// joined makes one token of a word.
func joined(word []*token) *token {
	whole := &token{box: word[0].box}
	for _, t := range word {
		whole.box = whole.union(t.box)
		whole.text += t.text
		whole.chars = append(whole.chars, t.chars...)
	}
	return whole
}

func untaken(tokens []*token) []*token {
	return slices.DeleteFunc(slices.Clone(tokens), func(t *token) bool { return t.taken })
}
