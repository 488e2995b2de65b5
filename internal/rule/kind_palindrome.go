package rule

var palindrome = &Family{Name: "palindrome", Kinds: []*Kind{{
	Name: "palindrome", Noun: "palindrome", Says: "it reads the same from both ends",
	Site: OnPath, Order: Reversible, AnyLabels: true,
	Reduce: func(r *Reducer, clue Clue) {
		for _, pair := range opposites(clue.Cells) {
			r.Pair(equal(), pair[0], pair[1])
		}
	},
	Draw:     lineStyle{ink: Ink{0xb8b8b8, 0.28}, width: 0.24, core: whiteCore}.draw,
	FPuzzles: FPuzzles{Key: "palindrome"},

	ISS:  "Palindrome",
	Look: Look{Figure: AsLine, Colours: "grey", Words: `palindrom|reads? the same`},
}}}

var zipper = &Family{Name: "zipper", Kinds: []*Kind{{
	Name: "zipper", Noun: "zipper",
	Says: "cells equally far from its middle add up to the same, which is the digit of any middle cell",
	Site: OnPath, Order: Reversible,
	Reduce: func(r *Reducer, clue Clue) {
		pieces := opposites(clue.Cells)
		if len(clue.Cells)%2 == 1 {
			pieces = append(pieces, []Cell{clue.Cells[len(clue.Cells)/2]})
		}
		r.EqualSums(pieces)
	},
	Draw: func(d *Drawing, clue Clue) {
		style := lineStyle{ink: Ink{0xb9a6f0, 0.3}, width: 0.09, core: teeth}
		style.draw(d, clue)
		count := len(clue.Cells)
		d.Stroke(Bands, 0.4, style.ink, d.Middle(clue.Cells[(count-1)/2], clue.Cells[count/2]))
	},
	FPuzzles: FPuzzles{Key: "zipperline", AddOn: true},

	ISS:  "Zipper",
	Look: Look{Figure: AsLine, Colours: "purple", Words: `zipper|equal distance|equidistant|same distance`},
}}}

// opposites pairs the cells that are equally far from the middle of a path.
func opposites(path []Cell) (pairs [][]Cell) {
	for i, c := range path[:len(path)/2] {
		pairs = append(pairs, []Cell{c, path[len(path)-1-i]})
	}
	return pairs
}
