package figure

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// A Word is letters that all differ, in capitals.
type Word []string

// ParseWord reads a word in any case.
func ParseWord(text string) (word Word, err error) {
	for _, r := range strings.ToUpper(norm.NFC.String(strings.TrimSpace(text))) {
		if !unicode.IsLetter(r) {
			return nil, fmt.Errorf("the word %.40q holds %q, which is no letter: remove it", text, r)
		}
		if slices.Contains(word, string(r)) {
			return nil, fmt.Errorf("the word %.40q has %c twice, but each letter stands for one digit: choose a word whose letters all differ", text, r)
		}
		word = append(word, string(r))
	}
	return word, nil
}

func (w Word) String() string { return strings.Join(w, "") }

// Fits says why the word cannot be hidden in a grid of that size.
func (w Word) Fits(size int) error {
	if len(w) != size {
		return fmt.Errorf("the word %.40q has %d letters, but a %d×%[3]d puzzle needs %[3]d", w.String(), len(w), size)
	}
	return nil
}

// Sorted lists the letters in the order of the alphabet, which keeps the word secret.
func (w Word) Sorted() []string {
	letters := slices.Clone(w)
	collate.New(language.Und).SortStrings(letters)
	return letters
}

// A Spelling is the letters of one puzzle.
type Spelling struct {
	Letters []string    // for the digits from 1
	Cells   []grid.Cell // in which the solution spells the word
	// Ringed says to mark those cells with rings, since shading has a meaning in this variant.
	Ringed bool
}

// Spell renames the digits so that the solution spells the word, which must fit. Only a
// diagonal puzzle is sure to have every digit on a diagonal, so there the word runs down from the
// top left. Elsewhere it takes the row with the fewest givens, which gives the least away.
func (w Word) Spell(puzzle, solution grid.Grid) Spelling {
	shape := puzzle.Shape()
	f := Of(shape)
	s := Spelling{Letters: slices.Clone(w), Ringed: len(f.Tints)+len(f.Under) > 0}
	mostBlanks := -1
	for _, h := range shape.Houses() {
		if h.Kind == grid.LongDiagonal && h.Cells[0] == 0 {
			s.Cells = h.Cells
			break
		}
		blanks := len(slices.DeleteFunc(slices.Clone(h.Cells), func(c grid.Cell) bool { return puzzle.At(c) != grid.Blank }))
		if h.Kind == grid.Row && blanks > mostBlanks {
			s.Cells, mostBlanks = h.Cells, blanks
		}
	}
	for i, c := range s.Cells {
		if digit := solution.At(c); digit != grid.Blank {
			s.Letters[digit-1] = w[i]
		}
	}
	return s
}

// CheckSymbols says why a kind of puzzle cannot have letters, or shapes, for its digits.
func CheckSymbols(v grid.Variant, size int, shapes bool) error {
	if v.Has(grid.VariantKiller) {
		return errors.New("a killer's cages add up digits, so it cannot have letters or shapes")
	}
	for _, f := range rule.Set(v).Families() {
		needsDigits := func(k *rule.Kind) bool { return !k.AnyLabels }
		if slices.ContainsFunc(f.Kinds, needsDigits) {
			return fmt.Errorf("the rule of %s is about numbers, so it cannot have letters or shapes", f.Name)
		}
	}
	if shapes && size > len(ShapeNames) {
		return fmt.Errorf("shapes are for 4×4 and 6×6 puzzles, not %d×%[1]d: choose one of those sizes, or letters", size)
	}
	return nil
}
