package ladder

import (
	"context"
	"math/bits"
)

// A sieve tells what forcing chains would eliminate, without their proofs. It
// follows 64 assumptions at once, each in its own bit of a word, which is far
// quicker than following them in turn.
type sieve struct {
	*graph
	open    []node      // those that are neither false nor true yet
	groups  lists[node] // the open nodes of each group that has any
	pairs   lists[node] // the groups of two
	groupAt []int       // beside groups: the graph's number

	// By node, the assumptions of the batch under which it is true, and false.
	on, off []uint64
	denied  []uint64 // by batch and then node: off, as it ended

	falls   []node // the result
	emptied []int  // the groups whose cases show it, at the static reach
}

const batchSize = 64

// load sets up a graph, less the nodes that an outcome has settled.
func (v *sieve) load(g *graph, tallies []int32, o *outcome) {
	v.graph, v.open, v.groupAt = g, v.open[:0], v.groupAt[:0]
	v.groups.reset()
	v.pairs.reset()
	for group, tally := range tallies {
		if tally < 2*tallyUnit {
			continue
		}
		for _, n := range g.groups.at(group) {
			if o == nil || o.reasons[isFalse(n)] == 0 {
				v.groups.add(n)
			}
		}
		v.groups.close()
		members := v.groups.at(len(v.groupAt))
		v.groupAt = append(v.groupAt, group)
		if g.houseOf[group] < 0 {
			v.open = append(v.open, members...)
		}
		if len(members) == 2 {
			v.pairs.add(members[0])
			v.pairs.add(members[1])
			v.pairs.close()
		}
	}
}

// sift lists the nodes that a plain chain, a static forcing chain or a dynamic
// one shows to be false. If it lists none there are none, but it may leave
// some for the next call.
//
// Static links read the same both ways, so "every case of a group makes n
// false" is the same as "n leaves that group no case". Dynamic ones do not.
func (v *sieve) sift(r reach) []node {
	v.falls, v.emptied, v.denied = v.falls[:0], v.emptied[:0], v.denied[:0]
	for first := 0; first < len(v.open); first += batchSize {
		batch := v.open[first:min(first+batchSize, len(v.open))]
		v.on, v.off = resized(v.on, len(v.nodes)), resized(v.off, len(v.nodes))
		for i, n := range batch {
			v.makeTrue(n, 1<<i)
		}
		var failed uint64
		switch r {
		case plainChain:
			// What empties a group at once is a box/line interaction.
			failed = v.findEmptied()
			failed |= v.spread(&v.pairs)
		case static:
			v.spread(&v.pairs)
			failed = v.findEmptied()
		default:
			failed = v.spread(&v.groups)
			v.denied = append(v.denied, v.off...)
		}
		for ; failed != 0; failed &= failed - 1 {
			v.falls = append(v.falls, batch[bits.TrailingZeros64(failed)])
		}
	}
	if r == dynamic && len(v.falls) == 0 {
		v.siftCases()
	}
	return v.falls
}

func (v *sieve) makeTrue(n node, under uint64) {
	v.on[n] |= under
	off := v.off
	for _, linked := range v.weakLinks.at(int(n)) {
		off[linked] |= under
	}
}

// spread makes true the last node of each of the groups until nothing changes,
// and returns the assumptions under which one of them has no node left.
func (v *sieve) spread(groups *lists[node]) (failed uint64) {
	on, off := v.on, v.off
	for changed := true; changed; {
		changed = false
		start := int32(0)
		for _, end := range groups.ends[1:] {
			members := groups.items[start:end]
			start = end
			var some, several, placed uint64
			for _, n := range members {
				left := ^off[n]
				several |= some & left
				some |= left
				placed |= on[n]
			}
			failed |= ^some
			lone := ^(several | placed | failed)
			if lone == 0 {
				continue
			}
			changed = true
			for _, n := range members {
				if under := lone &^ off[n]; under != 0 {
					v.makeTrue(n, under)
				}
			}
		}
	}
	return failed
}

// findEmptied notes the groups that some assumption leaves without a node, and
// returns those assumptions.
func (v *sieve) findEmptied() (failed uint64) {
	for i, group := range v.groupAt {
		under := ^uint64(0)
		for _, n := range v.groups.at(i) {
			under &= v.off[n]
		}
		if under != 0 {
			failed |= under
			v.emptied = append(v.emptied, group)
		}
	}
	return failed
}

// siftCases lists the nodes that every case of some group makes false.
func (v *sieve) siftCases() {
	for first := 0; first < len(v.open); first += batchSize {
		targets := v.open[first:min(first+batchSize, len(v.open))]
		// By node, the targets that it makes false.
		denies := resized(v.on, len(v.nodes))
		for batch := 0; batch*batchSize < len(v.open); batch++ {
			denied, assumptions := v.denied[batch*len(v.nodes):], v.open[batch*batchSize:]
			for i, target := range targets {
				for under := denied[target]; under != 0; under &= under - 1 {
					denies[assumptions[bits.TrailingZeros64(under)]] |= 1 << i
				}
			}
		}
		var fallen uint64
		for i := range v.groupAt {
			common := ^uint64(0)
			for _, n := range v.groups.at(i) {
				common &= denies[n]
			}
			fallen |= common
		}
		for ; fallen != 0; fallen &= fallen - 1 {
			v.falls = append(v.falls, targets[bits.TrailingZeros64(fallen)])
		}
	}
}

// ChainsSolve is a quick guess at whether the scale solves the position with nothing above
// plain chains. It makes all their eliminations at once, without proofs, and turns to the
// patterns below them only when they run out.
func (p *Position) ChainsSolve(ctx context.Context) bool {
	for !p.SolveUpTo(ctx, HighestBasic) && ctx.Err() == nil {
		f := p.forcingReady(plainChain)
		f.sieve.load(f.graph, f.fresh, nil)
		s := p.begin(ForcingChain, 0, 0)
		for _, n := range f.sieve.sift(plainChain) {
			s.Eliminations = append(s.Eliminations, f.nodes[n])
		}
		if s.ifUseful() != nil {
			p.Apply(s)
		} else if (Climb{Ceiling: lowestChain - 1}).Run(ctx, p).Score == 0 {
			return false
		}
	}
	return true
}
