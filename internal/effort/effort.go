// Package effort predicts how long people take over a puzzle. What slows them
// is less the hardest step than how few moves are open at each moment, and how
// hard those are to see (Pelánek, "Difficulty Rating of Sudoku Puzzles: An
// Overview and Evaluation"). So it simulates solvers, and feeds what they meet
// into a regression fitted to real solving times.
package effort

import (
	"context"
	"math"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

// Features describe a puzzle to the regression.
type Features [featureCount]float64

const (
	blanks     = iota // share of the cells that are blank
	scanning          // time spent looking for moves, from 0 to 1
	scarcity          // log of the sum, over the moves, of one over the singles open
	obscurity         // log of the steps that are harder than a single in a box
	noting            // share of the cells open when singles run out
	pencilling        // and when pointing does too
	hunting           // and at the first step from the X-wing up
	hardest           // log of the highest score, over that of a naked single
	imbalance         // spread of the givens over the digits, if singles suffice; uneven is easier
	clumping          // spread of the givens over the boxes
	featureCount
)

// Blanks returns the share of the cells that are blank.
func (f Features) Blanks() float64 { return f[blanks] }

// FeatureNames labels the elements of Features.
var FeatureNames = [featureCount]string{
	"blanks", "scanning", "scarcity", "obscurity", "noting", "pencilling", "hunting", "hardest", "imbalance", "clumping",
}

// A Model turns features into minutes. It is linear in the log of the time for
// each blank, so that a nearly full grid takes nearly no time.
type Model struct {
	Intercept float64
	Weights   Features
}

// Minutes returns the predicted mean solving time.
func (m *Model) Minutes(f Features) float64 {
	sum := m.Intercept
	for i, weight := range m.Weights {
		// The conversion stops a compiler from fusing this into one instruction,
		// whose rounding would differ between machines.
		sum += float64(weight * f[i])
	}
	return f[blanks] * math.Exp(sum)
}

// Minutes applies the fitted model, and rounds to a tenth of a minute.
func (f Features) Minutes() float64 {
	return max(0.1, math.Round(10*fitted.Minutes(f))/10)
}

// Solvers is how many simulated solvers a rating averages over.
const Solvers = 16

// The grid that people were timed on, to which the others are scaled.
const classicSize, classicCells = 9, 81

// scanningUnit is where the scanning feature turns from linear to logarithmic.
// Like the constants of the simulation, it was chosen on the same solving times
// that the weights are fitted to.
const scanningUnit = 20

// scanningMidpoint is where that logarithm gives half the most that the feature can be.
// People's times level off among the hard puzzles, where the simulated solvers' grow on.
const scanningMidpoint = 2

// Measure returns the features of the puzzle just followed, averaged over so
// many solvers. Other sizes are scaled to the 9×9 that would feel the same.
func (m *Meter) Measure(ctx context.Context, solvers int) Features {
	if len(m.path) > 0 {
		m.FollowPointing(ctx)
	}
	m.prepare(m.shape, m.givens, m.solution)
	var scanned, scarce float64
	var last experience
	for range solvers {
		last = m.solve()
		scanned, scarce = scanned+last.scanned, scarce+last.scarce
	}
	size, cells := float64(m.shape.Size()), float64(m.shape.Cells())
	perCell := classicCells / cells
	var f Features
	f[blanks] = float64(m.blanks) / cells
	looking := math.Log1p(scanned / float64(solvers) * perCell * perCell / scanningUnit)
	f[scanning] = looking / (looking + scanningMidpoint)
	f[scarcity] = math.Log1p(scarce / float64(solvers) * perCell * size * m.grids() / classicSize)
	f[obscurity] = math.Log1p(float64(m.outline.obscure) * perCell)
	f[noting] = float64(last.openAtNotes) / cells
	f[pencilling] = float64(last.openAtPencil) / cells
	f[hunting] = float64(m.outline.openAtHunt) / cells
	f[hardest] = math.Log(float64(max(m.outline.highest, ladder.HighestSingle)) / float64(ladder.HighestSingle))
	if last.openAtNotes == 0 { // with notes, nobody goes digit by digit
		f[imbalance] = digitSpread(m.shape, m.givens) * math.Sqrt(classicSize/size/m.grids())
	}
	f[clumping] = boxSpread(m.shape, m.givens) * math.Sqrt(classicSize/size)
	return f
}

// grids is how many square grids the puzzle's cells would make: 1, but for a layout.
func (m *Meter) grids() float64 {
	return float64(m.shape.Cells()) / float64(m.shape.Size()*m.shape.Size())
}

// InAll turns the minutes of one grid like the puzzle's into those of all its grids.
func (m *Meter) InAll(minutes float64) float64 { return math.Round(10*minutes*m.grids()) / 10 }

// digitSpread is the standard deviation of how often each digit is given.
func digitSpread(shape *grid.Shape, givens []grid.Digit) float64 {
	var counts [grid.MaxSize + 1]int
	for _, d := range givens {
		counts[d]++
	}
	return deviation(counts[1 : shape.Size()+1])
}

// boxSpread is the standard deviation of how many givens each box has.
func boxSpread(shape *grid.Shape, givens []grid.Digit) float64 {
	counts := make([]int, len(shape.Boxes()))
	for i, box := range shape.Boxes() {
		for _, c := range box.Cells {
			if givens[c] != grid.Blank {
				counts[i]++
			}
		}
	}
	return deviation(counts)
}

func deviation(counts []int) float64 {
	n, sum, squares := len(counts), 0, 0
	for _, count := range counts {
		sum, squares = sum+count, squares+count*count
	}
	return math.Sqrt(float64(n*squares-sum*sum)) / float64(n)
}
