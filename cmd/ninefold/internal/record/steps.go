package record

import (
	"ninefold/grid"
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
	Clues        []clue         `json:"clues,omitempty"`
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

// Each converts every item.
func Each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// Steps is the field of a solving path.
func Steps(shape *grid.Shape, steps []rate.Step) Field {
	return Nested("steps", stepsOf(shape, steps)).If(len(steps) > 0)
}

func stepsOf(shape *grid.Shape, steps []rate.Step) []Step {
	candidate := func(c grid.Candidate) Candidate { return Candidate{shape.Name(c.Cell), int(c.Digit)} }
	claim := func(c rate.Claim) Claim { return Claim{candidate(c.Candidate), c.On} }
	var chain func(rate.Chain) Chain
	link := func(l rate.Link) Link { return Link{Each(l.From, claim), claim(l.To), l.Via, Each(l.Nested, chain)} }
	chain = func(c rate.Chain) Chain { return Chain{claim(c.Assumption), Each(c.Links, link)} }
	return Each(steps, func(s rate.Step) Step {
		step := Step{
			Technique: s.Technique, Name: s.Name(), Text: s.String(),
			Cells: CellNames(shape, s.Cells), Houses: Each(s.Houses, grid.House.String), Chains: Each(s.Chains, chain),
			Placements: Each(s.Placements, candidate), Eliminations: Each(s.Eliminations, candidate),
		}
		for d := range s.Digits.All() {
			step.Digits = append(step.Digits, int(d))
		}
		for _, c := range s.Clues {
			step.Clues = append(step.Clues, clueOf(shape, c))
		}
		if shape == grid.Classic() {
			step.SE = s.Score.Float()
		}
		return step
	})
}
