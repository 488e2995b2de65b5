package rate

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/ladder"
	"ninefold/internal/sums"
)

// A HouseSum is what the rule of 45 says of some open cells. If there are only
// Innies or only Outies, those add up to Total. With both, the Innies less the
// Outies come to Total, which may then be 0 or negative.
type HouseSum struct {
	Innies []grid.Cell // in the step's houses, but in none of the cages added up
	Outies []grid.Cell // in those cages, but outside the houses
	Total  int
}

// A working is the arithmetic that the sentence of a step with cages shows.
type working struct {
	lacking             int // what the open cells of the key cage add up to
	left, dropped       []grid.Digits
	counted             []grid.Cage
	filledIn, filledOut int
}

// restoreWorking adds the cages and sums of such a step.
func (f *form) restoreWorking(s *Step, found *ladder.Working) {
	total := found.Total
	if found.ByHouses || total != 0 { // a killer pair has cells, but no total
		total = f.total(total, found.In.Len()-found.Out.Len())
	}
	s.working = &working{
		lacking: total, left: f.combinations(found, found.Left), dropped: f.combinations(found, found.Dropped),
		counted: f.cages(found.Counted), filledIn: f.totalIn(found.FilledIn), filledOut: f.totalIn(found.FilledOut),
	}
	var key sums.Set
	if found.Cage != ladder.NoCage {
		key = key.With(found.Cage)
	}
	s.Cages = slices.Concat(f.cages(key), f.cages(found.Rivals.Or(found.Counted).Without(key)))
	if !found.ByHouses {
		return
	}
	s.Sum = &HouseSum{f.sortedCells(found.In), f.sortedCells(found.Out), total}
	if found.In.Empty() {
		s.Sum.Total = -total
	}
	slices.SortFunc(s.Houses, func(a, b grid.House) int { return a.Index - b.Index })
}

func (f *form) combinations(found *ladder.Working, sets sums.Set) []grid.Digits {
	all := found.Combinations(sets)
	for i, digits := range all {
		all[i] = f.digits(digits)
	}
	return all
}

func (f *form) totalIn(filled sums.Set) (total int) {
	for c := range filled.All() {
		total += int(f.disguise.OriginalDigit(f.solution.At(grid.Cell(c))))
	}
	return total
}

func (f *form) sortedCells(cells sums.Set) []grid.Cell {
	restored := f.cells(cells.AppendCells(nil))
	slices.Sort(restored)
	return restored
}

// cages returns the user's own cages, in reading order.
func (f *form) cages(found sums.Set) (restored []grid.Cage) {
	var own sums.Set
	for i := range found.All() {
		index, _ := f.original.CageOf(f.disguise.OriginalCell(f.puzzle.Shape().Cages()[i].Cells[0]))
		own = own.With(index)
	}
	for i := range own.All() {
		restored = append(restored, f.original.Cages()[i])
	}
	return restored
}
