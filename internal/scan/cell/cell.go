// Package cell cuts a cell out of a picture, parts its ink from its paper, and
// frames the mark in its middle for the classifier.
package cell

import (
	"image"
	"image/color"

	"ninefold/internal/scan/picture"
)

// Side is the size, in pixels, at which every cell is looked at.
const Side = 40

// Pixels is how many a cell should take in the level that it is cut from.
// Many more would let thin strokes fall between the samples.
const Pixels = 32

const (
	// border is how far into a cell its lines reach, as a rule.
	border = Side / 10
	// faintest is the least contrast that can be ink.
	faintest = 6
	// stark is a contrast that only ink has, and no shadow.
	stark = 100
	// bare is the share of a cell that even the boldest digit leaves free.
	bare = 0.35
)

// core is the part of a cell that any digit crosses.
var core = image.Rect(Side*25/100, Side*30/100, Side*75/100, Side*70/100)

type patch [Side * Side]uint8

// A Cell is what one cell shows.
type Cell struct {
	Paper    color.YCbCr
	Contrast float32           // of the ink in the middle, from 0 to 255
	Mark     image.Rectangle   // around that ink; empty if there is none
	Colour   color.YCbCr       // of the mark
	Stroke   float32           // the width of the mark's strokes, in pixels
	Notes    []image.Rectangle // around each other blot, such as a pencil mark or a cage's sum

	Grain uint8 // how rough the paper is, as contrast

	notesContrast float32
	ink           patch // how far each pixel is from the paper
}

// Cut looks at the cell with those corners.
func Cut(level *picture.Level, corners picture.Quad) *Cell { return Clutter{}.Cut(level, corners) }

// Cut looks at a cell as if it had none of the clutter.
func (k Clutter) Cut(level *picture.Level, corners picture.Quad) *Cell {
	c := &Cell{Paper: color.YCbCr{Cb: picture.Neutral, Cr: picture.Neutral}}
	c.ink.sample(&level.Luma, level.Scale, corners)
	c.Paper.Y = c.ink.paper()
	lean, contrast := c.ink.lean(c.Paper.Y)
	if level.Chroma != nil {
		c.Paper = paperColour(level, corners, c.Paper.Y)
	}
	// Ink may be as bright as its paper. Cameras and JPEG blur colour, so it is the second choice.
	const plain = 40
	for i := 0; i < len(level.Chroma) && contrast < plain; i++ {
		var tint patch
		tint.sample(&level.Chroma[i], level.Scale, corners)
		if l, strength := tint.lean(tint.paper()); strength > 2*contrast+faintest {
			c.ink, lean, contrast = tint, l, strength
		}
	}
	if lean < 0 {
		for i, v := range c.ink {
			c.ink[i] = ^v
		}
	}
	if contrast < faintest {
		c.ink.subtract(c.ink.paper())
	} else {
		c.ink.levelPaper(contrast)
	}
	c.Grain = c.ink.quantile(bare)
	c.ink.subtract(c.Grain)
	c.ink.eraseLines()
	k.erase(&c.ink)
	c.findMark()
	c.measureMark(level, corners)
	return c
}

func (p *patch) sample(plane *picture.Plane, scale float32, corners picture.Quad) {
	for y := range Side {
		v := (float32(y) + 0.5) / Side
		left, right := corners.At(0, v).Times(scale), corners.At(1, v).Times(scale)
		step := right.Sub(left).Times(1.0 / Side)
		at := left.Add(step.Times(0.5))
		for x := range Side {
			p[y*Side+x] = uint8(plane.At(at) + 0.5)
			at = at.Add(step)
		}
	}
}

// paperColour is the mean colour where the cell is as bright as its paper.
func paperColour(level *picture.Level, corners picture.Quad, luma uint8) color.YCbCr {
	const steps, alike = 7, 8
	var mean colourSum
	for i := 1; i < steps; i++ {
		for j := 1; j < steps; j++ {
			c := level.Colour(corners.At(float32(i)/steps, float32(j)/steps))
			if max(c.Y, luma)-min(c.Y, luma) <= alike {
				mean.add(c)
			}
		}
	}
	paper := mean.colour()
	paper.Y = luma
	return paper
}

type colourSum struct{ y, cb, cr, count int }

func (s *colourSum) add(c color.YCbCr) {
	*s = colourSum{s.y + int(c.Y), s.cb + int(c.Cb), s.cr + int(c.Cr), s.count + 1}
}

func (s *colourSum) colour() color.YCbCr {
	if s.count == 0 {
		return color.YCbCr{Cb: picture.Neutral, Cr: picture.Neutral}
	}
	return color.YCbCr{Y: uint8(s.y / s.count), Cb: uint8(s.cb / s.count), Cr: uint8(s.cr / s.count)}
}
