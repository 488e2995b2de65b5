package scan

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"slices"

	"ninefold/grid"
	"ninefold/internal/scan/lattice"
	"ninefold/internal/scan/pdf"
	"ninefold/internal/scan/picture"
)

// A page is a picture that is being read.
type page struct {
	Options
	picture *picture.Picture
	text    []pdf.Char
	printed bool // it is a PDF's
	coarse  bool // it would be read better with more pixels
	memory  *memory
}

var errIllegible = errors.New("the grid's digits cannot be read: they are too small, too blurred or not figures")

// A rank says which of two readings of one place to believe. The lower wins.
type rank int

const (
	proper rank = iota
	variant
	improper
	illegible
)

// contents are what a page shows. Only a PDF's page has more than grids.
type contents struct {
	grids    []Grid
	remnants []remnant
	promises []promise
}

func (p *page) read(ctx context.Context) (c contents, err error) {
	if p.showsNoPuzzle() {
		return contents{}, nil
	}
	ctx, cancel := context.WithTimeoutCause(ctx, MaxPageTime, fmt.Errorf("a page that takes more than %v to read is %w", MaxPageTime, ErrLimit))
	defer cancel()
	var seen []Grid
	rulings := lattice.Find(ctx, p.picture, func(l *lattice.Lattice) bool {
		if slices.ContainsFunc(seen, func(g Grid) bool { return g.spread && g.outline.Holds(l.Outline().Middle()) }) {
			return true
		}
		s := p.look(l)
		if s.isTableOfNumbers() {
			return l.Whole()
		}
		g, found := p.readGrid(ctx, s)
		if !found {
			return false
		}
		seen = append(seen, g)
		const fewPixels = 18
		p.coarse = p.coarse || len(g.Unsure) > 0 || g.rank == illegible || l.Side() < fewPixels
		// Where lines were missed, another lattice may yet fit better.
		return g.rank == proper || g.spread || g.rank != illegible && l.Whole()
	})
	c.grids = withoutOverlaps(seen)
	if p.printed {
		p.readLoose(ctx, &c, rulings)
	} else if len(c.grids) > 0 && c.grids[0].rank != illegible {
		// A book must not lose a grid in silence, but a photograph may well catch another by the way.
		c.grids = slices.DeleteFunc(c.grids, func(g Grid) bool { return g.rank == illegible })
	}
	if ctx.Err() != nil {
		return contents{}, context.Cause(ctx)
	}
	c.grids = p.inOrder(c.grids)
	p.heedNamedRules(c.grids)
	c.promises = p.caption(c.grids)
	if p.Variants && p.isLesson(c.grids) {
		c.grids = slices.DeleteFunc(c.grids, Grid.isVariant)
		c.remnants = nil
	}
	return c, nil
}

// readLoose adds what stands outside the ruled grids.
func (p *page) readLoose(ctx context.Context, c *contents, rulings []lattice.Ruling) {
	tokens, ok := p.looseTokens(grounds(c.grids))
	if !ok {
		c.remnants = []remnant{{what: fmt.Sprintf("more than %d loose marks were not read", mostTokens)}}
		return
	}
	c.grids = append(c.grids, p.readUnruled(ctx, tokens)...)
	c.remnants = p.remnants(rulings, grounds(c.grids), tokens)
	p.coarse = p.coarse || slices.ContainsFunc(c.remnants, func(r remnant) bool { return !r.empty })
}

func outlines(grids []Grid) (all []picture.Quad) {
	for _, g := range grids {
		all = append(all, g.outline)
	}
	return all
}

// grounds are the outlines, with room for the clues that may stand around a variant which is not read.
func grounds(grids []Grid) []picture.Quad {
	all := outlines(grids)
	for i, g := range grids {
		if errors.Is(g.Err, ErrVariant) {
			all[i] = g.outline.Grown(0.17)
		}
	}
	return all
}

// readGrid reports whether the lattice is a grid, even one that cannot be read.
func (p *page) readGrid(ctx context.Context, s *sight) (g Grid, found bool) {
	g.outline = s.lattice.Outline()
	if s.lacksLetter {
		g.Err, g.rank = unread{errUnlistedLetter}, illegible
		return g, s.wellDrawn()
	}
	plain := s.shape(p.Box)
	legible := s.isSudoku(plain)
	if g, overlaps := p.readLayout(ctx, s, legible); overlaps {
		return g, true
	}
	if s.straddles {
		return g, false
	}
	if !legible && s.cages == nil {
		return p.illegibleGrid(s, plain)
	}
	shown, r := p.readRules(ctx, s, plain)
	if example := (Grid{Page: 1, Puzzle: r.puzzle}); p.printed && shown.err == nil && example.isWorkedExample() {
		return p.gridOf(s, r), true // with the tints and the ring of its lesson
	}
	// Marks that are not read may be why the rest makes no sense.
	if marks := p.strayMarks(s, r); marks != "" && (shown.err == nil || marks != showsTints) {
		return refused(g.outline, marks), true
	}
	if shown.err != nil {
		g.Err, g.rank = shown.err, variant
		return g, true
	}
	r.doubt(shown.unsure...)
	return p.gridOf(s, r), true
}

// illegibleGrid is for a lattice with too few digits, which may be for want of a rule that we do not read.
func (p *page) illegibleGrid(s *sight, shape *grid.Shape) (g Grid, found bool) {
	outline := s.lattice.Outline()
	_, _, boxed := s.lattice.Boxes()
	if !boxed && !p.printed && s.seemsFilled() {
		return refused(outline, "irregular regions, and digits that cannot be made out"), true
	}
	if (boxed || s.isWalled()) && s.lattice.Ruled() {
		marks := p.strayMarks(s, reading{puzzle: s.likeliest(shape)})
		// Where there are no digits, shapes stand for them.
		if marks != "" && (marks != showsShapes || !s.seemsFilled()) {
			g = refused(outline, marks)
			g.rank = illegible
			return g, true
		}
	}
	return Grid{Err: unread{errIllegible}, outline: outline, rank: illegible}, s.seemsFilled()
}

// refused is a grid that shows a rule which is not read.
func refused(outline picture.Quad, shows string) Grid {
	return Grid{Err: unreadRule(shows), outline: outline, rank: variant}
}

func (p *page) gridOf(s *sight, r reading) Grid {
	g := Grid{Puzzle: r.puzzle, Unsure: r.unsure, Alphabet: s.alphabet, outline: s.lattice.Outline()}
	if !r.proper {
		g.rank = improper
	}
	if p.Pictures && len(g.Unsure) > 0 {
		g.Picture = p.straighten(s.lattice)
	}
	return g
}

// withoutOverlaps keeps the best reading of each place, the best first.
func withoutOverlaps(grids []Grid) (kept []Grid) {
	overlap := func(a, b picture.Quad) bool {
		const inset = 0.15
		corners := picture.Quad{b.At(inset, inset), b.At(1-inset, inset), b.At(1-inset, 1-inset), b.At(inset, 1-inset)}
		return a.Holds(b.Middle()) || b.Holds(a.Middle()) || slices.ContainsFunc(corners[:], a.Holds)
	}
	// A piece of some grids that overlap may be a proper puzzle by itself.
	place := func(g Grid) rank {
		if g.spread {
			return g.rank - illegible - 1
		}
		return g.rank
	}
	for _, g := range slices.SortedStableFunc(slices.Values(grids), func(a, b Grid) int {
		return cmp.Or(cmp.Compare(place(a), place(b)), cmp.Compare(len(a.Unsure), len(b.Unsure)))
	}) {
		if !slices.ContainsFunc(kept, func(k Grid) bool { return overlap(k.outline, g.outline) }) {
			kept = append(kept, g)
		}
	}
	return kept
}

// inOrder sorts grids by rows, as seen with the largest upright. In a
// photograph, one much smaller than that is yesterday's answer, and goes last.
func (p *page) inOrder(grids []Grid) []Grid {
	if len(grids) < 2 {
		return grids
	}
	largest := slices.MaxFunc(grids, func(a, b Grid) int { return cmp.Compare(a.outline.Side(), b.outline.Side()) }).outline
	across := largest[1].Sub(largest[0])
	across = across.Times(1 / across.Length())
	down := picture.Point{X: -across.Y, Y: across.X}
	x := func(g Grid) float32 { return g.outline.Middle().Cross(down) }
	y := func(g Grid) float32 { return across.Cross(g.outline.Middle()) }

	slices.SortStableFunc(grids, func(a, b Grid) int { return cmp.Compare(y(a), y(b)) })
	for rest := grids; len(rest) > 0; {
		n := 1
		halfHeight := rest[0].outline[3].Sub(rest[0].outline[0]).Length() / 2
		for n < len(rest) && y(rest[n])-y(rest[0]) < halfHeight {
			n++
		}
		slices.SortStableFunc(rest[:n], func(a, b Grid) int { return cmp.Compare(x(a), x(b)) })
		rest = rest[n:]
	}
	if p.printed {
		return grids
	}
	const muchSmaller = 0.7
	small := func(g Grid) bool { return g.outline.Side() < muchSmaller*largest.Side() }
	large := slices.DeleteFunc(slices.Clone(grids), small)
	return append(large, slices.DeleteFunc(grids, func(g Grid) bool { return !small(g) })...)
}

// straighten draws the lattice with square cells.
func (p *page) straighten(l *lattice.Lattice) image.Image {
	const side = 56
	level := p.picture.Showing(l.Side(), side*3/4)
	img := image.NewRGBA(image.Rect(0, 0, side*l.Size(), side*l.Size()))
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			at := l.Cell(y/side, x/side).At((float32(x%side)+0.5)/side, (float32(y%side)+0.5)/side)
			img.Set(x, y, level.Colour(at))
		}
	}
	return img
}

// shape goes by the heavy lines, and failing those by which boxes repeat fewer digits.
func (s *sight) shape(asked *grid.Shape) *grid.Shape {
	if rows, columns, ok := s.lattice.Boxes(); ok {
		if shape, err := grid.ShapeOfBox(rows, columns); err == nil {
			return shape
		}
	}
	if asked != nil && asked.Size() == s.lattice.Size() {
		return asked.Plain()
	}
	wide, _ := grid.ShapeOfSize(s.lattice.Size()) // lattices come in no other sizes
	tall, _ := grid.ShapeOfBox(wide.BoxColumns(), wide.BoxRows())
	if len(s.likeliest(tall).Conflicts()) < len(s.likeliest(wide).Conflicts()) {
		return tall
	}
	return wide
}
