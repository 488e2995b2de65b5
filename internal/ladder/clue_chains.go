package ladder

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/deduce"
)

// A chain through clues assumes a candidate, and follows singles, pairs and sums to a clash.
// The solver's own filtering does the following, and tells what the clash rests on.
type trialSearch struct {
	deduce.Trials
	loadedAt int32 // the position's clock
	free     []deduce.Event
	// refuted has, for short chains and for long ones, the candidates that the last look at
	// all of them refuted, the most promising last. They stay refuted as the position moves on.
	refuted [2][]refuted
}

type refuted struct {
	grid.Candidate
	cost int
}

// A trialReach says how far an assumption is followed.
type trialReach struct {
	technique  Technique
	list       int
	mostEvents int
	longest    int // in consequences that a sentence would name
}

var (
	clashes    = trialReach{ClueClash, 0, 50, 4}
	longChains = trialReach{ClueChain, 1, anyLength, anyLength}
)

// perCandidate is what each further candidate in the assumption's cell adds to the cost of a
// chain. Nobody tries a cell of six first, and to strike out one of them helps little.
const perCandidate = 3

func (r trialReach) find(p *Position, score Score) *Step {
	if len(p.lines) > 1 {
		return nil
	}
	m := p.clues()
	t := &m.trials
	if t.loadedAt != p.clock {
		m.domains = p.domains(m.domains[:0])
		t.loadedAt, t.free = p.clock, t.Load(p.shape, m.domains)
	}
	if len(t.free) > 0 {
		return p.freeStep(r.technique, score, t.free)
	}
	if s := r.next(p, score); s != nil {
		return s
	}
	r.tryAll(p)
	return r.next(p, score)
}

// try returns a candidate's refutation, if it has one within reach.
func (r trialReach) try(p *Position, c grid.Candidate) deduce.Refutation {
	refutation, work := p.clues().trials.Try(c, r.mostEvents)
	p.work += 30 * work
	if refutation == nil || LengthOf(refutation) > r.longest {
		return nil
	}
	return refutation
}

func (r trialReach) tryAll(p *Position) {
	t := &p.clues().trials
	list := &t.refuted[r.list]
	for c, digits := range p.candidates {
		for d := range (digits &^ grid.Only(p.solution[c])).All() {
			candidate := grid.Candidate{Cell: grid.Cell(c), Digit: d}
			if t.Survives(candidate) {
				continue
			}
			if refutation := r.try(p, candidate); refutation != nil {
				*list = append(*list, refuted{candidate, LengthOf(refutation) + perCandidate*digits.Len()})
			}
		}
	}
	slices.SortStableFunc(*list, func(a, b refuted) int { return b.cost - a.cost })
	// The rest may be long only because these have not been struck out yet.
	if len(*list) > 0 {
		const slack = 6
		limit := (*list)[len(*list)-1].cost + slack
		*list = slices.DeleteFunc(*list, func(other refuted) bool { return other.cost > limit })
	}
}

func (r trialReach) next(p *Position, score Score) *Step {
	list := &p.clues().trials.refuted[r.list]
	for len(*list) > 0 {
		c := (*list)[len(*list)-1].Candidate
		*list = (*list)[:len(*list)-1]
		if !p.candidates[c.Cell].Has(c.Digit) {
			continue
		}
		if refutation := r.try(p, c); refutation != nil {
			s := p.beginRefutation(r.technique, score, refutation)
			s.eliminate(c.Cell, grid.Only(c.Digit))
			s.Digits, s.Cells = grid.Only(c.Digit), append(s.Cells, c.Cell)
			if !p.terse {
				p.clues().trials.Link(refutation)
				s.Chains = []Chain{chainOf(c, refutation)}
			}
			return s
		}
	}
	return nil
}

// IsTold reports whether a sentence names an event. Plain eliminations are left for the reader to see.
func IsTold(e deduce.Event) bool { return e.Cell >= 0 && (e.Left.Single() || e.Kind != deduce.ByPeer) }

// LengthOf counts the consequences that a refutation has to name.
func LengthOf(r deduce.Refutation) (length int) {
	for _, e := range r[1:] {
		length += oneIf(IsTold(e))
	}
	return length
}

func (p *Position) beginRefutation(technique Technique, score Score, events []deduce.Event) *Step {
	s := p.beginClue(technique, score, nil)
	g := s.Grounds
	g.Refutation = events
	for i := range events {
		e := &events[i]
		if !p.terse {
			cells, _ := p.clues().trials.Grounds(e)
			g.reads = cells.AppendCells(g.reads)
			if e.Cell >= 0 {
				g.reads = append(g.reads, e.Cell)
			}
		}
		if e.Source == nil {
			continue
		}
		for _, clue := range e.Clues {
			if !slices.Contains(g.Clues, clue) {
				g.Clues = append(g.Clues, clue)
			}
		}
	}
	return s
}

// freeStep is what one constraint removes with no assumption, though the easier steps have
// missed it: as a rule, by the least and the most that the parts of a long sum can make.
func (p *Position) freeStep(technique Technique, score Score, events []deduce.Event) *Step {
	cause := events[0].Cause
	end := slices.IndexFunc(events, func(e deduce.Event) bool { return e.Cause != cause })
	if end >= 0 {
		events = events[:end]
	}
	s := p.beginRefutation(technique, score, events)
	for _, e := range events {
		s.eliminate(e.Cell, e.Removed)
		if !slices.Contains(s.Cells, e.Cell) {
			s.Cells = append(s.Cells, e.Cell)
		}
	}
	return s
}

// chainOf links the digits that a refutation places, each from those that it rests on.
func chainOf(assumed grid.Candidate, r deduce.Refutation) Chain {
	chain := Chain{Assumption: Claim{assumed, true}}
	// By event: the placed digits that it follows from, or its own.
	claims := make([][]Claim, len(r))
	claims[0] = []Claim{chain.Assumption}
	for i := 1; i < len(r); i++ {
		e := &r[i]
		for _, from := range e.From {
			for _, claim := range claims[from] {
				if !slices.Contains(claims[i], claim) {
					claims[i] = append(claims[i], claim)
				}
			}
		}
		if claims[i] == nil {
			claims[i] = claims[0]
		}
		switch {
		case i == len(r)-1:
			chain.Links = append(chain.Links, Link{From: claims[i], To: Claim{assumed, false}, Via: ClueChain})
		case e.Left.Single():
			placed := Claim{grid.Candidate{Cell: e.Cell, Digit: e.Left.First()}, true}
			chain.Links = append(chain.Links, Link{From: claims[i], To: placed, Via: ClueChain})
			claims[i] = []Claim{placed}
		}
	}
	return chain
}
