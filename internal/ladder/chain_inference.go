package ladder

import (
	"slices"

	"ninefold/grid"
)

// An alternating inference chain is a row of terms, joined by strong links (at least
// one of the two is true) and weak links (at most one is) in turn, with a strong link
// at each end. If the first term is false, the second is true, so the third is false,
// and so on to the last, which is true. One end or the other is therefore true, and
// whatever clashes with both is false.
//
// An X-chain keeps to one digit, and with two strong links it is a turbot fish. An
// XY-chain has all its strong links within cells.
type inferenceKind struct {
	technique                 Technique
	score                     Score // on the scale, if it has the technique
	inCells, inHouses, groups bool  // which strong links it may use
	mostLinks                 int   // strong ones
}

// longestChain is so many strong links that the limit hardly ever matters.
const longestChain = 24

var (
	turbotFishes = inferenceKind{technique: TurbotFish, score: 66, inHouses: true, mostLinks: 2}
	xChains      = inferenceKind{technique: OneDigitChain, inHouses: true, mostLinks: longestChain}
	xyChains     = inferenceKind{technique: XYChain, inCells: true, mostLinks: longestChain}
	mixedChains  = inferenceKind{technique: InferenceChain, inCells: true, inHouses: true, groups: true, mostLinks: longestChain}
)

// A Term is some cells with some digits. In a chain, it says that its one digit is in one
// of the cells; several are a group, and lie where two houses cross.
type Term struct {
	Digits grid.Digits
	Cells  []grid.Cell
}

// A linkEnd is a term at one end of a strong link. The two ends of a link are numbered
// 2n and 2n+1.
type linkEnd struct {
	*digitMap
	own, seeing places
	cell        grid.Cell // or inGroup
	house       int       // that holds the link, or -1 for a cell
	right       bool      // true in the solution
	term        int32     // the first end that is the same one candidate, or else this one
}

const inGroup grid.Cell = -1

type inferenceSearch struct {
	*Position
	inferenceKind
	ends      []linkEnd
	ofDigit   [grid.MaxSize + 1][]int32
	inCell    [][]int32
	endAt     []int32      // by cell and digit: its first end, plus one
	weakLinks lists[int32] // by end, for the first of each term

	cameFrom []int32 // beside the queue: the place in it of the false end before
	round    []int32 // by false end: the start, plus one, of the search that last came here
	followed []int32 // by term: likewise, the last search that took it to be true
	queue    []int32
	best     []int32

	// What clashes with the start of a walk: places by digit, and the round by cell, plus one.
	clashing  [grid.MaxSize + 1]places
	clashesIn []int32
}

// inferenceChain finds the shortest chain of a kind.
func inferenceChain(kind inferenceKind) func(*Position) *Step { return kind.find }

func (kind inferenceKind) find(p *Position) *Step {
	w := &p.memory().inference
	w.Position, w.inferenceKind, w.best = p, kind, w.best[:0]
	if w.listStrongLinks(); len(w.ends) == 0 {
		return nil
	}
	w.listWeakLinks()
	ends := len(w.ends)
	w.queue, w.cameFrom = withRoom(w.queue, ends+1), withRoom(w.cameFrom, ends+1)
	w.round, w.followed, w.clashesIn = resized(w.round, ends), resized(w.followed, ends), resized(w.clashesIn, len(w.candidates)+1)
	// A chain reads the same from both ends, so it is enough to start from the true one.
	for start := range w.ends {
		if w.ends[start].right {
			w.walk(int32(start))
		}
	}
	if len(w.best) == 0 {
		return nil
	}
	return w.conclude()
}

func (w *inferenceSearch) listStrongLinks() {
	w.ends = w.ends[:0]
	if w.inCells {
		w.listCellLinks()
	}
	if !w.inHouses {
		return
	}
	digits := w.shape.Digits()
	if !w.inCells {
		digits = w.withStrays(w.changedDigits())
	}
	for d := range digits.All() {
		m := w.mapOf(d)
		for _, pair := range w.pairsOf(m) {
			w.addEnd(m, onePlace(pair.ends[0]), pair.house)
			w.addEnd(m, onePlace(pair.ends[1]), pair.house)
		}
		if w.groups && !m.tooMany {
			w.listGroupedLinks(m)
		}
	}
}

func (w *inferenceSearch) listCellLinks() {
	for _, c := range w.cellsWith(2) {
		digits := w.candidates[c]
		a, b := w.mapOf(digits.First()), w.mapOf((digits & (digits - 1)).First())
		if !a.tooMany && !b.tooMany {
			w.addEnd(a, a.at(c), -1)
			w.addEnd(b, b.at(c), -1)
		}
	}
}

// listGroupedLinks finds the houses in which a digit's places fall into a group and
// one more term.
func (w *inferenceSearch) listGroupedLinks(m *digitMap) {
	for h := range w.houses {
		all := w.houses[h].places[m.digit]
		if all.len() < 3 {
			continue
		}
		for _, x := range w.crossings[h] {
			group, rest := all&x.own, all&^x.own
			if group.len() < 2 || rest == 0 {
				continue
			}
			if rest.len() == 1 || slices.ContainsFunc(w.crossings[h], func(y crossing) bool { return rest&^y.own == 0 }) {
				w.addEnd(m, m.in(w.Position, h, group), h)
				w.addEnd(m, m.in(w.Position, h, rest), h)
			}
		}
	}
}

func (w *inferenceSearch) addEnd(m *digitMap, own places, house int) {
	place := own.first()
	end := linkEnd{digitMap: m, own: own, seeing: m.sees[place], cell: m.cells[place], house: house, right: own.meets(m.right)}
	if own != onePlace(place) {
		end.cell, end.seeing = inGroup, m.seeingAll(own)
	}
	w.ends = append(w.ends, end)
}

func (w *inferenceSearch) listWeakLinks() {
	withinCells, size := w.inCells && w.inHouses, w.shape.Size()
	w.endAt = resized(w.endAt, len(w.candidates)*size)
	for d := range w.ofDigit {
		w.ofDigit[d] = w.ofDigit[d][:0]
	}
	if withinCells {
		w.inCell = append(w.inCell, make([][]int32, max(0, len(w.candidates)-len(w.inCell)))...)
		for c := range w.inCell {
			w.inCell[c] = w.inCell[c][:0]
		}
	}
	for i := range w.ends {
		end := &w.ends[i]
		w.ofDigit[end.digit] = append(w.ofDigit[end.digit], int32(i))
		if end.term = int32(i); end.cell != inGroup {
			first := &w.endAt[int(end.cell)*size+int(end.digit)-1]
			*first += int32(oneIf(*first == 0) * (i + 1))
			end.term = *first - 1
		}
		if withinCells && end.cell != inGroup {
			w.inCell[end.cell] = append(w.inCell[end.cell], int32(i))
		}
	}
	w.weakLinks.reset()
	for i := range w.ends {
		if end := &w.ends[i]; end.term == int32(i) {
			w.linkWeakly(end, withinCells)
		}
		w.weakLinks.close()
	}
}

func (w *inferenceSearch) linkWeakly(end *linkEnd, withinCells bool) {
	var inCell []int32
	if withinCells && end.cell != inGroup {
		inCell = w.inCell[end.cell]
	}
	ends, ofDigit := w.ends, w.ofDigit[end.digit]
	room, count := w.weakLinks.room(len(inCell)+len(ofDigit)), 0
	for _, other := range inCell {
		room[count] = other
		count += oneIf(ends[other].digitMap != end.digitMap)
	}
	for _, other := range ofDigit {
		room[count] = other
		count += oneIf(ends[other].own.within(end.seeing))
	}
	w.weakLinks.keep(count)
	w.work += 2 * len(ofDigit)
}

// walk searches breadth first from an end taken as false, for a chain shorter than the
// best so far. The queue holds false ends.
func (w *inferenceSearch) walk(start int32) {
	first, round := &w.ends[start], start+1
	if w.mostLinks < 2 {
		return
	}
	w.listClashes(first, round)
	queue, cameFrom, visited, queued := w.queue, w.cameFrom, w.round, 1
	queue[0], visited[start] = start, round
	for head, links := 0, 2; head < queued && links <= w.mostLinks; links++ {
		level := queued
		for ; head < level; head++ {
			term := w.ends[queue[head]^1].term
			if w.followed[term] == round {
				continue
			}
			w.followed[term] = round
			for _, off := range w.weakLinks.at(int(term)) {
				queue[queued], cameFrom[queued] = off, int32(head)
				queued += oneIf(visited[off] != round)
				visited[off] = round
			}
		}
		for at := level; at < queued; at++ {
			if last := &w.ends[queue[at]^1]; w.mayClash(last, round) && w.eliminates(first, last) {
				w.trace(int32(at))
				w.mostLinks = links - 1
				break
			}
		}
	}
	w.work += 8 * queued
}

// listClashes notes the candidates that clash with the start of a walk.
func (w *inferenceSearch) listClashes(first *linkEnd, round int32) {
	clear(w.clashing[:w.shape.Size()+1])
	if w.technique == InferenceChain {
		for place := range first.seeing.each() {
			w.clashesIn[first.cells[place]+1] = round
		}
		if first.cell != inGroup {
			w.clashesIn[first.cell+1] = round
			for d := range w.candidates[first.cell].All() {
				w.clashing[d] = w.kept.digitMaps[d].at(first.cell)
			}
		}
	}
	w.clashing[first.digit] = first.seeing
}

// mayClash is a quick test for eliminates: that one of those candidates sees the other
// end, or is in its cell.
func (w *inferenceSearch) mayClash(last *linkEnd, round int32) bool {
	return oneIf(w.clashing[last.digit].meets(last.seeing))|oneIf(w.clashesIn[last.cell+1] == round) == 1
}

// trace sets best to the chain that ends with the link at a place in the queue.
func (w *inferenceSearch) trace(last int32) {
	w.best = append(w.best[:0], w.queue[last]^1, w.queue[last])
	for at := last; at != 0; {
		at = w.cameFrom[at]
		w.best = append(w.best, w.queue[at]^1, w.queue[at])
	}
	slices.Reverse(w.best)
}

// eliminates reports whether some candidate clashes with both ends.
func (w *inferenceSearch) eliminates(a, b *linkEnd) bool {
	switch {
	case a.digitMap == b.digitMap:
		return a.seeing.meets(b.seeing)
	case w.technique != InferenceChain:
		return false
	case a.cell == b.cell:
		return a.cell != inGroup && w.candidates[a.cell].Len() > 2
	}
	return w.holdsClash(a, b) || w.holdsClash(b, a)
}

// holdsClash reports whether one end's cell has the other end's digit, and sees that end.
func (w *inferenceSearch) holdsClash(end, other *linkEnd) bool {
	return end.cell != inGroup && w.candidates[end.cell].Has(other.digit) && other.seeing.meets(other.at(end.cell))
}

func (w *inferenceSearch) conclude() *Step {
	s := w.begin(w.technique, w.score, 0)
	switch a, b := &w.ends[w.best[0]], &w.ends[w.best[len(w.best)-1]]; {
	case a.digitMap == b.digitMap:
		s.eliminateAt(a.digitMap, a.seeing.and(b.seeing))
	case a.cell == b.cell:
		s.eliminate(a.cell, w.candidates[a.cell]&^grid.Only(a.digit)&^grid.Only(b.digit))
	default:
		for _, ends := range [][2]*linkEnd{{a, b}, {b, a}} {
			if w.holdsClash(ends[0], ends[1]) {
				s.eliminate(ends[0].cell, grid.Only(ends[1].digit))
			}
		}
	}
	if w.terse {
		return s
	}
	terms := make([]Term, len(w.best))
	for i, at := range w.best {
		end := &w.ends[at]
		terms[i] = Term{grid.Only(end.digit), end.appendCells(nil, end.own)}
		if w.technique == TurbotFish && i%2 == 0 {
			s.Houses = append(s.Houses, end.house)
		}
	}
	return s.through(terms)
}

// through gives a step that has its eliminations the chain which proves them. As links,
// the chain leads from the first elimination, assumed true, to its denial. A true group
// is no claim, so a link leaps over it, by the box/line interaction that it amounts to.
func (s *Step) through(terms []Term) *Step {
	target := s.Eliminations[0]
	chain := Chain{Assumption: Claim{target, true}}
	from, via := []Claim{chain.Assumption}, Technique("")
	for i, term := range slices.Concat(terms, []Term{termAt(target.Cell, target.Digit)}) {
		on := i%2 == 1
		var claims []Claim
		for _, c := range term.Cells {
			claims = append(claims, Claim{grid.Candidate{Cell: c, Digit: term.Digits.First()}, on})
			if i < len(terms) {
				s.addCandidate(grid.Candidate{Cell: c, Digit: term.Digits.First()})
			}
		}
		if on && len(claims) > 1 {
			via = Pointing
			continue
		}
		for _, claim := range claims {
			chain.Links = append(chain.Links, Link{From: from, To: claim, Via: via})
		}
		from, via = claims, ""
	}
	s.Terms, s.Chains = terms, []Chain{chain}
	return s
}

func termAt(c grid.Cell, d grid.Digit) Term { return Term{grid.Only(d), []grid.Cell{c}} }
