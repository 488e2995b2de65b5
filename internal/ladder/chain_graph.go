package ladder

import (
	"slices"

	"ninefold/grid"
)

// A graph is a position as the chain techniques see it. Its nodes are the
// candidates. Its groups are the sets of which exactly one is true: a cell's
// candidates, or a digit's places in a house. Two nodes of a group have a weak
// link: at most one is true. Those of a group of two also have a strong link: at
// least one is. Peers that share no house give weak links alone, since neither need hold a digit.
type graph struct {
	builtAt int32 // the position's clock
	linked  bool  // weakLinks and inCell are up to date too
	nodes   []grid.Candidate
	firstIn []node // by cell

	groups    lists[node]
	houseOf   []int        // by group; -1 for a cell
	groupsOf  lists[int32] // by node, its cell first
	weakLinks lists[node]  // by node, those in its cell first
	inCell    []uint8      // by node: how many those are

	groupAt   []int32 // by house and digit
	seated    []int32 // by group: where its next node goes
	listedFor []node  // by node, so that a link through both box and line is listed once
}

type node int32

// chainsReady returns the memory, with its graph up to date but for the lists of weak links.
func (p *Position) chainsReady() *memory {
	m := p.memory()
	if g := &m.graph; g.builtAt != p.clock {
		g.builtAt, g.linked = p.clock, false
		g.listGroups(p)
		p.work += 2 * len(g.groups.items)
	}
	return m
}

// groupsFor lists a node's groups, or just those of its digit.
func (g *graph) groupsFor(n node, sameDigit bool) []int32 {
	return g.groupsOf.at(int(n))[oneIf(sameDigit):]
}

// appendMates appends the nodes that n sees by no house.
func (g *graph) appendMates(dst []node, p *Position, n node) []node {
	c := g.nodes[n]
	for _, mate := range p.matesOf(c.Cell) {
		if p.candidates[mate].Has(c.Digit) {
			dst = append(dst, g.nodeAt(p, mate, c.Digit))
		}
	}
	return dst
}

func (g *graph) nodeAt(p *Position, c grid.Cell, d grid.Digit) node {
	return g.firstIn[c] + node((p.candidates[c] & (grid.Only(d) - 1)).Len())
}

func (g *graph) listGroups(p *Position) {
	g.nodes, g.firstIn, g.houseOf = g.nodes[:0], g.firstIn[:0], g.houseOf[:0]
	g.groups.reset()
	for c, digits := range p.candidates {
		g.firstIn = append(g.firstIn, node(len(g.nodes)))
		for d := range digits.All() {
			g.groups.add(node(len(g.nodes)))
			g.nodes = append(g.nodes, grid.Candidate{Cell: grid.Cell(c), Digit: d})
		}
		g.groups.close() // a cell's group has the cell's number, even if empty
		g.houseOf = append(g.houseOf, -1)
	}
	// A house's groups get their room first, and the nodes then take their seats.
	g.groupAt = withRoom(g.groupAt, len(p.houses)*digitStride)
	end := int32(len(g.nodes))
	for _, h := range p.order {
		house := &p.houses[h]
		for d := range house.missing.All() {
			g.groupAt[h*digitStride+int(d)] = int32(len(g.houseOf))
			end += int32(house.places[d].len())
			g.groups.ends, g.houseOf = append(g.groups.ends, end), append(g.houseOf, h)
		}
	}
	g.groups.items = slices.Grow(g.groups.items, int(end))[:end]
	g.seatNodes(p)
}

// seatNodes fills the houses' groups, and groupsOf. A house lists its cells in rising order.
func (g *graph) seatNodes(p *Position) {
	g.seated = append(g.seated[:0], g.groups.ends...)
	members, seated, groupAt := g.groups.items, g.seated, g.groupAt
	own, ends, count := withRoom(g.groupsOf.items, len(members)), withRoom(g.groupsOf.ends, len(g.nodes)+1), 0
	for n, c := range g.nodes {
		ends[n], own[count] = int32(count), int32(c.Cell)
		count++
		for _, in := range p.memberships[c.Cell] {
			group := groupAt[in.house*digitStride+int(c.Digit)]
			own[count], members[seated[group]] = group, node(n)
			count++
			seated[group]++
		}
	}
	ends[len(g.nodes)] = int32(count)
	g.groupsOf = lists[int32]{own, ends}
}

const digitStride = grid.MaxSize + 1

func (g *graph) listWeakLinks(p *Position) {
	if g.linked {
		return
	}
	g.weakLinks.reset()
	g.inCell, g.linked = g.inCell[:0], true
	g.listedFor = resized(g.listedFor, len(g.nodes))
	listedFor := g.listedFor
	for i, candidate := range g.nodes {
		n := node(i)
		listedFor[n] = n + 1
		for _, group := range g.groupsOf.at(i) {
			members := g.groups.at(int(group))
			room, count := g.weakLinks.room(len(members)), 0
			for _, linked := range members {
				room[count] = linked
				count += oneIf(listedFor[linked] != n+1)
				listedFor[linked] = n + 1
			}
			g.weakLinks.keep(count)
		}
		g.weakLinks.items = g.appendMates(g.weakLinks.items, p, n)
		g.weakLinks.close()
		g.inCell = append(g.inCell, uint8(p.candidates[candidate.Cell].Len()-1))
	}
}

// weakLinksOf lists the nodes weakly linked to n, or just those with its digit.
func (g *graph) weakLinksOf(n node, sameDigit bool) []node {
	if sameDigit {
		return g.weakLinks.at(int(n))[g.inCell[n]:]
	}
	return g.weakLinks.at(int(n))
}

func (g *graph) claim(n node, on bool) Claim { return Claim{g.nodes[n], on} }

// A cost ranks chains: by score, then by length, then by kind.
type cost struct {
	score        Score
	length, kind int
}

var noCost = cost{score: unbounded}

// costOf adds to a base score 0.1 for each of 4, 6, 8, 12, 16, 24, ... that the
// number of claims, less 2, exceeds.
func costOf(base Score, length, kind int) cost {
	for low, high := 4, 6; length-2 > low; low, high = high, 2*low {
		base++
	}
	return cost{base, length, kind}
}

func (c cost) below(other cost) bool {
	if c.score != other.score {
		return c.score < other.score
	}
	return c.length < other.length || c.length == other.length && c.kind < other.kind
}
