package rule

import "strconv"

var kropki = &Family{
	Name:   "kropki",
	Kinds:  []*Kind{whiteDot, blackDot, difference, ratio, allDotsGiven, allBlackDotsGiven},
	Recipe: &Recipe{Kinds: 2, Every: true, Saying: []*Kind{allDotsGiven}, Count: 26},
}

// A consecutive sudoku has white dots alone, and shows them all.
var consecutive = &Family{
	Name:  "consecutive",
	Kinds: []*Kind{allWhiteDotsGiven}, Implies: []*Kind{allWhiteDotsGiven}, Adopts: []*Kind{whiteDot},
	Recipe: &Recipe{Every: true, Saying: []*Kind{allWhiteDotsGiven}, Count: 31, Givens: 8},
}

var (
	whiteDot = &Kind{
		Name: "white-dot", Noun: "white dot", Says: "its two digits differ by 1",
		Site: OnEdge, Order: Unordered, Mirror: unchanged,
		Reduce:   onEdge(func(a, b, _ int) bool { return differBy(a, b, 1) }),
		Draw:     dot(White, Black),
		FPuzzles: FPuzzles{Key: "difference"},

		ISS: "WhiteDot",
		Look: Look{
			Figure: AsDot, Colours: "white",
			Words: `kropki|(dot|circle).*(consecutive|differ)|consecutive.*dot`,
		},
	}
	blackDot = &Kind{
		Name: "black-dot", Noun: "black dot", Says: "one of its digits is twice the other",
		Site: OnEdge, Order: Unordered,
		Reduce:   onEdge(func(a, b, _ int) bool { return inRatio(a, b, 2) }),
		Draw:     dot(Black, White),
		FPuzzles: FPuzzles{Key: "ratio"},

		ISS:  "BlackDot",
		Look: Look{Figure: AsDot, Colours: "black", Words: `kropki|ratio|double|twice`},
	}
	difference = &Kind{
		Name: "difference", Noun: "difference dot", Says: "its two digits differ by %d",
		Site: OnEdge, Order: Unordered, Takes: TakesValue, Mirror: unchanged, Check: needsValue,
		Reduce:   onEdge(differBy),
		Measure:  func(digits []int, _ int) int { return max(digits[0]-digits[1], digits[1]-digits[0]) },
		Draw:     dot(White, Black),
		FPuzzles: FPuzzles{Key: "difference"},

		Look: Look{Figure: AsDot, Colours: "white", Words: `differ(ence|s? by)`},
	}
	ratio = &Kind{
		Name: "ratio", Noun: "ratio dot", Says: "one of its digits is %d times the other",
		Site: OnEdge, Order: Unordered, Takes: TakesValue, Check: needsValue,
		Reduce:   onEdge(inRatio),
		Measure:  func(digits []int, _ int) int { return max(digits[0]/digits[1], digits[1]/digits[0]) },
		Draw:     dot(Black, White),
		FPuzzles: FPuzzles{Key: "ratio"},

		Look: Look{Figure: AsDot, Colours: "black", Words: `ratio|times`},
	}

	allDotsGiven = &Kind{
		Name: "all-dots-given", Noun: "rule that all dots are given",
		Says:     "neighbours without a dot are neither consecutive nor in the ratio 1:2",
		Reduce:   undotted(func(a, b int) bool { return !differBy(a, b, 1) && !inRatio(a, b, 2) }),
		FPuzzles: FPuzzles{Negative: []string{"nonconsecutive", "ratio"}},

		ISS: "StrictKropki",
		Look: Look{
			Words: `(all|every) (possible |such )?(kropki )?dot|all.*(black.*white|white.*black)|negative constraint`,
		},
	}
	allWhiteDotsGiven = &Kind{
		Name: "all-white-dots-given", Noun: "rule that all white dots are given",
		Says:   "neighbours without a dot are not consecutive",
		Reduce: undotted(func(a, b int) bool { return !differBy(a, b, 1) }), Mirror: unchanged,
		FPuzzles: FPuzzles{Negative: []string{"nonconsecutive"}},

		Look: Look{Words: `(all|every) (\w+ )?(white|consecutive)`},
	}
	allBlackDotsGiven = &Kind{
		Name: "all-black-dots-given", Noun: "rule that all black dots are given",
		Says:     "neighbours without a dot are not in the ratio 1:2",
		Reduce:   undotted(func(a, b int) bool { return !inRatio(a, b, 2) }),
		FPuzzles: FPuzzles{Negative: []string{"ratio"}},

		Look: Look{Words: `(all|every) (\w+ )?black`},
	}
)

func differBy(a, b, by int) bool   { return a-b == by || b-a == by }
func inRatio(a, b, times int) bool { return a == times*b || b == times*a }

// undotted lets any dot excuse a pair, since 1 and 2 fit both colours.
func undotted(holds func(a, b int) bool) func(*Reducer, Clue) {
	return func(r *Reducer, _ Clue) {
		r.Unmarked(Relate(holds), whiteDot.Name, blackDot.Name, difference.Name, ratio.Name)
	}
}

func dot(fill, figure Ink) func(*Drawing, Clue) {
	const plainWidth, figureSize = 0.22, 0.24
	return func(d *Drawing, clue Clue) {
		at := d.Middle(clue.Cells...)
		if clue.Value == 0 {
			d.Stroke(Top, plainWidth+3*d.Hair, White, at) // or a black one would sink into a wall
			d.Outlined(Top, plainWidth, Black, fill, at)
			return
		}
		d.Outlined(Top, 1.3*d.TypeSize(figureSize), Black, fill, at)
		d.Write(strconv.Itoa(clue.Value), figureSize, figure, at)
	}
}
