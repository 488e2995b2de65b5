package structured

import (
	"fmt"
	"strings"
	"testing"

	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
)

type entries []string

func (*entries) Done() bool { return false }

func (all *entries) Grid(e draft.Entry) {
	*all = append(*all, fmt.Sprintf("%s %s %s %v", e.Puzzle.Marks, e.Name, e.Label, e.Puzzle.Rules.Kinds()))
}

// A puzzle inherits what the objects around it say, in JSON and XML alike.
func TestPuzzlesAtAnyDepth(t *testing.T) {
	const puzzle = "1..4..1.2....3.1"
	const want = puzzle + " a hard diagonal"
	for _, document := range []string{
		`{"puzzle":"P","name":"a","level":"hard","variant":"diagonal"}`,
		`{"isDiagonal":true,"hard":[{"id":"a","rows":["1..4","..1.","2...",".3.1"]}]}`,
		`{"type":"Sudoku X","url":"https://sudokupad.app/abc","data":{"hard":{"a":"P"}}}`,
		`<set variant="diagonal"><game id="a"><level>hard</level><givens>P</givens></game></set>`,
	} {
		var got entries
		document = strings.Replace(document, "P", puzzle, 1)
		if !TakeObject(decode.Line{Text: document}, &got) {
			if err := ReadXML(strings.NewReader(document), &got); err != nil {
				t.Fatal(err)
			}
		}
		if len(got) != 1 || got[0] != want {
			t.Errorf("%s gives %q", document, got)
		}
	}
}
