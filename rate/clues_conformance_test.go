//go:build conformance

package rate

import (
	"slices"
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/internal/parallel"
	"ninefold/internal/testkit"
	"ninefold/tools/regression"
)

const cluesManual = "docs/clues.md"

// A ratedClues is a published puzzle with its rating.
type ratedClues struct {
	testkit.Published
	Rating
}

// explainClues holds each step of every puzzle's path to its published solution.
func explainClues(t *testing.T, pattern string) []ratedClues {
	one := func(p testkit.Published) ratedClues {
		e, err := Explain(t.Context(), p.Puzzle)
		if err != nil {
			t.Errorf("%s: %v", p.Source, err)
		}
		isRight := func(c grid.Candidate) bool { return p.Solution.At(c.Cell) == c.Digit }
		isWrong := func(c grid.Candidate) bool { return !isRight(c) }
		for _, step := range e.Steps {
			isUnsound := slices.ContainsFunc(step.Eliminations, isRight) || slices.ContainsFunc(step.Placements, isWrong)
			if isUnsound || strings.Contains(step.String(), "%") {
				t.Errorf("%s: %v", p.Source, step)
			}
		}
		return ratedClues{p, e.Rating}
	}
	return slices.Collect(parallel.Map(0, slices.Values(testkit.Clues(t, pattern)), func() func(testkit.Published) ratedClues { return one }))
}

func TestConformancePublishedCluesAreRated(t *testing.T) {
	all := explainClues(t, "*")
	ofSet := func(prefix string) []ratedClues {
		return slices.DeleteFunc(slices.Clone(all), func(r ratedClues) bool { return !strings.HasPrefix(r.Set, prefix) })
	}
	for _, source := range []struct {
		prefix, name string
		least        float64
	}{{"janko", "janko.at", 95}, {"andoku", "Andoku", 95}, {"ctc", "Cracking the Cryptic", 75}} {
		puzzles := ofSet(source.prefix)
		finished := slices.DeleteFunc(slices.Clone(puzzles), func(r ratedClues) bool { return r.KeyStep == Search })
		percent := 100 * float64(len(finished)) / float64(len(puzzles))
		if percent < source.least {
			t.Errorf("%s: the path finishes %.1f%%", source.name, percent)
		}
		testkit.Documented(t, cluesManual, "| %s | %s | %.1f%% |", source.name, testkit.Thousands(len(puzzles)), percent)
	}
	for _, set := range []struct {
		prefix, name string
		least        float64
	}{
		{"andoku-disjoint", "Andoku's grades of disjoint groups", 0.9}, {"andoku-percent", "Andoku's grades of percent sudoku", 0.9},
		{"janko-kropki", "janko.at's ranks of kropkis", -1}, {"janko-frame", "janko.at's ranks of frames", -1},
	} {
		var ranks, efforts []float64
		for _, r := range ofSet(set.prefix) {
			if r.Rank > 0 {
				ranks, efforts = append(ranks, float64(r.Rank)), append(efforts, r.Effort)
			}
		}
		spearman := regression.Spearman(ranks, efforts)
		if spearman < set.least {
			t.Errorf("%s: Spearman %.3f", set.name, spearman)
		}
		testkit.Documented(t, cluesManual, "| %s | %d | %.2f |", set.name, len(ranks), spearman)
	}
}
