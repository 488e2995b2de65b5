package report

import (
	"slices"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
)

// Columns lists some fields of a result. The names must not depend on the result.
type Columns func(*job.Result) []record.Field

// With appends more columns.
func (c Columns) With(more Columns) Columns {
	return func(r *job.Result) []record.Field { return append(c(r), more(r)...) }
}

func (c Columns) has(name string) bool {
	return slices.ContainsFunc(c(&job.Result{}), func(f record.Field) bool { return f.Name() == name })
}

// The groups of columns that commands choose from.
var (
	Solved = Columns(puzzleFields).With(originFields).With(faultFields)
	Scored = Columns(puzzleFields).With(scoreFields).With(originFields).With(faultFields)
	Rated  = Columns(puzzleFields).With(ratingFields).With(originFields).With(faultFields)
	Stored = Columns(puzzleFields).With(ratingFields).With(originFields)
)

// Unspoilt is Solved without the solution, for a hint.
var Unspoilt Columns = func(r *job.Result) []record.Field { return record.Unspoilt(Solved(r)) }

func puzzleFields(r *job.Result) []record.Field { return record.Puzzle(r.Puzzle, r.Verdict) }
func scoreFields(r *job.Result) []record.Field  { return record.Score(r.Rating) }
func ratingFields(r *job.Result) []record.Field { return record.Rating(r.Rating) }
func faultFields(r *job.Result) []record.Field  { return record.Fault(r.Verdict, r.PlainReason()) }

// These end every row, so that the columns before them keep their places.
func ruleFields(r *job.Result) []record.Field   { return record.Rules(r.Puzzle) }
func keyStepField(r *job.Result) []record.Field { return []record.Field{record.KeyStep(r.Rating)} }
func clueFields(r *job.Result) []record.Field   { return record.Clues(r.Puzzle) }

// unsureField lists the cells of a PDF or a picture that may have been misread.
func unsureField(r *job.Result) []record.Field {
	if r.Doubt == nil {
		return []record.Field{record.String("unsure", "")}
	}
	return []record.Field{record.Nested("unsure", record.CellNames(r.Puzzle.Shape(), r.Doubt.Cells))}
}

func originFields(r *job.Result) []record.Field {
	var id int64
	source := ""
	if r.Stored != nil {
		id, source = int64(r.Stored.ID), r.Stored.Source
	}
	if r.Source.File != "" {
		source = r.Source.String()
	}
	return record.Origin(id, r.Name, r.Label, source)
}
