package format_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/width"

	"ninefold/format"
	"ninefold/grid"
)

const (
	four      = "1..4..2..3..4..1"
	turnedSix = ".34......51....34..63....25......45." // no conflict either way, but no solution in boxes of 2x3
	sixTall   = "1.......1..........................." // a conflict in boxes of 2x3
)

var (
	wrongSolution = firstSolved[1:2] + firstSolved[:1] + firstSolved[2:]
	hollow        = first[:36] + "........." + first[45:]
	leftless      = regexp.MustCompile(".(.{8})").ReplaceAllString(third, ".$1") // its first column is empty
	spaces        = strings.NewReplacer(".", " ").Replace
)

var lineExamples = []example{
	{"plain", "P1\nZ2\n\nP3", "P1; P2; P3"},
	{"other blanks", strings.ReplaceAll(first, ".", "-") + "\n" + strings.ReplaceAll(second, ".", "X") + "\n" + strings.ReplaceAll(third, ".", "+"), "P1; P2; P3"},
	{"spaces as blanks", spaces(first) + "\n" + spaces(second), "P1; P2"},
	{"trailing blanks trimmed", strings.TrimRight(spaces(second[:79]), " "), second[:79] + ".."},
	{"puzzle bank", "00015097c6c3 Z1  7.2\n0003412000000000 Z2  2.5", "P1 name:00015097c6c3 label:7.2; P2 name:0003412000000000 label:2.5"},
	{"serate", "P1 ED=1.2/1.2/1.2\nP2;10.6;1.2;1.2", "P1 label:1.2; P2 label:10.6"},
	{"names", "P1 # Golden one\n#12 P2\nMonday, hard, P3", "P1 name:Golden one; P2 name:12; P3 name:Monday label:hard"},
	{"hashes", "P1 " + strings.Repeat("3fa0", 16) + "\n123e4567-e89b-12d3-a456-426614174000\n" + strings.Repeat("3fa0", 16), "P1 name:" + strings.Repeat("3fa0", 16)},
	{"count first", "2\nP1\nP2", "P1 name:2; P2"},
	{"comments", "# my list\n#P1\n// P3\nP2", "P2"},
	{"link", "https://example.org/play?bd=Z1", "P1 name:https://example.org/play?bd"},
	{"hodoku", ":0000:x:+" + firstSolved[:1] + first[1:] + ":::", "P1 name:0000:x"},
	{"solution beside", "P1 S1\nS2,P2\nP1S1", "P1=S1; P2=S2; P1=S1"},
	{"solution below", "P1\nS1\nP2\nS2\nP3", "P1=S1; P2=S2; P3"},
	{"slightly wrong solution", "P2\nP1\n" + wrongSolution, "P2; P1=" + wrongSolution},
	{"someone else's solution", "P1\nS1\nP3\nS2", "P1=S1; P3=S2"},
	{"unrelated full grid", "P3\nP1\nS2\nS1", "P3; P1; S2; S1"},
	{"named solution", "Puzzle: P1\nSolution: S2", "P1=S2"},
	{"short solution", "P1," + firstSolved[1:], "P1=bad"},
	{"80 and 82 cells", "P1\n" + second[1:] + "\n.P2\nP3", "P1; bad@2; bad@3; P3"},
	{"cut short", "P1\n" + second[:40] + "\n" + second[:64] + "\n" + second[:20] + "\nP3", "P1; bad@2; bad@3; bad@4; P3"},
	{"a slip", "P1\n" + second[:40] + "o" + second[41:] + "\n" + second[:40] + " " + second[41:] + "\n" + second[:40] + "é" + second[41:], "P1; bad@2; bad@3; bad@4"},
	{"cells apart", strings.Join(strings.Split(first, ""), " ") + "\n" + strings.Join(strings.Split(zeros(second), ""), ","), "P1; P2"},
	{"empty fields", strings.ReplaceAll(strings.Join(strings.Split(first, ""), ","), ".", ""), "P1"},
	{"80 cells apart", strings.Join(strings.Split(first[1:], ""), " "), "bad@1"},
	{"rows apart", strings.ReplaceAll(rowsOf(first, ""), "\n", " ") + "\n" + strings.ReplaceAll(rowsOf(zeros(second), ""), "\n", "/"), "P1; P2"},
	{"empty grid", strings.Repeat(".", 81) + "\n" + strings.Repeat("-", 81), strings.Repeat(".", 81)},
	{"sixteen 4x4s", strings.Repeat(four+"\n", 16), strings.Repeat(four+"; ", 15) + four},
	{"sparse 4x4s", strings.Repeat("1......2.3..4...\n", 16), strings.Repeat("1......2.3..4...; ", 15) + "1......2.3..4..."},
	{"4x4 with an id", "0000000000000012 " + four, four + " name:0000000000000012"},
	{"damaged 4x4s", four + "\n" + four[1:] + "\n5" + four[1:] + "\n" + four, four + "; bad@2; bad@3; " + four},
	{"boxes by conflict", sixTall + "\n1" + strings.Repeat(".", 35), sixTall + " 3x2; 1" + strings.Repeat(".", 35) + " 2x3"},
	{"odd blanks", "P1\n" + strings.ReplaceAll(second, ".", "#") + "\n" + strings.ReplaceAll(third, ".", "o") + "\n" + strings.ReplaceAll(first[1:], ".", "="), "P1; P2; P3; bad@4"},
	{"other figures", strings.Map(func(r rune) rune { return r - '0' + '٠' }, zeros(first)), "P1"},
	{"rows apart with a solution", strings.ReplaceAll(rowsOf(first, ""), "\n", " ") + "S1 7.2\nS2 " + strings.Join(strings.Split(zeros(second), ""), ","), "P1=S1 label:7.2; P2=S2"},
	{"markup", "**Z1**\n> > P2\n[code]P3[/code]", "P1; P2; P3"},
	{"grades as headings", "Easy puzzles\nP1\nP2\n\n# Very hard\nP3\n\nBonus\nP1", "P1 label:Easy; P2 label:Easy; P3 label:Very hard; P1"},
	{"a program is no grade", "Simple Sudoku\nP1", "P1"},
	{"grades as captions", "P1\nEasy\nP2\nHard", "P1; P2"},
	{"variant on the line", "P1\nM1 # Sudoku-X", "P1; bad@2"},
	{"colour", "\x1b[1mP1\x1b[0m", "P1"},
	{"full width", width.Widen.String(zeros(first)), "P1"},
	{"autocorrect", strings.ReplaceAll(first, "...", "…"), "P1"},
	{"glued words", "hard-Z1\nZ2medium\nThis one is new.Z1\nPlease rate Z2.", "P1 label:hard; P2 label:medium; P1 name:This one is new.; P2 name:Please rate"},
	{"a full stop after dots", "Please rate P1.\nP1.\nname P1.", "P1 name:Please rate; bad@2; bad@3"},
	{"glued and damaged", "hard-" + zeros(first[1:]), "bad@1"},
	{"hodoku's labels", "P1 #6 Easy (344)\nP2 #7 Very hard (1900)", "P1 name:6 label:Easy; P2 name:7 label:Very hard"},
	{"wrapped", first[:72] + "\n" + first[72:] + "\n" + second[:40] + "\n" + second[40:], "P1; P2"},
	{"wrapped with a misprint", "5" + first[1:72] + "\n" + first[72:], "5" + first[1:]},
	{"two halves of two puzzles", first[:40] + "\n" + second[:41], "bad@1; bad@2"},
	{"a cell a line", strings.Join(strings.Split(zeros(first), ""), "\n"), "P1"},
	{"an index", "0," + apart(first) + "\n1," + apart(second) + "\n\n7," + apart(third), "P1; P2; bad@4"},
	{"solo", "2x2:1b4b2b3b4b1\n2x2:1b4b2b3b4b\n3x3x:c1g2_3_4c7\n9j:e8f2,cbca\n3x3:Z1", four + "; bad@2; bad@3; bad@4; P1 name:3x3"},
	{"killer code", "P1\n3x3::k:7168:7168:4866:", "P1; bad@2"},
	{"boxes by one solution", turnedSix, turnedSix + " 3x2"},
	{"prose", "Dear Sam,\nI ordered 1234567890123456 on 2024-01-02.\n12.50\n----------------\nEASY\n", "no puzzle"},
	{"empty", "", "no puzzle"},
	{"binary", "\x00\x01\x02\x00\x03\x04\x00\x00\x05P1", "no puzzle"},
}

var gridExamples = []example{
	{"titles", "Grid 01\nR1Grid 02\nR2", "P1 name:Grid 01; P2 name:Grid 02"},
	{"capital titles", "PUZZLE 1\nR1\nHARD\nR2", "P1 name:PUZZLE 1; P2 name:HARD label:HARD"},
	{"numbers as titles", "1\nR12\nR2", "P1 name:1; P2 name:2"},
	{"dates as titles", "2024-01-02\nR1\n2024\n\nR2", "P1 name:2024-01-02; P2 name:2024"},
	{"one word", "Puzzle\nR1Solution\nRS1", "P1=S1"},
	{"nothing between", "R1RS1R2", "P1=S1; P2"},
	{"ruled apart", "R1=========\n" + rowsOf(second[9:], "") + "---------\nR3", "P1; bad@11; P3"},
	{"double spaced", strings.ReplaceAll(rowsOf(first, " "), "\n", "\n\n") + "\n" + strings.ReplaceAll(rowsOf(second, " "), "\n", "\n\n"), "P1; P2"},
	{"short row's line", "R1\n" + strings.Replace(rowsOf(second, ""), ".4.....8.", ".4.....8", 1), "P1; bad@13"},
	{"letter in a row", strings.Replace(rowsOf(second, " "), "6", "b", 1), "bad@1"},
	{"two figures in a row", strings.Replace(rowsOf(second, " "), "6", "66", 1), "bad@1"},
	{"points", strings.ReplaceAll(rowsOf(zeros(first), ".0,"), "\n", ".0\n"), "P1"},
	{"exponents", strings.ReplaceAll(rowsOf(zeros(first), ".000e+00 "), "\n", ".000e+00\n"), "P1"},
	{"empty line in a csv", strings.Replace(strings.ReplaceAll(rowsOf(second, ","), ".", ""), "\n", "\n\n", 1), "P2"},
	{"bare points", "[[" + strings.ReplaceAll(strings.TrimSpace(rowsOf(zeros(first), ". ")), "\n", ".]\n [") + ".]]", "P1"},
	{"title and grade", "No. 1\nLevel: 2\nR1\nNo. 2\nLevel: 3\nR2", "P1 name:No. 1 label:2; P2 name:No. 2 label:3"},
	{"other numbers", "1,2\n3,4\n2,1\n4,3\n", "bad@1"},
	{"separator line", "sep=;\n" + rowsOf(first, ";"), "P1"},
	{"wrapped prose", card(first) + "1. So r1c1 cannot\n     be 4.\n2. It holds\n     1, 2, 4, 6.\n3. So r1c2 cannot\n     be 3.\nSolution:\n" + card(firstSolved), "P1=S1"},
	{"large candidates", strings.Repeat("<G> 8ABCDEF <A> 9BDE | "+strings.Repeat("BCDEF ", 12)+"\n", 16), strings.Repeat("G.A.............", 16)},
	{"candidates as numbers", strings.Repeat("| <11> 5,8,11 10 <2> |"+strings.Repeat(" 1,12 3,4 5,6 7,8 |", 2)+"\n", 12), strings.Repeat("B..2........", 12) + " 3x4"},
	{"candidates as letters", strings.Repeat("<P> CGLNO <A> BCDE | "+strings.Repeat("BCNOP ", 12)+"\n", 16), strings.Repeat("G.1.............", 16)},
	{"numpy", "[[" + strings.ReplaceAll(strings.TrimSpace(rowsOf(zeros(first), " ")), "\n", "]\n [") + "]]", "P1"},
	{"source code", "board = [[" + strings.ReplaceAll(strings.TrimSpace(rowsOf(zeros(first), ", ")), "\n", "],\n [") + "]]", "P1"},
	{"trailing comma", "[\n[" + strings.ReplaceAll(strings.TrimSpace(rowsOf(zeros(first), ", ")), "\n", "],\n [") + "],\n]", "P1"},
	{"quoted rows", `"` + strings.ReplaceAll(strings.TrimSpace(rowsOf(first, "")), "\n", "\",\n\"") + `"`, "P1"},
	{"markdown", "| | | | | | | | | |\n|-|-|-|-|-|-|-|-|-|\n|" + strings.ReplaceAll(spaces(strings.TrimSpace(rowsOf(first, "|"))), "\n", "|\n|") + "|", "P1"},
	{"column numbers", "0,1,2,3,4,5,6,7,8\n" + rowsOf(zeros(first), ","), "P1"},
	{"a first row that counts", rowsOf("123456789"+strings.Repeat(".", 72), ""), "123456789" + strings.Repeat(".", 72)},
	{"side by side", sideBySide(rowsOf(first, " "), rowsOf(firstSolved, " "), "     "), "P1=S1"},
	{"sudocue", "#AAnn\n#DSunday\n#LEasy\n#B03-08-2006\nR1", "P1 name:Sunday label:Easy"},
	{"sadman", "[Puzzle]\nR1[State]\n" + rowsOf(firstSolved[:9]+first[9:], "") + "[PencilMarks]\n1,2,3,4,5,6,7,8,9\n", "P1"},
	{"moves", "R1\nI0012\nE12005\nE13006\n", "P1"},
	{"grade after", "R1\nGivens: 24\nDifficulty: Easy\nR2\nDifficulty: Hard\n", "P1 label:Easy; P2 label:Hard"},
	{"first grade missing", "Puzzle 1\nR1\nPuzzle 2\nDifficulty: Hard\nR2", "P1 name:Puzzle 1; P2 name:Puzzle 2 label:Hard"},
	{"odd blanks", "R1\n" + strings.ReplaceAll(rowsOf(second, " "), ".", "#") + "\nR3", "P1; bad@11; P3"},
	{"forum", "[code]" + strings.TrimSpace(rowsOf(first, " ")) + "[/code]\n\n> " + strings.ReplaceAll(card(second), "\n", "\n> "), "P1; P2"},
	{"notes at the side", strings.Replace(strings.Replace(rowsOf(first, " "), "\n", "   SE 7.2\r", 1), "\n", "  <- start here\n", 1), "P1"},
	{"numbers at the side", strings.Replace(strings.ReplaceAll(strings.ReplaceAll(rowsOf(second, ","), ".", ""), "\n", ",,,\n"), ",,,\n", ",,Time,12\n", 1), "P2"},
	{"leading commas", "[" + strings.ReplaceAll(nested(first), "],[", "]\n,[")[1:] + "\nOutput: true", "P1"},
	{"NA", strings.ReplaceAll(rowsOf(first, ","), ".", "NA"), "P1"},
	{"trimmed with an empty row", regexp.MustCompile("\t+\n").ReplaceAllString(strings.ReplaceAll(rowsOf(hollow, "\t"), ".", ""), "\n"), hollow},
	{"bars without a frame", spaces(rowsOf(leftless, "|")), leftless},
	{"empty fields side by side", strings.ReplaceAll(sideBySide(rowsOf(first, ","), rowsOf(leftless, ","), ",,"), ".", ""), "P1; " + leftless},
	{"grade before", "Difficulty: Easy\nR1\nDifficulty: Hard\nR2", "P1 label:Easy; P2 label:Hard"},
	{"cards", card(first) + "Grade: easy\nLabel: mild\nName: Killer sudoku\nSymmetry: diagonal\n\n1. Hidden single: r3c5 = 4.\nSolution:\n" + card(secondSolved) + "\n" + card(second) + "Grade: hard\n",
		"P1=S2 name:Killer sudoku label:mild; P2 label:hard"},
	{"solutions at the back", "Puzzle 1\nR1Puzzle 2\nR2Solutions\nSolution 1\nRS1", "P1 name:Puzzle 1; P2 name:Puzzle 2; S1"},
	{"candidates", pencilMarks(first, "%c", "259"), "P1"},
	{"marked givens", strings.Replace(pencilMarks(first, "<%c>", "1259"), "1259", "6", 1), "P1"},
	{"placed digits", strings.Replace(pencilMarks(first, "%c", "123456789"), "123456789", "u6", 1), "P1"},
	{"killer title", "Killer Sudoku 12\nRM", "bad@2"},
	{"later variant", "R1\nSudoku X\nRM", "P1; bad@12"},
	{"cages after", "R1Cages:\n12: r1c1 r1c2", "variant"},
	{"declared variant", "# Variant: diagonal\nP1", "variant"},
	{"bare variant title", "Jigsaw 4\nRM", "bad@2"},
	{"killer as a grade", "Killer\nR1", "P1 name:Killer"},
	{"killer with a few givens", "Killer\n" + rowsOf(first[:18]+strings.Repeat(".", 63), ""), "bad@2"},
	{"after a state", "[Puzzle]\nR1[State]\n" + rowsOf(firstSolved[:9]+first[9:], "") + "\nR2", "P1; P2"},
	{"numbers above empty fields", "1\n" + fields(first) + "2\n" + fields(second), "P1 name:1; P2 name:2"},
	{"a mistyped 10", strings.Replace(fields(second), "1", "10", 1), "bad@1"},
	{"a misprint among empty fields", fields("22" + second[2:]), "22" + second[2:]},
	{"trimmed at both ends", regexp.MustCompile("(?m)^,+|,+$").ReplaceAllString(fields(second), ""), "bad@1"},
	{"a hard name", "The killer\nR1", "P1 name:The killer"},
}

var tableExamples = []example{
	{"kaggle", "quizzes,solutions\nZ1,S1\nZ2,S1", "P1=S1; P2=S1"},
	{"columns", "id,Solution,Puzzle,clues,Difficulty\n7,S1,P1,24,2.2", "P1=S1 name:7 label:2.2"},
	{"by content", "name;abc;def;level\nx;S1;P1;3", "P1=S1 name:x label:3"},
	{"numbered", "Puzzle\tGrid\n1\tP1", "P1 name:1"},
	{"excel", "sep=;\nMy report;\n;\nname;puzzle\n\"a;\"\"b\"\"\nc\";=\"Z1\"\n;\n", "P1 name:a;\"b\"\nc"},
	{"stray quote", "name,puzzle\n\"a,P1\nb,P2\n\"c\",P3", "P1 name:\"a; P2 name:b; P3 name:c"},
	{"rounded", "puzzle,name\n5.20747E+75,a\n\"1,2E+80\",b\n" + zeros(second[:15]) + strings.Repeat("0", 66) + ",c\nP1,d", "bad@2; bad@3; bad@4; P1 name:d"},
	{"rounded without header", "5.20747E+75\nP1", "bad@1; P1"},
	{"point and total", "puzzle,n\nZ2.0,1\nTotal,1", "P2"},
	{"a column a cell", "id" + strings.Repeat(",c1", 81) + "\n7," + strings.Join(strings.Split(zeros(first), ""), ",") + "\n8," + strings.Join(strings.Split(second[1:], ""), ","), "P1 name:7; bad@3"},
	{"summary below", "puzzle,grade\nP1,easy\nGrade: 1 easy", "P1 label:easy"},
	{"spaces in a field", "a," + spaces(first), "P1 name:a"},
	{"lost zeros", "puzzle\n" + strings.TrimLeft(zeros(first), "0") + "\nZ2", "bad@2; P2"},
	{"bad cells", "name,puzzle\na,none\nb,P1\nc,\nd,12", "bad@2; P1 name:b; bad@4; bad@5"},
	{"full rows", "name,puzzle\na,P1\nb,S1", "P1 name:a; S1 name:b"},
	{"two puzzles a row", "Puzzle,Solution,Puzzle,Solution,Hard\nP1,S1,P2,S2,P3\nP2,S2,,,", "P1=S1; P2=S2; P3 label:Hard; P2=S2"},
	{"progress and a mask", "puzzle,so far,where\nP1," + firstSolved[:9] + first[9:] + "," + strings.Repeat("011", 27), "P1"},
	{"a title, a grid and a line", "Puzzle\nR1P2", "P1; P2"},
	{"only solutions", "Solution,\nS1,", "S1"},
	{"repeated header", "puzzle,name\nP1,a\nname,puzzle\nb,P2\nname,puzzle\nc,P3", "P1 name:a; P2 name:b; P3 name:c"},
	{"markdown", "| Name | Puzzle |\n|---|---|\n| a | `P1` |", "P1 name:a"},
	{"variant column", "puzzle,variant\nP1,classic\nP2,killer", "P1; bad@3"},
	{"our csv", "puzzle,solution,other_solution,status,box,givens,grade,name,label,id\n,,,unreadable,,,,,,\nP1,S1,S2,multiple,3x3,24,easy,'=1+1,,5\n" +
		"1" + strings.Repeat(".", 35) + ",,,multiple,3x2,1,easy,,'-x,", "bad@2; P1=S1 name:=1+1 label:easy; 1" + strings.Repeat(".", 35) + " 3x2 label:-x"},
	{"our table", "source  status      grade  se   puzzle\nf:1     unique      easy   1.5  P1\nf:2     unreadable              80 cells\nf:3     multiple                P2  2 or more solutions\n\n3 puzzles: 1 unique, 1 multiple\n",
		"P1 label:easy; bad@3; P2"},
	{"our narrow table", "line  grade      tier  puzzle\n   1  unsolvable -     P1\n   2  unreadable -     -  80 cells\n   3  easy       ac3   P2", "P1; bad@3; P2 label:easy"},
	{"variant in a name", "name,puzzle\nKiller Sudoku 12,M1\nThe killer,P2", "bad@2; P2 name:The killer"},
	{"stated boxes", "name,puzzle,box\nKiller Sudoku 12,P1,3x3", "P1 name:Killer Sudoku 12"},
	{"an index column", strings.Repeat(",c1", 81) + "\n0," + apart(first), "P1"},
	{"for a spreadsheet", "\ufeffpuzzle,solution,name\nP1,\"=\"\"S1\"\"\",\"=\"\"007\"\"\"", "P1=S1 name:007"},
	{"html", "<table><tr><th>Name<th>Puzzle\n<tr><td>A &amp; B<td><code>P1</code>\n<tr><td>c<td>lost</table>", "P1 name:A & B; bad@3"},
	{"boxes as tables", boxTables(first), "P1"},
	{"header alone", "puzzle,solution\n", "no puzzle"},
}

func nested(puzzle string) string {
	return "[[" + strings.ReplaceAll(strings.TrimSpace(rowsOf(zeros(puzzle), ",")), "\n", "],[") + "]]"
}

func flat(puzzle string) string {
	return "[" + strings.Join(strings.Split(zeros(puzzle), ""), ",") + "]"
}

func ipuz(more string) string {
	return `{"version":"http://ipuz.org/v2",` + "\n" + `"kind":["http://ipuz.org/sudoku#1"],"puzzle":` + nested(first) + more + "}"
}

var jsonExamples = []example{
	{"strings", `["P1", "Z2", "` + third[1:] + `"]`, "P1; P2; bad@1"},
	{"nested", nested(first), "P1"},
	{"flat", flat(first) + "\n" + flat(second[1:]), "P1; bad@2"},
	{"lists", "[\n" + nested(first) + ",\n" + flat(second) + ",\n" + nested(third[9:]) + "]", "P1; P2; bad@4"},
	{"nulls", `{"board":` + strings.ReplaceAll(nested(first), "0", "null") + "}", "P1"},
	{"rows as strings", `{"rows":["` + strings.ReplaceAll(strings.TrimSpace(rowsOf(first, "")), "\n", `","`) + `"]}`, "P1"},
	{"deep", `{"hard":{"day":"Monday","info":{"hints":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,80],"solution":` + flat(firstSolved) + `,"puzzle":` + flat(first) + "}}}", "P1=S1 label:hard"},
	{"by grade", `{"easy":["P1"],"hard":["P2"]}`, "P1 label:easy; P2 label:hard"},
	{"more beside a puzzle", `{"puzzle":"P1","hard":"P2","archive":[{"id":3,"puzzle":"P3"}]}`, "P1; P2 label:hard; P3 name:3"},
	{"a game beside a puzzle", `{"puzzle":"P1","game":{"grid":"` + firstSolved[:9] + first[9:] + `"},"more":{"solution":"S1"},"zones":` + flat(strings.Repeat("012345678", 9)) + "}", "P1"},
	{"unknown key", `{"solution":"S1","title":"a","xyz":"P1"}`, "P1=S1 name:a"},
	{"parallel lists", `{"puzzles":["P1","P2"],"solutions":["S1","S2"]}`, "P1=S1; P2=S2"},
	{"4x4 lists", `["` + strings.Repeat(four+`","`, 15) + four + `"]`, strings.Repeat(four+"; ", 15) + four},
	{"ours", `{"puzzle":"P1","solution":"S1","other_solution":"S2","givens":24,"grade":"easy","label":"","steps":[{"grid":"P2","kind":"cage"}]}` + "\n" +
		`{"puzzle":"","status":"unreadable"}` + "\n" + `{"puzzle":"P2",` + "\n" + `{"puzzle":"S1","name":"\u00e9"}`, "P1=S1 label:easy; bad@2; bad@3; S1 name:é"},
	{"first line damaged", "{\"puzzle\":\n{\"puzzle\":\"P1\"}\n{\"puzzle\":\"P2\"}", "bad@1; P1; P2"},
	{"several documents", "{\n\"puzzle\":\"P1\"}\n{\n\"puzzle\":\"x\"}", "P1; bad@4"},
	{"fenced", "```json\n{\n\"puzzle\":\"P1\"}\n```", "P1"},
	{"places from 1", `[[1,1,1],[1,4,4],[2,3,2],[3,2,3],[4,1,4],[4,4,1]]`, four},
	{"a place twice", `{"cells":[{"row":0,"col":0,"value":1},{"row":0,"col":0,"value":2},{"row":3,"col":3,"value":4}]}`, "bad@1"},
	{"within a level", `{"level":{"title":"a","puzzle":"P1"}}`, "P1 name:a"},
	{"damaged under any key", `{"a":` + flat(first) + `,"b":` + flat(second[1:]) + `,"c":` + nested(third[9:]) + "}", "P1; bad@1; bad@1"},
	{"cut off", "{\n\"puzzles\":[\"P1\",", "error"},
	{"other data", `{"name":"x","sizes":[1,2,3,4]}`, "no puzzle"},
	{"cages", `{"grid":"P1","cages":[{"sum":3}]}`, "variant"},
	{"no cages", `{"grid":"P1","cages":[],"diagonal":false,"symmetry":"diagonal"}`, "P1"},
	{"ipuz", "ipuz(" + ipuz(`,"title":"A &amp; B","saved":`+nested(second)+`,"solution":`+nested(firstSolved)) + ")", "P1=S1 name:A & B"},
	{"ipuz charset", `{"kind":["http://ipuz.org/sudoku/wordoku#1"],"charset":"WORD","puzzle":[["W",0,0,{"given":"D"}],[0,0,"O",0],[0,"R",0,0],["D",0,null,"W"]]}`, four},
	{"ipuz killer", ipuz(`,"cages":[{"value":3}]`), "variant"},
	{"ipuz diagonal", strings.Replace(ipuz(""), "sudoku#", "sudoku/diagonalsudoku#", 1), "variant"},
	{"ipuz zones", ipuz(`,"zones":[{"rect":[2,2,4,4]}]`), "variant"},
	{"ipuz without boxes", ipuz(`,"boxes":false`), "variant"},
	{"too deep", strings.Repeat("[", 100) + strings.Repeat("]", 100), "limit"},
	{"too deep and open", strings.Repeat(`{"a":`, 100000), "limit"},
}

func savedGame(version int, notes string) string {
	data := fmt.Sprintf("version: %d&#10;", version)
	for i := range first {
		data += firstSolved[i:i+1] + notes + map[bool]string{true: "1|", false: "0|"}[first[i] == '.']
	}
	return `<opensudoku version="2"><folder name="Easy"><game data="` + data + `"/></folder></opensudoku>`
}

var xmlExamples = []example{
	{"version 1", "<?xml version='1.0' encoding='ISO-8859-1'?>\n<opensudoku><name>A & B</name><level>hard</level>\n<game data='Z1'/>\n<game data='123'/></opensudoku>", "P1 label:hard; bad@4"},
	{"variant", "<opensudoku><name>Diagonal Sudoku</name><game data='M1'/></opensudoku>", "bad@1"},
	{"saved 1", savedGame(1, "|1,2,|"), "P1 label:Easy"},
	{"saved 2", savedGame(2, "|0||"), "P1 label:Easy"},
	{"saved 4", savedGame(4, "|0|3|"), "P1 label:Easy"},
	{"cut off", "<opensudoku><game data='Z1'/><game da", "P1; error"},
	{"plain XML", "<all>\n<item level='hard'><givens>P1</givens><answer>S1</answer></item>\n<item id='2'>Z2</item>\n<item>" + third[1:] + "</item></all>", "P1=S1 label:hard; P2 name:2; bad@4"},
	{"siblings", "<all><puzzle>P1</puzzle><solution>S1</solution><puzzle>P2</puzzle><solution>S2</solution></all>", "P1=S1; P2=S2"},
	{"open sudoku 2", strings.NewReplacer("opensudoku", "opensudoku2", " name", " folder_name", " data", " cells_data").Replace(savedGame(4, "|0|3|")), "P1 label:Easy"},
	{"web page", "<html><style>p{margin:0 0 0 0}</style><h2>Hard puzzles</h2><p>P1</p><a href='?p=Z2'>play</a></html>", "P1 label:Hard; P2 label:Hard"},
	{"other XML", "<shop><item price='12'>paper</item></shop>", "no puzzle"},
	{"too deep", "<opensudoku>" + strings.Repeat("<a>", 100), "limit"},
}

func TestLines(t *testing.T)  { check(t, lineExamples) }
func TestGrids(t *testing.T)  { check(t, gridExamples) }
func TestTables(t *testing.T) { check(t, tableExamples) }
func TestJSON(t *testing.T)   { check(t, jsonExamples) }
func TestXML(t *testing.T)    { check(t, xmlExamples) }

// apart writes the cells of a grid on one line, with commas.
func apart(puzzle string) string { return strings.Join(strings.Split(zeros(puzzle), ""), ",") }

// fields writes a grid as rows whose blanks are empty fields.
func fields(puzzle string) string { return strings.ReplaceAll(rowsOf(puzzle, ","), ".", "") }

// boxTables writes a grid as an HTML table of nine tables.
func boxTables(puzzle string) string {
	text := "<table>"
	for box := range 9 {
		text += []string{"<tr>", "", ""}[box%3] + "<td><table>"
		for cell := range 9 {
			at := box/3*27 + box%3*3 + cell/3*9 + cell%3
			text += []string{"<tr>", "", ""}[cell%3] + "<td>" + spaces(puzzle[at:at+1])
		}
		text += "</table>"
	}
	return text + "</table>"
}

func card(puzzle string) string { return format.Draw(grid.MustParse(puzzle), "") }

func sideBySide(left, right, gap string) (text string) {
	rights := strings.Split(right, "\n")
	for i, line := range strings.Split(left, "\n")[:9] {
		text += line + gap + rights[i] + "\n"
	}
	return text
}

func pencilMarks(puzzle, given, open string) (text string) {
	for i, cell := range puzzle {
		if cell == '.' {
			text += open
		} else {
			text += fmt.Sprintf(given, cell)
		}
		text += map[bool]string{true: "\n", false: " "}[i%9 == 8]
	}
	return text
}
