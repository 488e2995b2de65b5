package scan

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ninefold/internal/scan/lattice"
	"ninefold/internal/scan/picture"
)

// A remnant is something on a page that looks like a sudoku, or like a piece of
// one, and was not read. The rest of the file may yet explain it.
type remnant struct {
	what    string
	figures string // of a block without lines, in the order of reading
	size    int    // of the smallest sudoku that could hold those
	empty   bool   // it is a whole grid with nothing in it
}

// remnants lists the rulings and the blocks of figures that lie outside the grids.
func (p *page) remnants(rulings []lattice.Ruling, grids []picture.Quad, tokens []*token) (found []remnant) {
	// Two figures together are a number, unless a large sudoku has it, and so are a few with a 0.
	var symbols, others []*token
	for _, word := range words(tokens) {
		whole := joined(word)
		switch n, _ := strconv.Atoi(whole.text); {
		case word[0].taken:
		case len(word) == 2 && n >= 10 && n <= 16:
			symbols = append(symbols, whole)
		case len(word) == 2 || len(word) > 1 && strings.Contains(whole.text, "0") && len(word) < 9:
			others = append(others, whole)
		default:
			symbols = append(symbols, word...)
		}
	}
	link(symbols)
	for _, phrase := range phrases(outside(p.text, grids)) {
		if phrase.isProse() {
			others = append(others, &token{box: phrase.box}) // words, which need no text here
		}
	}
	slices.SortStableFunc(rulings, func(a, b lattice.Ruling) int {
		return cmp.Compare(b.Outline.Area(), a.Outline.Area())
	})
	var reported []picture.Quad
	for _, r := range rulings {
		if within(reported, r.Outline.Middle()) {
			continue
		}
		if rest, is := ruledRemnant(r, grids, symbols, others); is {
			found = append(found, rest)
			reported = append(reported, r.Outline)
		}
	}
	figures := slices.DeleteFunc(symbols, func(t *token) bool { return t.value() == 0 || within(reported, t.middle()) })
	link(figures)
	for _, block := range blocks(figures) {
		if rest, is := unruledRemnant(block); is {
			found = append(found, rest)
		}
	}
	return found
}

// value is that of a figure, or else 0.
func (t *token) value() int {
	n, _ := strconv.Atoi(t.text)
	return n
}

// ruledRemnant reports whether a ruling holds lone symbols, and not the words and numbers of a table.
func ruledRemnant(r lattice.Ruling, grids []picture.Quad, symbols, others []*token) (rest remnant, is bool) {
	const fewestCells, fewestStrays = 4, 3
	if max(r.Rows, r.Columns) < fewestCells {
		return rest, false
	}
	elsewhere := func(t *token) bool { return !r.Outline.Holds(t.middle()) }
	symbols = slices.DeleteFunc(slices.Clone(symbols), elsewhere)
	others = slices.DeleteFunc(slices.Clone(others), elsewhere)
	holdsGrid := slices.ContainsFunc(grids, func(g picture.Quad) bool { return r.Outline.Holds(g.Middle()) })
	if holdsGrid || within(grids, r.Outline.Middle()) {
		// Lines may run on into a caption, but not around more figures.
		symbols = slices.DeleteFunc(symbols, func(t *token) bool { return t.value() == 0 })
		if len(symbols) < fewestStrays {
			return rest, false
		}
	}
	rest.what = fmt.Sprintf("a grid of %d rows and %d columns was not read", r.Rows, r.Columns)
	if len(symbols)+len(others) == 0 {
		rest.what, rest.empty = "a grid is empty", true
		return rest, r.Rows == r.Columns && slices.Contains(lattice.Sizes(), r.Rows) && r.Whole()
	}
	const fewestBesideWords = 6 // rows and columns
	hasWords := slices.ContainsFunc(others, func(t *token) bool { return t.text == "" })
	headed := hasWords && min(r.Rows, r.Columns) < fewestBesideWords
	lone := len(symbols) > len(others) && len(symbols) <= r.Rows*r.Columns
	return rest, lone && !headed && !isTable(symbols) && r.Whole()
}

// isTable reports whether the figures have an order that a sudoku lacks: they rise
// along the rows, or stay the same down the columns, as a cage's combinations do.
func isTable(tokens []*token) bool {
	const fewest = 8 // pairs, below which an order may be chance
	across, rising, down, same := 0, 0, 0, 0
	for _, t := range tokens {
		if t.value() > 0 && t.right != nil && t.right.value() > 0 {
			across++
			if t.right.value() > t.value() {
				rising++
			}
		}
		if t.value() > 0 && t.below != nil && t.below.value() > 0 {
			down++
			if t.below.value() == t.value() {
				same++
			}
		}
	}
	return across >= fewest && 5*rising > 4*across || down >= fewest && 5*same > down
}

// blocks groups the figures of one size of type that stand near each other.
func blocks(figures []*token) (all [][]*token) {
	rest := slices.Clone(figures)
	for len(rest) > 0 {
		block := []*token{rest[0]}
		rest = rest[1:]
		for i := 0; i < len(block); i++ {
			middle, height := block[i].middle(), block[i].height()
			rest = slices.DeleteFunc(rest, func(t *token) bool {
				off := t.middle().Sub(middle).Times(1 / height)
				alike := distance(t.height(), height) < height/3
				near := alike && distance(off.X, 0) < reachAcross && distance(off.Y, 0) < reachDown
				if near {
					block = append(block, t)
				}
				return near
			})
		}
		all = append(all, block)
	}
	return all
}

// unruledRemnant reports whether a block has the rows and columns of a good part of a sudoku.
func unruledRemnant(block []*token) (rest remnant, is bool) {
	highest := slices.MaxFunc(block, func(a, b *token) int { return cmp.Compare(a.value(), b.value()) }).value()
	for _, size := range lattice.Sizes() {
		if size >= highest && size != 8 { // a piece of a 9×9 may well lack its 9s
			rest.size = size
		}
	}
	size := min(rest.size, 9)
	columns := aligned(block, func(t *token) float32 { return t.middle().X })
	rows := aligned(block, func(t *token) float32 { return t.middle().Y })
	for _, row := range rows {
		slices.SortStableFunc(row, func(a, b *token) int { return cmp.Compare(a.min.X, b.min.X) })
		rest.figures += joined(row).text
	}
	rest.what = fmt.Sprintf("a block of %d digits was not read", len(block))
	// Figures that are merely near each other would each have a row or a column of their own.
	inLine := len(rows) > 1 && 4*len(block) >= 7*max(len(rows), len(columns))
	runsOn := len(rows) < size && len(block) >= size*size*3/4
	large := len(block) >= 2*size-2 && 3*len(columns) >= 2*size
	full := len(rows) == size && len(columns) == size && len(block) == size*size
	return rest, full || (inLine || runsOn) && large && !isTable(block)
}

// aligned groups the tokens whose places differ by little.
func aligned(tokens []*token, place func(*token) float32) (groups [][]*token) {
	sorted := slices.Clone(tokens)
	slices.SortStableFunc(sorted, func(a, b *token) int { return cmp.Compare(place(a), place(b)) })
	for i, t := range sorted {
		if i == 0 || place(t)-place(sorted[i-1]) > t.height()*0.4 {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], t)
	}
	return groups
}
