package web

import (
	"fmt"
	"net/http"
	"slices"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/grid"
	"ninefold/internal/diagram"
	"ninefold/internal/rule"
	"ninefold/rate"
)

// A ratedView is the head of the pages about a proper puzzle.
type ratedView struct {
	subject
	Rating  *rate.Rating
	Playing bool
}

// Clues counts those that have cells, besides cages.
func (v ratedView) Clues() (count int) {
	for _, clue := range v.Puzzle.Shape().Rules().Clues {
		switch k := clue.Kind.Kind(); {
		case k.Order == rule.Pooled:
			count += len(clue.Cells)
		case k.Site != rule.Everywhere:
			count++
		}
	}
	return count
}

type explainView struct {
	ratedView
	Diagram      diagramView
	Number, Last int // of the step shown, where 0 is the bare puzzle
	Step         *rate.Step
	Text         string
	Rows         []string // the board in words

	Previous, Next, NextKey int // NextKey is 0 if only singles are left
	Path                    []stretch
}

// A stretch is one step of the path, or a run of singles.
type stretch struct {
	First, Last int
	Name        string
	Key         bool
	Current     bool
}

// properSubject finds the proper puzzle that a request is about. Any other gets
// the editor, and a nil result.
func (s *Server) properSubject(w http.ResponseWriter, r *http.Request) (subject, *job.Result) {
	d, err := readDraft(r.URL.Query())
	if err != nil {
		s.refuseSubject(w, r, err)
		return d.subject, nil
	}
	var result *job.Result
	if err = d.fault; err == nil {
		result, err = s.explain(r.Context(), d.subject)
	}
	if err != nil {
		renderEditor(w, d, err)
		return d.subject, nil
	}
	return d.subject, result
}

func (s *Server) refuseSubject(w http.ResponseWriter, r *http.Request, err error) {
	fields := r.URL.Query()
	fields.Set("text", fields.Get("p"))
	s.renderHome(w, r, fields, err)
}

func (s *Server) showExplanation(w http.ResponseWriter, r *http.Request) {
	about, result := s.properSubject(w, r)
	if result == nil {
		return
	}
	steps := result.Steps
	n := placeIn(r.URL.Query().Get("step"), 0, 0, len(steps))
	view := explainView{
		ratedView: ratedView{subject: about, Rating: result.Rating},
		Diagram:   drawStep(about, steps[:n]), Rows: rowsInWords(about, steps[:n]),
		Number: n, Last: len(steps), Previous: max(0, n-1), Next: min(n+1, len(steps)), Path: fold(steps, n),
	}
	if n > 0 {
		view.Step = &steps[n-1]
		// The name before the colon is the heading.
		_, view.Text, _ = strings.Cut(view.Step.Describe(about.Symbols.Text), ": ")
	}
	if ahead := slices.IndexFunc(steps[n:], func(s rate.Step) bool { return !s.IsSingle() }); ahead >= 0 {
		view.NextKey = n + ahead + 1
	}
	render(w, explainScreen, view, nil)
}

// fold gathers runs of singles, so that the key steps stand out.
func fold(steps []rate.Step, current int) (path []stretch) {
	for i, step := range steps {
		if i == 0 || !step.IsSingle() || !steps[i-1].IsSingle() {
			path = append(path, stretch{First: i + 1, Name: step.Name(), Key: !step.IsSingle()})
		}
		last := &path[len(path)-1]
		if last.Last = i + 1; last.Last > last.First {
			last.Name = fmt.Sprintf("%d singles", last.Last-last.First+1)
		}
		last.Current = last.Current || i+1 == current
	}
	return path
}

// rowsInWords writes the board after the steps for a screen reader.
func rowsInWords(about subject, steps []rate.Step) (rows []string) {
	position := diagram.Replay(about.Puzzle, steps).Grid
	shape := position.Shape()
	for i := range shape.Height() {
		row := fmt.Sprintf("Row %d:", i+1)
		for column := range shape.Width() {
			switch c, ok := shape.CellAt(i, column); {
			case !ok:
				row += " gap"
			case position.At(c) == grid.Blank:
				row += " blank"
			default:
				row += " " + about.Symbols.Text(position.At(c))
			}
		}
		rows = append(rows, row)
	}
	for _, cage := range shape.Cages() {
		rows = append(rows, sentence(shape.CageName(cage))+": "+cellNames(shape, cage.Cells))
	}
	for _, clue := range shape.Rules().Clues {
		rows = append(rows, sentence(report.ClueText(shape, clue)))
	}
	for _, region := range shape.Boxes() {
		if region.Kind == grid.Region {
			rows = append(rows, sentence(region.String())+": "+cellNames(shape, region.Cells))
		}
	}
	return rows
}

func cellNames(shape *grid.Shape, cells []grid.Cell) string {
	names := make([]string, len(cells))
	for i, c := range cells {
		names[i] = shape.Name(c)
	}
	return strings.Join(names, " ")
}
