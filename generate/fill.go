package generate

import (
	"context"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/rule"
)

// setShape has the maker work under other rules from now on.
func (m *maker) setShape(shape *grid.Shape) {
	if m.shape != shape {
		m.shape, m.board, m.prover = shape, deduce.NewBoard(grid.Empty(shape)), newProver(m.plan, shape)
		m.relaxations = nil
	}
}

// fill makes a random full grid, and for a jigsaw its regions too. Cages and marks are no part of it.
func (m *maker) fill(ctx context.Context) bool {
	const mostFills = 20_000 // in a row, after which the rules are taken to have no solution
	for try := 0; try < mostFills && ctx.Err() == nil; try++ {
		clear(m.solution)
		shape := m.Shape
		switch {
		case m.Variant.Has(grid.VariantJigsaw):
			// Many layouts have no solution. The search soon gives up, and another is drawn.
			shape, _ = m.Shape.With(grid.Rules{Variant: m.Shape.Variant(), Regions: m.jigsaw.draw(m.random)})
		case m.Shape.Variant() == grid.VariantClassic:
			m.shuffleBoxes()
		}
		m.setShape(shape)
		if m.prover.complete(ctx, m.solution, m.random) {
			if m.relaxations == nil && m.profile != rule.ByClues {
				m.relaxations = relaxationsOf(shape)
			}
			return true
		}
	}
	return false
}

// shuffleBoxes gives the search a head start with the boxes on a plain grid's
// diagonal, which do not constrain each other.
func (m *maker) shuffleBoxes() {
	across, boxes := m.Shape.BoxRows(), m.Shape.Boxes()
	for i := range min(m.Shape.BoxRows(), m.Shape.BoxColumns()) {
		cells := boxes[i*across+i].Cells
		for next, c := range cells {
			other := cells[m.random.IntN(next+1)]
			m.solution[c], m.solution[other] = m.solution[other], grid.Digit(next+1)
		}
	}
}

// roundsPerGrid is how long a variant's search stays with one full grid. It has
// hardly any disguises, so a rare target may lie out of that grid's reach.
const roundsPerGrid = freshRounds + 4

// renew gives a new round another solution, or the same one in a new disguise,
// in which a symmetry ties other cells together.
func (m *maker) renew(ctx context.Context, round int) bool {
	switch {
	case m.variesSolution:
		return m.fill(ctx)
	case m.Variant != grid.VariantClassic:
		return round < roundsPerGrid || m.fill(ctx)
	}
	grid.RandomDisguise(m.shape, m.random).Apply(grid.MustNew(m.shape, m.solution)).AppendDigits(m.solution[:0])
	return true
}
