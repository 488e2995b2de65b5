package grid

// Stores keep fingerprints and canonical forms, and both follow from the
// arithmetic in this file. Changing it needs a database migration.

// Fingerprint returns a number that every disguise of g shares. Different
// puzzles almost always get different numbers, but only Canonical proves two
// puzzles the same.
func (g Grid) Fingerprint() uint64 {
	if g.IsZero() {
		return 0
	}
	if g.shape.Variant() != VariantClassic {
		return signatureOf(g)[0]
	}
	colours := colourLines(g)
	var sum uint64
	for i := range g.shape.size {
		sum += mix(colours.rows[i]) + mix(colours.columns[i])
	}
	return mix(sum)
}

// lineColours describes each row and column by its surroundings alone, so that
// a disguise moves the colours with the lines and changes none of them.
type lineColours struct {
	rows, columns [MaxSize]uint64
}

// colourLines refines colours in rounds: a line, box or digit takes its colour
// from its cells, and a cell from its lines, box and digit. Sums make order
// irrelevant, and rows and columns are treated alike. This is the colour
// refinement of graph isomorphism, with a 64-bit hash as each colour; all the
// arithmetic wraps around.
func colourLines(g Grid) lineColours {
	// A round carries news of a cell to its houses, and the next to their cells.
	const rounds = 3
	// Different weights keep a cell's own colour, its box's and its digit's from
	// standing in for each other. Odd ones lose no bits. Row and column must share
	// theirs, 1, since transposing exchanges them.
	const ownWeight, boxWeight, digitWeight = 3, 5, 7
	s, n, boxOf := g.shape, g.shape.size, g.shape.tables().boxOf
	var cells [MaxSize * MaxSize]uint64
	addCycleColours(cells[:], g, n, 1, s.boxRows)
	addCycleColours(cells[:], g, 1, n, s.boxColumns)

	for round := 1; ; round++ {
		var lines lineColours
		var boxes [MaxSize]uint64
		var digits [MaxSize + 1]uint64
		for row := range n {
			for column := range n {
				c := row*n + column
				colour := mix(cells[c])
				lines.rows[row] += colour
				lines.columns[column] += colour
				boxes[boxOf[c]] += colour
				digits[g.cells[c]] += colour
			}
		}
		addBandColours(lines.rows[:n], s.boxRows)
		addBandColours(lines.columns[:n], s.boxColumns)
		if round == rounds {
			return lines
		}
		digits[Blank] = 0 // blanks have no digit in common
		for row := range n {
			for column := range n {
				c := row*n + column
				cells[c] = ownWeight*cells[c] + lines.rows[row] + lines.columns[column] +
					boxWeight*boxes[boxOf[c]] + digitWeight*digits[g.cells[c]]
			}
		}
	}
}

// addBandColours mixes into each line's colour those of its band or stack.
func addBandColours(lines []uint64, perBand int) {
	for start := 0; start < len(lines); start += perBand {
		band := lines[start : start+perBand]
		var sum uint64
		for _, colour := range band {
			sum += mix(colour)
		}
		for i := range band {
			band[i] = mix(band[i] + sum)
		}
	}
}

// addCycleColours gives the cells their first colours. Counting givens cannot
// tell the lines of a full grid apart, so for each pair of parallel lines it
// follows a digit to its place in the other line, and notes whether two or
// three such hops lead back to the start.
//
// A hop from place i of line a goes to the place at which line b has the digit
// that a has at i. A cell's colour is six counts of lines b, a byte each:
//
//	                         b in another band   b in the cell's band
//	b has the digit too      bits 0-7            bits 24-31
//	two hops lead back       bits 8-15           bits 32-39
//	three hops lead back     bits 16-23          bits 40-47
//
// The pass over rows and that over columns add into the same bytes, so that
// transposing changes nothing. Each counts at most 24 lines, so no byte overflows.
//
// Cell i of line a is at a*lineStep + i*cellStep, which serves for rows and for
// columns. The tables have 32 entries, so that "&31" proves an index in range to
// the compiler and changes no value.
func addCycleColours(colours []uint64, g Grid, lineStep, cellStep, perBand int) {
	const nowhere = 31                             // a place that no line has; a hop from it stays there
	const twoHops, threeHops, sameBand = 8, 16, 24 // shifts
	n := g.shape.size
	var place [MaxSize][32]uint8 // by line and digit
	for line := range n {
		for d := range n + 1 {
			place[line][d] = nowhere
		}
		for i := range n {
			place[line][g.cells[line*lineStep+i*cellStep]] = uint8(i)
		}
		place[line][Blank] = nowhere
	}
	for a := range n {
		// Only a given can hop, so the rest of hop stays nowhere.
		var hop [32]uint8
		var spots, digits [MaxSize]uint8
		givens := 0
		for i := range hop {
			hop[i] = nowhere
		}
		// List the givens. A blank's entry is overwritten by the next.
		for i := range n {
			spots[givens], digits[givens] = uint8(i), g.cells[a*lineStep+i*cellStep]
			givens += int(oneIf(digits[givens] != 0))
		}
		bandStart := a / perBand * perBand
		var sums [MaxSize]uint64
		for b := range n {
			if a == b {
				continue
			}
			for k, i := range spots[:givens] {
				hop[i&31] = place[b][digits[k]&31]
			}
			shift := sameBand * oneIf(uint(b-bandStart) < uint(perBand))
			for k, i := range spots[:givens] {
				first := hop[i&31]
				second := hop[first&31]
				sums[k] += (oneIf(first != nowhere) | oneIf(second == i)<<twoHops | oneIf(hop[second&31] == i)<<threeHops) << (shift & 31)
			}
		}
		for k, i := range spots[:givens] {
			colours[a*lineStep+int(i)*cellStep] += sums[k]
		}
	}
}

func oneIf(condition bool) uint64 {
	if condition {
		return 1
	}
	return 0
}

// mix scrambles x, so that sums of different colours do not coincide. A
// product carries low bits upwards, and a shift brings high bits back down.
func mix(x uint64) uint64 {
	const odd = 0x9e3779b97f4a7c15 // 2⁶⁴ over the golden ratio
	x = (x + odd) * odd
	x = (x ^ x>>32) * odd
	return x ^ x>>29
}
