package format

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"
	"slices"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/vector"
)

// pngPicture draws a record in grey, which prints with black ink alone.
func pngPicture(r Record, o WriteOptions) ([]byte, error) {
	p, err := newPicture(r, o)
	if err != nil {
		return nil, err
	}
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, p.raster()); err != nil {
		return nil, err
	}
	return withResolution(encoded.Bytes()), nil
}

func (p *picture) raster() *image.Gray {
	canvas := image.NewGray(image.Rect(0, 0, p.width, p.height+p.below))
	fillGrey(canvas, canvas.Rect, 0xff)
	for _, tint := range p.tints {
		fillGrey(canvas, tint, tintGrey)
	}
	for _, m := range p.under {
		m.draw(canvas)
	}
	for _, s := range p.slants {
		s.draw(canvas)
	}
	for _, line := range p.lines {
		fillGrey(canvas, line, 0)
	}
	for _, m := range p.over {
		m.draw(canvas)
	}
	tiles := make([]*image.Gray, len(p.glyphs))
	for i, outline := range p.glyphs {
		tiles[i] = outline.tile(p.cell)
	}
	for _, u := range p.uses {
		overprint(canvas, tiles[u.glyph], u.centre.Sub(image.Pt(p.cell/2, p.cell/2)))
	}
	return canvas
}

// draw covers what lies beneath, since a white mark clears a space.
func (m mark) draw(canvas *image.Gray) {
	var area image.Rectangle
	for _, s := range m.outline {
		for _, at := range s.points {
			area = area.Union(image.Rect(-1, -1, 1, 1).Add(image.Pt(int(at.x), int(at.y))))
		}
	}
	ink := m.outline.coverage(area)
	draw.DrawMask(canvas, area, image.NewUniform(color.Gray{Y: m.grey}), image.Point{}, ink, image.Point{}, draw.Over)
}

// draw fills a short run of each row of dots, which needs no smoothing at 45 degrees.
func (s slant) draw(canvas *image.Gray) {
	const halfRun = slantLine * 3 / 4 // about its weight ÷ √2
	way := s.to.Sub(s.from)
	for down := range way.Y {
		at := s.from.Add(image.Pt(way.X*down/way.Y, down))
		fillGrey(canvas, image.Rect(-halfRun, 0, halfRun, 1).Add(at), s.grey)
	}
}

func fillGrey(canvas *image.Gray, area image.Rectangle, grey uint8) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := canvas.Pix[canvas.PixOffset(area.Min.X, y):][:area.Dx()]
		for x := range row {
			row[x] = grey
		}
	}
}

// overprint darkens the canvas by a tile, whose white leaves it as it is.
func overprint(canvas, tile *image.Gray, corner image.Point) {
	area := tile.Rect.Add(corner).Intersect(canvas.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := canvas.Pix[canvas.PixOffset(area.Min.X, y):][:area.Dx()]
		for x, grey := range tile.Pix[tile.PixOffset(area.Min.X-corner.X, y-corner.Y):][:len(row)] {
			row[x] = min(row[x], grey)
		}
	}
}

// tile draws the glyph in the middle of a white square.
func (g glyph) tile(side int) *image.Gray {
	ink := g.coverage(image.Rect(0, 0, side, side).Sub(image.Pt(side/2, side/2)))
	for i, cover := range ink.Pix {
		ink.Pix[i] = 0xff - cover
	}
	return &image.Gray{Pix: ink.Pix, Stride: ink.Stride, Rect: ink.Rect}
}

// coverage says how much of each dot of an area the glyph fills, counted from the area's corner.
func (g glyph) coverage(area image.Rectangle) *image.Alpha {
	pen := vector.NewRasterizer(area.Dx(), area.Dy())
	for _, s := range g {
		var at [6]float32
		for i, p := range s.points {
			at[2*i], at[2*i+1] = float32(p.x)-float32(area.Min.X), float32(p.y)-float32(area.Min.Y)
		}
		switch s.op {
		case sfnt.SegmentOpMoveTo:
			pen.MoveTo(at[0], at[1])
		case sfnt.SegmentOpLineTo:
			pen.LineTo(at[0], at[1])
		case sfnt.SegmentOpQuadTo:
			pen.QuadTo(at[0], at[1], at[2], at[3])
		case sfnt.SegmentOpCubeTo:
			pen.CubeTo(at[0], at[1], at[2], at[3], at[4], at[5])
		}
	}
	ink := image.NewAlpha(pen.Bounds())
	pen.Draw(ink, ink.Rect, image.Opaque, image.Point{})
	return ink
}

// withResolution adds the pHYs chunk, which image/png does not write. Without
// it, page-layout programs place a picture at 72 dots an inch.
func withResolution(file []byte) []byte {
	const afterHeader = 8 + 25 // the signature and the IHDR chunk
	perMetre := uint32(math.Round(dotsPerInch / 0.0254))
	chunk := []byte("\x00\x00\x00\x09pHYs")
	chunk = binary.BigEndian.AppendUint32(chunk, perMetre)
	chunk = binary.BigEndian.AppendUint32(chunk, perMetre)
	chunk = append(chunk, 1) // the unit is the metre
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
	return slices.Insert(file, afterHeader, chunk...)
}
