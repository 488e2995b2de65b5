package book

import (
	"slices"
	"strconv"
	"strings"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/rate"
)

// gridName names one of a layout's grids by where it lies, or else by its number.
func (p phrasebook) gridName(shape *grid.Shape, lattice int) string {
	layout := rule.Set(shape.Variant()).Layouts().Families()[0]
	if name, known := p[strings.ReplaceAll(layout.Grids[lattice].Name, " ", "_")+"_grid"]; known {
		return name
	}
	return p.say("numbered_grid", "number", strconv.Itoa(lattice+1))
}

// withinOneGrid restates a layout's step as one of a classic grid, since nobody
// counts to r17c14 on paper. Of the grids in which the step concludes something, it
// takes the one that holds the most of its pattern.
func withinOneGrid(step rate.Step, shape *grid.Shape) (lattice int, local rate.Step) {
	best := -1
	for i, l := range shape.Lattices() {
		part := subgrid{shape, l}.step(step)
		score := len(part.Houses) + len(part.Cells) + len(part.Chains)
		if concludes := len(part.Placements)+len(part.Eliminations) > 0; concludes && score > best {
			best, lattice, local = score, i, part
		}
	}
	return lattice, local
}

// A subgrid is one grid of a layout.
type subgrid struct {
	shape *grid.Shape
	grid.Lattice
}

// step keeps the conclusions that lie in the grid, and each part of the pattern that
// lies wholly in it.
func (g subgrid) step(step rate.Step) rate.Step {
	local := step
	local.Placements, local.Eliminations = g.candidates(step.Placements), g.candidates(step.Eliminations)
	local.Cells, local.Houses, local.Chains = g.cells(step.Cells), g.houses(step.Houses), nil
	local.Clues = nil // those that a layout can have are plain to see in their cells
	if len(step.Chains) > 0 {
		for _, start := range g.candidates([]grid.Candidate{step.Chains[0].Assumption.Candidate}) {
			local.Chains = []rate.Chain{{Assumption: rate.Claim{Candidate: start}}}
		}
	}
	return local
}

// cells returns none unless all lie in the grid.
func (g subgrid) cells(cells []grid.Cell) (local []grid.Cell) {
	for _, c := range cells {
		if c < 0 || int(c) >= g.shape.Cells() { // the check reports such a hint
			return nil
		}
		at, within := g.shape.Plain().CellAt(g.shape.Row(c)-g.Top, g.shape.Column(c)-g.Left)
		if !within {
			return nil
		}
		local = append(local, at)
	}
	return local
}

// houses returns none unless all lie in the grid.
func (g subgrid) houses(houses []grid.House) (local []grid.House) {
	all := g.shape.Plain().Houses()
	for _, h := range houses {
		cells := g.cells(h.Cells)
		i := slices.IndexFunc(all, func(own grid.House) bool { return slices.Equal(own.Cells, cells) })
		if i < 0 {
			return nil
		}
		local = append(local, all[i])
	}
	return local
}

func (g subgrid) candidates(candidates []grid.Candidate) (local []grid.Candidate) {
	for _, c := range candidates {
		for _, at := range g.cells([]grid.Cell{c.Cell}) {
			local = append(local, grid.Candidate{Cell: at, Digit: c.Digit})
		}
	}
	return local
}
