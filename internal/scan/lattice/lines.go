package lattice

import (
	"math"
	"slices"
)

// lines holds the weight of every side of every cell: first of the lines that
// run across, from the top, and then of those that run down, from the left.
type lines [2][][]float32

// survey weighs the lines of a mesh.
func (p prober) survey(m mesh) *Lattice {
	l := &Lattice{nodes: m, prober: p}
	var shown, sides float32
	for d, rows := range [...]mesh{m, m.transposed()} {
		for i, row := range rows {
			weights := make([]float32, len(row)-1)
			for side := range weights {
				s := p.probe(row[side], row[side+1], nearReach)
				if weights[side] = s.weight; i == 0 || i == rows.rows() {
					continue
				}
				if sides++; s.strength >= faintest {
					shown++
				}
			}
			l.lines[d] = append(l.lines[d], weights)
		}
	}
	l.ruled = shown / sides
	return l
}

func (l lines) window(row, column, size int) (w lines) {
	for i := range size + 1 {
		w[0] = append(w[0], l[0][row+i][column:column+size])
		w[1] = append(w[1], l[1][column+i][row:row+size])
	}
	return w
}

func (l lines) size() int { return len(l[0]) - 1 }

// ink is greater for a window that has all its lines, and a heavy border.
func (l lines) ink() (ink float32) {
	for _, direction := range l {
		for _, line := range direction {
			for _, weight := range line {
				ink += float32(math.Sqrt(float64(weight)))
			}
		}
	}
	return ink
}

func quantile(values []float32, share float32) float32 {
	return slices.Sorted(slices.Values(values))[int(share*float32(len(values)-1)+0.5)]
}

// heavier reports whether one line is plainly heavier than another.
func heavier(a, b float32) bool {
	const ratio, noise = 1.3, 0.1
	return a > ratio*b+noise
}

// period returns how many cells lie between the heavy lines of one direction, or 0.
func period(lines [][]float32) int {
	size := len(lines) - 1
	weights := make([]float32, len(lines))
	for i, line := range lines {
		weights[i] = quantile(line, 0.5)
	}
	for period := 2; period <= size/2; period++ {
		regular := size%period == 0
		// Each is held to its neighbours only, as the light may change across the grid.
		for i := period; regular && i < size; i += period {
			regular = heavier(weights[i], max(weights[i-1], weights[i+1]))
		}
		if regular {
			return period
		}
	}
	return 0
}

func (l lines) boxes() (rows, columns int, ok bool) {
	rows, columns = period(l[0]), period(l[1])
	return rows, columns, rows*columns == l.size()
}

// framed reports whether the border is heavy all round.
func (l lines) framed() bool {
	size := l.size()
	for _, direction := range l {
		for _, pair := range [...][2]int{{0, 1}, {size, size - 1}} {
			if !heavier(quantile(direction[pair[0]], 0.2), quantile(direction[pair[1]], 0.5)) {
				return false
			}
		}
	}
	return true
}

// Boxes returns the size of the boxes, if heavy lines show it.
func (l *Lattice) Boxes() (rows, columns int, ok bool) { return l.lines.boxes() }

// Periods returns how many rows and columns lie between heavy lines, even if those are no boxes of its size.
func (l *Lattice) Periods() (rows, columns int) { return period(l.lines[0]), period(l.lines[1]) }
