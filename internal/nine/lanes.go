package nine

import "ninefold/grid"

// Lanes filters by the rule for bands and stacks, and by two more:
//
//   - A triad holds exactly three digits. If it has only three left, or one is a
//     solved cell's, they leave the parallel triads of the box. If three can go
//     nowhere else in the box, its other digits go.
//   - A digit that a box has in just one row triad and one column triad belongs
//     where they cross.
//
// A cell's candidates are 9 bits of a 16-bit lane. The cells of a box are dealt
// along its diagonals into three planes, a, b and c, one lane for each row:
//
//	          the box          plane a   plane b   plane c
//	lane 0   a0  b0  c0          a0        b0        c0
//	lane 1   c1  a1  b1          a1        b1        c1
//	lane 2   b2  c2  a2          a2        b2        c2
//
// So a|b|c is the three row triads, and the same with b and c turned by one
// lane is the three column triads. All nine digits are handled at once, and the
// vector kernels also lay several boxes side by side:
//
//	portable   64 bits    [l0 l1 l2 -]                        one box
//	AVX2      256 bits    [l0 l1 l2 -] × 3, [- - - -]         one band
//	AVX-512   512 bits    [l0 l1 l2] × 9, [- - - - -]         the grid
//
// The rules only ever remove candidates, so they end in the same place in any
// order. Every kernel also picks the same cell to guess at, so all three walk
// the same search tree and give the same answers, in the same order.

// A state is every cell's candidates, in its kernel's layout. Its size is
// a whole number of cache lines.
type state [160]uint16

// A layout says which lane of a state holds each cell.
type layout struct {
	lane [cells]uint8
}

func newLayout(laneOf func(box, plane, row int) int) *layout {
	l := new(layout)
	for c := range cells {
		row, column := c/9%3, c%3
		l.lane[c] = uint8(laneOf(c/27*3+c%9/3, (column-row+3)%3, row))
	}
	return l
}

var (
	padded = newLayout(func(box, plane, row int) int { return firstLane(box, plane) + row })
	packed = newLayout(func(box, plane, row int) int { return 32*plane + 3*box + row })
)

// firstLane finds a plane of a box in the padded layout.
func firstLane(box, plane int) int { return 4 * (12*plane + box + box/3) }

func (l *layout) get(s *state, c grid.Cell) grid.Digits { return grid.Digits(s[l.lane[c]]) }

func (l *layout) set(s *state, c grid.Cell, digits grid.Digits) { s[l.lane[c]] = uint16(digits) }

// load sets each given's cell to its digit and leaves the filtering to a kernel.
func (l *layout) load(s *state, givens *[cells]grid.Digit) {
	for c := 0; c < cells-2; c += 3 { // a triad at a time, as the loop costs as much as a cell
		s[l.lane[c]] = candidatesOf[givens[c]&15]
		s[l.lane[c+1]] = candidatesOf[givens[c+1]&15]
		s[l.lane[c+2]] = candidatesOf[givens[c+2]&15]
	}
}

var candidatesOf = [16]uint16{0x1ff, 1, 2, 4, 8, 16, 32, 64, 128, 256}

func (l *layout) read(s *state, solution *[cells]grid.Digit) {
	for c := 0; c < cells-2; c += 3 {
		solution[c] = digitOf[s[l.lane[c]]&0x1ff]
		solution[c+1] = digitOf[s[l.lane[c+1]]&0x1ff]
		solution[c+2] = digitOf[s[l.lane[c+2]]&0x1ff]
	}
}

var digitOf = [512]grid.Digit{1: 1, 2: 2, 4: 3, 8: 4, 16: 5, 32: 6, 64: 7, 128: 8, 256: 9}

// An outcome is a kernel's verdict on a state. Below solved, it is the rank of
// the best cell to guess at, where lower is better:
//
//	bits 12-15   the cell's candidates, less 2
//	bits 7-11    18 less the digits of its two triads, since a guess does most
//	             where most is open
//	bits 0-6     the cell
type outcome uint16

const (
	solved        outcome = 0xf000
	contradiction outcome = 0xffff
)

func (o outcome) cell() grid.Cell { return grid.Cell(o & 127) }
