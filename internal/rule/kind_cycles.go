package rule

// On these lines the digits fall into classes, which take turns.
var (
	entropic = &Family{Name: "entropic", Kinds: []*Kind{{
		Name: "entropic", Noun: "entropic line", Says: "any three cells in a row on it hold a low, a middle and a high digit",
		Site: OnPath, Order: Cyclic,
		Reduce:   inTurn(3, func(d, size int) int { return (d - 1) * 3 / size }),
		Mirror:   func(clue Clue, size int) (Clue, bool) { return clue, size%3 == 0 },
		Draw:     lineStyle{ink: Ink{0xf5b583, 0.33}, width: 0.07, zigzag: true}.draw,
		FPuzzles: FPuzzles{Key: "entropicline", AddOn: true},

		ISS:  "Entropic",
		Look: Look{Figure: AsLine, Colours: "orange", Words: `entrop|low.*(mid|medium).*high|1\W*2\W*3.*4\W*5\W*6`},
	}}}
	modular = &Family{Name: "modular", Kinds: []*Kind{{
		Name: "modular", Noun: "modular line", Says: "any three cells in a row on it hold one each of 147, 258 and 369",
		Site: OnPath, Order: Cyclic, Mirror: unchanged,
		Reduce:   inTurn(3, func(d, _ int) int { return d % 3 }),
		Draw:     lineStyle{ink: Ink{0x5fcfc0, 0.36}, width: 0.06, dash: 0.12, gap: 0.13}.draw,
		FPuzzles: FPuzzles{Key: "modularline", AddOn: true},

		ISS:  "Modular~3",
		Look: Look{Figure: AsLine, Colours: "teal", Words: `modul|1\W*4\W*7`},
	}}}
	parityLine = &Family{Name: "parity-line", Kinds: []*Kind{{
		Name: "parity-line", Noun: "parity line", Says: "odd and even digits take turns on it",
		Site: OnPath, Order: Cyclic, Mirror: unchanged,
		Reduce: inTurn(2, func(d, _ int) int { return d % 2 }),
		Draw:   lineStyle{ink: Ink{0xf58a8a, 0.33}, width: 0.17, gap: 0.25}.draw,

		ISS:  "Modular~2",
		Look: Look{Figure: AsLine, Colours: "red", Words: `parity|odd.*even|even.*odd`},
	}}}
)

// inTurn says that no class comes again before all the others have.
func inTurn(classes int, classOf func(d, size int) int) func(*Reducer, Clue) {
	return func(r *Reducer, clue Clue) {
		differ := Relate(func(a, b int) bool { return classOf(a, r.Size()) != classOf(b, r.Size()) })
		for apart := 1; apart < classes; apart++ {
			r.Along(clue.Cells, apart, differ)
		}
		// This follows, but pairs alone would be slow to show it.
		r.Along(clue.Cells, classes, Relate(func(a, b int) bool { return classOf(a, r.Size()) == classOf(b, r.Size()) }))
	}
}
