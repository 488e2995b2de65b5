package effort

import (
	"context"
	"math"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

// ClueFeatures describe a puzzle with clues to its own regression.
type ClueFeatures [clueFeatureCount]float64

const (
	// work is the log of the player's steps beyond singles. Each counts by how much it takes in,
	// and by the share of the grid that is still open, since it is harder to find among many cells.
	work = iota
	// footholds is the log of the number of clues. Many small ones show where to start.
	footholds
	clueFeatureCount
)

// ClueFeatureNames labels the elements of ClueFeatures.
var ClueFeatureNames = [clueFeatureCount]string{"work", "footholds"}

// A ClueModel predicts the log of the minutes of a video in which an expert solves the puzzle.
type ClueModel struct {
	Intercept float64
	Weights   ClueFeatures
}

// FittedClues returns the model that ratings use.
func FittedClues() ClueModel { return fittedClues }

// Such videos have talk in them, and are of puzzles chosen to fill one, so their lengths lie closer
// together than solving times do. The scale of effort spreads them out, by a convention.
const (
	usualVideo  = 35 // minutes
	usualEffort = 24
	spread      = 1.8
)

// Effort returns that of a puzzle with so large a share of its cells blank.
func (m *ClueModel) Effort(f ClueFeatures, blanks float64) float64 {
	sum := m.Intercept
	for i, weight := range m.Weights {
		sum += float64(weight * f[i]) // not fused, as in Model.Minutes
	}
	effort := usualEffort * math.Pow(math.Exp(sum)/usualVideo, spread)
	return max(0.1, math.Round(10*blanks*effort)/10)
}

// A clueTally is the work on a path, times the cells open at each step.
type clueTally int

// What a step counts for. A chain adds one for each consequence that it names.
const (
	plainStep    = 1 // one constraint against the candidates
	routineStep  = 2 // a whole clue
	combinedStep = 4 // several clues, or a subset
	patternStep  = 6
	searchWork   = 2000
)

func (t *clueTally) note(step *ladder.Step, open int) {
	var weight int
	switch {
	case step.Technique.IsSingle():
	case step.Technique == ladder.Search:
		weight = searchWork
	case step.Score <= ladder.ClueCasesScore:
		weight = plainStep
	case step.Score <= ladder.HighestRoutine:
		weight = routineStep
	case step.Score <= ladder.HighestBasic:
		weight = combinedStep
	case step.Grounds != nil:
		weight = patternStep + ladder.LengthOf(step.Grounds.Refutation)
	default:
		weight = patternStep
	}
	*t += clueTally(weight * open)
}

// ClueFeatures measures the puzzle just followed.
func (m *Meter) ClueFeatures() (f ClueFeatures) {
	f[work] = math.Log1p(float64(m.clues) / (float64(m.shape.Cells()) * m.grids()))
	f[footholds] = math.Log1p(float64(len(m.shape.Clues())))
	return f
}

// ClueFeaturesOf measures a proper puzzle with clues just as a rating does.
func ClueFeaturesOf(ctx context.Context, puzzle, solution grid.Grid) ClueFeatures {
	return followed(ctx, puzzle, solution).ClueFeatures()
}
