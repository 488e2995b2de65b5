package deduce

import (
	"math/bits"

	"ninefold/grid"
)

// An openPart is what a part of a sum has left to fill.
type openPart struct {
	group
	weight      int
	least, most int // of its digits' total
}

// span gives the least and the most that the part adds to the sum.
func (p *openPart) span() (low, high int) {
	if p.weight < 0 {
		return p.weight * p.most, p.weight * p.least
	}
	return p.weight * p.least, p.weight * p.most
}

// narrowParts applies a sum in which digits may repeat, or count against the
// total. It bounds each part by the least and the most that the others can add.
func (b *Board) narrowParts(c *constraint) {
	parts, left := b.gatherParts(c)
	// How far the weighted total may rise above its least, and fall below its most.
	rise, fall := left, -left
	for i := range parts {
		low, high := parts[i].span()
		rise -= low
		fall += high
	}
	if b.failed || min(rise, fall) < 0 {
		b.failed = true
		return
	}
	isPair := len(parts) == 2 && parts[0].count+parts[1].count == 2
	if isPair || c.exact && len(parts) > 1 && len(parts) <= mostParts {
		b.matchTotals(parts, left)
		return
	}
	for i := range parts {
		p := &parts[i]
		up, down, weight := rise, fall, p.weight
		if weight < 0 {
			up, down, weight = fall, rise, -weight
		}
		if weight > 1 {
			up, down = up/weight, down/weight
		}
		if low, high := p.most-down, p.least+up; low > p.least || high < p.most {
			b.narrowGroup(&p.group, low, high)
		}
	}
}

// gatherParts returns those with open cells, and the total that is left for them.
func (b *Board) gatherParts(c *constraint) (parts []openPart, left int) {
	if len(b.parts) < len(c.parts) {
		b.parts = make([]openPart, max(len(c.parts), mostParts))
	}
	left = c.total
	count := 0
	for _, whole := range c.parts {
		p := &b.parts[count]
		left -= whole.weight * b.gather(whole.cells, &p.group)
		if p.count == 0 {
			continue
		}
		count++
		p.weight = whole.weight
		p.least, p.most = b.constraints.tables.Bounds(p.candidates[:p.count])
		if p.least > p.most {
			b.failed = true
		}
	}
	return b.parts[:count], left
}

// totals is a set of sums. Sum n is bit n.
type totals uint64

func (t totals) first() int { return bits.TrailingZeros64(uint64(t)) }

func (b *Board) totalsOf(p *openPart) (all totals) {
	if p.count == 1 {
		return totals(p.candidates[0]) << 1
	}
	table := &b.constraints.tables[p.count]
	sets := table.Plausible(p.candidates[:p.count])
	for total := p.least; total <= p.most; total++ {
		if sets.Meets(table.Between(total, total)) {
			all |= 1 << total
		}
	}
	return all
}

// matchTotals leaves each of two or three parts the totals that the others can make up.
func (b *Board) matchTotals(parts []openPart, left int) {
	// A missing third part is one that adds nothing.
	possible, weights := [mostParts]totals{2: 1}, [mostParts]int{}
	for i := range parts {
		possible[i], weights[i] = b.totalsOf(&parts[i]), parts[i].weight
	}
	var used [mostParts]totals
	for thirds := possible[2]; thirds != 0; thirds &= thirds - 1 {
		for seconds := possible[1]; seconds != 0; seconds &= seconds - 1 {
			rest := left - weights[2]*thirds.first() - weights[1]*seconds.first()
			first := rest
			if weights[0] != 1 {
				first = rest / weights[0]
			}
			if first > 0 && first*weights[0] == rest && possible[0]>>first&1 == 1 {
				used[0] |= 1 << first
				used[1] |= seconds & -seconds
				used[2] |= thirds & -thirds
			}
		}
	}
	for i := range parts {
		if used[i] != possible[i] {
			b.keepTotals(&parts[i].group, used[i])
		}
	}
}

// keepTotals is narrowGroup for a set of totals.
func (b *Board) keepTotals(g *group, allowed totals) {
	if g.count == 1 {
		b.Keep(g.cells[0], grid.Digits(allowed>>1)&b.shape.Digits())
		return
	}
	table := &b.constraints.tables[g.count-1]
	for i := range g.count {
		g.candidates[0], g.candidates[i] = g.candidates[i], g.candidates[0] // as in narrowGroup
		others := table.Plausible(g.candidates[1:g.count])
		var kept grid.Digits
		for rest := allowed; rest != 0 && kept != g.candidates[0]; rest &= rest - 1 {
			kept |= table.Completing(others, g.candidates[0], rest.first(), rest.first())
		}
		g.candidates[0] = kept
		b.Keep(g.cells[i], kept)
	}
}
