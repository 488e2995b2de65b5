package regression

import (
	"context"
	"slices"

	"ninefold/internal/effort"
	"ninefold/internal/testkit"
)

// A KillerSample is a killer with its publisher's grade.
type KillerSample struct {
	Features effort.CageFeatures
	Grade    int
	Series   Series
}

// KillerSamples measures those of some killers that have a grade.
func KillerSamples(ctx context.Context, killers []testkit.Published) (samples []KillerSample) {
	for _, p := range killers {
		if p.Rank > 0 {
			samples = append(samples, KillerSample{effort.CageFeaturesOf(ctx, p.Puzzle, p.Solution), p.Rank, seriesOf(p.Source)})
		}
	}
	return samples
}

// FitKillers finds the model by least squares on the grade. It passes over the
// unrelated series, which would teach it that steps hardly matter.
func FitKillers(samples []KillerSample) effort.CageModel {
	const count = len(effort.CageFeatures{})
	system := newSystem(count + 1)
	for _, s := range samples {
		if s.Series != UnrelatedSeries {
			system.add(1, append(s.Features[:], 1, float64(s.Grade)))
		}
	}
	solution := system.solve()
	return effort.CageModel{Intercept: solution[count], Weights: effort.CageFeatures(solution[:count])}
}

// CrossValidateKillers predicts each tenth of the samples from the other nine, and
// returns the Spearman correlation of their efforts with their grades. It scores
// those of the series given, or else all.
func CrossValidateKillers(samples []KillerSample, only ...Series) float64 {
	var predicted, actual []float64
	for training, held := range folds(samples) {
		model := FitKillers(training)
		for _, s := range held {
			if len(only) == 0 || slices.Contains(only, s.Series) {
				predicted, actual = append(predicted, model.Effort(s.Features, 1)), append(actual, float64(s.Grade))
			}
		}
	}
	return Spearman(predicted, actual)
}
