package scan_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"ninefold/internal/scan"
	"ninefold/internal/testkit/sketch"
	"ninefold/solver"
)

// accountOf lists the signs and the bare pages of a PDF.
func accountOf(t *testing.T, m maker) string {
	t.Helper()
	file := m.file(t)
	var lines []string
	options := scan.Options{Count: solver.Count, Account: true}
	section := io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file)))
	for g, err := range scan.Read(t.Context(), section, options) {
		switch {
		case err != nil:
			t.Fatal(err)
		case errors.Is(g.Err, scan.ErrBare):
			lines = append(lines, fmt.Sprintf("%d: bare", g.Page))
		case errors.Is(g.Err, scan.ErrUnread):
			lines = append(lines, fmt.Sprintf("%d: %v", g.Page, g.Err))
		}
	}
	return strings.Join(lines, "; ")
}

// captioned prints a puzzle under each caption, two abreast. A slash starts a
// page, and a caption that ends in a question mark has no grid.
func captioned(captions string) maker {
	m := newMaker()
	for page, line := range strings.Split(captions, "/") {
		if page > 0 {
			m.AddPage()
		}
		for i, caption := range strings.Split(line, ",") {
			x, y := 50+float64(i%2)*270, 80+float64(i/2)*250
			text, alone := strings.CutSuffix(caption, "?")
			m.Text(x, y-8, text)
			if !alone {
				m.grid(x, y, sketch.Puzzle)
			}
		}
	}
	return m
}

func TestNumbersAndCaptionsAreAccountedFor(t *testing.T) {
	for captions, want := range map[string]string{
		"101,103,102,104":              "", // a later volume, numbered down the columns
		"1,2/1,2":                      "",
		"Easy 1,Hard 1,Easy 2":         "",
		"1-1,1-2,2-1":                  "",
		"#5120,#977,#31":               "",
		"1,,3":                         "",
		"Sudoku 2?/Puzzle 1/Puzzle 1?": "1: bare; 3: bare",
		"1/?/3":                        "2: bare", // the pages' numbers
		"Puzzle 1/?/Puzzle 3":          "2: bare; 3: the numbers of the puzzles skip from 1 to 3",
		"2,3":                          "1: the numbers start at 2, so puzzle 1 was not read",
		"1,1/2":                        "1: a second puzzle has the number 1",
		"1,2,1":                        "1: a second puzzle has the number 1",
		"1,2,3?":                       `1: no grid was read for the caption "3"`,
		"Sudoku 1,Sudoku 2?":           `1: no grid was read for the caption "Sudoku 2"`,
		"Puzzle 1/Solution 1?":         `2: no grid was read for the caption "Solution 1"; 2: bare`,
		"Puzzle 1/Answers?":            `2: "Answers" is printed here, but no answer was read; 2: bare`,
		"Answers?,12?/Puzzle 1":        "1: bare", // the contents, of a book whose answers are in another file
	} {
		if got := accountOf(t, captioned(captions)); got != want {
			t.Errorf("%s:\n got %s\nwant %s", captions, got, want)
		}
	}
}

func TestRemnantsAreAccountedFor(t *testing.T) {
	beside := func() maker { return newMaker().grid(50, 80, sketch.Puzzle) }
	spare := beside()
	spare.AddPage()
	borrowing := beside()
	borrowing.Text(64, 396, sketch.Answer[:1]) // the caption is the digit that its answer lacks
	for want, m := range map[string]maker{
		"1: a grid is empty":                   beside().grid(50, 400, ""),
		"1: a block of 81 digits was not read": borrowing.digits(50, 400, with(sketch.Answer, 0, ".")),
		"2: bare":                              spare.grid(50, 80, ""),
		"1: a grid of 9 rows and 9 columns was not read": beside().grid(50, 400, "..4"),
		"1: a block of 27 digits was not read":           beside().digits(50, 400, sketch.Answer[:27]),
		"":                                               beside().digits(50, 400, sketch.Puzzle), // a copy
	} {
		if got := accountOf(t, m); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestHeadingLabelsThePage(t *testing.T) {
	for heading, want := range map[string]string{
		"Easy": "Easy", "Part Two: Very Hard Puzzles": "Very Hard", "Hard Times": "", "Puzzle 1: Hard": "",
	} {
		m := captioned("1,2,3,4,5")
		m.Text(50, 30, heading)
		grids, err := read(t.Context(), m.file(t))
		if err != nil || len(grids) != 5 {
			t.Fatalf("%d grids: %v", len(grids), err)
		}
		if got := grids[4].Label; got != want {
			t.Errorf("under %q the last grid is labelled %q", heading, got)
		}
	}
}

func TestLettersAreReadFromText(t *testing.T) {
	spell := strings.NewReplacer(strings.Split("1B2I3K4L5O6Q7S8W9Z", "")...).Replace
	lacking := strings.ReplaceAll(sketch.Puzzle, "2", ".")
	listed := newMaker().grid(80, 80, spell(lacking))
	listed.Text(80, 60, "Letters: Z W S Q O L K I B")
	whole := newMaker().grid(80, 80, spell(sketch.Puzzle))
	for want, m := range map[string]maker{sketch.Puzzle: whole, lacking: listed} {
		if got := summary(t, m.file(t)); got != want {
			t.Errorf("got %s\nwant %s", got, want)
		}
	}
	got := accountOf(t, newMaker().grid(80, 80, spell(lacking)))
	if !strings.Contains(got, "nor does its page list them") {
		t.Errorf("without the list: %q", got)
	}
}
