package ladder

import (
	"slices"

	"ninefold/grid"
)

// A chain assumes a candidate true and alternates links: a weak link makes the
// next false, a strong link makes the one after true, and so on. If a true one
// is weakly linked to the start, the start is false. If the chain comes back to
// the start it is a cycle, whose claims stand or fall together; a candidate that
// sees both one that it makes true and one that it makes false is then false
// either way.
type chainKind struct {
	inCells, inHouses    bool // which strong links it may use
	cycle, chain         Technique
	cycleBase, chainBase Score
}

var chainKinds = [...]chainKind{
	{inHouses: true, cycle: XCycle, cycleBase: 65, chain: XChain, chainBase: 66},
	{inCells: true, cycle: YCycle, cycleBase: 65},
	{inCells: true, inHouses: true, cycle: MixedCycle, cycleBase: 70, chain: ForcingChain, chainBase: 70},
}

// keepsToDigit reports whether the kind's weak links are only those in houses.
func (k *chainKind) keepsToDigit() bool { return !k.inCells || !k.inHouses }

// Lengths, in claims.
const (
	shortestChain    = 4 // two strong links
	turbotFishLength = 6 // those, between the start assumed and the start refuted
)

// A hop leads from a true node through a false one to a true one.
type hop struct {
	off, on node
}

// A chainSearch searches breadth first from each candidate that its scouts mark, and never
// further than the best chain so far.
type chainSearch struct {
	*Position
	*graph
	kind        int
	strongLinks []strongLinks // by node
	pairs       []strongPair
	links       []strongPair // those of this kind
	strong      []node       // those with a strong link of this kind
	wrong       []node
	rightOf     []node // by group: the node that the solution has
	scout
	cycleScout

	visits   []visit // by node
	queue    []node
	arrivals []arrival // beside the queue
	path     []hop
	hops     []hop
	weak     []node

	best     *Step
	bestCost cost
	longest  int // the most claims with which this kind could still be the best
}

// A strongPair is a group of two. The solution has one of them.
type strongPair struct {
	right, wrong node
	inHouse      bool
}

type visit struct {
	round    node // the start, plus one, of the search that last came here
	linkedTo node // likewise, of the last start that this node is weakly linked to
}

// An arrival is how a node in the queue was reached.
type arrival struct {
	from int32 // a place in the queue
	off  node
}

func findChain(p *Position) *Step {
	memory := p.chainsReady()
	w := &memory.chainSearch
	w.Position, w.graph, w.best, w.bestCost = p, &memory.graph, nil, noCost
	w.listPairs()
	w.weak = withRoom(w.weak, mostPeers+2*grid.MaxSize)
	w.queue, w.arrivals = resized(w.queue, len(w.nodes)+1), resized(w.arrivals, len(w.nodes)+1)
	for w.kind = range chainKinds {
		w.longest = 2 * len(w.nodes)
		if w.keepBelow(w.bestCost); w.longest < shortestChain {
			continue
		}
		if w.listStrongLinks(); len(w.links) == 0 {
			continue
		}
		w.scoutChains()
		w.scoutCycles()
		w.visits = resized(w.visits, len(w.nodes))
		for start := range node(len(w.nodes)) {
			switch {
			case w.mayBeInCycle(start), start == w.refuted && !w.terse:
				w.walk(start)
			case start == w.refuted:
				w.offerChain(start, 0, w.refutedIn) // with no path
			}
		}
	}
	return w.best
}

// keepBelow shortens longest to what could cost less than a limit.
func (w *chainSearch) keepBelow(limit cost) {
	for length := shortestChain; limit != noCost && length <= w.longest; length += 2 {
		if !costOf(chainKinds[w.kind].cycleBase, length, w.kind).below(limit) {
			w.longest = length - 2
		}
	}
}

// listPairs sorts the nodes into right and wrong, and lists the groups of two.
func (w *chainSearch) listPairs() {
	wrong, count := withRoom(w.wrong, len(w.nodes)), 0
	for n, c := range w.nodes {
		wrong[count] = node(n)
		count += oneIf(w.solution[c.Cell] != c.Digit)
	}
	w.wrong, w.rightOf = wrong[:count], withRoom(w.rightOf, w.groups.len())
	for c, digits := range w.candidates {
		if digits != 0 {
			right := w.nodeAt(w.Position, grid.Cell(c), w.solution[c])
			for _, group := range w.groupsOf.at(int(right)) {
				w.rightOf[group] = right
			}
		}
	}
	// Every group is written as a pair, and only those of two are counted.
	pairs, count := withRoom(w.pairs, w.groups.len()), 0
	for group, house := range w.houseOf {
		first, end := w.groups.ends[group], w.groups.ends[group+1]
		members, right := w.groups.items[first:][:2], w.rightOf[group]
		pairs[count] = strongPair{right, members[0] + members[1] - right, house >= 0}
		count += oneIf(end-first == 2)
	}
	w.pairs = pairs[:count]
}

func (w *chainSearch) listStrongLinks() {
	kind, digits := &chainKinds[w.kind], w.shape.Digits()
	if !kind.inCells {
		digits = w.withStrays(digits)
	}
	if w.links = w.links[:0]; digits == 0 {
		return
	}
	w.strongLinks = resized(w.strongLinks, len(w.nodes))
	for _, pair := range w.pairs {
		usable := pair.inHouse && kind.inHouses || !pair.inHouse && kind.inCells
		if usable && digits.Has(w.nodes[pair.right].Digit) && !slices.Contains(w.strongLinks[pair.right].all(), pair.wrong) {
			w.strongLinks[pair.right].add(pair.wrong)
			w.strongLinks[pair.wrong].add(pair.right)
			w.links = append(w.links, pair)
		}
	}
	strong, count := withRoom(w.strong, len(w.nodes)), 0
	for n := range w.strongLinks {
		strong[count] = node(n)
		count += oneIf(w.strongLinks[n].count > 0)
	}
	w.strong = strong[:count]
}

// mostGroups is how many a node can be in: its cell, and up to seven houses.
const mostGroups = 8

// strongLinks has room for one in each of a node's groups.
type strongLinks struct {
	nodes [mostGroups]node
	count int32
}

func (p *strongLinks) all() []node { return p.nodes[:p.count] }

func (p *strongLinks) add(n node) {
	p.nodes[p.count] = n
	p.count++
}

// rivalsOf lists the nodes weakly linked to n, some of them twice, or just those with its
// digit. The walks visit too few nodes to be worth listing those of all beforehand. The
// list is valid until the next call.
func (w *chainSearch) rivalsOf(n node, sameDigit bool) []node {
	weak, count := w.weak[:cap(w.weak)], 0
	for _, group := range w.groupsFor(n, sameDigit) {
		for _, other := range w.groups.at(int(group)) {
			weak[count] = other
			count += oneIf(other != n)
		}
	}
	return w.appendMates(weak[:count], w.Position, n)
}

// hopsFrom is valid until its next call.
func (w *chainSearch) hopsFrom(n node) []hop {
	weak := w.rivalsOf(n, chainKinds[w.kind].keepsToDigit())
	w.hops = withRoom(w.hops, len(weak)*mostGroups)
	hops, count := w.hops, 0
	// Few nodes have more than two strong links.
	for _, off := range weak {
		links := &w.strongLinks[off]
		hops[count] = hop{off, links.nodes[0]}
		count += oneIf(links.count > 0) & oneIf(links.nodes[0] != n)
		hops[count] = hop{off, links.nodes[1]}
		count += oneIf(links.count > 1) & oneIf(links.nodes[1] != n)
		for i := int32(2); i < links.count; i++ {
			hops[count] = hop{off, links.nodes[i]}
			count += oneIf(links.nodes[i] != n)
		}
	}
	return hops[:count]
}

func (w *chainSearch) refutable(n node) bool {
	return chainKinds[w.kind].chain != "" && w.solution[w.nodes[n].Cell] != w.nodes[n].Digit
}

func (w *chainSearch) walk(start node) {
	kind, round := &chainKinds[w.kind], start+1
	if w.refutable(start) {
		for _, linked := range w.rivalsOf(start, !kind.inCells) {
			w.visits[linked].linkedTo = round
		}
	}
	w.visits[start].round = round
	visits, queue, queued := w.visits, w.queue, 1
	queue[0] = start
	// A node taken from the queue closes a chain or cycle of this many claims.
	for head, length := 0, 2; head < queued && length <= w.longest; length += 2 {
		for end := queued; head < end; head++ {
			n := queue[head]
			if visits[n].linkedTo == round {
				w.offerChain(start, head, length)
			}
			if length > w.longest {
				break
			}
			// From the last nodes, a hop is of use only if it closes a cycle.
			if length == w.longest && !w.mayBeInCycle(n) {
				continue
			}
			for _, next := range w.hopsFrom(n) {
				if next.on == start {
					w.offerCycle(start, head, next, length)
				}
				queue[queued], w.arrivals[queued] = next.on, arrival{int32(head), next.off}
				queued += oneIf(visits[next.on].round != round)
				visits[next.on].round = round
			}
		}
	}
	w.work += 8 * queued
}

// trace sets path to the hops from the start to a place in the queue.
func (w *chainSearch) trace(end int) {
	w.path = w.path[:0]
	for at := end; at != 0; at = int(w.arrivals[at].from) {
		w.path = append(w.path, hop{w.arrivals[at].off, w.queue[at]})
	}
	slices.Reverse(w.path)
}

func (w *chainSearch) offerChain(start node, end, length int) {
	kind := &chainKinds[w.kind]
	c := costOf(kind.chainBase, length, w.kind)
	if !c.below(w.bestCost) {
		return
	}
	technique := kind.chain
	if technique == XChain && length == turbotFishLength {
		technique = TurbotFish
	}
	w.trace(end)
	w.begin(technique, c.score, 0).eliminate(w.nodes[start].Cell, grid.Only(w.nodes[start].Digit))
	w.keep(c, start, w.claim(start, false))
}

func (w *chainSearch) offerCycle(start node, end int, closing hop, length int) {
	kind := &chainKinds[w.kind]
	c := costOf(kind.cycleBase, length, w.kind)
	if !c.below(w.bestCost) {
		return
	}
	w.trace(end)
	if slices.ContainsFunc(w.path, func(h hop) bool { return h.off == closing.off || h.on == closing.off }) {
		return
	}
	w.path = append(w.path, closing)
	s := w.begin(kind.cycle, c.score, 0)
	for _, h := range w.path {
		for _, linked := range w.rivalsOf(h.on, true) {
			if target := w.nodes[linked]; w.fallsWithCycle(target) && !slices.Contains(s.Eliminations, target) {
				s.Eliminations = append(s.Eliminations, target)
			}
		}
	}
	if s.ifUseful() != nil {
		w.keep(c, start)
	}
}

// fallsWithCycle reports whether a candidate lies outside the cycle's cells and
// sees one of its digit that the cycle makes false.
func (w *chainSearch) fallsWithCycle(target grid.Candidate) bool {
	seen := false
	for _, h := range w.path {
		off := w.nodes[h.off]
		if off.Cell == target.Cell || w.nodes[h.on].Cell == target.Cell {
			return false
		}
		seen = seen || off.Digit == target.Digit && w.sees(off.Cell, target.Cell)
	}
	return seen
}

// keep completes the step under way from the path, and makes it the best.
func (w *chainSearch) keep(c cost, start node, conclusion ...Claim) {
	if !w.terse {
		w.spellOut(start, conclusion)
	}
	w.best, w.bestCost = w.setAside(), c
	w.keepBelow(c)
}

func (w *chainSearch) spellOut(start node, conclusion []Claim) {
	s := &w.step
	claims := make([]Claim, 1, 2*len(w.path)+2)
	claims[0] = w.claim(start, true)
	for _, h := range w.path {
		claims = append(claims, w.claim(h.off, false), w.claim(h.on, true))
		s.addCandidate(w.nodes[h.off])
		s.addCandidate(w.nodes[h.on])
		if s.Technique == TurbotFish {
			s.Houses = append(s.Houses, w.houseLinking(h))
		}
	}
	claims = append(claims, conclusion...)
	links := make([]Link, len(claims)-1)
	for i := range links {
		links[i] = Link{From: claims[i : i+1], To: claims[i+1]}
	}
	s.Chains = []Chain{{claims[0], links}}
}

// houseLinking finds the house, a line for choice, that holds a hop's strong link.
func (w *chainSearch) houseLinking(h hop) (house int) {
	for _, group := range w.groupsOf.at(int(h.off)) {
		if members := w.groups.at(int(group)); len(members) == 2 && members[0]+members[1] == h.off+h.on {
			house = w.houseOf[group]
		}
	}
	return house
}

func (s *Step) addCandidate(c grid.Candidate) {
	s.Digits |= grid.Only(c.Digit)
	if !slices.Contains(s.Cells, c.Cell) {
		s.Cells = append(s.Cells, c.Cell)
	}
}
