package web

import (
	"cmp"
	"context"
	"net/http"
	"slices"

	"ninefold/cmd/ninefold/internal/record"
	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/internal/rule"
	"ninefold/rate"
)

type playView struct {
	ratedView
	Board board
}

// Offline is false, as the server judges the entries.
func (playView) Offline() bool { return false }

func (s *Server) showPlay(w http.ResponseWriter, r *http.Request) {
	if about, result := s.properSubject(w, r); result != nil {
		render(w, playScreen, playView{ratedView{about, result.Rating, true}, boardOf(about, figure.Of(about.Puzzle.Shape()), nil)}, nil)
	}
}

// advice is rate.Advice for the script. Cells count from 0, and digits are
// written as an address has them.
type advice struct {
	Mistakes   []mistake `json:"mistakes"`
	Candidates []string  `json:"candidates"`
	Hint       *hint     `json:"hint"` // null once the puzzle is solved
}

type mistake struct {
	Cell    grid.Cell   `json:"cell"`
	Clashes []grid.Cell `json:"clashes,omitempty"`
	Text    string      `json:"text"`
}

type hint struct {
	Where   string      `json:"where"`
	Steps   []string    `json:"steps"`
	Pattern []grid.Cell `json:"pattern,omitempty"`
	Cell    grid.Cell   `json:"cell"`
	Digit   string      `json:"digit"`
}

func (s *Server) advise(w http.ResponseWriter, r *http.Request) {
	fields, _, formErr := readForm(r)
	about, err := readSubject(fields)
	var found rate.Advice
	if err = cmp.Or(formErr, err); err == nil {
		err = s.looks.run(r.Context(), s.limits.LookTime, func(ctx context.Context) (err error) {
			var progress grid.Grid
			if err = parsed("Progress", fields.Get("progress"), &progress, about.Puzzle.Shape().Parse); err == nil {
				found, err = rate.Help(ctx, about.Puzzle, progress)
			}
			return err
		})
	}
	answer(w, adviceOf(about, found), err)
}

func adviceOf(about subject, found rate.Advice) advice {
	a := advice{Mistakes: []mistake{}}
	for _, m := range found.Mistakes {
		clashes := m.Clashes
		if m.Cage != nil {
			clashes = slices.Concat(clashes, m.Cage.Cells)
		}
		if m.Clue != nil && m.Clue.Kind.Kind().Order != rule.Pooled { // whose other cells are no part of it
			clashes = slices.Concat(clashes, m.Clue.All())
		}
		text := record.MistakeText(about.Puzzle.Shape(), m, about.Symbols.Text) + "."
		a.Mistakes = append(a.Mistakes, mistake{m.Cell, clashes, text})
	}
	for _, digits := range found.Candidates {
		a.Candidates = append(a.Candidates, digits.String())
	}
	for _, step := range found.Steps {
		if a.Hint == nil {
			a.Hint = &hint{Where: step.Where()}
		}
		a.Hint.Steps = append(a.Hint.Steps, step.Describe(about.Symbols.Text))
		a.Hint.Pattern = append(a.Hint.Pattern, step.Cells...)
		for _, p := range step.Placements {
			a.Hint.Cell, a.Hint.Digit = p.Cell, p.Digit.String()
		}
	}
	return a
}
