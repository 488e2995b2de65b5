package rule

// MadeUp is a rule that no engine, writer or renderer has heard of. It has a law of its own,
// and neither a drawing nor a name in any other form. Only this package's tests have it.
var MadeUp = &Family{Name: "made-up", Kinds: []*Kind{{
	Name: "made-up", Noun: "made-up clue", Says: "the product of its two digits is a multiple of 3",
	Site: OnEdge, Order: Unordered,
	Reduce: func(r *Reducer, clue Clue) {
		r.Add(Own(func(cells []Digits) (Digits, bool) {
			const multiples Digits = 0b100100100
			for i := range cells {
				if cells[1-i]&multiples == 0 {
					cells[i] &= multiples
				}
			}
			return 0, cells[0] != 0 && cells[1] != 0
		}), clue.Cells...)
	},
}}}

func init() {
	table = append(table, MadeUp)
	entries.table = table
}
