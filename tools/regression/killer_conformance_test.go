//go:build conformance

package regression

import (
	"math"
	"testing"

	"ninefold/internal/effort"
	"ninefold/internal/testkit"
)

func TestConformanceTheKillersModelIsTheFitOfItsData(t *testing.T) {
	samples := KillerSamples(t.Context(), testkit.Variants(t, "killer"))
	fresh, used := FitKillers(samples), effort.FittedCages()
	for i, weight := range fresh.Weights {
		if math.Abs(weight-used.Weights[i]) > 1e-3 || math.Abs(fresh.Intercept-used.Intercept) > 1e-3 {
			t.Fatalf("the data give %+v, not %+v: run tools/fitkiller", fresh, used)
		}
	}
	counts := map[Series]int{}
	for _, s := range samples {
		counts[s.Series]++
	}
	const page, row = "docs/killer.md", "| %s | %s | %.2f |"
	testkit.Documented(t, page, row, "All", testkit.Thousands(len(samples)), CrossValidateKillers(samples))
	for series, name := range map[Series]string{
		UnrelatedSeries: "Two of the five series",
		GradedSeries:    "The other three, and numbers below 1,750",
		UnknownSeries:   "Those whose series is unclear",
	} {
		hundredths := int(math.Round(100 * CrossValidateKillers(samples, series))) // which is never -0
		testkit.Documented(t, page, row, name, testkit.Thousands(counts[series]), float64(hundredths)/100)
	}
}
