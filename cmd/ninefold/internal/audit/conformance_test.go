//go:build conformance

package audit

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"ninefold/book"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/internal/testkit"
	"ninefold/rate"
)

func auditReference(t *testing.T, folder, name string) *Report {
	file, err := os.ReadFile(testkit.Data(t, filepath.Join(folder, name)))
	if err != nil {
		t.Fatal(err)
	}
	return auditFile(t, file)
}

func TestConformanceAudit(t *testing.T) {
	for _, row := range testkit.Table(t, testkit.Data(t, "audit/EXPECTED.tsv")) {
		found := auditReference(t, "audit", row["file"])
		if found.Passed() != (row["audit"] == "passes") || len(found.FileErrors) > 0 {
			t.Errorf("%s %s (%s), but gives %s", row["file"], row["audit"], row["what"], findings(found))
		}
		if row["file"] == "answers-touching.pdf" && (found.Defects() != 1 || len(found.Entries[3].Defects) != 1) {
			t.Errorf("%s: only the fourth is to blame, but it gives %s", row["file"], findings(found))
		}
	}
}

// Some of these files have puzzles with several solutions, or answers alone. The rest must pass.
func TestConformanceSoundPDFsPass(t *testing.T) {
	improper := []string{
		"fpdf-alicommit-puzzles.pdf", "fpdf-alicommit-answers.pdf", "jspdf-dark-answer.pdf",
		"pypdf2-book-101.pdf", "reportlab-kindlemint-4x4.pdf",
	}
	for _, row := range testkit.Table(t, testkit.Data(t, "print/EXPECTED.tsv")) {
		if filepath.Ext(row["file"]) != ".pdf" {
			continue
		}
		found := auditReference(t, "print", row["file"])
		if found.Passed() == slices.Contains(improper, row["file"]) || found.Unread() > 0 {
			t.Errorf("%s gives %s", row["file"], findings(found))
		}
	}
}

func TestConformancePlantedFaultsNeverPass(t *testing.T) {
	plantFaults(t, uint64(len(faults)), 200)
}

func TestConformanceOurVariantsReadBack(t *testing.T) {
	var sections string
	var puzzles [][]book.Puzzle
	for _, name := range []string{"diagonal", "windoku", "jigsaw", "killer", "samurai", "diagonal+windoku", "jigsaw+killer"} {
		sections += fmt.Sprintf("[[section]]\nvariant = %q\ncount = 2\n", name)
		variant, _ := grid.ParseVariant(name) // a wrong name fails in the book file
		var section []book.Puzzle
		order := generate.Options{Variant: variant, Target: rate.Filter{Grade: rate.Easy}, Count: 2, Seed: 5}
		for p, err := range generate.Puzzles(t.Context(), order) {
			if err != nil {
				t.Fatal(err)
			}
			section = append(section, book.Puzzle{Grid: p.Grid, Solution: p.Solution, Rating: p.Rating})
		}
		puzzles = append(puzzles, section)
	}
	for _, template := range []string{"home", "large-print", "paperback", "pocket", "variety", "worksheet"} {
		t.Run(template, func(t *testing.T) {
			plan := planOf(t, fmt.Sprintf("template = %q\n%s", template, sections), puzzles)
			var file bytes.Buffer
			if err := plan.WritePDF(&file); err != nil {
				t.Fatal(err)
			}
			found, want := auditFile(t, file.Bytes()), plan.Entries()
			if !found.Passed() || len(found.Entries) != len(want) || found.Answers() != len(want) {
				t.Fatal(findings(found))
			}
			for i, e := range found.Entries {
				if e.Puzzle != want[i].Grid {
					t.Errorf("puzzle %d is read as %v %v", i+1, e.Puzzle.Shape().Rules(), e.Puzzle)
				}
			}
		})
	}
}

func planOf(t *testing.T, text string, puzzles [][]book.Puzzle) *book.Plan {
	t.Helper()
	spec, err := book.ParseSpec("book.toml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	design, err := book.Prepare(spec, nil)
	if err != nil {
		t.Fatal(err)
	}
	plan, err := design.Plan(puzzles)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}
