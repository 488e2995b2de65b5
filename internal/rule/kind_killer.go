package rule

var killer = &Family{
	Name: "killer", Needs: "cages", Kinds: []*Kind{Cage}, Traits: Totals,
	// This is for a few cages among other clues. A killer by itself is cut wholly into cages.
	Recipe: &Recipe{Count: 18, Lengths: []int{2, 2, 3, 3, 4}},
}

// Cage is the kind of a killer's cages. Its value is the sum, or 0 if none is shown.
var Cage = &Kind{
	Name: "cage", Noun: "cage", Says: "its digits differ, and add up to its sum",
	Site: InCells, Order: Unordered, Takes: TakesValue, Measure: total,
	Reduce: func(r *Reducer, clue Clue) { r.Add(Distinct{Total: clue.Value, Caged: true}, clue.Cells...) },
	Mirror: func(clue Clue, size int) (Clue, bool) {
		if clue.Value == 0 {
			return clue, true
		}
		return mirroredTotal(clue, size)
	},
	Draw: func(*Drawing, Clue) {}, // its outline is among a figure's own lines

	ISS:  "Cage",
	Look: Look{Figure: AsCage, Words: `cage|killer`},
}
