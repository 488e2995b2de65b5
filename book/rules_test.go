package book

import (
	"slices"
	"testing"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/templates"
)

func TestEveryRuleHasItsPhrasesInEveryLanguage(t *testing.T) {
	var keys []string
	for _, f := range rule.Everything().Families() {
		keys = append(keys, phraseKey(f.Name))
		if isStatedWhole(f) {
			keys = append(keys, "rule_"+phraseKey(f.Name))
			continue
		}
		for _, k := range f.Kinds {
			keys = append(keys, "rule_"+phraseKey(k.Name))
		}
	}
	for _, file := range templates.Languages() {
		l, err := loadLanguage(file.Code)
		if err != nil {
			t.Fatal(err)
		}
		for _, key := range keys {
			if l.Phrases[key] == "" {
				t.Errorf("%s has no phrase %s", file.Code, key)
			}
		}
	}
}

func TestRulesAreJustThoseOfTheShape(t *testing.T) {
	shape, err := grid.Classic().With(grid.Rules{Variant: grid.VariantDiagonal, Clues: []grid.Clue{
		{Kind: "white-dot", Cells: []grid.Cell{0, 1}},
		{Kind: "all-white-dots-given"},
		{Kind: "whisper", Cells: []grid.Cell{9, 10}, Value: 4},
		{Kind: "whisper", Cells: []grid.Cell{18, 19}, Value: 5},
	}})
	if err != nil {
		t.Fatal(err)
	}
	got, err := Rules(shape, "en")
	want := []string{
		"Each of the two long diagonals must also hold every digit once.",
		"Digits joined by a white dot differ by 1.",
		"All white dots are given: without a dot, neighbours never differ by 1.",
		"Neighbours along a whisper line differ by at least 5, unless it shows another number.",
	}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}
