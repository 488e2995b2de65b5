package rule

import (
	"errors"
	"fmt"
	"slices"
)

// A Site is where the clues of a kind stand. It is all that an editor, a generator and
// the checks on input need to know of their cells.
type Site uint8

// The sites. The cells of one outside the grid are listed from the clue's side.
const (
	Everywhere      Site = iota // no cells
	InCells                     // any cells
	OnEdge                      // two that share a side
	OnCorner                    // the four around a point
	OnPath                      // each touches the next, at a side or a corner
	OutsideLine                 // a whole row or column
	OutsideStart                // the first few of a row or column
	OutsideDiagonal             // all those on a slant, from edge to edge
)

// IsOutside reports whether such a clue stands in the margin.
func (s Site) IsOutside() bool { return s >= OutsideLine }

// A Way is a move from one cell to another.
type Way struct{ Down, Right int }

// WayBetween returns the move from a to b.
func WayBetween[C ~int](on GridOf[C], a, b C) Way {
	return Way{on.Row(b) - on.Row(a), on.Column(b) - on.Column(a)}
}

// Next returns the cell that a move leads to.
func Next[C ~int](on GridOf[C], c C, w Way) (C, bool) {
	return on.CellAt(on.Row(c)+w.Down, on.Column(c)+w.Right)
}

// IsBeside reports whether the move crosses one side of a cell.
func (w Way) IsBeside() bool { return w.Down*w.Down+w.Right*w.Right == 1 }

// Touches reports whether it crosses one side or one corner.
func (w Way) Touches() bool { return w != Way{} && max(w.Down, -w.Down, w.Right, -w.Right) == 1 }

// Ray lists the cells from c, one way, to the edge.
func Ray[C ~int](on GridOf[C], c C, w Way) []C {
	var cells []C
	for inside := true; inside; c, inside = Next(on, c, w) {
		cells = append(cells, c)
	}
	return cells
}

// Pairs lists the pairs of cells that one of the ways joins, in reading order.
func Pairs[C ~int](on GridOf[C], ways ...Way) (pairs [][]C) {
	for c := range C(on.Cells()) {
		for _, way := range ways {
			if next, inside := Next(on, c, way); inside {
				pairs = append(pairs, []C{c, next})
			}
		}
	}
	return pairs
}

// Edges lists the pairs of cells that share a side.
func Edges[C ~int](on GridOf[C]) [][]C { return Pairs(on, Way{0, 1}, Way{1, 0}) }

// Places lists the cells of every place at which such a clue could stand on a square
// grid. Paths are too many to list, and InCells has only the single cells.
func Places[C ~int](s Site, on GridOf[C]) (places [][]C) {
	switch s {
	case Everywhere:
		return [][]C{nil}
	case InCells:
		for c := range C(on.Cells()) {
			places = append(places, []C{c})
		}
	case OnEdge:
		return Edges(on)
	case OnCorner:
		for _, slant := range Pairs(on, Way{1, 1}) {
			places = append(places, []C{slant[0], slant[0] + 1, slant[1] - 1, slant[1]})
		}
	case OutsideLine:
		return rays(on, Way{1, 0}, Way{0, 1}, Way{-1, 0}, Way{0, -1})
	case OutsideStart:
		for _, line := range Places(OutsideLine, on) {
			inBox := on.BoxColumns()
			if on.Row(line[0]) != on.Row(line[1]) {
				inBox = on.BoxRows()
			}
			places = append(places, line[:inBox])
		}
	case OutsideDiagonal:
		return rays(on, Way{1, 1}, Way{1, -1}, Way{-1, -1}, Way{-1, 1})
	}
	return places
}

// rays lists the lines of cells that enter the grid one of those ways.
func rays[C ~int](on GridOf[C], ways ...Way) (lines [][]C) {
	for _, way := range ways {
		for c := range C(on.Cells()) {
			if _, inside := Next(on, c, Way{-way.Down, -way.Right}); !inside {
				lines = append(lines, Ray(on, c, way))
			}
		}
	}
	return lines
}

// checkSite completes the sentence "the clue ..." if the cells do not suit the site.
func checkSite[C ~int](s Site, on GridOf[C], cells []C) error {
	switch {
	case s == Everywhere && len(cells) > 0:
		return errors.New("holds everywhere, and takes no cells")
	case s == Everywhere:
		return nil
	case len(cells) == 0:
		return errors.New("needs its cells")
	case s == OnPath:
		return checkPath(on, cells)
	case s.IsOutside():
		return checkRay(s, on, cells)
	case s == OnEdge && (len(cells) != 2 || !WayBetween(on, cells[0], cells[1]).IsBeside()):
		return errors.New("must lie between two cells that share a side")
	case s == OnCorner && !isSquare(on, cells):
		return errors.New("must lie on the corner that four cells share")
	}
	return nil
}

func checkPath[C ~int](on GridOf[C], cells []C) error {
	if len(cells) > LongestPath {
		return fmt.Errorf("has %d cells, and a line can have %d", len(cells), LongestPath)
	}
	for i := 1; i < len(cells); i++ {
		if !WayBetween(on, cells[i-1], cells[i]).Touches() {
			return fmt.Errorf("is broken: %s does not touch %s", on.Name(cells[i-1]), on.Name(cells[i]))
		}
	}
	return nil
}

func isSquare[C ~int](on GridOf[C], cells []C) bool {
	sorted := slices.Sorted(slices.Values(cells))
	return len(sorted) == 4 && WayBetween(on, sorted[0], sorted[3]) == Way{1, 1} &&
		sorted[1] == sorted[0]+1 && sorted[2] == sorted[3]-1
}

func checkRay[C ~int](s Site, on GridOf[C], cells []C) error {
	way := Inward(on, cells)
	_, hasCellBefore := Next(on, cells[0], Way{-way.Down, -way.Right})
	var ray []C
	if way.Touches() && !hasCellBefore && way.IsBeside() == (s != OutsideDiagonal) {
		ray = Ray(on, cells[0], way)
	}
	switch {
	case s == OutsideDiagonal && !slices.Equal(cells, ray):
		return errors.New("must run along a diagonal, from edge to edge")
	case s == OutsideLine && !slices.Equal(cells, ray):
		return errors.New("must take a whole row or column, from the side of the clue")
	case !slices.Equal(cells, ray[:min(len(ray), len(cells))]):
		return errors.New("must take the first cells of a row or column, from the side of the clue")
	}
	return nil
}

// Inward returns the way from an outside clue into the grid. A lone cell must be a corner,
// which is a diagonal by itself.
func Inward[C ~int](on GridOf[C], cells []C) Way {
	if len(cells) > 1 {
		return WayBetween(on, cells[0], cells[1])
	}
	top, left := on.Row(cells[0]) == 0, on.Column(cells[0]) == 0
	switch {
	case top && left:
		return Way{1, -1}
	case top:
		return Way{1, 1}
	case left:
		return Way{-1, -1}
	}
	return Way{-1, 1}
}

// distinctCells is the Check of a kind that takes no cell twice.
func distinctCells(on Grid, clue Clue) error {
	cells := clue.All()
	for i, c := range cells {
		if slices.Contains(cells[:i], c) {
			return fmt.Errorf("lists %s twice", on.Name(c))
		}
	}
	return nil
}

// needsValue is the Check of a kind whose value cannot be 0.
func needsValue(_ Grid, clue Clue) error {
	if clue.Value == 0 {
		return errors.New("needs its value")
	}
	return nil
}
