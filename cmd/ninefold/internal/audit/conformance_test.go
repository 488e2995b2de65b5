//go:build conformance

package audit

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"ninefold/internal/testkit"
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
