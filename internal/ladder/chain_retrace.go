package ladder

import (
	"slices"

	"ninefold/grid"
)

// retrace visits each of a proof's chains, with the chain's facts marked as counted.
func (f *forcingSearch) retrace(p proof, visit func(o *outcome, end fact)) {
	f.reach = p.reach
	f.listCases(p)
	ends := []fact{p.conclusion}
	if p.argument == byClash {
		ends = f.cases[0].clashEnds(new([2]fact))
	}
	for _, o := range f.cases {
		for _, end := range ends {
			f.proofSize(o, end, anyLength)
			visit(o, end)
		}
	}
}

func (f *forcingSearch) claimOf(x fact) Claim { return f.claim(x.node(), x.isOn()) }

func (f *forcingSearch) chainsOf(p proof) (chains []Chain) {
	f.retrace(p, func(o *outcome, end fact) { chains = append(chains, f.countedChain(o, end)) })
	return chains
}

func (f *forcingSearch) countedChain(o *outcome, end fact) Chain {
	chain := Chain{Assumption: f.claimOf(o.facts[0])}
	var from []Claim
	link := func(to fact) {
		start := len(from)
		f.pending = f.appendCauses(f.pending[:0], o, to)
		for _, cause := range f.pending {
			from = append(from, f.claimOf(cause))
		}
		l := Link{From: slices.Clip(from[start:]), To: f.claimOf(to)}
		if why := o.reasons[to]; why < 0 {
			l.Via, l.Nested = o.lemmas[-why-1].technique, o.lemmas[-why-1].chains
		}
		chain.Links = append(chain.Links, l)
	}
	for _, x := range o.facts[1:] {
		if f.counted[x] == f.count {
			link(x)
		}
	}
	if end == o.clash {
		link(end)
	}
	return chain
}

// bestStep spells out the best proof, if there is one.
func (f *forcingSearch) bestStep() *Step {
	if f.best.cost == noCost {
		return nil
	}
	s := f.begin(f.reach.technique(f.best.argument), f.best.score, 0)
	if work := f.work; !f.terse {
		s.Chains = f.chainsOf(f.best)
		f.work = work // keep has counted this
	}
	for _, chain := range s.Chains {
		s.addCandidate(chain.Assumption.Candidate)
	}
	if f.best.argument == byHouse {
		s.Houses = append(s.Houses, f.houseOf[f.best.group])
	}
	if c := f.nodes[f.best.conclusion.node()]; f.best.conclusion.isOn() {
		s.place(c.Cell, c.Digit)
	} else {
		s.eliminate(c.Cell, grid.Only(c.Digit))
	}
	return s
}
