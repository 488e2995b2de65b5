package format_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"ninefold/format"
	"ninefold/grid"
)

// bareWindoku has one solution as a windoku, and several as a classic.
const bareWindoku = "9..4...3......17....48.5.6..5.......3.......7.......5..8.1.46....23......1...6..5"

func asJSONRows(puzzle string, cell func(digit rune) string) string {
	var cells, rows []string
	for _, digit := range zeros(puzzle) {
		cells = append(cells, cell(digit))
	}
	for row := range slices.Chunk(cells, 9) {
		rows = append(rows, "["+strings.Join(row, ",")+"]")
	}
	return "[" + strings.Join(rows, ",") + "]"
}

// hinted writes a puzzle in files that suggest more rules, each with the cause to name if it needs them.
func hinted(p string) map[string]string {
	rows := rowsOf(p, "")
	fpuzzles := `{"size":9,%s,"grid":` + asJSONRows(p, func(digit rune) string {
		return fmt.Sprintf(`{"value":%c,"given":%t}`, digit, digit != '0')
	}) + "}"
	digits := asJSONRows(p, func(digit rune) string { return string(digit) })
	ipuz := `{"kind":["http://ipuz.org/sudoku#1"%s],"puzzle":` + digits + "%s}"
	const knights = "Cells a knight's move apart must differ."
	return map[string]string{
		p + " diagonal":                      "(diagonal)",
		p + " X":                             "(diagonal)",
		p + " # Jigsaw 4":                    "its regions are not given",
		p + " " + nineRegions[:20]:           "its regions are not given",
		"My jigsaw puzzle\n" + p:             "its regions are not given",
		"Hyper difficult\n" + p:              "(windoku)",
		"Killer Sudoku 12\n" + rows:          "its cages are not given",
		"# Easy / Medium / Killer\n" + p:     "its cages are not given",
		"[Killer]\n" + p:                     "its cages are not given",
		"#DJigsaw\n" + rows:                  "its regions are not given",
		"Anti-knight grid for Friday\n" + p:  "(anti-knight)",
		"puzzle,name\n" + p + ",Sudoku X\n":  "(diagonal)",
		"Rules: " + knights + "\n" + rows:    "a text of rules (anti-knight)",
		rows + "Rules: " + knights:           "a text of rules (anti-knight)",
		"puzzle,rules\n" + p + "," + knights: "a text of rules (anti-knight)",
		`<opensudoku><name>Sudoku X</name><game data="` + zeros(p) + `"/></opensudoku>`: "(diagonal)",

		`{"puzzle":"` + p + `","rules":"Digits on a line rise from its end."}`:  "a text of rules",
		fmt.Sprintf(fpuzzles, `"ruleset":"`+knights+`"`):                        "a text of rules (anti-knight)",
		fmt.Sprintf(fpuzzles, `"metadata":{"rules":"`+knights+`"}`):             "a text of rules (anti-knight)",
		fmt.Sprintf(fpuzzles, `"cage":[{"cells":["R1C1","R1C2"],"value":"9"}]`): "the cage",
		fmt.Sprintf(ipuz, `,"http://example.org/sudoku/whispers#1"`, ""):        "the kind",
		fmt.Sprintf(ipuz, "", `,"styles":{"a":{"greaterthan":"R"}}`):            "the signs",
	}
}

func TestAProperClassicIsAClassic(t *testing.T) {
	texts := []string{
		first + "||H", first + "||P", "Samurai Sudoku\n" + first, "name,puzzle\nSamurai level," + first,
		first + "\nJigsaw", "https://sudokupad.app/abc123\n" + rowsOf(first, ""), first + " https://sudokupad.app/abc123",
		first + " Zoë rules=diagonal", "name,puzzle\nrules=diagonal," + first,
	}
	for text := range hinted(first) {
		texts = append(texts, text)
	}
	for _, text := range texts {
		got, faults := readVariants(text, format.Options{})
		if len(got) != 1 || got[0].String() != first || got[0].Shape() != grid.Classic() || faults != nil {
			t.Errorf("%s\nreads as %v: %v", text, got, faults)
		}
	}
	titled := "Samurai level\n" + strings.Repeat(expand("P1\nP2\nP3\n"), 4)
	if got, faults := readVariants(titled, format.Options{}); len(got) != 12 || faults != nil {
		t.Errorf("twelve classics under a title read as %v: %v", got, faults)
	}
}

func TestAnImproperPuzzleIsUnreadableForWhatItsFileHints(t *testing.T) {
	for text, cause := range hinted(improper) {
		got, faults := readVariants(text, format.Options{})
		if len(got) > 0 || !errors.Is(faults, format.ErrVariant) || !strings.Contains(faults.Error(), cause) {
			t.Errorf("%s\nreads as %v: %v", text, got, faults)
		}
		if got, faults := readVariants(text, format.Options{Classic: true}); len(got) != 1 || faults != nil {
			t.Errorf("%s\nas a classic reads as %v: %v", text, got, faults)
		}
	}
	for text := range hinted(bareWindoku) {
		if said := remarks(text); !strings.Contains(said, "proper with --variant windoku") {
			t.Errorf("%s\ngives %q", text, said)
		}
	}
}

func TestAMisprintIsNoVariant(t *testing.T) {
	for _, text := range []string{
		"Rules: Fill each row, column and 3x3 box with the digits 1 to 9.\n" + improper,
		"name,puzzle\nSudoku X-Wing," + improper,
		"Killer Sudoku\n" + first + "\nClassic Sudoku\n" + improper,
	} {
		got, faults := readVariants(text, format.Options{})
		if faults != nil || got[len(got)-1].String() != improper || got[len(got)-1].Shape() != grid.Classic() {
			t.Errorf("%s\nreads as %v: %v", text, got, faults)
		}
	}
}

func TestNotesOnProperClassics(t *testing.T) {
	// It is proper as a classic, and its solution has each digit once on both diagonals.
	const diagonal = "..34" + "4321" + "2143" + "3412"
	for text, want := range map[string]string{
		"Sudoku X\n" + diagonal: "--variant diagonal",
		"Sudoku X\n" + first:    "",
		"The killer\n" + first:  "",
		expand("Thermo Sudoku\nP1\nP2"): "the text names a variant (thermo), " +
			"but the puzzle is proper as a classic, and was read as one",
	} {
		if said := remarks(text); !strings.Contains(said, want) || strings.Contains(said, "\n") || want == "" && said != "" {
			t.Errorf("%s\ngives %q, not %q", text, said, want)
		}
	}
	got, _ := readVariants("puzzle,variant\n"+first+",diagonal", format.Options{Classic: true})
	if got[0].Shape() == grid.Classic() {
		t.Error("the option overrules a stated variant")
	}
}

func TestWhatStandsForAPuzzleIsNotDropped(t *testing.T) {
	const link = "https://sudokupad.app/abc123\n"
	for text, want := range map[string]string{
		first + "\n" + link + link + link + second:                          "short ID",
		first + "\nKiller Sudoku 2\n" + strings.Repeat("sum 12 at A1\n", 9): "its cages are not given",
		"Samurai Sudoku\n" + improper:                                       "a samurai has five grids",
	} {
		if _, faults := readVariants(text, format.Options{}); !strings.Contains(fmt.Sprint(faults), want) {
			t.Errorf("%s\ngives %v, not %q", text, faults, want)
		}
	}
}
