package regression

import (
	"context"
	"math"
	"slices"
	"strings"

	"ninefold/internal/effort"
	"ninefold/internal/parallel"
	"ninefold/internal/rule"
	"ninefold/internal/testkit"
)

// A Measured is a published puzzle with cages or clues, as a model of effort sees it.
type Measured struct {
	Features []float64
	Blanks   float64 // as a share of the cells
	// Wanted is what the model should predict: a publisher's grade, or the log of a video's minutes.
	Wanted float64
}

// Coefficients are a linear model.
type Coefficients struct {
	Intercept float64
	Weights   []float64
}

// An EffortOf turns a fit's prediction into effort, as a rating does.
type EffortOf func(Coefficients, Measured) float64

// CageEffort is the EffortOf for killers.
func CageEffort(f Coefficients, m Measured) float64 {
	model := effort.KillerModel{Intercept: f.Intercept, Weights: effort.KillerFeatures(f.Weights)}
	return model.Effort(effort.KillerFeatures(m.Features), m.Blanks)
}

// ClueEffort is the EffortOf for puzzles with clues.
func ClueEffort(f Coefficients, m Measured) float64 {
	model := effort.ClueModel{Intercept: f.Intercept, Weights: effort.ClueFeatures(f.Weights)}
	return model.Effort(effort.ClueFeatures(m.Features), m.Blanks)
}

// GradedKillers measures the killers that have a grade, of those whose source is among the
// ones known to be published as they stand. The others' grades may be those of a puzzle with
// signs in place of many sums.
func GradedKillers(ctx context.Context, killers []testkit.Published, asTheyStand map[string]bool) []Measured {
	killers = slices.DeleteFunc(slices.Clone(killers), func(p testkit.Published) bool {
		return p.Rank == 0 || !asTheyStand[p.Source]
	})
	return measure(killers, func(p testkit.Published) ([]float64, float64) {
		features := effort.CageFeaturesOf(ctx, p.Puzzle, p.Solution)
		return features[:], float64(p.Rank)
	})
}

// Filmed measures the 9×9 puzzles with clues that have a video.
func Filmed(ctx context.Context, puzzles []testkit.Published) []Measured {
	puzzles = slices.DeleteFunc(slices.Clone(puzzles), func(p testkit.Published) bool {
		shape := p.Puzzle.Shape()
		return p.VideoSeconds == 0 || shape.Size() != 9 || rule.Set(shape.Variant()).Profile() != rule.ByClues
	})
	return measure(puzzles, func(p testkit.Published) ([]float64, float64) {
		features := effort.ClueFeaturesOf(ctx, p.Puzzle, p.Solution)
		return features[:], math.Log(float64(p.VideoSeconds) / 60)
	})
}

func measure(puzzles []testkit.Published, of func(testkit.Published) (features []float64, wanted float64)) []Measured {
	one := func(p testkit.Published) (m Measured) {
		m.Features, m.Wanted = of(p)
		m.Blanks = 1 - float64(p.Puzzle.Givens())/float64(p.Puzzle.Shape().Cells())
		return m
	}
	return slices.Collect(parallel.Map(0, slices.Values(puzzles), func() func(testkit.Published) Measured { return one }))
}

// LeastSquares fits a model to some puzzles, of which there must be more than features.
func LeastSquares(samples []Measured) Coefficients {
	count := len(samples[0].Features)
	system := newSystem(count + 1)
	for _, s := range samples {
		system.add(1, slices.Concat(s.Features, []float64{1, s.Wanted}))
	}
	solution := system.solve()
	return Coefficients{solution[count], solution[:count]}
}

// CrossValidateEffort predicts each tenth of the samples from the other nine, and returns the
// Spearman correlation of their efforts with what was wanted.
func CrossValidateEffort(samples []Measured, effortOf EffortOf) float64 {
	var predicted, actual []float64
	for training, held := range folds(samples) {
		fit := LeastSquares(training)
		for _, s := range held {
			predicted, actual = append(predicted, effortOf(fit, s)), append(actual, s.Wanted)
		}
	}
	return Spearman(predicted, actual)
}

// PublishedAsKillers reads a table of sources and what each was published as, and returns the plain killers.
func PublishedAsKillers(table string) map[string]bool {
	sources := map[string]bool{}
	for line := range strings.Lines(table) {
		source, kind, _ := strings.Cut(strings.TrimSpace(line), "\t")
		sources[source] = kind == "killer"
	}
	return sources
}
