package ladder

import (
	"slices"

	"ninefold/grid"
)

// Leftovers are where some neighbouring lines of a jigsaw differ from as many
// regions. Both hold every digit equally often, so the cells of the lines outside
// the regions hold the same digits as the cells of the regions outside the lines.
type leftovers struct {
	houses []int          // the lines, then the regions
	sides  [2][]grid.Cell // those within the lines, and those outside
}

// mostLeftovers is the most cells on a side. Larger groups seldom lack a digit, and
// nobody compares them by eye.
const mostLeftovers = 5

// listLeftovers goes through every run of up to half the lines, and lists the
// smallest leftovers first. A longer run from an edge has those of the other lines.
func listLeftovers(shape *grid.Shape) (all []leftovers) {
	lattice := shape.Lattices()[0]
	for count := 1; count <= shape.Size()/2; count++ {
		for _, lines := range [][]int{lattice.Rows, lattice.Columns} {
			for first := 0; first+count <= len(lines); first++ {
				if l, ok := leftoversOf(shape, lines[first:first+count]); ok {
					all = append(all, l)
				}
			}
		}
	}
	slices.SortStableFunc(all, func(a, b leftovers) int { return len(a.sides[0]) - len(b.sides[0]) })
	return all
}

// leftoversOf compares the lines with the regions that cover most of them.
func leftoversOf(shape *grid.Shape, lines []int) (l leftovers, ok bool) {
	houses, size := shape.Houses(), shape.Size()
	var covered [grid.MaxSize]int // by region
	for _, h := range lines {
		for _, c := range houses[h].Cells {
			covered[shape.Box(c)]++
		}
	}
	var memory [grid.MaxSize]int
	regions, left := memory[:0], size*len(lines)
	for range lines {
		most := slices.Max(covered[:size])
		best := slices.Index(covered[:size], most)
		regions, left, covered[best] = append(regions, best), left-most, -1
	}
	if left == 0 || left > mostLeftovers {
		return l, false
	}
	l.houses = slices.Clone(lines)
	for _, region := range regions {
		l.houses = append(l.houses, 2*size+region) // the regions follow the rows and columns
	}
	for c := range grid.Cell(shape.Cells()) {
		inLines := slices.ContainsFunc(shape.HousesOf(c), func(h int) bool { return slices.Contains(lines, h) })
		switch inRegions := slices.Contains(regions, shape.Box(c)); {
		case inLines && !inRegions:
			l.sides[0] = append(l.sides[0], c)
		case inRegions && !inLines:
			l.sides[1] = append(l.sides[1], c)
		}
	}
	return l, true
}

// findLeftovers finds a digit that one side holds and the other has a single place
// for, or digits that one side cannot hold and the other must therefore lose.
func findLeftovers(p *Position) *Step {
	for _, l := range p.leftovers() {
		for i, side := range l.sides {
			held, open := p.digitsIn(l.sides[1-i])
			ownHeld, ownOpen := p.digitsIn(side)
			for d := range (held &^ ownHeld).All() {
				var memory [mostLeftovers]grid.Cell
				if places := p.appendPlaces(memory[:0], d, side); len(places) == 1 {
					return p.beginLeftovers(l, grid.Only(d)).place(places[0], d)
				}
			}
			if lacking := ownOpen &^ held &^ open; lacking != 0 {
				s := p.beginLeftovers(l, lacking)
				for _, c := range side {
					s.eliminate(c, p.candidates[c]&lacking)
				}
				return s
			}
		}
	}
	return nil
}

func (p *Position) beginLeftovers(l leftovers, digits grid.Digits) *Step {
	s := p.begin(Leftovers, leftoversScore, digits, l.houses...)
	s.Cells, s.ExtraCells, s.SubsetCells = append(append(s.Cells, l.sides[0]...), l.sides[1]...), l.sides[0], l.sides[1]
	return s
}
