package rule

var skyscraperRecipe = &Recipe{Every: true, OrSome: true, Count: 24, Givens: 16}

var skyscraper = &Family{Name: "skyscraper", Recipe: skyscraperRecipe, Kinds: []*Kind{{
	Name: "skyscraper", Noun: "skyscraper clue", Says: "just %d of its digits are larger than all before them",
	Site: OutsideLine, Takes: TakesValue, Check: needsValue, Draw: squareBadge.draw,
	Reduce: func(r *Reducer, clue Clue) {
		r.Add(Own(func(cells []Digits) (Digits, bool) { return 0, narrowSkyline(cells, clue.Value) }), clue.Cells...)
	},
	Measure: func(digits []int, _ int) (seen int) {
		tallest := 0
		for _, d := range digits {
			if d > tallest {
				tallest = d
				seen++
			}
		}
		return seen
	},
	FPuzzles: FPuzzles{Key: "skyscraper", AddOn: true},

	ISS:  "Skyscraper",
	Look: Look{Figure: AsText, Words: `skyscraper|building`},
}}}

// narrowSkyline goes along the line, noting for each count of those seen so far which digits
// the tallest could be. It then goes back from the wanted count, keeping what leads there.
func narrowSkyline(cells []Digits, wanted int) bool {
	size := len(cells)
	if wanted > size {
		return false
	}
	above := func(digits Digits) Digits { return -(digits & -digits) << 1 } // all above the lowest
	below := func(digits Digits) Digits { return Between(1, int(digits.Last())-1) }
	var tallest [LargestSize][LargestSize + 1]Digits // by cell and count
	tallest[0][1] = cells[0]
	for i := 1; i < size; i++ {
		for seen := 1; seen <= wanted; seen++ {
			hidden, rising := tallest[i-1][seen]&above(cells[i]), cells[i]&above(tallest[i-1][seen-1])
			tallest[i][seen] = (hidden | rising) & Between(i+1, size) // so many different digits reach that high
		}
	}
	var kept [LargestSize]Digits
	var useful [LargestSize + 1]Digits // by count, the tallest from which the end is reached
	useful[wanted] = tallest[size-1][wanted]
	for i := size - 1; i > 0; i-- {
		var before [LargestSize + 1]Digits
		for seen := 1; seen <= wanted; seen++ {
			hiding := useful[seen] & tallest[i-1][seen] & above(cells[i])
			rising := useful[seen] & cells[i] & above(tallest[i-1][seen-1])
			kept[i] |= below(hiding) | rising
			before[seen] |= hiding
			before[seen-1] |= tallest[i-1][seen-1] & below(rising)
		}
		useful = before
	}
	kept[0] = useful[1]
	return keepAll(cells, kept[:])
}
