package scan

import (
	"cmp"
	"context"
	"slices"
	"time"

	"ninefold/grid"
)

// The odds of a cell's likeliest reading say what may be done with it.
const (
	// plain is a digit that stands, whatever it does to the puzzle.
	plain = 0.995
	// sure needs no warning in a proper puzzle, since a misread one seldom is.
	sure = 0.9
	// likely is the least for a reading that the solver may choose.
	likely = 0.001
)

// A reading is a puzzle, with the cells that are in doubt.
type reading struct {
	puzzle grid.Grid
	unsure []grid.Cell
	proper bool // it has one solution
}

func (r *reading) doubt(cells ...grid.Cell) {
	r.unsure = append(r.unsure, cells...)
	slices.Sort(r.unsure)
	r.unsure = slices.Compact(r.unsure)
}

// proper gives up on a large grid that would take long, since it only helps to choose.
func (p *page) proper(ctx context.Context, puzzle grid.Grid) bool {
	if !addsUp(puzzle.Shape()) {
		return false
	}
	const patience = 2 * time.Second
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	n, err := p.Count(ctx, puzzle, 2)
	return err == nil && n == 1
}

// settle reads the grid without some cells. If the likeliest reading is no
// proper puzzle, it looks for one among the other readings of doubtful cells.
// Every cell that it changes is listed as unsure.
func (p *page) settle(ctx context.Context, s *sight, shape *grid.Shape, without []grid.Cell) reading {
	r := reading{puzzle: s.likeliest(shape)}
	for _, c := range without {
		r.puzzle = r.puzzle.With(c, grid.Blank)
	}
	r.proper = p.proper(ctx, r.puzzle)

	var doubtful []grid.Cell
	var changes []change
	for i, c := range s.cells {
		at, best := grid.Cell(i), c.options[0]
		if slices.Contains(without, at) {
			continue
		}
		if c.suspect || best.odds < sure {
			r.doubt(at)
		}
		if best.odds < plain {
			doubtful = append(doubtful, at)
			for _, o := range c.options[1:] {
				if o.odds >= likely {
					changes = append(changes, change{cell: at, value: int(o.digit), odds: o.odds / best.odds})
				}
			}
		}
	}
	if shape.Variant().Has(grid.VariantKiller) {
		for _, sum := range s.cages.sums {
			if sum.suspect || sum.options[0].odds < sure {
				r.doubt(sum.cell)
			}
			if sum.options[0].odds < plain {
				doubtful = append(doubtful, sum.cell)
				changes = append(changes, sum.changes()...)
			}
		}
	}
	if r.proper {
		return r
	}
	for _, set := range combinations(changes, shape.Size()) {
		if puzzle := changed(r.puzzle, set); p.proper(ctx, puzzle) {
			for _, c := range set {
				r.doubt(c.cell)
			}
			r.puzzle, r.proper = puzzle, true
			return r
		}
	}
	r.doubt(doubtful...)
	return r
}

// A change is another reading of a cell's digit or sum, with its odds against the likeliest.
type change struct {
	cell  grid.Cell
	isSum bool
	value int
	odds  float32
}

func changed(puzzle grid.Grid, changes []change) grid.Grid {
	for _, c := range changes {
		if !c.isSum {
			puzzle = puzzle.With(c.cell, grid.Digit(c.value))
			continue
		}
		rules := puzzle.Shape().Rules()
		cage, _ := puzzle.Shape().CageOf(c.cell)
		rules.Cages = slices.Clone(rules.Cages)
		rules.Cages[cage].Sum = c.value
		shape, _ := puzzle.Shape().With(rules) // no sum of two figures is refused
		puzzle = grid.MustNew(shape, puzzle.Digits())
	}
	return puzzle
}

// addsUp is false if sums cover the grid and miss its total. That spares the solver most wrong readings.
func addsUp(shape *grid.Shape) bool {
	cells, total := 0, 0
	for _, cage := range shape.Cages() {
		if cage.Sum > 0 {
			cells += len(cage.Cells)
			total += cage.Sum
		}
	}
	return cells < shape.Cells() || total == shape.Size()*shape.Digits().Sum()
}

// combinations returns the likeliest sets of changes, in order. There are few,
// since among very many some would make a proper puzzle by chance.
func combinations(changes []change, size int) [][]change {
	most := 200
	if size > 9 {
		most = 10 // each takes longer to solve
	}
	odds := func(set []change) float32 {
		product := float32(1)
		for _, c := range set {
			product *= c.odds
		}
		return product
	}
	sets := [][]change{nil}
	for _, c := range changes {
		for _, set := range sets {
			rival := func(other change) bool { return other.cell == c.cell && other.isSum == c.isSum }
			if odds(set)*c.odds >= likely/10 && !slices.ContainsFunc(set, rival) {
				sets = append(sets, append(slices.Clone(set), c))
			}
		}
		slices.SortStableFunc(sets, func(a, b []change) int { return cmp.Compare(odds(b), odds(a)) })
		sets = sets[:min(len(sets), most)]
	}
	return sets[1:]
}
