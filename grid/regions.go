package grid

import (
	"errors"
	"fmt"
	"slices"

	"ninefold/internal/rule"
)

// standardRegions checks a jigsaw's regions, and numbers them as they come. One in pieces is
// far more often a misprint than meant, unless the puzzle is a setter's, with clues.
func (s *Shape) standardRegions(regions []int, mayScatter bool) ([]int, error) {
	if len(regions) == 0 {
		return nil, errors.New("a jigsaw needs its regions")
	}
	if len(regions) != s.cells {
		return nil, fmt.Errorf("the regions cover %d cells, but the grid has %d", len(regions), s.cells)
	}
	var labels []int
	var members [][]Cell
	standard := make([]int, len(regions))
	for c, label := range regions {
		region := slices.Index(labels, label)
		if region < 0 {
			region, labels, members = len(labels), append(labels, label), append(members, nil)
		}
		standard[c], members[region] = region, append(members[region], Cell(c))
	}
	var faults []error
	for _, cells := range members {
		if len(cells) != s.size {
			faults = append(faults,
				fmt.Errorf("the region of %s has %d cells, not %d", rule.Names(s, cells), len(cells), s.size))
		} else if apart := s.cutOff(cells); len(apart) > 0 && !mayScatter {
			faults = append(faults,
				fmt.Errorf("the region at %s is in pieces: it does not reach %s", s.Name(cells[0]), rule.Names(s, apart)))
		}
	}
	// A cell in the wrong region spoils two. More would only bury those.
	switch len(faults) {
	case 0:
		return standard, nil
	case 1:
		return nil, faults[0]
	default:
		return nil, fmt.Errorf("%w; %w", faults[0], faults[1])
	}
}

// cutOff lists those of the cells that cannot be reached from the first, side by side.
func (s *Shape) cutOff(cells []Cell) []Cell {
	cells = slices.Clone(cells)
	reached := 1
	for from := 0; from < reached; from++ {
		for i := reached; i < len(cells); i++ {
			down, right := s.Row(cells[i])-s.Row(cells[from]), s.Column(cells[i])-s.Column(cells[from])
			if down*down+right*right == 1 {
				cells[i], cells[reached] = cells[reached], cells[i]
				reached++
			}
		}
	}
	slices.Sort(cells[reached:])
	return cells[reached:]
}
