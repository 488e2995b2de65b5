package solver

import (
	"context"
	"fmt"
	"slices"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/rule"
	"ninefold/solver/internal/cdcl"
)

// searchLearning states what filtering leaves open as an exact cover: one
// candidate for each cell, one for each digit of each house, and one way to fill each related pair.
func searchLearning(ctx context.Context, puzzle grid.Grid, limit int) (found tally, err error) {
	pairs, isCover := pairsOf(puzzle.Shape())
	if !isCover {
		return found, fmt.Errorf("an exact cover cannot state the rules of a %s puzzle", puzzle.Shape().Variant())
	}
	board := deduce.NewBoard(puzzle)
	if !board.Filter(deduce.Subsets) {
		return found, nil
	}
	candidates, groups := coverOf(board)
	options := len(candidates)
	for _, pair := range pairs {
		ways, more := coverPair(pair, candidates, options)
		options += ways
		groups = append(groups, more...)
	}
	problem := cdcl.NewProblem(options, groups)
	for found.count < limit {
		chosen, ok, err := problem.Next(ctx)
		if !ok {
			return found, err
		}
		found.add(func() grid.Grid {
			digits := board.Grid().Digits()
			for _, option := range chosen {
				if int(option) < len(candidates) {
					digits[candidates[option].Cell] = candidates[option].Digit
				}
			}
			return grid.MustNew(puzzle.Shape(), digits)
		})
	}
	return found, nil
}

func coverOf(board *deduce.Board) (candidates []grid.Candidate, groups [][]int32) {
	shape := board.Shape()
	places := make([][]int32, len(shape.Houses())*shape.Size())
	for c := range grid.Cell(shape.Cells()) {
		if board.Candidates(c).Single() {
			continue
		}
		var inCell []int32
		for d := range board.Candidates(c).All() {
			option := int32(len(candidates))
			candidates = append(candidates, grid.Candidate{Cell: c, Digit: d})
			inCell = append(inCell, option)
			for _, house := range shape.HousesOf(c) {
				at := house*shape.Size() + int(d) - 1
				places[at] = append(places[at], option)
			}
		}
		groups = append(groups, inCell)
	}
	for _, group := range places {
		if len(group) > 0 {
			groups = append(groups, group)
		}
	}
	return candidates, groups
}

// pairsOf lists a shape's relations between two cells, and reports whether a cover can state all its
// rules. Filtering has dealt with the digits that a cell is allowed.
func pairsOf(shape *grid.Shape) (pairs []rule.Constraint[grid.Cell], isCover bool) {
	for _, c := range rule.Reduce(shape) {
		switch c.Law.(type) {
		case rule.Allowed:
		case *rule.Relation:
			pairs = append(pairs, c)
		default:
			return nil, false
		}
	}
	return pairs, true
}

// coverPair numbers the ways to fill two related cells as options, from first on. For each candidate
// of either, just one thing is so: the cell has another digit, or one of the candidate's ways is taken.
func coverPair(pair rule.Constraint[grid.Cell], candidates []grid.Candidate, first int) (count int, groups [][]int32) {
	var ends [2][]int32
	for option, candidate := range candidates {
		if end := slices.Index(pair.Cells, candidate.Cell); end >= 0 {
			ends[end] = append(ends[end], int32(option))
		}
	}
	if ends[0] == nil || ends[1] == nil { // one is filled, and filtering has narrowed the other
		return 0, nil
	}
	relation, ways := pair.Law.(*rule.Relation), map[int32][]int32{}
	for _, a := range ends[0] {
		for _, b := range ends[1] {
			if relation.Holds(int(candidates[a].Digit), int(candidates[b].Digit)) {
				ways[a] = append(ways[a], int32(first+count))
				ways[b] = append(ways[b], int32(first+count))
				count++
			}
		}
	}
	for _, end := range ends {
		for i, option := range end {
			groups = append(groups, slices.Concat(end[:i], end[i+1:], ways[option]))
		}
	}
	return count, groups
}
