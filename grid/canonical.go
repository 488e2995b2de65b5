package grid

import (
	"fmt"
	"slices"
)

// maxCanonicalSize is the largest size whose worst case, a grid so regular
// that every order of its lines must be tried, still takes under a second.
const maxCanonicalSize = 9

// Canonical returns the one form that all disguises of g share, and the
// disguise that turns g into it. It is defined for grids of 9×9 and smaller
// without a conflict. For others ok is false, and g comes back unchanged.
//
// A variant's form is the same for its turns and mirror images, and for those names of
// its digits that keep its rules. Its regions, cages and clues turn with it.
func (g Grid) Canonical() (form Grid, disguise Disguise, ok bool) {
	if g.IsZero() {
		return g, disguise, false
	}
	if g.shape.size > maxCanonicalSize || len(g.Conflicts()) > 0 {
		return g, identity(g.shape), false
	}
	if g.shape.Variant() != VariantClassic {
		disguise = lowestTurn(g)
		return disguise.Apply(g), disguise, true
	}
	// Colours fix the order of nearly all lines. Of the orders that they leave
	// open, the one that reads lowest wins.
	s := g.shape
	colours := colourLines(g)
	search := lowestForm{grid: g}
	if s.boxRows <= s.boxColumns {
		search.try(Disguise{from: s, to: s}, colours.rows[:s.size], colours.columns[:s.size])
	}
	if s.boxRows >= s.boxColumns {
		search.try(Disguise{from: s, to: s.transposed(), transpose: true}, colours.columns[:s.size], colours.rows[:s.size])
	}
	search.best.labelUnusedDigits()
	return search.best.Apply(g), search.best, true
}

// Key returns text that all disguises of g share, for finding duplicates: the
// canonical form where there is one, and otherwise size, givens and
// fingerprint. A grid with a conflict is only ever a duplicate of itself.
//
// A variant's key is a hash that every disguise which keeps its rules shares.
func (g Grid) Key() string {
	if !g.IsZero() && g.shape.Variant() != VariantClassic {
		hash := signatureOf(g)
		return fmt.Sprintf("%s:%d:%d:%016x%016x", g.shape.Variant(), g.shape.size, g.Givens(), hash[0], hash[1])
	}
	if form, _, ok := g.Canonical(); ok || g.IsZero() || len(g.Conflicts()) > 0 {
		return form.String()
	}
	return fmt.Sprintf("%d:%d:%016x", g.shape.size, g.Givens(), g.Fingerprint())
}

func identity(shape *Shape) Disguise {
	d := Disguise{from: shape, to: shape}
	for i := range uint8(shape.size) {
		d.rows[i], d.columns[i] = i, i
	}
	for digit := range Digit(shape.size + 1) {
		d.label[digit] = digit
	}
	return d
}

type lowestForm struct {
	grid  Grid
	best  Disguise
	cells [maxCanonicalSize * maxCanonicalSize]Digit
}

func (f *lowestForm) try(d Disguise, rowColours, columnColours []uint64) {
	columnOrders := sortedOrders(columnColours, d.to.boxColumns)
	for _, d.rows = range sortedOrders(rowColours, d.to.boxRows) {
		for _, d.columns = range columnOrders {
			f.keepIfLower(&d)
		}
	}
}

// keepIfLower reads the grid in d's order, labelling digits as they appear.
func (f *lowestForm) keepIfLower(d *Disguise) {
	n := d.to.size
	var label [MaxSize + 1]Digit
	var labels Digit
	lower := f.best.to == nil
	for row := range n {
		for column := range n {
			old := f.grid.At(d.source(row, column))
			if old != Blank && label[old] == Blank {
				labels++
				label[old] = labels
			}
			best := &f.cells[row*n+column]
			if !lower && label[old] > *best {
				return
			}
			lower = lower || label[old] < *best
			*best = label[old]
		}
	}
	if lower {
		f.best = *d
		f.best.label = label
	}
}

func (d *Disguise) labelUnusedDigits() {
	next := slices.Max(d.label[:])
	for old := 1; old <= d.to.size; old++ {
		if d.label[old] == Blank {
			next++
			d.label[old] = next
		}
	}
}

// sortedOrders lists every order of the lines that keeps bands together and
// sorts the bands, and the lines of each, by colour.
func sortedOrders(colours []uint64, perBand int) []lineOrder {
	var bandColours [maxCanonicalSize]uint64
	for line, colour := range colours {
		bandColours[line/perBand] += colour
	}
	var ranks [maxCanonicalSize]lineRank
	for line, colour := range colours {
		ranks[line] = lineRank{bandColours[line/perBand], colour}
	}
	var orders []lineOrder
	var order lineOrder
	var extend func(placed int, free uint)
	extend = func(placed int, free uint) {
		if placed == len(colours) {
			orders = append(orders, order)
			return
		}
		// A band under way must be finished; otherwise any free line may come.
		first, end := 0, len(colours)
		if placed%perBand != 0 {
			first = int(order[placed-1]) / perBand * perBand
			end = first + perBand
		}
		lowest := lineRank{^uint64(0), ^uint64(0)}
		for line := first; line < end; line++ {
			if free>>line&1 == 1 && ranks[line].below(lowest) {
				lowest = ranks[line]
			}
		}
		for line := first; line < end; line++ {
			if ranks[line] == lowest && free>>line&1 == 1 {
				order[placed] = uint8(line)
				extend(placed+1, free&^(1<<line))
			}
		}
	}
	extend(0, 1<<len(colours)-1)
	return orders
}

// A lineRank is the colour of a line's band, and its own.
type lineRank struct{ band, own uint64 }

func (r lineRank) below(other lineRank) bool {
	return r.band < other.band || r.band == other.band && r.own < other.own
}
