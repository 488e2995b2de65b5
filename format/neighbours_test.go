package format_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/testkit"
)

// rulesIn lists the rules of each puzzle that a text holds, and its faults.
func rulesIn(text string) (string, error) {
	puzzles, faults := readVariants(text, format.Options{})
	var rules []string
	for _, p := range puzzles {
		rules = append(rules, p.Shape().Rules().String())
	}
	return strings.Join(rules, " "), faults
}

func TestVariantsKeepTheirRulesAmongOtherText(t *testing.T) {
	diagonal, err := grid.Classic().With(grid.Rules{Variant: grid.VariantDiagonal})
	var written strings.Builder
	if err != nil || format.WriteOne(&written, format.ToFPuzzles, format.Record{Puzzle: grid.Empty(diagonal)}, format.WriteOptions{}) != nil {
		t.Fatal("no link was written")
	}
	link := strings.TrimSpace(written.String())
	_, payload, _ := strings.Cut(link, "load=")
	windows := `{"rect":[1,1,3,3]},{"rect":[5,1,7,3]},{"rect":[1,5,3,7]},{"rect":[5,5,7,7]}`
	ipuz := `{"kind":["http://ipuz.org/sudoku#1"],"zones":[` + windows + `],"puzzle":[` + strings.Repeat("[0,0,0,0,0,0,0,0,0],", 8) + `[0,0,0,0,0,0,0,0,1]]}`
	for _, c := range []struct{ text, want string }{
		{link + " " + link, "diagonal diagonal"},
		{first + " " + link + " " + improper + "||H", "classic diagonal windoku"},
		{"<" + link + ">", "diagonal"},
		{"No. 1: " + payload, "diagonal"},
		{`<p><a href="` + link + `">play</a> <a href="` + link + `">` + link + "</a></p>", "diagonal diagonal"},
		{`"` + improper + `||X", hard`, "diagonal"},
		{first + "|7.2|X", "classic"},
		{first + "\n" + `{"puzzle":"` + second + `","variant":"windoku"}`, "classic windoku"},
		{"https://example.org/solo.html#4j%3A1e2b3f%2Cb__cd__a___b_", "jigsaw_" + smallRegions},
		{"3x3::k:769:7 69: " + strings.Repeat("7:", 79), "killer_3-0.1"},
		{ipuz, "windoku"},
	} {
		if got, faults := rulesIn(c.text); got != c.want || faults != nil {
			t.Errorf("%s\nreads as %q: %v", c.text, got, faults)
		}
	}
}

func TestRegionsBelongToThePuzzleBeforeThem(t *testing.T) {
	fromZero := strings.Map(func(r rune) rune { return r - 1 }, nineRegions)
	for _, text := range []string{
		"P1\nG", "P1\nF", "P1,S1,G", "P1 G\nSolution\nS1", "G P1", "Z1F", "R1\n" + rowsOf(nineRegions, ""),
		"puzzle,solution,layout\nP1,S1,G", `{"puzzle":"P1","areas":"G"}`, `{"variant":"jigsaw","puzzle":"P1","layout":"F"}`,
	} {
		text = strings.NewReplacer("G", nineRegions, "F", fromZero).Replace(expand(text))
		if got, faults := rulesIn(text); got != "jigsaw_"+nineRegions || faults != nil {
			t.Errorf("%s\nreads as %q: %v", text, got, faults)
		}
	}
}

func TestDamagedRulesLeaveNoClassic(t *testing.T) {
	const sixRegions = "111222111222333444333444555666555666"
	for _, c := range []struct{ text, want string }{
		{first + " " + nineRegions[1:], "80 cells"},
		{first + "|" + nineRegions + "9|X", "82 cells"},
		{"1.....2......3.......4......5......6 " + sixRegions[1:], "35 cells"},
		{`{"puzzle":"` + first + `","regions":"` + nineRegions[:70] + `"}`, "70 cells"},
		{improper + "||P", "extra regions P"},
		{"X9B" + strings.Repeat("ep", 30), "60 characters"},
		{"https://www.sudokuwiki.org/sudoku.htm?bd=X9Bep", "cut short"},
		{`{"size":4,"grid":[[{"givenPencilMarks":[1,2]},{},{},{}]` + strings.Repeat(",[{},{},{},{}]", 3) + "]}", "given candidates, as in r1c1"},
	} {
		if got, faults := rulesIn(c.text); got != "" || !strings.Contains(fmt.Sprint(faults), c.want) {
			t.Errorf("%s\nreads as %q: %v", c.text, got, faults)
		}
	}
}

func TestMisprintedSamuraiNeedsNoTitle(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 7))
	puzzle := testkit.Blanked(testkit.RandomSolution(grid.VariantSamurai, 9, random), 0.5, random)
	var fifths []byte
	for _, l := range puzzle.Shape().Lattices() {
		for cell := range 81 {
			fifths = append(fifths, puzzle.At(puzzle.Shape().Cell(l.Top+cell/9, l.Left+cell%9)).String()...)
		}
		fifths = append(fifths, '\n')
	}
	clash := slices.Clone(fifths)
	clash[80], clash[2*82+20] = '1', '2'
	if got, faults := rulesIn(string(clash)); got != "" || !strings.Contains(fmt.Sprint(faults), "r9c9 is 1 in one and 2") {
		t.Errorf("shared boxes that disagree read as %q: %v", got, faults)
	}
	fifths[0], fifths[1] = '1', '1'
	if got, faults := rulesIn(string(fifths)); got != "samurai" {
		t.Errorf("a repeated given reads as %q: %v", got, faults)
	}
}

func TestNamedColumnsAreNoRow(t *testing.T) {
	check(t, []example{{"c1 to c9", "c1,c2,c3,c4,c5,c6,c7,c8,c9\n" + rowsOf(zeros(first), ","), "P1"}})
}
