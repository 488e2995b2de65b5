package web

import (
	"bytes"
	"image"
	"image/png"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"ninefold/book"
	"ninefold/internal/testkit"
	"ninefold/store"
)

// restarted is another server with the same database.
func (s site) restarted() site { return site{s.T, New(s.server.config)} }

// uploaded sends a file as the book's form does, and returns the field that then stands for it.
func (s site) uploaded(name string, content []byte) string {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	s.must(form.WriteField("do", "show"))
	part, err := form.CreateFormFile("upload", name)
	s.must(err)
	_, _ = part.Write(content)
	s.must(form.Close())
	r := httptest.NewRequest(http.MethodPost, origin+"/book", &body)
	r.Header.Set("Content-Type", form.FormDataContentType())
	page := s.send(r).is(http.StatusOK).Body.String()
	return regexp.MustCompile(`name="kept" value="([^"]*)"`).FindStringSubmatch(page)[1]
}

func TestTheShelfGivesTheSameFilesAgain(t *testing.T) {
	s := newSite(t)
	font, err := os.ReadFile(testkit.Root() + "/book/internal/typeface/fonts/Bookish.ttf")
	s.must(err)
	fields := smallBook("make", "title", markup, "cover", "on", "font_file", "own.ttf", "language", "de",
		"section_file", "mine.txt", "section_box", "3x3", "section_grade", "", "section_count", "3")
	fields["kept"] = []string{s.uploaded("own.ttf", font), s.uploaded("mine.txt", []byte(puzzle))}
	made := s.post("/book", fields).location()
	again := s.restarted()
	again.get("/shelf").is(http.StatusOK, markup, "3 puzzles")
	sameFiles := func(made string) {
		for _, p := range []part{interiorPart, coverPart, bookFilePart} {
			want := s.get(made + "/" + string(p)).is(http.StatusOK).Body.Bytes()
			if got := again.get("/shelf/" + string(p) + "?book=i-x-i").is(http.StatusOK).Body.Bytes(); !bytes.Equal(got, want) {
				t.Errorf("the shelf has another %s", p)
			}
		}
	}
	sameFiles(made)
	again.get(again.get(made).location()).is(http.StatusOK, "Revise", "own.ttf", "mine.txt", `value="de" selected`)
	again.get("/shelf/front.svg?book=i-x-i").is(http.StatusOK, "<svg")

	replace := url.Values{"do": {"replace"}, "book": {"i-x-i"}, "numbers": {"4"}}
	s.post("/shelf", replace).is(http.StatusUnprocessableEntity, "no puzzle 4")
	replace.Set("numbers", "1")
	sameFiles(s.post("/shelf", replace).location())
	s.get("/shelf").is(http.StatusOK, "Free only the 1 puzzle")
}

func TestTheShelfKeepsLessonsAndPictures(t *testing.T) {
	s := newSite(t)
	const bookFile = "title = 'Small'\npictures = ['art/a.png', 'b.png', 'c.png', 'd.png']\n" +
		"[[section]]\nsize = 4\ncount = 2\n[[page]]\nbefore_section = 1\npicture = 'a.png'"
	pictured, err := book.ParseSpec("", []byte(bookFile))
	s.must(err)
	forms := map[string]bookForm{
		"small":  formOf(pictured),
		"lesson": formOf(book.Spec{Title: "Lesson", Sections: []book.Section{{Count: 2, Lesson: "naked-pair"}}}),
	}
	for i, name := range []string{"a.png", "b.png", "c.png", "d.png"} {
		var picture bytes.Buffer
		s.must(png.Encode(&picture, image.NewGray(image.Rect(0, 0, 900+i, 900))))
		forms["small"].Add("kept", s.uploaded(name, picture.Bytes()))
	}
	if got, err := forms["small"].spec(); err != nil || !reflect.DeepEqual(got, pictured) {
		t.Errorf("the form gives\n%s\n(%v)", got.TOML(), err)
	}
	for name, form := range forms {
		form.Set("do", "make")
		want := s.get(s.post("/book", form.Values).location() + "/interior.pdf").is(http.StatusOK).Body.Bytes()
		if got := s.get("/shelf/interior.pdf?book=" + name).is(http.StatusOK).Body.Bytes(); !bytes.Equal(got, want) {
			t.Errorf("the shelf has another %s", name)
		}
	}
}

func TestARevisionIsOfItsBookWhateverTheName(t *testing.T) {
	s := newSite(t)
	s.post("/book", smallBook("make")).location()
	revised := s.post("/book", smallBook("make", "name", "edited", "taken", "revise:small")).location()
	s.get(revised).is(http.StatusOK, "reserved as “small”", "4 puzzles as in the last build")
	s.post("/book", smallBook("make", "draft", "/book")).is(http.StatusConflict, "made already")
	s.post("/book", smallBook("make"), upload{"chosen.toml", []byte("title = 'Chosen'")}).is(http.StatusOK, "Chosen")
	if all := s.count(store.Query{}); all != 4 {
		t.Errorf("one book has taken %d puzzles", all)
	}
}

func TestABookOfAnEarlierReleaseCanBeRevised(t *testing.T) {
	s := newSite(t)
	released, err := os.ReadFile(testkit.Root() + "/store/testdata/version-2.db")
	s.must(err)
	s.must(os.WriteFile(s.server.config.Database, released, 0o666))
	page := s.get("/shelf").is(http.StatusOK, "An earlier release").Body.String()
	for _, found := range regexp.MustCompile(`data-name="([^"]*)"`).FindAllStringSubmatch(page, -1) {
		view, err := s.server.reopen(t.Context(), found[1])
		s.must(err)
		view.Form.Set("do", "make")
		revised := s.get(s.post("/book", view.Form.Values).location()).is(http.StatusOK, "as in the last build")
		if strings.Contains(revised.Body.String(), "has changed:") {
			t.Errorf("%s has other puzzles or numbers", found[1])
		}
	}
}

func TestAPreviewAddsNothingToACollection(t *testing.T) {
	s := newSite(t)
	for i, do := range []string{"preview", "make"} {
		s.post("/book", smallBook(do, "collection", "mine")).location()
		if got := s.count(store.Query{Collection: "mine"}); got != 4*i {
			t.Errorf("after %s the collection has %d puzzles", do, got)
		}
	}
}

func TestMessagesPointToFields(t *testing.T) {
	for message, want := range map[string]fault{
		`cover.colour is "per_page", but must be six`: {`“Colour” is "per_page", but must be six`, "colour", ""},
		"section 2: it needs a count, as in count = 20": {
			"Section 2: it needs a count under “Puzzles”", "section_count", "2",
		},
		"set answers_per_page = 4": {"Set “Answers a page” at 4", "answers_per_page", ""},
		"the time ran out":         {"The time ran out", "", ""},
	} {
		if got := inFormsWords(message); got != want {
			t.Errorf("%s becomes %+v", message, got)
		}
	}
}

func TestOnlyADeskCanBeQuit(t *testing.T) {
	s := newSite(t)
	s.post("/quit", nil).is(http.StatusNotFound)
	public := site{t, New(Config{Database: s.server.config.Database, Desk: true, Public: true})}
	public.post("/quit", nil).is(http.StatusNotFound)
	public.get("/instance").is(http.StatusOK, `"database":""`)
}
