//go:build conformance

package format_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ninefold/format"
	"ninefold/internal/testkit"
	"ninefold/solver"
)

func TestConformancePublishedCluesAreRead(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testkit.Data(t, "clues"), "*.jsonl"))
	want := testkit.Clues(t, "*")
	for _, path := range paths {
		if strings.HasPrefix(filepath.Base(path), "links") {
			continue
		}
		for r, err := range format.ReadPath(path, withClues) {
			if len(want) == 0 || err != nil || r.Puzzle != want[0].Puzzle || r.Solution != want[0].Solution {
				t.Fatalf("%s reads as %+v; error %v", r.Source, r, err)
			}
			want = want[1:]
		}
	}
	if len(want) > 0 {
		t.Errorf("%d were not read", len(want))
	}
}

// solveLinks counts a file's links by their form, and those that get their solution. Any other must be unreadable.
func solveLinks(t *testing.T, file string) (all, solved map[string]int) {
	all, solved = map[string]int{}, map[string]int{}
	text, err := os.ReadFile(testkit.Data(t, file))
	if err != nil {
		t.Fatal(err)
	}
	for i, line := range strings.Split(strings.TrimSpace(string(text)), "\n") {
		var want struct{ Format, Link, Solution string }
		if err := json.Unmarshal([]byte(line), &want); err != nil {
			t.Fatal(err)
		}
		all[want.Format]++
		r := readOne(t, want.Link, withClues)
		if r.Err != nil {
			continue
		}
		verdict, err := solver.Check(t.Context(), r.Puzzle)
		if err != nil || verdict.Status != solver.Unique || verdict.Solution.String() != want.Solution {
			t.Errorf("%s:%d is %s, with the solution %s; error %v", file, i+1, verdict.Status, verdict.Solution, err)
			continue
		}
		solved[want.Format]++
	}
	return all, solved
}

func TestConformanceLinks(t *testing.T) {
	all, solved := solveLinks(t, "clues/links.jsonl")
	for form, percent := range map[string]int{"fpuzzles": 95, "scl": 85} {
		t.Logf("%s: %d of %d", form, solved[form], all[form])
		if all[form] == 0 || solved[form]*100 < all[form]*percent {
			t.Errorf("fewer than %d%% of the %s links get their solution", percent, form)
		}
	}
	solveLinks(t, "clues/links-beyond.jsonl")
}
