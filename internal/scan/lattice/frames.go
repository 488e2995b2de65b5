package lattice

import (
	"image"
	"slices"

	"ninefold/internal/scan/picture"
)

// A page or a screen shows its grids upright, with straight lines. Those are found from their
// frames, more exactly and much faster than a mesh grows.

// frames returns the bounds of the dark shapes that are nearly square.
func (s *search) frames() (frames []image.Rectangle) {
	const pixels, smallest = 600, 4 * smallestCell
	size := s.picture.Size()
	level := s.picture.Showing(max(size.X, size.Y), pixels)
	luma := level.Luma
	luma.Pix = slices.Clone(luma.Pix)
	larger := int(1 / level.Scale)
	for r := range luma.TakeBlots() {
		short, long := min(r.Dx(), r.Dy()), max(r.Dx(), r.Dy())
		if short >= smallest && 10*long <= 12*short {
			frames = append(frames, image.Rectangle{r.Min.Mul(larger), r.Max.Mul(larger)})
		}
	}
	return frames
}

// offerRuled offers a frame in which every line runs straight and unbroken from side to side.
func (s *search) offerRuled(frame image.Rectangle) {
	// Of a samurai, the first grid is offered.
	const samurai = 21
	for _, cells := range slices.Concat([]int{samurai}, sizes[:]) {
		side := float32(frame.Dx()) / float32(cells)
		if side < smallestCell {
			continue
		}
		part := frame
		if cells == samurai {
			cells = 9
			part.Max = frame.Min.Add(frame.Size().Mul(cells).Div(samurai))
		}
		columns := s.straightLines(part, cells, false)
		if columns == nil {
			continue
		}
		if rows := s.straightLines(part, cells, true); rows != nil {
			s.offerAsItIs(newProber(s.picture, side, 1).survey(newMesh(cells, cells, func(row, column int) picture.Point {
				return picture.Point{X: columns[column], Y: rows[row]}
			})))
			return
		}
	}
}

// straightLines places those that cut a frame into even columns, or rows. It is nil if one is missing.
func (s *search) straightLines(frame image.Rectangle, cells int, rows bool) (places []float32) {
	const samples, leastContrast = 48, 10
	luma := &s.picture.Levels[0].Luma
	across, along, limit := 1, luma.Width, luma.Width
	if rows {
		frame = image.Rect(frame.Min.Y, frame.Min.X, frame.Max.Y, frame.Max.X)
		across, along, limit = along, across, luma.Height
	}
	// lightest passes over dashes and digits. Beyond the picture is white.
	lightest := func(at int) (shade float32) {
		if at < 0 || at >= limit {
			return 255
		}
		for i := range samples {
			shade = max(shade, float32(luma.Pix[at*across+(frame.Min.Y+frame.Dy()*(2*i+3)/(2*samples+4))*along]))
		}
		return shade
	}
	reach := frame.Dx()/cells/8 + 3
	shades := make([]float32, 2*reach+1)
	for line := range cells + 1 {
		first := frame.Min.X + frame.Dx()*line/cells - reach
		for i := range shades {
			shades[i] = lightest(first + i)
		}
		paper, darkest := min(shades[0], shades[2*reach]), slices.Min(shades)
		if paper-darkest < leastContrast {
			return nil
		}
		var ink, moment float32
		for i, shade := range shades {
			dark := max(paper-shade-(paper-darkest)/4, 0)
			ink += dark
			moment += dark * (float32(first+i) + 0.5)
		}
		places = append(places, moment/ink)
	}
	return places
}

// offerFaint is for a frame whose lines are too faint to follow, as among strong colours.
// It cuts it into the number of even cells that meets the most of them.
func (s *search) offerFaint(frame image.Rectangle) {
	frame = frame.Inset(1) // to the middle of its border
	var best *Lattice
	for _, cells := range [...]int{9, 8, 6} {
		m := newMesh(cells, cells, func(row, column int) picture.Point {
			off := picture.Point{X: float32(column * frame.Dx()), Y: float32(row * frame.Dy())}
			return picture.Point{X: float32(frame.Min.X), Y: float32(frame.Min.Y)}.Add(off.Times(1 / float32(cells)))
		})
		if l := newProber(s.picture, m.side(), 1).survey(m); best == nil || l.ruled > best.ruled {
			best = l
		}
	}
	const fewestLines = 0.4
	if best.ruled > fewestLines && best.Side() >= 2*smallestCell {
		s.offerAsItIs(best)
	}
}

func (s *search) offerAsItIs(l *Lattice) {
	if !s.isTaken(l.Outline()) && !l.prober.skips(l.nodes) && s.take(l) {
		s.taken = append(s.taken, l.Outline())
	}
}
