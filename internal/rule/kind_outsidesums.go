package rule

import "strconv"

var littleKillerRecipe = &Recipe{Count: 10, Lengths: []int{2}, Givens: 8}

var littleKiller = &Family{Name: "little-killer", Recipe: littleKillerRecipe, Kinds: []*Kind{{
	Name: "little-killer", Noun: "diagonal", Says: "its digits add up to %d, and may repeat",
	Site: OutsideDiagonal, Takes: TakesValue, Reduce: addUp, Measure: total, Mirror: mirroredTotal,
	Draw:     drawLittleKiller,
	FPuzzles: FPuzzles{Key: "littlekillersum"},

	ISS:  "LittleKiller",
	Look: Look{Figure: AsArrow, Words: `little killer|diagonal`},
}}}

var frameRecipe = &Recipe{Every: true, Count: 20}

var frame = &Family{Name: "frame", Recipe: frameRecipe, Kinds: []*Kind{{
	Name: "frame", Noun: "frame sum", Says: "those cells add up to %d",
	Site: OutsideStart, Takes: TakesValue, Reduce: addUp, Measure: total, Mirror: mirroredTotal,
	Draw: shadedBadge.draw,

	Look: Look{Figure: AsText, Words: `frame|(sum|total).*(first|nearest) (three|3)`},
}}}

func addUp(r *Reducer, clue Clue) { r.Sum(clue.Value, Term{1, clue.Cells}) }

func drawLittleKiller(d *Drawing, clue Clue) {
	const size, fromNumber, length, head = 0.42, 0.36, 0.32, 0.1
	at := d.Outside(clue.Cells)
	way, _ := at.Towards(d.Middle(clue.Cells[0]))
	tip := at.Plus(fromNumber+length, way)
	d.Write(strconv.Itoa(clue.Value), size, Black, at)
	d.Stroke(Top, d.Hair, Black, at.Plus(fromNumber, way), tip)
	d.Stroke(Top, d.Hair, Black, chevron(tip, way, head, 0.7*head)...)
}
