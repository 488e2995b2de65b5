package rule

import (
	"errors"
	"fmt"
	"slices"
)

var disjointGroups = everywhere(&Kind{
	Name: "disjoint-groups", Noun: "disjoint group", Says: "cells at the same place in their boxes differ",
	AnyLabels: true, Houses: groupsByPlace,
	FPuzzles: FPuzzles{Key: "disjointgroups"},

	ISS:  "DisjointSets",
	Look: Look{Words: `disjoint|(same|corresponding) (\w+ )?(position|place|location)`},
})

var extraRegion = &Family{Name: "extra-region", Traits: Crossovers, Kinds: []*Kind{{
	Name: "extra-region", Noun: "extra region", Says: "it holds every digit once",
	Site: InCells, Order: Unordered, AnyLabels: true, Check: checkHouse, Houses: ownHouse,
	Draw: func(d *Drawing, clue Clue) {
		shade(d, clue)
		d.letter(clue.Cells)
	},
	FPuzzles: FPuzzles{Key: "extraregion"},

	ISS:  "AllDifferent",
	Look: Look{Figure: AsSquare, Words: `extra region|windoku|(shaded|gr[ae]y|colou?red) (\w+ )?(region|area|box)`},
}}}

var singleDiagonal = &Family{Name: "single-diagonal", Traits: Crossovers, Kinds: []*Kind{{
	Name: "single-diagonal", Noun: "diagonal", Says: "it holds every digit once",
	Site: InCells, Order: Unordered, AnyLabels: true, Check: checkDiagonal, Houses: ownHouse,
	Draw: func(d *Drawing, clue Clue) {
		from, to := d.Middle(clue.Cells[0]), d.Middle(clue.Cells[len(clue.Cells)-1])
		way, _ := from.Towards(to)
		// It breaks at each digit, which also tells it from an arrow's shaft.
		const fromMiddle, toCorner = 0.3, 0.707
		for _, middle := range d.Path(clue.Cells) {
			for _, side := range []float64{-1, 1} {
				near, far := middle.Plus(side*fromMiddle, way), middle.Plus(side*toCorner, way)
				d.Stroke(Lines, 1.5*d.Hair, Ink{0x34bbe6, 0.4}, near, far)
			}
		}
	},

	Look: Look{Figure: AsDiagonal, Words: `diagonal`},
}}}

// groupsByPlace counts in the usual boxes, even where regions stand in for them.
func groupsByPlace(on Grid, _ Clue) [][]Cell {
	groups := make([][]Cell, on.Size())
	for c := range Cell(on.Cells()) {
		place := on.Row(c)%on.BoxRows()*on.BoxColumns() + on.Column(c)%on.BoxColumns()
		groups[place] = append(groups[place], c)
	}
	return groups
}

func ownHouse(_ Grid, clue Clue) [][]Cell { return [][]Cell{clue.Cells} }

func checkHouse(on Grid, clue Clue) error {
	if len(clue.Cells) != on.Size() {
		return fmt.Errorf("has %d cells, not %d", len(clue.Cells), on.Size())
	}
	return distinctCells(on, clue)
}

func checkDiagonal(on Grid, clue Clue) error {
	cells := slices.Sorted(slices.Values(clue.Cells))
	if len(cells) != on.Size() || checkSite(OutsideDiagonal, on, cells) != nil {
		return errors.New("must run from one corner to the opposite one")
	}
	return nil
}
