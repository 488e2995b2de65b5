package ladder

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/rule"
	"ninefold/internal/sums"
)

// The techniques of clues. Each goes by the constraints that a clue comes down to, and so
// serves every kind.
const (
	ClueLimits       Technique = "clue-limits"
	ClueLastCell     Technique = "clue-last-cell"
	CluePair         Technique = "clue-pair"
	ClueSum          Technique = "clue-sum"
	ClueCases        Technique = "clue-cases"
	ClueDigit        Technique = "clue-digit"
	ClueCombinations Technique = "clue-combinations"
	ClueInnies       Technique = "clue-innies"
	TwoClues         Technique = "two-clues"
	CluesInHouse     Technique = "clues-in-a-house"
	ClueClash        Technique = "clue-clash"
	ClueChain        Technique = "clue-chain"
)

// Their places in the order.
const (
	clueLimitsScore   Score = 16
	clueLastCellScore Score = 17
	CluePairScore     Score = 24
	SmallSumScore     Score = 25
	ClueCasesScore    Score = 25
	ClueDigitScore    Score = 29
	wholeClueScore    Score = 30
	ShortInniesScore  Score = 31
	TwoCluesScore     Score = 37
	LongInniesScore   Score = 41
	cluesInHouseScore Score = 53
	clueClashScore    Score = 64
	clueChainScore    Score = 95
)

// HighestRoutine is the score of the last step that takes one clue at a time.
const HighestRoutine = wholeClueScore

var clueSpans = []Span{
	{Technique: ClueLimits, Lowest: clueLimitsScore, Highest: clueLimitsScore},
	{Technique: ClueLastCell, Lowest: clueLastCellScore, Highest: clueLastCellScore},
	{Technique: CluePair, Lowest: CluePairScore, Highest: CluePairScore},
	{Technique: ClueSum, Lowest: SmallSumScore, Highest: wholeClueScore},
	{Technique: ClueCases, Lowest: ClueCasesScore, Highest: ClueCasesScore},
	{Technique: ClueDigit, Lowest: ClueDigitScore, Highest: ClueDigitScore},
	{Technique: ClueCombinations, Lowest: wholeClueScore, Highest: wholeClueScore},
	{Technique: ClueInnies, Lowest: ShortInniesScore, Highest: LongInniesScore},
	{Technique: TwoClues, Lowest: TwoCluesScore, Highest: TwoCluesScore},
	{Technique: CluesInHouse, Lowest: cluesInHouseScore, Highest: cluesInHouseScore},
	{Technique: ClueClash, Lowest: clueClashScore, Highest: clueClashScore},
}

// Grounds are what a step with clues rests on.
type Grounds struct {
	Clues []int // as the shape lists them
	// Candidates has those of the step's cells before it, and a filled cell's digit.
	Candidates []grid.Digits
	Implied    *sums.Implied
	Refutation deduce.Refutation

	reads []grid.Cell
}

// clueMemory holds what has been worked out of a shape's clues.
type clueMemory struct {
	shape *grid.Shape
	// stated has the constraints that no other rung sees to, so neither peers nor cages, clue by clue.
	stated  [][]sums.Constraint
	limited int // the clues whose limits have been applied
	units   [unitKinds][]unit
	listed  [unitKinds]bool
	filler  filler
	trials  trialSearch
	grounds Grounds
	scratch []rule.Digits
	domains []grid.Digits
}

func (p *Position) clues() *clueMemory {
	m := &p.memory().clues
	if m.shape == p.shape {
		return m
	}
	m.shape, m.stated, m.limited, m.listed = p.shape, m.stated[:0], 0, [unitKinds]bool{}
	constraints := slices.DeleteFunc(slices.Clone(sums.ConstraintsOf(p.shape)), func(c sums.Constraint) bool {
		law, distinct := c.Law.(rule.Distinct)
		return distinct && (law.Caged || law.Total == 0)
	})
	m.stated = rule.ByClue(constraints)
	return m
}

// forget drops what depends on a position, and keeps what follows from the shape.
func (m *clueMemory) forget() {
	m.limited, m.trials.loadedAt = 0, 0
	for i := range m.trials.refuted {
		m.trials.refuted[i] = m.trials.refuted[i][:0]
	}
	for _, units := range m.units {
		for i := range units {
			units[i].witnesses = units[i].witnesses[:0] // or a rating could depend on the one before
		}
	}
}

// domain returns a cell's candidates, or its digit once it is filled.
func (p *Position) domain(c grid.Cell) grid.Digits { return p.candidates[c] | p.held(c) }

func (p *Position) domains(dst []grid.Digits) []grid.Digits {
	for c := range grid.Cell(len(p.candidates)) {
		dst = append(dst, p.domain(c))
	}
	return dst
}

// beginClue is begin for a step about some cells of some clues.
func (p *Position) beginClue(technique Technique, score Score, cells []grid.Cell, clues ...int) *Step {
	s, g := p.begin(technique, score, 0), &p.clues().grounds
	*g = Grounds{Clues: append(g.Clues[:0], clues...), Candidates: g.Candidates[:0], reads: cells}
	s.Grounds, s.Cells = g, append(s.Cells, cells...)
	for _, c := range cells {
		g.Candidates = append(g.Candidates, p.domain(c))
	}
	return s
}

// keepOnly notes that an open cell loses all but some digits.
func (p *Position) keepOnly(c grid.Cell, digits grid.Digits) {
	p.step.eliminate(c, p.candidates[c]&^digits)
}

// findClueLimits finds what a clue rules out on an empty grid, such as 9 in a thermometer's bulb.
func findClueLimits(p *Position, score Score) *Step {
	m := p.clues()
	for ; m.limited < len(m.stated); m.limited++ {
		constraints := m.stated[m.limited]
		m.scratch = append(m.scratch[:0], slices.Repeat([]rule.Digits{rule.Digits(p.shape.Digits())}, len(p.candidates))...)
		rule.FirstBroken(constraints, m.scratch)
		s := p.beginClue(ClueLimits, score, nil, constraints[0].Clue)
		for c, digits := range m.scratch {
			if p.candidates[c]&^grid.Digits(digits) != 0 {
				p.keepOnly(grid.Cell(c), grid.Digits(digits))
				s.Cells = append(s.Cells, grid.Cell(c))
			}
		}
		if s.ifUseful() != nil {
			return s
		}
	}
	return nil
}

// findByLaw finds a constraint that narrows its cells' candidates by itself, and that a rung takes.
func (p *Position) findByLaw(technique Technique, score Score, takes func(law rule.Law, open int) bool) *Step {
	m := p.clues()
	for _, constraints := range m.stated {
		for i := range constraints {
			c := &constraints[i]
			if !p.anyChanged(c.Cells...) {
				continue
			}
			open := 0
			m.scratch = m.scratch[:0]
			for _, cell := range c.Cells {
				m.scratch = append(m.scratch, rule.Digits(p.domain(cell)))
				open += oneIf(p.candidates[cell] != 0)
			}
			if open == 0 || !takes(c.Law, open) {
				continue
			}
			p.work += 8 * len(c.Cells)
			c.Law.Narrow(m.scratch)
			isKept := func(cell grid.Cell, left rule.Digits) bool { return p.domain(cell) == grid.Digits(left) }
			if !slices.EqualFunc(c.Cells, m.scratch, isKept) {
				return p.narrowTo(p.beginClue(technique, score, c.Cells, c.Clue), rule.Recast[grid.Digits](m.scratch), open == 1)
			}
		}
	}
	return nil
}

// narrowTo leaves each of a step's cells some digits. It may place the digit that one is left with.
func (p *Position) narrowTo(s *Step, left []grid.Digits, places bool) *Step {
	for i, c := range s.Cells {
		if places && p.candidates[c] != 0 && left[i].Single() {
			s.Digits = left[i]
			return s.place(c, left[i].First())
		}
		p.keepOnly(c, left[i])
	}
	return s
}

// findClueLastCell finds a constraint whose other cells are all filled.
func findClueLastCell(p *Position, score Score) *Step {
	return p.findByLaw(ClueLastCell, score, func(_ rule.Law, open int) bool { return open == 1 })
}

// findCluePair finds a candidate that has no partner in the cell that it is tied to.
func findCluePair(p *Position, score Score) *Step {
	return p.findByLaw(CluePair, score, func(law rule.Law, _ int) bool {
		_, isPair := law.(*rule.Relation)
		return isPair
	})
}

// findClueCases applies any other law: a long sum's bounds, or the cases that a kind works out.
func findClueCases(p *Position, score Score) *Step {
	if s := p.findByLaw(ClueSum, score, func(law rule.Law, _ int) bool { return isSum(law) }); s != nil {
		return s
	}
	return p.findByLaw(ClueCases, score, func(law rule.Law, _ int) bool { return isOwn(law) })
}
