// Package picture holds a page or a photograph as planes of brightness and
// colour, at its own size and at halves of it.
package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/draw"
	"math"
)

// A Plane is one byte a pixel, row by row.
type Plane struct {
	Width, Height int
	Pix           []uint8
}

func newPlane(width, height int) Plane {
	return Plane{width, height, make([]uint8, width*height)}
}

// Even reports whether all the pixels have one shade.
func Even(pixels []uint8, shade uint8) bool { return bytes.Count(pixels, []byte{shade}) == len(pixels) }

// At interpolates between pixels. Beyond an edge, the edge goes on.
func (p *Plane) At(at Point) float32 {
	x, y := at.X-0.5, at.Y-0.5
	column, row := int(x), int(y)
	fx, fy := x-float32(column), y-float32(row)
	if x < 0 || column < 0 {
		column, fx = 0, 0
	} else if column >= p.Width-1 {
		column, fx = p.Width-2, 1
	}
	if y < 0 || row < 0 {
		row, fy = 0, 0
	} else if row >= p.Height-1 {
		row, fy = p.Height-2, 1
	}
	i := row*p.Width + column
	a, b := float32(p.Pix[i]), float32(p.Pix[i+1])
	c, d := float32(p.Pix[i+p.Width]), float32(p.Pix[i+p.Width+1])
	upper, lower := a+(b-a)*fx, c+(d-c)*fx
	return upper + (lower-upper)*fy
}

func (p *Plane) half() Plane {
	h := newPlane(p.Width/2, p.Height/2)
	for y := range h.Height {
		upper, lower := p.Pix[2*y*p.Width:], p.Pix[(2*y+1)*p.Width:]
		if Even(upper[:2*p.Width], upper[0]) {
			copy(h.Pix[y*h.Width:][:h.Width], upper)
			continue
		}
		for x := range h.Width {
			sum := int(upper[2*x]) + int(upper[2*x+1]) + int(lower[2*x]) + int(lower[2*x+1])
			h.Pix[y*h.Width+x] = uint8((sum + 2) / 4)
		}
	}
	return h
}

// A Level is a picture at one size.
type Level struct {
	Scale  float32 // its pixels to one of the picture's: 1, ½, ¼ and so on
	Luma   Plane
	Chroma []Plane // blue and red, with Neutral for neither; none in a grey picture
}

// Neutral is the chroma of grey.
const Neutral = 128

// A Picture is its levels, the largest first.
type Picture struct{ Levels []Level }

// minSide is the fewest pixels across that could hold a grid.
const minSide = 32

// New copies an image. What is transparent lies on white.
func New(img image.Image) *Picture {
	p := &Picture{Levels: []Level{split(img)}}
	for {
		last := p.Levels[len(p.Levels)-1]
		if min(last.Luma.Width, last.Luma.Height) < 2*minSide {
			return p
		}
		next := Level{Scale: last.Scale / 2, Luma: last.Luma.half()}
		for _, plane := range last.Chroma {
			next.Chroma = append(next.Chroma, plane.half())
		}
		p.Levels = append(p.Levels, next)
	}
}

// Tints returns each plane of colour as a grey picture. They show lines that
// are as bright as their paper.
func (p *Picture) Tints() (tints []*Picture) {
	for i := range p.Levels[0].Chroma {
		tint := &Picture{}
		for _, l := range p.Levels {
			tint.Levels = append(tint.Levels, Level{Scale: l.Scale, Luma: l.Chroma[i]})
		}
		tints = append(tints, tint)
	}
	return tints
}

// Size is the picture's far corner.
func (p *Picture) Size() Point {
	return Point{float32(p.Levels[0].Luma.Width), float32(p.Levels[0].Luma.Height)}
}

// Showing returns the smallest level in which a length still takes that many
// pixels, or else the largest.
func (p *Picture) Showing(length, pixels float32) *Level {
	i := 0
	for i+1 < len(p.Levels) && length*p.Levels[i+1].Scale >= pixels {
		i++
	}
	return &p.Levels[i]
}

// Colour returns the colour at a place in the picture.
func (l *Level) Colour(at Point) color.YCbCr {
	at = at.Times(l.Scale)
	c := color.YCbCr{Y: uint8(l.Luma.At(at)), Cb: Neutral, Cr: Neutral}
	if l.Chroma != nil {
		c.Cb, c.Cr = uint8(l.Chroma[0].At(at)), uint8(l.Chroma[1].At(at))
	}
	return c
}

func split(img image.Image) Level {
	b := img.Bounds()
	l := Level{Scale: 1, Luma: newPlane(b.Dx(), b.Dy())}
	row := make([]uint8, 4*b.Dx())
	for y := range b.Dy() {
		switch img := img.(type) {
		case *image.Gray:
			copy(l.Luma.Pix[y*b.Dx():][:b.Dx()], img.Pix[y*img.Stride:])
		case *image.YCbCr:
			copy(l.Luma.Pix[y*b.Dx():][:b.Dx()], img.Y[y*img.YStride:])
			for x := range b.Dx() {
				i := img.COffset(b.Min.X+x, b.Min.Y+y)
				l.tint(y*b.Dx()+x, img.Cb[i], img.Cr[i])
			}
		case *image.RGBA:
			l.setRow(y, img.Pix[y*img.Stride:][:len(row)])
		default:
			line := &image.RGBA{Pix: row, Stride: len(row), Rect: image.Rect(0, 0, b.Dx(), 1)}
			draw.Draw(line, line.Rect, img, b.Min.Add(image.Pt(0, y)), draw.Src)
			l.setRow(y, row)
		}
	}
	return l
}

// setRow takes red, green, blue and alpha, premultiplied.
func (l *Level) setRow(y int, rgba []uint8) {
	start := y * l.Luma.Width
	row := l.Luma.Pix[start:][:l.Luma.Width]
	for x := 0; x < len(row); x++ {
		// Most of a page is white, which is taken four pixels at a time.
		if x+4 <= len(row) && binary.LittleEndian.Uint64(rgba[4*x:])&binary.LittleEndian.Uint64(rgba[4*x+8:]) == math.MaxUint64 {
			binary.LittleEndian.PutUint32(row[x:], math.MaxUint32)
			x += 3
			continue
		}
		pixel := rgba[4*x : 4*x+4 : 4*x+4]
		paper := math.MaxUint8 - pixel[3]
		r, g, b := pixel[0]+paper, pixel[1]+paper, pixel[2]+paper
		if r == g && g == b {
			l.Luma.Pix[start+x] = r
			continue
		}
		luma, blue, red := color.RGBToYCbCr(r, g, b)
		l.Luma.Pix[start+x] = luma
		l.tint(start+x, blue, red)
	}
}

// tint colours a pixel. Most pages are grey, and never need the planes.
func (l *Level) tint(i int, blue, red uint8) {
	if l.Chroma == nil {
		for range 2 {
			l.Chroma = append(l.Chroma, Plane{l.Luma.Width, l.Luma.Height, bytes.Repeat([]byte{Neutral}, len(l.Luma.Pix))})
		}
	}
	l.Chroma[0].Pix[i], l.Chroma[1].Pix[i] = blue, red
}
