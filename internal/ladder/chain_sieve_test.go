package ladder

import (
	"slices"
	"testing"

	"ninefold/grid"
)

// The nested search proves only what the sieve foresees, so the sieve must miss nothing.
func TestTheSieveAgreesWithTheForcingSearch(t *testing.T) {
	seen := map[reach][2]int{} // how often each found nothing, and something
	for _, e := range forcingExamples {
		p := load(t, puzzleFor(e.technique))
		Climb{Ceiling: Top, Visit: func(step *Step) bool {
			if step.Score < 65 {
				return true
			}
			var under Position
			under.copyFrom(p)
			for _, r := range []reach{plainChain, static, dynamic} {
				f := under.forcingReady(r)
				f.wantsAll, f.bestAgainst = true, slices.Repeat([]proof{{cost: noCost}}, len(f.nodes))
				if r != static {
					for n := range node(len(f.nodes)) {
						f.offerClash(f.outcomeOf(isTrue(n)))
					}
				}
				if r != plainChain {
					f.tryAll()
				}
				f.sieve.load(f.graph, f.fresh, nil)
				falls := f.sieve.sift(r)
				proved := func(n node) bool { return f.bestAgainst[n].cost != noCost }
				anyProved := slices.ContainsFunc(f.sieve.open, proved)
				if anyProved != (len(falls) > 0) || slices.ContainsFunc(falls, func(n node) bool { return !proved(n) }) {
					t.Errorf("%s, reach %d: the sieve gives %v, and the search finds a proof: %v", e.technique, r, falls, anyProved)
				}
				counts := seen[r]
				counts[min(1, len(falls))]++
				if seen[r] = counts; anyProved {
					break // a further reach is used only where this one gives out
				}
			}
			return true
		}}.Run(t.Context(), p)
	}
	if seen[plainChain][0] == 0 || seen[plainChain][1] == 0 || seen[static][0] == 0 || seen[static][1] == 0 || seen[dynamic][1] == 0 {
		t.Errorf("the examples leave out a case: %v", seen)
	}
}

func TestChainsSolveWhatTheScaleSolvesByThem(t *testing.T) {
	for _, e := range slices.Concat(chainExamples, forcingExamples) {
		puzzle := grid.MustParse(e.puzzle)
		_, result := firstStep(t, puzzle, e.technique)
		want := result.Score < lowestForcing || slices.Contains([]Technique{ForcingChain, MixedCycle}, result.Hardest)
		if got := load(t, puzzle).ChainsSolve(t.Context()); got != want {
			t.Errorf("%s at %d: chains solve it: %v", result.Hardest, result.Score, got)
		}
	}
}
