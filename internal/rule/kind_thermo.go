package rule

var thermoRecipe = &Recipe{Count: 10, Lengths: []int{3, 4, 4, 5, 5, 6}}

var thermo = &Family{Name: "thermo", Recipe: thermoRecipe, Kinds: []*Kind{
	{
		Name: "thermo", Noun: "thermometer", Says: "its digits rise from the bulb",
		Site: OnPath, Check: distinctCells, Mirror: reversed,
		Reduce: along(func(a, b, _ int) bool { return a < b }),
		Draw: func(d *Drawing, clue Clue) {
			d.clearing(bulbWidth, d.Middle(clue.Cells[0]))
			d.Stroke(Bands, stemWidth, light, d.Path(clue.Cells)...)
			d.Stroke(Bands, bulbWidth, light, d.Middle(clue.Cells[0]))
		},
		FPuzzles: FPuzzles{Key: "thermometer"},

		ISS:  "Thermo",
		Look: Look{Figure: AsBulbLine, Words: `thermo|bulb`},
	},
	{
		Name: "slow-thermo", Noun: "slow thermometer", Says: "its digits rise from the bulb, or stay the same",
		Site: OnPath, Check: distinctCells, Mirror: reversed,
		Reduce: along(func(a, b, _ int) bool { return a <= b }),
		// All the edges lie under all the fillings, so that branches and bulbs run together.
		Draw: func(d *Drawing, clue Clue) {
			d.Stroke(Bands, stemWidth, rim, d.Path(clue.Cells)...)
			d.Stroke(Bands, bulbWidth, rim, d.Middle(clue.Cells[0]))
			d.Stroke(Lines, stemWidth-2*d.Hair, White, d.Path(clue.Cells)...)
			d.Stroke(Lines, bulbWidth-2*d.Hair, White, d.Middle(clue.Cells[0]))
		},
		FPuzzles: FPuzzles{Key: "slowthermometer", AddOn: true},

		Look: Look{Figure: AsBulbLine, Words: `slow.?thermo|stay the same|not decrease`},
	},
}}

const stemWidth, bulbWidth = 0.28, 0.76
