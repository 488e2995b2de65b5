package rule

import "slices"

var sandwichRecipe = &Recipe{Every: true, OneEnd: true, Count: 14, Givens: 3}

var sandwich = &Family{Name: "sandwich", Recipe: sandwichRecipe, Kinds: []*Kind{{
	Name: "sandwich", Noun: "sandwich", Says: "the digits between the lowest and the highest add up to %d",
	Site: OutsideLine, Takes: TakesValue, Reduce: reduceSandwich, Draw: noBadge.draw,
	Measure: func(digits []int, size int) int {
		a, b := slices.Index(digits, 1), slices.Index(digits, size)
		return total(digits[min(a, b)+1:max(a, b)], size)
	},
	FPuzzles: FPuzzles{Key: "sandwichsum"},

	ISS:  "Sandwich",
	Look: Look{Figure: AsText, Words: `sandwich|between (the )?(digits? )?1`},
}}}

func reduceSandwich(r *Reducer, clue Clue) {
	size := r.Size()
	crusts := Only(1) | Only(Digit(size))
	fillings := make([][]Digits, size-1) // by their length
	if clue.Value == 0 {
		fillings[0] = []Digits{0}
	}
	for length := 1; length < len(fillings) && clue.Value > 0; length++ {
		fillings[length] = slices.DeleteFunc(slices.Clone(Combinations(size, length, clue.Value)), func(set Digits) bool {
			return set&crusts != 0
		})
	}
	r.Add(Own(func(cells []Digits) (Digits, bool) { return 0, narrowSandwich(cells, crusts, fillings) }), clue.Cells...)
}

// narrowSandwich tries each pair of places for the crusts, and each filling of that length.
func narrowSandwich(cells []Digits, crusts Digits, fillings [][]Digits) bool {
	var kept [LargestSize]Digits
	others := Between(1, len(cells)) &^ crusts
	for from := range cells {
		for to := from + 1; to < len(cells) && cells[from]&crusts != 0; to++ {
			if len(fillings[to-from-1]) == 0 || cells[to]&crusts == 0 || (cells[from]|cells[to])&crusts != crusts {
				continue
			}
			var rest [LargestSize]Digits
			outer := append(append(rest[:0], cells[:from]...), cells[to+1:]...)
			var inside, outside Digits
			fits := false
			for _, filling := range fillings[to-from-1] {
				if canHold(cells[from+1:to], filling) && canHold(outer, others&^filling) {
					inside, outside, fits = inside|filling, outside|others&^filling, true
				}
			}
			for i := 0; fits && i < len(cells); i++ {
				switch {
				case i == from || i == to:
					kept[i] |= otherCrust(crusts, cells[from+to-i])
				case i > from && i < to:
					kept[i] |= inside
				default:
					kept[i] |= outside
				}
			}
		}
	}
	return keepAll(cells, kept[:])
}

// otherCrust returns what one crust can be, given the candidates of the other.
func otherCrust(crusts, other Digits) Digits {
	if (other & crusts).Single() {
		return crusts &^ other
	}
	return crusts
}
