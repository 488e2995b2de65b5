package effort

import (
	"context"
	"math"

	"ninefold/grid"
	"ninefold/internal/ladder"
	"ninefold/internal/sums"
)

// KillerFeatures describe a puzzle with cages to its own regression. Its singles are not what
// takes the time, so no solvers are simulated: the cages and the path say more.
type KillerFeatures [cageFeatureCount]float64

const (
	largeCages  = iota // the open cells outside the cages small enough to know by heart
	giveaways          // small cages that only one combination fills
	reasoning          // log of the steps beyond singles, the harder and earlier the more
	adding             // log of the houses added up for the rule of 45
	hardestStep        // how far its score lies above the singles'
	cageFeatureCount
)

// CageFeatureNames labels the elements of KillerFeatures.
var CageFeatureNames = [cageFeatureCount]string{"largeCages", "giveaways", "reasoning", "adding", "hardestStep"}

// A KillerModel predicts a publisher's grade, from 1 to 10.
type KillerModel struct {
	Intercept float64
	Weights   KillerFeatures
}

// FittedCages returns the model that ratings use.
func FittedCages() KillerModel { return fittedKillers }

// No times of killers were to hand, so the scale of their effort is a convention.
const (
	firstGradeEffort = 6
	effortPerGrade   = 1.25
)

// Effort returns that of a puzzle with so large a share of its cells blank.
func (m *KillerModel) Effort(f KillerFeatures, blanks float64) float64 {
	grade := m.Intercept
	for i, weight := range m.Weights {
		grade += float64(weight * f[i]) // not fused, as in Model.Minutes
	}
	return max(0.1, math.Round(10*blanks*firstGradeEffort*math.Pow(effortPerGrade, grade-1))/10)
}

// A cageTally is what the features take from a path.
type cageTally struct {
	reasoning int // each step counts by the cells still open, since it is harder to find among many
	houses    int
	hardest   ladder.Score
}

// Scores between which a step counts for more. A chain counts as the hardest of the
// cages' own steps, which are all that the fitted puzzles can vouch for.
const (
	singleScore  ladder.Score = 23
	hardestScore              = ladder.HighestBasic
)

// Trial and error counts as so many of the hardest steps, and as the top of the scale.
const (
	searchSteps              = 100
	searchScore ladder.Score = 120
)

func (t *cageTally) note(step *ladder.Step, open int) {
	score := min(step.Score, hardestScore)
	t.hardest = max(t.hardest, step.Score)
	if step.Technique == ladder.Search {
		score, open, t.hardest = hardestScore, searchSteps*open, searchScore
	}
	t.reasoning += open * int(max(0, score-singleScore))
	if step.Working != nil && step.Working.ByHouses {
		t.houses += len(step.Houses)
	}
}

// height is how far the hardest step lies above the singles. Beyond the sums of four
// cells the ladder has the classic scale's wider spacing, so a point counts for less.
func (t *cageTally) height() float64 {
	const widerSpacing = 4
	below := min(max(t.hardest, singleScore), ladder.FourCellsScore) - singleScore
	beyond := max(t.hardest, ladder.FourCellsScore) - ladder.FourCellsScore
	return float64(widerSpacing*below+beyond) / widerSpacing
}

// manyInLargeCages is the number of cells beyond which more such cages add nothing
// that the path does not show.
const manyInLargeCages = 24

// KillerFeatures measures the puzzle just followed. Other sizes are scaled to the 9×9
// that would feel the same.
func (m *Meter) KillerFeatures() (f KillerFeatures) {
	large, single := m.countBlanks(), 0
	for _, cage := range m.shape.Cages() {
		open, sum := 0, cage.Sum
		for _, c := range cage.Cells {
			sum -= int(m.givens[c])
			if m.givens[c] == grid.Blank {
				open++
			}
		}
		if open > ladder.SmallCage || cage.Sum == 0 {
			continue
		}
		large -= open
		if len(m.shape.Combinations(open, sum)) == 1 {
			single++
		}
	}
	cells := float64(m.shape.Cells())
	scaled := func(count float64) float64 { return math.Log1p(count * classicCells / cells) }
	f[largeCages] = min(float64(large)*classicCells/cells, manyInLargeCages)
	f[giveaways] = float64(single)
	f[reasoning] = scaled(float64(m.cages.reasoning) / cells)
	f[adding] = scaled(float64(m.cages.houses))
	f[hardestStep] = m.cages.height()
	return f
}

func (m *Meter) countBlanks() (blanks int) {
	for _, d := range m.givens {
		if d == grid.Blank {
			blanks++
		}
	}
	return blanks
}

// CageFeaturesOf measures a proper puzzle with cages just as a rating does.
func CageFeaturesOf(ctx context.Context, puzzle, solution grid.Grid) KillerFeatures {
	return followed(ctx, puzzle, solution).KillerFeatures()
}

// OpenCells returns those that the climb of one square grid has left.
func (m *Meter) OpenCells() sums.Set { return m.position.OpenCells() }
