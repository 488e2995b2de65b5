package rule

import "strings"

var quadruple = &Family{Name: "quadruple", Kinds: []*Kind{{
	Name: "quadruple", Noun: "quadruple", Says: "its four cells hold the digits in it",
	Site: OnCorner, Order: Unordered, Takes: TakesDigits, Reduce: holding, Mirror: mirroredDigits,
	Draw:     drawQuadruple,
	FPuzzles: FPuzzles{Key: "quadruple"},

	ISS:  "Quad",
	Look: Look{Figure: AsText, Words: `quad|(four|4) (\w+ )?cells|surrounding`},
}}}

var outside = &Family{Name: "outside", Kinds: []*Kind{{
	Name: "outside", Noun: "outside clue", Says: "its first cells hold the digits shown",
	Site: OutsideStart, Takes: TakesDigits, Reduce: holding, Mirror: mirroredDigits,
	Draw: func(d *Drawing, clue Clue) {
		for _, digit := range clue.Digits {
			d.Write(digit.String(), outsideType, dark, d.Outside(clue.Cells))
		}
	},

	Look: Look{Figure: AsText, Words: `outside.*(appear|placed).*(first|nearest)`},
}}}

// holding says that a clue's cells hold each of its digits, as often as it is listed or more.
func holding(r *Reducer, clue Clue) {
	var times [LargestSize + 1]int
	var listed Digits
	for _, d := range clue.Digits {
		times[d]++
		listed |= Only(d)
	}
	r.Add(Own(func(cells []Digits) (Digits, bool) {
		for d := range listed.All() {
			if !claim(cells, Only(d), times[d]) {
				return 0, false
			}
		}
		return listed, claim(cells, listed, len(clue.Digits))
	}), clue.Cells...)
}

// claim sees that so many cells can hold one of the digits. If no more can, those must.
func claim(cells []Digits, digits Digits, wanted int) bool {
	able := 0
	for _, own := range cells {
		if own&digits != 0 {
			able++
		}
	}
	for i, own := range cells {
		if able == wanted && own&digits != 0 {
			cells[i] &= digits
		}
	}
	return able >= wanted
}

func mirroredDigits(clue Clue, size int) (Clue, bool) {
	digits := make([]Digit, len(clue.Digits))
	for i, d := range clue.Digits {
		digits[i] = Digit(size+1) - d
	}
	clue.Digits = digits
	return clue, true
}

// drawQuadruple writes three or four digits on two lines.
func drawQuadruple(d *Drawing, clue Clue) {
	const wanted = 0.24
	at, size := d.Middle(clue.Cells...), d.TypeSize(wanted)
	d.Outlined(Top, 2.5*size, Black, White, at)
	var digits []string
	for _, digit := range clue.Digits {
		digits = append(digits, digit.String())
	}
	// The spaces keep two digits from passing for a sum.
	if len(digits) <= 2 {
		d.Write(strings.Join(digits, " "), size, Black, at)
		return
	}
	down := Point{0, 0.45 * size}
	d.Write(strings.Join(digits[:2], " "), size, Black, at.Plus(-1, down))
	d.Write(strings.Join(digits[2:], " "), size, Black, at.Plus(1, down))
}
