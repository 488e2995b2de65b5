package format

import (
	"fmt"
	"image"
	"math"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"ninefold/grid"
	"ninefold/internal/figure"
)

// The measures of a picture, in dots. Even ones keep every line on whole dots.
const (
	dotsPerInch = 300
	largestCell = dotsPerInch / 2
	largestGrid = 7 * dotsPerInch // fits a page
	thinLine    = 2
	heavyLine   = 8
)

const (
	tintGrey     = 0xd9 // 15% black, which survives a photocopier
	diagonalGrey = 0x99 // a digit can be read over it
)

// A picture is a grid as black shapes on white or grey, measured in dots. SVG and PNG
// both draw it, and so look alike. Digits are outlines, so that no font need be
// installed where the picture is used.
type picture struct {
	width  int
	height int // without the strip below
	below  int // the height of a strip under the grid
	inset  int // from the picture's edge to the grid's
	cell   int
	tints  []image.Rectangle
	slants []slant
	lines  []image.Rectangle
	glyphs []glyph // each text once in each style used
	uses   []use

	under, over []mark // the grid's lines
}

// A slant is a line at 45 degrees, which runs down to the right or left.
type slant struct {
	from, to image.Point
	grey     uint8
}

const slantLine = 2 * thinLine

// A glyph is the outline of a symbol, centred on the origin.
type glyph []stroke

type stroke struct {
	op     sfnt.SegmentOp
	points []point
}

type point struct{ x, y float64 }

type use struct {
	glyph  int
	centre image.Point
}

const regular, bold = 0, 1

var faces = sync.OnceValues(func() (faces [2]*sfnt.Font, err error) {
	for i, data := range [][]byte{liberationsansregular.TTF, liberationsansbold.TTF} {
		if faces[i], err = sfnt.Parse(data); err != nil {
			break
		}
	}
	return faces, err
})

func newPicture(r Record, o WriteOptions) (*picture, error) {
	if err := figure.Check(r.Puzzle.Shape()); err != nil {
		return nil, err
	}
	f, shown := figure.Of(r.Puzzle.Shape()), r.Puzzle
	if o.Solution {
		shown = r.Solution
	}
	f.KeepClearOf(shown)
	return pictureOn(f, r, o)
}

func pictureOn(f *figure.Figure, r Record, o WriteOptions) (*picture, error) {
	across := float64(f.Side) + 2*f.Margin
	p := &picture{cell: min(largestCell, int(largestGrid/across)) &^ 1}
	p.inset = heavyLine/2 + p.dots(f.Margin)
	p.width = f.Width*p.cell + 2*p.inset
	p.height = f.Height*p.cell + 2*p.inset
	for _, at := range f.Tints {
		p.tints = append(p.tints, p.square(at))
	}
	spelling, word, err := o.spelling(r)
	if err != nil {
		return nil, err
	}
	p.markWord(f, spelling)
	for _, line := range f.Slants {
		s := slant{from: p.point(line.Point), to: p.point(line.End())}
		if line.Weight == figure.Thin {
			s.grey = diagonalGrey
		}
		p.slants = append(p.slants, s)
	}
	for _, line := range f.Lines {
		p.lines = append(p.lines, p.ink(line))
	}

	fonts, err := faces()
	if err != nil {
		return nil, fmt.Errorf("loading the font: %w", err)
	}
	if p.under, err = p.marksOf(f.Under, fonts[regular]); err != nil {
		return nil, err
	}
	if p.over, err = p.marksOf(f.Over, fonts[regular]); err != nil {
		return nil, err
	}
	known := map[lettering]int{}
	for _, text := range append(p.texts(f, r, o, spelling.Letters), p.key(r.Puzzle.Shape().Size(), word, o.Shapes)...) {
		if _, ok := known[text.lettering]; !ok {
			outline, err := text.outline(fonts)
			if err != nil {
				return nil, fmt.Errorf("drawing %s: %w", text.text, err)
			}
			known[text.lettering], p.glyphs = len(p.glyphs), append(p.glyphs, outline)
		}
		p.uses = append(p.uses, use{known[text.lettering], text.centre})
	}
	return p, nil
}

func (p *picture) dots(cells float64) int { return int(math.Round(cells * float64(p.cell))) }

func (p *picture) point(at figure.Point) image.Point {
	return image.Pt(p.inset+p.dots(at.X), p.inset+p.dots(at.Y))
}

func (p *picture) square(at figure.Place) image.Rectangle {
	corner := p.point(figure.Point{X: float64(at.Column), Y: float64(at.Row)})
	return image.Rect(0, 0, p.cell, p.cell).Add(corner)
}

// ink is the rectangle that a line fills. It runs on through the heavy line
// that it ends at, which squares the corners.
func (p *picture) ink(line figure.Line) image.Rectangle {
	beyond, beside := heavyLine/2, thinLine/2
	if line.Weight.Heavy() {
		beside = heavyLine / 2
	} else if line.Weight == figure.Dash {
		beyond = thinLine / 2
	}
	spread := image.Pt(beyond, beside)
	if line.Down != 0 {
		spread = image.Pt(beside, beyond)
	}
	return image.Rectangle{Min: p.point(line.Point).Sub(spread), Max: p.point(line.End()).Add(spread)}
}

// A lettering is what a glyph is made from.
type lettering struct {
	text  string
	shape grid.Digit // if not blank, its shape is drawn in place of text
	face  int        // an index into faces
	em    float64
}

type placedText struct {
	lettering
	centre image.Point
}

// texts lists the figure's labels, and then the digits.
func (p *picture) texts(f *figure.Figure, r Record, o WriteOptions, letters []string) []placedText {
	var texts []placedText
	for _, label := range f.Labels {
		texts = append(texts, placedText{lettering{text: label.Text, face: regular, em: label.Size * float64(p.cell)}, p.point(label.Centre)})
	}
	em := 0.66 * float64(p.cell)
	if len(o.Symbols.Text(grid.Digit(r.Puzzle.Shape().Size()))) > 1 {
		em = 0.56 * float64(p.cell) // to fit two figures
	}
	for c, at := range f.Places {
		digit, face := r.Puzzle.At(grid.Cell(c)), regular
		if o.Solution && digit == grid.Blank {
			digit = r.Solution.At(grid.Cell(c))
		} else if o.Solution {
			face = bold
		}
		item := lettering{text: o.Symbols.Text(digit), face: face, em: em}
		switch {
		case digit == grid.Blank:
			continue
		case letters != nil:
			item.text, item.em = letters[digit-1], 0.58*float64(p.cell) // to fit a W within a ring
		case o.Shapes && !o.Solution:
			item = lettering{shape: digit, face: bold, em: float64(p.cell)}
		case o.Shapes:
			item = lettering{shape: digit, face: face, em: float64(p.cell)}
		}
		texts = append(texts, placedText{item, p.middle(at)})
	}
	return texts
}

// outlineOf centres text across by its ink, and down by the height of a
// capital, which keeps a row on one baseline.
func outlineOf(text string, face *sfnt.Font, em float64) (glyph, error) {
	var buffer sfnt.Buffer
	units := fixed.I(int(face.UnitsPerEm()))
	scale := em / float64(units)
	metrics, err := face.Metrics(&buffer, units, font.HintingNone)
	if err != nil {
		return nil, err
	}
	var outline glyph
	var pen fixed.Int26_6
	left, right := math.Inf(1), math.Inf(-1)
	for _, r := range text {
		index, err := face.GlyphIndex(&buffer, r)
		if err != nil {
			return nil, err
		}
		segments, err := face.LoadGlyph(&buffer, index, units, nil)
		if err != nil {
			return nil, err
		}
		for _, segment := range segments {
			s := stroke{op: segment.Op}
			for _, at := range segment.Args[:max(int(segment.Op), 1)] { // a line has one point, curves two and three
				p := point{float64(pen+at.X) * scale, float64(at.Y+metrics.CapHeight/2) * scale}
				left, right = min(left, p.x), max(right, p.x)
				s.points = append(s.points, p)
			}
			outline = append(outline, s)
		}
		advance, err := face.GlyphAdvance(&buffer, index, units, font.HintingNone)
		if err != nil {
			return nil, err
		}
		pen += advance
	}
	for _, s := range outline {
		for i := range s.points {
			s.points[i].x -= (left + right) / 2
		}
	}
	return outline, nil
}
