package report

import (
	"bufio"
	"fmt"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/rate"
)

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
		entry(out, "Mistake", record.MistakeText(r.Puzzle.Shape(), m, r.Symbols.Text)+".")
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
