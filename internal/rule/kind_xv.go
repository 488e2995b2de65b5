package rule

var xv = &Family{
	Name: "xv", Kinds: []*Kind{markX, markV, allXVGiven, allXGiven, allVGiven},
	Recipe: &Recipe{Kinds: 2, Every: true, Saying: []*Kind{allXVGiven}, Count: 18},
}

var (
	markX = &Kind{
		Name: "x", Noun: "X", Says: "its two digits add up to 10",
		Site: OnEdge, Order: Unordered, Mirror: aboutFive,
		Reduce:   onEdge(func(a, b, _ int) bool { return a+b == 10 }),
		Draw:     numeral("X"),
		FPuzzles: FPuzzles{Key: "xv", Value: "X"},
	}
	markV = &Kind{
		Name: "v", Noun: "V", Says: "its two digits add up to 5",
		Site: OnEdge, Order: Unordered,
		Reduce:   onEdge(func(a, b, _ int) bool { return a+b == 5 }),
		Draw:     numeral("V"),
		FPuzzles: FPuzzles{Key: "xv", Value: "V"},
	}

	allXVGiven = &Kind{
		Name: "all-xv-given", Noun: "rule that every X and V is given",
		Says:     "neighbours without an X or a V add up to neither 5 nor 10",
		Reduce:   unlettered(func(a, b int) bool { return a+b != 5 && a+b != 10 }),
		FPuzzles: FPuzzles{Negative: []string{"xv"}},
	}
	allXGiven = &Kind{
		Name: "all-x-given", Noun: "rule that every X is given",
		Says:   "neighbours without an X do not add up to 10",
		Reduce: unlettered(func(a, b int) bool { return a+b != 10 }), Mirror: aboutFive,
	}
	allVGiven = &Kind{
		Name: "all-v-given", Noun: "rule that every V is given",
		Says:   "neighbours without a V do not add up to 5",
		Reduce: unlettered(func(a, b int) bool { return a+b != 5 }),
	}
)

// aboutFive keeps a sum of 10, which only the digits 1 to 9 mirror into itself.
func aboutFive(clue Clue, size int) (Clue, bool) { return clue, size == 9 }

func unlettered(holds func(a, b int) bool) func(*Reducer, Clue) {
	return func(r *Reducer, _ Clue) { r.Unmarked(Relate(holds), markX.Name, markV.Name) }
}

func numeral(text string) func(*Drawing, Clue) {
	const size = 0.34
	return func(d *Drawing, clue Clue) {
		at := d.Middle(clue.Cells...)
		d.Stroke(Top, 1.05*d.TypeSize(size), White, at) // which breaks the grid's line
		d.Write(text, size, Black, at)
	}
}
