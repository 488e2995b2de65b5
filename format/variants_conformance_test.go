//go:build conformance

package format_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/testkit"
	"ninefold/solver"
)

func layoutOf(shape *grid.Shape) (regions, cages string) {
	for _, region := range shape.Rules().Regions {
		regions += fmt.Sprint(region + 1)
	}
	for _, cage := range shape.Cages() {
		var names []string
		for _, c := range cage.Cells {
			names = append(names, shape.Name(c))
		}
		cages += fmt.Sprintf(" %d=%s", cage.Sum, strings.Join(names, ","))
	}
	return regions, sorted(cages)
}

func sorted(words string) string { return strings.Join(slices.Sorted(strings.FieldsSeq(words)), " ") }

func TestConformanceVariantFiles(t *testing.T) {
	for _, want := range testkit.Table(t, testkit.Data(t, "variants/formats/EXPECTED.tsv")) {
		var got []string
		for r, err := range format.ReadPath(testkit.Data(t, "variants/formats/"+want["file"]), format.Options{Variants: true}) {
			if err != nil || r.Err != nil {
				got = append(got, "refuse   ")
				continue
			}
			regions, cages := layoutOf(r.Puzzle.Shape())
			got = append(got, fmt.Sprint(r.Puzzle.Shape().Variant(), " ", r.Puzzle, " ", regions, " ", cages))
		}
		if reading := want["variant"] + " " + want["puzzle"] + " " + want["regions"] + " " + sorted(want["cages"]); len(got) != 1 || got[0] != reading {
			t.Errorf("%s reads as\n%q, want\n%q", want["file"], got, reading)
		}
	}
}

func TestConformancePublishedVariantsAreRead(t *testing.T) {
	for _, name := range testkit.VariantFiles {
		want := testkit.Variants(t, name)
		for r, err := range format.ReadPath(testkit.Data(t, "variants/"+name+".jsonl"), format.Options{Variants: true}) {
			if len(want) == 0 || err != nil || r.Puzzle != want[0].Puzzle || r.Solution != want[0].Solution {
				t.Fatalf("%s reads as %+v; error %v", r.Source, r, err)
			}
			want = want[1:]
		}
		if len(want) > 0 {
			t.Errorf("%s: %d were not read", name, len(want))
		}
	}
}

func TestConformanceReading(t *testing.T) {
	expected, err := os.ReadFile(testkit.Data(t, "reading/EXPECTED.jsonl"))
	if err != nil {
		t.Fatal(err)
	}
	type puzzle struct{ Variant, Solution string }
	for line := range bytes.Lines(expected) {
		var want struct {
			File    string
			Puzzles []puzzle // none if it is to be refused
			Refuse  string   // for this cause
		}
		if err := json.Unmarshal(line, &want); err != nil {
			t.Fatal(err)
		}
		var got []puzzle
		var causes error
		for r, err := range format.ReadPath(testkit.Data(t, "reading/"+want.File), format.Options{Clues: true}) {
			if err != nil || r.Err != nil {
				causes = errors.Join(causes, err, r.Err)
				continue
			}
			verdict, _ := solver.Check(t.Context(), r.Puzzle)
			if verdict.Status == solver.Unique || want.Puzzles != nil {
				got = append(got, puzzle{r.Puzzle.Shape().Variant().String(), verdict.Solution.String()})
			}
		}
		isName := !strings.Contains(want.Refuse, " ") // other causes are described, not quoted
		if isName && !strings.Contains(fmt.Sprint(causes), want.Refuse) {
			t.Errorf("%s is refused for %v", want.File, causes)
		}
		if !slices.Equal(got, want.Puzzles) {
			t.Errorf("%s reads as\n%v, want\n%v", want.File, got, want.Puzzles)
		}
	}
}
