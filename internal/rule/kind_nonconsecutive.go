package rule

var nonConsecutive = everywhere(&Kind{
	Name: "non-consecutive", Noun: "non-consecutive rule", Says: "cells that share a side never differ by 1",
	Mirror: unchanged,
	Reduce: func(r *Reducer, _ Clue) {
		r.Unmarked(Relate(func(a, b int) bool { return !differBy(a, b, 1) }))
	},
	FPuzzles: FPuzzles{Key: "nonconsecutive"},

	ISS:  "AntiConsecutive",
	Look: Look{Words: `non.?consecutive|(adjacent|neighbo|orthogonal|edge).*(not|n't|never).*consecutive`},
})
