package scan

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/scan/picture"
)

// stitches are the thin lines, whole or dashed, that run just inside cells.
type stitches struct {
	inset    float32      // in cells; 0 if there are hardly any
	strength [][4]float32 // by cell, clockwise from the top
}

// How far into a cell an outline is looked for: in so many steps of that length, in cells.
const depths, depthStep = 20, 1.0 / 72

// faintestStitch is the least contrast of an outline, with its gaps averaged in.
const faintestStitch = 8

// findStitches finds the one depth at which ridges run along many sides.
func (p *page) findStitches(s *sight) (found stitches) {
	size := s.lattice.Size()
	level := p.picture.Showing(s.lattice.Side(), 48)
	ridges := make([][4][depths]float32, len(s.cells))
	var votes [depths]int
	for c := range ridges {
		corners := s.lattice.Cell(c/size, c%size)
		for side := range ridges[c] {
			ridges[c][side] = ridgesInside(level, corners, s.cells[c].Paper.Y < darkPaper)
			corners = corners.Turned()
			ridge := ridges[c][side][:]
			if strongest := slices.Max(ridge); strongest >= faintestStitch {
				votes[slices.Index(ridge, strongest)]++
			}
		}
	}
	best, most := 0, 0
	for d := 1; d < depths-1; d++ {
		if near := votes[d-1] + 2*votes[d] + votes[d+1]; near > most {
			best, most = d, near
		}
	}
	if most < 3*size {
		return found
	}
	found.inset = float32(best) * depthStep
	found.strength = make([][4]float32, len(s.cells))
	// The lattice is true to about a pixel, and programs set lines off centre by as much again.
	slack := max(3, int(1/(depthStep*s.lattice.Side())+0.5))
	for c := range ridges {
		for side, ridge := range ridges[c] {
			found.strength[c][side] = slices.Max(ridge[max(best-slack, best*2/3):min(best+slack+1, depths)])
		}
	}
	return found
}

// darkPaper is the brightness below which ink is taken to be light.
const darkPaper = 90

// ridgesInside says, for each depth from the top of a cell, how far ink stands out from what lies on
// both sides of it. A sum or a digit may spoil one of the parts in which the side is looked at.
func ridgesInside(level *picture.Level, corners picture.Quad, light bool) (ridges [depths]float32) {
	const (
		parts, samples = 3, 6
		from, to       = 0.22, 0.78
		flank          = 6 // depths
	)
	var ink [parts][depths + flank]float32
	for i := range parts * samples {
		along := from + (to-from)*(float32(i)+0.5)/(parts*samples)
		at := corners.At(along, 0).Times(level.Scale)
		step := corners.At(along, depthStep).Times(level.Scale).Sub(at)
		for d := range ink[0] {
			ink[i/samples][d] -= level.Luma.At(at) / samples
			at = at.Add(step)
		}
	}
	for part := range ink {
		for d := 0; light && d < len(ink[part]); d++ {
			ink[part][d] = -ink[part][d]
		}
	}
	for d := 2; d < depths; d++ {
		var heights [parts]float32
		for i, part := range ink {
			heights[i] = part[d] - max(slices.Min(part[max(d-flank, 0):d]), slices.Min(part[d+1:d+1+flank]))
		}
		slices.Sort(heights[:])
		ridges[d] = max(heights[parts/2], 0)
	}
	return ridges
}

// abound reports whether outlines face each other across many sides but not all, as they
// would if each cell had a frame of its own.
func (t stitches) abound(size int) bool {
	faced, sides := 0, 0
	for a, b := range neighbours(size) {
		sides++
		if first, second := t.facing(a, b); min(first, second) >= 2*faintestStitch {
			faced++
		}
	}
	return 3*faced > sides && 10*faced < 9*sides
}

// facing returns the strengths on the two sides of a border.
func (t stitches) facing(a, b grid.Cell) (first, second float32) {
	const top, right, bottom, left = 0, 1, 2, 3
	if b == a+1 {
		return t.strength[a][right], t.strength[b][left]
	}
	return t.strength[a][bottom], t.strength[b][top]
}

// borders holds each outline to those of the cells with sums, which surely have some.
func (t stitches) borders(size int, sums []sum) (borders []border, outlined func([]grid.Cell) bool) {
	var strongest []float32
	for _, s := range sums {
		strongest = append(strongest, slices.Max(t.strength[s.cell][:]))
	}
	full := max(0.7*quantile(strongest, 0.5), faintestStitch)
	for a, b := range neighbours(size) {
		first, second := t.facing(a, b)
		borders = append(borders, border{a, b, max(first, second) / full})
	}
	return borders, func(cells []grid.Cell) bool {
		sides, drawn := 0, 0
		for a, b := range neighbours(size) {
			own, other := t.facing(a, b)
			if slices.Contains(cells, a) == slices.Contains(cells, b) {
				continue
			}
			if slices.Contains(cells, b) {
				own = other
			}
			sides++
			if own >= halfway*full {
				drawn++
			}
		}
		return 2*drawn > sides
	}
}
