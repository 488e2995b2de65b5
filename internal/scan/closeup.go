package scan

import (
	"image"
	"slices"

	"ninefold/internal/scan/cell"
	"ninefold/internal/scan/digit"
	"ninefold/internal/scan/picture"
)

// closeSide is the size at which a cell is looked at for small print.
const closeSide = 2 * cell.Side

var closeBounds = image.Rect(0, 0, closeSide, closeSide)

// faintestFigure is the least contrast of small print.
const faintestFigure = 30

// A closeUp is a cell's ink, without the lines that run along its sides.
type closeUp struct{ picture.Plane }

func newCloseUp(level *picture.Level, corners picture.Quad) *closeUp {
	v := &closeUp{picture.Plane{Width: closeSide, Height: closeSide, Pix: make([]uint8, closeSide*closeSide)}}
	var shades [256]int
	for y := range closeSide {
		down := (float32(y) + 0.5) / closeSide
		left, right := corners.At(0, down).Times(level.Scale), corners.At(1, down).Times(level.Scale)
		for x := range closeSide {
			shade := uint8(level.Luma.At(left.Toward(right, (float32(x)+0.5)/closeSide)) + 0.5)
			v.Pix[y*closeSide+x] = shade
			shades[shade]++
		}
	}
	paper := 0
	for darker := shades[0]; 2*darker < len(v.Pix); darker += shades[paper] {
		paper++
	}
	for i, shade := range v.Pix {
		ink := paper - int(shade)
		if paper < darkPaper {
			ink = -ink
		}
		v.Pix[i] = uint8(max(ink, 0))
	}
	v.eraseLines(closeSide, 1)
	v.eraseLines(1, closeSide)
	return v
}

// eraseLines takes from each row or column near an edge the ink that runs along nearly all of it.
func (v *closeUp) eraseLines(between, along int) {
	const reach, ends = closeSide / 5, closeSide / 5
	for line := range closeSide {
		if line >= reach && line < closeSide-reach {
			continue
		}
		least := uint8(255)
		for i := ends; i < closeSide-ends; i++ {
			least = min(least, v.Pix[line*between+i*along])
		}
		for i := range closeSide {
			at := &v.Pix[line*between+i*along]
			*at -= min(*at, least)
		}
	}
}

func (v *closeUp) peak(r image.Rectangle) (peak uint8) {
	r = r.Intersect(closeBounds)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		peak = max(peak, slices.Max(v.Pix[y*closeSide:][r.Min.X:r.Max.X]))
	}
	return peak
}

// blots returns the bounds of the connected ink within a zone that is a good share of a peak.
func (v *closeUp) blots(zone image.Rectangle, peak uint8) (blots []image.Rectangle) {
	if peak < faintestFigure {
		return nil
	}
	part := picture.Plane{Width: zone.Dx(), Height: zone.Dy(), Pix: make([]uint8, zone.Dx()*zone.Dy())}
	for y := range part.Height {
		for x, ink := range v.Pix[(zone.Min.Y+y)*closeSide:][zone.Min.X:zone.Max.X] {
			if 5*int(ink) < 2*int(peak) {
				part.Pix[y*part.Width+x] = 255
			}
		}
	}
	for b := range part.TakeBlots() {
		blots = append(blots, b.Add(zone.Min))
	}
	return blots
}

// figures returns the bounds of the one or two that stand in the place of a sum, from the left.
// A stroke in line with an outline may be a 1 or a dash, and the caller says which.
func (v *closeUp) figures(place image.Rectangle, dashes bool) (spans []image.Rectangle) {
	height := place.Dy()
	const slack = 2 // since cells are not all quite alike
	room := image.Rect(place.Min.X, place.Min.Y-slack, place.Max.X, place.Max.Y+slack).Intersect(closeBounds)
	blots := v.blots(room, v.peak(place.Inset(2)))
	slices.SortFunc(blots, func(a, b image.Rectangle) int { return a.Min.X - b.Min.X })
	for _, b := range blots {
		// The pieces of a broken figure stand over each other.
		if last := len(spans) - 1; last >= 0 && 2*(spans[last].Max.X-b.Min.X) > min(b.Dx(), spans[last].Dx()) {
			spans[last] = spans[last].Union(b)
		} else {
			spans = append(spans, b)
		}
	}
	spans = slices.DeleteFunc(spans, func(b image.Rectangle) bool {
		return 4*b.Dy() < 3*height || dashes && v.isInLine(b, height)
	})
	for len(spans) > 2 || len(spans) == 2 && spans[1].Min.X-spans[0].Max.X > height*6/10 {
		if place.Min.X+place.Max.X < closeSide {
			spans = spans[:len(spans)-1]
		} else {
			spans = spans[1:]
		}
	}
	return spans
}

// isInLine reports whether a blot is thin, and ink goes on above or below it.
func (v *closeUp) isInLine(b image.Rectangle, height int) bool {
	if 10*b.Dx() > 3*height {
		return false
	}
	middle := image.Rect(b.Min.X, closeSide*4/10, b.Max.X, closeSide*6/10)
	return 2*int(v.peak(middle)) >= int(v.peak(b))
}

// glyph shows the ink between two columns, at the height of the sums.
func (v *closeUp) glyph(left, right int, place image.Rectangle) *digit.Glyph {
	const noise = 0.12
	own := image.Rect(left, place.Min.Y-1, right, place.Max.Y+1)
	full := float32(max(v.peak(own), faintestFigure))
	step := float32(place.Dy()) / digit.Height
	middle := picture.Point{X: float32(left+right) / 2, Y: float32(place.Min.Y+place.Max.Y) / 2}
	g := new(digit.Glyph)
	for i := range g {
		off := picture.Point{X: float32(i%digit.Side) - (digit.Side-1)/2.0, Y: float32(i/digit.Side) - (digit.Side-1)/2.0}
		at := middle.Add(off.Times(step))
		if image.Pt(int(at.X), int(at.Y)).In(own) {
			g[i] = max(v.At(at)/full-noise, 0)
		}
	}
	return g
}
