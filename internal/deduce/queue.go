package deduce

import (
	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/sums"
)

// sweepConstraints applies the stale ones, pairs first, and stops as soon as a cell settles.
// It reports whether there were any.
func (b *Board) sweepConstraints(level Level) (swept bool) {
	for len(b.settled) == 0 && !b.failed {
		if !b.due.paired.Empty() {
			c := b.due.paired.First()
			b.due.paired = b.due.paired.Rest()
			b.followArcs(grid.Cell(c), level)
			swept = true
			continue
		}
		due := b.due.queue.And(b.constraints.upTo[max(level, b.derivedLevel)])
		if due.Empty() {
			break
		}
		swept = true
		for c := &b.constraints.queue[due.First()]; c != nil && !b.failed; c = c.next {
			b.apply(c, level)
		}
		// Its own removals seldom give a constraint more to do, but a digit must be checked.
		if len(b.settled) == 0 {
			b.due.queue = b.due.queue.Without(sums.Set{}.With(due.First()))
		}
	}
	return swept
}

func (b *Board) apply(c *constraint, level Level) {
	b.dueTo(Cause{Kind: ByConstraint, Source: c.source, constraint: c})
	switch {
	case c.own != nil:
		b.narrowOwn(c, level)
	case c.isCage():
		b.narrowCage(c, level)
	default:
		b.narrowParts(c)
	}
	if b.failed {
		b.culprit = c.cells
	}
}

// fewDigits is the most that a pair may have between them for one to be sought that it needs.
const fewDigits = 3

// followArcs leaves each cell that is tied to this one the digits that have a partner here.
func (b *Board) followArcs(c grid.Cell, level Level) {
	digits := b.candidates[c]
	for _, a := range b.constraints.arcs[c] {
		b.dueTo(Cause{Kind: ByPair, Index: int(c), Other: a.to, Source: a.source})
		b.Keep(a.to, a.partners(digits))
		if b.failed {
			b.culprit = sums.SetOf(c, a.to)
			return
		}
		if other := b.candidates[a.to]; level >= BoxLine && (digits|other).Len() <= fewDigits {
			b.clearNeeded(grid.Digits(a.Needed(rule.Digits(digits), rule.Digits(other))), c, a.to)
		}
	}
}

func (b *Board) narrowOwn(c *constraint, level Level) {
	b.scratch = b.scratch[:0]
	for _, cell := range c.own.Cells {
		b.scratch = append(b.scratch, rule.Digits(b.candidates[cell]))
	}
	needed, ok := c.own.Law.Narrow(b.scratch)
	if !ok {
		b.failed = true
		return
	}
	for i, cell := range c.own.Cells {
		b.Keep(cell, grid.Digits(b.scratch[i]))
	}
	if level >= BoxLine {
		b.clearNeeded(grid.Digits(needed), c.own.Cells...)
	}
}

// clearNeeded takes digits that some cells must hold from those that see all their places there.
func (b *Board) clearNeeded(needed grid.Digits, cells ...grid.Cell) {
	for d := range needed.All() {
		seeing := b.constraints.cells.Without(b.cleared[d-1])
		for _, c := range cells {
			seeing = seeing.AndIf(b.candidates[c].Has(d), b.constraints.peers[c])
		}
		for c := range seeing.All() {
			b.Remove(grid.Cell(c), grid.Only(d))
		}
		b.cleared[d-1] = b.cleared[d-1].Or(seeing)
	}
}
