package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"ninefold/format"
	"ninefold/grid"
)

// A row may be drawn with lines and stand in brackets too, or end in a delimiter.
func TestDrawnRowsInBrackets(t *testing.T) {
	type layout struct{ blank, cell, box, before, after string }
	layouts := []layout{
		{" ", " || ", " || ", "| ", ""}, // a wiki's table
		{".", " ", " + ", "| ", " |"},
		{".", "\t", "\t", `"`, `"`},
		{".", "|", "|", "", ";"},
		{"*", " ", " ", "", ";"},
		{".", "", " ", "[", "]"},
		{" ", "", "", "[", "],"},
		{" ", " ", " ", "(", ")"},
		{" ", " || ", " || ", "[", "],"},
		{".", ":", ":", "'", "',"},
		{" ", "", "", "", ";"},
		{"*", "", "", "", ","},
		{" ", "", "|", "", ";"},
		{"*", ";", ";", "[", "]"},
		{"x", "", " | ", "| ", ""},
		// Only the other rows show which signs are cells.
		{" ", "", "+", "", ""},
		{" ", " ", " + ", "", ","},
		{"*", " ", ",", "", ""},
		{"*", "", ", ", "[", "]"},
		{"-", ":", "+", "(", ")"},
		{"X", " ", " ! ", "+", "+"},
	}
	for _, blank := range []string{".", "0", " "} {
		for _, signs := range [][2]string{{"", " | "}, {" ", "|"}, {"|", "|"}, {" | ", " || "}, {"", " ! "}} {
			for _, pair := range [][2]string{{"[", "]"}, {"{", "},"}} {
				layouts = append(layouts, layout{blank, signs[0], signs[1], pair[0], pair[1]})
			}
		}
	}
	for _, l := range layouts {
		cells := strings.Split(strings.ReplaceAll(first, ".", l.blank), "")
		var text strings.Builder
		for at := 0; at < len(cells); at += 9 {
			box := func(i int) string { return strings.Join(cells[at+3*i:][:3], l.cell) }
			text.WriteString(l.before + box(0) + l.box + box(1) + l.box + box(2) + l.after + "\n")
		}
		if got, faults := readVariants(text.String(), format.Options{}); len(got) != 1 || got[0].String() != first || faults != nil {
			t.Errorf("%s\nreads as %v: %v", &text, got, faults)
		}
	}
}

func TestTheLastBoxOfALargeRowIsNoWord(t *testing.T) {
	shape, _ := grid.ShapeOfSize(16)
	for seed := range 20 {
		puzzle, _ := randomPuzzle(shape, seeded(seed))
		var text strings.Builder
		for row := range slices.Chunk([]byte(strings.ReplaceAll(puzzle.String(), ".", " ")), 16) {
			fmt.Fprintf(&text, "%s | %s | %s | %s\n", row[:4], row[4:8], row[8:12], row[12:])
		}
		if got, faults := readVariants(text.String(), format.Options{}); len(got) != 1 || got[0] != puzzle {
			t.Errorf("%s\nreads as %v: %v", &text, got, faults)
		}
	}
}
