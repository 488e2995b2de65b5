package ladder

import (
	"slices"

	"ninefold/grid"
)

// A cycleScout tells the chain search where a cycle may be. One way round, a cycle
// makes all its wrong nodes true and all its right ones false. So it is a ring of strong
// links, in which the wrong node of each is weakly linked to the right node of the next.
// The scout finds the rings that are short enough, and keeps those that could
// eliminate something.
type cycleScout struct {
	firstWith []int32 // by right node: one of its links
	nextWith  []int32 // by link: another with the same right node
	leads     []lead

	// within has a table for one hop, for two, and so on. In each, a link's row has those
	// to which it leads within so many.
	within  []bitTable
	hopsOut int                     // how many of the tables are in use
	inRings []int                   // the links that lead back to themselves
	rightIs [grid.MaxSize + 1][]int // the same, by the digit of their right node

	cycleLength []int // by node: the least that a cycle through it may have, or 0
}

// A lead is from one link to the next in a chain.
type lead struct{ from, to int32 }

// scoutCycles fills in cycleLength.
func (w *chainSearch) scoutCycles() {
	w.cycleLength = resized(w.cycleLength, len(w.nodes))
	w.listLeads()
	w.findRings()
	for _, i := range w.inRings {
		on := w.nodes[w.links[i].wrong]
		m, reach := w.mapOf(on.Digit), &w.within[w.hopsOut-1]
		for _, j := range w.rightIs[on.Digit] {
			// What a cycle eliminates sees one of its true nodes and one of its false ones.
			off := w.nodes[w.links[j].right]
			useful := oneIf(m.tooMany || m.sees[m.placeOf[on.Cell]].meets(m.sees[m.placeOf[off.Cell]]))
			if useful&oneIf(reach.has(i, j))&oneIf(reach.has(j, i)) == 1 {
				w.markRings(i, j)
			}
		}
	}
}

func (w *chainSearch) listLeads() {
	// The links with one right node form a list, which ends at -1.
	firstWith, nextWith := withRoom(w.firstWith, len(w.nodes)), withRoom(w.nextWith, len(w.links))
	for n := range firstWith {
		firstWith[n] = -1
	}
	for i, l := range w.links {
		firstWith[l.right], nextWith[i] = int32(i), firstWith[l.right]
	}
	w.firstWith, w.nextWith = firstWith, nextWith
	// A wrong node has a right one in each group and among its mates, and that a link in each group.
	leads, count := withRoom(w.leads, (mostGroups+1+w.mostMates)*mostGroups*len(w.links)), 0
	offer := func(from int, right node) {
		leads[count] = lead{int32(from), firstWith[right]}
		count += oneIf(firstWith[right] >= 0) & oneIf(right != w.links[from].right)
	}
	for i, l := range w.links {
		for _, group := range w.groupsFor(l.wrong, chainKinds[w.kind].keepsToDigit()) {
			offer(i, w.rightOf[group])
		}
		if w.mates != nil {
			for _, mate := range w.appendMates(w.weak[:0], w.Position, l.wrong) {
				offer(i, mate)
			}
		}
	}
	// A lead to the first of a list brings one to the next. No lead may return to its own wrong node.
	kept := 0
	for i := 0; i < count; i++ {
		l := leads[i]
		leads[count], leads[kept] = lead{l.from, nextWith[l.to]}, l
		count += oneIf(nextWith[l.to] >= 0)
		kept += oneIf(w.links[l.to].wrong != w.links[l.from].wrong)
	}
	w.leads = leads[:kept]
}

// findRings follows the leads from all links at once, a hop at a time.
func (w *chainSearch) findRings() {
	w.hopsOut = 0
	reach := w.nextTable()
	for _, l := range w.leads {
		reach.set(int(l.from), int(l.to))
	}
	for 2*w.hopsOut < w.longest {
		further := w.nextTable()
		copy(further.words, reach.words)
		for _, l := range w.leads {
			further.addRow(int(l.from), &reach, int(l.to))
		}
		if w.work += len(w.leads); slices.Equal(further.words, reach.words) {
			break
		}
		reach = further
	}
	w.inRings = w.inRings[:0]
	for d := range w.rightIs[:w.shape.Size()+1] {
		w.rightIs[d] = w.rightIs[d][:0]
	}
	for i, l := range w.links {
		if d := w.nodes[l.right].Digit; reach.has(i, i) {
			w.inRings, w.rightIs[d] = append(w.inRings, i), append(w.rightIs[d], i)
		}
	}
}

func (w *chainSearch) nextTable() bitTable {
	if w.hopsOut++; w.hopsOut > len(w.within) {
		w.within = append(w.within, bitTable{})
	}
	w.within[w.hopsOut-1].reset(len(w.links), len(w.links))
	return w.within[w.hopsOut-1]
}

// distance is the fewest claims from one link to another, or else more than a cycle may have.
func (w *chainSearch) distance(from, to int) int {
	if from == to {
		return 0
	}
	hops := 1
	for i := range w.within[:w.hopsOut] {
		hops += oneIf(!w.within[i].has(from, to))
	}
	if hops > w.hopsOut {
		return w.longest + 1
	}
	return 2 * hops
}

// markRings notes the nodes that may be in a ring with two links.
func (w *chainSearch) markRings(i, j int) {
	there, back := w.distance(i, j), w.distance(j, i)
	if there+back > w.longest {
		return
	}
	reach := &w.within[w.hopsOut-1]
	for _, other := range w.inRings {
		if !reach.has(i, other) || !reach.has(other, i) {
			continue
		}
		length := min(w.distance(i, other)+w.distance(other, j)+back, there+w.distance(j, other)+w.distance(other, i))
		for _, n := range [...]node{w.links[other].right, w.links[other].wrong} {
			if w.cycleLength[n] == 0 || length < w.cycleLength[n] {
				w.cycleLength[n] = max(length, shortestChain)
			}
		}
	}
}

func (w *chainSearch) mayBeInCycle(n node) bool {
	return w.cycleLength[n] != 0 && w.cycleLength[n] <= w.longest
}
