package ladder

import "ninefold/grid"

// A reach says how far the consequences of an assumption are followed.
type reach int

const (
	xChain       reach = iota // as plainChain, within the assumption's digit
	plainChain                // as static, past any clash but one with the assumption itself
	static                    // along links that the position already has
	oneDigit                  // as dynamic, within the assumption's digit (Nishio)
	dynamic                   // also along links that earlier consequences create
	withPatterns              // also through box/line, pairs and X-wings
	withChains                // also through those and plain chains
	withCases                 // also through those and static forcing chains
	withDynamic               // also through the patterns and dynamic forcing chains
)

func (r reach) createsLinks() bool { return r > static }
func (r reach) keepsToDigit() bool { return r == xChain || r == oneDigit }
func (r reach) isNested() bool     { return r >= withChains }

// A fact is a node being true (even) or false (odd).
type fact int32

func isTrue(n node) fact  { return fact(2 * n) }
func isFalse(n node) fact { return fact(2*n + 1) }
func (f fact) node() node { return node(f >> 1) }
func (f fact) not() fact  { return f ^ 1 }
func (f fact) isOn() bool { return f&1 == 0 }

// A reason is why a fact holds, or 0 if it does not. A true node's reason is its
// group, plus one, in which all others are false. A false node's is the true
// node weakly linked to it, plus one, or the negated number of the lemma that
// removed it.
type reason int16

const assumed reason = 1<<15 - 1

// An outcome is all that follows from one assumption, up to the first clash.
type outcome struct {
	reasons  []reason // by fact
	facts    []fact   // in the order found, without the clash
	clash    fact     // a fact whose opposite also follows, or -1
	lemmas   []lemma
	premises lists[fact] // by lemma
	toItself bool        // only the assumption's own opposite counts as a clash
}

// A lemma is a step that is open only under an assumption: a pattern, or a
// nested chain.
type lemma struct {
	technique Technique
	length    int    // of a nested chain; a pattern adds nothing to a proof
	identity  uint64 // the same for the same chain under another assumption
	chains    []Chain
}

func (o *outcome) addLemma(l lemma) reason {
	o.premises.close()
	o.lemmas = append(o.lemmas, l)
	return reason(-len(o.lemmas))
}

func (o *outcome) has(f fact) bool { return o.reasons[f] != 0 && f != o.clash }

// A propagator follows assumptions through one position.
type propagator struct {
	*Position
	*graph
	reach reach

	// A tally packs how many nodes of a group are not yet false with the sum of
	// their numbers, so that when one is left the sum names it.
	fresh, tallies []int32

	scratch          Position // the position under the assumption, for patterns
	patternsFailedAt [innerKinds]int32
	spellsOut        bool // lemmas keep their chains
}

// tallyUnit lies above any sum of a group's nodes: at most 25, each below some thousands.
const tallyUnit = 1 << 20

func (s *propagator) countGroups() {
	s.fresh = resized(s.fresh, s.groups.len())
	for group := range s.fresh {
		for _, n := range s.groups.at(group) {
			s.fresh[group] += tallyUnit + int32(n)
		}
	}
	s.tallies = append(s.tallies[:0], s.fresh...)
}

// assume fills in the outcome of an assumption. A true node's weak links are
// followed at once; false nodes wait their turn, oldest first, which keeps proofs short.
func (s *propagator) assume(o *outcome, assumption fact) {
	consistent := s.start(o, assumption) && s.followSingles(o, 0)
	for shown := 0; consistent && s.reach >= withPatterns; {
		known := len(o.facts)
		if !s.applyPatterns(o, shown) && !s.applyChains(o) {
			break
		}
		shown = known
		consistent = o.clash < 0 && s.followSingles(o, known)
	}
	s.work += 8*len(o.facts) + len(s.nodes)/8
}

// start clears an outcome for an assumption. Like the functions that follow
// links, it reports false at a clash.
func (s *propagator) start(o *outcome, assumption fact) bool {
	o.reasons = resized(o.reasons, 2*len(s.nodes))
	o.reasons[assumption] = assumed
	o.facts, o.clash, o.lemmas = append(o.facts[:0], assumption), -1, o.lemmas[:0]
	o.toItself = s.reach < static
	o.premises.reset()
	if s.reach.createsLinks() {
		copy(s.tallies, s.fresh)
	}
	return !assumption.isOn() || s.followWeakLinks(o, assumption.node())
}

// followSingles follows the facts from the next one on, and those that they lead to.
func (s *propagator) followSingles(o *outcome, next int) bool {
	for ; next < len(o.facts); next++ {
		if f := o.facts[next]; !f.isOn() && !s.followStrongLinks(o, f.node()) {
			return false
		}
	}
	return true
}

// add records a fact, and reports false if it clashes.
func (o *outcome) add(f fact, why reason) bool {
	if o.reasons[f] != 0 {
		return true
	}
	o.reasons[f] = why
	if against := o.reasons[f.not()]; against != 0 && (against == assumed || !o.toItself) {
		o.clash = f
		return false
	}
	o.facts = append(o.facts, f)
	return true
}

func (s *propagator) followWeakLinks(o *outcome, n node) bool {
	for _, linked := range s.weakLinksOf(n, s.reach.keepsToDigit()) {
		if !o.add(isFalse(linked), reason(n+1)) {
			return false
		}
	}
	return true
}

// followStrongLinks makes true the last node of each group that n leaves.
func (s *propagator) followStrongLinks(o *outcome, n node) bool {
	groups := s.groupsOf.at(int(n))
	if s.reach.keepsToDigit() {
		groups = groups[1:]
	}
	before := len(o.facts)
	for _, group := range groups {
		left := s.tallies[group] - tallyUnit - int32(n)
		if s.reach.createsLinks() {
			s.tallies[group] = left
		}
		if left/tallyUnit == 1 && !o.add(isTrue(node(left-tallyUnit)), reason(group+1)) {
			return false
		}
	}
	for _, promoted := range o.facts[before:] {
		if !s.followWeakLinks(o, promoted.node()) {
			return false
		}
	}
	return true
}

const innerKinds = 4

var innerPatterns = [innerKinds]pattern{lockedCandidates, hiddenPairs, nakedPairs, xWings}

// applyPatterns adds the eliminations of the first kind of pattern that has
// any, and reports whether there was one. The facts before shown are on the
// scratch position already.
func (s *propagator) applyPatterns(o *outcome, shown int) bool {
	scratch := &s.scratch
	if shown == 0 {
		scratch.copyFrom(s.Position)
		s.patternsFailedAt = [innerKinds]int32{s.clock, s.clock, s.clock, s.clock}
	}
	scratch.clock++
	for _, f := range o.facts[shown:] {
		if c := s.nodes[f.node()]; !f.isOn() {
			scratch.eliminate(c.Cell, c.Digit)
		}
	}
	s.work += 8 * len(s.nodes)
	before := len(o.facts)
	for i, instances := range innerPatterns {
		scratch.since, s.patternsFailedAt[i] = s.patternsFailedAt[i], scratch.clock
		instances(scratch, func(step *Step) bool {
			s.listPremises(o, step)
			why := o.addLemma(lemma{technique: step.Technique})
			for _, e := range step.Eliminations {
				if !o.add(isFalse(s.nodeAt(s.Position, e.Cell, e.Digit)), why) {
					return true
				}
			}
			return false
		})
		if len(o.facts) > before || o.clash >= 0 {
			return true
		}
	}
	return false
}

// listPremises notes the candidates whose fall made a pattern appear.
func (s *propagator) listPremises(o *outcome, step *Step) {
	note := func(c grid.Cell, digits grid.Digits) {
		for d := range (digits & s.candidates[c] &^ s.scratch.candidates[c]).All() {
			o.premises.add(isFalse(s.nodeAt(s.Position, c, d)))
		}
	}
	// A naked pair rests on its cells. The others rest on their digits having
	// left the first houses, outside the pattern's cells or second houses.
	holders, inside := step.Houses[:1], step.Cells
	switch step.Technique {
	case NakedPair:
		holders = nil
		for _, c := range step.Cells {
			note(c, ^step.Digits)
		}
	case XWing:
		holders = step.Houses[:2]
	case Pointing, Claiming:
		inside = s.houseList[step.Houses[1]].Cells
	}
	for _, h := range holders {
		for spot := range (s.houses[h].open &^ s.spotsOf(h, inside...)).all() {
			note(s.cellAt(h, spot), step.Digits)
		}
	}
}

// appendCauses appends the facts from which one directly follows.
func (s *propagator) appendCauses(dst []fact, o *outcome, f fact) []fact {
	switch why := o.reasons[f]; {
	case why == assumed:
	case why < 0:
		dst = append(dst, o.premises.at(int(-why-1))...)
	case !f.isOn():
		dst = append(dst, isTrue(node(why-1)))
	default:
		for _, n := range s.groups.at(int(why - 1)) {
			if n != f.node() {
				dst = append(dst, isFalse(n))
			}
		}
	}
	return dst
}
