package book

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/worked"
	"ninefold/rate"
	"ninefold/solver"
	"ninefold/templates"
)

// exampleOfKind makes the example of one kind, with the marks that it may speak of.
func exampleOfKind(plain *grid.Shape, k *rule.Kind) (example, grid.Digit) {
	f := k.Family()
	models := []grid.Clue{{Kind: k.Name}}
	for _, other := range slices.Concat(f.Adopts, f.Kinds) {
		if k.Site == rule.Everywhere && other.Site != rule.Everywhere && other.Takes == 0 {
			models = append(models, grid.Clue{Kind: other.Name})
		}
	}
	return clueExample(plain, models)
}

func taughtKinds() []*rule.Kind {
	return slices.DeleteFunc(rule.Kinds(), func(k *rule.Kind) bool { return isStatedWhole(k.Family()) })
}

func TestEveryKindHasATrueExample(t *testing.T) {
	for _, size := range []int{6, 9} {
		plain, _ := grid.ShapeOfSize(size)
		for _, k := range taughtKinds() {
			e, rival := exampleOfKind(plain, k)
			if e.puzzle.IsZero() {
				t.Errorf("%s has no example of size %d", k.Name, size)
				continue
			}
			shape := e.puzzle.Shape()
			if !slices.ContainsFunc(shape.Clues(), func(clue grid.Clue) bool { return clue.Kind == k.Name }) {
				t.Errorf("%s %d: the example lacks it", k.Name, size)
			}
			if n, err := solver.Count(t.Context(), e.puzzle, 2); n != 1 || !e.solution.Solves(e.puzzle) {
				t.Errorf("%s %d has %d solutions (%v)", k.Name, size, n, err)
			}
			left := shape.Digits() &^ worked.DigitsIn(e.puzzle.Digits(), plain.Peers(e.cell))
			if left != grid.Only(rival)|grid.Only(e.solution.At(e.cell)) || e.puzzle.At(e.cell) != grid.Blank {
				t.Errorf("%s %d: the marked cell's houses leave %v", k.Name, size, left)
			}
		}
	}
}

func TestEveryLayoutHasATrueExample(t *testing.T) {
	for _, f := range rule.Everything().Layouts().Families() {
		e, rival := houseExample(tiledSolution(specimenShape(kind{variantOf(f), 9})))
		usual, special := housesAround(e.puzzle.Shape(), e.cell)
		left := grid.Classic().Digits() &^ worked.DigitsIn(e.puzzle.Digits(), usual)
		held := left & worked.DigitsIn(e.puzzle.Digits(), special)
		if !e.solution.Solves(e.puzzle) || left.Len() != 2 || held != grid.Only(rival) {
			t.Errorf("%s: the houses leave %v, and the other grid has %v", f.Name, left, held)
		}
	}
}

// planOfEveryKind has one section, with a puzzle for each kind of clue and for each layout up to a width.
func planOfEveryKind(t *testing.T, text string, widest int) *Plan {
	t.Helper()
	var puzzles []Puzzle
	add := func(e example, _ grid.Digit) {
		puzzles = append(puzzles, Puzzle{Grid: e.puzzle, Solution: e.solution, Rating: rate.Rating{Grade: rate.Easy}})
	}
	for _, k := range taughtKinds() {
		add(exampleOfKind(grid.Classic(), k))
	}
	for _, f := range rule.Everything().Layouts().Families() {
		if k := (kind{variantOf(f), 9}); k.extent() <= widest {
			add(houseExample(tiledSolution(specimenShape(k))))
		}
	}
	p, err := mustPrepare(t, text+"\n[[section]]\ncollection = 'all'\nvariant = 'any'", nil).Plan([][]Puzzle{puzzles})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestEveryKindKeepsThePrintersLimits(t *testing.T) {
	for text, widest := range map[string]int{
		"template = 'modern'":                   45,
		"template = 'modern'\nprinter = 'lulu'": 33,
		"template = 'paperback'":                21,
		"template = 'pocket'":                   15,
		"template = 'large-print'":              12,
		"template = 'home'":                     33,
	} {
		p := planOfEveryKind(t, text, widest)
		if err := slices.Concat(p.Check(t.Context()), p.CheckCover()).Err(); err != nil {
			t.Errorf("%s: %v", text, err)
		}
		wantNoCollisions(t, text, p)
		rules := p.design.printer
		isTooPale := func(c canvas.Colour) bool {
			return c != canvas.White && c.Ink() < rules.LightestGrey-greyRounding || c.R != c.G || c.G != c.B
		}
		for page := range p.Pages() {
			for _, mark := range p.drawPage(page + 1).Marks {
				var broken bool
				switch m := mark.(type) {
				case canvas.Text:
					broken = m.Type.Size < rules.SmallestType
				case canvas.Stroke:
					broken = m.Weight < rules.ThinnestLine || isTooPale(m.Colour)
				case canvas.Polygon:
					broken = isTooPale(m.Colour)
				case canvas.Shape:
					broken = isTooPale(m.Colour)
				}
				if broken {
					t.Fatalf("%s: page %d has %+v", text, page+1, mark)
				}
			}
		}
	}
}

func TestAPageStatesJustTheRulesOfItsPuzzles(t *testing.T) {
	for _, l := range templates.Languages() {
		p := planOfEveryKind(t, fmt.Sprintf("template = 'modern'\nlanguage = %q", l.Code), 33)
		var all []string
		byPage := map[int][]string{}
		for _, e := range p.entries {
			own := p.design.phrases.rulesOf(e.Grid.Shape())
			all, byPage[e.Page] = append(all, own...), append(byPage[e.Page], own...)
		}
		for page, own := range byPage {
			text := strings.Join(strings.Fields(words(p.drawPage(page))), " ")
			for _, sentence := range all {
				stated := strings.Contains(text, strings.Join(strings.Fields(sentence), " "))
				if stated != slices.Contains(own, sentence) {
					t.Errorf("%s: page %d is wrong about %q", l.Code, page, sentence)
				}
			}
		}
		families := len(p.mix.all().Parts())
		if pages := p.sections[0].page - p.howToPlayPage; 2*pages > families+4 {
			t.Errorf("%s: %d families take %d pages of lessons", l.Code, families, pages)
		}
	}
}

func TestALayoutTooWideForTheTrimIsRefused(t *testing.T) {
	d := mustPrepare(t, "template = 'pocket'\nvariant = 'shogun'\n[[section]]\ncount = 30", nil)
	wantError(t, d.Check().Err(), "shogun puzzles", "use a larger trim")
}

func TestRulesAboutNumbersRefuseLetters(t *testing.T) {
	_, err := prepare("symbols = 'letters'\nvariant = 'thermo'", nil)
	wantError(t, err, "thermo", "letters")
	mustPrepare(t, "symbols = 'letters'\nvariant = 'anti-knight'", nil)
}

func TestAHintNamesItsClue(t *testing.T) {
	d := mustPrepare(t, "", nil)
	thermo := grid.Clue{Kind: "thermo", Cells: []grid.Cell{0, 1, 2}}
	dot := grid.Clue{Kind: "white-dot", Cells: []grid.Cell{2, 11}}
	shape, err := grid.Classic().With(grid.Rules{Clues: []grid.Clue{thermo, dot}})
	if err != nil {
		t.Fatal(err)
	}
	step := rate.Step{
		Technique: "two-clues", Clues: []grid.Clue{dot, thermo}, Eliminations: []grid.Candidate{{Cell: 11, Digit: 1}},
	}
	const want = "Kropki at r1c3–r2c3 and Thermo from r1c1 to r1c3 (two clues): remove 1 from r2c3."
	if got := d.hint(step, shape); got != want {
		t.Errorf("got %q", got)
	}
}

func TestASectionAdmitsWhatItsSourceMayDecide(t *testing.T) {
	thermo, _ := grid.ParseVariant("thermo")
	for text, want := range map[string][3]bool{ // classic, killer, thermo
		"file = 'f'":                        {true, false, true},
		"file = 'f'\nvariant = 'any'":       {true, true, true},
		"file = 'f'\nvariant = 'classic'":   {true, false, false},
		"file = 'f'\nvariant = 'thermo'":    {false, false, true},
		"collection = 'c'":                  {true, false, false},
		"collection = 'c'\nvariant = 'any'": {true, true, true},
	} {
		spec, err := ParseSpec("book", []byte("[[section]]\n"+text))
		if err != nil {
			t.Fatal(err)
		}
		spec, err = ParseSpec("again", spec.TOML())
		if err != nil {
			t.Fatal(err)
		}
		s := spec.Sections[0]
		if got := [3]bool{s.Admits(grid.VariantClassic), s.Admits(grid.VariantKiller), s.Admits(thermo)}; got != want {
			t.Errorf("%q admits %v", text, got)
		}
	}
}

func TestAwkwardMixesHaveAShapeToTry(t *testing.T) {
	families := rule.Everything().Families()
	for _, size := range []int{4, 9} {
		for i, f := range families {
			for _, other := range families[i:] {
				k := kind{variantOf(f) | variantOf(other), size}
				isSampled := size == 4 && f.Adopts != nil || f == other || f.Grids != nil || other.Grids != nil
				if isSampled && k.variant.CheckSize(size) == nil && specimenShape(k) == nil {
					t.Errorf("%s has no shape to try", k)
				}
			}
		}
	}
}

func TestAKeyTellsLookalikesApart(t *testing.T) {
	column := []grid.Cell{0, 9, 18, 27, 36, 45, 54, 63, 72}
	whisper := grid.Clue{Kind: "whisper", Cells: []grid.Cell{3, 4}, Value: 5}
	clues := []grid.Clue{
		whisper, {Kind: "renban", Cells: []grid.Cell{5, 6}},
		{Kind: "sandwich", Cells: column, Value: 10}, {Kind: "x-sum", Cells: column, Value: 10},
	}
	p := mustPlan(t, "", nil)
	for count, want := range map[int][]string{
		1: nil, 3: {"Whisper", "Renban"}, 4: {"Whisper", "Renban", "Sandwich", "X-Sum"},
	} {
		shape, err := grid.Classic().With(grid.Rules{Clues: clues[:count]})
		if err != nil {
			t.Fatal(err)
		}
		var names []string
		for _, s := range slices.Concat(p.keyOf(shape, 200).rows...) {
			if len(s.marks) > 0 {
				names = append(names, s.name)
			}
		}
		if !slices.Equal(names, want) {
			t.Errorf("%d clues have the key %q", count, names)
		}
	}
}
