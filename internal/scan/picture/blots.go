package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"iter"
	"math"
)

// Erase makes a part of the plane white.
func (p *Plane) Erase(r image.Rectangle) {
	r = r.Intersect(image.Rect(0, 0, p.Width, p.Height))
	white := bytes.Repeat([]byte{math.MaxUint8}, r.Dx())
	for y := r.Min.Y; y < r.Max.Y; y++ {
		copy(p.Pix[y*p.Width+r.Min.X:], white)
	}
}

// TakeBlots yields the bounds of each connected dark area, and erases it.
func (p *Plane) TakeBlots() iter.Seq[image.Rectangle] {
	const dark = 170 // between the grey of a thin stroke and that of a shaded cell
	return func(yield func(image.Rectangle) bool) {
		whole := image.Rect(0, 0, p.Width, p.Height)
		var waiting []image.Point
		for i := 0; i < len(p.Pix); i++ {
			for i+8 < len(p.Pix) && binary.LittleEndian.Uint64(p.Pix[i:]) == math.MaxUint64 {
				i += 8 // white pixels
			}
			if p.Pix[i] >= dark {
				continue
			}
			var bounds image.Rectangle
			waiting = append(waiting, image.Pt(i%p.Width, i/p.Width))
			for len(waiting) > 0 {
				at := waiting[len(waiting)-1]
				waiting = waiting[:len(waiting)-1]
				spot := image.Rectangle{at, at.Add(image.Pt(1, 1))}
				bounds = bounds.Union(spot)
				around := spot.Inset(-1).Intersect(whole)
				for y := around.Min.Y; y < around.Max.Y; y++ {
					for x := around.Min.X; x < around.Max.X; x++ {
						if p.Pix[y*p.Width+x] < dark {
							p.Pix[y*p.Width+x] = math.MaxUint8
							waiting = append(waiting, image.Pt(x, y))
						}
					}
				}
			}
			if !yield(bounds) {
				return
			}
		}
	}
}
