package lattice

import (
	"math"
	"slices"

	"ninefold/internal/scan/picture"
)

// Irregular reports whether heavy lines wander between the cells, as in a
// jigsaw, and do not keep to boxes of that size. A highlight adds heavy sides
// too, but leaves those of the boxes as they are.
func (l *Lattice) Irregular(boxRows, boxColumns int) bool {
	var between, within []float32
	for d, period := range [...]int{boxRows, boxColumns} {
		for i := 1; i < l.Size(); i++ {
			if i%period == 0 {
				between = append(between, l.lines[d][i]...)
			} else {
				within = append(within, l.lines[d][i]...)
			}
		}
	}
	// A quarter or more of the sides bound a region, and at least a third do not.
	all := slices.Concat(between, within)
	light, heavy := quantile(all, 0.25), quantile(all, 0.87)
	if !heavier(heavy, 1.25*light) {
		return false
	}
	// Uneven light spreads the weights, but a jigsaw's fall into two sharp kinds.
	count := func(weights []float32, from, to float32) (n int) {
		for _, w := range weights {
			if share := (w - light) / (heavy - light); share >= from && share < to {
				n++
			}
		}
		return n
	}
	const low, high, endless = 0.3, 0.65, math.MaxFloat32
	missing, stray, middling := count(between, -endless, low), count(within, high, endless), count(all, low, high)
	least := max(l.Size()/3, 2)
	return min(missing, stray) >= least && middling < missing+stray && l.wanders(light+(heavy-light)/2)
}

// wanders reports whether heavy sides turn corners: a line of them ends
// against another, where a highlighted row would run from border to border.
func (l *Lattice) wanders(heavy float32) bool {
	turns := 0
	across, down := l.lines[0], l.lines[1]
	for row := 1; row < l.Size(); row++ {
		for column := 1; column < l.Size(); column++ {
			left, right := across[row][column-1] > heavy, across[row][column] > heavy
			up, below := down[column][row-1] > heavy, down[column][row] > heavy
			if left != right && up != below {
				turns++
			}
		}
	}
	return turns >= l.Size()/2
}

// Weight is that of the line above a cell, or to its left: its contrast times its width.
func (l *Lattice) Weight(row, column int, left bool) float32 {
	if left {
		return l.lines[1][column][row]
	}
	return l.lines[0][row][column]
}

// Diagonals reports whether a line is drawn along each. Where a digit breaks
// it, it is looked for in the cell's corners.
func (l *Lattice) Diagonals() (falling, rising bool) {
	return l.prober.crosses(l.nodes), l.prober.crosses(l.nodes.turned())
}

func (p prober) crosses(m mesh) bool {
	seen := 0
	for i := range m.rows() {
		cell := m.quad(i, i, 1, 1)
		if p.probe(cell[0], cell[2], nearReach).strength >= 2*faintest {
			seen += 2
			continue
		}
		for _, corners := range [...]picture.Quad{cell, cell.Turned().Turned()} {
			if p.hasStub(corners) {
				seen++
			}
		}
	}
	return 4*seen >= 3*2*m.rows()
}

// hasStub reports whether a line starts along the diagonal from a cell's first corner.
func (p prober) hasStub(cell picture.Quad) bool {
	const from, to, reach = 0.13, 0.27, 0.05
	if p.probe(cell.At(from, from), cell.At(to, to), reach).strength >= 3*faintest {
		return true
	}
	// One that keeps well clear of a digit is too short to be probed.
	dark := func(u, v float32) float32 { return -p.sign * p.level.Luma.At(cell.At(u, v).Times(p.level.Scale)) }
	line := min(dark(0.09, 0.09), dark(0.13, 0.13), dark(0.17, 0.17))
	return line-max(dark(0.25, 0.13), dark(0.13, 0.25)) >= 8*faintest
}
