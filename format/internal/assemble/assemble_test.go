package assemble

import (
	"strings"
	"testing"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
)

// An account has a word for each thing that an Assembler hands on.
type account []string

func (a *account) Text(_ int, text string) { *a = append(*a, strings.Fields(text)...) }

func (a *account) Grid(e draft.Entry) {
	r := Settle(&e, draft.Options{}, Habit{})
	if r.Err != nil {
		*a = append(*a, "unreadable")
		return
	}
	*a = append(*a, r.Puzzle.Shape().String()+":"+r.Puzzle.String())
}

func TestEveryLineIsExplained(t *testing.T) {
	const four, tall = "2x2:1..4..1.2....3.1", "3x2:356...6.5.23...3....4...26.5.4...635"
	for text, want := range map[string]string{
		"Title/1..4/..1./2.../.3.1/End":             "Title " + four + " End",
		"1..4/..1./2.../.3.1/1..4/..1./2.../.3.1":   four + " " + four,
		"1,,,4/,,1,/2,,,/,3,,1":                     four,
		"1 + 4/  +1 /2 +  / 3+ 1":                   four,
		"356.../6.5.23/...3../..4.../26.5.4/...635": tall, // only these boxes have no conflict
		"1..4/..1/2.../.3.1":                        "unreadable",
	} {
		var got account
		a := New(draft.Options{}, &got)
		for i, line := range strings.Split(text, "/") {
			a.Add(cells.Find(decode.Line{Number: i + 1, Text: line}, draft.Options{}))
		}
		a.Flush()
		if strings.Join(got, " ") != want {
			t.Errorf("%s gives %s, not %s", text, got, want)
		}
	}
}
