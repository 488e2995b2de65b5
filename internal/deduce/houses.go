package deduce

import "ninefold/grid"

func (b *Board) placeHiddenSingles(house int) {
	cells := b.layout.houses[house].Cells
	var once, twice, open grid.Digits
	for _, c := range cells {
		digits := b.candidates[c]
		once, twice = once|digits, twice|once&digits
		if digits&(digits-1) == 0 {
			digits = 0
		}
		open |= digits
	}
	if once != b.shape.Digits() {
		b.failed, b.lacking = true, b.shape.Digits()&^once
		return
	}
	if open&^twice == 0 {
		return
	}
	for _, c := range cells {
		if alone := b.candidates[c] &^ twice; alone != 0 {
			if !alone.Single() {
				b.failed, b.lacking = true, alone
				return
			}
			b.Keep(c, alone)
		}
	}
}

// clearOverlaps is box/line interaction. If a box has its 7 only in one row,
// the row's 7 is in that box; and likewise with box and row exchanged.
func (b *Board) clearOverlaps(house int) {
	for i := range b.layout.overlaps[house] {
		overlap := &b.layout.overlaps[house][i]
		if confined := b.union(overlap.Shared) &^ b.union(overlap.Own); confined != 0 {
			for _, c := range overlap.Outside {
				b.Remove(c, confined)
			}
		}
	}
}

func (b *Board) union(cells []grid.Cell) grid.Digits {
	var all grid.Digits
	for _, c := range cells {
		all |= b.candidates[c]
	}
	return all
}
