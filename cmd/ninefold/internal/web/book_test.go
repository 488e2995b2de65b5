package web

import (
	"bytes"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"ninefold/book"
	"ninefold/store"
)

func smallBook(do string, more ...string) url.Values {
	fields := url.Values{
		"do": {do}, "title": {"Small"}, "template": {"home"},
		"section": {""}, "section_count": {"4"}, "section_grade": {"easy"}, "section_box": {"2x3"},
	}
	for i := 0; i < len(more); i += 2 {
		fields.Set(more[i], more[i+1])
	}
	return fields
}

func writeFile(t *testing.T, name, content string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAPreviewReservesNothing(t *testing.T) {
	s := newSite(t)
	preview := s.post("/book", smallBook("preview", "title", markup, "author", markup, "section_heading", markup, "back", markup, "cover", "on")).location()
	s.get(preview+"?page=1").is(http.StatusOK, "nothing reserved", "print check passes", markup+"</text>", "The cover")
	s.get(preview+"?page=999").is(http.StatusOK, `aria-disabled="true">Next`)
	s.get(preview + "/interior.pdf").is(http.StatusNotFound)
	if all, unused := s.count(store.Query{}), s.count(store.Query{Unused: true}); all != 4 || unused != 4 {
		t.Errorf("%d of %d puzzles are unused", unused, all)
	}
	s.post("/book", smallBook("make")).location()
	if all, used := s.count(store.Query{}), s.count(store.Query{Book: "small"}); all != 4 || used != 4 {
		t.Errorf("the book has %d of %d puzzles, and should have those of its preview", used, all)
	}
}

func TestDownloadsBelongToOneBuild(t *testing.T) {
	s := newSite(t)
	first := s.post("/book", smallBook("make", "cover", "on")).location()
	cover := s.get(first+"/cover.pdf").is(http.StatusOK, "%PDF").Body.Bytes()
	second := s.post("/book", smallBook("make", "cover", "on", "name", "small", "taken", "revise:small", "section_count", "12")).location()
	if !bytes.Equal(cover, s.get(first+"/cover.pdf").Body.Bytes()) || bytes.Equal(cover, s.get(second+"/cover.pdf").Body.Bytes()) {
		t.Error("each build should keep a cover of its own")
	}
	if got := s.get(first+"/interior.pdf").is(http.StatusOK, "%PDF").Header().Get("Content-Disposition"); got != "attachment; filename=small-interior.pdf" {
		t.Errorf("the interior comes as %s", got)
	}
	spec, err := book.ParseSpec("download", s.get(first+"/book.toml").is(http.StatusOK).Body.Bytes())
	if err != nil || spec.Name != "small" || spec.Seed == nil {
		t.Errorf("the book file has %+v (%v)", spec, err)
	}
	s.get(first + "/other").is(http.StatusNotFound)
	s.get("/book/gone").is(http.StatusNotFound, "no longer held")
}

func TestNoBookIsReplacedUnasked(t *testing.T) {
	s := newSite(t)
	s.get(s.post("/book", smallBook("make")).location()).is(http.StatusOK, "reserved as “small”", `value="revise:small">`)
	s.get(s.post("/book", smallBook("make")).location()).is(http.StatusOK, "reserved as “small-2”")
	for _, answer := range []string{"", "revise:small-2"} {
		s.post("/book", smallBook("make", "name", "small", "taken", answer, "section_count", "1")).is(http.StatusConflict, "made already", "a revision")
	}
	s.get(s.post("/book", smallBook("make", "name", "small", "taken", "rename")).location()).is(http.StatusOK, "reserved as “small-3”")
	s.get(s.post("/book", smallBook("make", "name", "small", "taken", "revise:small")).location()).is(http.StatusOK, "4 puzzles as in the last build")
	if all, first := s.count(store.Query{}), s.count(store.Query{Book: "small"}); all != 12 || first != 4 {
		t.Errorf("three books have %d puzzles, and the first %d", all, first)
	}
}

func TestBadBooksAreExplainedAndKept(t *testing.T) {
	s := newSite(t)
	for want, change := range map[string][]string{
		"Section 1: Puzzles": {"section_count", "lots"},
		"needs a count":      {"section_count", ""},
		"limit is 10000":     {"section_count", "10001"},
		"trim":               {"trim", markup},
		"hexadecimal":        {"colour", "blue"},
		"24":                 {"template", "paperback"},
		"The form":           {"base", "= ="},
	} {
		s.post("/book", smallBook("make", change...)).is(http.StatusUnprocessableEntity, want, "Small", change[1])
	}
	s.post("/book", smallBook("load")).is(http.StatusUnprocessableEntity, "Choose a book file", "Small")
	s.post("/book", smallBook("load"), upload{"mine.toml", []byte("\ntitel = 'x'")}).is(http.StatusUnprocessableEntity, "mine.toml line 2", "Small")
	s.expectNoDatabase()
}

func TestBooksOpenNoPath(t *testing.T) {
	s := newSite(t)
	const refusal = "it is not here yet"
	path := writeFile(t, "mine.toml", "")
	for _, field := range []string{"template", "printer", "font"} {
		s.post("/book", smallBook("preview", field, path)).is(http.StatusUnprocessableEntity, refusal)
	}
	artwork := upload{"book.toml", []byte("[cover]\nimage = '" + path + "'")}
	s.post("/book", smallBook("load"), artwork).is(http.StatusUnprocessableEntity, refusal)
	for _, field := range []string{"image", "section_file"} {
		s.post("/book", smallBook("preview", field, path)).is(http.StatusUnprocessableEntity, refusal)
	}
	s.expectNoDatabase()
}

const fullBookFile = `
title = "Two\nlines"
template = "pocket"
size = 6
per_page = 1
seed = "18446744073709551615"
reuse = true
target_times = false
[pages]
hints = true
[phrases]
easy = "Leicht"
[[section]]
count = 30
tier = "singles"
symmetry = "mirror"
[[section]]
box = "4x2"
count = 2
heading = "Tall"
`

func TestTheFormKeepsAllOfABookFile(t *testing.T) {
	s := newSite(t)
	s.post("/book", smallBook("load"), upload{"book.toml", []byte(fullBookFile)}).is(http.StatusOK, "Two\nlines", "tier singles, symmetry mirror", "1 phrase")
	want, err := book.ParseSpec("book.toml", []byte(fullBookFile))
	s.must(err)
	form := formOf(want)
	if got, err := form.spec(); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("the form gives\n%s\n(%v)", got.TOML(), err)
	}
	form.Values["section_box"] = []string{"3x2", "3x3"}
	got, err := form.spec()
	if err != nil || got.Sections[0].Shape().String() != "3x2" || got.Sections[1].Shape().String() != "3x3" || got.Sections[0].Tier != want.Sections[0].Tier {
		t.Errorf("other sizes give\n%s\n(%v)", got.TOML(), err)
	}
}

func TestThePaceHasAField(t *testing.T) {
	s := newSite(t)
	s.get("/book").is(http.StatusOK, "Pace of the target times")
	s.post("/book", smallBook("preview", "pace", "slow")).is(http.StatusUnprocessableEntity, "but must be")
}

func TestMessagesNameNoFlags(t *testing.T) {
	s := newSite(t)
	page := s.post("/book", smallBook("preview", "section_box", "2x2", "section_count", "2000",
		"section", "0", "base", "[[section]]\nsymmetry = 'dihedral'")).is(http.StatusUnprocessableEntity, "“Allow puzzles of other books” to use")
	if strings.Contains(page.Body.String(), "--reuse") {
		t.Error("the page names a flag")
	}
}
