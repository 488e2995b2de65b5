package report

import (
	"cmp"
	"slices"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/grid"
	"ninefold/rate"
	"ninefold/store"
)

func storedOf(r *job.Result) *store.Puzzle { return cmp.Or(r.Stored, &store.Puzzle{}) }

// StoredView shows stored puzzles, with the numbers that a book gives them and a schedule's dates.
func StoredView(numbered, dated bool) View {
	view := View{Columns: Stored, Last: func(*job.Result) []record.Field { return nil }, Table: &RatingTable{}}
	if numbered {
		view.Columns = Stored.With(func(r *job.Result) []record.Field {
			return []record.Field{record.Number("number", storedOf(r).Number)}
		})
	}
	if dated {
		view.Last = func(r *job.Result) []record.Field { return []record.Field{record.String("date", storedOf(r).Date)} }
	}
	return view
}

// Level is the column of an export's levels.
func Level(r *job.Result) []record.Field {
	return []record.Field{record.Number("level", storedOf(r).Number)}
}

// Hints is the column of a puzzle's steps, each in a few words.
func Hints(r *job.Result) []record.Field {
	hints := record.Each(r.Steps, func(s rate.Step) string { return briefly(r.Puzzle.Shape(), s) })
	return []record.Field{record.Nested("hints", hints)}
}

// briefly gives a step's technique, the cells to look at, and what it does, as in "pointing r1c1 r1c2 r1c7-4".
func briefly(shape *grid.Shape, s rate.Step) string {
	words := []string{string(s.Technique)}
	for _, c := range s.Cells {
		if !slices.ContainsFunc(s.Placements, func(p grid.Candidate) bool { return p.Cell == c }) {
			words = append(words, shape.Name(c))
		}
	}
	struck := map[grid.Cell]grid.Digits{}
	for _, e := range s.Eliminations {
		struck[e.Cell] |= grid.Only(e.Digit)
	}
	for _, e := range s.Eliminations {
		if digits, pending := struck[e.Cell]; pending {
			words = append(words, shape.Name(e.Cell)+"-"+digits.String())
			delete(struck, e.Cell)
		}
	}
	for _, p := range s.Placements {
		words = append(words, shape.Name(p.Cell)+"="+p.Digit.String())
	}
	return strings.Join(words, " ")
}
