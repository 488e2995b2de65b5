// Package lattice finds grids in a picture.
//
// Any four-sided area between lines is a seed. From it a mesh grows a row at a
// time, in all four directions, for as long as its lines go on. Each row is
// fitted by itself, so the mesh follows perspective and bent paper. The squares
// in the mesh that might be a sudoku are then offered to the caller, which
// alone can tell whether they hold digits.
package lattice

import (
	"cmp"
	"context"
	"image"
	"math"
	"slices"

	"ninefold/internal/scan/picture"
)

// A Lattice is a square of cells in a picture.
type Lattice struct {
	nodes  mesh
	prober prober
	lines  lines
	ruled  float32 // the share of the cells' sides that show
}

// Size is the number of cells across.
func (l *Lattice) Size() int { return l.nodes.rows() }

// Cell returns a cell's corners.
func (l *Lattice) Cell(row, column int) picture.Quad { return l.nodes.quad(row, column, 1, 1) }

// Outline returns the corners of the whole.
func (l *Lattice) Outline() picture.Quad { return l.nodes.outline() }

// Side is that of an average cell, in pixels.
func (l *Lattice) Side() float32 { return l.nodes.side() }

// Turned returns the lattice with its right side as its top.
func (l *Lattice) Turned() *Lattice {
	return l.prober.survey(l.nodes.turned())
}

// Ruled reports whether lines show between the cells, and not only between the boxes.
func (l *Lattice) Ruled() bool { return l.ruled > 0.7 }

// whole is the share of its sides that a lattice which fits is seen to have, on clean paper.
const whole = 0.95

// Whole reports whether hardly a line is missing.
func (l *Lattice) Whole() bool { return l.ruled > whole }

// Find offers each likely lattice to take, which reports whether it is a grid.
// Nothing more is offered where one has been taken. It returns every ruling that it met.
func Find(ctx context.Context, p *picture.Picture, take func(*Lattice) bool) (met []Ruling) {
	for _, plane := range append([]*picture.Picture{p}, p.Tints()...) {
		s := search{picture: plane, take: take}
		s.run(ctx)
		met = append(met, s.grown...)
		if len(s.taken) > 0 {
			break
		}
	}
	return met
}

func (s *search) run(ctx context.Context) {
	frames := s.frames()
	var read []image.Rectangle // the frames in which no seed is needed
	for i := 0; i < len(frames) && ctx.Err() == nil; i++ {
		before := len(s.taken)
		s.offerRuled(frames[i])
		if len(s.taken) > before && s.taken[before].Side() > 0.9*float32(frames[i].Dy()) {
			read = append(read, frames[i])
		}
	}
	// Seeds of the smaller levels come first, as they are few and free of noise.
	for _, level := range slices.Backward(s.picture.Levels) {
		const mostPixels = 9 << 20 // a grid that needs more is a speck in the picture
		if len(level.Luma.Pix) > mostPixels {
			break
		}
		level.Luma.Pix = slices.Clone(level.Luma.Pix)
		for _, frame := range read {
			level.Luma.Erase(image.Rectangle{frame.Min.Div(int(1 / level.Scale)), frame.Max.Div(int(1 / level.Scale))}.Inset(-1))
		}
		for _, seed := range seeds(&level) {
			if ctx.Err() != nil {
				return
			}
			s.try(seed)
		}
	}
	// The larger come first, since a piece of a grid may pass for a small one.
	slices.SortStableFunc(s.lastResorts, func(a, b offer) int {
		return cmp.Compare(int(math.Log2(float64(b.nodes.outline().Area()))*2), int(math.Log2(float64(a.nodes.outline().Area()))*2))
	})
	for _, o := range s.lastResorts {
		if ctx.Err() != nil {
			return
		}
		s.offer(o)
	}
	for i := 0; i < len(frames) && len(s.taken) == 0 && ctx.Err() == nil; i++ {
		s.offerFaint(frames[i])
	}
}

// An offer is a mesh that may be a grid.
type offer struct {
	nodes   mesh
	prober  prober
	divided bool // it was a mesh of boxes
}

type search struct {
	picture     *picture.Picture
	take        func(*Lattice) bool
	taken       []picture.Quad
	grown       []Ruling
	lastResorts []offer // offered when all seeds have been tried for something better
}

func (s *search) isTaken(q picture.Quad) bool {
	return slices.ContainsFunc(s.taken, func(t picture.Quad) bool { return t.Holds(q.Middle()) || q.Holds(t.Middle()) })
}

func (s *search) try(seed picture.Quad) {
	if s.isTaken(seed) {
		return
	}
	// Another seed may grow better, but a crossword is not worth one try a cell.
	const mostTries = 6
	var before []Ruling
	for _, g := range s.grown {
		if ratio := seed.Side() / g.side; ratio > 0.75 && ratio < 1.25 && g.Outline.Holds(seed.Middle()) {
			before = append(before, g)
		}
	}
	if len(before) >= mostTries {
		return
	}
	m := grow(s.picture, seed, seed.Side())
	// If the seed is a box, its digits may crowd lines that are looked at so broadly.
	const cellsInBox = 3
	if (m == nil || min(m.rows(), m.columns()) < cellsInBox) && seed.Side() > 2*cellsInBox*smallestCell {
		if boxes := grow(s.picture, seed, seed.Side()/cellsInBox); boxes != nil {
			m = boxes
		}
	}
	if m == nil || min(m.rows(), m.columns()) < 2 || m.side() < smallestCell {
		return
	}
	m = m.upright()
	g := Ruling{m.outline(), m.rows(), m.columns(), m.side(), m, s.picture}
	s.grown = append(s.grown, g)
	if !slices.ContainsFunc(before, func(b Ruling) bool { return b.Rows == g.Rows && b.Columns == g.Columns }) {
		s.offerCells(m)
		s.offerBoxes(m)
	}
}

// smallestCell is in pixels.
const smallestCell = 7

func (s *search) offerCells(m mesh) {
	if min(m.rows(), m.columns()) < slices.Min(sizes[:]) {
		return
	}
	p := proberFor(s.picture, m, m.side())
	likely, possible := windows(m, p.survey(m).lines)
	for _, w := range likely {
		s.offer(offer{nodes: w, prober: p})
	}
	for _, w := range possible {
		s.lastResorts = append(s.lastResorts, offer{nodes: w, prober: p})
	}
}

// offerBoxes is for a grid in which only the lines between boxes show.
func (s *search) offerBoxes(m mesh) {
	size := m.rows() * m.columns()
	side := m.side() / float32(math.Sqrt(float64(size)))
	if size > 16 || !slices.Contains(sizes[:], size) || side < 1.5*smallestCell || s.isTaken(m.outline()) {
		return
	}
	p := proberFor(s.picture, m, side)
	s.lastResorts = append(s.lastResorts, offer{p.settled(m).divided(m.columns(), m.rows()), p, true})
}

func (s *search) offer(o offer) {
	if s.isTaken(o.nodes.outline()) {
		return
	}
	l := o.prober.survey(o.prober.settled(o.nodes))
	// Where lines are missing the mesh may have wandered, and a stiffer one may meet more of them.
	const hopeless, margin = 0.3, 0.02
	for _, degree := range [...]int{parabola, straight} {
		if o.divided || l.ruled < hopeless || l.Whole() {
			break
		}
		if stiffer := o.prober.survey(o.prober.settled(o.nodes.ironed(degree))); stiffer.ruled > l.ruled-margin {
			l = stiffer
		}
	}
	// Half the sides at least, or it is a chance pattern in text or grain.
	if o.divided || l.ruled > 0.5 {
		s.offerAsItIs(l)
	}
}

// sizes are those of sudoku, the largest first.
var sizes = [...]int{25, 16, 12, 10, 9, 8, 6, 4}

// windows returns the squares of a mesh that may be grids. A mesh can be larger
// than its grid: it may have run into a heading, a neighbour, or the lines of a
// spreadsheet.
func windows(m mesh, l lines) (likely, possible []mesh) {
	const mostSpare = 2 // rows or columns, where no heavy lines show which are the grid's
	for _, size := range sizes {
		spareRows, spareColumns := m.rows()-size, m.columns()-size
		if min(spareRows, spareColumns) < 0 {
			continue
		}
		type place struct {
			row, column int
			ink         float32
		}
		var places []place
		for row := range spareRows + 1 {
			for column := range spareColumns + 1 {
				w := l.window(row, column, size)
				switch _, _, boxed := w.boxes(); {
				case spareRows+spareColumns == 0 || !w.framed():
				case boxed:
					likely = append(likely, m.window(row, column, size))
				case size > 4 && size <= 9: // as a jigsaw in a spreadsheet is
					possible = append(possible, m.window(row, column, size))
				}
				places = append(places, place{row, column, w.ink()})
			}
		}
		switch spare := max(spareRows, spareColumns); {
		case spare == 0:
			if _, _, boxed := l.boxes(); boxed {
				return []mesh{m}, nil
			}
			possible = append(possible, m)
		case spare <= mostSpare && size > 4:
			best := slices.MaxFunc(places, func(a, b place) int { return cmp.Compare(a.ink, b.ink) })
			possible = append(possible, m.window(best.row, best.column, size))
		}
	}
	return likely, possible
}
