package structured

import (
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
)

// child returns the first element or attribute down a path of names.
func (e element) child(path ...string) element {
	for _, name := range path {
		at := slices.IndexFunc(e.children, func(c element) bool { return c.name == name })
		if at < 0 {
			return element{}
		}
		e = e.children[at]
	}
	return e
}

// entryOfKSudoku reads a saved game, whose cells run down the columns.
func entryOfKSudoku(puzzle element) draft.Entry {
	e := draft.Entry{Puzzle: gridOfKSudoku(puzzle.child("values").text), Form: draft.Described, Classic: true}
	e.Puzzle.Line = puzzle.line
	if solution := puzzle.child("solution").text; solution != "" {
		e.Solution = gridOfKSudoku(solution)
	}
	graph, size := puzzle.child("graph"), e.Puzzle.Size()
	var groups [][]draft.Place
	for _, part := range graph.children {
		if part.name != "clique" {
			continue
		}
		var places []draft.Place
		for _, text := range strings.Fields(part.child("value").text) {
			cell, _ := strconv.Atoi(text)
			p := draft.PlaceOf(cell, max(size, 1))
			places = append(places, draft.Place{Row: p.Column, Column: p.Row})
		}
		groups = append(groups, places)
	}
	variant, groups := draft.Houses(groups, size)
	regions, cover := draft.RegionsOf(groups, size)
	hasBoxes := graph.child("sudokugroups", "withblocks").text != "0"
	switch {
	case size == 0, graph.child("cage").name != "", hasBoxes == (len(groups) > 0), !hasBoxes && !cover:
		e.Puzzle.Err = vocab.Refuse("KSudoku's " + draft.Quote(graph.child("specific-type").text))
	case hasBoxes:
		e.Puzzle.Rules = draft.RulesOf(variant)
	default:
		e.Puzzle.Rules = &draft.Rules{Variant: variant, Regions: regions}
	}
	return e
}

// gridOfKSudoku reads letters, of which b is 1.
func gridOfKSudoku(text string) draft.Draft {
	text = strings.TrimSpace(text)
	size := draft.SizeOfCells(len(text))
	texts := make([]string, size*size)
	for at := range texts {
		letter := text[at%size*size+at/size]
		texts[at] = string(rune(letter))
		if letter >= 'b' && letter <= 'z' {
			texts[at] = strconv.Itoa(int(letter - 'a'))
		}
	}
	return draft.OfCells(texts)
}
