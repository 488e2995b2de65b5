package rule

import "slices"

var between = &Family{Name: "between", Kinds: []*Kind{{
	Name: "between", Noun: "between line", Says: "its digits lie strictly between those in its two circles",
	Site: OnPath, Order: Reversible, Mirror: unchanged, Reduce: reduceBetween,
	Check: func(on Grid, clue Clue) error {
		if err := distinctCells(on, Clue{Cells: endsOf(clue.Cells)}); err != nil {
			return err
		}
		return hasMiddle(on, clue)
	},
	Draw: func(d *Drawing, clue Clue) {
		d.Stroke(Bands, 0.14, light, d.Path(clue.Cells)...)
		d.circle(clue.Cells[0])
		d.circle(clue.Cells[len(clue.Cells)-1])
	},
	FPuzzles: FPuzzles{Key: "betweenline"},

	ISS:  "Between",
	Look: Look{Figure: AsRingedLine, Words: `between.?line|between.*(circle|ends)`},
}}}

func reduceBetween(r *Reducer, clue Clue) {
	ends, inner := endsOf(clue.Cells), eachOnce(middleOf(clue.Cells))
	if slices.Contains(inner, ends[0]) || slices.Contains(inner, ends[1]) {
		r.Add(Allowed(0), ends[0]) // no digit lies strictly beyond itself
		return
	}
	fewest := r.mostInOneHouse(inner)
	r.Add(Own(func(cells []Digits) (Digits, bool) {
		return 0, narrowBetween(cells, fewest)
	}), slices.Concat(ends, inner)...)
}

// narrowBetween takes the two ends first, and then cells that need at least so many digits.
func narrowBetween(cells []Digits, fewest int) bool {
	var first, second, inside, offered Digits
	for _, digits := range cells[2:] {
		offered |= digits
	}
	for a := range cells[0].All() {
		for b := range cells[1].All() {
			span := Between(int(min(a, b))+1, int(max(a, b))-1)
			isShutOut := func(digits Digits) bool { return digits&span == 0 }
			if (span&offered).Len() >= fewest && !slices.ContainsFunc(cells[2:], isShutOut) {
				first |= Only(a)
				second |= Only(b)
				inside |= span
			}
		}
	}
	cells[0], cells[1] = first, second
	for i := range cells[2:] {
		cells[2+i] &= inside
	}
	return first != 0
}
