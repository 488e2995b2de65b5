package rule

var xSum = &Family{Name: "x-sum", Kinds: []*Kind{{
	Name: "x-sum", Noun: "X-sum", Says: "its first digit says how many, from the first on, add up to %d",
	Site: OutsideLine, Takes: TakesValue, Check: needsValue, Draw: ringBadge.draw,
	Reduce: func(r *Reducer, clue Clue) {
		r.Add(Own(func(cells []Digits) (Digits, bool) { return 0, narrowXSum(cells, clue.Value) }), clue.Cells...)
	},
	Measure:  func(digits []int, size int) int { return total(digits[:digits[0]], size) },
	FPuzzles: FPuzzles{Key: "xsum", AddOn: true},

	ISS:  "XSum",
	Look: Look{Figure: AsText, Words: `x.?sum|first [xn] `},
}}}

func narrowXSum(cells []Digits, sum int) bool {
	var kept [LargestSize]Digits
	all := Between(1, len(cells))
	for x := range cells[0].All() {
		for _, set := range Combinations(len(cells), int(x), sum) {
			if !set.Has(x) || !canHold(cells[1:x], set&^Only(x)) || !canHold(cells[x:], all&^set) {
				continue
			}
			kept[0] |= Only(x)
			for i := 1; i < len(cells); i++ {
				if i < int(x) {
					kept[i] |= set &^ Only(x)
				} else {
					kept[i] |= all &^ set
				}
			}
		}
	}
	return keepAll(cells, kept[:])
}
