package book

import (
	"strings"
	"testing"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/templates"
)

func TestPrintedAnswersSpellTheirWords(t *testing.T) {
	p := mustPlan(t, `word = "Wonderful, planet, workplace"
answers_per_page = 1
section = [{grade = "hard", count = 2}, {size = 6, variant = "jigsaw", count = 1}, {variant = "diagonal", count = 1}]`, nil)
	if err := p.Check(t.Context()).Err(); err != nil {
		t.Fatal(err)
	}
	for i, want := range []string{"WONDERFUL", "WORKPLACE", "PLANET", "WONDERFUL"} {
		e := p.entries[i]
		var printed []string
		for _, mark := range p.drawPage(e.AnswerPage).Marks {
			if text, ok := mark.(canvas.Text); ok && text.InCell {
				printed = append(printed, text.Text)
			}
		}
		var got string
		cells := p.spellingOf(e).Cells
		for _, c := range cells {
			got += printed[c]
		}
		step := cells[1] - cells[0]
		if onDiagonal := step == 10; got != want || onDiagonal != (e.Grid.Shape().Variant() == grid.VariantDiagonal) {
			t.Errorf("puzzle %d spells %s in %v, want %s", e.Number, got, cells, want)
		}
		if e.hasHint() {
			gone := e.hint().Steps[0].Eliminations[0].Digit
			if letter := p.spellingOf(e).Letters[gone-1]; !strings.Contains(p.hintOf(e), "remove "+letter) {
				t.Errorf("%q does not remove %s", p.hintOf(e), letter)
			}
		}
	}
	if text := words(p.drawPage(p.entries[0].Page)); !strings.Contains(text, "D E F L N O R U W") {
		t.Errorf("the letters are not listed: %s", text)
	}
}

func TestBooksOfSymbolsNeverSpeakOfDigits(t *testing.T) {
	forNumbers := []string{"killer", "cage", "combination", "innies", "required", "last_cell", "_symbols"}
	for _, k := range rule.Kinds() {
		if !k.AnyLabels { // such a book refuses it
			forNumbers = append(forNumbers, "rule_"+phraseKey(k.Name))
		}
	}
	for _, l := range templates.Languages() {
		plain := mustPrepare(t, "language = '"+l.Code+"'", nil).phrases
		noun := plain["word_digit"][strings.LastIndex(plain["word_digit"], " ")+1:]
		for _, symbols := range []Symbols{Letters, Shapes} {
			d := mustPrepare(t, "size = 6\nlanguage = '"+l.Code+"'\nsymbols = '"+string(symbols)+"'", nil)
			for key, phrase := range d.phrases {
				for _, word := range forNumbers {
					if strings.Contains(key, word) {
						phrase = ""
					}
				}
				// In Portuguese, "igual número" is "as many".
				if phrase = strings.ReplaceAll(phrase, "igual número", ""); strings.Contains(placeholder().ReplaceAllString(phrase, ""), noun) {
					t.Errorf("%s with %s: %s is %q", l.Code, symbols, key, phrase)
				}
			}
		}
	}
}

func TestShapesStandForEveryGiven(t *testing.T) {
	p := mustPlan(t, "symbols = 'shapes'\nsection = [{size = 4, count = 1}]", nil)
	e, shapes := p.entries[0], 0
	for _, mark := range p.drawPage(e.Page).Marks {
		if _, ok := mark.(canvas.Polygon); ok {
			shapes++
		}
	}
	if inKey := 4; shapes != e.Grid.Givens()+inKey {
		t.Errorf("%d shapes for %d givens", shapes, e.Grid.Givens())
	}
}

func TestUnsuitableSymbolsAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"word = 'planet'":                        `"PLANET" has 6 letters, but a 9×9 puzzle needs 9`,
		"word = 'chocolate'":                     "has C twice",
		"word = 'abcdefgh1'":                     "no letter",
		"word = 'wonderful'\nvariant = 'killer'": "a killer's cages",
		"word = 'wonderful'\nsymbols = 'digits'": "a word needs letters",
		"word = 'star'\ntemplate = 'worksheet'":  "no word has 6 letters",
		"symbols = 'shapes'":                     "not 9×9",
		"symbols = 'emoji'":                      "digits, letters or shapes",
	} {
		_, err := prepare(text, nil)
		wantError(t, err, want)
	}
}
