// Package audit is the check that an editor runs on a set of puzzles before print.
package audit

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"iter"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/rate"
)

// A Kind is a kind of defect.
type Kind string

// The kinds.
const (
	Improper      Kind = "improper"
	WrongSolution Kind = "wrong-solution"
	Duplicate     Kind = "duplicate"
	Mislabelled   Kind = "mislabelled"
	Unsure        Kind = "unsure"    // perhaps none of the book's, but the audit cannot vouch for the puzzle
	Unchecked     Kind = "unchecked" // a variant in print, which is not read; it fails the audit, but is not counted
)

// A Defect is something that would spoil a book.
type Defect struct {
	Kind    Kind
	Message string
	Repair  string // if there is one
}

// An Entry is a puzzle with its defects.
type Entry struct {
	*job.Result
	Answer  *job.Result // the full grid that stands elsewhere as its answer, if any
	Defects []Defect
	Spare   *Spare // set for a proper puzzle with clues
}

// A Report is the outcome of an audit.
type Report struct {
	Entries    []*Entry // in the order read
	FileErrors []error
	Grades     map[rate.Grade]int
	Labels     []Label
}

// Defects counts the defects of the puzzles that were checked.
func (r *Report) Defects() (count int) {
	for _, e := range r.Entries {
		if !e.isPrintedVariant() {
			count += len(e.Defects)
		}
	}
	return count
}

// Checked counts the entries that are not PrintedVariants.
func (r *Report) Checked() int { return len(r.Entries) - r.PrintedVariants() }

// PrintedVariants counts the grids of PDFs and pictures that were not read, being variants.
func (r *Report) PrintedVariants() (count int) {
	for _, e := range r.Entries {
		if e.isPrintedVariant() {
			count++
		}
	}
	return count
}

func (e *Entry) isPrintedVariant() bool {
	return e.Source.Grid > 0 && errors.Is(e.Err, format.ErrVariant)
}

// Run audits rated results. If the context ends first, so does the report.
func Run(ctx context.Context, rated iter.Seq[*job.Result]) *Report {
	report := &Report{Grades: map[rate.Grade]int{}}
	for r := range rated {
		if r.FileErr != nil {
			report.FileErrors = append(report.FileErrors, r.FileErr)
			continue
		}
		if r.Proper() {
			r.Rating.Techniques = nil // most of an entry's memory, and not reported
		}
		report.Entries = append(report.Entries, &Entry{Result: r})
	}
	report.Entries = takeAnswers(report.Entries)
	first := map[[sha256.Size]byte]*Entry{}
	for _, e := range report.Entries {
		r := e.Result
		e.noteDoubts()
		switch {
		case r.Proper():
			report.Grades[r.Rating.Grade]++
			e.Spare = spareClues(ctx, r.Puzzle, r.Verdict.Solution)
		case e.isPrintedVariant():
			e.Defects = append(e.Defects, Defect{Kind: Unchecked, Message: "not checked: " + r.Reason()})
		default:
			e.Defects = append(e.Defects, Defect{Improper, fmt.Sprintf("%s: %s", r.Verdict.Status, r.Reason()), repair(ctx, r)})
		}
		if r.Puzzle.IsZero() {
			continue
		}
		e.checkSolution()
		key := sha256.Sum256([]byte(r.Puzzle.Key()))
		if earlier, seen := first[key]; seen {
			e.noteDuplicate(earlier)
		} else {
			first[key] = e
		}
	}
	report.Labels = checkLabels(report.Entries)
	return report
}

func (e *Entry) noteDoubts() {
	if e.Doubt != nil {
		e.Defects = append(e.Defects, Defect{Kind: Unsure, Message: e.Warning()})
	}
	if e.Answer != nil && e.Answer.Doubt != nil {
		e.Defects = append(e.Defects, Defect{Kind: Unsure, Message: fmt.Sprintf("in its answer (%s), %s", e.Answer.Place(), e.Answer.Warning())})
	}
}

func (e *Entry) checkSolution() {
	stated, message := e.Solution, ""
	switch {
	case e.SolutionErr != nil:
		message = e.SolutionErr.Error()
	case stated.IsZero() || stated.Solves(e.Puzzle):
		return
	case e.Proper() && stated.Shape().Size() == e.Puzzle.Shape().Size():
		right := e.Verdict.Solution
		message = "the stated solution is wrong at " + listCells(stated.Differences(right), func(c grid.Cell) string {
			return fmt.Sprintf("%s (%s, should be %s)", right.Shape().Name(c), e.Symbols.Text(stated.At(c)), e.Symbols.Text(right.At(c)))
		})
	default:
		message = "the stated solution does not solve the puzzle"
	}
	if e.Answer != nil && e.Answer.Source.Grid > 0 {
		message += "; see " + e.Answer.Place()
	}
	e.Defects = append(e.Defects, Defect{Kind: WrongSolution, Message: message})
}

func (e *Entry) noteDuplicate(earlier *Entry) {
	message := "a duplicate of " + earlier.Place()
	if earlier.Puzzle != e.Puzzle {
		message += ", in disguise"
	}
	e.Defects = append(e.Defects, Defect{Kind: Duplicate, Message: message})
}

func listCells(cells []grid.Cell, describe func(grid.Cell) string) string {
	const most = 6
	var parts []string
	for _, c := range cells[:min(len(cells), most)] {
		parts = append(parts, describe(c))
	}
	if len(cells) > most {
		parts = append(parts, fmt.Sprintf("and %d more", len(cells)-most))
	}
	return strings.Join(parts, ", ")
}
