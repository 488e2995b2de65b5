package scan

import (
	"bytes"
	"cmp"
	"hash/maphash"
	"image"
	"image/draw"
	"slices"

	"ninefold/internal/scan/cell"
	"ninefold/internal/scan/digit"
	"ninefold/internal/scan/picture"
)

// A memory spares the work on what has been seen before: a book draws its few digits over and over,
// to the pixel. Any other pixel makes a cell new, and what is kept depends on its key alone, so the
// order of the pages changes no reading.
type memory struct {
	pass   *digit.Pass
	seed   maphash.Seed
	cells  map[stamp]*cell.Cell
	odds   map[uint64]digit.Odds // by a hash of the glyph
	framed map[framedCell]digit.Odds
}

type framedCell struct {
	*cell.Cell
	cell.Frame
}

// mostRemembered keeps each table to some megabytes.
const mostRemembered = 4096

func newMemory(network *digit.Network) *memory {
	return &memory{
		pass: digit.NewPass(cmp.Or(network, digit.Trained())), seed: maphash.MakeSeed(),
		cells: map[stamp]*cell.Cell{}, odds: map[uint64]digit.Odds{}, framed: map[framedCell]digit.Odds{},
	}
}

func remembered[Key comparable, Value any](table map[Key]Value, key Key, find func() Value) Value {
	value, known := table[key]
	if !known {
		if len(table) >= mostRemembered {
			clear(table)
		}
		value = find()
		table[key] = value
	}
	return value
}

func (m *memory) read(g *digit.Glyph) digit.Odds {
	return remembered(m.odds, maphash.Comparable(m.seed, *g), func() digit.Odds { return m.pass.Read(g) })
}

func (m *memory) readCell(c *cell.Cell, f cell.Frame) digit.Odds {
	return remembered(m.framed, framedCell{c, f}, func() digit.Odds { return m.read(c.Glyph(f)) })
}

// A stamp is all that an upright grey cell shows, if its ink stands clear of its sides on even paper.
type stamp struct {
	side  int
	paper uint8
	place image.Rectangle // of the ink
	ink   string
}

// cut returns nil if the cell is no stamp.
func (m *memory) cut(p *picture.Picture, corners picture.Quad, side float32) *cell.Cell {
	s, ok := stampAt(&p.Levels[0], corners, side)
	if !ok {
		return nil
	}
	return remembered(m.cells, s, func() *cell.Cell {
		img := &image.Gray{Pix: bytes.Repeat([]byte{s.paper}, s.side*s.side), Stride: s.side}
		img.Rect.Max = image.Pt(s.side, s.side)
		draw.Draw(img, s.place, &image.Gray{Pix: []byte(s.ink), Stride: s.place.Dx(), Rect: s.place}, s.place.Min, draw.Src)
		alone := picture.New(img)
		return cell.Cut(alone.Showing(float32(s.side), cell.Pixels), box{max: alone.Size()}.quad())
	})
}

func stampAt(level *picture.Level, corners picture.Quad, side float32) (s stamp, ok bool) {
	const border = 0.1 // of a cell, which its lines may take
	width, height := corners[1].X-corners[0].X, corners[3].Y-corners[0].Y
	skew := max(distance(corners[0].Y, corners[1].Y), distance(corners[0].X, corners[3].X))
	first, last := corners.At(border, border), corners.At(1-border, 1-border)
	inside := image.Rect(int(first.X)+1, int(first.Y)+1, int(last.X), int(last.Y))
	luma := &level.Luma
	square := max(distance(width, side), distance(height, side)) < side/12 && skew < 1
	if !square || inside.Empty() || !inside.In(image.Rect(0, 0, luma.Width, luma.Height)) {
		return s, false
	}
	row := func(plane *picture.Plane, y int, r image.Rectangle) []byte {
		return plane.Pix[y*plane.Width:][r.Min.X:r.Max.X]
	}
	s = stamp{side: int(side + 0.5), paper: row(luma, inside.Min.Y, inside)[0]}
	var ink image.Rectangle
	for y := inside.Min.Y; y < inside.Max.Y; y++ {
		for i := range level.Chroma {
			if !picture.Even(row(&level.Chroma[i], y, inside), picture.Neutral) {
				return s, false
			}
		}
		if pixels := row(luma, y, inside); !picture.Even(pixels, s.paper) {
			from, to := slices.IndexFunc(pixels, func(v byte) bool { return v != s.paper }), len(pixels)
			for pixels[to-1] == s.paper {
				to--
			}
			ink = ink.Union(image.Rect(inside.Min.X+from, y, inside.Min.X+to, y+1))
		}
	}
	if ink.Empty() {
		return s, true
	}
	var pixels []byte
	for y := ink.Min.Y; y < ink.Max.Y; y++ {
		pixels = append(pixels, row(luma, y, ink)...)
	}
	// Its place is rounded, since a glyph is set at a whole pixel and its cell is not.
	step := 1 + s.side/24
	rounded := func(off float32) int { return int(off/float32(step)+0.5) * step }
	at := image.Pt(rounded(float32(ink.Min.X)-corners[0].X), rounded(float32(ink.Min.Y)-corners[0].Y))
	s.place, s.ink = image.Rectangle{at, at.Add(ink.Size())}, string(pixels)
	return s, ink.In(inside.Inset(1))
}
