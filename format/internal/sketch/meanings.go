package sketch

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/grid"
	"ninefold/internal/rule"
)

// A meaning is the clues that a group may stand for.
type meaning struct {
	kind    *rule.Kind
	clues   []grid.Clue
	support support
}

// suits reports whether a kind is ever drawn as the group is.
func (g *group) suits(k *rule.Kind) bool {
	switch {
	case g.noun == wholeRegion:
		return k.Houses != nil && k.Look.Figure == rule.AsSquare
	case g.figure == 0 || k.Look.Figure != g.figure:
		return false
	case g.figure == rule.AsLetter:
		return strings.EqualFold(g.marks[0].text, string(k.Name))
	case g.figure == rule.AsDot:
		return (k.Takes&rule.TakesValue != 0) == (g.marks[0].text != "")
	}
	return k.Site == g.site || k.Site == rule.OutsideStart && g.site == rule.OutsideLine
}

// meanings lists those of a group, the likeliest first.
func (g *group) meanings(on *grid.Shape, w words) (all []meaning) {
	kinds := slices.DeleteFunc(rule.Kinds(), func(k *rule.Kind) bool { return !g.suits(k) })
	// The later kind of thermometer is the special case, whose words also fit the earlier.
	if g.figure == rule.AsBulbLine && len(w[kinds[len(kinds)-1]]) >= max(len(w[kinds[0]]), 1) {
		slices.Reverse(kinds)
	}
	for i, k := range kinds {
		s, sentences := w.weigh(k, g.colour)
		if len(kinds) == 1 && k.Look.Colours == "" || i == 0 && g.figure == rule.AsBulbLine {
			s |= byCustom
		}
		for _, marks := range g.arrangements(on, k) {
			values := []int{0}
			if k.Site == rule.OnPath && k.Takes&rule.TakesValue != 0 {
				values = valuesIn(sentences, k, on.Size())
			}
			for _, value := range values {
				if clues, ok := cluesOf(on, k, marks, value); ok {
					all = append(all, meaning{k, clues, s})
				}
			}
		}
	}
	slices.SortStableFunc(all, func(a, b meaning) int { return cmp.Compare(b.support, a.support) })
	return all
}

// arrangements lists the ways in which the marks may make clues of a kind.
func (g *group) arrangements(on *grid.Shape, k *rule.Kind) [][]mark {
	switch {
	case g.figure == rule.AsLine:
		if lines := joined(g.marks, k.Branches); len(lines) < len(g.marks) {
			return [][]mark{lines, g.marks}
		}
	case g.figure != rule.AsSquare || k.Order == rule.Pooled:
	case k.Takes&rule.TakesCopy != 0:
		return [][]mark{copies(on, g.patches(on))}
	case len(g.marks) == on.Size():
		return [][]mark{{{Clue: grid.Clue{Cells: g.cells()}}}}
	default:
		return [][]mark{g.patches(on)}
	}
	return [][]mark{g.marks}
}

func (g *group) cells() (cells []grid.Cell) {
	for _, m := range g.marks {
		cells = append(cells, m.Cells...)
	}
	return cells
}

// patches lists the areas that the group's cells make.
func (g *group) patches(shape *grid.Shape) (areas []mark) {
	cells := g.cells()
	has := func(c int) bool { return slices.Contains(cells, grid.Cell(c)) }
	patches := draft.Patches(shape.Size(), func(a, b int) bool { return has(a) && has(b) })
	areas = make([]mark, slices.Max(patches)+1)
	for c, patch := range patches {
		if has(c) {
			areas[patch].Cells = append(areas[patch].Cells, grid.Cell(c))
		}
	}
	return slices.DeleteFunc(areas, func(m mark) bool { return m.Cells == nil })
}

// copies pairs each area with the first that has its shape. It is nil if any has no like.
func copies(shape *grid.Shape, areas []mark) (pairs []mark) {
	paired := make([]bool, len(areas))
	for j, later := range areas {
		for i, area := range areas[:j] {
			shift := rule.WayBetween(shape, area.Cells[0], later.Cells[0])
			isShifted := func(a, b grid.Cell) bool { return rule.WayBetween(shape, a, b) == shift }
			if !paired[j] && slices.EqualFunc(area.Cells, later.Cells, isShifted) {
				paired[i], paired[j] = true, true
				pairs = append(pairs, mark{Clue: grid.Clue{Cells: area.Cells, Copy: later.Cells}})
			}
		}
	}
	if slices.Contains(paired, false) {
		return nil
	}
	return pairs
}

// cluesOf gives marks a kind, and the value or the digits that their texts show.
func cluesOf(on *grid.Shape, k *rule.Kind, marks []mark, value int) (clues []grid.Clue, ok bool) {
	for _, m := range marks {
		clue := m.Clue
		clue.Kind, clue.Value = k.Name, value
		if k.Branches {
			clue.Cells = EachOnce(clue.Cells)
		}
		if k.Site == rule.OutsideStart {
			starts := rule.Places(k.Site, on)
			isStart := func(start []grid.Cell) bool { return slices.Equal(start, m.Cells[:len(start)]) }
			clue.Cells = starts[slices.IndexFunc(starts, isStart)]
		}
		switch {
		case k.Takes&rule.TakesDigits != 0:
			for _, r := range m.text {
				if r >= '1' && r <= '9' {
					clue.Digits = append(clue.Digits, grid.Digit(r-'0'))
				}
			}
		case k.Takes&rule.TakesValue != 0 && m.text != "":
			var err error
			if clue.Value, err = strconv.Atoi(m.text); err != nil {
				return nil, false
			}
		}
		clues = append(clues, clue)
	}
	return clues, len(clues) > 0
}

// EachOnce leaves out the cells that a line comes back to.
func EachOnce(cells []grid.Cell) (once []grid.Cell) {
	for _, c := range cells {
		if !slices.Contains(once, c) {
			once = append(once, c)
		}
	}
	return once
}
