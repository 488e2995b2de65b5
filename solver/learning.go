package solver

import (
	"context"
	"fmt"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/solver/internal/cdcl"
)

// searchLearning states what filtering leaves open as an exact cover: one
// candidate for each cell, and one for each digit of each house.
func searchLearning(ctx context.Context, puzzle grid.Grid, limit int) (found tally, err error) {
	if !housesOnly(puzzle) {
		return found, fmt.Errorf("an exact cover cannot state the rules of a %s puzzle", puzzle.Shape().Variant())
	}
	board := deduce.NewBoard(puzzle)
	if !board.Filter(deduce.Subsets) {
		return found, nil
	}
	candidates, groups := coverOf(board)
	problem := cdcl.NewProblem(len(candidates), groups)
	for found.count < limit {
		chosen, ok, err := problem.Next(ctx)
		if !ok {
			return found, err
		}
		found.add(func() grid.Grid {
			digits := board.Grid().Digits()
			for _, option := range chosen {
				digits[candidates[option].Cell] = candidates[option].Digit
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
