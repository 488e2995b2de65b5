package rate

import (
	"fmt"
	"slices"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

// ownArgument words the steps that only variants have.
func (w wording) ownArgument() string {
	switch ladder.Technique(w.Technique) {
	case ladder.SharedBox:
		return fmt.Sprintf("%s. Those cells are in a shared box and so in %s too; hence %s", w.confined(), w.house(w.Houses[1]), w.conclusion())
	case ladder.Crossover:
		return w.crossover()
	case ladder.HiddenWindow:
		return w.hiddenWindow()
	default:
		return w.leftovers()
	}
}

func (w wording) confined() string {
	return fmt.Sprintf("in %s, %s fits only in %s", w.house(w.Houses[0]), w.digits(w.Digits, ""), w.cells(w.Cells, "and"))
}

func (w wording) crossover() string {
	return fmt.Sprintf("%s. No cell that sees all of those can hold it, so %s", w.confined(), w.conclusion())
}

func (w wording) hiddenWindow() string {
	window := w.Houses[len(w.Houses)-1]
	var rows, columns []string
	for i := range 3 { // it is three rows crossed with three columns
		rows = append(rows, fmt.Sprint(w.shape.Row(window.Cells[3*i])+1))
		columns = append(columns, fmt.Sprint(w.shape.Column(window.Cells[i])+1))
	}
	rule := fmt.Sprintf("the nine cells where rows %s cross columns %s hold every digit once, as the windows leave no other way",
		list(rows, "and"), list(columns, "and"))
	digits, cells := w.digits(w.Digits, "and"), w.cells(w.Cells, "and")
	switch {
	case w.extra.digits != 0:
		return fmt.Sprintf("%s. They have %s already, in %s, so %s", rule, digits, cells, w.conclusion())
	case len(w.Placements) > 0:
		return fmt.Sprintf("%s. Among them, %s is the only place for %s", rule, cells, digits)
	case len(w.Houses) > 1:
		return fmt.Sprintf("%s. In %s, %s fits only in %s, which are among the nine, so %s", rule, w.house(w.Houses[0]), digits, cells, w.conclusion())
	default:
		return fmt.Sprintf("%s. Among them, %s fits only in %s. No cell that sees all of those can hold it, so %s", rule, digits, cells, w.conclusion())
	}
}

func (w wording) leftovers() string {
	lines, regions := w.base(), w.cover()
	source, target := w.extra.cells, w.subset.cells
	law := fmt.Sprintf("%s %s the same digits as %s. Leaving out the cells that they share, %s %s the same as %s",
		w.houses(lines), hold(len(lines)), w.regions(regions), w.cells(source, "and"), hold(len(source)), w.cells(target, "and"))
	changed := slices.Concat(w.Placements, w.Eliminations)[0].Cell
	if slices.Contains(source, changed) {
		source = target
	}
	if len(w.Placements) > 0 {
		return fmt.Sprintf("%s. The %s in %s has only one place to match it, so %s", law, w.digits(w.Digits, ""), w.cells(source, "or"), w.conclusion())
	}
	return fmt.Sprintf("%s. There can be no %s in %s, so %s", law, w.digits(w.Digits, "or"), w.cells(source, "or"), w.conclusion())
}

// regions names them by their first cells: "the regions at r1c1 and r1c4".
func (w wording) regions(regions []grid.House) string {
	if len(regions) == 1 {
		return w.house(regions[0])
	}
	var firsts []grid.Cell
	for _, region := range regions {
		firsts = append(firsts, region.Cells[0])
	}
	slices.Sort(firsts)
	return "the regions at " + w.cells(firsts, "and")
}

func hold(subjects int) string {
	if subjects == 1 {
		return "holds"
	}
	return "hold"
}

// sharing points out a layout's placement that passes from one grid to the next.
func (w wording) sharing() string {
	const housesInOneGrid = 3
	if len(w.shape.Lattices()) == 1 || len(w.Placements) != 1 ||
		len(w.shape.HousesOf(w.Placements[0].Cell)) == housesInOneGrid {
		return ""
	}
	if len(w.shape.HousesOf(w.Placements[0].Cell)) > housesInOneGrid+2 {
		return " That cell is in a shared box, so it counts in several grids."
	}
	return " That cell is in a shared box, so it counts in both grids."
}
