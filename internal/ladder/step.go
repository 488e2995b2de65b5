package ladder

import (
	"slices"

	"ninefold/grid"
)

// A Step is one deduction: a pattern, and what follows from it.
type Step struct {
	Technique Technique
	Score     Score
	// In the player's order, Score is a place in that order, and SE is the score that
	// the scale gives the step, if it knows the technique.
	SE Score

	Digits grid.Digits
	Cells  []grid.Cell
	Houses []int // as HouseAt numbers them; those that hold the pattern come first
	Chains []Chain
	Terms  []Term // a chain's, false and true in turn; or colours; or almost locked sets

	// The second part of a compound pattern: a wing's common digit, the extra
	// digits of a loop or BUG, the cells that exclude combinations, the leftovers
	// within the lines.
	ExtraDigits grid.Digits
	ExtraCells  []grid.Cell
	// For type 3 of a loop or BUG, the subset that the extra digits join. For
	// leftovers, those outside the lines.
	SubsetDigits grid.Digits
	SubsetCells  []grid.Cell

	Working *Working // for the steps of cages
	Grounds *Grounds // for those of other clues

	Placements   []grid.Candidate
	Eliminations []grid.Candidate

	linkHouses []int // for colouring: those of its strong links
}

// HouseAt returns a step's house. A windoku's hidden windows are numbered after
// the shape's houses.
func HouseAt(shape *grid.Shape, index int) grid.House {
	if houses := shape.Houses(); index >= len(houses) {
		return shape.HiddenWindows()[index-len(houses)]
	}
	return shape.Houses()[index]
}

// A Chain is an assumption and its consequences, each after those it rests on.
type Chain struct {
	Assumption Claim
	Links      []Link
}

// A Claim says that a cell holds a digit (On) or does not.
type Claim struct {
	grid.Candidate
	On bool
}

// A Link says that To follows once all of From hold. Via names the pattern
// that it takes, if it takes more than a single. If that is a chain technique,
// Nested holds its chains, which are valid where From holds.
type Link struct {
	From   []Claim
	To     Claim
	Via    Technique
	Nested []Chain
}

// Clone returns a step that shares no reused memory with s.
func (s *Step) Clone() *Step { return s.copyTo(new(Step)) }

func (s *Step) copyTo(c *Step) *Step {
	old := *c
	*c = *s
	c.Cells, c.Houses = append(old.Cells[:0], s.Cells...), append(old.Houses[:0], s.Houses...)
	c.Placements, c.Eliminations = append(old.Placements[:0], s.Placements...), append(old.Eliminations[:0], s.Eliminations...)
	if s.Working != nil {
		c.Working = new(*s.Working)
	}
	if s.Grounds != nil {
		g := *s.Grounds
		g.Clues, g.Candidates, g.Refutation = slices.Clone(g.Clues), slices.Clone(g.Candidates), slices.Clone(g.Refutation)
		c.Grounds = &g
	}
	return c
}

// setAside saves the position's step while a search goes on for a better one. The copy
// is valid until the next call.
func (p *Position) setAside() *Step { return p.step.copyTo(&p.memory().aside) }

// begin clears the position's step for a new pattern, keeping its memory.
func (p *Position) begin(technique Technique, score Score, digits grid.Digits, houses ...int) *Step {
	s := &p.step
	*s = Step{
		Technique: technique, Score: score, Digits: digits,
		Cells: s.Cells[:0], Houses: append(s.Houses[:0], houses...),
		Placements: s.Placements[:0], Eliminations: s.Eliminations[:0],
	}
	return s
}

func (s *Step) place(c grid.Cell, d grid.Digit) *Step {
	s.Placements = append(s.Placements, grid.Candidate{Cell: c, Digit: d})
	return s
}

func (s *Step) eliminate(c grid.Cell, digits grid.Digits) {
	for d := range digits.All() {
		s.Eliminations = append(s.Eliminations, grid.Candidate{Cell: c, Digit: d})
	}
}

// eliminateIn notes that those cells of a house lose the digits.
func (p *Position) eliminateIn(house int, which spots, digits grid.Digits) {
	for spot := range which.all() {
		c := p.cellAt(house, spot)
		p.step.eliminate(c, p.candidates[c]&digits)
	}
}

// eliminateSeen notes that every cell that sees all the cells loses the digit.
func (p *Position) eliminateSeen(d grid.Digit, cells ...grid.Cell) {
	for c := range p.seenByAll(d, cells...) {
		p.step.eliminate(c, grid.Only(d))
	}
}

// ifUseful returns the step if it eliminates anything, and otherwise nil.
func (s *Step) ifUseful() *Step {
	if len(s.Eliminations) == 0 {
		return nil
	}
	return s
}
