package grid

import (
	"fmt"
	"slices"
	"strings"
)

// A Symmetry is a rule for where a puzzle's givens stand.
type Symmetry string

// The symmetries.
const (
	NoSymmetry   Symmetry = "none"
	Rotate180    Symmetry = "rotate180"
	Rotate90     Symmetry = "rotate90"
	Mirror       Symmetry = "mirror"       // left and right match
	Flip         Symmetry = "flip"         // top and bottom match
	Diagonal     Symmetry = "diagonal"     // about the line from the top left
	Antidiagonal Symmetry = "antidiagonal" // about the line from the top right
	Dihedral     Symmetry = "dihedral"     // all of the above at once
	// RandomSymmetry asks a generator to pick one of the others for each
	// puzzle. As a rule of its own it demands nothing.
	RandomSymmetry Symmetry = "random"
)

// Symmetries lists the definite symmetries, the most demanding first and
// NoSymmetry last.
func Symmetries() []Symmetry {
	return []Symmetry{Dihedral, Rotate90, Rotate180, Mirror, Flip, Diagonal, Antidiagonal, NoSymmetry}
}

// ParseSymmetry reads a symmetry's name.
func ParseSymmetry(name string) (Symmetry, error) {
	s := Symmetry(strings.ToLower(strings.TrimSpace(name)))
	if s != RandomSymmetry && !slices.Contains(Symmetries(), s) {
		return "", fmt.Errorf("there is no symmetry %q: use none, rotate180, rotate90, mirror, flip, diagonal, antidiagonal, dihedral or random", name)
	}
	return s, nil
}

// Orbit lists, in rising order, c and the cells that the symmetry ties to it.
func (s Symmetry) Orbit(shape *Shape, c Cell) []Cell {
	orbit := s.appendImages([]Cell{c}, shape, c)
	orbit = slices.DeleteFunc(orbit, func(image Cell) bool { return image == noCell })
	slices.Sort(orbit)
	return slices.Compact(orbit)
}

// appendImages gives noCell for an image that a lopsided layout lacks.
func (s Symmetry) appendImages(dst []Cell, shape *Shape, c Cell) []Cell {
	top, left := shape.Row(c), shape.Column(c)
	bottom, right := shape.Height()-1-top, shape.Width()-1-left
	at := func(row, column int) Cell {
		image, _ := shape.CellAt(row, column)
		return image
	}
	switch s {
	case Rotate180:
		return append(dst, at(bottom, right))
	case Rotate90:
		return append(dst, at(left, bottom), at(bottom, right), at(right, top))
	case Mirror:
		return append(dst, at(top, right))
	case Flip:
		return append(dst, at(bottom, left))
	case Diagonal:
		return append(dst, at(left, top))
	case Antidiagonal:
		return append(dst, at(right, bottom))
	case Dihedral:
		return append(dst, at(left, bottom), at(bottom, right), at(right, top),
			at(top, right), at(bottom, left), at(left, top), at(right, bottom))
	default:
		return dst
	}
}

// Orbits divides the cells into the groups that are given or blank together.
func (s Symmetry) Orbits(shape *Shape) [][]Cell {
	var orbits [][]Cell
	for c := range Cell(shape.Cells()) {
		if orbit := s.Orbit(shape, c); orbit[0] == c {
			orbits = append(orbits, orbit)
		}
	}
	return orbits
}

// Gaps lists the blank cells of g that the symmetry ties to a given. A
// symmetric puzzle has none.
func (s Symmetry) Gaps(g Grid) []Cell {
	var gaps []Cell
	given := func(c Cell) bool { return g.At(c) != Blank }
	for c := range Cell(len(g.cells)) {
		if !given(c) && slices.ContainsFunc(s.Orbit(g.shape, c), given) {
			gaps = append(gaps, c)
		}
	}
	return gaps
}

// Holds reports whether the givens of g have the symmetry, and its cages too.
func (s Symmetry) Holds(g Grid) bool {
	if !g.IsZero() && !s.holdsForCages(g.shape) {
		return false
	}
	var images [7]Cell
	for c := range Cell(len(g.cells)) {
		for _, image := range s.appendImages(images[:0], g.shape, c) {
			if image == noCell || (g.At(c) == Blank) != (g.At(image) == Blank) {
				return false
			}
		}
	}
	return true
}

// holdsForCages reports whether each image of a cage is a cage.
func (s Symmetry) holdsForCages(shape *Shape) bool {
	var firsts, images [7]Cell
	cageOf := shape.tables().cageOf
	for _, cage := range shape.Cages() {
		imagesOfFirst := s.appendImages(firsts[:0], shape, cage.Cells[0])
		for _, c := range cage.Cells {
			for i, image := range s.appendImages(images[:0], shape, c) {
				twin := cageOf[imagesOfFirst[i]]
				if twin < 0 || cageOf[image] != twin || len(shape.Cages()[twin].Cells) != len(cage.Cells) {
					return false
				}
			}
		}
	}
	return true
}
