package ladder

import "ninefold/grid"

// A cluster is some places of a digit that strong links join, in two colours so that
// every link joins one of each. All the places of one colour have the digit, and none
// of the other.
type cluster struct {
	colours, seeing [2]places // seeing: the places that see any of that colour
}

// mostClusters is how many can have two places each.
const mostClusters = mostPlaces / 2

func (m *digitMap) appendClusters(dst []cluster, pairs []conjugatePair) []cluster {
	var coloured places
	for _, seed := range pairs {
		if coloured.has(seed.ends[0]) {
			continue
		}
		c := cluster{colours: spread(pairs, seed.ends[0], nil)}
		c.seeing = [2]places{m.seeingAny(c.colours[0]), m.seeingAny(c.colours[1])}
		dst, coloured = append(dst, c), coloured.or(c.colours[0]).or(c.colours[1])
	}
	return dst
}

// spread colours the cluster of a place, which takes colour 0, and reports each link
// by which it gives a place its colour.
func spread(pairs []conjugatePair, start int, visit func(pair conjugatePair, from, to, colour int)) (colours [2]places) {
	colours[0] = onePlace(start)
	for grown := true; grown; {
		grown = false
		for _, pair := range pairs {
			from, to := pair.ends[0], pair.ends[1]
			coloured := colours[0].or(colours[1])
			if coloured.has(from) == coloured.has(to) {
				continue
			}
			if coloured.has(to) {
				from, to = to, from
			}
			colour := 0
			if colours[0].has(from) {
				colour = 1
			}
			if colours[colour], grown = colours[colour].or(onePlace(to)), true; visit != nil {
				visit(pair, from, to, colour)
			}
		}
	}
	return colours
}

// findSimpleColouring uses one cluster. A colour of which two places see each other is
// the false one. And a place that sees both colours is false, whichever is true.
func findSimpleColouring(p *Position) *Step {
	var memory [mostClusters]cluster
	for m := range p.suspectMaps {
		for _, c := range m.appendClusters(memory[:0], p.pairsOf(m)) {
			losers, colour := c.seeing[0].and(c.seeing[1]), 0
			for i := range c.colours {
				if c.colours[i].meets(c.seeing[i]) {
					losers, colour = c.colours[i], i
				}
			}
			if !losers.empty() {
				s := p.begin(SimpleColouring, 0, grid.Only(m.digit))
				p.addCluster(m, c.colours[colour])
				return s.eliminateAt(m, losers)
			}
		}
	}
	return nil
}

// findMultiColouring uses two clusters, with a colour of one in sight of a colour of the
// other. Those are not both true, so one of their opposites is, and a place that sees
// both opposites is false.
func findMultiColouring(p *Position) *Step {
	var memory [mostClusters]cluster
	for m := range p.suspectMaps {
		clusters := m.appendClusters(memory[:0], p.pairsOf(m))
		for i, a := range clusters {
			for _, b := range clusters[:i] {
				for _, pick := range [...][2]int{{0, 0}, {0, 1}, {1, 0}, {1, 1}} {
					x, y := pick[0], pick[1]
					if losers := a.seeing[1-x].and(b.seeing[1-y]); a.seeing[x].meets(b.colours[y]) && !losers.empty() {
						s := p.begin(MultiColouring, 0, grid.Only(m.digit))
						p.addCluster(m, a.colours[x])
						p.addCluster(m, b.colours[y])
						return s.eliminateAt(m, losers)
					}
				}
			}
		}
	}
	return nil
}

// addCluster adds a cluster to the step, as a chain in which one colour is true and the other false,
// and as two terms, that colour's first.
func (p *Position) addCluster(m *digitMap, colour places) {
	s := &p.step
	claim := func(place int, on bool) Claim {
		return Claim{grid.Candidate{Cell: m.cells[place], Digit: m.digit}, on}
	}
	chain := Chain{Assumption: claim(colour.first(), true)}
	colours := spread(p.pairsOf(m), colour.first(), func(pair conjugatePair, from, to, colour int) {
		chain.Links = append(chain.Links, Link{From: []Claim{claim(from, colour == 1)}, To: claim(to, colour == 0)})
		s.linkHouses = append(s.linkHouses, pair.house)
	})
	for _, set := range colours {
		s.Cells, s.Terms = m.appendCells(s.Cells, set), append(s.Terms, Term{s.Digits, m.appendCells(nil, set)})
	}
	s.Chains = append(s.Chains, chain)
}
