package book

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/internal/rule"
)

// Rules returns a sentence for each rule that a shape has beyond those of classic sudoku,
// as a book prints them in a language of templates.Languages.
func Rules(shape *grid.Shape, language string) ([]string, error) {
	l, err := loadLanguage(language)
	if err != nil {
		return nil, err
	}
	return l.Phrases.rulesOf(shape), nil
}

// phraseKey spells the name of a family or a kind as the phrase files do.
func phraseKey[Name ~string](name Name) string { return strings.ReplaceAll(string(name), "-", "_") }

// isStatedWhole reports whether a family has one sentence, and not one for each kind of clue.
func isStatedWhole(f *rule.Family) bool { return f.Needs != "" || len(f.Kinds) == 0 }

// familiesOf lists a variant's families in the order in which a book names and teaches
// them: further houses, then what each puzzle brings of its own, and then layouts.
func familiesOf(v grid.Variant) []*rule.Family {
	stage := func(f *rule.Family) int {
		switch {
		case f.Grids != nil:
			return 3
		case !isStatedWhole(f):
			return 2
		case f.Needs != "":
			return 1
		}
		return 0
	}
	families := rule.Set(v).Families()
	slices.SortStableFunc(families, func(a, b *rule.Family) int { return stage(a) - stage(b) })
	return families
}

func (p phrasebook) rulesOf(shape *grid.Shape) (sentences []string) {
	for _, f := range familiesOf(shape.Variant()) {
		sentences = append(sentences, p.familyRules(f, shape)...)
	}
	return sentences
}

// familyRules states just those of a family's rules that a shape has.
func (p phrasebook) familyRules(f *rule.Family, shape *grid.Shape) (sentences []string) {
	if isStatedWhole(f) {
		return []string{p.say("rule_" + phraseKey(f.Name))}
	}
	for _, k := range slices.Concat(f.Adopts, f.Kinds) {
		isOfKind := func(clue grid.Clue) bool { return clue.Kind == k.Name }
		if !slices.ContainsFunc(shape.Clues(), isOfKind) || familyOf(k, shape) != f {
			continue
		}
		key, value := "rule_"+phraseKey(k.Name), ""
		if strings.Contains(p[key], "{value}") {
			value = p.valueOf(k, shape)
		}
		if cells := unusualReach(k, shape); len(cells) == 1 {
			key, value = key+"_first", strconv.Itoa(cells[0])
		}
		sentences = append(sentences, p.say(key, "value", value, "last", strconv.Itoa(shape.Size())))
	}
	return sentences
}

// unusualReach lists how many cells a kind's clues in the margin cover, each length once.
// It is nil if all end at the first border of a box, or if the kind has no such choice.
func unusualReach(k *rule.Kind, shape *grid.Shape) (lengths []int) {
	usual := true
	for _, clue := range shape.Clues() {
		if clue.Kind != k.Name || k.Site != rule.OutsideStart {
			continue
		}
		lengths = append(lengths, len(clue.Cells))
		toBorder := shape.BoxRows()
		if len(clue.Cells) > 1 && shape.Row(clue.Cells[0]) == shape.Row(clue.Cells[1]) {
			toBorder = shape.BoxColumns()
		}
		usual = usual && len(clue.Cells) == toBorder && !shape.Variant().Has(grid.VariantJigsaw)
	}
	if usual {
		return nil
	}
	slices.Sort(lengths)
	return slices.Compact(lengths)
}

// vetReach refuses clues in the margin whose lengths no one sentence could state.
func vetReach(shape *grid.Shape) error {
	for _, f := range familiesOf(shape.Variant()) {
		for _, k := range f.Kinds {
			if lengths := unusualReach(k, shape); len(lengths) > 1 {
				return fmt.Errorf("its %s clues cover from %d to %d cells, and a reader could not tell how many",
					k.Name, lengths[0], slices.Max(lengths))
			}
		}
	}
	return nil
}

// familyOf returns the family that a kind of clue counts for in a shape.
func familyOf(k *rule.Kind, shape *grid.Shape) *rule.Family {
	for _, f := range rule.Set(shape.Variant()).Families() {
		if slices.Contains(f.Adopts, k) {
			return f
		}
	}
	return k.Family()
}

// valueOf words the value of a shape's clues of one kind. Where they differ, it is that of
// the clues whose drawing shows none.
func (p phrasebook) valueOf(k *rule.Kind, shape *grid.Shape) string {
	shown := map[int]bool{}
	for _, mark := range figure.Of(shape).Over {
		shown[mark.Clue] = shown[mark.Clue] || mark.Text != ""
	}
	usual, values := 0, map[int]bool{}
	for i, clue := range shape.Clues() {
		if clue.Kind != k.Name {
			continue
		}
		if len(values) == 0 || !shown[i] {
			usual = clue.Value
		}
		values[clue.Value] = true
	}
	if len(values) == 1 {
		return strconv.Itoa(usual)
	}
	return p.say("value_unless_shown", "value", strconv.Itoa(usual))
}
