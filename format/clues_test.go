package format_test

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"ninefold/format"
	"ninefold/format/internal/lzstring"
	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/testkit"
)

var withClues = format.Options{Clues: true}

// readOne returns a text's only record, with the file's error as its own.
func readOne(t *testing.T, text string, o format.Options) format.Record {
	t.Helper()
	records, err := readAll(text, o)
	if err != nil {
		return format.Record{Err: err}
	}
	if len(records) != 1 {
		t.Fatalf("%.300s\nhas %d records", text, len(records))
	}
	return records[0]
}

// rulesOf gives a record's rules as databases keep them, or else its fault.
func rulesOf(r format.Record) string {
	if r.Err != nil {
		return r.Err.Error()
	}
	return r.Puzzle.Shape().Rules().String()
}

// sampleOf returns a puzzle with one clue of a kind.
func sampleOf(t *testing.T, k *rule.Kind) grid.Grid {
	on := grid.Classic()
	clue := grid.Clue{Kind: k.Name, Cells: []grid.Cell{1, 11, 12}}
	switch places := rule.Places(k.Site, on); {
	case k.Houses != nil && k.Site == rule.InCells:
		clue.Cells = []grid.Cell{8, 16, 24, 32, 40, 48, 56, 64, 72}
		if k.Look.Figure != rule.AsDiagonal {
			clue.Cells[0] = 7
		}
	case k.Site != rule.OnPath && k.Site != rule.InCells:
		clue.Cells = places[len(places)*2/3]
	}
	if k.Takes&rule.TakesValue != 0 {
		clue.Value = 4
	}
	if k.Takes&rule.TakesDigits != 0 {
		clue.Digits = []grid.Digit{2, 7}
	}
	if k.Takes&rule.TakesCircle != 0 {
		clue.Circle = []grid.Cell{0, 9}
	}
	if k.Takes&rule.TakesCopy != 0 {
		clue.Copy = []grid.Cell{46, 56, 57}
	}
	clues := []grid.Clue{clue}
	if k.FPuzzles.Negative != nil {
		clues = append(clues, grid.Clue{Kind: "white-dot", Cells: []grid.Cell{0, 1}})
	}
	shape, err := on.With(grid.Rules{Clues: clues})
	if err != nil {
		t.Fatal(err)
	}
	return grid.Empty(shape).With(80, 3)
}

func TestEveryRuleIsWrittenWholeOrRefused(t *testing.T) {
	puzzles := map[string]grid.Grid{}
	for _, k := range rule.Kinds() {
		if k != rule.Cage {
			puzzles[string(k.Name)] = sampleOf(t, k)
		}
	}
	for _, v := range grid.Variant(rule.Everything().Layouts()).Parts() {
		shape, _ := grid.Classic().With(grid.Rules{Variant: v})
		puzzles[v.String()] = grid.Empty(shape).With(5, 3)
	}
	for name, puzzle := range puzzles {
		k := rule.KindName(name).Kind()
		inFPuzzles := k != nil && (k.FPuzzles.Key != "" || k.FPuzzles.Negative != nil || k.Look.Figure == rule.AsDiagonal)
		for _, output := range slices.DeleteFunc(format.Outputs(), func(o format.Output) bool { return o == format.ToPNG }) {
			var file bytes.Buffer
			err := format.WriteOne(&file, output, format.Record{Puzzle: puzzle}, format.WriteOptions{})
			carries := output == format.ToLines || output == format.ToSVG || output == format.ToFPuzzles && inFPuzzles
			if carries != (err == nil) {
				t.Errorf("%s as %s: error %v", name, output, err)
			}
			if err != nil {
				continue
			}
			if r := readOne(t, file.String(), withClues); r.Puzzle != puzzle {
				t.Errorf("%s as %s comes back as %s", name, output, rulesOf(r))
			}
			r := readOne(t, file.String(), format.Options{Variants: true})
			if name != "samurai" && !errors.Is(r.Err, format.ErrVariant) {
				t.Errorf("%s as %s is read without the option, as %s", name, output, rulesOf(r))
			}
		}
	}
}

func TestALayoutsRowsAreKnownByTheirGaps(t *testing.T) {
	for _, v := range grid.Variant(rule.Everything().Layouts()).Parts() {
		shape, _ := grid.Classic().With(grid.Rules{Variant: v})
		puzzle, rows := grid.Empty(shape).With(5, 3), ""
		if !strings.Contains(puzzle.String(), "#") {
			continue
		}
		for row := range slices.Chunk([]byte(puzzle.String()), shape.Width()) {
			rows += string(row) + "\n"
		}
		for _, text := range []string{rows, format.Draw(puzzle, "")} {
			if r := readOne(t, text, withClues); r.Puzzle != puzzle {
				t.Errorf("%s\nreads as %s", text, rulesOf(r))
			}
		}
	}
}

func TestCluesAsData(t *testing.T) {
	json := func(members string) string { return `{"puzzle":"` + first + `",` + members + `}` }
	clue := func(members string) string { return json(`"clues":[{` + members + `}]`) }
	fpuzzles := func(members string) string {
		return `{"size":4,"grid":[` + strings.Repeat("[{},{},{},{}],", 3) + `[{},{},{},{}]],` + members + `}`
	}
	wide := strings.Repeat(".", 143) + "1"
	for text, want := range map[string]string{
		json(`"clues":24`):              "classic",
		json(`"variant":"anti-knight"`): "anti-knight_anti-knight",
		json(`"antiking":true`):         "anti-king_anti-king",
		json(`"type":"flower"`):         "classic",
		json(`"variant":"thermo"`):      "(thermo), but its clues are not given",
		json(`"grids":["r1c1","r2c2"]`): "2 grids in a layout of its own",

		`{"puzzle":"` + wide + `","grids":["r1c1","r1c4","r4c1","r4c4"]}`:                    "butterfly",
		"puzzle,clues\n" + first + `,"[{""kind"":""x"",""cells"":[""r1c1"",""r1c2""]}]"`:     "xv_x~0.1",
		clue(`"kind":"arrow","circle":["r1c1"],"cells":["r2c2"]`):                            "arrow_arrow~10~c0",
		clue(`"kind":"thermo","cells":["r9c9","r10c9"]`):                                     "r10c9, which is outside the grid",
		clue(`"kind":"thermo","cells":["r1c1","r1c3"]`):                                      "r1c1 does not touch r1c3",
		clue(`"kind":"termo","cells":["r1c1"]`):                                              "the nearest kind is thermo",
		clue(`"kind":"frame","cells":["r1c1","r1c2","r1c3"],"value":-4`):                     "r1c3 has the value -4",
		clue(`"kind":"sandwich","cells":["r1c1"]`):                                           "needs its value",
		fpuzzles(`"nonconsecutive":true`):                                                    "non-consecutive_non-consecutive",
		fpuzzles(`"nonconsecutive":true,"difference":[{"cells":["R1C1","R1C2"]}]`):           "consecutive_white-dot~0.1_all-white",
		fpuzzles(`"ratio":[{"cells":["R1C1","R1C2"],"value":"2"}]`):                          "black-dot~0.1",
		fpuzzles(`"xsum":[{"cell":"R5C1","value":"3"}]`):                                     "x-sum~12.8.4.0~v3",
		fpuzzles(`"lockout":[{"lines":[["R1C1","R1C2"]]}]`):                                  "(lockout lines)",
		".Shape~4x4.Whisper~2~R1C1~R1C2.XSum~C1~~3.~R4C4_1":                                  "whisper~0.1~v2_x-sum~12.8.4.0~v3",
		".AntiKnight\n.Diagonal~1\n.~R1C1_2_4_6_8":                                           "_anti-knight_single-diagonal~8.16.24.32.40.48.56.64.72_even~0",
		"https://sigh.github.io/Interactive-Sudoku-Solver/?q=.PillArrow~2~R1C2~R1C1~R2C1":    "arrow~9~c0.1",
		".Thermo~R1C1~R1C2.Pair~UF~_Odd%20Thermo~r1c2~r1c3":                                  "(a custom rule)",
		"https://swaroopg92.github.io/penpa-edit/#m=edit&p=7VbPb9tGE73rrzB4nsP+IJdc3tw07sVV": "a link to Penpa",
	} {
		if got := rulesOf(readOne(t, text, withClues)); !strings.Contains(got, want) {
			t.Errorf("%s\nreads as %s, want %s", text, got, want)
		}
	}
}

// drawn returns a link to a 4×4 puzzle in SudokuPad's short form, whose solution is 1234 3412 2143 4321.
// The givens leave just r1c1, r1c2, r3c1 and r3c2 open.
func drawn(rules, marks string) string {
	const form = "{metadata:{t:'Small',rules:'%s',solution:'1234341221434321'}," +
		"ce:[[,,{v:3},{v:4}],[{v:3},{v:4},{v:1},{v:2}],[,,{v:4},{v:3}],[{v:4},{v:3},{v:2},{v:1}]],%s}"
	return "https://sudokupad.app/scl" + lzstring.Pack(fmt.Sprintf(form, rules, marks)) + "?setting-nogrid=1"
}

const (
	bulb     = "u:[{ct:[0.5,0.5],w:0.7,h:0.7,r:t,c2:CFCFCF}],l:[{wp:[[0.5,0.5],[0.5,1.5]],c:CFCFCF}]"
	blueLine = "l:[{wp:[[0.5,1.5],[0.5,3.5]],c:34BBE6}]"
)

func TestADrawingIsReadByTheEvidence(t *testing.T) {
	for _, c := range []struct{ rules, marks, want string }{
		{"Digits increase from the bulb.", bulb, "thermo_thermo~0.1"},
		{"", bulb, "thermo_thermo~0.1"},
		{"On a slow thermometer digits rise or stay the same.", bulb, "thermo_slow-thermo~0.1"},
		{"A red line holds a set of consecutive digits.", "l:[{wp:[[0.5,1.5],[0.5,2.5]],c:E6261F}]", "renban~1.2"},
		{"Arrows sum to the circle.", "a:[{wp:[[1.1,0.5],[0.5,0.5],[0.5,1.5]]},{wp:[[0.5,2.1],[0.5,1.5],[0.5,0.5]]}]," +
			"o:[{ct:[1.5,0.5],w:0.8,h:0.8,r:t,c1:#0,c2:#F},{ct:[0.5,2.5],w:0.8,h:0.8,r:t,c1:#0,c2:#F}],u:[{ct:[0.5,0.5],w:0.7,h:0.7,r:t,c2:CFCFCF}]",
			"odd~0_arrow~0.1~c4_~1.0~c2"},
		{"Clues give the sum of the diagonal.", "a:[{wp:[[-0.4,1.6],[0,1]]}],o:[{ct:[-0.5,1.5],te:1}]", "little-killer~0~v1"},
		{"Skyscrapers.", "o:[{ct:[0.5,-0.5],te:4}]", "skyscraper~0.1.2.3~v4"},
		{"Kropki.", "o:[{ct:[1,0.5],w:0.3,h:0.3,r:t,c1:#0,c2:#F}]", "contradict the usual meaning of 1 white dot"},
		{"A blue line is a snake.", blueLine, "not proper as it was read: the rules were read as classic; not read: 1 blue line"},
	} {
		r := readOne(t, drawn(c.rules, c.marks), withClues)
		if got := rulesOf(r); !strings.Contains(got, c.want) {
			t.Errorf("%s %s\nreads as %s, want %s", c.rules, c.marks, got, c.want)
		}
		if r.Err == nil && (r.Name != "Small" || r.Note == nil || !r.Solution.Solves(r.Puzzle)) {
			t.Errorf("%s: the record is %+v", c.rules, r)
		}
	}
}

func TestStatedRulesGetAVerdict(t *testing.T) {
	link := drawn("A blue line is a snake.", blueLine)
	for name, want := range map[string]string{"palindrome": "palindrome_palindrome~1.2.3", "classic": "classic"} {
		v, _ := grid.ParseVariant(name)
		if got := rulesOf(readOne(t, link, format.Options{Clues: true, Variant: v, Classic: true})); got != want {
			t.Errorf("as %s it reads as %s", name, got)
		}
	}
	if r := readOne(t, drawn("", bulb), format.Options{Variants: true}); !errors.Is(r.Err, format.ErrVariant) {
		t.Errorf("without the option it reads as %s", rulesOf(r))
	}
}

func FuzzClues(f *testing.F) {
	f.Add("{ce:[[,,,],[,,,],[,,,],[,,,]],metadata:{rules:'thermo arrow clone frame between line renban'}," + bulb +
		",a:[{wp:[[-0.4,1.6],[0,1]]},{wp:[[0.5,0.5],[2.5,2.5]]}],o:[{ct:[-0.5,1.5],te:1},{ct:[1,1],te:'12'}],ca:[{ce:[[0,0]],v:1}]}")
	f.Add(`{"size":4,"grid":[[{},{},{},{}],[{},{},{},{}],[{},{},{},{}],[{},{},{},{"c":"#FF0000"}]],"ruleset":"clone whisper",` +
		`"arrow":[{"cells":["R1C1"],"lines":[["R1C1","R1C2"]]}],"xsum":[{"cell":"R0C1","value":"3"}],` +
		`"line":[{"lines":[["R2C1","R2C2"]],"outlineC":"#00FF00"}],"cage":[{"cells":["R3C3"],"value":"1"}]}`)
	f.Add(".Shape~4x4.Quad~R1C1~1~2.PillArrow~2~R1C2~R1C1~R2C1.LittleKiller~5~R1C2.X~R1C1~R1C2~R1C3.~R4C4_1_3")
	f.Add(`{"puzzle":"1...............","clues":[{"kind":"clone","cells":["r1c1"],"copy":["r2c3"]}],"grids":["r1c1"]}`)
	f.Add(testkit.Killer().String() + " rules=arrow_arrow~1.2~c0")
	f.Fuzz(func(t *testing.T, text string) {
		for _, file := range []string{text, "https://sudokupad.app/scl" + lzstring.Pack(text)} {
			records, _ := readAll(file, withClues)
			for _, r := range records {
				if r.Puzzle.IsZero() && r.Err == nil {
					t.Errorf("%q gives a record with neither a puzzle nor a fault", file)
				}
			}
		}
	})
}
