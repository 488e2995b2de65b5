package rule

var oddEvenRecipe = &Recipe{Kinds: 2, Every: true, OrSome: true, Count: 48, Givens: 18}

var oddEven = &Family{Name: "odd-even", OnLayouts: true, Recipe: oddEvenRecipe, Kinds: []*Kind{
	{
		Name: "odd", Noun: "circles", Says: "a cell with a circle is odd",
		Site: InCells, Order: Pooled, Reduce: allow(oddDigits), Mirror: parityAs("even"),
		Draw: func(d *Drawing, clue Clue) {
			for _, c := range clue.Cells {
				d.clearing(parityMark, d.Middle(c))
				d.Stroke(Bands, parityMark, light, d.Middle(c))
			}
		},
		FPuzzles: FPuzzles{Key: "odd"},

		Look: Look{Figure: AsDisc, Colours: "grey", Words: `\bodd`},
	},
	{
		Name: "even", Noun: "squares", Says: "a cell with a square is even",
		Site: InCells, Order: Pooled, Reduce: allow(oddDigits << 1), Mirror: parityAs("odd"),
		Draw: func(d *Drawing, clue Clue) {
			for _, c := range clue.Cells {
				d.Square(Shading, 0.95*parityMark+4*d.Hair, White, d.Middle(c))
				d.Square(Bands, 0.95*parityMark, light, d.Middle(c))
			}
		},
		FPuzzles: FPuzzles{Key: "even"},

		Look: Look{Figure: AsSquare, Colours: "grey", Words: `\beven\b`},
	},
}}

const oddDigits Digits = 0b101010101

const parityMark = 0.78

func allow(digits Digits) func(*Reducer, Clue) {
	return func(r *Reducer, clue Clue) {
		for _, c := range clue.Cells {
			r.Add(Allowed(digits), c)
		}
	}
}

// parityAs turns a clue into the other kind where mirroring a digit changes its parity.
func parityAs(other KindName) func(Clue, int) (Clue, bool) {
	return func(clue Clue, size int) (Clue, bool) {
		if size%2 == 0 {
			clue.Kind = other
		}
		return clue, true
	}
}
