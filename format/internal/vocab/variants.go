package vocab

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"ninefold/format/internal/draft"
	"ninefold/grid"
	"ninefold/internal/rule"
)

// ErrVariant is the cause of every refusal of a variant.
var ErrVariant = errors.New("only classic sudoku is supported")

type refusal string

func (r refusal) Error() string { return string(r) }
func (refusal) Unwrap() error   { return ErrVariant }

// Refuse returns the error for a rule that we lack, or cannot make out.
func Refuse(name string) error {
	return refusal(fmt.Sprintf("this is a variant (%s) that cannot be read", name))
}

// RefuseNamed returns the error for a variant that is named, but not stated in full.
func RefuseNamed(word string) error {
	v := known[word]
	switch {
	case v.Has(grid.VariantJigsaw):
		return RefuseLacking("jigsaw", "regions")
	case v.Has(grid.VariantKiller):
		return RefuseLacking("killer", "cages")
	case v != grid.VariantClassic:
		return refusal(fmt.Sprintf("this seems to be a variant (%s), and is not proper as a classic", v))
	}
	return Refuse(spelled(word))
}

// RefuseLacking returns the error for a variant that comes without a part that each puzzle needs.
func RefuseLacking(variant, part string) error {
	const message = "this is a variant (%s), but its %s are not given in a form that can be read"
	return refusal(fmt.Sprintf(message, variant, part))
}

// RefuseUnread returns the error for a puzzle that is improper without something that its file holds.
func RefuseUnread(what string) error {
	return refusal(fmt.Sprintf("this seems to be a variant: the puzzle is not proper, and %s could not be read", what))
}

// RefuseBelow returns the error for a variant that is first declared below a puzzle.
func RefuseBelow(v grid.Variant) error {
	return refusal(fmt.Sprintf("this line names a variant (%s) that may be of the puzzle above it or of those below: "+
		`start the file with such a line too, which may be "Variant: classic", and each then holds for the puzzles below it`, v))
}

// known gives the words for the variants that we have.
var known = map[string]grid.Variant{
	"diagonal": grid.VariantDiagonal, "diagonals": grid.VariantDiagonal, "sudokux": grid.VariantDiagonal, "xsudoku": grid.VariantDiagonal,
	"x": grid.VariantDiagonal, "windoku": grid.VariantWindoku, "hyper": grid.VariantWindoku, "samurai": grid.VariantSamurai,
	"jigsaw": grid.VariantJigsaw, "irregular": grid.VariantJigsaw, "squiggly": grid.VariantJigsaw,
	"killer": grid.VariantKiller, "cage": grid.VariantKiller,
}

var (
	variants = append(strings.Fields("arrow sandwich consecutive latinsquare oddeven evenodd greaterthan disjoint cage"), plainVariants...)

	classics = strings.Fields("classic standard normal regular vanilla plain default none null false mini hex")
	denials  = []string{"", "0", "false", "no", "n", "none", "null", "off"}
	assents  = []string{"1", "true", "yes", "y", "on"}
)

// Denies reports whether a value says no.
func Denies(value string) bool { return slices.Contains(denials, Fold(value)) }

// Declared returns the variant that a key and its value declare, or refuses one that we lack.
func Declared(key string, role Role, value string) (v grid.Variant, err error) {
	folded, rule := Fold(value), withoutVerb(Fold(key))
	switch {
	case role == Constraint && slices.Contains(denials, folded):
		return v, nil
	case role == Constraint && strings.Contains(rule, "cage"):
		return v, RefuseNamed("killer")
	case role == Constraint && known[rule] != v && slices.Contains(assents, folded):
		return known[rule], nil
	case role == Constraint && bare(rule) != v && slices.Contains(assents, folded):
		return bare(rule), nil
	case role == Constraint:
		return v, Refuse(rule)
	case role != Type, strings.Contains(folded, "symmetr"):
		return v, nil
	case folded == "x":
		return grid.VariantDiagonal, nil
	}
	// Under a vaguer key, a name such as "flower" may be that of a pattern.
	if Fold(key) == "variant" || firstWithin(folded, variants) != "" {
		if named, err := grid.ParseVariant(value); err == nil {
			return named, nil
		}
	}
	rest := folded
	for _, word := range variants {
		if strings.Contains(folded, word) && known[word] == grid.VariantClassic {
			return v, Refuse(word)
		} else if strings.Contains(folded, word) {
			v, rest = v|known[word], strings.ReplaceAll(rest, word, "")
		}
	}
	// Beside a variant that we know, any other word may be a rule that we do not.
	isOdd := v != grid.VariantClassic && !saysClassic(strings.NewReplacer("httpipuzorg", "", "sudoku", "").Replace(rest))
	if isOdd || v == grid.VariantClassic && Fold(key) == "variant" && !saysClassic(folded) {
		return grid.VariantClassic, Refuse(draft.Quote(value))
	}
	return v, nil
}

// bare returns the family of a folded name, if the name is all that it needs.
func bare(folded string) grid.Variant {
	return grid.Variant(rule.Everything().Bare().Those(func(f *rule.Family) bool { return Fold(f.Name) == folded }))
}

// StatesRules reports whether a key and its value give rules in sentences, and not by a variant's name.
func StatesRules(key, value string) bool {
	const longestName = 4 // words
	return Fold(key) == "rules" && len(strings.Fields(value)) > longestName || Fold(key) == "ruleset" && value != ""
}

// ReadRules returns the rules that such sentences seem to give, and what UnreadRules says of them.
func ReadRules(text string) (suggested *draft.Rules, unread string) {
	v, _ := Declared("rules", Type, text) // a rule that we lack matters only if the puzzle needs it
	return draft.RulesOf(v), UnreadRules(text)
}

// saysClassic takes the folded value of a "variant" field, which may also be a size or a grade.
func saysClassic(folded string) bool {
	isSize := !strings.ContainsFunc(strings.ReplaceAll(folded, "x", ""), unicode.IsLetter)
	return isSize || folded == "sudoku" || IsGrade(folded) || firstWithin(folded, classics) != ""
}

func firstWithin(text string, words []string) string {
	for _, word := range words {
		if strings.Contains(text, word) {
			return word
		}
	}
	return ""
}
