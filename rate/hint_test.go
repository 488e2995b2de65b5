package rate

import (
	"slices"
	"testing"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

// promised is the last place in the player's order that a classic's hint may use.
var promised = map[Grade]ladder.Score{
	Medium: ladder.HighestBoxLine, Hard: ladder.HighestBasic, Expert: ladder.HighestPattern, Extreme: ladder.HighestConstruction,
}

// checkHint reads a puzzle's hint as a solver would who has filled in all that simpler steps give.
func checkHint(t *testing.T, puzzle grid.Grid, rating Rating) {
	hint, err := HintFor(t.Context(), puzzle, rating.Grade)
	f, formErr := formOf(t.Context(), puzzle)
	if err != nil || formErr != nil {
		t.Errorf("%v: %v, %v", puzzle, err, formErr)
		return
	}
	fail := func(fault string) { t.Errorf("%v %v: the hint %+v %s", puzzle.Shape().Rules(), puzzle, hint, fault) }
	isKiller := puzzle.Shape().Variant().Has(grid.VariantKiller) // whose hint may be a cage's last cell
	if bySingles := ladder.Technique(rating.KeyStep).IsSingle(); hint == nil && !bySingles || hint != nil && bySingles && !isKiller {
		fail("does not go with the key step " + string(rating.KeyStep))
	}
	if hint == nil {
		return
	}
	digits := hint.WayIn
	if len(digits) == 0 && len(hint.Steps) > 0 {
		digits = hint.Steps[len(hint.Steps)-1].Placements
	}
	helped := puzzle
	for _, c := range digits {
		helped = helped.With(c.Cell, c.Digit)
	}
	if len(digits) == 0 || helped.Givens() != puzzle.Givens()+len(digits) || !f.solution.Solves(f.disguise.Apply(helped)) {
		fail("does not end in a new and right digit")
	}
	// A rare expert earns its grade by a short chain of the scale, which no hint tells.
	isBeyondPatterns := func() bool {
		return f.start().PlayersPath(t.Context(), ladder.HighestPattern, false).Ending != ladder.Solved
	}
	if lead := hint.Lead; lead == nil && (rating.Grade < Expert || rating.Grade == Expert && !isBeyondPatterns()) {
		fail("has nothing but a digit")
	} else if lead != nil && !isKiller && (lead.IsSingle() || lead.rank > promised[rating.Grade]) {
		fail("points to " + lead.Name())
	}
	if isKiller {
		return
	}
	if slices.ContainsFunc(hint.Steps, func(s Step) bool { return s.rank > promised[rating.Grade] }) {
		fail("goes beyond " + rating.Grade.String())
	}
	// Simpler steps are those of the tier below, or all the basic ones.
	simple := ladder.HighestBasic
	if rating.Tier <= TierBoxLine {
		simple = ladder.HighestSingle
	} else if rating.Tier == TierSubsets || rating.Grade == Hard {
		simple = ladder.HighestBoxLine
	}
	p := f.start()
	if len(hint.WayIn) > 0 {
		p.Enter(f.disguise.Apply(helped).Digits())
		if !p.SolveUpTo(t.Context(), simple) && len(hint.WayIn) < mostWayIn {
			fail("leaves more than simpler steps")
		}
		return
	}
	p.SolveUpTo(t.Context(), simple)
	reader := newPencil(puzzle)
	for c, d := range p.Digits() {
		if d != grid.Blank {
			reader.write(f.candidate(grid.Candidate{Cell: grid.Cell(c), Digit: d}))
		}
	}
	for _, step := range hint.Steps {
		if !reader.proves(step) {
			fail("cannot be checked from the digits filled in")
		}
		reader.apply(step)
	}
}
