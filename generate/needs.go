package generate

import (
	"context"
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/solver"
)

// A relaxation is a variant with less than all its rules: without one family of
// them, or one of a layout's grids alone. A puzzle that is still proper then
// would be a variant only in its looks.
type relaxation struct {
	shape *grid.Shape
	cells []grid.Cell // ours, for each of its cells
	keeps []bool      // by house of ours
}

func relaxationsOf(shape *grid.Shape) (all []relaxation) {
	relax := func(to *grid.Shape, l grid.Lattice, keeps func(grid.House) bool) {
		r := relaxation{shape: to, cells: cellsOf(shape, l)}
		for _, h := range shape.Houses() {
			outside := slices.ContainsFunc(h.Cells, func(c grid.Cell) bool {
				_, inside := slices.BinarySearch(r.cells, c)
				return !inside
			})
			r.keeps = append(r.keeps, !outside && keeps(h))
		}
		all = append(all, r)
	}
	if len(shape.Lattices()) > 1 {
		for _, l := range shape.Lattices() {
			relax(grid.Classic(), l, func(grid.House) bool { return true })
		}
	}
	dispensable := rule.Set(shape.Variant() &^ grid.VariantJigsaw)
	if dispensable.Profile() == rule.ByTotals { // whose cages are seen to apart
		dispensable &^= rule.Set(grid.VariantKiller)
	}
	for _, f := range (dispensable &^ dispensable.Layouts()).Families() {
		fewer := without(shape, f)
		relax(fewer, shape.Lattices()[0], func(h grid.House) bool {
			return slices.ContainsFunc(fewer.Houses(), func(kept grid.House) bool { return kept.Kind == h.Kind })
		})
	}
	return all
}

// without returns a shape less one family of its rules.
func without(shape *grid.Shape, f *rule.Family) *grid.Shape {
	rules := grid.Rules{Variant: shape.Variant() &^ grid.Variant(f.Set()), Regions: shape.Rules().Regions}
	rules.Clues = slices.DeleteFunc(slices.Clone(shape.Clues()), func(clue grid.Clue) bool { return f.Owns(clue.Kind) })
	fewer, _ := shape.With(rules) // fewer rules are as valid
	return fewer
}

func cellsOf(shape *grid.Shape, l grid.Lattice) (cells []grid.Cell) {
	for _, row := range l.Rows {
		cells = append(cells, shape.Houses()[row].Cells...)
	}
	return cells
}

// farFromProper is how many solutions a puzzle with clues must have without any one of its
// rules. A rule that only chose between two would be an afterthought, and is a last resort.
const farFromProper = 10

// idleRules counts the relaxations under which the givens are still proper, or nearly so.
func (m *maker) idleRules(ctx context.Context) (idle int) {
	for _, r := range m.relaxations {
		givens := make([]grid.Digit, len(r.cells))
		for i, c := range r.cells {
			givens[i] = m.givens[c]
		}
		relaxed := grid.MustNew(r.shape, givens)
		var solutions int
		enough := 2
		if m.profile == rule.ByClues {
			if !m.isStrained() {
				enough = max(enough, m.scaled(farFromProper))
			}
			solutions, _ = countSolutions(ctx, relaxed, enough, generalCountGuesses)
		} else {
			solutions, _ = solver.Count(ctx, relaxed, enough)
		}
		if solutions < enough {
			idle++
		}
	}
	return idle
}

// openings lists cells that, if blank, make the puzzle need each of its rules. Left
// to chance, a puzzle with many givens seldom would.
func (m *maker) openings() (cells []grid.Cell) {
	if len(m.relaxations) == 0 {
		return nil
	}
	homes := make([][grid.MaxSize + 1]uint16, len(m.shape.Houses())) // by house and digit: the cell
	for c, d := range m.solution {
		for _, h := range m.shape.HousesOf(grid.Cell(c)) {
			homes[h][d] = uint16(c)
		}
	}
	for _, r := range m.relaxations {
		var smallest, swap []grid.Cell
		limit := 2 * m.shape.Size() // all the places of two digits, whose exchange breaks no rule
		const rectangle = 4         // none is smaller
		for first, i := m.random.IntN(len(r.cells)), 0; i < len(r.cells) && limit > rectangle; i++ {
			c := r.cells[(first+i)%len(r.cells)]
			for d := m.solution[c] + 1; int(d) <= m.shape.Size(); d++ {
				var breaksRule bool
				if swap, breaksRule = m.exchange(r, homes, append(swap[:0], c), d, limit); breaksRule {
					smallest, limit = slices.Clone(swap), len(swap)
				}
			}
		}
		cells = append(cells, smallest...)
	}
	return cells
}

// exchange grows one cell to all that must exchange their digits if it takes another,
// under the relaxed rules. It reports whether they are fewer than the limit, and
// break one of the other rules.
func (m *maker) exchange(r relaxation, homes [][grid.MaxSize + 1]uint16, cells []grid.Cell, other grid.Digit, limit int) ([]grid.Cell, bool) {
	both := m.solution[cells[0]] + other
	partner := func(c grid.Cell, house int) grid.Cell { return grid.Cell(homes[house][both-m.solution[c]]) }
	for i := 0; i < len(cells); i++ {
		if len(cells) >= limit {
			return cells, false
		}
		for _, h := range m.shape.HousesOf(cells[i]) {
			if next := partner(cells[i], h); r.keeps[h] && !slices.Contains(cells, next) {
				cells = append(cells, next)
			}
		}
	}
	return cells, slices.ContainsFunc(cells, func(c grid.Cell) bool {
		return slices.ContainsFunc(m.shape.HousesOf(c), func(h int) bool { return !slices.Contains(cells, partner(c, h)) })
	})
}
