package scan

import (
	"cmp"
	"iter"
	"slices"

	"ninefold/grid"
)

// A border is the side that two cells share, with the evidence that it parts them: from 0,
// where it plainly does not, to 1 or more.
type border struct {
	a, b grid.Cell
	wall float32
}

// Evidence between these is in doubt, and the rules may settle it.
const plainlyOpen, halfway, plainlyShut = 0.2, 0.5, 0.8

func (b border) shut() bool     { return b.wall >= halfway }
func (b border) doubtful() bool { return b.wall > plainlyOpen && b.wall < plainlyShut }

// neighbours yields each two cells that share a side, the left or upper one first.
func neighbours(size int) iter.Seq2[grid.Cell, grid.Cell] {
	return func(yield func(a, b grid.Cell) bool) {
		side := grid.Cell(size)
		for a := range side * side {
			if (a+1)%side != 0 && !yield(a, a+1) {
				return
			}
			if a+side < side*side && !yield(a, a+side) {
				return
			}
		}
	}
}

// heavyLines takes the heavier kind of line for walls. It is nil if all are alike.
func (s *sight) heavyLines() (borders []border) {
	size := s.lattice.Size()
	var weights []float32
	for a, b := range neighbours(size) {
		// In the shade, or on a tint, a line has less contrast.
		paper := max(s.cells[a].Paper.Y, s.cells[b].Paper.Y)
		weight := s.lattice.Weight(int(b)/size, int(b)%size, b == a+1) / float32(max(paper, ^paper))
		borders = append(borders, border{a, b, weight})
		weights = append(weights, weight)
	}
	// A quarter or more of the sides bound a region, and at least a third do not.
	light, heavy := quantile(weights, 0.25), quantile(weights, 0.87)
	if heavy < 1.4*light {
		return nil
	}
	for i := range borders {
		borders[i].wall = min(max((borders[i].wall-light)/(heavy-light), 0), 1)
	}
	return borders
}

// changesOfColour takes for walls the sides where the paper changes.
func (s *sight) changesOfColour() (borders []border) {
	for a, b := range neighbours(s.lattice.Size()) {
		step := apart(s.cells[a].Paper, s.cells[b].Paper)
		borders = append(borders, border{a, b, step * step / (step*step + leastTint*leastTint)})
	}
	return borders
}

// A partition gives each cell the first cell of its group.
type partition []grid.Cell

func singles(cells int) partition {
	p := make(partition, cells)
	for c := range p {
		p[c] = grid.Cell(c)
	}
	return p
}

// partitionBy groups the cells that no wall parts.
func partitionBy(borders []border, cells int) partition {
	p := singles(cells)
	for _, b := range borders {
		if !b.shut() {
			p.join(b.a, b.b)
		}
	}
	return p
}

func (p partition) join(a, b grid.Cell) {
	into, from := min(p[a], p[b]), max(p[a], p[b])
	for c := from; from != into && int(c) < len(p); c++ {
		if p[c] == from {
			p[c] = into
		}
	}
}

func (p partition) groups() [][]grid.Cell {
	members := make([][]grid.Cell, len(p))
	for c, first := range p {
		members[first] = append(members[first], grid.Cell(c))
	}
	return slices.DeleteFunc(members, func(cells []grid.Cell) bool { return cells == nil })
}

// against lists the borders that say otherwise.
func (p partition) against(borders []border) []border {
	return slices.DeleteFunc(slices.Clone(borders), func(b border) bool { return b.shut() == (p[b.a] != p[b.b]) })
}

func cellsBeside(borders []border) (cells []grid.Cell) {
	for _, b := range borders {
		cells = append(cells, b.a, b.b)
	}
	return cells
}

// regions parts the cells into groups of a house's size. If the likeliest walls do not,
// it tries the other reading of the doubtful ones. Failing that, it returns the likeliest.
func regions(borders []border, size int) (p partition, ok bool) {
	fits := func(p partition) bool {
		return !slices.ContainsFunc(p.groups(), func(cells []grid.Cell) bool { return len(cells) != size })
	}
	likeliest := partitionBy(borders, size*size)
	if fits(likeliest) {
		return likeliest, true
	}
	// Joining across the plainest gaps first leaves the doubtful ones to be settled by the sizes.
	p = singles(size * size)
	members := func(c grid.Cell) int { return count(p, func(first grid.Cell) bool { return first == p[c] }) }
	for _, b := range openestFirst(borders) {
		if b.wall < plainlyShut && p[b.a] != p[b.b] && members(b.a)+members(b.b) <= size {
			p.join(b.a, b.b)
		}
	}
	if fits(p) && !slices.ContainsFunc(p.against(borders), func(b border) bool { return !b.doubtful() && !b.shut() }) {
		return p, true
	}
	return likeliest, false
}

// isWalled reports whether heavy lines part the cells into a jigsaw's regions.
func (s *sight) isWalled() bool {
	heavy := s.heavyLines()
	found, ok := regions(heavy, s.lattice.Size())
	return ok && len(found.against(heavy)) <= s.lattice.Size()
}

func openestFirst(borders []border) []border {
	return slices.SortedStableFunc(slices.Values(borders), func(a, b border) int { return cmp.Compare(a.wall, b.wall) })
}
