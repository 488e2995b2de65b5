package ladder

import "slices"

// Forcing chains argue by cases. An assumption that leads to a clash is false.
// And what follows from every case is true, the cases being a candidate and its
// denial, a cell's candidates, or a digit's places in a house.
type argument int

// Of two proofs of the same length, the earlier argument is taken.
const (
	byDenial argument = iota
	byCell
	byHouse
	byClash
)

var forcingBase = [...]Score{
	xChain: 66, plainChain: 70, oneDigit: 75, static: 80, dynamic: 85,
	withPatterns: 90, withChains: 95, withCases: 100, withDynamic: 105,
}

func (r reach) technique(a argument) Technique {
	switch r {
	case xChain:
		return XChain
	case plainChain:
		return ForcingChain
	case oneDigit:
		return Nishio
	case static:
		return [...]Technique{byCell: CellChains, byHouse: RegionChains}[a]
	default:
		return [...]Technique{DynamicDouble, DynamicCell, DynamicRegion, DynamicConflict}[a]
	}
}

// mostForcingNodes bounds the table of outcomes, which grows as its square. A
// 9×9 has at most 729 candidates. A layout has more, but few at a stall, and is exempt.
const mostForcingNodes = 1500

// A proof names an argument that was found, well enough to make it again.
type proof struct {
	cost
	reach      reach
	argument   argument
	group      int  // byCell and byHouse
	assumption fact // byDenial and byClash
	conclusion fact
}

type forcingSearch struct {
	propagator
	outcomes []outcome // by node, of its being true
	followed []bool    // by node: its outcome is of this search
	latest   outcome   // of an assumption that is not kept
	cases    []*outcome

	counted       []int32 // by fact: the last count that included it
	count         int32
	pending       []fact
	countedLemmas []uint64

	best proof
	// Under an assumption every elimination is wanted. Then this has, by node,
	// the best proof that it is false.
	bestAgainst []proof
	wantsAll    bool

	sieve     sieve
	foresight foresight
}

func forcing(r reach) func(*Position) *Step {
	return func(p *Position) *Step {
		if len(p.chainsReady().nodes) > mostForcingNodes && len(p.lines) == 1 {
			return nil
		}
		f := p.forcingReady(r)
		f.tryAll()
		return f.bestStep()
	}
}

func (p *Position) forcingReady(r reach) *forcingSearch {
	memory := p.chainsReady()
	memory.listWeakLinks(p)
	f := &memory.forcingSearch
	f.Position, f.graph, f.reach, f.best = p, &memory.graph, r, proof{cost: noCost}
	f.counted, f.count = resized(f.counted, 2*len(f.nodes)), 0
	f.followed = resized(f.followed, len(f.nodes))
	f.countGroups()
	if more := len(f.nodes) - len(f.outcomes); more > 0 {
		f.outcomes = append(f.outcomes, make([]outcome, more)...)
	}
	return f
}

func (f *forcingSearch) tryAll() {
	switch f.reach {
	case oneDigit:
		f.tryOneDigit()
	case static:
		f.tryStatic()
	default:
		f.tryDynamic()
	}
}

// tryOneDigit tries just what could fail: a stray being true, and a right candidate of
// its digit being false.
func (f *forcingSearch) tryOneDigit() {
	digits := f.withStrays(f.shape.Digits())
	for n, c := range f.nodes {
		if digits.Has(c.Digit) && (f.solution[c.Cell] == c.Digit || f.mayBeStray(c)) {
			f.tryCandidate(node(n))
		}
	}
}

func (f *forcingSearch) tryDynamic() {
	for n := range node(len(f.nodes)) {
		f.tryCandidate(n)
	}
	for group := range f.houseOf {
		f.tryGroup(group)
	}
}

// tryStatic tries just the groups whose cases, by the sieve, agree on something.
func (f *forcingSearch) tryStatic() {
	f.sieve.load(f.graph, f.fresh, nil)
	f.sieve.sift(static)
	slices.Sort(f.sieve.emptied)
	for _, group := range slices.Compact(f.sieve.emptied) {
		f.tryGroup(group)
	}
}

func (f *forcingSearch) ifTrue(n node) *outcome {
	if !f.followed[n] {
		f.followed[n] = true
		f.assume(&f.outcomes[n], isTrue(n))
	}
	return &f.outcomes[n]
}

// outcomeOf is valid until its next call, unless the assumption is that a node is true.
func (f *forcingSearch) outcomeOf(assumption fact) *outcome {
	if assumption.isOn() && f.reach >= static {
		return f.ifTrue(assumption.node())
	}
	f.assume(&f.latest, assumption)
	return &f.latest
}

// mayFail reports false for what the solution bears out. Under an assumption,
// anything may fail.
func (f *forcingSearch) mayFail(assumption fact) bool {
	c := f.nodes[assumption.node()]
	return f.wantsAll || assumption.isOn() != (f.solution[c.Cell] == c.Digit)
}

func (f *forcingSearch) tryCandidate(n node) {
	if f.inCell[n] == 0 { // placed by the assumption of an outer chain
		return
	}
	if f.mayFail(isTrue(n)) {
		f.offerClash(f.ifTrue(n))
	}
	f.tryDenial(n)
}

func (f *forcingSearch) tryDenial(n node) {
	// In a cell of two, denying one candidate is assuming the other.
	byBoth := f.reach >= dynamic && f.inCell[n] >= 2
	if !byBoth && !f.mayFail(isFalse(n)) {
		return
	}
	denied := f.outcomeOf(isFalse(n))
	f.offerClash(denied)
	if byBoth {
		f.cases = append(f.cases[:0], f.ifTrue(n), denied)
		f.offerCases(proof{argument: byDenial, assumption: isFalse(n)})
	}
}

func (f *forcingSearch) tryGroup(group int) {
	if len(f.groups.at(group)) < 2 {
		return
	}
	p := proof{argument: byHouse, group: group}
	if f.houseOf[group] < 0 {
		p.argument = byCell
	}
	f.listCases(p)
	f.offerCases(p)
}

// listCases sets cases to the outcomes on which a proof draws.
func (f *forcingSearch) listCases(p proof) {
	f.cases = f.cases[:0]
	switch p.argument {
	case byClash:
		f.cases = append(f.cases, f.outcomeOf(p.assumption))
	case byDenial:
		f.cases = append(f.cases, f.ifTrue(p.assumption.node()), f.outcomeOf(p.assumption))
	default:
		for _, n := range f.groups.at(p.group) {
			f.cases = append(f.cases, f.ifTrue(n))
		}
	}
}
