package report

import (
	"bufio"
	"fmt"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/rate"
)

// MistakeText says what is wrong with an entry.
func MistakeText(shape *grid.Shape, m rate.Mistake, symbols format.Symbols) string {
	entry := shape.Name(m.Cell) + "=" + symbols.Text(m.Digit)
	switch {
	case len(m.Clashes) > 0:
		return entry + " conflicts with " + strings.Join(cellNames(shape, m.Clashes), " and ")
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

// AdviceFields lists the fields of a hint. The steps come only in full.
func AdviceFields(advice rate.Advice, full bool) []Field {
	shape, where := advice.Position.Shape(), ""
	if len(advice.Steps) > 0 {
		where = advice.Steps[0].Where()
	}
	mistakes := each(advice.Mistakes, func(m rate.Mistake) mistake {
		return mistake{Candidate{shape.Name(m.Cell), int(m.Digit)}, cellNames(shape, m.Clashes), MistakeText(shape, m, "")}
	})
	return []Field{
		String("position", advice.Position.String()),
		Nested("mistakes", mistakes).If(shape != nil),
		Nested("candidates", each(advice.Candidates, grid.Digits.String)).If(shape != nil),
		String("where", where),
		Nested("steps", Steps(shape, advice.Steps)).If(full && where != ""),
	}
}

// AdviceCard shows the candidates, the mistakes and the next step.
func AdviceCard(out *bufio.Writer, r *job.Result, advice rate.Advice, full bool) {
	if !r.Proper() {
		cardHead(out, r)
		return
	}
	say(out, "Candidates after arc consistency (AC-3), with filled cells in brackets:")
	drawCandidates(out, advice, r.Symbols)
	if isVariant(r.Puzzle) {
		entry(out, "Variant", r.Puzzle.Shape().Variant().String())
	}
	for _, m := range advice.Mistakes {
		entry(out, "Mistake", MistakeText(r.Puzzle.Shape(), m, r.Symbols)+".")
	}
	switch {
	case len(advice.Steps) == 0:
		say(out, "The puzzle is solved.")
	case full:
		for i, step := range advice.Steps {
			paragraph(out, fmt.Sprintf("%d.", i+1), step.Describe(r.Symbols.Text))
		}
	default:
		entry(out, "Hint", advice.Steps[0].Where()+" (--full shows the step)")
	}
}

func drawCandidates(out *bufio.Writer, advice rate.Advice, symbols format.Symbols) {
	shape := advice.Position.Shape()
	texts := make([]string, shape.Cells())
	for c := range grid.Cell(shape.Cells()) {
		var digits []string
		for d := range advice.Candidates[c].All() {
			digits = append(digits, symbols.Text(d))
		}
		if texts[c] = strings.Join(digits, ""); symbols == format.Numbers && shape.Size() > 9 {
			texts[c] = strings.Join(digits, ",")
		}
		if advice.Position.At(c) != grid.Blank {
			texts[c] = "<" + texts[c] + ">"
		}
	}
	_, _ = out.WriteString(figure.Of(shape).Text(texts))
}
