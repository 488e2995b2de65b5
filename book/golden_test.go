package book_test

import (
	"crypto/sha256"
	"fmt"
	"testing"

	"ninefold/book"
	"ninefold/generate"
	"ninefold/rate"
)

// A book that is built again must match the copies already printed. The digests
// are of the pages as SVG, since a PDF's compression varies with Go's release.
func TestSeededBooksAreStable(t *testing.T) {
	for template, want := range map[string]string{
		"home":        "f34501655b8b2242",
		"large-print": "ab6d9a80332d83b2",
		"paperback":   "03b6567ac7d89a22",
		"pocket":      "b2dc34476d60f7ef",
		"worksheet":   "2138f25f50b9607a",
	} {
		plan, sum := seededBook(t, template), sha256.New()
		for page := range plan.Pages() {
			if err := plan.WriteSVG(sum, page+1); err != nil {
				t.Fatal(err)
			}
		}
		if got := fmt.Sprintf("%.8x", sum.Sum(nil)); got != want {
			t.Errorf("%s: the pages' digest is %s", template, got)
		}
	}
}

func seededBook(t *testing.T, template string) *book.Plan {
	t.Helper()
	design, err := book.Prepare(book.Spec{Title: "Golden", Template: template, Sections: []book.Section{
		{Grade: rate.Easy, Size: 6, Count: 2}, {Grade: rate.Hard, Size: 9, Count: 3},
	}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	sections := make([][]book.Puzzle, len(design.Sections()))
	for i, s := range design.Sections() {
		for p, err := range generate.Puzzles(t.Context(), generate.Options{Shape: s.Shape(), Target: s.Filter(), Count: s.Count, Seed: 2026}) {
			if err != nil {
				t.Fatal(err)
			}
			explained, err := rate.Explain(t.Context(), p.Grid)
			if err != nil {
				t.Fatal(err)
			}
			sections[i] = append(sections[i], book.Puzzle{Grid: p.Grid, Solution: p.Solution, Rating: p.Rating, Hint: explained.KeyStep()})
		}
	}
	plan, err := design.Plan(sections)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}
