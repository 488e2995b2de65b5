package ladder

import (
	"cmp"
	"slices"
)

// innerReach is the furthest reach of the chains that are nested in a reach's own.
func (r reach) innerReach() reach {
	return [...]reach{withChains: plainChain, withCases: static, withDynamic: dynamic}[r]
}

// applyChains adds every elimination that the simplest kind of nested chain
// makes in the scratch position, and reports whether there was one. Each has its
// cheapest proof, and the cheapest come first, so that what follows rests on those.
func (s *propagator) applyChains(o *outcome) bool {
	if !s.reach.isNested() {
		return false
	}
	s.scratch.memory().builtAt = 0 // its clock starts afresh with each assumption
	inner := s.scratch.forcingReady(s.reach.innerReach())
	losers := inner.proveAll()
	type provedLemma struct {
		proof
		why reason
	}
	var last provedLemma
	for _, n := range losers {
		if p := inner.bestAgainst[n]; p != last.proof {
			last = provedLemma{p, s.adopt(o, inner, p)}
		}
		c := inner.nodes[n]
		o.add(isFalse(s.nodeAt(s.Position, c.Cell, c.Digit)), last.why)
	}
	return len(losers) > 0
}

// proveAll fills in bestAgainst, and lists the nodes that have a proof, cheapest first.
func (f *forcingSearch) proveAll() (losers []node) {
	f.wantsAll, f.bestAgainst = true, f.bestAgainst[:0]
	for range f.nodes {
		f.bestAgainst = append(f.bestAgainst, proof{cost: noCost})
	}
	f.sieve.load(f.graph, f.fresh, nil)
	switch furthest := f.reach; {
	case furthest == dynamic:
		if len(f.sieve.sift(dynamic)) > 0 {
			f.tryAll()
		}
	case len(f.sieve.sift(plainChain)) > 0:
		f.tryPlainChains(f.sieve.falls)
	case furthest == static:
		f.tryStatic()
	}
	for n := range node(len(f.nodes)) {
		if f.bestAgainst[n].cost != noCost {
			losers = append(losers, n)
		}
	}
	slices.SortStableFunc(losers, func(m, n node) int {
		a, b := &f.bestAgainst[m], &f.bestAgainst[n]
		return cmp.Or(int(a.score-b.score), a.length-b.length, a.kind-b.kind)
	})
	return losers
}

// tryPlainChains looks for the chains from a node to its own opposite. Where
// there is one from a true node, the other half of its strong link has one from
// being false.
func (f *forcingSearch) tryPlainChains(losers []node) {
	for f.reach = xChain; f.reach <= plainChain; f.reach++ {
		for _, n := range losers {
			o := f.outcomeOf(isTrue(n))
			if o.clash < 0 {
				continue
			}
			f.offerClash(o)
			for _, group := range f.groupsOf.at(int(n))[1:] {
				if pair := f.groups.at(int(group)); len(pair) == 2 {
					f.offerClash(f.outcomeOf(isFalse(pair[0] + pair[1] - n)))
				}
			}
		}
	}
}

// adopt makes a lemma of a proof in the scratch position. Its premises are the
// candidates that the assumption has taken from the groups that the proof exhausts.
func (s *propagator) adopt(o *outcome, inner *forcingSearch, p proof) reason {
	l := lemma{technique: p.reach.technique(p.argument), length: p.length}
	first := len(o.premises.items)
	exhausts := func(innerGroup int) {
		group := innerGroup
		if house := inner.houseOf[innerGroup]; house >= 0 {
			digit := inner.nodes[inner.groups.at(innerGroup)[0]].Digit
			group = int(s.groupAt[house*digitStride+int(digit)])
		}
		for _, n := range s.groups.at(group) {
			if c := s.nodes[n]; !inner.candidates[c.Cell].Has(c.Digit) && !slices.Contains(o.premises.items[first:], isFalse(n)) {
				o.premises.add(isFalse(n))
			}
		}
	}
	if p.argument == byCell || p.argument == byHouse {
		exhausts(p.group)
	}
	inner.retrace(p, func(chain *outcome, end fact) {
		note := func(x fact) {
			l.identity += inner.claimOf(x).hash()
			if why := chain.reasons[x]; x.isOn() && why != assumed {
				exhausts(int(why - 1))
			}
		}
		for _, x := range chain.facts {
			if inner.counted[x] == inner.count {
				note(x)
			}
		}
		if end == chain.clash {
			note(end)
		}
	})
	if s.spellsOut {
		l.chains = inner.chainsOf(p)
	}
	return o.addLemma(l)
}

// hash scatters claims so that the sums of different sets of them differ. It is
// the finaliser of SplitMix64, in short.
func (c Claim) hash() uint64 {
	x := uint64(c.Cell)<<8 | uint64(c.Digit)<<1
	if c.On {
		x++
	}
	x *= 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
