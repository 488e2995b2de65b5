package assemble

import (
	"errors"
	"slices"

	"ninefold/format/internal/draft"
)

var (
	errAxesGuessed = errors.New("the cages do not say which way the rows run, so that was taken from their order or " +
		"the givens; the puzzle may be mirrored in its diagonal, which leaves its grade as it is")
	errAxesUnknown = errors.New("the cages can be read in two ways, with letters for rows or for columns: " +
		"state the solution, or name cells as in r3c5")
	errCutUnknown = errors.New("the cages can be read in two ways that both have a solution: " +
		"state the solution, or give each cage a line such as 10 r1c1 r1c2")
)

// settleCages chooses among the ways to read a killer's cages, by its stated solution or
// else by which can be solved. A refused puzzle stays, since its solution may yet follow.
func settleCages(e *draft.Entry, o draft.Options, habit Habit) Reading {
	stated := e.Puzzle.Rules
	ways := append([][]draft.Cage{stated.Cages}, stated.OtherCages...)
	cuts := len(ways)
	for i := 0; stated.Axes != draft.StatedAxes && i < cuts; i++ {
		ways = append(ways, draft.Mirrored(ways[i]))
	}
	var readings []Reading
	for _, cages := range ways {
		rules, way := *stated, *e
		rules.Cages, way.Puzzle.Rules = cages, &rules
		r := settleVariant(&way, o, habit)
		if r.Err != nil || r.Solution.Solves(r.Puzzle) {
			return r
		}
		readings = append(readings, r)
	}
	var fitting []int
	for i, r := range readings {
		// Without givens, a puzzle and its mirror image stand or fall together.
		if cuts == 1 && r.Puzzle.Givens() == 0 || IsSolvable(r.Puzzle) {
			fitting = append(fitting, i)
		}
	}
	if len(fitting) == 0 {
		return readings[0] // a misprint, which the solver reports
	}
	first := fitting[0]
	r := readings[first]
	switch {
	case slices.ContainsFunc(fitting, func(i int) bool { return i%cuts != first%cuts }):
		r.Err = errCutUnknown
	case len(fitting) > 1 && stated.Axes == draft.UnknownAxes:
		r.Err = errAxesUnknown
	case len(fitting) > 1 && stated.Axes == draft.GuessedAxes, first >= cuts:
		r.Note = errAxesGuessed
	}
	return r
}
