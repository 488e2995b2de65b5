package store

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"ninefold/grid"
	"ninefold/internal/testkit"
)

func openCopy(t *testing.T, original string) *Store {
	t.Helper()
	content, err := os.ReadFile(original)
	check(t, err)
	path := filepath.Join(t.TempDir(), "copy.db")
	check(t, os.WriteFile(path, content, 0o600))
	s, err := Open(t.Context(), path)
	check(t, err)
	t.Cleanup(func() { check(t, s.Close()) })
	return s
}

// testdata/version-1.db was written by the first release and is never made again.
func TestOpensAVersion1DatabaseWhole(t *testing.T) {
	s, ctx := openCopy(t, "testdata/version-1.db"), t.Context()

	puzzles := all(t, s, Query{})
	var got []map[string]string
	for _, p := range puzzles {
		got = append(got, map[string]string{
			"id": fmt.Sprint(p.ID), "box": p.Grid.Shape().String(), "puzzle": p.Grid.String(), "grade": p.Rating.Grade.String(),
			"tier": p.Rating.Tier.String(), "hardest": string(p.Rating.Hardest), "effort": fmt.Sprintf("%.1f", p.Rating.Effort),
			"source": p.Source, "name": p.Name, "label": p.Label,
		})
		// Its keys must still catch a disguise.
		disguise := grid.RandomDisguise(p.Grid.Shape(), rand.New(rand.NewPCG(1, 1)))
		p.Grid, p.Solution = disguise.Apply(p.Grid), disguise.Apply(p.Solution)
		if ids := add(t, s, "", []Puzzle{p}); ids[0] != p.ID {
			t.Errorf("a disguise of puzzle %d was stored as %d", p.ID, ids[0])
		}
	}
	if want := testkit.Table(t, "testdata/version-1.tsv"); !reflect.DeepEqual(got, want) {
		t.Errorf("it holds %v, want %v", got, want)
	}
	if collections, err := s.Collections(ctx); err != nil || !slices.Equal(collections, []Named{{"sizes", 5}, {"week 1", 5}}) {
		t.Errorf("collections %v, error %v", collections, err)
	}
	if book, err := s.Book(ctx, "spring"); err != nil || !reflect.DeepEqual(book.Sections, [][]ID{{1, 2}, {11}}) {
		t.Errorf("book %v, error %v", book, err)
	}
	var unused int
	check(t, s.db.QueryRow(`SELECT count(*) FROM (SELECT collection, id, puzzle, solution, size, box, givens, grade, tier, hardest, se, minutes,
		effort, techniques, source, name, label, generator_version, rater_version FROM collection_puzzles WHERE NOT used)`).Scan(&unused))
	if unused != 8 {
		t.Errorf("the view has %d unused puzzles", unused)
	}
}

// testdata/version-2.db was written by the second release and is never made again. Its book
// had three easy puzzles, and then two of those and a killer.
func TestOpensAVersion2DatabaseWhole(t *testing.T) {
	s, ctx := openCopy(t, "testdata/version-2.db"), t.Context()
	editions, err := s.Editions(ctx, "spring")
	check(t, err)
	revised := editions[0]
	revised.Pages = 12
	_, err = s.AddEdition(ctx, "spring", revised, false)
	check(t, err)

	merged := newStore(t)
	_, err = merged.Merge(ctx, s.path)
	check(t, err)
	for _, from := range []*Store{s, merged} {
		editions, err := from.Editions(ctx, "spring")
		check(t, err)
		var got []string
		for _, e := range editions {
			text := fmt.Sprintf("%s, %d pages:", e.Output, e.Pages)
			for _, p := range e.Puzzles() {
				text += fmt.Sprintf(" %d %s", p.ID, p.Grid.Shape().Variant())
			}
			got = append(got, text)
		}
		if want := []string{
			"spring.pdf, 12 pages: 1 classic 2 classic 4 killer",
			"spring.pdf, 0 pages: 1 classic 2 classic 4 killer",
			"spring.pdf, 0 pages: 1 classic 2 classic 3 classic",
		}; !slices.Equal(got, want) {
			t.Errorf("the editions are %q", got)
		}
	}
}
