package rule

import "strconv"

var whisperRecipe = &Recipe{Count: 9, Lengths: []int{3, 4, 5, 6, 6}, Givens: 4}

var whisper = &Family{Name: "whisper", Recipe: whisperRecipe, Kinds: []*Kind{{
	Name: "whisper", Noun: "whisper", Says: "neighbours on it differ by at least %d",
	Site: OnPath, Order: Cyclic, Takes: TakesValue, Check: needsValue, Mirror: unchanged,
	Reduce:   along(func(a, b, least int) bool { return a-b >= least || b-a >= least }),
	Measure:  func(_ []int, size int) int { return germanGap(size) },
	Draw:     drawWhisper,
	FPuzzles: FPuzzles{Key: "whispers", AddOn: true},

	ISS: "Whisper",
	Look: Look{
		Figure: AsLine, Colours: "green", Values: map[string]int{"dutch": 4},
		Words: `whisper|differ.*(at least|or more|minimum)|(at least|minimum).*(apart|differ)`,
	},
}}}

// germanGap is the usual value: half the size, rounded up.
func germanGap(size int) int { return (size + 1) / 2 }

// drawWhisper shows any other value at the start of the line.
func drawWhisper(d *Drawing, clue Clue) {
	style := lineStyle{ink: Ink{0x7fd67f, 0.33}, width: 0.2}
	if clue.Value != germanGap(d.Size()) {
		style.ink.RGB = 0xffb066
		d.corner(strconv.Itoa(clue.Value), clue.Cells[0])
	}
	style.draw(d, clue)
}
