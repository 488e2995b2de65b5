package report

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"ninefold/cmd/ninefold/internal/compare"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
)

// MethodFields lists how one of the papers' methods fared.
func MethodFields(s compare.Summary) []record.Field {
	ran := s.Runs > 0
	return []record.Field{
		record.String("method", s.Method), record.String("outcome", s.Outcome),
		record.Number("runs", s.Runs).If(ran), record.Number("successes", s.Successes).If(ran),
		record.Number("timeouts", s.Timeouts).If(ran),
		record.Number("milliseconds", 1000*s.Seconds).If(ran),
		record.Optional("checks", s.Checks), record.Optional("mean_path_length", s.MeanPathLength),
		record.Optional("blanks", s.Blanks), record.Optional("remaining_domain", s.RemainingDomain),
		record.Optional("reduction_percent", s.ReductionPercent),
		record.Optional("min_iterations", s.MinIterations), record.Optional("mean_iterations", s.MeanIterations),
		record.Optional("max_iterations", s.MaxIterations),
		record.Optional("iterations_deviation", s.IterationsDeviation),
		record.Optional("fewest_conflicts", s.FewestConflicts),
	}
}

// MethodCard shows a puzzle as one method solved it, or failed to.
func MethodCard(out *bufio.Writer, r *job.Result, s compare.Summary) {
	cardHead(out, r)
	if s.Runs == 0 {
		return
	}
	var measures []string
	for _, f := range MethodFields(s)[5:] {
		if f.Text() != "" && f.Name() != "min_iterations" && f.Name() != "max_iterations" {
			name := strings.NewReplacer("mean_iterations", "iterations", "_", " ").Replace(f.Name())
			measures = append(measures, name+" "+f.Text())
		}
	}
	entry(out, "Method", fmt.Sprintf("%s: %s", s.Method, s.Outcome))
	entry(out, "Measures", strings.Join(measures, ", "))
	drawSolution(out, r, s.Solution)
}

// A ComparisonWriter writes trials as they come.
type ComparisonWriter struct {
	out    *bufio.Writer
	format Format
	rows   *record.Rows
	last   *job.Result
}

// NewComparisonWriter returns a writer, which must be closed.
func NewComparisonWriter(out *bufio.Writer, format Format) *ComparisonWriter {
	rows := newRows(out, format, trialFields(compare.Trial{Result: &job.Result{}}))
	return &ComparisonWriter{out: out, format: format, rows: rows}
}

// trialFields gives the method's own solution, and so none if it gave up.
func trialFields(t compare.Trial) []record.Field {
	fields := append(Columns(puzzleFields).With(originFields)(t.Result), MethodFields(t.Summary)...)
	fields[1] = record.String("solution", t.Summary.Solution.String())
	return append(fields, record.String("reason", t.PlainReason()))
}

// Write adds a trial.
func (w *ComparisonWriter) Write(t compare.Trial) error {
	newPuzzle := t.Result != w.last
	switch w.format {
	case CSV, Spreadsheet, JSONL:
		if err := w.rows.Write(trialFields(t)); err != nil {
			return err
		}
	case Lines:
		if newPuzzle {
			say(w.out, "%v", t.Puzzle)
		}
	default:
		w.writeText(t, newPuzzle)
	}
	w.last = t.Result
	return w.out.Flush()
}

func (w *ComparisonWriter) writeText(t compare.Trial, newPuzzle bool) {
	const layout = "  %-27s %-15s %6s %9s %9s %5s %6s %6s %9s %7s %9s %7s %8s"
	if newPuzzle {
		if w.last != nil {
			say(w.out, "")
		}
		if cardHead(w.out, t.Result); t.Puzzle.IsZero() {
			return
		}
		say(w.out, layout, "method", "outcome", "solved", "ms", "checks", "path", "blanks", "domain", "reduction", "min", "mean", "max", "sd")
	}
	s := t.Summary
	say(w.out, layout, s.Method, s.Outcome, fmt.Sprintf("%d/%d", s.Successes, s.Runs), fmt.Sprintf("%.2f", 1000*s.Seconds),
		whole(s.Checks), rough(s.MeanPathLength), whole(s.Blanks), whole(s.RemainingDomain), rough(s.ReductionPercent),
		whole(s.MinIterations), rough(s.MeanIterations), whole(s.MaxIterations), rough(s.IterationsDeviation))
}

// Close flushes.
func (w *ComparisonWriter) Close() error { return errors.Join(w.rows.Flush(), w.out.Flush()) }

func whole[T int | int64](x *T) string { return cmp.Or(record.Optional("", x).Text(), "-") }

func rough(x *float64) string {
	if x == nil {
		return "-"
	}
	return fmt.Sprintf("%.1f", *x)
}
