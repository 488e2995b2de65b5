package rule

var (
	antiKnight = everywhere(&Kind{
		Name: "anti-knight", Noun: "anti-knight rule", Says: "cells a knight's move apart differ",
		AnyLabels: true, Reduce: apart(Way{1, -2}, Way{1, 2}, Way{2, -1}, Way{2, 1}),
		FPuzzles: FPuzzles{Key: "antiknight"},

		ISS:  "AntiKnight",
		Look: Look{Words: `knight`},
	})
	antiKing = everywhere(&Kind{
		Name: "anti-king", Noun: "anti-king rule", Says: "cells that touch at a corner differ",
		AnyLabels: true, Reduce: apart(Way{1, -1}, Way{1, 1}),
		FPuzzles: FPuzzles{Key: "antiking"},

		ISS:  "AntiKing",
		Look: Look{Words: `\b(anti)?king|(touch|meet|adjacent)\w* diagonally|diagonally (touch|adjacent)`},
	})
)

func apart(moves ...Way) func(*Reducer, Clue) {
	return func(r *Reducer, _ Clue) {
		for _, pair := range Pairs(r, moves...) {
			if !r.Sees(pair[0], pair[1]) {
				r.Add(Distinct{}, pair...)
			}
		}
	}
}
