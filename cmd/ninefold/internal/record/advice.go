package record

import (
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/rate"
)

// MistakeText says what is wrong with an entry.
func MistakeText(shape *grid.Shape, m rate.Mistake, symbol func(grid.Digit) string) string {
	entry := shape.Name(m.Cell) + "=" + symbol(m.Digit)
	switch {
	case len(m.Clashes) > 0:
		return entry + " conflicts with " + strings.Join(CellNames(shape, m.Clashes), " and ")
	case m.Cage != nil:
		return entry + " breaks the sum of " + shape.CageName(*m.Cage)
	case m.Clue != nil:
		return entry + " breaks " + m.Clue.Name(shape) + ": " + m.Clue.Says()
	default:
		return entry + " breaks no rule yet, but leads to no solution"
	}
}

type mistake struct {
	Candidate
	Conflicts []string `json:"conflicts"`
	Text      string   `json:"text"`
}

// Unspoilt takes the solution out of a record, for a hint.
func Unspoilt(fields []Field) []Field {
	return slices.DeleteFunc(fields, func(f Field) bool { return f.name == "solution" })
}

// Advice lists the fields of a hint. The steps come only in full.
func Advice(advice rate.Advice, full bool) []Field {
	shape, where := advice.Position.Shape(), ""
	if len(advice.Steps) > 0 {
		where = advice.Steps[0].Where()
	}
	mistakes := Each(advice.Mistakes, func(m rate.Mistake) mistake {
		entry := Candidate{shape.Name(m.Cell), int(m.Digit)}
		return mistake{entry, CellNames(shape, m.Clashes), MistakeText(shape, m, grid.Digit.String)}
	})
	return []Field{
		String("position", advice.Position.String()),
		Nested("mistakes", mistakes).If(shape != nil),
		Nested("candidates", Each(advice.Candidates, grid.Digits.String)).If(shape != nil),
		String("where", where),
		Steps(shape, advice.Steps).If(full && where != ""),
	}
}
