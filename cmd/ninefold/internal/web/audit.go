package web

import (
	"context"
	"fmt"

	"ninefold/cmd/ninefold/internal/audit"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
	"ninefold/grid"
)

// mostRows keeps the audit of a large file to a page that a browser can hold.
const mostRows = 1000

type auditView struct {
	*audit.Report
	File        string
	Chart       chart
	Faulty, All []auditRow // the first mostRows of each
	FaultyCount int
	Notes       []string // the first mostRows of the reader's and the audit's
	// Only a classic has minutes and SE, so a column may have nothing to show.
	HasClassics, HasVariants bool
}

type auditRow struct {
	*audit.Entry
	Check, CheckAnswer string // the addresses at which to check what is unsure
}

// Where names the row's place in its file.
func (r auditRow) Where() string {
	switch s := r.Source; {
	case s.Page > 0 && s.Grid == 0:
		return fmt.Sprintf("Page %d", s.Page)
	case s.Page > 0:
		return fmt.Sprintf("Page %d, grid %d", s.Page, s.Grid)
	case s.Grid > 0:
		return fmt.Sprintf("Grid %d", s.Grid)
	}
	return fmt.Sprintf("Line %d", r.Source.Line)
}

// Say words one of the row's defects for the page.
func (r auditRow) Say(d audit.Defect) string {
	if r.Verdict.Status == job.Timeout {
		return withRemedy("not settled in the time allowed", job.AllowLonger)
	}
	return d.Message
}

// Link is the address of the puzzle's own page, if it could be read.
func (r auditRow) Link() string {
	if r.Puzzle.IsZero() {
		return ""
	}
	return subject{r.Puzzle, r.Symbols}.Link("/puzzle")
}

// Kind says what the puzzle is, if it could be read.
func (r auditRow) Kind() string {
	if r.Puzzle.IsZero() {
		return ""
	}
	return subject{Puzzle: r.Puzzle}.Kind()
}

func (s *Server) audit(ctx context.Context, records []readRecord) (view auditView, err error) {
	err = s.jobs.run(ctx, s.limits.AuditTime, func(ctx context.Context) error {
		examiner := job.Examiner{Depth: job.Rated, Workers: s.config.Workers}
		view.Report = audit.Run(ctx, examiner.Examine(ctx, func(yield func(format.Record, error) bool) {
			for _, r := range records {
				if !yield(r.Record, r.fileErr) {
					return
				}
			}
		}))
		// A report on part of the puzzles could pass for a clean bill.
		if ctx.Err() != nil {
			return fmt.Errorf("the audit did not finish in %s, which is the limit of this page: split the file, or run “ninefold audit” on it", s.limits.AuditSpan())
		}
		return nil
	})
	if err != nil {
		return view, err
	}
	view.File, view.Chart = records[0].Source.File, gradeChart(view.Grades)
	checks := map[*format.Doubt]string{}
	for _, r := range records {
		checks[r.Doubt] = r.check
	}
	for i, e := range view.Entries {
		row := auditRow{Entry: e, Check: checks[e.Doubt]}
		if e.Answer != nil {
			row.CheckAnswer = checks[e.Answer.Doubt]
		}
		if e.Note != nil && len(view.Notes) < mostRows {
			view.Notes = append(view.Notes, e.Place()+": "+e.Note.Error())
		}
		if e.Remark != "" && len(view.Notes) < mostRows {
			view.Notes = append(view.Notes, e.Place()+": "+e.Remark)
		}
		if i < mostRows {
			view.All = append(view.All, row)
		}
		if !e.Puzzle.IsZero() {
			classic := e.Puzzle.Shape().Variant() == grid.VariantClassic
			view.HasClassics, view.HasVariants = view.HasClassics || classic, view.HasVariants || !classic
		}
		if len(e.Defects) == 0 {
			continue
		}
		if view.FaultyCount++; view.FaultyCount <= mostRows {
			view.Faulty = append(view.Faulty, row)
		}
	}
	return view, nil
}
