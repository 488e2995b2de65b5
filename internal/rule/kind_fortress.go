package rule

import "slices"

var fortress = &Family{Name: "fortress", Kinds: []*Kind{
	{
		Name: "maximum", Noun: "fortress", Says: "its cells are larger than the others beside them",
		Site: InCells, Order: Pooled, Mirror: renamed("minimum"),
		Reduce: towering(func(own, other int) bool { return own > other }), Draw: drawFortress(1),
		FPuzzles: FPuzzles{Key: "maximum"},

		Look: Look{Figure: AsSquare, Words: `fortress|maxim|(greater|larger|higher|bigger) than`},
	},
	{
		Name: "minimum", Noun: "valley", Says: "its cells are smaller than the others beside them",
		Site: InCells, Order: Pooled, Mirror: renamed("maximum"),
		Reduce: towering(func(own, other int) bool { return own < other }), Draw: drawFortress(-1),
		FPuzzles: FPuzzles{Key: "minimum"},

		Look: Look{Figure: AsSquare, Words: `minim|(smaller|lower|less) than`},
	},
}}

func renamed(other KindName) func(Clue, int) (Clue, bool) {
	return func(clue Clue, _ int) (Clue, bool) {
		clue.Kind = other
		return clue, true
	}
}

// borders lists the pairs of cells beside each other of which just the first is among some.
func borders(on Grid, cells []Cell) (pairs [][]Cell) {
	for _, pair := range Pairs(on, Way{-1, 0}, Way{0, -1}, Way{0, 1}, Way{1, 0}) {
		if slices.Contains(cells, pair[0]) && !slices.Contains(cells, pair[1]) {
			pairs = append(pairs, pair)
		}
	}
	return pairs
}

func towering(holds func(own, other int) bool) func(*Reducer, Clue) {
	return func(r *Reducer, clue Clue) {
		relation := Relate(holds)
		for _, pair := range borders(r, clue.Cells) {
			r.Pair(relation, pair[0], pair[1])
		}
	}
}

// drawFortress puts a small sign inside each border, which points out (1) or in (−1) to the smaller digit.
func drawFortress(outward float64) func(*Drawing, Clue) {
	const fromMiddle, length, spread = 0.41, 0.07, 0.1
	return func(d *Drawing, clue Clue) {
		shade(d, clue)
		for _, pair := range borders(d, clue.Cells) {
			out, _ := d.Middle(pair[0]).Towards(d.Middle(pair[1]))
			tip := d.Middle(pair[0]).Plus(fromMiddle+outward*length/2, out)
			d.Stroke(Top, d.Hair, Black, chevron(tip, Point{}.Plus(outward, out), length, spread)...)
		}
	}
}
