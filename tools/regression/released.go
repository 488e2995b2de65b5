package regression

import (
	"context"
	"slices"

	"ninefold/internal/effort"
	"ninefold/internal/testkit"
)

// A Series says how far a killer's published grade can be trusted. [GradedKillers] goes by
// a table instead, so only a caller sets it.
type Series int

// The kinds of series.
const (
	UnknownSeries Series = iota
	GradedSeries
	UnrelatedSeries
)

// A KillerSample is a killer with its publisher's grade.
type KillerSample struct {
	Features effort.KillerFeatures
	Grade    int
	Series   Series
}

// KillerSamples measures those of some killers that have a grade.
//
// Deprecated: Use [GradedKillers].
func KillerSamples(ctx context.Context, killers []testkit.Published) (samples []KillerSample) {
	for _, p := range killers {
		if p.Rank > 0 {
			features := effort.CageFeaturesOf(ctx, p.Puzzle, p.Solution)
			samples = append(samples, KillerSample{Features: features, Grade: p.Rank})
		}
	}
	return samples
}

// FitKillers finds the model for all but the unrelated series.
//
// Deprecated: Use [LeastSquares].
func FitKillers(samples []KillerSample) effort.KillerModel {
	fit := LeastSquares(measuredOf(samples, UnknownSeries, GradedSeries))
	return effort.KillerModel{Intercept: fit.Intercept, Weights: effort.KillerFeatures(fit.Weights)}
}

// CrossValidateKillers is CrossValidateEffort for those series, or else all.
//
// Deprecated: Use [CrossValidateEffort].
func CrossValidateKillers(samples []KillerSample, only ...Series) float64 {
	return CrossValidateEffort(measuredOf(samples, only...), CageEffort)
}

func measuredOf(samples []KillerSample, only ...Series) (measured []Measured) {
	for _, s := range samples {
		if len(only) == 0 || slices.Contains(only, s.Series) {
			measured = append(measured, Measured{Features: s.Features[:], Blanks: 1, Wanted: float64(s.Grade)})
		}
	}
	return measured
}
