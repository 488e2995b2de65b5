package scan

import (
	"cmp"
	"context"
	"image/color"
	"math"
	"slices"

	"ninefold/grid"
	"ninefold/internal/scan/cell"
	"ninefold/internal/scan/picture"
)

// givens reads the puzzle without a player's entries. Digits that look
// different are only set aside if the rest are a proper puzzle, and one that is
// not that puzzle's answer is listed as unsure: it might be a misprint.
func (p *page) givens(ctx context.Context, s *sight, shape *grid.Shape) reading {
	all := p.settle(ctx, s, shape, nil)
	var inked []grid.Cell
	for i, c := range s.cells {
		if c.options[0].digit != grid.Blank && !c.Mark.Empty() {
			inked = append(inked, grid.Cell(i))
		}
	}
	// An answer often shows its givens in another type, and may have lost a digit or two.
	if nearlyFull := all.puzzle.Givens() >= shape.Cells()-shape.Size()/4; nearlyFull && (p.printed || all.puzzle.Full()) && !s.handwritten(inked) {
		return all
	}
	splits := s.splits(inked, all.puzzle)
	for _, split := range splits {
		few := len(split.entries) < fewEntries
		if few && p.printed {
			continue // a correction, more likely
		}
		r, ok := p.without(ctx, s, shape, split.entries)
		if ok && few && !split.coloured && s.photographed() { // light or wear may have done it
			all.doubt(split.entries...)
			return all
		}
		if ok {
			return r
		}
	}
	if i := slices.IndexFunc(splits, func(s split) bool { return s.coloured }); i >= 0 && !p.printed {
		all.doubt(splits[i].entries...)
	}
	return all
}

// without reports whether the other digits are a proper puzzle. A strong
// highlight changes a digit's look, so one under it stays if it fits, unless it
// plainly has the colour of the entries.
func (p *page) without(ctx context.Context, s *sight, shape *grid.Shape, entries []grid.Cell) (r reading, ok bool) {
	masked := func(c grid.Cell) bool {
		return s.highlighted(c) && !slices.ContainsFunc(entries, func(other grid.Cell) bool {
			hue := s.cells[other].hue()
			return !s.highlighted(other) && s.cells[c].hue().Sub(hue).Length() < hue.Length()/2
		})
	}
	r = p.settle(ctx, s, shape, entries)
	if surely := slices.DeleteFunc(slices.Clone(entries), masked); !r.proper && len(surely) < len(entries) {
		r = p.settle(ctx, s, shape, surely)
	}
	if !r.proper {
		return r, false
	}
	for _, c := range entries {
		entry := s.cells[c].options[0]
		fits := func(o option) bool { return p.proper(ctx, r.puzzle.With(c, o.digit)) }
		if !masked(c) {
			if entry.odds >= plain && !fits(entry) {
				r.doubt(c)
			}
			continue
		}
		r.doubt(c)
		for i, o := range s.cells[c].options {
			if may := i == 0 || entry.odds < plain && o.odds >= likely; may && o.digit != grid.Blank && fits(o) {
				r.puzzle = r.puzzle.With(c, o.digit)
				break
			}
		}
	}
	return r, true
}

// A split is one guess at which digits are entries.
type split struct {
	entries  []grid.Cell
	coloured bool // they differ in colour
}

// fewEntries is the least that can hardly differ by chance.
const fewEntries = 3

// splits lists the guesses, the likeliest first. Givens are the plainer in
// colour, and then the darker, the bolder or the more alike in size.
func (s *sight) splits(inked []grid.Cell, puzzle grid.Grid) (splits []split) {
	others := func(givens []grid.Cell) []grid.Cell {
		return slices.DeleteFunc(slices.Clone(inked), func(c grid.Cell) bool { return slices.Contains(givens, c) })
	}
	for _, givens := range s.byColour(inked) {
		if len(givens) < fewestGivens(s.lattice.Size()) {
			continue
		}
		for _, trait := range traits {
			if strong, weak := s.part(givens, trait); shareDigits(puzzle, strong, weak) {
				splits = append(splits, split{entries: others(strong)})
			}
		}
		if strong, weak := s.partByTwins(givens); shareDigits(puzzle, strong, weak) {
			splits = append(splits, split{entries: others(strong)})
		}
		if entries := others(givens); shareDigits(puzzle, givens, entries) {
			splits = append(splits, split{entries, true})
		}
	}
	return splits
}

// shareDigits is false where the look goes with the digit and not with who
// wrote it: every 7 may be highlighted, and a 1 is thinner than an 8.
func shareDigits(puzzle grid.Grid, givens, entries []grid.Cell) bool {
	shared := 0
	for _, e := range entries {
		if slices.ContainsFunc(givens, func(g grid.Cell) bool { return puzzle.At(g) == puzzle.At(e) }) {
			shared++
		}
	}
	return 2*shared > len(entries)
}

// hue is the colour of the ink, less that of the paper which shows through it.
func (c *seen) hue() picture.Point {
	through := float32(c.Colour.Y) / float32(max(c.Paper.Y, 1))
	if c.Colour.Y > c.Paper.Y {
		through = float32(^c.Colour.Y) / float32(^c.Paper.Y)
	}
	return chroma(c.Colour).Sub(chroma(c.Paper).Times(through))
}

func chroma(c color.YCbCr) picture.Point {
	return picture.Point{X: float32(c.Cb) - picture.Neutral, Y: float32(c.Cr) - picture.Neutral}
}

// byColour groups the cells that are linked by small steps of hue, the greyest group first.
func (s *sight) byColour(cells []grid.Cell) (groups [][]grid.Cell) {
	const step, vividStep = 10, 0.2 // a vivid ink varies more
	rest := slices.SortedStableFunc(slices.Values(cells), func(a, b grid.Cell) int {
		return cmp.Compare(s.cells[a].hue().Length(), s.cells[b].hue().Length())
	})
	for len(rest) > 0 {
		group := []grid.Cell{rest[0]}
		rest = rest[1:]
		for i := 0; i < len(group); i++ {
			hue := s.cells[group[i]].hue()
			rest = slices.DeleteFunc(rest, func(c grid.Cell) bool {
				near := s.cells[c].hue().Sub(hue).Length() < step+vividStep*hue.Length()
				if near {
					group = append(group, c)
				}
				return near
			})
		}
		groups = append(groups, group)
	}
	return groups
}

// A trait is something that givens have more of. Two kinds of digit differ in
// it by at least the ratio.
type trait struct {
	of    func(*seen) float32
	ratio float64
}

var traits = [...]trait{
	{(*seen).depth, 1.2},
	{func(c *seen) float32 { return c.Stroke }, 1.12},
	{func(c *seen) float32 { return float32(c.Mark.Dy()) }, 1.12},
	{func(c *seen) float32 { return 1 / float32(c.Mark.Dy()) }, 1.12},
}

// depth is how far the ink goes from its paper towards black, or towards white.
func (c *seen) depth() float32 {
	if c.Colour.Y > c.Paper.Y {
		return float32(c.Colour.Y-c.Paper.Y) / float32(^c.Paper.Y)
	}
	return float32(c.Paper.Y-c.Colour.Y+1) / (float32(c.Paper.Y) + 1)
}

// part divides the cells at the widest gap in a trait, if that is wide and those above it are alike.
func (s *sight) part(cells []grid.Cell, t trait) (strong, weak []grid.Cell) {
	value := func(c grid.Cell) float64 { return math.Log(float64(t.of(&s.cells[c]))) }
	cells = slices.SortedStableFunc(slices.Values(cells), func(a, b grid.Cell) int { return cmp.Compare(value(b), value(a)) })
	var widest float64
	for i := fewestGivens(s.lattice.Size()); i < len(cells); i++ {
		gap := value(cells[i-1]) - value(cells[i])
		least := max(math.Log(t.ratio), 1.5*(value(cells[i/4])-value(cells[i*3/4])))
		if len(cells)-i < 2*fewEntries {
			least = max(least, 2*math.Log(t.ratio))
		}
		if gap > max(widest, least) {
			widest, strong, weak = gap, cells[:i], cells[i:]
		}
	}
	return strong, weak
}

// partByTwins finds a weight of type that differs too little to show across
// all digits, by holding each to the boldest of the same digit.
func (s *sight) partByTwins(cells []grid.Cell) (strong, weak []grid.Cell) {
	boldest := map[grid.Digit]float32{}
	for _, c := range cells {
		d := s.cells[c].options[0].digit
		boldest[d] = max(boldest[d], s.cells[c].Stroke)
	}
	const ratio = 1.08
	strong, weak = s.part(cells, trait{func(c *seen) float32 { return c.Stroke / boldest[c.options[0].digit] }, ratio})
	if len(weak) < fewEntries || s.photographed() {
		return nil, nil
	}
	// Where no given has a digit, its boldest is an entry too.
	mean := func(cells []grid.Cell) (mean float32) {
		for _, c := range cells {
			mean += s.cells[c].Stroke / float32(len(cells))
		}
		return mean
	}
	limit := (2*mean(weak) + mean(strong)) / 3
	return slices.DeleteFunc(slices.Clone(strong), func(c grid.Cell) bool { return s.cells[c].Stroke < limit }), weak
}

// highlighted reports whether the cell's paper is far from that of most.
func (s *sight) highlighted(c grid.Cell) bool {
	const far = 60
	unlike := 0
	for _, other := range s.cells {
		if apart(other.Paper, s.cells[c].Paper) > far {
			unlike++
		}
	}
	return 4*unlike > 3*len(s.cells)
}

// photographed reports whether the paper has grain or uneven light, as no screen has.
func (s *sight) photographed() bool {
	uneven := 0
	for i := 1; i < len(s.cells); i++ {
		if step := apart(s.cells[i].Paper, s.cells[i-1].Paper); s.cells[i].Grain > 0 || step > 0.5 && step < leastTint {
			uneven++
		}
	}
	return 2*uneven > len(s.cells)
}

// handwritten reports whether many digits stray from the line and the size that type keeps to.
func (s *sight) handwritten(inked []grid.Cell) bool {
	const astray = cell.Side / 10
	strays := 0
	for _, c := range inked {
		frame, _ := s.cells[c].Own(s.usual)
		if !s.cells[c].typeset && frame.Middle.Sub(s.usual.Middle).Length() > astray {
			strays++
		}
	}
	return s.alphabet == DigitsThenLetters && s.lattice.Size() <= 9 && 6*strays > len(inked)
}
