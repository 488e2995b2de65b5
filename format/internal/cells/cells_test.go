package cells

import (
	"strings"
	"testing"

	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
)

const puzzle = ".....52.7473........8..9...936........4.....9....8..6....5..9.63....7.815..2....4"

func TestKindsOfLine(t *testing.T) {
	for text, want := range map[string]Kind{
		"Hard puzzles": Prose, "2024-03-05": Prose, "== 7.2 ==": Prose, "# " + puzzle: Prose,
		" | | ": Empty, "------+-------+------": Ruled,
		"53..7....": Row, "[XXX+XXX+3X2]": Row, puzzle[1:]: Row,
		"No. 7 " + puzzle + " ED=7.2/1.2/1.2": Whole,
	} {
		if got := Find(decode.Line{Text: text}, draft.Options{}).Kind; got != want {
			t.Errorf("%q is of kind %d, not %d", text, got, want)
		}
	}
}

func TestARowLosesItsMarkup(t *testing.T) {
	for _, text := range []string{
		"5 3 . | . 7 . | . . 1", "> 53..7...1", `    "53  7   1", // the first`, "r1: 5,3,.,.,7,.,.,.,1",
		`5 & 3 & . & . & 7 & . & . & . & 1 \\ \hline`, "５３．．７．．．１",
	} {
		l := Find(decode.Line{Text: text}, draft.Options{})
		if got := strings.Join(Texts(l.Cells()), ""); got != "53..7...1" {
			t.Errorf("%q has the cells %q", text, got)
		}
	}
}

func TestANameIsNoNoteOfRules(t *testing.T) {
	for text, want := range map[string]bool{
		puzzle + " rules=diagonal": true, puzzle + " box=3x3 rules=diagonal": true,
		puzzle + " Zoë rules=diagonal": false, "Name: Zoë rules=diagonal": false,
	} {
		if _, _, got := CutRules(text); got != want {
			t.Errorf("%q has a note: %t", text, got)
		}
	}
}
