//go:build conformance

package scan_test

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/internal/scan"
	"ninefold/internal/testkit"
	"ninefold/solver"
)

// An outcome is what was read from one of the reference files.
type outcome struct {
	puzzles      string // with spaces between them
	full, unsure int
	refused      error
}

func readReference(t *testing.T, name string) (o outcome) {
	t.Helper()
	file, err := os.ReadFile(testkit.Data(t, name))
	if err != nil {
		t.Fatal(err)
	}
	grids, err := read(t.Context(), file)
	o.refused = err
	for _, g := range grids {
		switch o.unsure += len(g.Unsure); {
		case g.Err != nil:
			o.refused = g.Err
		case g.Puzzle.Full():
			o.full++
		default:
			o.puzzles = strings.TrimSpace(o.puzzles + " " + g.Puzzle.String())
		}
	}
	return o
}

func TestConformancePrint(t *testing.T) {
	documents, screenshots, right := 0, 0, 0
	for _, row := range testkit.Table(t, testkit.Data(t, "print/EXPECTED.tsv")) {
		got := readReference(t, filepath.Join("print", row["file"]))
		matches := got.puzzles == cmp.Or(row["givens_only"], row["puzzles"]) && strconv.Itoa(got.full) == row["full_grids"] && got.refused == nil
		if filepath.Ext(row["file"]) == ".pdf" {
			if documents++; !matches || got.unsure > 0 {
				t.Errorf("%s: got %+v", row["file"], got)
			}
			continue
		}
		if screenshots++; matches {
			right++
		} else if t.Logf("%s: got %+v", row["file"], got); got.unsure == 0 && got.refused == nil {
			t.Errorf("%s is wrong in silence", row["file"])
		}
	}
	testkit.Documented(t, "docs/scanning.md", "| %d PDFs | %[1]d |", documents)
	testkit.Documented(t, "docs/scanning.md", "| %d screenshots | %d |", screenshots, right)
	if 10*right < 9*screenshots {
		t.Errorf("%d of %d screenshots are right", right, screenshots)
	}
}

// The built-in weights were trained on these photographs, so this guards the
// other stages. tools/train measures photographs that are held out.
func TestConformancePhotographs(t *testing.T) {
	rows := testkit.Table(t, testkit.Data(t, "photos/EXPECTED.tsv"))
	wrong, silent := 0, 0
	for _, row := range rows {
		got := readReference(t, filepath.Join("photos", row["file"]))
		if got.puzzles == row["puzzle"] {
			continue
		}
		t.Logf("%s: got %+v", row["file"], got)
		if wrong++; got.unsure == 0 && got.puzzles != "" {
			silent++
		}
	}
	if wrong > 3 || silent > 0 {
		t.Errorf("of %d photographs, %d are wrong, and %d of those in silence", len(rows), wrong, silent)
	}
}

func TestConformanceVariants(t *testing.T) {
	files, right := map[string]int{}, map[string]int{}
	for _, row := range testkit.Table(t, testkit.Data(t, "print-variants/EXPECTED.tsv")) {
		file, err := os.ReadFile(testkit.Data(t, filepath.Join("print-variants", row["file"])))
		if err != nil {
			t.Fatal(err)
		}
		grids := readVariants(t, file)
		kind := "pictures"
		if scan.KindOf(file) == scan.PDF {
			kind = "PDFs"
		}
		if row["variant"] == "other" {
			kind = "other"
		}
		files[kind]++
		puzzles := slices.DeleteFunc(slices.Clone(grids), func(g scan.Grid) bool { return g.Err == nil && g.Puzzle.Full() })
		if kind == "PDFs" && strconv.Itoa(len(puzzles)) != row["puzzles"] {
			t.Errorf("%s has %s puzzles: got %s", row["file"], row["puzzles"], describe(puzzles))
		}
		isRead := func(g scan.Grid) bool { return g.Err == nil }
		switch {
		case kind == "other" && len(grids) > 0 && !slices.ContainsFunc(grids, isRead):
			right[kind]++
		case kind != "other" && len(grids) > 0 && isRead(grids[0]) && solutionOf(t, grids[0].Puzzle) == row["first_solution"]:
			right[kind]++
		case kind != "pictures" || len(grids) > 0 && isRead(grids[0]) && grids[0].Unsure == nil:
			t.Errorf("%s: got %s", row["file"], describe(grids))
		}
	}
	testkit.Documented(t, "docs/scanning.md", "| %d PDFs of variants | %d |", files["PDFs"], right["PDFs"])
	testkit.Documented(t, "docs/scanning.md", "| %d pictures of variants | %d |", files["pictures"], right["pictures"])
	testkit.Documented(t, "docs/scanning.md", "| %d pictures with other rules | %d refused |", files["other"], right["other"])
	if 5*right["pictures"] < 4*files["pictures"] {
		t.Errorf("%d of %d pictures are right", right["pictures"], files["pictures"])
	}
}

// solutionOf is "" unless the puzzle is proper.
func solutionOf(t *testing.T, puzzle grid.Grid) string {
	t.Helper()
	verdict, err := solver.Check(t.Context(), puzzle)
	if err != nil || verdict.Status != solver.Unique {
		return ""
	}
	return verdict.Solution.String()
}
