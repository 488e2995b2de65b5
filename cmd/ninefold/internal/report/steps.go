package report

import (
	"bufio"
	"fmt"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/rate"
)

// A Step is a step as JSON has it.
type Step struct {
	Technique    rate.Technique `json:"technique"`
	Name         string         `json:"name"`
	SE           float64        `json:"se,omitempty"`
	Text         string         `json:"text"`
	Digits       []int          `json:"digits,omitempty"`
	Cells        []string       `json:"cells,omitempty"`
	Houses       []string       `json:"houses,omitempty"`
	Placements   []Candidate    `json:"placements,omitempty"`
	Eliminations []Candidate    `json:"eliminations,omitempty"`
	Chains       []Chain        `json:"chains,omitempty"`
	Clues        []Clue         `json:"clues,omitempty"`
}

// A Clue is one of a puzzle's, or one that a step rests on.
type Clue struct {
	Kind   grid.ClueKind `json:"kind"`
	Cells  []string      `json:"cells,omitempty"`
	Value  *int          `json:"value,omitempty"` // which may be 0
	Digits []int         `json:"digits,omitempty"`
	Circle []string      `json:"circle,omitempty"`
	Copy   []string      `json:"copy,omitempty"`
}

func clueOf(shape *grid.Shape, clue grid.Clue) Clue {
	written := Clue{
		Kind: clue.Kind, Digits: each(clue.Digits, func(d grid.Digit) int { return int(d) }),
		Cells: cellNames(shape, clue.Cells), Circle: cellNames(shape, clue.Circle), Copy: cellNames(shape, clue.Copy),
	}
	if clue.Kind.Kind().Takes&rule.TakesValue != 0 {
		written.Value = &clue.Value
	}
	return written
}

// A Candidate is a digit, as a number, in a cell such as "r3c5".
type Candidate struct {
	Cell  string `json:"cell"`
	Digit int    `json:"digit"`
}

// A Claim is a candidate that is true (on) or false.
type Claim struct {
	Candidate
	On bool `json:"on"`
}

// A Chain is an assumption and what follows from it.
type Chain struct {
	Assumption Claim  `json:"assumption"`
	Links      []Link `json:"links"`
}

// A Link is one inference of a chain.
type Link struct {
	From   []Claim        `json:"from"`
	To     Claim          `json:"to"`
	Via    rate.Technique `json:"via,omitempty"`
	Nested []Chain        `json:"nested,omitempty"`
}

func each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// Steps converts steps for JSON.
func Steps(shape *grid.Shape, steps []rate.Step) []Step {
	candidate := func(c grid.Candidate) Candidate { return Candidate{shape.Name(c.Cell), int(c.Digit)} }
	claim := func(c rate.Claim) Claim { return Claim{candidate(c.Candidate), c.On} }
	var chain func(rate.Chain) Chain
	link := func(l rate.Link) Link { return Link{each(l.From, claim), claim(l.To), l.Via, each(l.Nested, chain)} }
	chain = func(c rate.Chain) Chain { return Chain{claim(c.Assumption), each(c.Links, link)} }
	return each(steps, func(s rate.Step) Step {
		step := Step{
			Technique: s.Technique, Name: s.Name(), Text: s.String(),
			Cells: cellNames(shape, s.Cells), Houses: each(s.Houses, grid.House.String), Chains: each(s.Chains, chain),
			Placements: each(s.Placements, candidate), Eliminations: each(s.Eliminations, candidate),
		}
		for d := range s.Digits.All() {
			step.Digits = append(step.Digits, int(d))
		}
		for _, clue := range s.Clues {
			step.Clues = append(step.Clues, clueOf(shape, clue))
		}
		if shape == grid.Classic() {
			step.SE = s.Score.Float()
		}
		return step
	})
}

// Explained is the columns of a rating with its steps.
var Explained = Rated.With(func(r *job.Result) []Field {
	return []Field{Nested("steps", Steps(r.Puzzle.Shape(), r.Steps)).If(len(r.Steps) > 0)}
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
	placed := each(steps, func(s rate.Step) string {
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
