package book

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/internal/worked"
	"ninefold/solver"
	"ninefold/templates"
)

func allWords(p *Plan) string {
	text := words(p.drawCover())
	for number := range p.Pages() {
		text += " " + words(p.drawPage(number+1))
	}
	return text
}

func TestVariantsSuitEveryTemplate(t *testing.T) {
	for _, file := range templates.Books() {
		p := mustPlan(t, fmt.Sprintf("template = %q%s", file.Name, everyVariant), nil)
		for _, finding := range slices.Concat(p.design.Check(), p.Check(t.Context()), p.CheckCover()) {
			smallTrim := file.Name == "pocket" || file.Name == "paperback"
			if !smallTrim || !strings.Contains(finding.Message, "pencil marks: use a larger trim") {
				t.Errorf("%s: %v", file.Name, finding)
			}
		}
		wantNoCollisions(t, file.Name, p)
		for _, e := range p.entries {
			text := words(p.drawPage(e.Page))
			for _, part := range madeBeforeClues.Parts() {
				if strings.Contains(text, english()["rule_"+part.String()]) != e.Grid.Shape().Variant().Has(part) {
					t.Errorf("%s: the page of a %s puzzle says %s", file.Name, e.Grid.Shape().Variant(), text)
				}
			}
			if e.Grid.Shape().Variant() != grid.VariantClassic && strings.Contains(text, "Target") {
				t.Errorf("%s: a variant has a target time: %s", file.Name, text)
			}
		}
		for i, l := range p.lessons {
			if l.variant != grid.VariantClassic && *p.lessons[i+1].page != *l.page+1 {
				t.Errorf("%s: %q takes more than a page", file.Name, l.heading)
			}
		}
	}
}

func TestEveryVariantHasATrueExampleAtEverySize(t *testing.T) {
	for _, part := range madeBeforeClues.Parts() {
		for _, size := range grid.Sizes() {
			if part.CheckSize(size) != nil {
				continue
			}
			e, text := english().variantExample(kind{part, size})
			shape, answer := e.puzzle.Shape(), e.solution.At(e.cell)
			puzzle := e.puzzle
			if part == grid.VariantKiller {
				puzzle = grid.Empty(shape)
			}
			if n, err := solver.Count(t.Context(), puzzle, 2); n != 1 || !e.solution.Solves(e.puzzle) || shape.Variant() != part {
				t.Errorf("%s %d has %d solutions (%v)", part, size, n, err)
			}
			if want := claimsOf(e); !strings.Contains(text, want[0]) || !strings.Contains(text, want[1]) || !strings.Contains(text, answer.String()+".") {
				t.Errorf("%s %d says %q, without %q", part, size, text, want)
			}
		}
	}
}

// claimsOf works an example as its reader would.
func claimsOf(e example) [2]string {
	shape, digits := e.puzzle.Shape(), e.puzzle.Digits()
	if shape.Variant() == grid.VariantKiller {
		caged, cells := 0, 0
		for _, cage := range shape.Cages() {
			if !slices.ContainsFunc(cage.Cells, func(c grid.Cell) bool { return !slices.Contains(e.shaded, c) }) {
				caged, cells = caged+cage.Sum, cells+len(cage.Cells)
			}
		}
		return [2]string{fmt.Sprintf("add up to %d.", caged), fmt.Sprintf("=\u00A0%d.", (shape.Digits().Sum()-caged)*(shape.Size()-cells))}
	}
	usual, special := housesAround(shape, e.cell)
	left := shape.Digits() &^ worked.DigitsIn(digits, usual)
	held := left & worked.DigitsIn(digits, special)
	return [2]string{"only " + english().digits(left) + ".", fmt.Sprintf("holds %s, so the cell is %s.", english().digits(held), english().digits(left&^held))}
}

func TestABookNamesItsVariants(t *testing.T) {
	for text, parts := range map[string][]string{
		"variant = 'killer+diagonal'\n[[section]]\ncount = 2":                                                 {"Diagonal Killer Sudoku", "2 Diagonal Killer puzzles with answers", "Easy Diagonal Killer", "rule of 45"},
		"title = 'Mine'\nauthor = 'Me'" + everyVariant:                                                        {"Classic, Diagonal, Windoku, Jigsaw, Killer and Samurai", "Easy Classic 9×9", "In a 6×6 grid the total is 21"},
		"variant = 'jigsaw'\nphrases = {title = 'Rätsel', tagline = '{count} Stück'}\n[[section]]\ncount = 2": {"Rätsel 2 Stück"},
	} {
		got := allWords(mustPlan(t, text, nil))
		for _, part := range parts {
			if !strings.Contains(got, part) {
				t.Errorf("%.40q lacks %q", text, part)
			}
		}
	}
}

func TestTheTableHasEveryCombinationOnce(t *testing.T) {
	const book = "template = 'pocket'\nvariant = 'killer'\npages.openers = false\n%s\n[[section]]\ncount = 1"
	p := mustPlan(t, fmt.Sprintf(book, ""), nil)
	found, cells, sum := map[string]bool{}, 0, 0
	for page := *p.lessons[1].page; page < p.entries[0].Page; page++ {
		s, strip := p.drawPage(page), canvas.Rect{}
		for _, mark := range s.Marks {
			text, isText := mark.(canvas.Text)
			switch {
			case !isText:
				strip = mark.Bounds()
			case strings.Contains(text.Text, " cells"):
				_, _ = fmt.Sscan(text.Text, &cells)
			case strip.Contains(text.Bounds()):
				_, _ = fmt.Sscan(text.Text, &sum)
			case s.area.Contains(text.Bounds()) && strings.Trim(text.Text, "123456789") == "":
				var set grid.Digits
				for _, symbol := range text.Text {
					set |= grid.Only(grid.Digit(symbol - '0'))
				}
				if found[text.Text] || set.Len() != cells || set.Sum() != sum {
					t.Errorf("%s stands under %d cells and the sum %d", text.Text, cells, sum)
				}
				found[text.Text] = true
			}
		}
	}
	if want := 1<<9 - 1 - 9 - 1; len(found) != want { // all sets but those of no, one or nine digits
		t.Errorf("the table has %d combinations, not %d", len(found), want)
	}
	if text := allWords(mustPlan(t, fmt.Sprintf(book, "pages.combinations = false"), nil)); strings.Contains(text, "combinations") {
		t.Error("the table cannot be switched off")
	}
}

func TestUnusualCagesAreExplained(t *testing.T) {
	d := mustPrepare(t, "variant = 'killer'\n[[section]]\ncount = 1", nil)
	for want, cage := range map[string]grid.Cage{
		"":                 {Sum: 3, Cells: []grid.Cell{0, 1}},
		"cage_without_sum": {Cells: []grid.Cell{0, 1}},
		"cage_in_pieces":   {Sum: 3, Cells: []grid.Cell{0, 10}},
	} {
		shape, _ := grid.Classic().With(grid.Rules{Cages: []grid.Cage{cage}})
		p, err := d.Plan([][]Puzzle{{{Grid: grid.Empty(shape), Solution: grid.Empty(shape)}}})
		if err != nil {
			t.Fatal(err)
		}
		for _, key := range []string{"cage_without_sum", "cage_in_pieces"} {
			if strings.Contains(allWords(p), english()[key]) != (key == want) {
				t.Errorf("the cage %v and the note %s do not go together", cage, key)
			}
		}
	}
}

func TestSumsKeepTheSmallestType(t *testing.T) {
	for template, smallest := range map[string]float64{"pocket": 7, "large-print": 16} {
		p := mustPlan(t, fmt.Sprintf("template = %q\nvariant = 'killer'\n[[section]]\ncount = 1", template), nil)
		for page := range p.Pages() {
			for _, mark := range p.drawPage(page + 1).Marks {
				if text, ok := mark.(canvas.Text); ok && text.Type.Size < smallest {
					t.Fatalf("%s: page %d has %q in %.2f points", template, page+1, text.Text, text.Type.Size)
				}
			}
		}
	}
}

func TestABookOfOneVariantOpensWithItsOwnLesson(t *testing.T) {
	for _, template := range []string{"home", "paperback", "pocket", "large-print"} {
		for _, variant := range []string{"jigsaw", "diagonal", "killer", "samurai", "diagonal+jigsaw"} {
			name := template + " " + variant
			p := mustPlan(t, fmt.Sprintf("template = %q\n[[section]]\nvariant = %q\ncount = 1", template, variant), nil)
			wantNoCollisions(t, name, p)
			text := words(p.drawPage(p.howToPlayPage))
			own := p.lessons[0]
			if *own.page != p.howToPlayPage || !strings.Contains(text, own.heading) || !strings.Contains(text, "exactly one solution") {
				t.Errorf("%s opens with: %s", name, text)
			}
			if strings.Contains(text, "every box") == strings.Contains(variant, "jigsaw") || !strings.Contains(text, "the digits 1 to 9") {
				t.Errorf("%s has the rule: %s", name, text)
			}
		}
	}
}
