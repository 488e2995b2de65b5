package web

import (
	"encoding/json"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ninefold/book"
	"ninefold/grid"
	"ninefold/internal/testkit"
	"ninefold/solver"
)

// smallKiller has no givens, and is solved by 1234 3412 2143 4321.
const smallKiller = "box=2x2&rules=killer_4-0.4_5-1.2_6-3.7_4-5_5-6.10_6-8.12_4-9.13_5-11.14"

// mostBlanks keeps a samurai quick to make.
const mostBlanks = 150

// properOf blanks the cells of a random solution for as long as it stays the only one.
func properOf(t *testing.T, kind testkit.Kind, random *rand.Rand) grid.Grid {
	p := testkit.RandomSolution(kind.Variant, kind.Size, random)
	for _, c := range random.Perm(p.Shape().Cells())[:min(p.Shape().Cells(), mostBlanks)] {
		fewer := p.With(grid.Cell(c), grid.Blank)
		if verdict, err := solver.Check(t.Context(), fewer); err != nil {
			t.Fatal(err)
		} else if verdict.Status == solver.Unique {
			p = fewer
		}
	}
	return p
}

func TestEveryVariantHasItsPages(t *testing.T) {
	s := newSite(t)
	random := rand.New(rand.NewPCG(1, 4))
	for _, kind := range testkit.Kinds {
		about := subject{Puzzle: properOf(t, kind, random)}
		address, err := url.Parse(about.Link("/puzzle"))
		s.must(err)
		if back, err := readSubject(address.Query()); err != nil || back != about {
			t.Errorf("%s does not lead back to its puzzle (%v)", address, err)
		}
		rules, err := about.Rule()
		s.must(err)
		for _, path := range []string{"/puzzle", "/play", "/edit"} {
			page := s.get(about.Link(path)+"&step=1").is(http.StatusOK, rules).Body.String()
			if strings.Contains(page, " min<") || strings.Contains(page, ">SE<") {
				t.Errorf("%s of a %v has minutes or SE", path, kind.Variant)
			}
			if cells := strings.Count(page, `role="gridcell"`); path != "/puzzle" && cells != about.Puzzle.Shape().Cells() {
				t.Errorf("%s of a %v has %d cells", path, kind.Variant, cells)
			}
		}
	}
}

func (r reply) links() (links []cellLinks) {
	r.Helper()
	text := regexp.MustCompile(`id="links">(.*?)</script>`).FindStringSubmatch(r.Body.String())
	if err := json.Unmarshal([]byte(text[1]), &links); err != nil {
		r.Fatal(err)
	}
	return links
}

func (r reply) flagged() (cells []grid.Cell) {
	for c, links := range r.links() {
		if links.Flagged {
			cells = append(cells, grid.Cell(c))
		}
	}
	return cells
}

func TestKeysCrossASamuraisGaps(t *testing.T) {
	s, shape := newSite(t), grid.Samurai()
	links := s.get("/edit?rules=samurai").is(http.StatusOK).links()
	for _, move := range [][3]string{
		{"r1c9", "ArrowRight", "r1c13"}, {"r1c13", "ArrowLeft", "r1c9"}, {"r9c1", "ArrowDown", "r13c1"}, {"r9c7", "ArrowDown", "r10c7"},
		{"r7c10", "ArrowUp", "r7c10"}, {"r10c7", "ArrowLeft", "r10c7"}, {"r11c9", "Home", "r11c7"}, {"r11c9", "End", "r11c15"}, {"r1c1", "End", "r1c21"},
	} {
		from, err := testkit.CellNamed(shape, move[0])
		s.must(err)
		if to := shape.Name(links[from].Neighbours[move[1]]); to != move[2] {
			t.Errorf("%s leads from %s to %s, not %s", move[1], move[0], to, move[2])
		}
	}
	if shared := links[shape.Cell(8, 8)].Peers; len(shared) != 32 {
		t.Errorf("a cell of a shared box has the peers %v", shared)
	}
}

func TestMistakesFollowTheRules(t *testing.T) {
	s := newSite(t)
	first := func(query, progress string) mistake {
		fields, err := url.ParseQuery(query + "&progress=" + progress)
		s.must(err)
		var a advice
		s.must(json.NewDecoder(s.post("/play/advice", fields).is(http.StatusOK).Body).Decode(&a))
		return a.Mistakes[0]
	}
	if m := first(smallKiller, "4..............."); m.Text != "r1c1=4 breaks the sum of the 4 cage at r1c1." || !slices.Equal(m.Clashes, []grid.Cell{0, 4}) {
		t.Errorf("a broken sum gives %+v", m)
	}
	if m := first("rules=diagonal&p=12343...........", "...............1"); !strings.Contains(m.Text, "r4c4=1 conflicts with r1c1") {
		t.Errorf("a digit twice on a diagonal gives %+v", m)
	}
}

func TestTheEditorKeepsBadRulesAndSaysWhy(t *testing.T) {
	s := newSite(t)
	for _, bad := range []struct {
		rules, message string
		flagged        []grid.Cell
	}{
		{"jigsaw_1112112233443344", "has 5 cells, not 4", nil},
		{"jigsaw_1122112233443443", "is in pieces", nil},
		{"jigsaw_12", "cover 2 cells", nil},
		{"killer", "needs its cages", nil},
		{"killer_3-0.1_9-2.3", "The 9 cage at r1c3 is impossible", []grid.Cell{2, 3}},
		{"killer_3-0.1_5-1.2", "overlap in r1c2", []grid.Cell{1, 2}},
		{"killer_3-14.15_10-0.1.2.3.4", "has 5 cells, but there are only 4 digits", []grid.Cell{0, 1, 2, 3, 4}},
		{"killer_3-0.99", "outside the grid", []grid.Cell{0}},
	} {
		for path, status := range map[string]int{"/edit": http.StatusOK, "/play": http.StatusUnprocessableEntity} {
			page := s.get(path+"?box=2x2&rules="+bad.rules).is(status, `name="rules" value="`+bad.rules+`"`)
			if !strings.Contains(strings.ToLower(page.Body.String()), strings.ToLower(bad.message)) || !slices.Equal(page.flagged(), bad.flagged) {
				t.Errorf("%s with %s lacks %q, or flags %v", path, bad.rules, bad.message, page.flagged())
			}
		}
	}
	const bad = http.StatusUnprocessableEntity
	s.get("/edit?box=2x3&rules=windoku").is(bad, "have size 9, not 6")
	s.get("/puzzle?p="+puzzle+"&rules="+url.QueryEscape(markup)).is(bad, "no variant", puzzle)
	s.get("/puzzle?p="+puzzle+"&rules=killer_3-x").is(bad, "is not a cage")
	s.get("/puzzle?p="+puzzle+"&rules=samurai").is(bad, "between a samurai")
}

func FuzzDrafts(f *testing.F) {
	f.Add("2x2", "jigsaw+killer_1112132233324444_3-0.1_7-2.3.7", "")
	f.Add("", "samurai", "")
	f.Add("2x2", "classic_arrow~1.2~c0_clone~4~y9_sandwich~0.1.2.3_anti-king_odd~99", "")
	f.Add("", "diagonal_3-0.1", "1234............")
	f.Fuzz(func(t *testing.T, box, rules, p string) {
		if d, err := readDraft(url.Values{"box": {box}, "rules": {rules}, "p": {p}}); err == nil {
			page := httptest.NewRecorder()
			if renderEditor(page, d, nil); page.Code != http.StatusOK {
				t.Error(page.Body)
			}
		}
	})
}

func TestBareDigitsTakeTheChosenRules(t *testing.T) {
	s := newSite(t)
	const diagonal = "1234............"
	s.get(s.post("/", url.Values{"text": {diagonal}, "assume": {"diagonal"}}).location()).is(http.StatusUnprocessableEntity, `value="diagonal"`)
	s.post("/", url.Values{"text": {diagonal}, "assume": {"windoku"}}).is(http.StatusUnprocessableEntity, "have size 9, not 4", "selected>windoku")
	p := properOf(t, testkit.Kind{Variant: grid.VariantWindoku, Size: 9}, rand.New(rand.NewPCG(2, 2))).String()
	s.get(s.post("/", url.Values{"text": {p}, "assume": {"windoku"}}).location()).is(http.StatusOK, " windoku</h1>")
	page := s.post("/", url.Values{"text": {p + "\n" + p}, "assume": {"windoku"}}).is(http.StatusOK, "1 defect", "<td>windoku</td>", "rules=windoku")
	if strings.Contains(page.Body.String(), "<th>Minutes") {
		t.Error("the audit of variants has a column for minutes")
	}
}

func TestSectionsKeepTheirVariants(t *testing.T) {
	t.Parallel()
	spec, err := book.ParseSpec("mixed.toml", []byte(`variant = "killer"
[[section]]
count = 1
[[section]]
count = 2
variant = "classic"
[[section]]
count = 3
variant = "jigsaw+diagonal"
`))
	if err != nil {
		t.Fatal(err)
	}
	form := formOf(spec, false)
	loaded := []string{"killer", "classic", "diagonal+jigsaw"}
	if shown := form.Values["section_variant"]; !slices.Equal(shown, loaded) {
		t.Errorf("the form shows %v", shown)
	}
	for _, want := range [][]string{loaded, {"classic", "killer", "samurai"}} {
		form.Values["section_variant"] = want
		edited, err := form.spec()
		if err != nil {
			t.Fatal(err)
		}
		saved, err := book.ParseSpec("saved", edited.TOML())
		if got := formOf(saved, false).Values["section_variant"]; err != nil || !slices.Equal(got, want) {
			t.Errorf("%v is saved as %v (%v)", want, got, err)
		}
	}
}
