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

		ISS:  "X",
		Look: Look{Figure: AsLetter, Words: `\bx|\b(10|ten)\b`},
	}
	markV = &Kind{
		Name: "v", Noun: "V", Says: "its two digits add up to 5",
		Site: OnEdge, Order: Unordered,
		Reduce:   onEdge(func(a, b, _ int) bool { return a+b == 5 }),
		Draw:     numeral("V"),
		FPuzzles: FPuzzles{Key: "xv", Value: "V"},

		ISS:  "V",
		Look: Look{Figure: AsLetter, Words: `\bx?v|\b(5|five)\b`},
	}

	allXVGiven = &Kind{
		Name: "all-xv-given", Noun: "rule that every X and V is given",
		Says:     "neighbours without an X or a V add up to neither 5 nor 10",
		Reduce:   unlettered(func(a, b int) bool { return a+b != 5 && a+b != 10 }),
		FPuzzles: FPuzzles{Negative: []string{"xv"}},

		ISS: "StrictXV",
		Look: Look{
			Words: `(all|every) (\w+ )?(x\W*s?\W*(and |or )?v|v\W*s? and x)|` +
				`(no|not) .*(5 or 10|10 or 5)|negative constraint`,
		},
	}
	allXGiven = &Kind{
		Name: "all-x-given", Noun: "rule that every X is given",
		Says:   "neighbours without an X do not add up to 10",
		Reduce: unlettered(func(a, b int) bool { return a+b != 10 }), Mirror: aboutFive,

		Look: Look{Words: `(all|every) (\w+ )?x'?s?\b`},
	}
	allVGiven = &Kind{
		Name: "all-v-given", Noun: "rule that every V is given",
		Says:   "neighbours without a V do not add up to 5",
		Reduce: unlettered(func(a, b int) bool { return a+b != 5 }),

		Look: Look{Words: `(all|every) (\w+ )?v'?s?\b`},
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
