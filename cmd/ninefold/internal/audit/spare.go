package audit

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/internal/deduce"
)

// noteSpareClues names the clues that each proper puzzle does not need. That is no defect:
// setters keep some for looks or for an easier start. A plain killer's cages fill the grid, needed or not.
func noteSpareClues(ctx context.Context, entries []*Entry) {
	for _, e := range entries {
		if !e.Proper() || len(e.Puzzle.Shape().Rules().Clues) == 0 {
			continue
		}
		notes := spareNotes(spareClues(ctx, e.Puzzle, e.Verdict.Solution))
		if e.Remark != "" {
			notes = slices.Insert(notes, 0, e.Remark)
		}
		e.Remark = strings.Join(notes, "; ")
	}
}

// The guesses allowed for a clue and for a puzzle. Unlike a time, they give the same list on every machine.
const guessesPerClue, guessesPerPuzzle = 10_000, 50_000

// spareClues lists those of which any one can go, and counts those for which the search gave up.
func spareClues(ctx context.Context, puzzle, solution grid.Grid) (names []string, unsettled int) {
	left := guessesPerPuzzle
	clues := partsOf(puzzle)
	for i, clue := range clues {
		if left <= 0 || ctx.Err() != nil {
			unsettled++
			continue
		}
		without := withClues(puzzle, replaced(clues, i))
		if without.IsZero() || !grid.MustNew(without.Shape(), solution.Digits()).Solves(without) {
			continue // a mark must stay where all are said to be given
		}
		search := deduce.Search{Level: deduce.BoxLine, Patience: min(guessesPerClue, left)}
		isNeeded := false
		finished := search.Run(ctx, deduce.NewBoard(without), func(solved *deduce.Board) bool {
			isNeeded = len(solved.Grid().Differences(solution)) > 0
			return !isNeeded
		})
		left -= search.Guesses
		switch {
		case !finished:
			unsettled++
		case !isNeeded:
			names = append(names, nameOf(puzzle.Shape(), clue))
		}
	}
	return names, unsettled
}

func spareNotes(names []string, unsettled int) (notes []string) {
	switch {
	case len(names) == 1:
		notes = append(notes, "it is still proper without "+names[0])
	case len(names) > 1:
		notes = append(notes, "it is still proper without any one of "+strings.Join(names, ", "))
	}
	if unsettled > 0 {
		const text = "the list of spare clues is incomplete, as %d would take too long to settle"
		notes = append(notes, fmt.Sprintf(text, unsettled))
	}
	return notes
}
