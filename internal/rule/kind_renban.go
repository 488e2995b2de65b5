package rule

import "slices"

var renbanRecipe = &Recipe{Count: 11, Lengths: []int{3, 3, 4, 4, 5}, Givens: 8}

var renban = &Family{Name: "renban", Recipe: renbanRecipe, Kinds: []*Kind{{
	Name: "renban", Noun: "renban", Says: "its digits are a run without repeats or gaps, in any order",
	Site: OnPath, Order: Reversible, Branches: true, Mirror: unchanged,
	Reduce: func(r *Reducer, clue Clue) {
		r.Add(Distinct{}, eachOnce(clue.Cells)...)
		r.Add(Own(narrowRun), eachOnce(clue.Cells)...)
	},
	Draw:     lineStyle{ink: Ink{0xe9c2f5, 0.14}, width: 0.46, outlined: true}.draw,
	FPuzzles: FPuzzles{Key: "renban", AddOn: true},

	ISS: "Renban",
	Look: Look{
		Figure: AsLine, Colours: "purple pink",
		Words: `renban|(set|sequence|run|group).*consecutive|consecutive.*(set|order|sequence)`,
	},
}}}

var nabner = &Family{Name: "nabner", Kinds: []*Kind{{
	Name: "nabner", Noun: "nabner line", Says: "no two of its digits are equal or consecutive",
	Site: OnPath, Order: Reversible, Branches: true, Mirror: unchanged,
	Reduce: func(r *Reducer, clue Clue) {
		spaced := Relate(func(a, b int) bool { return a-b > 1 || b-a > 1 })
		cells := eachOnce(clue.Cells)
		for i, c := range cells {
			for _, other := range cells[:i] {
				r.Pair(spaced, other, c)
			}
		}
	},
	Draw:     lineStyle{ink: Ink{0xf0cf5a, 0.3}, width: 0.24, core: beads}.draw,
	FPuzzles: FPuzzles{Key: "nabner", AddOn: true},

	Look: Look{Figure: AsLine, Colours: "yellow", Words: `nabner|no two.*consecutive`},
}}}

func narrowRun(cells []Digits) (needed Digits, ok bool) {
	var possible Digits
	needed = ^Digits(0)
	for low := 1; low+len(cells)-1 <= LargestSize; low++ {
		if run := Between(low, low+len(cells)-1); canHold(cells, run) {
			possible |= run
			needed &= run
		}
	}
	var once, twice Digits
	for i := range cells {
		cells[i] &= possible
		twice |= once & cells[i]
		once |= cells[i]
	}
	for i, digits := range cells {
		if alone := digits & needed &^ twice; alone != 0 {
			cells[i] = alone
		}
	}
	return needed, !slices.Contains(cells, 0)
}
