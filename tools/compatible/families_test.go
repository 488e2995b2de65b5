//go:build compatible

package compatible

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// families write the files of the corpus.
var families = map[string]func(writer) sample{
	"row layouts": writer.rowLayout,
	"words":       writer.amongWords,
	"records":     writer.records,
	"variants":    writer.variant,
}

// A stock is the puzzles that files are made of, as the latest release makes and writes them.
type stock struct {
	classics, otherSizes, variants []known
	exports                        map[known][]string
}

func newStock(t *testing.T) stock {
	release, folder := released[len(released)-1], t.TempDir()
	s := stock{exports: map[known][]string{}}
	generate := func(options string) (puzzles []known) {
		for line := range strings.Lines(release.run(t, folder, "generate --seed 1 --format jsonl "+options)) {
			var p known
			check(t, json.Unmarshal([]byte(line), &p))
			puzzles = append(puzzles, p)
		}
		return puzzles
	}
	s.classics = generate("--count 40 --no-store")
	for _, box := range []string{"2x2", "2x3", "3x2", "2x4", "3x4", "4x4"} {
		s.otherSizes = append(s.otherSizes, generate("--count 2 --grade easy --no-store --box "+box)...)
	}
	for _, variant := range []string{"diagonal", "windoku", "diagonal+windoku", "jigsaw", "killer", "samurai"} {
		p := generate("--grade easy --variant " + variant)[0]
		s.variants = append(s.variants, p)
		for _, format := range []string{"lines", "csv", "jsonl", "text", "fpuzzles"} {
			command := "export"
			if format == "text" {
				command = "list"
			}
			if got := release.try(t, folder, command+" --variant "+variant+" --format "+format); got.status == 0 {
				s.exports[p] = append(s.exports[p], got.output)
			}
		}
	}
	return s
}

// A writer makes one sample after another.
type writer struct {
	stock
	random *rand.Rand
}

func pick[T any](w writer, choices ...T) T { return choices[w.random.IntN(len(choices))] }

// some returns up to so many different classics, and at least one.
func (w writer) some(most int) (puzzles []known) {
	for _, i := range w.random.Perm(len(w.classics))[:1+w.random.IntN(most)] {
		puzzles = append(puzzles, w.classics[i])
	}
	return puzzles
}

// phrase returns a name or a title, which as often as not has a word that may mean a variant.
func (w writer) phrase() string {
	word := pick(w, "Killer", "killer", "Jigsaw", "Samurai", "Diagonal", "Windoku", "Hyper", "Thermo", "Anti-knight",
		"Arrow", "Sandwich", "Irregular", "Cage", "X", "H", "P", "Sudoku X", "X-Wing", "Sudoku X-Wing",
		"Easy", "hard", "Very hard", "Daily", "Zoë", "Monday", "数独", "Puzzle", "Classic", "No. 7", "2024-03-05", "7.2")
	return fmt.Sprintf(pick(w, "%s", "%s", "%s", "%s level", "%s 12", "%s Sudoku", "%s Sudoku 3", "My %s puzzle", "The %s",
		"Easy / Medium / %s", "%s puzzles", "%s rules=diagonal", "%s from https://sudokupad.app/abc123"), word)
}

// A layout is a way of writing a grid in rows.
type layout struct {
	blank, betweenCells, betweenBoxes string
	row                               string // a format for it
	betweenBands                      string
}

func (l layout) write(p known) string {
	var height, width int
	_, _ = fmt.Sscanf(p.Box, "%dx%d", &height, &width) // the command wrote it
	cells := strings.Split(strings.ReplaceAll(p.Puzzle, ".", l.blank), "")
	var bands []string
	for band := range slices.Chunk(cells, height*height*width) {
		text := ""
		for row := range slices.Chunk(band, height*width) {
			var boxes []string
			for box := range slices.Chunk(row, width) {
				boxes = append(boxes, strings.Join(box, l.betweenCells))
			}
			text += fmt.Sprintf(l.row, strings.Join(boxes, cmp.Or(l.betweenBoxes, l.betweenCells))) + "\n"
		}
		bands = append(bands, text)
	}
	return strings.Join(bands, l.betweenBands)
}

var trailingSpaces = regexp.MustCompile(` +\n`)

func (w writer) rowLayout() sample {
	p := pick(w, pick(w, w.classics, w.classics, w.classics, w.otherSizes)...)
	l := layout{
		blank:        pick(w, ".", "0", "_", "-", "*", "+", "x", "X", "?", " ", " ", ""),
		betweenCells: pick(w, "", "", "", " ", " ", "  ", ",", ", ", ";", "\t", "|", " | ", ":"),
		betweenBoxes: pick(w, "", "", " ", "  ", "|", " | ", "||", " || ", "+", " + ",
			",", ", ", ";", "\t", "!", " ! ", ":"),
		row: pick(w, "%s", "%s", "%s", "%s", "  %s", "|%s|", "| %s |", "+%s+", "[%s]", "[%s],", "{%s},", "(%s)",
			`"%s"`, `'%s',`, "%s,", "%s;", "> %s"),
		betweenBands: pick(w, "", "", "\n", "------+-------+------\n", "===========\n"),
	}
	text := l.write(p)
	if w.random.IntN(4) == 0 { // as an editor saves it
		text = trailingSpaces.ReplaceAllString(text, "\n")
	}
	return sample{text, []known{p}}
}

// amongWords puts titles, comments, names and labels around puzzles.
func (w writer) amongWords() sample {
	puzzles := w.some(6)
	above := func() string {
		return fmt.Sprintf(pick(w, "%s\n", "%s\n\n", "# %s\n", "// %s\n", "#D%s\n", "#C%s\n", "[%s]\n",
			"== %s ==\n", "%s:\n",
			"Name: %s\n", "Difficulty: %s\n", "Source: %s\n", "Rules: Normal rules apply, as in any %s\n"), w.phrase())
	}
	// In a form, 1 is the puzzle on a line, 2 in rows, and 3 a phrase.
	form := pick(w, "%[1]s\n", "%[2]s\n", "%[2]s\n", "%[1]s %[3]s\n", "%[1]s # %[3]s\n", "%[1]s||%[3]s\n", "%[1]s,%[3]s\n",
		"%[3]s\t%[1]s\n", "%[3]s: %[1]s\n", "%[3]s\n%[2]s\n", "%[2]s%[3]s\n\n", "%[1]s\n# %[3]s\n")
	text := pick(w, "", above())
	for _, p := range puzzles {
		rows := layout{blank: ".", row: "%s"}.write(p)
		text += pick(w, "", "", "", above()) + fmt.Sprintf(form, p.Puzzle, rows, w.phrase())
	}
	return sample{text, puzzles}
}

// records writes a table, JSON or XML, with a phrase in a field of each puzzle.
func (w writer) records() sample {
	// In a row, 1 is the puzzle, 2 its solution, 3 a phrase and 4 a key.
	type form struct{ head, row, between, tail string }
	f := pick(w,
		form{"%[4]s,puzzle\n", "%[3]s,%[1]s\n", "", ""},
		form{"puzzle,solution,%[4]s\n", "%[1]s,%[2]s,\"%[3]s\"\n", "", ""},
		form{"# %[3]s\nquiz;%[4]s\n", "%[1]s;%[3]s\n", "", ""},
		form{"%[4]s\tgrid\tanswer\n", "%[3]s\t%[1]s\t%[2]s\n", "", ""},
		form{"| %[4]s | puzzle |\n| --- | --- |\n", "| %[3]s | %[1]s |\n", "", ""},
		form{"%.0[4]s", `{"puzzle":"%[1]s","%[4]s":"%[3]s"}` + "\n", "", ""},
		form{`{"%[4]s":"%[3]s","puzzles":[`, `{"grid":"%[1]s","solution":"%[2]s"}`, ",\n", "]}"},
		form{`{"%[3]s":[`, `"%[1]s"`, ",", "]}"},
		form{`{"puzzles":{%.0[4]s`, `"%[3]s":"%[1]s"`, ",", "}}"},
		form{"<opensudoku><name>%[3]s</name>\n", `<game data="%[1]s"/>`, "\n", "</opensudoku>"},
		form{"<puzzles>%.0[4]s", `<puzzle %[4]s="%[3]s"><givens>%[1]s</givens></puzzle>`, "\n", "</puzzles>"},
	)
	key := pick(w, "name", "name", "title", "id", "label", "difficulty", "level", "source", "comment", "type", "rules")
	puzzles := w.some(6)
	var rows []string
	for _, p := range puzzles {
		rows = append(rows, fmt.Sprintf(f.row, p.Puzzle, p.Solution, w.phrase(), key))
	}
	return sample{fmt.Sprintf(f.head, "", "", w.phrase(), key) + strings.Join(rows, f.between) + f.tail, puzzles}
}

// variant writes a puzzle whose file states its rules, with or without a title.
func (w writer) variant() sample {
	p := pick(w, w.variants...)
	texts := slices.Clone(w.exports[p])
	switch p.Variant {
	case "samurai":
		var rows string
		for row := range slices.Chunk([]byte(p.Puzzle), 21) {
			rows += strings.ReplaceAll(string(row), "#", " ") + "\n"
		}
		texts = append(texts, rows, "Samurai Sudoku\n"+fifths(p.Puzzle), fifths(p.Puzzle))
	case "jigsaw":
		texts = append(texts, p.Puzzle+pick(w, " ", "\n", ",")+p.Regions+"\n")
	case "killer":
		texts = append(texts, fmt.Sprintf(`{"name":%q,"puzzle":%q,"cages":%s}`, w.phrase(), p.Puzzle, p.Cages))
	default:
		letters := strings.NewReplacer("diagonal", "X", "windoku", "H", "+", "").Replace(p.Variant)
		texts = append(texts, p.Puzzle+"||"+letters+"\n", "Variant: "+p.Variant+"\n"+p.Puzzle+"\n",
			p.Puzzle+pick(w, " ", ",", " day 3 ")+"rules="+p.Variant+"\n",
			fmt.Sprintf("name,puzzle,variant\n%s,%s,%s\n", w.phrase(), p.Puzzle, p.Variant),
			fmt.Sprintf(`{"puzzle":%q,"rules":"Normal rules apply, and those of %s too"}`, p.Puzzle, p.Variant))
	}
	return sample{pick(w, "", "", w.phrase()+"\n", "# "+w.phrase()+"\n") + pick(w, texts...), []known{p}}
}

// fifths writes a samurai's five grids, one to a line.
func fifths(samurai string) (text string) {
	for _, corner := range [][2]int{{0, 0}, {0, 12}, {6, 6}, {12, 0}, {12, 12}} {
		for row := range 9 {
			text += samurai[(corner[0]+row)*21+corner[1]:][:9]
		}
		text += "\n"
	}
	return text
}
