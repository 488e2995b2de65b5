package report

import (
	"bufio"
	"cmp"

	"ninefold/cmd/ninefold/internal/job"
)

// ScoreCard shows a puzzle and its SE.
func ScoreCard(out *bufio.Writer, r *job.Result) {
	cardHead(out, r)
	if r.Rating == nil {
		return
	}
	entry(out, "SE", seText(r.Rating))
	entry(out, "Hardest", r.Rating.Hardest.Title())
	if mayDeepen(r) {
		entry(out, "Note", deepAdvice)
	}
}

// A ScoreTable lists puzzles with their SE.
type ScoreTable struct {
	begun, mayDeepen bool
}

func (t *ScoreTable) row(out *bufio.Writer, r *job.Result) {
	const layout = "%7s  %5s  %-24s %s  %s"
	if !t.begun {
		t.begun = true
		say(out, layout, numberTitle(r), "se", "hardest", "puzzle", "")
	}
	puzzle := cmp.Or(oneLine(r.Puzzle, r.Symbols), "-")
	if r.Rating == nil {
		say(out, layout, number(r), "-", r.Verdict.Status, puzzle, shapeNote(r)+r.Place()+": "+r.Reason())
		return
	}
	t.mayDeepen = t.mayDeepen || mayDeepen(r)
	say(out, layout, number(r), seText(r.Rating), cmp.Or(r.Rating.Hardest, "-"), puzzle, shapeNote(r)+r.Name)
}

func (t *ScoreTable) end(out *bufio.Writer) {
	if t.mayDeepen {
		entry(out, "Note", deepAdvice)
	}
}
