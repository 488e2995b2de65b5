package lattice

import (
	"image"

	"ninefold/internal/scan/picture"
)

// Block is the side, in cells, of the squares in which lines are followed beyond a lattice.
const Block = 3

// A Spread is the blocks of a lattice, and those that its lines run on into. Its first block is at 0, 0.
type Spread struct {
	prober prober
	blocks map[image.Point]mesh
	Beyond []image.Point // the blocks that are not the lattice's own
}

// Spread follows the lines a block at a time, as far as the largest layout of grids reaches.
func (l *Lattice) Spread() *Spread {
	const farthest = 14
	s := &Spread{prober: l.prober, blocks: map[image.Point]mesh{}}
	// Where the size is no multiple of a block, the last ones overlap those before.
	across := (l.Size() + Block - 1) / Block
	var reached []image.Point
	for i := range across * across {
		at := image.Pt(i%across, i/across)
		s.blocks[at] = l.nodes.window(min(at.Y*Block, l.Size()-Block), min(at.X*Block, l.Size()-Block), Block)
		reached = append(reached, at)
	}
	least := l.prober.usualStrength(l.nodes) / 4
	for i := 0; i < len(reached); i++ {
		for _, step := range [...]image.Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}} {
			at := reached[i].Add(step)
			if s.blocks[at] != nil || max(at.X, -at.X, at.Y, -at.Y) > farthest {
				continue
			}
			if block := l.prober.nextBlock(s.blocks[reached[i]], step, max(least, faintest)); block != nil {
				s.blocks[at] = block
				reached = append(reached, at)
				s.Beyond = append(s.Beyond, at)
			}
		}
	}
	return s
}

// usualStrength is that of a thin line.
func (p prober) usualStrength(m mesh) float32 {
	var strengths []float32
	for i := range m.columns() {
		strengths = append(strengths, p.probe(m[1][i], m[1][i+1], nearReach).strength)
	}
	return quantile(strengths, 0.5)
}

// nextBlock returns the block beside one, or nil if most of its inner lines are missing.
func (p prober) nextBlock(from mesh, step image.Point, least float32) mesh {
	whole := from.outline()
	expected := newMesh(Block, Block, func(row, column int) picture.Point {
		return whole.At(float32(step.X)+float32(column)/Block, float32(step.Y)+float32(row)/Block)
	})
	// Another grid may stand a cell away, with its lines in step.
	joined := false
	for i := 1; i < Block; i++ {
		row, column := i, max(-step.X, 0)*Block
		if step.X == 0 {
			row, column = max(-step.Y, 0)*Block, i
		}
		start, end := expected[row][column], expected[row+step.Y][column+step.X]
		joined = joined || p.probe(start, end, nearReach).strength >= least
	}
	if !joined {
		return nil
	}
	const mostMissing = 3 // of 12
	missing := 0
	for _, m := range [...]mesh{expected, expected.transposed()} {
		for _, row := range m[1:Block] {
			for i := 0; i < Block && missing <= mostMissing; i++ {
				if p.probe(row[i], row[i+1], nearReach).strength < least {
					missing++
				}
			}
		}
	}
	if missing > mostMissing {
		return nil
	}
	block := p.settled(expected)
	// Another grid may stand close by, with its lines in step but for a narrow gap.
	if block.outline().Middle().Sub(expected.outline().Middle()).Length() > nearReach*from.side() {
		return nil
	}
	return block
}

// Has reports whether a block is ruled.
func (s *Spread) Has(block image.Point) bool { return s.blocks[block] != nil }

// Tiles reports whether the blocks make up squares, so many across, that do not overlap, and
// whether the lattice straddles those.
func (s *Spread) Tiles(across int) (tiles, straddles bool) {
	const far = 60 // a multiple of any size, which keeps the places above 0
	for i := range across * across {
		members := map[image.Point]int{}
		for at := range s.blocks {
			members[at.Add(image.Pt(far+i%across, far+i/across)).Div(across)]++
		}
		if len(members)*across*across == len(s.blocks) {
			return true, i > 0
		}
	}
	return false, false
}

// Square returns the lattice that is so many blocks across, from a first one. It may have gaps,
// but not at its corners.
func (s *Spread) Square(first image.Point, blocks int) *Lattice {
	last := blocks - 1
	whole := picture.Quad{
		s.blocks[first].outline()[0], s.blocks[first.Add(image.Pt(last, 0))].outline()[1],
		s.blocks[first.Add(image.Pt(last, last))].outline()[2], s.blocks[first.Add(image.Pt(0, last))].outline()[3],
	}
	size := blocks * Block
	return s.prober.survey(newMesh(size, size, func(row, column int) picture.Point {
		// A corner on the edge of a block is shared with those above and to the left.
		for _, back := range [...]image.Point{{0, 0}, {1, 0}, {0, 1}, {1, 1}} {
			at := image.Pt(min(max(column-back.X, 0)/Block, last), min(max(row-back.Y, 0)/Block, last))
			if block := s.blocks[first.Add(at)]; block != nil {
				return block[row-at.Y*Block][column-at.X*Block]
			}
		}
		return whole.At(float32(column)/float32(size), float32(row)/float32(size))
	}))
}

// Outline returns that of some blocks together, squared to the lattice.
func (s *Spread) Outline(blocks []image.Point, own picture.Quad) picture.Quad {
	left, top, right, bottom := float32(0), float32(0), float32(1), float32(1)
	for _, at := range blocks {
		for _, corner := range s.blocks[at].outline() {
			u, v := own.Place(corner)
			left, top, right, bottom = min(left, u), min(top, v), max(right, u), max(bottom, v)
		}
	}
	return picture.Quad{own.At(left, top), own.At(right, top), own.At(right, bottom), own.At(left, bottom)}
}
