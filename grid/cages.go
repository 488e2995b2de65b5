package grid

import (
	"errors"
	"fmt"
	"slices"

	"ninefold/internal/rule"
)

// A Cage is a group of cells whose digits differ, and add up to its sum.
type Cage struct {
	Sum   int    // 0 if none is shown
	Cells []Cell // in reading order; shared, so not to be changed
}

// Cages lists a killer's cages. They need not cover the grid.
func (s *Shape) Cages() []Cage { return s.rules.Cages }

// CageOf returns the index in Cages of the cage that holds c, if any does.
func (s *Shape) CageOf(c Cell) (index int, caged bool) {
	cageOf := s.tables().cageOf
	if cageOf == nil || cageOf[c] < 0 {
		return 0, false
	}
	return cageOf[c], true
}

// CageName names a cage as solvers do, by its sum and its first cell: "the 15 cage at r1c1".
func (s *Shape) CageName(cage Cage) string { return cage.clue().Name(s) }

func (c Cage) clue() Clue { return Clue{Kind: rule.Cage.Name, Cells: c.Cells, Value: c.Sum} }

// sumUnder returns the sum that the cage shows, or would if each digit d were size+1−d.
func (c Cage) sumUnder(mirrored bool, size int) int {
	if mirrored && c.Sum != 0 {
		return len(c.Cells)*(size+1) - c.Sum
	}
	return c.Sum
}

// standardCages checks a killer's cages, and sorts copies of them.
func (s *Shape) standardCages(given []Cage) ([]Cage, error) {
	if len(given) == 0 {
		return nil, errors.New("a killer needs its cages")
	}
	cages, cells := slices.Clone(given), make([]Cell, 0, s.cells)
	holder := make([]*Cage, s.cells)
	for i := range cages {
		cage := &cages[i]
		cells = append(cells, cage.Cells...)
		cage.Cells = slices.Clip(cells[len(cells)-len(cage.Cells):])
		slices.Sort(cage.Cells)
		switch n := len(cage.Cells); {
		case n == 0:
			return nil, fmt.Errorf("cage %d has no cells", i+1)
		case cage.Cells[0] < 0 || int(cage.Cells[n-1]) >= s.cells:
			return nil, fmt.Errorf("cage %d has a cell outside the grid", i+1)
		case n > s.size:
			return nil, fmt.Errorf("%s has %d cells, but there are only %d digits", s.CageName(*cage), n, s.size)
		case cage.Sum < 0 || cage.Sum > rule.LargestValue:
			return nil, fmt.Errorf("%s has an impossible sum", s.CageName(*cage))
		}
		for _, c := range cage.Cells {
			if holder[c] == cage {
				return nil, fmt.Errorf("%s lists %s twice", s.CageName(*cage), s.Name(c))
			}
			if holder[c] != nil {
				return nil, fmt.Errorf("%s and %s overlap in %s", s.CageName(*holder[c]), s.CageName(*cage), s.Name(c))
			}
			holder[c] = cage
		}
	}
	slices.SortFunc(cages, func(a, b Cage) int { return int(a.Cells[0] - b.Cells[0]) })
	return cages, nil
}

// Combinations lists the sets of digits that could fill a cage of this shape, in
// rising order of their bits.
func (s *Shape) Combinations(cells, sum int) []Digits {
	return rule.Recast[Digits](rule.Combinations(s.size, cells, sum))
}
