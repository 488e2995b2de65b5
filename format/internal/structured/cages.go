package structured

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

func listsCages(key string, v value) bool {
	return namesCages(key) && len(v.first(1)) > 0
}

// blanksUnder returns the grid of a killer whose record gives only its cages.
func blanksUnder(rules *draft.Rules) draft.Draft {
	extent := 0
	if rules != nil {
		for _, cage := range rules.Cages {
			for _, p := range cage.Places {
				extent = max(extent, p.Row+1, p.Column+1)
			}
		}
	}
	size := draft.SizeAtLeast(extent)
	return draft.OfChars(strings.Repeat(".", size*size))
}

// An order is how a pair of numbers gives a place.
type order bool

const rowFirst, columnFirst order = false, true

// mostGroups is above the cages or zones of any grid.
const mostGroups = grid.MaxSize*grid.MaxSize + 1

// cagesOf reads a list such as [{"sum": 15, "cells": ["r1c1", "r1c2"]}, …].
func cagesOf(list value, o order) (*draft.Rules, error) {
	stated := list.first(mostGroups)
	groups, ok := placeLists(stated, o)
	if !ok {
		return nil, vocab.RefuseNamed("killer")
	}
	rules, hasSums := &draft.Rules{}, false
	for i, v := range stated {
		written := v.get("sum", "value", "total", "target", "cagesum", "clue", "result")
		sum, err := strconv.Atoi(cmp.Or(written.whole(), "0"))
		if operator := v.get("operator", "op").String(); err != nil || operator != "" && operator != "+" {
			return nil, vocab.Refuse("cages that are not killer sums")
		}
		rules.Cages, hasSums = append(rules.Cages, draft.Cage{Sum: sum, Places: groups[i]}), hasSums || written.text != ""
	}
	if !hasSums { // they are then somewhere that we do not look
		return nil, errors.New(`no cage has a "sum": give each its own, or 0 if none is shown`)
	}
	return rules, nil
}

// arePairsForAll reports whether cages cover a grid, with cells whose two numbers may be either way round.
func arePairsForAll(list value, cages []draft.Cage) bool {
	count := 0
	for _, cage := range cages {
		count += len(cage.Places)
	}
	cell := list.first(1)[0].get("cells").first(1)
	return draft.SizeOfCells(count) > 0 && len(cell) > 0 && cell[0].is('[')
}

// placeLists reads groups of cells. Pairs of numbers count from 1 unless any is 0.
func placeLists(stated []value, o order) (groups [][]draft.Place, ok bool) {
	if groups, ok := numberedCells(stated); ok {
		return groups, true
	}
	lowest := 0
	for _, v := range stated {
		places, ok := placesOf(v, o)
		if !ok {
			return nil, false
		}
		for _, p := range places {
			lowest = min(lowest, p.Row, p.Column)
		}
		groups = append(groups, places)
	}
	if lowest == -1 {
		groups = countedFromZero(groups)
	}
	return groups, len(groups) > 0
}

// numberedCells reads groups whose cells are numbered along the rows, from 0 or from 1.
// Only groups that cover a grid just once show its size, and that they are no rows of labels.
func numberedCells(stated []value) (groups [][]draft.Place, ok bool) {
	lists := make([][]int, len(stated))
	for i, v := range stated {
		for _, cell := range cmp.Or(v.get("cells"), v).first(mostGroups) {
			number, err := strconv.Atoi(cell.whole())
			if err != nil {
				return nil, false
			}
			lists[i] = append(lists[i], number)
		}
	}
	all := slices.Sorted(slices.Values(slices.Concat(lists...)))
	size := draft.SizeOfCells(len(all))
	if size == 0 || all[0] != 0 && all[0] != 1 || all[len(all)-1] != all[0]+len(all)-1 || len(slices.Compact(all)) != size*size {
		return nil, false
	}
	groups = make([][]draft.Place, len(lists))
	for i, numbers := range lists {
		for _, number := range numbers {
			groups[i] = append(groups[i], draft.PlaceOf(number-all[0], size))
		}
	}
	return groups, true
}

// countedFromZero moves places that were read as if they counted from 1.
func countedFromZero(groups [][]draft.Place) [][]draft.Place {
	moved := make([][]draft.Place, len(groups))
	for i, places := range groups {
		for _, p := range places {
			moved[i] = append(moved[i], draft.Place{Row: p.Row + 1, Column: p.Column + 1})
		}
	}
	return moved
}

// placesOf reads a list of cells, or an object that has one or a "rect".
func placesOf(v value, o order) (places []draft.Place, ok bool) {
	if corners := v.get("rect").first(4); len(corners) == 4 {
		from, fromOK := placeOfPair(corners[:2], o)
		to, toOK := placeOfPair(corners[2:], o)
		for row := from.Row; fromOK && toOK && row <= to.Row; row++ {
			for column := from.Column; column <= to.Column; column++ {
				places = append(places, draft.Place{Row: row, Column: column})
			}
		}
	}
	if v.is('{') {
		v = v.get("cells")
	}
	for _, cell := range v.first(mostGroups) {
		p, err := draft.ParsePlace(cell.String())
		ok := err == nil
		switch {
		case cell.is('{'):
			p, ok = placeOfPair([]value{cell.get("row", "r"), cell.get("column", "col", "c")}, rowFirst)
		case cell.is('['):
			p, ok = placeOfPair(cell.first(3), o)
		}
		if !ok {
			return nil, false
		}
		places = append(places, p)
	}
	return places, len(places) > 0
}

func placeOfPair(pair []value, o order) (draft.Place, bool) {
	if len(pair) != 2 {
		return draft.Place{}, false
	}
	row, rowErr := strconv.Atoi(pair[0].whole())
	column, columnErr := strconv.Atoi(pair[1].whole())
	if o == columnFirst {
		row, column = column, row
	}
	within := min(row, column) >= 0 && max(row, column) <= grid.MaxSize
	return draft.Place{Row: row - 1, Column: column - 1}, rowErr == nil && columnErr == nil && within
}
