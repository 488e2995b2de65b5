package ladder

import "slices"

// A scout spares the chain search most of its walks. It spreads from all the
// false candidates at once, a hop at a time, with a bit for each, and so learns
// which of them a chain refutes soonest.
type scout struct {
	seats   []seat // of the nodes with a strong link, in the groups whose weak links count
	ofNode  []nodeTrail
	ofGroup []groupTrail

	refuted   node // the first of those with the shortest chain, or -1
	refutedIn int  // claims
}

// A seat is a node's membership of a group.
type seat struct {
	node  node
	group int32
}

// A nodeTrail says what the starts do to a node.
type nodeTrail struct {
	on, off starts // those that make it true, and false
	next    starts // those that make it true with the latest hop
	linked  starts // those weakly linked to it
}

// A groupTrail has the starts that make one of a group's nodes true, and several.
type groupTrail struct{ once, twice starts }

// starts is a set of the nodes in one batch, which for a 9×9 is mostly all of them.
type starts = places

const startsPerBatch = mostPlaces

// scoutChains finds the start of the best chain of this kind, and shortens longest to suit.
func (w *chainSearch) scoutChains() {
	kind := &chainKinds[w.kind]
	if w.refuted = -1; kind.chain == "" {
		return
	}
	w.listSeats()
	longest := w.longest
	for batch := range slices.Chunk(w.wrong, startsPerBatch) {
		if refuted, length := w.spreadFrom(batch, longest); !refuted.empty() {
			w.refuted, w.refutedIn, longest = batch[refuted.first()], length, length-2
			// A cycle that ties with the chain may come before it.
			w.keepBelow(costOf(kind.chainBase, length, w.kind+1))
		}
	}
}

func (w *chainSearch) listSeats() {
	w.seats = w.seats[:0]
	for _, n := range w.strong {
		for _, group := range w.groupsFor(n, chainKinds[w.kind].keepsToDigit()) {
			w.seats = append(w.seats, seat{n, group})
		}
	}
}

// spreadFrom returns the starts that the shortest chains refute, and the length of those.
func (w *chainSearch) spreadFrom(batch []node, longest int) (refuted starts, length int) {
	w.assumeAll(batch)
	trails, groups := w.ofNode, w.ofGroup
	for length = shortestChain; length <= longest; length += 2 {
		w.followWeakLinks()
		for _, l := range w.links {
			a, b := &trails[l.right], &trails[l.wrong]
			a.next, b.next = a.next.or(b.off), b.next.or(a.off)
		}
		var moving starts
		for _, n := range w.strong {
			t := &trails[n]
			if length == shortestChain {
				t.linked = t.off
			}
			fresh := t.next.without(t.on)
			t.next, t.on = fresh, t.on.or(fresh)
			refuted, moving = refuted.or(fresh.and(t.linked)), moving.or(fresh)
		}
		if !refuted.empty() || moving.empty() {
			break
		}
		for _, s := range w.seats {
			g, fresh := &groups[s.group], trails[s.node].next
			g.once, g.twice = g.once.or(fresh), g.twice.or(g.once.and(fresh))
		}
		w.work += len(w.seats)
	}
	return refuted, length
}

// assumeAll has each start make itself true.
func (w *chainSearch) assumeAll(batch []node) {
	w.ofNode, w.ofGroup = resized(w.ofNode, len(w.nodes)), resized(w.ofGroup, len(w.houseOf))
	trails, groups, sameDigit := w.ofNode, w.ofGroup, chainKinds[w.kind].keepsToDigit()
	for i, n := range batch {
		own := onePlace(i)
		trails[n].on = own
		for _, group := range w.groupsFor(n, sameDigit) {
			groups[group].once = groups[group].once.or(own)
		}
	}
}

// followWeakLinks makes a node false under the starts that make another in one of its
// groups, or one of its mates, true.
func (w *chainSearch) followWeakLinks() {
	trails, groups := w.ofNode, w.ofGroup
	for _, s := range w.seats {
		t, g := &trails[s.node], &groups[s.group]
		t.off = t.off.or(g.twice).or(g.once.without(t.on))
	}
	if w.mates == nil {
		return
	}
	for _, n := range w.strong {
		w.weak = w.appendMates(w.weak[:0], w.Position, n)
		for _, mate := range w.weak {
			trails[n].off = trails[n].off.or(trails[mate].on)
		}
	}
}
