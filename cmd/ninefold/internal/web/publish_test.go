package web

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"ninefold/store"
)

func (s site) published(fields url.Values) []byte {
	s.Helper()
	ready := s.post("/publish", fields).location()
	s.get(ready).is(http.StatusOK, "Download")
	return s.get(strings.Replace(ready, "?ready=", "/", 1)).is(http.StatusOK).Body.Bytes()
}

func TestAScheduleCanBeHadAgain(t *testing.T) {
	s := newSite(t)
	records := func(fields url.Values) string {
		zipped := s.published(fields)
		archive, err := zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))
		s.must(err)
		if len(archive.File) != 2*3+2 {
			t.Errorf("three days have %d files", len(archive.File))
		}
		content, err := fs.ReadFile(archive, "schedule.jsonl")
		s.must(err)
		return string(content)
	}
	fields := url.Values{"do": {"schedule"}, "name": {markup}, "from": {"2027-02-30"}, "days": {"3"}, "size": {"6"}}
	s.post("/publish", fields).is(http.StatusUnprocessableEntity, "First day: there is no day", markup)
	s.expectNoDatabase()
	fields.Set("from", "2027-02-01")
	fields.Set("Tuesday_variant", "diagonal")
	first := records(fields)
	s.get("/shelf").is(http.StatusOK, "Download the schedule")
	db, err := store.Open(t.Context(), s.server.config.Database)
	s.must(err)
	defer db.Close()
	editions, err := db.Editions(t.Context(), markup)
	s.must(err)
	if again := records(fieldsThatRepeat(markup, editions[0])); again != first || !strings.Contains(first, "diagonal") {
		t.Errorf("the schedule was\n%s\nand is\n%s", first, again)
	}
}

func TestLevelsAndASite(t *testing.T) {
	s := newSite(t)
	fields := url.Values{"do": {"export"}, "format": {"jsonl"}, "levels": {"3"}, "reserve": {"app"}}
	s.post("/publish", fields).is(http.StatusUnprocessableEntity, "no puzzles yet")
	s.post("/collections/generate", url.Values{"count": {"8"}, "box": {"2x3"}, "seed": {"1"}}).is(http.StatusOK)
	if levels := s.published(fields); !bytes.Contains(levels, []byte(`"level":3`)) {
		t.Errorf("the levels are\n%s", levels)
	}
	if unused := s.count(store.Query{Unused: true}); unused != 5 {
		t.Errorf("%d of 8 puzzles are unused", unused)
	}
	for format, want := range map[string]string{"html": "<title>app", "pdf": "%PDF", "csv": "solution"} {
		if file := s.published(url.Values{"format": {format}, "book": {"app"}}); !bytes.Contains(file, []byte(want)) {
			t.Errorf("the %s file lacks %s", format, want)
		}
	}
}
