package scan

import (
	"cmp"
	"fmt"
	"image"
	"slices"

	"ninefold/grid"
	"ninefold/internal/scan/cell"
	"ninefold/internal/scan/lattice"
)

// A caging is what a killer shows.
type caging struct {
	lattice *lattice.Lattice // placed with care for the outlines
	cages   []grid.Cage
	sums    []sum
	legible int         // how many of the sums plainly are numbers
	unsure  []grid.Cell // those beside an outline that is in doubt
	err     error

	inset            float32 // of the outlines, in cells; 0 if there are none
	coloured, walled bool    // the cages are shown by colours, or by heavy lines
}

func (k *caging) clutter(c grid.Cell) (clutter cell.Clutter) {
	if k == nil {
		return clutter
	}
	blur := 1 / k.lattice.Side() // a pixel
	if k.inset > 0 {
		const halfWidth = 0.035 // of an outline
		clutter.Margin = int((k.inset+halfWidth+blur)*cell.Side + 0.5)
	}
	if i := slices.IndexFunc(k.sums, func(s sum) bool { return s.cell == c }); i >= 0 {
		bounds := k.sums[i].bounds
		const finer = closeSide / cell.Side
		clutter.Sum = image.Rectangle{bounds.Min.Div(finer), bounds.Max.Div(finer)}.Inset(-1 - int(blur*cell.Side))
	}
	return clutter
}

// isResidue reports whether a mark is what an outline or a shadow has left: it misses the middle of its
// cell, or is much fainter than the sums. A killer may have no digits to hold it to.
func (k *caging) isResidue(c *cell.Cell) bool {
	middle := image.Rect(0, 0, cell.Side, cell.Side).Inset(cell.Side * 38 / 100)
	fainter := count(k.sums, func(s sum) bool { return c.Contrast < s.contrast/3 })
	return !c.Mark.Overlaps(middle) || 2*fainter > len(k.sums)
}

// smallestKillerCell is in pixels. A smaller one has no room for a sum.
const smallestKillerCell = 16

// findCages returns nil unless outlines, colours or walls part the grid into groups with a sum each.
func (p *page) findCages(s *sight) *caging {
	size, cells := s.lattice.Size(), len(s.cells)
	if size > largestVariant || s.lattice.Side() < smallestKillerCell || !s.hasSmallPrint() || s.isFull() {
		return nil
	}
	stitches := p.findStitches(s)
	if s.isPencilled() && (stitches.inset == 0 || !stitches.abound(size)) {
		stitches.inset = 0 // rows of pencil marks are ridges too
	}
	first := s
	if stitches.inset > 0 {
		dark := count(s.cells, func(c seen) bool { return c.Paper.Y < darkPaper })
		s = &sight{lattice: s.lattice.Trued(p.picture, 2*dark > cells), cells: s.cells}
		stitches = p.findStitches(s)
	}
	manyGroups := func(borders []border) bool {
		groups := partitionBy(borders, cells).groups()
		large := count(groups, func(g []grid.Cell) bool { return len(g) > 1 })
		return borders != nil && large > size
	}
	colours, heavy := s.changesOfColour(), s.heavyLines()
	if stitches.inset == 0 && !manyGroups(colours) && !manyGroups(heavy) {
		return nil
	}
	sums := p.findSums(s, stitches.inset)
	var choices []*caging
	if stitches.inset > 0 && len(sums) >= 3 {
		borders, outlined := stitches.borders(size, sums)
		k := p.cagesBy(borders, sums, outlined, size)
		k.inset = stitches.inset
		choices = append(choices, k)
	}
	for i, borders := range [...][]border{colours, heavy} {
		if manyGroups(borders) && len(sums) > size {
			k := p.cagesBy(borders, sums, func([]grid.Cell) bool { return true }, size)
			k.inset, k.coloured, k.walled = stitches.inset, i == 0, i == 1
			choices = append(choices, k)
		}
	}
	choices = slices.DeleteFunc(choices, func(k *caging) bool { return !k.isLikely(size) })
	if len(choices) == 0 {
		first.outlined = stitches.inset > 0 && stitches.abound(size)
		return nil
	}
	best := slices.MinFunc(choices, func(a, b *caging) int { return cmp.Compare(a.faults(), b.faults()) })
	best.lattice = s.lattice
	best.coloured = slices.ContainsFunc(choices, func(k *caging) bool { return k.coloured }) || manyGroups(colours)
	best.legible = count(best.sums, func(s sum) bool { return !s.suspect && s.options[0].odds >= sure })
	if !p.printed {
		for _, cage := range best.cages {
			if hasNoSum(cage) {
				best.unsure = append(best.unsure, cage.Cells[0])
			}
		}
	}
	// Only on a clean page, where all else agrees, is a fault the printer's and not the reader's.
	if best.err != nil && (s.photographed() || best.faults() > 4 || best.legible < len(best.sums)*9/10) {
		best.err = errUnclearCages
	}
	return best
}

// isFull reports whether every cell has a large mark, as in an answer, which needs no cages.
func (s *sight) isFull() bool {
	return !slices.ContainsFunc(s.cells, func(c seen) bool { return c.Mark.Dy() < cell.Side*35/100 || c.Contrast < 40 })
}

// hasSmallPrint reports whether a few cells have ink that is no lone large mark.
func (s *sight) hasSmallPrint() bool {
	const middle = cell.Side / 2
	return count(s.cells, func(c seen) bool {
		aside := c.Mark.Min.Y > middle || c.Mark.Max.Y < middle || c.Mark.Min.X < cell.Side/5
		return len(c.Notes) > 0 || !c.Mark.Empty() && aside
	}) >= 3
}

// isPencilled reports whether many cells have several small figures.
func (s *sight) isPencilled() bool {
	isFigure := func(r image.Rectangle) bool {
		return r.Dy() > cell.Side/8 && r.Dx() > cell.Side/12 && r.Dx() < 2*r.Dy()
	}
	return 3*count(s.cells, func(c seen) bool { return count(c.Notes, isFigure) >= 3 }) > len(s.cells)
}

func (k *caging) faults() int { return len(k.unsure)/2 + count(k.cages, hasNoSum) }

// isLikely tells sums from pencil marks, which pay no heed to the groups, and are single figures.
func (k *caging) isLikely(size int) bool {
	large := count(k.sums, func(s sum) bool { return s.options[0].value > size })
	return 4*k.faults() < len(k.sums)+4 && 5*large >= len(k.sums) && 3*len(k.sums) <= 2*size*size
}

// cagesBy joins cells across the plainest gaps first, and never two that each have a sum.
// A group with no sum is a cage only if it is outlined.
func (p *page) cagesBy(borders []border, sums []sum, outlined func([]grid.Cell) bool, size int) *caging {
	sums = withoutCorners(sums, partitionBy(borders, size*size))
	k := &caging{sums: sums}
	groups := singles(size * size)
	sumOf := func(c grid.Cell) int {
		return slices.IndexFunc(sums, func(s sum) bool { return groups[s.cell] == groups[c] })
	}
	// If the sums make up the whole grid's, a wall around cells without one is a player's cursor.
	missing := size * size * (size + 1) / 2
	for _, s := range sums {
		missing -= s.options[0].value
	}
	for _, b := range openestFirst(borders) {
		if groups[b.a] == groups[b.b] || b.wall >= plainlyShut && (p.printed || missing != 0) {
			continue
		}
		first, second := sumOf(b.a), sumOf(b.b)
		switch {
		case min(first, second) >= 0 && !b.shut() && !b.doubtful():
			plain, _ := grid.ShapeOfSize(size) // lattices come in no other sizes
			k.err = misprint{fmt.Errorf("an outline is missing: nothing parts the sums at %s and %s",
				plain.Name(sums[first].cell), plain.Name(sums[second].cell)), grid.VariantKiller}
		case min(first, second) >= 0:
		case !b.shut():
			groups.join(b.a, b.b)
		case first < 0 && outlined(groups.groupOf(b.a)), second < 0 && outlined(groups.groupOf(b.b)):
			groups.join(b.a, b.b)
		}
	}
	k.unsure = cellsBeside(groups.against(borders))
	for _, cells := range groups.groups() {
		if i := sumOf(cells[0]); i >= 0 {
			k.cages = append(k.cages, grid.Cage{Sum: sums[i].options[0].value, Cells: cells})
		} else if outlined(cells) {
			k.cages = append(k.cages, grid.Cage{Cells: cells})
		}
	}
	return k
}

// withoutCorners drops the slight sums of groups that have a better one.
func withoutCorners(sums []sum, groups partition) []sum {
	return slices.DeleteFunc(slices.Clone(sums), func(s sum) bool {
		return s.slight && slices.ContainsFunc(sums, func(other sum) bool {
			return groups[other.cell] == groups[s.cell] && (!other.slight || other.cell < s.cell)
		})
	})
}

func (p partition) groupOf(c grid.Cell) (cells []grid.Cell) {
	for other, first := range p {
		if first == p[c] {
			cells = append(cells, grid.Cell(other))
		}
	}
	return cells
}
