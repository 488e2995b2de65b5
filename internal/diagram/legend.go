package diagram

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/technique"
	"ninefold/rate"
)

// A Meaning is one entry of the legend beside a step.
type Meaning struct {
	Role Role
	Text string
}

// A group is cells that a step tints alike. One without a text stays out of the legend.
type group struct {
	Meaning
	cells []grid.Cell
}

// groupsOf lists a step's tints, of which the later cover the earlier.
func groupsOf(step rate.Step) []group {
	if len(step.Cages) > 0 || step.Sum != nil {
		return sumGroups(step)
	}
	entry := technique.Of(step.Technique)
	if entry.Leftovers {
		return leftoverGroups(entry, step)
	}
	houses := group{Meaning{InHouse, entry.Houses}, cellsOf(step.Houses)}
	pattern := group{Meaning{Role: InPattern}, step.Cells}
	if !step.IsSingle() && len(step.Chains) == 0 {
		pattern.Text = "pattern"
	}
	if second := step.SecondPart(); len(second) > 0 {
		return []group{houses, pattern, {Meaning{Counterpart, entry.SecondPart}, second}}
	}
	return []group{houses, pattern}
}

func leftoverGroups(entry technique.Entry, step rate.Step) []group {
	lines, regions := cellsOf(entry.Base(step.Houses)), cellsOf(entry.Cover(step.Houses))
	return []group{
		{Meaning{InHouse, entry.Houses}, lines},
		{Meaning{InPattern, "left over from the lines"}, without(lines, regions)},
		{Meaning{Counterpart, "left over from the regions"}, without(regions, lines)},
	}
}

func cellsOf(houses []grid.House) (cells []grid.Cell) {
	for _, h := range houses {
		cells = append(cells, h.Cells...)
	}
	return cells
}

func without(cells, others []grid.Cell) []grid.Cell {
	return slices.DeleteFunc(slices.Clone(cells), func(c grid.Cell) bool { return slices.Contains(others, c) })
}

func legendOf(step rate.Step) (legend []Meaning) {
	var covered []grid.Cell
	for _, p := range step.Placements {
		covered = append(covered, p.Cell)
	}
	for _, g := range groupsOf(step) {
		if g.Text != "" && len(without(g.cells, covered)) > 0 {
			legend = append(legend, g.Meaning)
		}
	}
	if step.Sum != nil && len(step.Cages) > 0 {
		legend = append(legend, Meaning{Counted, "cages used"})
	}
	if len(step.Chains) > 0 {
		legend = append(legend, Meaning{ClaimedOn, "would be true"}, Meaning{ClaimedOff, "would be false"})
	}
	if len(step.Eliminations) > 0 {
		legend = append(legend, Meaning{Eliminated, "eliminated"})
	}
	if len(step.Placements) > 0 {
		legend = append(legend, Meaning{Placed, "placed"})
	}
	return legend
}
