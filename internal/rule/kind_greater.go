package rule

var greaterThanRecipe = &Recipe{Every: true, InBoxes: true, Count: 60}

var greaterThan = &Family{Name: "greater-than", Recipe: greaterThanRecipe, Kinds: []*Kind{{
	Name: "greater", Noun: "sign", Says: "it points to the smaller digit",
	Site: OnEdge, Mirror: reversed,
	Reduce: onEdge(func(a, b, _ int) bool { return a > b }),
	Draw:   drawSign,

	ISS:  "GreaterThan",
	Look: Look{Figure: AsSign, Words: `inequalit|greater|smaller|lower`},
}}}

func drawSign(d *Drawing, clue Clue) {
	const length, spread, clearing = 0.16, 0.12, 0.3
	at := d.Middle(clue.Cells...)
	way, _ := at.Towards(d.Middle(clue.Cells[1]))
	d.Stroke(Top, clearing, White, at)
	d.Stroke(Top, 1.5*d.Hair, Black, chevron(at.Plus(length/2, way), way, length, spread)...)
}
