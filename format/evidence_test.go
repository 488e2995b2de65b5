package format_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/testkit"
)

// randomKiller covers a full grid with cages, in the order in which a page is read.
func randomKiller(size int, random *rand.Rand) (puzzle, solution grid.Grid) {
	plain, _ := grid.ShapeOfSize(size)
	_, full := randomPuzzle(plain, random)
	digits, taken := full.Digits(), map[int]bool{}
	var cages []grid.Cage
	for start := range plain.Cells() {
		var cage grid.Cage
		var seen grid.Digits
		for at, tries := start, 0; tries < 8 && len(cage.Cells) < 4 && (tries > 0 || !taken[at]); tries++ {
			if !taken[at] && !seen.Has(digits[at]) {
				taken[at], seen = true, seen|grid.Only(digits[at])
				cage.Cells, cage.Sum = append(cage.Cells, grid.Cell(at)), cage.Sum+int(digits[at])
			}
			at = int(cage.Cells[random.IntN(len(cage.Cells))])
			if next := at + []int{1, size}[random.IntN(2)]; next < len(digits) && (next%size > 0 || next > at+1) {
				at = next
			}
		}
		if cage.Sum > 0 {
			cages = append(cages, cage)
		}
	}
	shape, err := plain.With(grid.Rules{Cages: cages})
	if err != nil {
		panic(err)
	}
	return grid.MustNew(shape, make([]grid.Digit, len(digits))), grid.MustNew(shape, digits)
}

// cellSpellings write a cell, given its row, its column and the size.
var cellSpellings = map[string]func(r, c, size int) string{
	"r1c1":   func(r, c, _ int) string { return fmt.Sprintf("R%dC%d", r+1, c+1) },
	"c1r1":   func(r, c, _ int) string { return fmt.Sprintf("c%dr%d", c+1, r+1) },
	"A1":     func(r, c, _ int) string { return fmt.Sprintf("%c%d", "ABCDEFGHJ"[r], c+1) },
	"(0,0)":  func(r, c, _ int) string { return fmt.Sprintf("(%d,%d)", r, c) },
	"1 1":    func(r, c, _ int) string { return fmt.Sprintf("%d %d", r+1, c+1) },
	"11":     func(r, c, _ int) string { return fmt.Sprintf("%d%d", r+1, c+1) },
	"from 0": func(r, c, size int) string { return strconv.Itoa(r*size + c) },
	"from 1": func(r, c, size int) string { return strconv.Itoa(r*size + c + 1) },
}

// A listSpelling has a head, a cage with its SUM, COUNT, SERIAL and CELLS, what parts those, and a tail.
type listSpelling struct{ head, cage, between, tail string }

var listSpellings = []listSpelling{
	{"", "SUM CELLS\n", " ", ""},
	{"", "CELLS = SUM\n", "+", ""},
	{"9 CAGES\n", "COUNT SUM\nCELLS\n", "\n", ""},
	{"CAGES\n", "SUM COUNT CELLS\n", " ", ""},
	{"Killer Sudoku 7\nCages:\n", "Cage SERIAL: sum SUM, cells CELLS\n", ", ", ""},
	{"id,sum,cells\n", "SERIAL,SUM,\"CELLS\"\n", " ", ""},
	{"cells\tsum\n", "CELLS\tSUM\n", ";", ""},
	{"", "SUM:CELLS;", " ", "\n"},
	{"cages = [\n", "    {\"total\": SUM, \"at\": [CELLS]},\n", ", ", "]\n"},
	{"size: 9\ncages:\n", "  - sum: SUM\n    cells:\n      - CELLS\n", "\n      - ", ""},
	{"", "{\"t\":SUM,\"at\":[\"CELLS\"]}\n", `","`, ""},
	{"[", "[SUM,[\"CELLS\"]],", `","`, "[]]"},
	{`{"id":12,"groups":[`, `{"at":["CELLS"],"n":SERIAL,"t":SUM},`, `","`, "{}]}"},
	{`{"data":{"by":"me","areas":{`, `"gSERIAL":{"t":SUM,"at":"CELLS"},`, " ", `"end":true}}}`},
	{"<killer>", "<cage sum='SUM'>CELLS</cage>", " ", "</killer>"},
	{"name,groups\nx,\"", "SUM=CELLS|", " ", "\"\n"},
}

func (s listSpelling) write(cages []grid.Cage, size int, cell func(r, c, size int) string) string {
	text := strings.ReplaceAll(s.head, "CAGES", strconv.Itoa(len(cages)))
	for i, cage := range cages {
		var cells []string
		for _, c := range cage.Cells {
			cells = append(cells, cell(int(c)/size, int(c)%size, size))
		}
		text += strings.NewReplacer("SUM", strconv.Itoa(cage.Sum), "COUNT", strconv.Itoa(len(cells)),
			"SERIAL", strconv.Itoa(i+1), "CELLS", strings.Join(cells, s.between)).Replace(s.cage)
	}
	return text + s.tail
}

// mustRead holds a file to its puzzles, and returns their records.
func mustRead(t *testing.T, file string, want ...grid.Grid) []format.Record {
	t.Helper()
	records, err := readAll(file, format.Options{Variants: true})
	isSame := func(r format.Record, g grid.Grid) bool { return r.Puzzle == g }
	if err != nil || !slices.EqualFunc(records, want, isSame) {
		t.Fatalf("%s\nreads as %.300s: %.300v", file, summary(records, err), causes(records, err))
	}
	return records
}

func mustRefuse(t *testing.T, file, cause string) {
	t.Helper()
	if err := causes(readAll(file, format.Options{Variants: true})); !strings.Contains(fmt.Sprint(err), cause) {
		t.Errorf("%s\ngives %v, want %q", file, err, cause)
	}
}

func TestListsOfCagesInAnySpelling(t *testing.T) {
	for i, list := range listSpellings {
		for name, cell := range cellSpellings {
			t.Run(fmt.Sprint(i, " ", name), func(t *testing.T) {
				for seed, size := range []int{9, 9, 9, 6} {
					puzzle, _ := randomKiller(size, seeded(10*i+seed))
					mustRead(t, list.write(puzzle.Shape().Cages(), size, cell), puzzle)
				}
			})
		}
	}
}

// mapOf gives each cell's label, and each cage's sum as the pattern has it.
func mapOf(puzzle grid.Grid, label func(cage int) string, pattern string) (labels, sums []string) {
	labels = make([]string, puzzle.Shape().Cells())
	for i, cage := range puzzle.Shape().Cages() {
		for _, c := range cage.Cells {
			labels[c] = label(i)
		}
		sums = append(sums, strings.NewReplacer("LABEL", label(i), "SUM", strconv.Itoa(cage.Sum)).Replace(pattern))
	}
	return labels, sums
}

func inRows(cells []string, between, end string) (text string) {
	for row := range slices.Chunk(cells, 9) {
		text += strings.Join(row, between) + end
	}
	return text
}

func TestMapsOfCagesWithTheirSums(t *testing.T) {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	letter := func(i int) string { return letters[i : i+1] }
	for seed := range 8 {
		puzzle, solution := randomKiller(9, seeded(seed))
		labels, sums := mapOf(puzzle, letter, "SUM")
		_, keyed := mapOf(puzzle, letter, "LABEL=SUM")
		slices.Reverse(keyed)
		numbers, numbered := mapOf(puzzle, strconv.Itoa, "LABEL SUM")
		backwards, _ := mapOf(puzzle, func(i int) string { return strconv.Itoa(len(sums) - i) }, "")
		reversed := slices.Clone(sums)
		slices.Reverse(reversed)
		everyCell, _ := mapOf(puzzle, func(i int) string { return sums[i] }, "")
		lists := listSpelling{"[", "[CELLS],", ",", "[]]"}.write(puzzle.Shape().Cages(), 9, cellSpellings["from 0"])
		reused, _ := mapOf(puzzle, func(i int) string { return letter(i % 20) }, "")
		perCell := "row,col,cage,sum\n"
		for c := range 81 {
			perCell += fmt.Sprintf("%d,%d,%s,%s\n", c/9, c%9, labels[c], everyCell[c])
		}
		list, line := strings.Join(sums, ","), strings.Join(labels, "")
		for _, file := range []string{
			inRows(labels, "", "\n") + "\n" + strings.Join(keyed, "\n"),
			"Sums: " + list + "\nCages:\n" + inRows(labels, " ", "\n"),
			perCell,
			inRows(reused, "", "\n") + list,
			line + " " + list + " " + solution.String(),
			inRows(numbers, "\t", "\n") + strings.Join(numbered, "\n"),
			inRows(backwards, ",", "\n") + strings.Join(reversed, " "),
			inRows(numbers, " ", "\n") + "\n" + inRows(everyCell, " ", "\n"),
			`{"grid":[[` + strings.TrimSuffix(inRows(numbers, ",", "],["), ",[") + `],"targets":[` + list + `]}`,
			`{"regions":"` + line + `","totals":[` + list + `],"antwort":"` + solution.String() + `"}`,
			`{"cages":` + lists + `,"sums":[` + list + `]}`,
			"id;cages;sums;grade\n1;" + line + ";" + list + ";hard",
			"shape\ttotals\n" + line + "\t" + list,
		} {
			t.Run("", func(t *testing.T) { mustRead(t, file, puzzle) })
		}
		mustRefuse(t, inRows(labels, "", "\n")+strings.Join(sums[1:], " "), "no sums beside them")
	}
}

func TestPartsOfAKillerInAnyOrder(t *testing.T) {
	random := seeded(3)
	empty, solution := randomKiller(9, random)
	other, _ := randomKiller(9, random)
	puzzle := testkit.Blanked(solution, 0.85, random)
	write := func(g grid.Grid) string { return listSpellings[0].write(g.Shape().Cages(), 9, cellSpellings["1 1"]) }
	cages, givens, classic := write(empty), rowsOf(puzzle.String(), " "), grid.MustParse(first)
	mustRead(t, givens+"\n"+cages+"\n"+write(other), puzzle, other)
	mustRead(t, cages+"\n"+givens+"\n"+write(other), puzzle, other)
	mustRead(t, first+"\n"+cages+first, classic, empty, classic)
	mustRead(t, strings.Repeat(cages+"\n", 60), slices.Repeat([]grid.Grid{empty}, 60)...)
	for _, file := range []string{solution.String() + "\n" + cages, cages + rowsOf(solution.String(), "")} {
		if got := mustRead(t, file, empty)[0].Solution; got != solution {
			t.Errorf("the solution reads as %v", got)
		}
	}
}

func TestCagesThatLeaveDoubt(t *testing.T) {
	random := seeded(4)
	puzzle, solution := randomKiller(9, random)
	cages := slices.Clone(puzzle.Shape().Cages())
	byColumn := func(r, c, _ int) string { return fmt.Sprintf("%c%d", 'a'+c, r+1) }
	if mustRead(t, listSpellings[0].write(cages, 9, byColumn), puzzle)[0].Note == nil {
		t.Error("no note says that the order decided")
	}
	named := cellSpellings["r1c1"]
	mustRefuse(t, listSpellings[0].write(cages[1:], 9, named), "cover only")
	wrong := slices.Clone(cages)
	wrong[slices.IndexFunc(wrong, func(c grid.Cage) bool { return len(c.Cells) == 3 && c.Sum < 20 })].Sum++
	mustRefuse(t, listSpellings[0].write(wrong, 9, named), "total 406, not 405")

	random.Shuffle(len(cages), func(i, j int) { cages[i], cages[j] = cages[j], cages[i] })
	shuffled := listSpellings[0].write(cages, 9, byColumn)
	mustRefuse(t, shuffled, "in two ways")
	mustRead(t, shuffled+solution.String(), puzzle)
}

func TestJigsawsInOtherForms(t *testing.T) {
	for seed := range 6 {
		random := seeded(seed)
		puzzle := testkit.Blanked(testkit.RandomSolution(grid.VariantJigsaw, 9, random), 0.6, random)
		regions, givens := puzzle.Shape().Rules().Regions, puzzle.String()
		var figures, letters string
		for _, region := range regions {
			figures, letters = figures+strconv.Itoa(region+seed%2), letters+string(rune('A'+region))
		}
		mustRead(t, strings.Repeat(figures+"\n"+givens+"\n", 2), puzzle, puzzle)
		mustRead(t, figures+" "+givens, puzzle)
		mustRead(t, rowsOf(letters, " ")+"\n"+rowsOf(givens, " "), puzzle)
		mustRead(t, first+"\n"+rowsOf(figures, "")+"\n"+rowsOf(givens, ""), grid.MustParse(first), puzzle)
		mustRead(t, `{"zone":[`+strings.Join(strings.Split(figures, ""), ",")+`],"givens":"`+givens+`"}`, puzzle)
		for _, signs := range [][5]string{
			{"+", "---", "   ", "|", " "}, {" ", "-", " ", "|", " "}, {"+", "===", "---", "#", "|"},
		} {
			mustRead(t, drawWalls(regions, givens, signs), puzzle)
		}
	}
}

// drawWalls takes a corner, then a wall and an opening across, then those upright.
func drawWalls(regions []int, givens string, signs [5]string) (text string) {
	pad := strings.Repeat(" ", len(signs[1])/2)
	for row := range 10 {
		rule, cells := signs[0], ""
		for c := 9 * row; c < 9*row+9; c++ {
			across, upright := signs[1], signs[3]
			if row%9 > 0 && regions[c] == regions[c-9] {
				across = signs[2]
			}
			if row < 9 && c%9 > 0 && regions[c] == regions[c-1] {
				upright = signs[4]
			}
			rule, cells = rule+across+signs[0], cells+upright+pad+givens[c%81:][:1]+pad
		}
		text += strings.TrimRight(rule, " ") + "\n"
		if row < 9 {
			text += cells + signs[3] + "\n"
		}
	}
	return text
}

func TestSamuraiInAnyOrder(t *testing.T) {
	random := seeded(5)
	puzzle := testkit.Blanked(testkit.RandomSolution(grid.VariantSamurai, 9, random), 0.2, random)
	for len(testkit.NaiveSolutions(puzzle, 2, nil)) > 1 {
		puzzle = testkit.Blanked(testkit.RandomSolution(grid.VariantSamurai, 9, random), 0.2, random)
	}
	var fifths []string
	for _, l := range puzzle.Shape().Lattices() {
		var digits []grid.Digit
		for c := range 81 {
			digits = append(digits, puzzle.At(puzzle.Shape().Cell(l.Top+c/9, l.Left+c%9)))
		}
		fifths = append(fifths, rowsOf(grid.MustNew(grid.Classic(), digits).String(), ""))
	}
	for i := range 12 {
		random.Shuffle(len(fifths), func(i, j int) { fifths[i], fifths[j] = fifths[j], fifths[i] })
		mustRead(t, []string{"", "Samurai\n", "Variant: samurai\n"}[i%3]+strings.Join(fifths, "\n"), puzzle)
	}
}

func TestListsOfCellsInTables(t *testing.T) {
	list := func(puzzle, pattern string, from int) (text string) {
		for c, digit := range puzzle {
			if digit != '.' {
				text += fmt.Sprintf(pattern+"\n", c/9+from, c%9+from, digit)
			}
		}
		return text
	}
	check(t, []example{
		{"header", "row,column,value\n" + list(first, "%d,%d,%c", 1), "P1"},
		{"other order", "Digit;X;Y\n" + list(first, "%[3]c;%[2]d;%[1]d", 0), "P1"},
		{"Markdown", "| r | c | v |\n|---|---|---|\n" + list(first, "| %d | %d | %c |", 1), "P1"},
		{"no header", list(first, "%d %d %c", 0) + "\n" + list(second, "r%dc%d=%c", 1), "P1; P2"},
		{"several", "puzzle,row,col,value,grade\n" + list(first, "a,%d,%d,%c,easy", 1) +
			list(second, "b,%d,%d,%c,hard", 1),
			"P1 name:a label:easy; P2 name:b label:hard"},
		{"twice", "row,col,value\n" + list(first, "%d,%d,%c", 1) + "1,6,9", "bad@2"},
		{"damaged", "row,col,value\n1,x,3\n" + list(first, "%d,%d,%c", 1), "bad@2"},
	})
}

func TestGradesInComments(t *testing.T) {
	check(t, []example{
		{"above each", "# Puzzle 1 (easy)\nP1\n// rated very hard by the paper\nP2\nP3",
			"P1 label:easy; P2 label:very hard; P3"},
		{"above a later one", "P1\n\n# Monday, hard\nP2", "P1; P2 label:hard"},
		{"below", "P1\n# easy one\n\nP2", "P1; P2"},
		{"its own", "# easy one\nP1 hard", "P1 label:hard"},
		{"no grade", "# Normal sudoku rules apply\nP1\n# easy or hard\nP2\n# not easy\nP3", "P1; P2; P3"},
	})
}

func TestPuzzlesGroupedByKind(t *testing.T) {
	check(t, []example{
		{"one is unreadable", `{"classic":["P1"],"arrows":[{"puzzle":"M1"}],"thermo":[{"puzzle":"M1"}],"easy":["P2"]}`,
			"P1; bad@1; bad@1; P2 label:easy"},
	})
}

func FuzzCages(f *testing.F) {
	puzzle, _ := randomKiller(4, seeded(1))
	for _, list := range listSpellings {
		f.Add(list.write(puzzle.Shape().Cages(), 4, cellSpellings["from 1"]))
	}
	f.Add("aabb\nccdd\neeff\ngghh\n3 7 7 3 3 7 7 3")
	f.Add("row,col,value\n1,1,4\n4,4,1\nx = [,1,\n,2]\n+-+-+-+-+\n|1  |   |\n")
	f.Add(`<ksudoku><game><puzzle><graph><clique size="4">0 5</clique></graph>` +
		`<values>b______c________</values></puzzle></game></ksudoku>`)
	f.Fuzz(func(t *testing.T, file string) { checkRead(t, file, format.Options{Variants: true}) })
}
