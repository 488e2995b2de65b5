package scan

import (
	"context"
	"image"
	"slices"

	"ninefold/grid"
	"ninefold/internal/scan/cell"
	"ninefold/internal/scan/digit"
	"ninefold/internal/scan/lattice"
)

const showsOverlap = "other grids overlapping it"

// readLayout reports whether the lines of a grid run on into other cells with digits. It
// then returns all those cells as one: a samurai, or else a refusal.
func (p *page) readLayout(ctx context.Context, s *sight, legible bool) (g Grid, overlaps bool) {
	l := s.lattice
	_, _, boxed := l.Boxes()
	if !legible && (!boxed || s.legible < l.Size()/2) {
		return g, false
	}
	// Grids that share most of their boxes fill a square, which passes for a larger grid.
	rows, columns := l.Periods()
	hasLargeDigit := slices.ContainsFunc(s.cells, func(c seen) bool { return c.options[0].digit > 9 && !c.suspect })
	inBlocks := rows == lattice.Block && columns == lattice.Block && l.Size() > 9 && !hasLargeDigit
	// A piece of a larger grid has neither boxes nor a border of its own.
	if !boxed && !inBlocks && l.Size() < 9 {
		return g, false
	}
	// Answers may be printed with no gap between them.
	spread := l.Spread()
	across := 9 / lattice.Block
	if l.Size() == 6 {
		across = 2
	}
	isFull := s.legible >= len(s.cells)-l.Size()
	tiles, straddles := spread.Tiles(across)
	s.straddles = straddles && l.Size() == across*lattice.Block
	if len(spread.Beyond) > 0 && (tiles || isFull && l.Size()%lattice.Block != 0) {
		return g, false
	}
	filled := slices.DeleteFunc(slices.Clone(spread.Beyond), func(block image.Point) bool {
		return !p.holdsDigit(spread.Square(block, 1), s.usual)
	})
	if len(filled) < 2 && !inBlocks {
		return g, false
	}
	if first, ok := findSamurai(spread, filled); ok && l.Size() == 9 {
		return p.readSamurai(ctx, spread, first), true
	}
	g = refused(spread.Outline(filled, l.Outline()), showsOverlap)
	if g.spread = boxed && l.Size() >= 9 || inBlocks; !g.spread {
		g.rank = improper
	}
	return g, true
}

// holdsDigit reports whether some cell shows one of the usual size.
func (p *page) holdsDigit(l *lattice.Lattice, usual cell.Frame) bool {
	return slices.ContainsFunc(Cut(p.picture, l), func(c *cell.Cell) bool {
		frame, own := c.Own(usual)
		if c.Bare(usual) || !own {
			return false
		}
		odds := p.memory.read(c.Glyph(frame))
		return odds[digit.Blank]+odds[digit.Other] < 1-sure
	})
}

// findSamurai returns the first block of a samurai that takes in all the filled ones.
func findSamurai(spread *lattice.Spread, filled []image.Point) (first image.Point, ok bool) {
	shape := grid.Samurai()
	across := shape.Extent() / lattice.Block
	has := func(block image.Point) bool {
		if !block.In(image.Rect(0, 0, across, across)) {
			return false
		}
		_, has := shape.CellAt(block.Y*lattice.Block, block.X*lattice.Block)
		return has
	}
	for i := range across * across {
		first = image.Pt(-i%across, -i/across)
		fits := !slices.ContainsFunc(filled, func(block image.Point) bool { return !has(block.Sub(first)) })
		for k := 0; fits && k < across*across; k++ {
			block := image.Pt(k%across, k/across)
			fits = !has(block) || spread.Has(first.Add(block))
		}
		if fits {
			return first, true
		}
	}
	return first, false
}

// readSamurai looks at each of the five grids, and reads them as one.
func (p *page) readSamurai(ctx context.Context, spread *lattice.Spread, first image.Point) Grid {
	shape := grid.Samurai()
	whole := spread.Square(first, shape.Extent()/lattice.Block)
	var all *sight
	marks := ""
	for _, at := range shape.Lattices() {
		corner := first.Add(image.Pt(at.Left, at.Top).Div(lattice.Block))
		s := p.lookUpright(spread.Square(corner, shape.Size()/lattice.Block))
		if all == nil {
			all = &sight{lattice: s.lattice, usual: s.usual, alphabet: s.alphabet, cells: make([]seen, shape.Cells())}
		}
		for i, c := range s.cells {
			all.cells[shape.Cell(at.Top+i/shape.Size(), at.Left+i%shape.Size())] = c
		}
		if shown := s.shownRules(grid.Classic()); shown.err != nil || shown.shape != grid.Classic() {
			marks = "a samurai with further rules"
		}
	}
	r := p.givens(ctx, all, shape)
	all.lattice = whole
	g := p.gridOf(all, r)
	if marks != "" {
		g = refused(whole.Outline(), marks)
	}
	g.spread = true
	return g
}
