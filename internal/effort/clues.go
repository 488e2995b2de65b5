package effort

import (
	"context"
	"math"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

// ClueFeatures describe a puzzle with clues to its own regression. They all come from the
// player's path, on which a step counts by the share of the grid that is still open: it is
// harder to find among many cells, and a setter's break-in takes most of the time.
type ClueFeatures [clueFeatureCount]float64

const (
	routine  = iota // log of the steps that take one clue at a time
	insights        // log of those that combine clues, or use a classic pattern
	chaining        // log of the consequences followed in chains
	stuckAt         // the share of the cells open at the first insight or chain
	clueFeatureCount
)

// ClueFeatureNames labels the elements of ClueFeatures.
var ClueFeatureNames = [clueFeatureCount]string{"routine", "insights", "chaining", "stuckAt"}

// A ClueModel predicts the log of the minutes that an empty 9×9 takes.
type ClueModel struct {
	Intercept float64
	Weights   ClueFeatures
}

// FittedClues returns the model that ratings use.
func FittedClues() ClueModel { return fittedClues }

// Effort returns that of a puzzle with so large a share of its cells blank.
func (m *ClueModel) Effort(f ClueFeatures, blanks float64) float64 {
	sum := m.Intercept
	for i, weight := range m.Weights {
		sum += float64(weight * f[i]) // not fused, as in Model.Minutes
	}
	return max(0.1, math.Round(10*blanks*math.Exp(sum))/10)
}

// A clueTally is what the features take from a path, in steps times open cells.
type clueTally struct {
	routine, insights, chaining int
	stuckAt                     int
}

// searchLinks is how many consequences trial and error counts as.
const searchLinks = 1000

func (t *clueTally) note(step *ladder.Step, open int) {
	switch {
	case step.Technique.IsSingle():
		return
	case step.Technique == ladder.Search:
		t.chaining += searchLinks * open
	case step.Grounds != nil && step.Grounds.Refutation != nil:
		t.chaining += (1 + ladder.LengthOf(step.Grounds.Refutation)) * open
	case step.Score > ladder.HighestRoutine:
		t.insights += open
	default:
		t.routine += open
		return
	}
	t.stuckAt = max(t.stuckAt, open)
}

// ClueFeatures measures the puzzle just followed.
func (m *Meter) ClueFeatures() (f ClueFeatures) {
	cells := float64(m.shape.Cells())
	perGrid := cells * m.grids()
	f[routine] = math.Log1p(float64(m.clues.routine) / perGrid)
	f[insights] = math.Log1p(float64(m.clues.insights) / perGrid)
	f[chaining] = math.Log1p(float64(m.clues.chaining) / perGrid)
	f[stuckAt] = float64(m.clues.stuckAt) / cells
	return f
}

// ClueFeaturesOf measures a proper puzzle with clues just as a rating does.
func ClueFeaturesOf(ctx context.Context, puzzle, solution grid.Grid) ClueFeatures {
	return followed(ctx, puzzle, solution).ClueFeatures()
}
