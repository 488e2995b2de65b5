package format

import (
	"errors"
	"fmt"
	"image"

	"golang.org/x/image/font/sfnt"

	"ninefold/grid"
	"ninefold/internal/figure"
)

// spelling vets the options' word and shapes. It is zero if there is no word.
func (o WriteOptions) spelling(r Record) (s figure.Spelling, word figure.Word, err error) {
	shape := r.Puzzle.Shape()
	if o.Word == "" && !o.Shapes {
		return s, nil, nil
	}
	if err := figure.CheckSymbols(shape.Variant(), shape.Size(), o.Shapes); err != nil || o.Word == "" {
		return s, nil, err
	}
	if o.Shapes {
		return s, nil, errors.New("a word needs letters, not shapes")
	}
	if word, err = figure.ParseWord(o.Word); err != nil {
		return s, nil, err
	}
	if err := word.Fits(shape.Size()); err != nil {
		return s, nil, err
	}
	if r.Solution.IsZero() || !r.Solution.Solves(r.Puzzle) {
		return s, nil, errors.New("a word needs the puzzle's solution")
	}
	fonts, err := faces()
	if err != nil {
		return s, nil, err
	}
	for _, r := range word.String() {
		if index, _ := fonts[0].GlyphIndex(nil, r); index == 0 {
			return s, nil, fmt.Errorf("a picture's font lacks %#U: use Latin, Greek or Cyrillic letters", r)
		}
	}
	return word.Spell(r.Puzzle, r.Solution), word, nil
}

func (p *picture) middle(at figure.Place) image.Point {
	return p.square(at).Min.Add(image.Pt(p.cell/2, p.cell/2))
}

// markWord shades or rings the word's cells.
func (p *picture) markWord(f *figure.Figure, s figure.Spelling) {
	if s.Ringed {
		p.glyphs = append(p.glyphs, polygonGlyph(figure.Ring(), p.cell))
	}
	for _, c := range s.Cells {
		if s.Ringed {
			p.uses = append(p.uses, use{len(p.glyphs) - 1, p.middle(f.Places[c])})
		} else {
			p.tints = append(p.tints, p.square(f.Places[c]))
		}
	}
}

// key lists a word's letters, or the shapes, in a strip that it adds under the grid.
func (p *picture) key(size int, word figure.Word, shapes bool) (texts []placedText) {
	if word == nil && !shapes {
		return nil
	}
	const share = 0.7 // of their size in the grid
	letters, step := word.Sorted(), p.dots(share)
	p.below = step
	for i := range size {
		item := lettering{shape: grid.Digit(i + 1), face: bold, em: float64(step)}
		if word != nil {
			item = lettering{text: letters[i], face: bold, em: 0.6 * float64(step)}
		}
		texts = append(texts, placedText{item, image.Pt(p.width/2+step*(2*i+1-size)/2, p.height+step/2)})
	}
	return texts
}

// outline draws text, or a shape as wide as a cell of one em. A bold shape is solid.
func (l lettering) outline(fonts [2]*sfnt.Font) (glyph, error) {
	if l.shape != grid.Blank {
		return polygonGlyph(figure.ShapeOf(l.shape, l.face != bold), int(l.em)), nil
	}
	return outlineOf(l.text, fonts[l.face], l.em)
}

func polygonGlyph(polygon []figure.Point, cell int) (g glyph) {
	for _, at := range append(polygon, polygon[0]) {
		g = append(g, stroke{sfnt.SegmentOpLineTo, []point{{at.X * float64(cell), at.Y * float64(cell)}}})
	}
	g[0].op = sfnt.SegmentOpMoveTo
	return g
}
