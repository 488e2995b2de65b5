package generate

import (
	"context"
	"math"
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/rate"
)

// applyPattern takes the givens that the pattern shows from the solution.
func (m *maker) applyPattern() {
	clear(m.givens)
	for _, c := range m.pattern {
		m.givens[c] = m.solution[c]
	}
}

func (m *maker) give(o orbit) {
	for _, c := range o {
		m.givens[c] = m.solution[c]
	}
}

func (m *maker) isGiven(o orbit) bool { return m.givens[o[0]] != grid.Blank }

func (m *maker) countGivens() int {
	count := 0
	for _, d := range m.givens {
		if d != grid.Blank {
			count++
		}
	}
	return count
}

// carve removes orbits in random order while the puzzle stays proper, trying those
// of some cells first and some others last. One pass is enough: an orbit that cannot go now never can.
func (m *maker) carve(ctx context.Context, first []grid.Cell, last []orbit) {
	m.order, m.removed = m.order[:0], m.removed[:0]
	for _, o := range m.orbits {
		if m.isGiven(o) && !slices.ContainsFunc(last, func(l orbit) bool { return l[0] == o[0] }) {
			m.order = append(m.order, o)
		}
	}
	m.random.Shuffle(len(m.order), func(i, j int) { m.order[i], m.order[j] = m.order[j], m.order[i] })
	for i, front := 0, 0; i < len(m.order) && first != nil; i++ {
		if slices.ContainsFunc(m.order[i], func(c grid.Cell) bool { return slices.Contains(first, c) }) {
			m.order[i], m.order[front] = m.order[front], m.order[i]
			front++
		}
	}
	m.order = append(m.order, last...)

	if m.Variant != grid.VariantClassic && m.profile != rule.ByTotals {
		m.sieve.sift(ctx, m)
		return
	}
	m.prover.hold(m.givens)
	count := m.countGivens()
	for _, o := range m.order {
		if m.mayRemove(o, count) && m.prover.release(ctx, m.givens, o) {
			count -= len(o)
			m.removed = append(m.removed, o)
		}
	}
	if m.isLarge() && !m.Minimal && m.lowest > nakedPairScore {
		m.carveBeyondDeduction(ctx, count)
	}
}

// mayRemove reports whether so many givens can spare an orbit, if the puzzle stays proper.
func (m *maker) mayRemove(o orbit, count int) bool {
	return count-len(o) >= m.floor && (m.Minimal || !m.wantsFullBoxes() || !m.emptiesBox(o))
}

// nakedPairScore is the highest score that never comes with the tier search.
const nakedPairScore = 30

// carveBeyondDeduction removes a few more orbits from a large grid, each proved
// by a short search. Many would put the puzzle beyond any person, and the rater.
func (m *maker) carveBeyondDeduction(ctx context.Context, count int) {
	left := 1 + m.random.IntN(2)
	for _, o := range m.order {
		if left == 0 || ctx.Err() != nil {
			return
		}
		if !m.isGiven(o) || count-len(o) < m.floor || !m.prover.releaseBySearch(ctx, m.givens, o) {
			continue
		}
		j := m.judge(ctx, math.MaxInt32)
		if j.tooHard {
			m.give(o)
			continue
		}
		count, m.removed = count-len(o), append(m.removed, o)
		if j.distance == 0 {
			left--
		}
	}
}

// wantsFullBoxes reports whether every box must have a given, as beginners expect.
func (m *maker) wantsFullBoxes() bool {
	return m.Target.Grade == rate.Easy && m.pattern == nil && m.profile == rule.ByHouses
}

// emptiesBox reports whether, without the orbit, some box has no given.
func (m *maker) emptiesBox(o orbit) bool {
	return slices.ContainsFunc(m.shape.Boxes(), func(box grid.House) bool {
		return !slices.ContainsFunc(box.Cells, func(c grid.Cell) bool { return m.givens[c] != grid.Blank && !slices.Contains(o, c) })
	})
}

// backOff undoes as few of the last removals as stop the puzzle being too hard,
// and returns its distance from the target.
func (m *maker) backOff(ctx context.Context) int {
	best := m.judge(ctx, math.MaxInt32)
	if !best.tooHard || m.Minimal {
		return best.distance
	}
	keep := func(removals int) {
		copy(m.givens, m.solution)
		for _, o := range m.removed[:removals] {
			for _, c := range o {
				m.givens[c] = grid.Blank
			}
		}
	}
	// Strides grow until one lands low enough, then the gap is halved.
	fine, tooHard := 1, len(m.removed)
	for stride := 1; tooHard-fine > 1; stride *= 2 {
		middle := max(tooHard-stride, (fine+tooHard)/2)
		keep(middle)
		if j := m.judge(ctx, math.MaxInt32); j.tooHard {
			tooHard = middle
		} else {
			fine, best = middle, j
		}
	}
	keep(fine)
	return best.distance
}
