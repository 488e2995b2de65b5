package lattice

import (
	"cmp"
	"slices"

	"ninefold/internal/scan/picture"
)

// A run is a stretch of one row that no line crosses.
type run struct {
	y, from, to int32
	parent      int32 // an earlier run of the same area, or itself
	next        int32 // a later run of the same area, or 0
}

// seeds returns the four-sided areas that lines enclose. Any may be a cell or a box.
func seeds(level *picture.Level) (found []picture.Quad) {
	runs := openRuns(&level.Luma)
	last := make([]int32, len(runs))
	for i := range runs {
		first := root(runs, int32(i))
		if first != int32(i) {
			runs[last[first]].next = int32(i)
		}
		last[first] = int32(i)
	}
	fewestRows := int32(5)
	if level.Scale < 1 {
		fewestRows = 12 // since a larger level shows it better
	}
	var outline []picture.Point
	for i, first := range runs {
		if first.parent != int32(i) || runs[last[i]].y-first.y+1 < fewestRows {
			continue
		}
		// The outline is each row's two ends, so a digit inside leaves no trace.
		outline = outline[:0]
		for r := first; ; r = runs[r.next] {
			y := float32(r.y) + 0.5
			if n := len(outline); n > 0 && outline[n-1].Y == y {
				outline[n-1].X = float32(r.to)
			} else {
				outline = append(outline, picture.Point{X: float32(r.from), Y: y}, picture.Point{X: float32(r.to), Y: y})
			}
			if r.next == 0 {
				break
			}
		}
		if q, ok := quadOf(outline); ok {
			for k := range q {
				q[k] = q[k].Times(1 / level.Scale)
			}
			found = append(found, q)
		}
	}
	return found
}

// openRuns cuts each row at the pixels that are darker than the mean of two
// neighbours. That holds on a dark line, on both sides of a light one, and
// along the edge of a tint, but not across a shadow.
func openRuns(p *picture.Plane) (runs []run) {
	const apart, darker = 2, 3
	if p.Width <= 2*apart {
		return nil
	}
	above := 0
	for y := apart; y < p.Height-apart; y++ {
		width := p.Width - 2*apart
		line := func(dx, dy int) []uint8 { return p.Pix[(y+dy)*p.Width+apart+dx:][:width] }
		here, left, right, up, down := line(0, 0), line(-apart, 0), line(apart, 0), line(0, -apart), line(0, apart)
		start := len(runs)
		bare := picture.Even(p.Pix[(y-apart)*p.Width:(y+apart+1)*p.Width], here[0])
		for x := 0; x < width; x++ {
			from := x
			if bare {
				x = width
			}
			for x < width && max(int(left[x])+int(right[x]), int(up[x])+int(down[x])) < 2*(int(here[x])+darker) {
				x++
			}
			if x > from {
				runs = append(runs, run{y: int32(y), from: int32(from + apart), to: int32(x + apart), parent: int32(len(runs))})
			}
		}
		for i := start; i < len(runs); i++ {
			for above < start && runs[above].to <= runs[i].from {
				above++
			}
			for k := above; k < start && runs[k].from < runs[i].to; k++ {
				a, b := root(runs, int32(k)), root(runs, int32(i))
				runs[max(a, b)].parent = min(a, b)
			}
		}
		above = start
	}
	return runs
}

func root(runs []run, i int32) int32 {
	for runs[i].parent != i {
		runs[i].parent = runs[runs[i].parent].parent
		i = runs[i].parent
	}
	return i
}

// quadOf finds an outline's corners, and reports whether it is near enough to a square.
func quadOf(outline []picture.Point) (q picture.Quad, ok bool) {
	var area float32
	var middle picture.Point
	for i := 0; i < len(outline); i += 2 {
		width := outline[i+1].X - outline[i].X
		area, middle = area+width, middle.Add(outline[i].Toward(outline[i+1], 0.5).Times(width))
	}
	middle = middle.Times(1 / area)
	farthest := func(by func(picture.Point) float32) picture.Point {
		return slices.MaxFunc(outline, func(a, b picture.Point) int { return cmp.Compare(by(a), by(b)) })
	}
	q[0] = farthest(func(p picture.Point) float32 { return p.Sub(middle).Length() })
	q[2] = farthest(func(p picture.Point) float32 { return p.Sub(q[0]).Length() })
	diagonal := q[2].Sub(q[0])
	q[1] = farthest(func(p picture.Point) float32 { return p.Sub(q[0]).Cross(diagonal) })
	q[3] = farthest(func(p picture.Point) float32 { return diagonal.Cross(p.Sub(q[0])) })

	across, down := q.At(1, 0.5).Sub(q.At(0, 0.5)), q.At(0.5, 1).Sub(q.At(0.5, 0))
	const (
		leastFill  = 0.75 // rounded corners leave some over, and a disc leaves more
		mostFill   = 1.12
		mostSkew   = 0.2 // between the middles of the diagonals, in sides
		mostOblong = 2
		leastSine  = 0.8 // of a corner
	)
	fill := q.Area() / area
	skew := q[0].Add(q[2]).Sub(q[1].Add(q[3])).Length() / 2
	long, short := max(across.Length(), down.Length()), min(across.Length(), down.Length())
	square := long < mostOblong*short && across.Cross(down) > leastSine*long*short
	// Opposite sides are made parallel, since a corner is less sure than the whole.
	// They move out a pixel, towards the middle of their lines.
	middle, across, down = q.Middle(), across.Times(0.5+1/across.Length()), down.Times(0.5+1/down.Length())
	q = picture.Quad{middle.Sub(across).Sub(down), middle.Add(across).Sub(down), middle.Add(across).Add(down), middle.Sub(across).Add(down)}
	return q, square && fill > leastFill && fill < mostFill && skew < mostSkew*q.Side()
}
