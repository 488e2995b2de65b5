package ladder

import "slices"

// The proofs that a forcing search finds are measured here, and the shortest kept.

// anyLength lies above the length of every proof.
const anyLength = 1 << 30

// longestBelow is the most claims with which an argument would beat a proof of the same reach.
func (a argument) longestBelow(rival *proof) int {
	switch {
	case rival.cost == noCost:
		return anyLength
	case a < rival.argument:
		return rival.length
	default:
		return rival.length - 1
	}
}

// longestUseful is the most claims that a proof may have and still be kept.
func (f *forcingSearch) longestUseful(a argument, conclusion fact) (longest int) {
	switch {
	case !f.wantsAll:
		return a.longestBelow(&f.best)
	case !conclusion.isOn():
		return a.longestBelow(&f.bestAgainst[conclusion.node()])
	}
	for _, n := range f.othersInCell(conclusion.node()) {
		longest = max(longest, a.longestBelow(&f.bestAgainst[n]))
	}
	return longest
}

func (f *forcingSearch) othersInCell(n node) []node { return f.weakLinks.at(int(n))[:f.inCell[n]] }

// clashEnds lists the facts to which the chains of a clash lead.
func (o *outcome) clashEnds(ends *[2]fact) []fact {
	if o.toItself {
		return append(ends[:0], o.clash)
	}
	return append(ends[:0], isTrue(o.clash.node()), isFalse(o.clash.node()))
}

func (f *forcingSearch) offerClash(o *outcome) {
	if o.clash < 0 {
		return
	}
	p := proof{argument: byClash, assumption: o.facts[0], conclusion: o.facts[0].not()}
	f.countedLemmas = f.countedLemmas[:0]
	if o.toItself {
		f.keep(p, f.proofSize(o, o.clash, anyLength))
		return
	}
	limit := f.longestUseful(byClash, p.conclusion)
	length := f.proofSize(o, o.clash, limit)
	if length += f.proofSize(o, o.clash.not(), limit-length); length <= limit {
		f.keep(p, length)
	}
}

func (f *forcingSearch) offerCases(p proof) {
	shortest := slices.MinFunc(f.cases, func(a, b *outcome) int { return len(a.facts) - len(b.facts) })
	f.work += len(shortest.facts)
	for _, p.conclusion = range shortest.facts {
		if slices.ContainsFunc(f.cases, func(o *outcome) bool { return !o.has(p.conclusion) }) {
			continue
		}
		limit, length := f.longestUseful(p.argument, p.conclusion), 0
		f.countedLemmas = f.countedLemmas[:0]
		for _, o := range f.cases {
			length += f.proofSize(o, p.conclusion, limit-length)
		}
		if length <= limit {
			f.keep(p, length)
		}
	}
}

// proofSize counts the facts that one rests on, itself included, and marks them
// as counted. A nested chain adds its own length, once to a proof however many
// of the cases use it. The count stops early once it is more than the limit.
func (f *forcingSearch) proofSize(o *outcome, conclusion fact, limit int) int {
	f.count++
	size, pending := 0, f.pending[:0]
	pending = append(pending, conclusion)
	for len(pending) > 0 && size <= limit {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if f.counted[next] == f.count {
			continue
		}
		f.counted[next] = f.count
		size++
		if why := o.reasons[next]; why < 0 {
			size += f.countLemma(&o.lemmas[-why-1])
		}
		pending = f.appendCauses(pending, o, next)
	}
	f.pending = pending
	f.work += size
	return size
}

func (f *forcingSearch) countLemma(l *lemma) int {
	if l.length == 0 || slices.Contains(f.countedLemmas, l.identity) {
		return 0
	}
	f.countedLemmas = append(f.countedLemmas, l.identity)
	return l.length
}

func (f *forcingSearch) keep(p proof, length int) {
	f.work += length
	p.reach, p.cost = f.reach, costOf(forcingBase[f.reach], length, int(p.argument))
	if !f.wantsAll {
		f.best = p
		return
	}
	losers := []node{p.conclusion.node()}
	if p.conclusion.isOn() {
		losers = f.othersInCell(p.conclusion.node())
	}
	for _, n := range losers {
		if p.below(f.bestAgainst[n].cost) {
			f.bestAgainst[n] = p
		}
	}
}
