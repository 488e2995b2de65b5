package report

import (
	"bufio"
	"fmt"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/rate"
)

// Explained is the columns of a rating with its steps.
var Explained = Rated.With(func(r *job.Result) []record.Field {
	return []record.Field{record.Steps(r.Puzzle.Shape(), r.Steps)}
})

// ExplanationCard shows a puzzle and its solving path. Unless all are wanted,
// runs of singles are folded so that the key steps stand out.
func ExplanationCard(all bool) func(*bufio.Writer, *job.Result) {
	return func(out *bufio.Writer, r *job.Result) {
		RatingCard(out, r)
		if !r.Proper() {
			return
		}
		say(out, "")
		for i := 0; i < len(r.Steps); {
			run := 0
			for !all && i+run < len(r.Steps) && r.Steps[i+run].IsSingle() {
				run++
			}
			if run > 1 {
				paragraph(out, fmt.Sprintf("%d-%d.", i+1, i+run), singles(r.Puzzle.Shape(), r.Steps[i:i+run], r.Symbols))
			} else {
				paragraph(out, fmt.Sprintf("%d.", i+1), r.Steps[i].Describe(r.Symbols.Text))
			}
			i += max(1, run)
		}
		say(out, "")
		drawSolution(out, r, r.Verdict.Solution)
	}
}

func singles(shape *grid.Shape, steps []rate.Step, symbols format.Symbols) string {
	placed := record.Each(steps, func(s rate.Step) string {
		return shape.Name(s.Placements[0].Cell) + "=" + symbols.Text(s.Placements[0].Digit)
	})
	return fmt.Sprintf("%d singles: %s.", len(steps), strings.Join(placed, ", "))
}

// paragraph wraps text beside a label.
func paragraph(out *bufio.Writer, label, text string) {
	const width = 70
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && len(line)+len(word) >= width {
			say(out, "%8s%s", label, line)
			label, line = "", ""
		}
		line += " " + word
	}
	say(out, "%8s%s", label, line)
}
