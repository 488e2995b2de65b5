package audit

import (
	"context"
	"fmt"
	"strings"

	"ninefold/grid"
	"ninefold/internal/deduce"
)

// Spare lists the clues of a proper puzzle that it does not need. Any one of them can go,
// but perhaps not two. That is no defect: setters keep some for looks or for an easier start.
type Spare struct {
	Clues []string `json:"clues"`
	// Unsettled counts the clues for which the search gave up.
	Unsettled int `json:"unsettled"`
}

// The guesses allowed for a clue and for a puzzle. Unlike a time, they give the same list on every machine.
const guessesPerClue, guessesPerPuzzle = 10_000, 50_000

// spareClues is nil for a puzzle without clues. A plain killer's cages fill the grid, needed or not.
func spareClues(ctx context.Context, puzzle, solution grid.Grid) *Spare {
	if len(puzzle.Shape().Rules().Clues) == 0 {
		return nil
	}
	spare, left := &Spare{Clues: []string{}}, guessesPerPuzzle
	clues := partsOf(puzzle)
	for i, clue := range clues {
		if left <= 0 || ctx.Err() != nil {
			spare.Unsettled++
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
			spare.Unsettled++
		case !isNeeded:
			spare.Clues = append(spare.Clues, nameOf(puzzle.Shape(), clue))
		}
	}
	return spare
}

// Note puts the list in a sentence, which is empty if every clue is needed.
func (s *Spare) Note() string {
	const most = 12
	if s == nil {
		return ""
	}
	var parts []string
	names := strings.Join(s.Clues[:min(len(s.Clues), most)], ", ")
	switch count := len(s.Clues); {
	case count == 1:
		parts = append(parts, "it is still proper without "+names)
	case count > most:
		parts = append(parts, fmt.Sprintf("it is still proper without any one of %s, and %d more", names, count-most))
	case count > 1:
		parts = append(parts, "it is still proper without any one of "+names)
	}
	if s.Unsettled > 0 {
		const text = "the list of spare clues is incomplete, as %d would take too long to settle"
		parts = append(parts, fmt.Sprintf(text, s.Unsettled))
	}
	return strings.Join(parts, "; ")
}
