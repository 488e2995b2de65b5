package structured

import (
	"cmp"
	"slices"
	"strings"

	"ninefold/format/internal/cages"
	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// shortestRules is about the length of a 4×4 map.
const shortestRules = 4 * 4

// mayHoldRules reports whether a member or a field is worth a search for cages or regions.
func mayHoldRules(m member) bool {
	if len(m.text) < shortestRules || len(m.text) > cages.MostText {
		return false
	}
	if m.is('"') && len(m.text) >= cages.LeastText && slices.ContainsFunc(cells.InField(m.String()), isCoded) {
		return false
	}
	switch m.Role {
	case vocab.Unknown, vocab.Regions:
		return true
	case vocab.Constraint:
		if listsCages(m.key, m.value) {
			_, err := cagesOf(m.value, rowFirst) // which needs no evidence, and so takes cages that leave cells out
			return err != nil
		}
		return namesCages(m.key) || vocab.Fold(m.key) == "killer"
	case vocab.Type:
		return !m.isScalar()
	case vocab.Puzzle:
		return !m.is('{') && !isGivens(m.value)
	}
	return false
}

// isGivens tells a grid from a map of cages, whose labels are too many or too like their neighbours.
func isGivens(v value) bool {
	grids := gridsOf(v, true)
	return len(grids) == 1 && grids[0].Fits()
}

// isSolved reports whether a member is a full grid, and no map.
func isSolved(m member) bool {
	if !isGivens(m.value) {
		return false
	}
	d := gridsOf(m.value, true)[0]
	_, isMap := d.AsRegions(d.Size())
	return !d.HasBlanks() && !isMap
}

// addUnnamedRules adds the cages and regions that the evidence finds in a record, whatever
// they are called, and returns the members that hold cages. A record without a grid of
// its own leaves those of an object within it to that object.
func addUnnamedRules(e *draft.Entry, members []member, hasGrid bool) (used []member) {
	var text strings.Builder
	starts := make([]int, len(members))
	for i, m := range members {
		starts[i] = text.Len()
		text.WriteString(unescaped(m.value) + "\n")
		if m.Role == vocab.Unknown && hasGrid && len(m.text) >= cages.LeastText {
			e.Puzzle.Rules = jigsawOf(m.value).And(e.Puzzle.Rules)
		}
	}
	killers := cages.Find(text.String())
	if len(killers) != 1 {
		return nil
	}
	k := killers[0]
	for i, m := range members {
		meets := func(s cages.Span) bool { return s.From < starts[i]+len(m.text) && s.To > starts[i] }
		if slices.ContainsFunc(k.Spans, meets) {
			used = append(used, m)
		}
		from, to := k.Spans[0].From-starts[i], k.Spans[len(k.Spans)-1].To-starts[i]
		isWalked := m.Role == vocab.Unknown || m.Role == vocab.Puzzle
		if !hasGrid && isWalked && m.hasObjectAround(m.offset+from, m.offset+to) {
			return nil
		}
	}
	if k.Draft.Rules != nil && slices.ContainsFunc(used, func(m member) bool { return m.Role == vocab.Regions }) {
		e.Puzzle.Rules = &draft.Rules{Variant: e.Puzzle.Rules.Kinds() &^ grid.VariantJigsaw} // they were cages
	}
	e.Puzzle.Rules, e.Puzzle.Err = e.Puzzle.Rules.And(k.Draft.Rules), cmp.Or(e.Puzzle.Err, k.Draft.Err)
	return used
}

// killerOf returns the killer that an array or a string is, unless one of its items has it all.
func killerOf(v value) (d draft.Draft, ok bool) {
	killers := cages.Find(unescaped(v))
	if len(killers) != 1 {
		return d, false
	}
	spans := killers[0].Spans
	for item := range v.items() {
		if start := item.offset - v.offset; start <= spans[0].From && start+len(item.text) >= spans[len(spans)-1].To {
			return d, false
		}
	}
	return killers[0].Draft, v.is('[') || !slices.ContainsFunc(cells.InField(v.String()), isCoded)
}

func isCoded(d draft.Draft) bool { return d.Coded }

// unescaped keeps a line break in a string from joining the next word. Offsets stay as they are.
func unescaped(v value) string {
	if len(v.text) > cages.MostText {
		return ""
	}
	return strings.ReplaceAll(v.text, `\n`, " \n")
}

// hasObjectAround reports whether a range of the document lies within one object of a value.
func (v value) hasObjectAround(from, to int) bool {
	if from < v.offset || to > v.offset+len(v.text) {
		return false
	}
	if v.is('{') {
		return true
	}
	for item := range v.items() {
		if item.hasObjectAround(from, to) {
			return true
		}
	}
	return false
}

// jigsawOf returns regions that can be nothing else: sound ones, and not boxes, rows or columns.
func jigsawOf(v value) *draft.Rules {
	rules := regionsOf(v)
	if rules == nil {
		return nil
	}
	size := draft.SizeOfCells(len(rules.Regions))
	if size == 0 || bends(rules.Regions, size) == 0 {
		return nil
	}
	if _, err := rules.Shape(draft.Shapes(size)[0]); err != nil {
		return nil
	}
	return rules
}

// bends counts the squares of four cells in which a region has just three, as no rectangle does.
func bends(regions []int, size int) (count int) {
	for c := range len(regions) - size {
		if c%size == size-1 {
			continue
		}
		square := []int{regions[c], regions[c+1], regions[c+size], regions[c+size+1]}
		slices.Sort(square)
		if square[0] != square[3] && (square[0] == square[2] || square[1] == square[3]) {
			count++
		}
	}
	return count
}
