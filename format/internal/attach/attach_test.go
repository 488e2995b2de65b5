package attach

import (
	"fmt"
	"strings"
	"testing"

	"ninefold/format/internal/draft"
)

func TestWhatBelongsToEachPuzzle(t *testing.T) {
	grids := map[string]string{"PUZZLE": "1..4..1.2....3.1", "SOLUTION": "1234341221434321", "SPARSE": "1..4............"}
	for lines, want := range map[string]string{
		"Day 3/PUZZLE/SOLUTION/PUZZLE":                    "[Day 3||solved] [||]",
		"Hard puzzles/PUZZLE/PUZZLE":                      "[Hard puzzles|Hard|] [|Hard|]",
		"Difficulty: easy/PUZZLE/Difficulty: hard/PUZZLE": "[|easy|] [|hard|]",
		"PUZZLE/Difficulty: easy/PUZZLE/Difficulty: hard": "[|easy|] [|hard|]",
		"Killer Sudoku/PUZZLE/SPARSE":                     "[Killer Sudoku||] [||unreadable]",
	} {
		var got []string
		a := New(draft.Options{}, func(r *Record) bool {
			state := ""
			if r.Err != nil {
				state = "unreadable"
			} else if r.Solution.Solves(r.Puzzle) {
				state = "solved"
			}
			got = append(got, fmt.Sprintf("[%s|%s|%s]", r.Name, r.Label, state))
			return true
		})
		for i, line := range strings.Split(lines, "/") {
			if cells, isGrid := grids[line]; isGrid {
				a.Grid(draft.Entry{Puzzle: draft.OfChars(cells), Form: draft.InRows})
			} else {
				a.Text(i+1, line)
			}
		}
		if err := a.Close(nil); err != nil || strings.Join(got, " ") != want {
			t.Errorf("%s gives %s, %v; want %s", lines, got, err, want)
		}
	}
}
