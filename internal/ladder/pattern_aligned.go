package ladder

import (
	"math"
	"math/bits"
	"slices"

	"ninefold/grid"
)

// alignedExclusion takes two or three cells and lists the ways to fill them. A
// way is out if it would empty a cell that sees them all (an excluder), and a
// candidate that no remaining way uses is out too.
func alignedExclusion(size int, technique Technique, score Score) func(*Position) *Step {
	return sized{size, technique, score}.aligned
}

func (k sized) aligned(p *Position) *Step {
	a := &p.memory().alignment
	a.Position, a.size = p, k.size
	if k.size == 2 && !p.mayHaveAlignedPair() || !a.search() {
		return nil
	}
	s := p.begin(k.technique, k.score, 0)
	for i, c := range a.cells[:k.size] {
		s.Cells, s.Digits = append(s.Cells, c), s.Digits|p.candidates[c]
		s.eliminate(c, a.unused[i])
	}
	for i, c := range a.small.at(int(a.cells[0])) {
		if a.excluders>>i&1 == 1 && p.candidates[c]&^s.Digits == 0 {
			s.ExtraCells = append(s.ExtraCells, c)
		}
	}
	return s
}

type alignment struct {
	*Position
	size  int
	small lists[grid.Cell] // by cell: the peers with few enough candidates to be emptied
	cells [3]grid.Cell

	isSmall []bool // by cell
	seconds []grid.Cell
	thirds  [2*mostPeers + 1]grid.Cell

	// Sets of the first cell's small peers, of which there are at most 64.
	seenBy    []uint64 // by cell
	inHouse   []uint64 // by house, for those of the first cell
	changed   uint64
	excluders uint64 // those that see all the cells

	emptiable []grid.Digits // the candidates of the excluders that could be emptied
	room      [64]grid.Digits
	unused    [3]grid.Digits
}

func (a *alignment) listSmallPeers() {
	a.isSmall = resized(a.isSmall, len(a.candidates))
	for c, digits := range a.candidates {
		a.isSmall[c] = uint(digits.Len()-1) < uint(a.size)
	}
	a.small.reset()
	for c, digits := range a.candidates {
		if digits != 0 {
			peers := a.shape.Peers(grid.Cell(c))
			room, count := a.small.room(len(peers)), 0
			for _, peer := range peers {
				room[count] = peer
				count += oneIf(a.isSmall[peer])
			}
			a.small.keep(count)
		}
		a.small.close()
	}
}

func (a *alignment) survey(first grid.Cell, small []grid.Cell) {
	a.inHouse = resized(a.inHouse, len(a.houses))
	var own [mostHouses]uint64 // all ones for a house of the first cell
	for _, in := range a.memberships[first] {
		own[in.house] = math.MaxUint64
	}
	seenBy, changed := resized(a.seenBy, len(a.candidates)), uint64(0)
	for i, c := range small {
		bit := uint64(1) << (i & 63)
		for _, peer := range a.peers[c] {
			seenBy[peer] |= bit
		}
		for _, in := range a.memberships[c] {
			a.inHouse[in.house] |= bit & own[in.house]
		}
		changed |= bit * uint64(oneIf(a.cellChanged[c] > a.since))
	}
	a.seenBy, a.changed = seenBy, changed
}

func (a *alignment) search() bool {
	a.listSmallPeers()
	a.seconds = resized(a.seconds, len(a.candidates))
	for first := range grid.Cell(len(a.candidates)) {
		small := a.small.at(int(first))
		if len(small) < 2 {
			continue
		}
		a.work += len(a.candidates) * len(small) / 4
		a.survey(first, small)
		seconds, count := a.seconds, 0
		for second, shared := range a.seenBy[:first] {
			seconds[count] = grid.Cell(second)
			count += oneIf(hasSeveral(shared)) & oneIf(a.candidates[second] != 0)
		}
		for _, second := range seconds[:count] {
			a.cells[0], a.cells[1] = first, second
			if a.tryPair(a.seenBy[second]) {
				return true
			}
		}
	}
	return false
}

func hasSeveral(set uint64) bool { return set&(set-1) != 0 }

// tryPair tries the first two cells, alone or with each third.
func (a *alignment) tryPair(shared uint64) bool {
	if a.size == 2 {
		return a.excludes(shared)
	}
	for _, third := range a.listThirds(shared) {
		if a.cells[2] = third; !a.metBefore() && a.excludes(shared&a.seenBy[third]) {
			return true
		}
	}
	return false
}

// listThirds lists the small cells that see the first of the pair, and then those that see
// only the second. With the pair each has two excluders, and something has changed.
func (a *alignment) listThirds(shared uint64) []grid.Cell {
	first, second := a.cells[0], a.cells[1]
	changed := a.changed
	if a.anyChanged(first, second) {
		changed = math.MaxUint64
	}
	thirds, count, seenBy := &a.thirds, 0, a.seenBy
	offer := func(third grid.Cell, allowed bool) {
		excluders := shared & seenBy[third]
		thirds[count] = third
		count += oneIf(allowed) & oneIf(hasSeveral(excluders)) & (oneIf(excluders&changed != 0) | oneIf(a.cellChanged[third] > a.since))
	}
	// Subsets have done all that can be done within one house.
	var idle uint64
	if a.confined(shared, second) {
		idle = shared
	}
	for i, third := range a.small.at(int(first)) {
		offer(third, oneIf(third != second)&^int(idle>>(i&63)) == 1)
	}
	for _, third := range a.small.at(int(second)) {
		offer(third, oneIf(third != first)&^oneIf(a.sees(first, third)) == 1)
	}
	return thirds[:count]
}

// confined reports whether one of the first cell's houses holds the second and all the excluders.
func (a *alignment) confined(excluders uint64, second grid.Cell) bool {
	found := 0
	for _, in := range a.memberships[second] {
		found |= oneIf(excluders&^a.inHouse[in.house] == 0)
	}
	return found != 0
}

// metBefore reports whether the search has had these three with a later cell as the third.
func (a *alignment) metBefore() bool {
	third := a.cells[2]
	for i, c := range a.cells[:2] {
		if c > third && a.candidates[c].Len() <= a.size && (a.sees(c, third) || a.sees(c, a.cells[1-i])) {
			return true
		}
	}
	return false
}

func (a *alignment) excludes(excluders uint64) bool {
	var reach grid.Digits
	changed := excluders&a.changed != 0
	for i, c := range a.cells[:a.size] {
		a.unused[i] = a.candidates[c]
		reach |= a.candidates[c]
		changed = changed || a.cellChanged[c] > a.since
	}
	if a.work += 4; !changed {
		return false
	}
	a.excluders = excluders
	var atStake grid.Digits
	count := 0
	for small := a.small.at(int(a.cells[0])); excluders != 0; excluders &= excluders - 1 {
		digits := a.candidates[small[bits.TrailingZeros64(excluders)]]
		within := oneIf(digits&^reach == 0)
		a.room[count], atStake = digits, atStake|digits*grid.Digits(within)
		count += within
	}
	a.emptiable = a.room[:count]
	if count == 0 {
		return false
	}
	if a.work += 30; a.looseCells(atStake) > 1 {
		return false
	}
	// The last cell's digits are handled as a set, for each way to fill the others.
	last := a.size - 1
	for d := range a.candidates[a.cells[0]].All() {
		x := grid.Only(d)
		forLast := a.candidates[a.cells[last]] &^ a.barred(0, last, x)
		if a.size == 2 {
			a.use(x, 0, a.survivors(forLast, x))
			continue
		}
		for e := range (a.candidates[a.cells[1]] &^ a.barred(0, 1, x)).All() {
			y := grid.Only(e)
			a.use(x, y, a.survivors(forLast&^a.barred(1, last, y), x|y))
		}
	}
	return slices.Max(a.unused[:a.size]) != 0
}

// looseCells counts the cells that can always take a digit that harms no other.
// Such a cell may lose a candidate, but is no help in taking one from the others:
// they would do that as a smaller pattern.
func (a *alignment) looseCells(atStake grid.Digits) int {
	first, second := a.candidates[a.cells[0]]&^atStake, a.candidates[a.cells[1]]&^atStake
	if a.size == 2 {
		return oneIf(first != 0) + oneIf(second != 0)
	}
	third := a.candidates[a.cells[2]] &^ atStake
	return oneIf(first&^a.barred(0, 1, second)&^a.barred(0, 2, third) != 0) +
		oneIf(second&^a.barred(0, 1, first)&^a.barred(1, 2, third) != 0) +
		oneIf(third&^a.barred(0, 2, first)&^a.barred(1, 2, second) != 0)
}

// barred is what the cell at one index forbids that at another by taking a digit.
func (a *alignment) barred(i, j int, digit grid.Digits) grid.Digits {
	return digit * grid.Digits(oneIf(a.sees(a.cells[i], a.cells[j])))
}

// survivors are the digits for the last cell that, with those taken, empty no excluder.
func (a *alignment) survivors(digits, taken grid.Digits) grid.Digits {
	for _, excluder := range a.emptiable {
		switch left := excluder &^ taken; {
		case left == 0:
			return 0
		case left.Single():
			digits &^= left
		}
	}
	return digits
}

func (a *alignment) use(first, second, last grid.Digits) {
	if last != 0 {
		a.unused[0] &^= first
		a.unused[1] &^= second
		a.unused[a.size-1] &^= last
	}
}
