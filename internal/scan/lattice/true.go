package lattice

import (
	"math"
	"slices"

	"ninefold/internal/scan/picture"
)

// Trued returns the lattice with each line placed as a whole, on ink that runs unbroken along it.
// A side at a time, a line may have caught on the outline of a cage.
func (l *Lattice) Trued(p *picture.Picture, lightLines bool) *Lattice {
	prober := newProber(p, l.Side(), 1)
	if lightLines {
		prober.sign = -1
	}
	level := p.Showing(l.Side(), 48)
	var best mesh
	var most float32
	for _, degree := range [...]int{straight, parabola} {
		m := l.nodes.smoothed(degree, 0)
		var total float32
		for range 2 {
			m = m.transposed()
			total += prober.trueRows(level, m)
		}
		const bent = 1.15 // by how much curves must do better than straight lines
		if best == nil || total > bent*most {
			best, most = m, total
		}
	}
	trued := prober.survey(best)
	for d, rows := range [...]mesh{best, best.transposed()} {
		for r, row := range rows {
			for i := range trued.lines[d][r] {
				trued.lines[d][r][i] = prober.unbroken(level, row[i], row[i+1]).weight()
			}
		}
	}
	return trued
}

// A line is looked for in so many steps to either side, of that length in cells.
const trueSteps, trueStep = 14, 1.0 / 80

// trueRows moves each row of corners, and returns how well they all lie.
func (p prober) trueRows(level *picture.Level, m mesh) (total float32) {
	size := m.rows()
	scores := make([]float32, len(m))
	for r, row := range m {
		along := row[size].Sub(row[0])
		step := picture.Point{X: -along.Y, Y: along.X}.Times(trueStep / float32(size))
		ridges := make([][2*trueSteps + 1]float32, size)
		for i := range ridges {
			ridges[i] = p.unbroken(level, row[i], row[i+1]).ridges()
		}
		var best bow
		best, scores[r] = bestBow(ridges)
		for i := range row {
			row[i] = row[i].Add(step.Times(best.at(float32(i) / float32(size))))
		}
		total += scores[r]
	}
	// A border against a dark page is no ridge, and keeps step with the lines within.
	for _, rows := range [...][3]int{{0, 1, 2}, {size, size - 1, size - 2}} {
		if scores[rows[0]] < quantile(scores, 0.25)*0.9 {
			for i := range m[0] {
				m[rows[0]][i] = m[rows[2]][i].Toward(m[rows[1]][i], 2)
			}
		}
	}
	return total
}

// A bow is how many steps a line lies off at its two ends, and how many more in its middle.
type bow struct{ first, last, bend float32 }

func (b bow) at(share float32) float32 {
	return b.first + (b.last-b.first)*share + 4*b.bend*share*(1-share)
}

// bestBow follows the ridges of a line's sides. A bend has to earn its place.
func bestBow(ridges [][2*trueSteps + 1]float32) (best bow, most float32) {
	const mostBend, cost = 12, 0.01
	var b bow
	for b.bend = -mostBend; b.bend <= mostBend; b.bend += 3 {
		for b.first = -trueSteps; b.first <= trueSteps; b.first++ {
			for b.last = -trueSteps; b.last <= trueSteps; b.last++ {
				var score float32
				for i := range ridges {
					if k := int(b.at((float32(i)+0.5)/float32(len(ridges))) + trueSteps + 0.5); k >= 0 && k < len(ridges[i]) {
						score += ridges[i][k]
					}
				}
				if score *= 1 - cost*max(b.bend, -b.bend); score > most {
					best, most = b, score
				}
			}
		}
	}
	return best, most
}

// A section is the darkness across a side, a step at a time.
type section [2*(trueSteps+trueFlank) + 1]float32

// trueFlank is how many steps lie between the middle of a line and the paper beside it.
const trueFlank = 7

// unbroken goes by the faintest places along a side, so that dashes leave no trace.
func (p prober) unbroken(level *picture.Level, a, b picture.Point) (dark section) {
	const samples = 23
	along := b.Sub(a)
	step := picture.Point{X: -along.Y, Y: along.X}.Times(trueStep)
	for k := range dark {
		off := step.Times(float32(k - len(dark)/2))
		faintest, next := float32(math.MaxFloat32), float32(math.MaxFloat32)
		for i := range samples {
			shade := -p.sign * level.Luma.At(a.Toward(b, (float32(i)+0.5)/samples).Add(off).Times(level.Scale))
			if shade < faintest {
				faintest, next = shade, faintest
			} else if shade < next {
				next = shade
			}
		}
		dark[k] = next
	}
	return dark
}

// ridges says how well ink stands out at each step.
func (s section) ridges() (ridges [2*trueSteps + 1]float32) {
	for i := range ridges {
		k := i + trueFlank
		// The mean of a few steps favours the middle of a broad line.
		here := (s[k-2] + s[k-1] + 2*s[k] + s[k+1] + s[k+2]) / 6
		paper := max(slices.Min(s[i:k]), slices.Min(s[k+1:k+1+trueFlank]))
		ridges[i] = float32(math.Sqrt(float64(max(here-paper, 0))))
	}
	return ridges
}

// weight is that of the line in the middle.
func (s section) weight() (weight float32) {
	middle := len(s) / 2
	paper := max(slices.Min(s[:middle]), slices.Min(s[middle:]))
	for _, dark := range s[middle-trueFlank+2 : middle+trueFlank-1] {
		weight += max(dark-paper, 0) * trueStep
	}
	return weight
}
