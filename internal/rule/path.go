package rule

import (
	"errors"
	"slices"
)

// along is the Reduce of a line whose neighbours pass a test with its value.
func along(holds func(a, b, value int) bool) func(*Reducer, Clue) {
	return func(r *Reducer, clue Clue) {
		r.Along(clue.Cells, 1, Relate(func(a, b int) bool { return holds(a, b, clue.Value) }))
	}
}

func endsOf(path []Cell) []Cell   { return []Cell{path[0], path[len(path)-1]} }
func middleOf(path []Cell) []Cell { return path[1 : len(path)-1] }

// eachOnce lists the cells of a path that may come back to some.
func eachOnce(path []Cell) []Cell { return slices.Compact(slices.Sorted(slices.Values(path))) }

// hasMiddle is the Check of a line between two circles.
func hasMiddle(_ Grid, clue Clue) error {
	if len(clue.Cells) < 3 {
		return errors.New("needs a cell between its two circles")
	}
	return nil
}

// Joints lists pairs of cells that touch, and that tie as many of some cells as can be to the
// first. It prefers those that are listed together, and then those that share a side.
func Joints[C ~int](on GridOf[C], cells []C) (joints [][]C) {
	cost := func(i, j int) int {
		switch way := WayBetween(on, cells[i], cells[j]); {
		case !way.Touches():
			return -1
		case i == j+1 || j == i+1:
			return 0
		case way.IsBeside():
			return 1
		}
		return 2
	}
	for reached := []int{0}; ; {
		from, to := -1, -1
		for _, i := range reached {
			for j := range cells {
				if cost(i, j) >= 0 && !slices.Contains(reached, j) && (from < 0 || cost(i, j) < cost(from, to)) {
					from, to = i, j
				}
			}
		}
		if from < 0 {
			return joints
		}
		reached = append(reached, to)
		joints = append(joints, []C{cells[from], cells[to]})
	}
}

// mostInOneHouse counts the most of some cells that one row, column or box holds.
func (r *Reducer) mostInOneHouse(cells []Cell) (most int) {
	for _, houseOf := range []func(Cell) int{r.Row, r.Column, r.Box} {
		var counts [LargestSize]int
		for _, c := range cells {
			counts[houseOf(c)]++
		}
		most = max(most, slices.Max(counts[:]))
	}
	return most
}
