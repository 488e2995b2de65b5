//go:build conformance

package regression

import (
	"math"
	"os"
	"slices"
	"testing"

	"ninefold/internal/effort"
	"ninefold/internal/testkit"
)

func checkIsFitOf(t *testing.T, samples []Measured, used Coefficients) {
	t.Helper()
	fresh, near := LeastSquares(samples), func(a, b float64) bool { return math.Abs(a-b) < 1e-3 }
	if !near(fresh.Intercept, used.Intercept) || !slices.EqualFunc(fresh.Weights, used.Weights, near) {
		t.Fatalf("the data give %+v, not %+v: run tools/fitkiller", fresh, used)
	}
}

func TestConformanceTheKillersModelIsTheFitOfItsData(t *testing.T) {
	table, err := os.ReadFile(testkit.Data(t, "variants/killer-published-as.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	samples, used := GradedKillers(t.Context(), testkit.Variants(t, "killer"), PublishedAsKillers(string(table))), effort.FittedCages()
	checkIsFitOf(t, samples, Coefficients{used.Intercept, used.Weights[:]})
	testkit.Documented(t, "docs/killer.md", "On those %d, the Spearman correlation of `effort` with the grade is %.2f",
		len(samples), CrossValidateEffort(samples, CageEffort))
}

func TestConformanceTheCluesModelIsTheFitOfItsData(t *testing.T) {
	samples, used := Filmed(t.Context(), testkit.Clues(t, "ctc")), effort.FittedClues()
	checkIsFitOf(t, samples, Coefficients{used.Intercept, used.Weights[:]})
	testkit.Documented(t, "docs/clues.md", "| The lengths of Cracking the Cryptic's videos, cross-validated | %d | %.2f |",
		len(samples), CrossValidateEffort(samples, ClueEffort))
}
