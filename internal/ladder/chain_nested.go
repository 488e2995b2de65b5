package ladder

import (
	"context"
	"slices"

	"ninefold/grid"
)

// Nested chains are dynamic forcing chains in which an assumption, once singles
// and patterns are exhausted, is followed further by forcing chains. Finding
// proofs for all of that is slow, and few assumptions lead anywhere. So the
// sieve first foresees where each leads, and the forcing search then proves only
// what will hold.

// RunNested solves a classic 9×9 by the whole ladder and, wherever that stalls,
// by nested chains. No budget bounds it, but the context does. If it gives out or
// is stopped, Hardest is Search and Score is a lower bound. Visit sees each step
// before it is applied.
func RunNested(ctx context.Context, p *Position, visit func(*Step)) Result {
	var result Result
	climb := Climb{Ceiling: Top, Visit: func(step *Step) bool {
		if step.Score > result.Score {
			result.Score, result.Hardest = step.Score, step.Technique
		}
		p.work = 0
		visit(step)
		return true
	}}
	p.memory().forcingSearch.foresight = foresight{}
	for climb.Run(ctx, p).Ending == Stalled {
		step, atLeast := findNested(ctx, p)
		if step == nil {
			result.Score = max(result.Score, atLeast)
			break
		}
		climb.Visit(step)
		p.Apply(step)
	}
	if p.open > 0 {
		result.Ending, result.Hardest = Stalled, Search
	}
	return result
}

// A candidateSet is a set of the candidates of a 9×9.
type candidateSet [12]uint64

func indexOf(c grid.Candidate) int { return 9*int(c.Cell) + int(c.Digit) - 1 }

func (s *candidateSet) add(c grid.Candidate)      { s[indexOf(c)/64] |= 1 << (indexOf(c) % 64) }
func (s *candidateSet) has(c grid.Candidate) bool { return s[indexOf(c)/64]>>(indexOf(c)%64)&1 != 0 }

func (s *candidateSet) keepOnly(other *candidateSet) {
	for i := range s {
		s[i] &= other[i]
	}
}

// A prospect is where assuming a candidate leads. Whatever follows in one
// position follows in every later one, and at every further reach, so a
// prospect is a start for those.
type prospect struct {
	fails  bool
	denies candidateSet
}

// foresight has the prospects by nested reach and candidate.
type foresight [withDynamic - withChains + 1][]prospect

func (f *forcingSearch) prospectOf(n node, r reach) *prospect {
	prospects := &f.foresight[r-withChains]
	if len(*prospects) == 0 {
		*prospects = resized(*prospects, 9*81)
	}
	return &(*prospects)[indexOf(f.nodes[n])]
}

func (f *forcingSearch) foresee(n node) {
	p, o := f.prospectOf(n, f.reach), &f.latest
	if p.fails {
		return
	}
	lesser := f.prospectOf(n, max(f.reach-1, withChains))
	p.fails = !f.start(o, isTrue(n))
	var falls []node
	for m, c := range f.nodes {
		if p.denies.has(c) || lesser.denies.has(c) {
			falls = append(falls, node(m))
		}
	}
	for next := 0; !p.fails; {
		for _, m := range falls {
			o.add(isFalse(m), assumed)
		}
		if p.fails = o.clash >= 0 || !f.followSingles(o, next); p.fails {
			return
		}
		next = len(o.facts)
		f.sieve.load(f.graph, f.tallies, o)
		if falls = f.sieve.sift(f.reach.innerReach()); len(falls) == 0 {
			break
		}
	}
	for _, x := range o.facts {
		if !x.isOn() {
			p.denies.add(f.nodes[x.node()])
		}
	}
}

// mayAgree reports whether some candidate is false if any one of the nodes is true.
func (f *forcingSearch) mayAgree(nodes []node) bool {
	var common candidateSet
	for _, c := range f.nodes {
		common.add(c)
	}
	for _, n := range nodes {
		if p := f.prospectOf(n, f.reach); !p.fails {
			common.keepOnly(&p.denies)
		}
	}
	return common != candidateSet{}
}

// findNested returns the cheapest step of the least nested reach that has one.
// Without a step, it returns the lowest score that one could have.
func findNested(ctx context.Context, p *Position) (*Step, Score) {
	for r := withChains; r <= withDynamic; r++ {
		f := p.forcingReady(r)
		if f.tryNested(ctx); ctx.Err() != nil {
			return nil, forcingBase[r]
		}
		if f.best.cost != noCost {
			f.spellsOut = true
			clear(f.followed)
			step := f.bestStep()
			f.spellsOut = false
			return step, step.Score
		}
	}
	return nil, forcingBase[withDynamic]
}

func (f *forcingSearch) tryNested(ctx context.Context) {
	for n := node(0); int(n) < len(f.nodes) && ctx.Err() == nil; n++ {
		f.foresee(n)
	}
	for n := node(0); int(n) < len(f.nodes) && ctx.Err() == nil; n++ {
		if f.prospectOf(n, f.reach).fails {
			f.offerClash(f.ifTrue(n))
		}
	}
	for group := 0; group < f.groups.len() && ctx.Err() == nil; group++ {
		if f.mayAgree(f.groups.at(group)) {
			f.tryGroup(group)
		}
	}
	// What follows from denying a node follows from each node that is weakly linked to it.
	for n := node(0); int(n) < len(f.nodes) && ctx.Err() == nil; n++ {
		rivals := f.weakLinksOf(n, false)
		allFail := !slices.ContainsFunc(rivals, func(m node) bool { return !f.prospectOf(m, f.reach).fails })
		if allFail || f.mayAgree(append(slices.Clip(rivals), n)) {
			f.tryDenial(n)
		}
	}
}
