package web

import (
	"net/http"
	"net/url"
	"os"
	"strings"
	"testing"

	"ninefold/store"
)

func TestGenerateAndBrowse(t *testing.T) {
	s := newSite(t)
	order := url.Values{"count": {"30"}, "box": {"3x2"}, "grade": {"easy"}, "collection": {markup}, "seed": {"7"}}
	s.post("/collections/generate", order).is(http.StatusOK, `"made":0,"wanted":30`, "Stored 30 new puzzles, from seed 7.")
	s.post("/collections/generate", order).is(http.StatusOK, "had the other 30 already")
	if n := s.count(store.Query{Collection: markup, Size: 6}); n != 30 {
		t.Errorf("%d puzzles are stored", n)
	}
	selection := "?collection=" + url.QueryEscape(markup)
	for query, want := range map[string]int{"": 24, "&page=2": 6, "&page=9": 6, "&size=6&grade=easy": 24, "&size=9": 0, "&grade=hard": 0} {
		page := s.get("/collections"+selection+query).is(http.StatusOK, markup+" (30)")
		if got := strings.Count(page.Body.String(), `class="diagram"`); got != want {
			t.Errorf("%q shows %d puzzles, not %d", query, got, want)
		}
	}
	s.get("/collections?size=big").is(http.StatusUnprocessableEntity, "not a whole number")
	if csv := s.get("/collections/download" + selection).is(http.StatusOK).Body.String(); strings.Count(csv, "\n") != 31 {
		t.Errorf("the download is:\n%s", csv)
	}
	s.get("/book"+selection).is(http.StatusOK, `selected>6×6`, "selected>"+markup)
}

func TestBadOrdersCreateNoDatabase(t *testing.T) {
	s := newSite(t)
	for want, fields := range map[string]url.Values{
		"1 to 100000":        {"count": {"100001"}},
		"not a whole number": {"count": {"many"}},
		"Seed":               {"count": {"1"}, "seed": {"-1"}},
		"Hardest step":       {"count": {"1"}, "technique": {"luck"}},
		"cannot be printed":  {"count": {"1"}, "collection": {"a\x01"}},
		"swordfish":          {"count": {"1"}, "technique": {"swordfish"}, "grade": {"easy"}},
	} {
		s.post("/collections/generate", fields).is(http.StatusUnprocessableEntity, want)
	}
	s.expectNoDatabase()
}

func TestAShortfallIsReported(t *testing.T) {
	s := newSite(t)
	s.post("/collections/generate", url.Values{"count": {"5000"}, "box": {"2x2"}, "symmetry": {"dihedral"}}).
		is(http.StatusOK, `"failed":true`, "no more distinct puzzles")
}

func TestAForeignDatabaseIsReported(t *testing.T) {
	s := newSite(t)
	s.must(os.WriteFile(s.server.config.Database, []byte(strings.Repeat("not a database\n", 50)), 0o666))
	s.get("/collections").is(http.StatusInternalServerError, "not a Ninefold database")
	s.post("/book", smallBook("make")).is(http.StatusInternalServerError, "not a Ninefold database", "Small")
}

func TestVariantsAreGeneratedAndFound(t *testing.T) {
	s := newSite(t)
	for variant, count := range map[string]string{"classic": "1", "jigsaw": "2", "diagonal+jigsaw": "3"} {
		s.post("/collections/generate", url.Values{"count": {count}, "box": {"2x3"}, "variant": {variant}, "collection": {"mixed"}, "seed": {"1"}}).
			is(http.StatusOK, "Stored "+count)
	}
	for query, want := range map[string]int{
		"": 1, "variant=any": 6, "variant=jigsaw": 2, "variant=jigsaw%2Bdiagonal": 3, "variant=killer": 0, "collection=mixed": 6, "collection=mixed&variant=classic": 1,
	} {
		shown := strings.Count(s.get("/collections?"+query).is(http.StatusOK).Body.String(), `<svg class="diagram`)
		rows := strings.Count(s.get("/collections/download?"+query).is(http.StatusOK).Body.String(), "\n")
		if shown != want || want > 0 && rows != want+1 {
			t.Errorf("%q shows %d puzzles and downloads %d lines, for %d", query, shown, rows, want)
		}
	}
	s.get("/collections").is(http.StatusOK, `variant=jigsaw">jigsaw <b>2</b>`, "diagonal jigsaw <b>3</b>")
	s.get("/collections?variant=jigsaw").is(http.StatusOK, "outlined region", "6×6 jigsaw", "rules=jigsaw_")
	s.get("/collections?variant=kakuro").is(http.StatusUnprocessableEntity, "no variant")
	s.get("/book?collection=mixed").is(http.StatusOK, "<summary>jigsaw<", "<summary>diagonal jigsaw<")
	s.post("/collections/generate", url.Values{"count": {"1"}, "box": {"2x3"}, "variant": {"samurai"}}).is(http.StatusUnprocessableEntity, "size 9, not 6")
	s.post("/collections/generate", url.Values{"count": {"1"}, "variant": {"windoku"}}).is(http.StatusOK, "variant=windoku")
	made := s.post("/book", smallBook("make", "section_variant", "jigsaw")).location()
	s.get(made+"/book.toml").is(http.StatusOK, "jigsaw")
	s.get("/?variant=windoku&grade=easy").is(http.StatusOK, "rules=windoku", "shaded window", "Just made<")
}
