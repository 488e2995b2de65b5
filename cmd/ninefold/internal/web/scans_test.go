package web

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"ninefold/internal/testkit/sketch"
)

func TestPictures(t *testing.T) {
	s := newSite(t)
	clean := s.post("/", nil, upload{"clean.png", sketch.Plain(sketch.Puzzle).PNG()}).location()
	if !strings.HasPrefix(clean, "/puzzle?") || !strings.Contains(clean, sketch.Puzzle) {
		t.Errorf("a clean picture leads to %s", clean)
	}

	improper := s.post("/", nil, upload{"few.png", sketch.Plain(sketch.Puzzle[:63] + strings.Repeat(".", 18)).PNG()})
	s.get(improper.location()).is(http.StatusUnprocessableEntity, "two solutions differ", `<image href="/scan/`)

	check := s.post("/", nil, upload{"blotted.png", sketch.Blotted().PNG()}).location()
	address, err := url.Parse(check)
	s.must(err)
	picture := "/scan/" + address.Query().Get("scan")
	s.get(check).is(http.StatusOK, "Check the reading", "Unsure of r1c3", picture)
	s.get(picture).is(http.StatusOK, "\xff\xd8\xff")
	s.get(check+"x").is(http.StatusNotFound, "no longer held", sketch.Puzzle)
}
