package format_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/testkit"
)

func readVariants(text string, o format.Options) (puzzles []grid.Grid, faults error) {
	o.Variants = true
	for r, err := range format.Read(strings.NewReader(text), "f", o) {
		if faults = errors.Join(faults, err, r.Err); !r.Puzzle.IsZero() {
			puzzles = append(puzzles, r.Puzzle)
		}
	}
	return puzzles, faults
}

func TestVariantsReadBackAndAreNeverClassics(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 5))
	for _, kind := range append([]testkit.Kind{{Size: 9}, {Size: 6}}, testkit.Kinds...) {
		solution := testkit.RandomSolution(kind.Variant, kind.Size, random)
		puzzle := testkit.Blanked(solution, 0.6, random)
		for _, output := range []format.Output{format.ToLines, format.ToIpuz, format.ToFPuzzles, format.ToSVG, format.ToSDK} {
			var file strings.Builder
			err := format.WriteOne(&file, output, format.Record{Puzzle: puzzle, Solution: solution}, format.WriteOptions{})
			if output.Check(puzzle.Shape()) != nil && err != nil {
				continue
			}
			if got, faults := readVariants(file.String(), format.Options{}); len(got) != 1 || got[0] != puzzle || faults != nil {
				t.Errorf("%v as %s reads back as %v: %v", kind, output, got, faults)
			}
			for r, err := range format.Read(strings.NewReader(file.String()), "f", format.Options{}) {
				if refused := errors.Is(errors.Join(err, r.Err), format.ErrVariant); refused != (kind.Variant != grid.VariantClassic) {
					t.Errorf("%v as %s, without the option: %v", kind, output, err)
				}
			}
		}
	}
}

func TestDrawnVariantsReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 1))
	for _, kind := range testkit.Kinds {
		solution := testkit.RandomSolution(kind.Variant, kind.Size, random)
		puzzle := testkit.Blanked(solution, 0.6, random)
		if kind.Size == 4 && kind.Variant.Has(grid.VariantJigsaw) {
			continue // its regions are often just the boxes
		}
		listed := "Variant: " + kind.Variant.String() + "\n"
		for _, cage := range puzzle.Shape().Cages() {
			listed += fmt.Sprintf("Cage: %d in", cage.Sum)
			for _, c := range cage.Cells {
				listed += " " + puzzle.Shape().Name(c)
			}
			listed += "\n"
		}
		card := format.Draw(puzzle, "") + listed + "Solution:\n" + format.Draw(solution, "")
		texts := []string{card, strings.ReplaceAll(card, "\n", " \r\n  "), strings.ReplaceAll(card, " ", "\u00a0"), "[code]" + card + "[/code]"}
		for _, margin := range []string{"\t", "> "} {
			texts = append(texts, strings.ReplaceAll("\n"+card, "\n", "\n"+margin))
		}
		if !kind.Variant.Has(grid.VariantKiller) {
			texts = append(texts, format.Draw(puzzle, ""))
		}
		for _, text := range texts {
			got, faults := readVariants(text+"\n"+text+text, format.Options{})
			if !slices.Equal(got, []grid.Grid{puzzle, puzzle, puzzle}) || faults != nil {
				t.Errorf("%s\nthrice reads as %v: %v", text, got, faults)
			}
		}
		// A line is lost, or the whole is indented as in a forum.
		lines := strings.SplitAfter(format.Draw(puzzle, "")+listed, "\n")
		for lost := range lines {
			for _, indent := range []string{"", "    "} {
				text := indent + strings.Join(slices.Delete(slices.Clone(lines), lost, lost+1), indent)
				got, _ := readVariants(text, format.Options{})
				if slices.ContainsFunc(got, func(g grid.Grid) bool { return g.Shape().Variant() == grid.VariantClassic }) {
					t.Errorf("%s\nreads as a classic", text)
				}
			}
		}
	}
}

const (
	smallGivens  = "1.....2..3......"
	smallRegions = "1112132233324444"
	nineRegions  = "111122333111222333112222333444555666444555666444555666777888999777888999777888999"
	blanks4      = "................"
)

func TestFormsOfRules(t *testing.T) {
	const jigsaw, cage = "jigsaw_" + smallRegions, "killer_3-0.1"
	jsudoku := "3x3:d:k:769:769:" + strings.Repeat("7:", 79)
	for text, want := range map[string]string{
		first + " " + nineRegions:                          "jigsaw_" + nineRegions,
		improper + "||H":                                   "windoku",
		"Variant: diagonal\n" + first:                      "diagonal",
		"Killer Sudoku 3\n" + jsudoku:                      "diagonal+" + cage,
		jsudoku[:40] + "\n" + jsudoku[40:]:                 "diagonal+" + cage,
		"4j:1e2b3f,b__cd__a___b_":                          jigsaw,
		`{"puzzle":"` + first + `","type":"Hyper Sudoku"}`: "windoku",
		`{"puzzle":"` + smallGivens + `","regions":[[0,0,0,1],[0,2,1,1],[2,2,2,1],[3,3,3,3]]}`: jigsaw,
		`{"puzzle":"` + smallGivens + `","regions":"1122112233443344"}`:                        "classic",
		`{"puzzle":"` + blanks4 + `","cages":[{"sum":3,"cells":[[0,0],[0,1]]}]}`:               cage,
		"puzzle,variant,regions\n" + smallGivens + ",jigsaw," + smallRegions:                   jigsaw,
		"puzzle,cages\n" + blanks4 + `,"[{""sum"":3,""cells"":[""r1c1"",""r1c2""]}]"`:          cage,
	} {
		if got, faults := readVariants(text, format.Options{}); len(got) != 1 || got[0].Shape().Rules().String() != want {
			t.Errorf("%s\nreads as %v: %v", text, got, faults)
		}
	}
	if got, _ := readVariants("Sudoku X\n"+first+"\n"+second, format.Options{Variant: grid.VariantDiagonal}); len(got) != 2 || got[1].Shape().Variant() != grid.VariantDiagonal {
		t.Errorf("the option gives %v", got)
	}
}

func TestFaultyRulesAreNamed(t *testing.T) {
	fpuzzles := `{"size":4,"grid":[[{},{},{},{}],[{},{},{},{}],[{},{},{},{}],[{},{},{},{}]],%s}`
	for text, want := range map[string]string{
		fmt.Sprintf(fpuzzles, `"xv":[{"cells":["R1C1","R1C2"]}],"arrow":[]`):   "XV mark without its letter",
		fmt.Sprintf(fpuzzles, `"diagonal+":true`):                              "single-diagonal",
		fmt.Sprintf(fpuzzles, `"killercage":[{"cells":["R1C1","R5C1"]}]`):      "r5c1, which is outside",
		smallGivens + " rules=jigsaw_1111122233334444":                         "has 5 cells",
		smallGivens + " rules=killer_3-0.1_4-1.2":                              "overlap in r1c2",
		`{"puzzle":"` + first + `","variant":"jigsaw"}`:                        "its regions are not given",
		`{"puzzle":"` + first + `","variant":"diagonal+anti-knight"}`:          "anti-knight",
		`{"puzzle":"` + first + `","variant":"little killer"}`:                 "little killer",
		"https://www.f-puzzles.com/?load=N4IgzglgXgpiBcBOANCA5gJwgEwQbT2AF9lj": "cut short",
		"https://sudokupad.app/abcdef":                                         "short ID",
	} {
		if got, faults := readVariants(text, format.Options{}); len(got) > 0 || !strings.Contains(fmt.Sprint(faults), want) {
			t.Errorf("%s\nreads as %v: %v", text, got, faults)
		}
	}
}

// remarks joins all that the reader says of a text.
func remarks(text string) string {
	var all error
	for r, err := range format.Read(strings.NewReader(text), "f", format.Options{Variants: true}) {
		all = errors.Join(all, err, r.Err, r.Note)
	}
	if all == nil {
		return ""
	}
	return all.Error()
}

func TestDoubtfulReadingsAreNotSilent(t *testing.T) {
	for text, want := range map[string]string{
		first + "\nQ9B" + strings.Repeat("ep", 81): "starts with Q9B",
		first + "\nx9b" + strings.Repeat("ep", 81): "starts with x9b",
		"1,2,3,4\n,2,,\n,,1,\n3,,,4\n":             "if it numbers the columns",

		improper + " 20240117093015":      "",
		"1,2,3,4\n,,,\n,1,,\n,,2,\n":      "",
		"1,2,3,4\n,2,,\n,,1,\n3,,,4\n,,,": "",
	} {
		if said := remarks(text); !strings.Contains(said, want) || want == "" && said != "" {
			t.Errorf("%s\ngives %q, not %q", text, said, want)
		}
	}
}

func TestFormsOfSamurai(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 6))
	puzzle := testkit.Blanked(testkit.RandomSolution(grid.VariantSamurai, 9, random), 0.5, random)
	var rows, fifths string
	for row := range 21 {
		rows += puzzle.String()[21*row:][:21] + "\n"
	}
	for _, l := range puzzle.Shape().Lattices() {
		for cell := range 81 {
			fifths += puzzle.At(puzzle.Shape().Cell(l.Top+cell/9, l.Left+cell%9)).String()
		}
		fifths += "\n"
	}
	spread := func(with string) string {
		return strings.ReplaceAll(strings.Join(strings.Split(rows, ""), with), with+"\n"+with, "\n")
	}
	for _, text := range []string{
		rows, strings.ReplaceAll(rows, "#", " "), strings.NewReplacer("#", ".", ".", "0").Replace(rows), format.Draw(puzzle, ""),
		"21 21\n" + strings.NewReplacer("#", "-", ".", "-").Replace(spread(" ")),
		strings.NewReplacer("#", "", ".", "", ",\n", "\n").Replace(spread(",")), "Samurai 1\n" + fifths,
	} {
		if got, faults := readVariants(text, format.Options{}); len(got) != 1 || got[0] != puzzle || faults != nil {
			t.Errorf("%s\nreads as %v: %v", text, got, faults)
		}
	}
	clash := fifths[:80] + "1" + fifths[81:2*82+20] + "2" + fifths[2*82+21:]
	if _, faults := readVariants(clash, format.Options{Variant: grid.VariantSamurai}); !strings.Contains(fmt.Sprint(faults), "r9c9 is 1 in one and 2") {
		t.Errorf("shared boxes that disagree give %v", faults)
	}
	if said := remarks(first + "\n" + fifths + first); strings.Count(said, "as a samurai's do") != 1 {
		t.Errorf("five grids after a classic give %q", said)
	}
	if got, _ := readVariants(strings.Repeat(first+"\n", 5), format.Options{}); len(got) != 5 {
		t.Errorf("five classics are read as %d", len(got))
	}
}

func FuzzVariants(f *testing.F) {
	for _, seed := range []string{
		"2x2xk:p,_a_a_a_a_a_a_a_a_,3a7a4a6a5a5a4a6a", "4j:p,baa_ab__c_aa__b", "3x3::k:769:769:", "X9B" + strings.Repeat("ep", 81),
		smallGivens + " rules=jigsaw+killer_" + smallRegions + "_3-0.1", strings.Repeat(strings.Repeat(".", 21)+"\n", 21),
		`{"puzzle":"` + blanks4 + `","regions":[[[0,0]]],"cages":[{"sum":3,"rect":[0,0,0,1]}]}`,
		format.Draw(testkit.RandomSolution(grid.VariantJigsaw|grid.VariantDiagonal, 4, rand.New(rand.NewPCG(19, 2))), "") + "Cage: 3 in r1c1 r1c2",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if puzzles, faults := readVariants(text, format.Options{}); len(puzzles) == 0 && faults == nil {
			t.Error("neither a puzzle nor a fault")
		}
	})
}

func TestADamagedDrawingIsOneFault(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 3))
	for _, size := range []int{6, 9} {
		drawn := format.Draw(testkit.Blanked(testkit.RandomSolution(grid.VariantDiagonal, size, random), 0.6, random), "")
		_, topless, _ := strings.Cut(drawn, "\n")
		for _, damaged := range []string{topless, strings.ReplaceAll(drawn, "  ", " ")} {
			got, faults := readVariants(damaged+"\n"+damaged+first, format.Options{})
			if len(got) != 1 || got[0].String() != first || strings.Count(fmt.Sprint(faults), "has been changed") != 2 {
				t.Errorf("%s\ntwice, and a classic, read as %v: %v", damaged, got, faults)
			}
		}
	}
}

func TestAFramedClassicIsNoDrawingOfAVariant(t *testing.T) {
	puzzle, err := grid.Classic().Parse(first)
	if err != nil {
		t.Fatal(err)
	}
	drawn := format.Draw(puzzle, "")
	for _, text := range []string{drawn + "Regions: 9", strings.ReplaceAll(drawn, ".", "*") + "Variant: classic"} {
		if got, faults := readVariants(text, format.Options{}); len(got) != 1 || got[0] != puzzle || faults != nil {
			t.Errorf("%s\nreads as %v: %v", text, got, faults)
		}
	}
}

func TestALateVariantLineIsNotIgnored(t *testing.T) {
	text := first + " rules=diagonal\n\nVariant: diagonal\n" + first
	if got, faults := readVariants(text, format.Options{}); len(got) > 0 || !strings.Contains(fmt.Sprint(faults), "start the file with such a line") {
		t.Errorf("read as %v: %v", got, faults)
	}
	if got, faults := readVariants("Variant: classic\n"+text, format.Options{}); len(got) != 2 || got[1].Shape().Variant() != grid.VariantDiagonal {
		t.Errorf("after that advice, read as %v: %v", got, faults)
	}
}

func TestBrokenLinksAreJoined(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 4))
	killer := testkit.Blanked(testkit.RandomSolution(grid.VariantKiller, 9, random), 0.6, random)
	var link strings.Builder
	if err := format.WriteOne(&link, format.ToFPuzzles, format.Record{Puzzle: killer}, format.WriteOptions{}); err != nil {
		t.Fatal(err)
	}
	for _, code := range []string{strings.TrimSpace(link.String()), "X9B01" + strings.Repeat("ep", 80), "3x3x:" + strings.Repeat("aa", 39) + "1_2_3"} {
		want, _ := readVariants(code+"\n"+first, format.Options{})
		for _, margin := range []string{"", "> "} {
			var lines []string
			for piece := range slices.Chunk([]byte(code), 60) {
				lines = append(lines, margin+string(piece))
			}
			text := strings.Join(lines, "\n") + "\n" + first
			if got, faults := readVariants(text, format.Options{}); len(want) != 2 || !slices.Equal(got, want) || faults != nil {
				t.Errorf("%s\nreads as %v: %v", text, got, faults)
			}
			cut := strings.Join(lines[:len(lines)/2], "\n") + "\n" + first
			if got, faults := readVariants(cut, format.Options{}); len(got) != 1 || faults == nil {
				t.Errorf("%s\nreads as %v: %v", cut, got, faults)
			}
		}
	}
}

func TestRulesAsOtherProgramsWriteThem(t *testing.T) {
	row := `[{},{},{},{}]`
	boxKey := strings.Repeat("AAABBBCCC\n", 3) + strings.Repeat("DDDEEEFFF\n", 3) + strings.Repeat("GGGHHHIII\n", 3)
	for text, want := range map[string]grid.Variant{
		smallGivens + "\nAAAB\nACBB\nCCCB\nDDDD":                                                   grid.VariantJigsaw,
		smallGivens + "\n\na a a b\na c b b\nc c c b\nd d d d":                                     grid.VariantJigsaw,
		boxKey + "\n" + first:                                                                      grid.VariantClassic,
		smallGivens + strings.Repeat("\nhard", 4):                                                  grid.VariantClassic,
		`{"grid":"` + smallGivens + `","isDiagonal":true}`:                                         grid.VariantDiagonal,
		`{"grid":"` + smallGivens + `","is_diagonal":false}`:                                       grid.VariantClassic,
		"puzzle,regions\n" + smallGivens + "," + smallRegions + ".0":                               grid.VariantJigsaw,
		`{"grid":"` + smallGivens + `","regions":[[0,1,2,4],[3,6,7,11],[5,8,9,10],[12,13,14,15]]}`: grid.VariantJigsaw,
		"puzzle,has_diagonals\n" + smallGivens + ",yes":                                            grid.VariantDiagonal,
		`{"size":4.0,"diagonal+":true,"diagonal-":true,"grid":[[{"value":"1.0","given":true},{"region":0.0},{},{}]` + strings.Repeat(","+row, 3) + `]}`: grid.VariantDiagonal,
	} {
		if got, faults := readVariants(text, format.Options{}); len(got) != 1 || got[0].Shape().Variant() != want || faults != nil {
			t.Errorf("%s\nreads as %v: %v", text, got, faults)
		}
	}
}

func TestCagesAsOtherProgramsWriteThem(t *testing.T) {
	const solution = "1234341221434321"
	cages := func(sumKey string, cell func(row, column int) string) string {
		var list []string
		for row := range 4 {
			list = append(list, fmt.Sprintf(`{%q:10.0,"cells":[%s,%s,%s,%s]}`, sumKey, cell(row, 0), cell(row, 1), cell(row, 2), cell(row, 3)))
		}
		return "[" + strings.Join(list, ",") + "]"
	}
	byName := func(row, column int) string { return fmt.Sprintf(`"r%dc%d"`, row+1, column+1) }
	named := cages("sum", byName)
	want, _ := readVariants(`{"puzzle":"`+blanks4+`","cages":`+named+`}`, format.Options{})
	field := `"` + strings.ReplaceAll(named, `"`, `""`) + `"`
	for _, text := range []string{
		`{"cages":` + named + `}`,
		`[{"size":4,"puzzle":"","cages":` + named + `,"about":{"by":"me"}}]`,
		`{"puzzle":{"cages":` + named + `},"solution":"` + solution + `"}`,
		`{"solution":"` + solution + `","cages":` + cages("cageSum", byName) + `}`,
		`{"cages":` + cages("sum", func(row, column int) string { return fmt.Sprint(4*row + column) }) + `}`,
		`{"cages":` + cages("sum", func(row, column int) string { return fmt.Sprint(4*row + column + 1) }) + `}`,
		`{"cages":` + cages("sum", func(row, column int) string { return fmt.Sprintf(`{"row":%d,"col":%d}`, row, column) }) + `}`,
		`{"puzzle":"` + blanks4 + `","cages":` + cages("amount", byName) + `}`,
		"cages,solution\n" + field + "," + solution,
		"id,puzzle,cages\n1,," + field,
	} {
		if got, faults := readVariants(text, format.Options{}); len(want) != 1 || !slices.Equal(got, want) || faults != nil {
			t.Errorf("%s\nreads as %v: %v", text, got, faults)
		}
	}
	for text, want := range map[string]string{
		`{"puzzle":"` + blanks4 + `","cages":[{"amount":3,"cells":["r1c1","r1c2"]}]}`: `no cage has a "sum"`,
		`[{"puzzle":"` + first + `"},{"cages":[{"sum":3,"at":"A1"}]}]`:                "its cages are not given",
		"puzzle,regions\n" + first + ",1.11222E+80":                                   "in the regions, a spreadsheet",
	} {
		if said := remarks(text); !strings.Contains(said, want) {
			t.Errorf("%s\ngives %q, not %q", text, said, want)
		}
	}
}
