package rule

import "fmt"

var clone = &Family{Name: "clone", Kinds: []*Kind{{
	Name: "clone", Noun: "clone", Says: "its two shapes hold the same digits in the same places",
	Site: InCells, Order: Unordered, Takes: TakesCopy, AnyLabels: true, Check: checkClone,
	Reduce: func(r *Reducer, clue Clue) {
		for i, c := range clue.Cells {
			r.Pair(equal(), c, clue.Copy[i])
		}
	},
	Draw:     drawClone,
	FPuzzles: FPuzzles{Key: "clone"},

	Look: Look{Figure: AsSquare, Words: `clone|identical|same (digits|arrangement)`},
}}}

func equal() *Relation { return Relate(func(a, b int) bool { return a == b }) }

func checkClone(on Grid, clue Clue) error {
	if len(clue.Copy) != len(clue.Cells) {
		return fmt.Errorf("has %d cells, but its copy has %d", len(clue.Cells), len(clue.Copy))
	}
	if err := distinctCells(on, Clue{Cells: clue.Copy}); err != nil {
		return err
	}
	return distinctCells(on, Clue{Cells: clue.Cells})
}

// drawClone gives each cell and its copy one letter, since a copy may be turned or scattered.
func drawClone(d *Drawing, clue Clue) {
	const letters = "abcdefghjkmnpqrstuvwxyzABCDEFGHJKLMNPQRST"
	shade(d, clue)
	first := 0
	for _, other := range d.clues[:d.clue] {
		first += len(other.Copy)
	}
	for i, c := range clue.Cells {
		letter := string(letters[(first+i)%len(letters)])
		d.corner(letter, c)
		d.corner(letter, clue.Copy[i])
	}
}
