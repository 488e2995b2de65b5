package book

import (
	"context"
	"fmt"
	"slices"

	"ninefold/grid"
	"ninefold/rate"
	"ninefold/solver"
)

func (p *Plan) checkPuzzles(ctx context.Context, r *report) {
	const mostListed = 20
	for i, wanted := range p.design.spec.Sections {
		if sec := &p.sections[i]; wanted.Count != 0 && len(sec.entries) != wanted.Count {
			r.fail(sec.page, "%s has %d puzzles, but asks for %d: supply the rest, or change its count", sec, len(sec.entries), wanted.Count)
		}
	}
	faults := 0
	earlier := map[uint64][]Entry{} // by fingerprint, which is cheaper than the key
	for _, e := range p.entries {
		fault, err := p.puzzleFault(ctx, e)
		if err != nil {
			r.fail(e.Page, "the check stopped at puzzle %d: %v", e.Number, err)
			return
		}
		fingerprint := e.Grid.Fingerprint()
		twins := earlier[fingerprint]
		if i := slices.IndexFunc(twins, func(twin Entry) bool { return p.repeats(e.Grid, twin.Grid) }); i < 0 {
			earlier[fingerprint] = append(twins, e)
		} else if fault == "" {
			fault = fmt.Sprintf("is puzzle %d again, perhaps turned or with its digits renamed", twins[i].Number)
		}
		if fault != "" {
			if faults++; faults <= mostListed {
				r.fail(e.Page, "puzzle %d %s: replace it", e.Number, fault)
			}
		}
	}
	if faults > mostListed {
		r.fail(0, "%d more puzzles have faults: replace them too", faults-mostListed)
	}
}

func (p *Plan) repeats(puzzle, earlier grid.Grid) bool {
	if p.design.AllowsDisguises() && puzzle.String() != earlier.String() {
		return false
	}
	return puzzle.Key() == earlier.Key()
}

// puzzleFault says what is wrong with a puzzle, or nothing.
func (p *Plan) puzzleFault(ctx context.Context, e Entry) (string, error) {
	if err := ctx.Err(); err != nil {
		return "", err
	}
	solutions, err := solver.Count(ctx, e.Grid, 2)
	wanted := p.design.spec.Sections[e.Section]
	switch {
	case err != nil:
		return "", err
	case solutions == 0:
		return "has no solution", nil
	case solutions > 1:
		return "has more than one solution", nil
	case e.Grid.Full():
		return "has no blank cell", nil
	case !e.Solution.Solves(e.Grid):
		return "has an answer that does not solve it", nil
	case !wanted.Admits(e.Grid.Shape().Variant()):
		return fmt.Sprintf("is a %s puzzle, but its section asks for %s ones", e.Grid.Shape().Variant(), wanted.Variant), nil
	case wanted.Size != 0 && wanted.Size != e.Grid.Shape().Size(), wanted.Box != "" && wanted.Shape() != e.Grid.Shape().Plain():
		return fmt.Sprintf("has boxes of %s, but its section asks for %s", e.Grid.Shape(), wanted.Shape()), nil
	case !wanted.Filter().Matches(e.Rating):
		return fmt.Sprintf("is not what its section asks for (%s)", wanted.Filter()), nil
	case p.design.WantsHints() && e.hasHint() && !isTrueOf(e.hint(), e.Solution):
		return "has a hint that does not lead to its answer", nil
	}
	return "", nil
}

// isTrueOf reports whether a hint says something, and all of it true.
func isTrueOf(hint rate.Hint, solution grid.Grid) bool {
	steps := hint.Steps
	if len(hint.WayIn) > 0 || len(steps) == 0 {
		steps = append(slices.Clip(steps), rate.Step{Placements: hint.WayIn})
	}
	if hint.Lead != nil {
		steps = append(slices.Clip(steps), *hint.Lead)
	}
	return !slices.ContainsFunc(steps, func(step rate.Step) bool { return !leadsTo(step, solution) })
}

// leadsTo reports whether a step concludes something, and all of it true.
func leadsTo(step rate.Step, solution grid.Grid) bool {
	outside := func(c grid.Candidate) bool { return c.Cell < 0 || int(c.Cell) >= solution.Shape().Cells() }
	return len(step.Placements)+len(step.Eliminations) > 0 &&
		!slices.ContainsFunc(step.Placements, func(c grid.Candidate) bool { return outside(c) || solution.At(c.Cell) != c.Digit }) &&
		!slices.ContainsFunc(step.Eliminations, func(c grid.Candidate) bool { return outside(c) || solution.At(c.Cell) == c.Digit })
}
