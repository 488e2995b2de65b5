//go:build conformance

package rate

import (
	"os"
	"testing"

	"ninefold/grid"
	"ninefold/internal/testkit"
	"ninefold/tools/regression"
)

// Mathemagic's killers take seconds each to solve, so package ladder tests those.
func TestConformanceStepsAreSoundInPublishedKillers(t *testing.T) {
	for _, name := range []string{"killer", "killer-hard", "combined", "small"} {
		for _, p := range testkit.Variants(t, name) {
			if p.Puzzle.Shape().Variant().Has(grid.VariantKiller) && p.Set != "mathemagic" {
				e := explainSoundly(t, p.Puzzle)
				checkVariantRating(t, p.Puzzle, e)
				checkArithmetic(t, p.Solution, e.Steps)
			}
		}
	}
}

func TestConformanceKillersFollowTheirPublishersGrades(t *testing.T) {
	groups := []string{1: "1", "2 and 3", "2 and 3", "4 to 9", "4 to 9", "4 to 9", "4 to 9", "4 to 9", "4 to 9", "10"}
	counts := map[string][Extreme + 1]int{}
	table, err := os.ReadFile(testkit.Data(t, "variants/killer-published-as.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	asTheyStand := regression.PublishedAsKillers(string(table))
	for _, p := range testkit.Variants(t, "killer") {
		if !asTheyStand[p.Source] {
			continue
		}
		r, err := Rate(t.Context(), p.Puzzle)
		if err != nil {
			t.Fatal(err)
		}
		count := counts[groups[p.Rank]]
		count[r.Grade]++
		counts[groups[p.Rank]] = count
	}
	for group, n := range counts {
		testkit.Documented(t, killerManual, "| %s | %d | %d | %d | %d | %d |", group, n[Easy], n[Medium], n[Hard], n[Expert], n[Extreme])
	}
}
