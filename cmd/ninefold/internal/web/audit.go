package web

import (
	"bufio"
	"context"
	"crypto/rand"
	"fmt"
	"net/http"
	"strings"

	"ninefold/cmd/ninefold/internal/audit"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/format"
	"ninefold/grid"
)

// mostRows keeps the audit of a large file to a page that a browser can hold.
const mostRows = 1000

type auditView struct {
	*audit.Report
	File, Link  string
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
	if _, sheet := splitSheet(r.Source.File); sheet != "" {
		return fmt.Sprintf("%s, row %d", sheet, r.Source.Line)
	}
	return fmt.Sprintf("Line %d", r.Source.Line)
}

// splitSheet takes "book.xlsx[May]" apart. A sheet's name can have no bracket.
func splitSheet(source string) (file, sheet string) {
	at := strings.LastIndex(source, "[")
	if at < 0 || !strings.HasSuffix(source, "]") {
		return source, ""
	}
	return source[:at], source[at+1 : len(source)-1]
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

func (s *Server) audit(ctx context.Context, records []readRecord, t *tally) (*auditView, error) {
	key := rand.Text()
	view := &auditView{Link: "/audit/" + key}
	err := s.jobs.run(ctx, s.limits.AuditTime, func(ctx context.Context) error {
		examiner := job.Examiner{Depth: job.Rated, Workers: s.config.Workers}
		view.Report = audit.Run(ctx, examiner.Examine(ctx, func(yield func(format.Record, error) bool) {
			for i, r := range records {
				t.set(i, len(records), fmt.Sprintf("Checking %d of %d", i+1, len(records)))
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
	view.File, _ = splitSheet(records[0].Source.File)
	view.Chart = gradeChart(view.Grades)
	checks := map[format.Source]string{}
	for _, r := range records {
		checks[r.Source] = r.check
	}
	for i, e := range view.Entries {
		row := auditRow{Entry: e, Check: checks[e.Source]}
		if e.Answer != nil {
			row.CheckAnswer = checks[e.Answer.Source]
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
	s.audits.put(key, view)
	return view, nil
}

var errAuditGone = failure(http.StatusNotFound,
	"That audit is no longer held: Ninefold keeps the latest few, until it stops. Send the file again.")

func (s *Server) showAudit(w http.ResponseWriter, r *http.Request) {
	view, found := s.audits.get(r.PathValue("key"))
	if !found {
		s.renderHome(w, r, nil, errAuditGone)
		return
	}
	s.render(w, auditScreen, view, nil)
}

// downloadAudit sends what "ninefold audit" prints, as text or for a spreadsheet.
func (s *Server) downloadAudit(w http.ResponseWriter, r *http.Request) {
	view, found := s.audits.get(r.PathValue("key"))
	if !found {
		s.refuse(w, errAuditGone)
		return
	}
	stem := format.SafeName(view.File) + "-audit"
	f := report.Format(r.PathValue("format"))
	switch f {
	case report.Text:
		offerDownload(w, stem+".txt", "text/plain; charset=utf-8")
	case report.Spreadsheet:
		offerDownload(w, stem+".csv", "text/csv; charset=utf-8")
	default:
		s.refuse(w, errNoPage)
		return
	}
	_ = report.Audit(bufio.NewWriter(w), f, view.Report) // nobody is left to tell
}
