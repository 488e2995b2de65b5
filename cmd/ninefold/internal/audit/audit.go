// Package audit is the check that an editor runs on a set of puzzles before print.
package audit

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"iter"
	"strconv"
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
	Unchecked     Kind = "unchecked" // something in print that was not read; it fails the audit, but is not counted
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
	Remark  string // what an editor may want to know, but is no defect

	incomplete bool // it is an answer with a few blanks
}

// A Report is the outcome of an audit.
type Report struct {
	Entries    []*Entry // in the order read, and then the signs of what was not
	Bare       []Pages  // of each PDF, those that gave no puzzle or answer
	FileErrors []error
	Grades     map[rate.Grade]int
	Labels     []Label
}

// Pages are some of a file's.
type Pages struct {
	File    string
	Numbers []int
}

// String lists them, as in "pages 1–4, 9".
func (p Pages) String() string {
	var spans []string
	for rest := p.Numbers; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n] == rest[0]+n {
			n++
		}
		span := strconv.Itoa(rest[0])
		if n > 1 {
			span += "–" + strconv.Itoa(rest[n-1])
		}
		spans = append(spans, span)
		rest = rest[n:]
	}
	if len(p.Numbers) == 1 {
		return "page " + spans[0]
	}
	return "pages " + strings.Join(spans, ", ")
}

// Passed reports whether all was read, and all is sound.
func (r *Report) Passed() bool {
	return len(r.FileErrors) == 0 && r.count(func(e *Entry) bool { return len(e.Defects) > 0 }) == 0
}

// Defects counts the defects of the puzzles that were checked.
func (r *Report) Defects() (count int) {
	for _, e := range r.Entries {
		if !e.unchecked() {
			count += len(e.Defects)
		}
	}
	return count
}

// Checked counts the puzzles that are neither PrintedVariants nor Unread.
func (r *Report) Checked() int { return len(r.Entries) - r.count((*Entry).unchecked) }

// Answers counts the answers and stated solutions that were held to their puzzles.
func (r *Report) Answers() int {
	return r.count(func(e *Entry) bool { return !e.Puzzle.IsZero() && !e.Solution.IsZero() })
}

// PrintedVariants counts the grids of PDFs and pictures that were not read, for a rule that they show.
func (r *Report) PrintedVariants() int { return r.count((*Entry).isPrintedVariant) }

// Unread counts the other things in print that were not read, and the signs of them.
func (r *Report) Unread() int { return r.count((*Entry).unchecked) - r.PrintedVariants() }

func (r *Report) count(is func(*Entry) bool) (count int) {
	for _, e := range r.Entries {
		if is(e) {
			count++
		}
	}
	return count
}

func (e *Entry) isPrintedVariant() bool {
	return e.Source.Grid > 0 && errors.Is(e.Err, format.ErrVariant)
}

func (e *Entry) unchecked() bool { return e.isPrintedVariant() || errors.Is(e.Err, format.ErrUnread) }

// Run audits rated results, which should be read with format.Options.Account. If
// the context ends first, so does the report.
func Run(ctx context.Context, rated iter.Seq[*job.Result]) *Report {
	report := &Report{Grades: map[rate.Grade]int{}}
	var signs []*Entry
	for r := range rated {
		if r.Proper() {
			r.Rating.Techniques = nil // most of an entry's memory, and not reported
		}
		switch ofPage := r.Source.Page > 0 && r.Source.Grid == 0; {
		case r.FileErr != nil:
			report.FileErrors = append(report.FileErrors, r.FileErr)
		case ofPage && errors.Is(r.Err, format.ErrNoPuzzle):
			report.addBare(r.Source)
		case ofPage:
			signs = append(signs, &Entry{Result: r})
		default:
			report.Entries = append(report.Entries, &Entry{Result: r})
		}
	}
	report.Entries = append(takeAnswers(report.Entries, signs), signs...)
	first, firstSolved := map[[sha256.Size]byte]*Entry{}, map[string]*Entry{}
	for _, e := range report.Entries {
		r := e.Result
		e.noteDoubts()
		switch {
		case r.Proper():
			report.Grades[r.Rating.Grade]++
		case e.unchecked():
			e.Defects = append(e.Defects, Defect{Kind: Unchecked, Message: "not checked: " + r.Reason()})
		default:
			r.Locate(ctx)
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
			e.noteSharedSolution(firstSolved)
		}
	}
	noteSpareClues(ctx, report.Entries)
	report.Labels = checkLabels(report.Entries)
	return report
}

func (r *Report) addBare(page format.Source) {
	if len(r.Bare) == 0 || r.Bare[len(r.Bare)-1].File != page.File {
		r.Bare = append(r.Bare, Pages{File: page.File})
	}
	last := &r.Bare[len(r.Bare)-1]
	last.Numbers = append(last.Numbers, page.Page)
}

// noteSharedSolution passes over 4×4 puzzles, which have only 288 solutions among them.
func (e *Entry) noteSharedSolution(first map[string]*Entry) {
	if !e.Proper() || e.Puzzle.Shape().Size() == 4 {
		return
	}
	solution := e.Verdict.Solution.String()
	if earlier, seen := first[solution]; seen {
		e.Remark = "it has the same solution as " + earlier.Place()
	} else {
		first[solution] = e
	}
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
			shown := e.Symbols.Text(stated.At(c))
			if stated.At(c) == grid.Blank {
				shown = "blank"
			}
			return fmt.Sprintf("%s (%s, should be %s)", right.Shape().Name(c), shown, e.Symbols.Text(right.At(c)))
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
