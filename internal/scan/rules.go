package scan

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ninefold/grid"
)

// largestVariant is the largest size at which there are variants.
const largestVariant = 9

// An unreadRule says what a grid shows that is not read.
type unreadRule string

func (r unreadRule) Error() string {
	return fmt.Sprintf("the grid shows %s: %v", string(r), ErrVariant)
}
func (r unreadRule) Unwrap() error { return ErrVariant }

// classicsOnly is an unreadRule for a caller that takes no variants.
type classicsOnly struct{ unreadRule }

func (r classicsOnly) Error() string {
	shows, _, _ := strings.Cut(string(r.unreadRule), ",")
	return fmt.Sprintf("the grid shows %s: only classic sudoku is read from a PDF or picture", shows)
}

// A misprint is a plain fault in the walls or the cages of a grid.
type misprint struct {
	error
	variant grid.Variant
}

func (g Grid) isVariant() bool {
	return errors.Is(g.Err, ErrVariant) || g.variant() != grid.VariantClassic
}

func (g Grid) variant() grid.Variant {
	if fault := (misprint{}); errors.As(g.Err, &fault) {
		return fault.variant
	}
	if g.Err != nil {
		return grid.VariantClassic
	}
	return g.Puzzle.Shape().Variant()
}

func (g *Grid) refuseVariant() {
	var shows unreadRule
	switch v := g.variant(); {
	case errors.As(g.Err, &shows):
	case v.Has(grid.VariantKiller):
		shows = "cages"
	case v.Has(grid.VariantSamurai):
		shows = showsOverlap
	case v.Has(grid.VariantJigsaw):
		shows = "irregular regions"
	case v.Has(grid.VariantDiagonal):
		shows = "marked diagonals"
	case v.Has(grid.VariantWindoku):
		shows = "shaded windows"
	default:
		return
	}
	g.Err, g.Puzzle, g.Unsure, g.Picture = classicsOnly{shows}, grid.Grid{}, nil, nil
}

// shown is the rules that a grid shows.
type shown struct {
	shape  *grid.Shape
	unsure []grid.Cell // those beside a wall that is in doubt
	err    error
}

// readRules reads the digits under the rules that are shown.
func (p *page) readRules(ctx context.Context, s *sight, plain *grid.Shape) (shown, reading) {
	rules := s.shownRules(plain)
	r := reading{puzzle: s.likeliest(plain)}
	if rules.err == nil {
		r = p.givens(ctx, s, rules.shape)
	}
	// Light, folds and a player's frames can mimic walls. A small jigsaw may be a proper classic by chance.
	_, _, boxed := s.lattice.Boxes()
	doubtful := errors.Is(rules.err, errUnclearRegions) ||
		rules.err == nil && rules.shape.Variant() == grid.VariantJigsaw && s.photographed()
	if doubtful && s.cages == nil && !r.proper && (boxed || plain.Size() >= 9) {
		if classic := p.givens(ctx, s, plain); classic.proper {
			return shown{shape: plain}, classic
		}
	}
	if rules.err == nil && !r.proper && slices.ContainsFunc(rules.shape.Cages(), hasNoSum) {
		rules.err = unreadRule("cages, some without a sum")
	}
	return rules, r
}

func hasNoSum(cage grid.Cage) bool { return cage.Sum == 0 }

const (
	errOneDiagonal    = unreadRule("marked diagonals, but only one")
	errUnclearRegions = unreadRule("irregular regions, which cannot be made out")
	errUnclearCages   = unreadRule("cages, which cannot be made out")
)

func (s *sight) shownRules(plain *grid.Shape) shown {
	if plain.Size() > largestVariant {
		return s.shownAtLargeSize(plain)
	}
	var rules grid.Rules
	heavy := s.heavyLines()
	if s.framesWindows(heavy, plain) {
		rules.Variant |= grid.VariantWindoku
		heavy = withoutWindows(heavy)
	}
	out := s.findRegions(heavy, plain)
	if out.err != nil {
		return out
	}
	rules.Regions = out.shape.Rules().Regions
	inWindow := func(grid.Cell) bool { return false }
	if s.tintedWindows(out.shape) {
		rules.Variant |= grid.VariantWindoku
		inWindow = isInWindow
	}
	falling, rising := s.tintedDiagonals(out.shape, inWindow)
	switch falling, rising = falling || s.falling, rising || s.rising; {
	case falling && rising:
		rules.Variant |= grid.VariantDiagonal
	case falling || rising:
		return shown{err: errOneDiagonal}
	}
	if s.cages != nil {
		if s.cages.err != nil {
			return shown{err: s.cages.err}
		}
		rules.Cages = s.cages.cages
		out.unsure = append(out.unsure, s.cages.unsure...)
	}
	if out.shape, out.err = plain.With(rules); out.err != nil {
		out.err = errUnclearCages
	}
	return out
}

func (s *sight) shownAtLargeSize(plain *grid.Shape) shown {
	falling, rising := s.tintedDiagonals(plain, func(grid.Cell) bool { return false })
	linedFalling, linedRising := s.lattice.Diagonals()
	switch {
	case falling || rising || linedFalling || linedRising:
		return shown{err: unreadRule("marked diagonals")}
	case s.lattice.Irregular(plain.BoxRows(), plain.BoxColumns()):
		return shown{err: errUnclearRegions}
	}
	return shown{shape: plain}
}

// findRegions returns a jigsaw's shape if walls or colours show one, and otherwise the plain one.
func (s *sight) findRegions(heavy []border, plain *grid.Shape) shown {
	size := plain.Size()
	evidence := [][]border{s.withoutCursor(heavy)}
	if s.cages == nil || !s.cages.coloured {
		evidence = append(evidence, s.changesOfColour())
	}
	for _, borders := range evidence {
		found, ok := regions(borders, size)
		doubts := found.against(borders)
		if !ok || borders == nil || len(doubts) > size {
			continue
		}
		if isRegular(found, plain) {
			return shown{shape: plain}
		}
		shape, err := plain.With(grid.Rules{Regions: found.labels()})
		return shown{shape, cellsBeside(doubts), err}
	}
	if heavy == nil || !s.lattice.Irregular(plain.BoxRows(), plain.BoxColumns()) || s.cages != nil && s.cages.walled {
		return shown{shape: plain}
	}
	found, _ := regions(heavy, size)
	whole := count(found.groups(), func(cells []grid.Cell) bool { return len(cells) == size })
	if s.photographed() || whole < size-3 || count(heavy, border.doubtful) > size {
		return shown{err: errUnclearRegions}
	}
	_, err := plain.With(grid.Rules{Regions: found.labels()})
	return shown{err: misprint{fmt.Errorf("a wall is missing or out of place: %w", err), grid.VariantJigsaw}}
}

func (p partition) labels() []int {
	labels := make([]int, len(p))
	for c, first := range p {
		labels[c] = int(first)
	}
	return labels
}

// isRegular reports whether the groups are boxes or stripes.
func isRegular(p partition, plain *grid.Shape) bool {
	return !slices.ContainsFunc(p.groups(), func(cells []grid.Cell) bool {
		first, last := cells[0], cells[len(cells)-1]
		rows, columns := plain.Row(last)-plain.Row(first)+1, plain.Column(last)-plain.Column(first)+1
		outside := func(c grid.Cell) bool {
			return plain.Column(c) < plain.Column(first) || plain.Column(c) > plain.Column(last)
		}
		return rows*columns != len(cells) || slices.ContainsFunc(cells, outside)
	})
}

// withoutCursor puts in doubt the walls of a cell that has them all round, as a player's chosen one may.
func (s *sight) withoutCursor(heavy []border) []border {
	open := make([]bool, len(s.cells))
	for _, b := range heavy {
		if !b.shut() {
			open[b.a], open[b.b] = true, true
		}
	}
	heavy = slices.Clone(heavy)
	for i, b := range heavy {
		if !open[b.a] || !open[b.b] {
			heavy[i].wall = min(b.wall, (halfway+plainlyShut)/2)
		}
	}
	return heavy
}

func isInWindow(c grid.Cell) bool { return c/9%4 != 0 && c%9%4 != 0 }

func isWindowFrame(b border) bool { return isInWindow(b.a) != isInWindow(b.b) }

// framesWindows reports whether lines run round all four windows.
func (s *sight) framesWindows(borders []border, plain *grid.Shape) bool {
	const frames = 4 * 12
	shut := count(borders, func(b border) bool { return isWindowFrame(b) && b.shut() })
	return plain.Size() == 9 && shut >= frames-3 && count(borders, border.shut) < len(borders)*3/4
}

// withoutWindows leaves their frames in doubt, since each may hide a wall.
func withoutWindows(borders []border) []border {
	borders = slices.Clone(borders)
	for i, b := range borders {
		if isWindowFrame(b) {
			borders[i].wall = halfway - 0.1
		}
	}
	return borders
}

func (s *sight) tintedWindows(shape *grid.Shape) bool {
	size := grid.Cell(shape.Size())
	// The diagonals may be shaded too.
	isFree := func(c grid.Cell) bool { return !isInWindow(c) && c/size != c%size && c/size+c%size != size-1 }
	return size == 9 && s.tinted(shape, isInWindow, isFree)
}
