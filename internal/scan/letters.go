package scan

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"unicode"

	"ninefold/grid"
	"ninefold/internal/scan/digit"
)

var errUnlistedLetter = errors.New("the grid does not show all its letters, nor does its page list them")

// wordPrefix starts the Alphabet of a wordoku, whose letters follow in order.
const wordPrefix = "letters "

// Word returns the letters of a wordoku's alphabet, in the order of their digits, or else nil.
func (a Alphabet) Word() []rune {
	if letters, isWord := strings.CutPrefix(string(a), wordPrefix); isWord {
		return []rune(letters)
	}
	return nil
}

// lettersIn counts the letters that the PDF's text puts in the cells. It returns nil if those
// hold much else, or show figures, as they do in a font that is encoded in a way of its own.
func (s *sight) lettersIn() map[rune]int {
	counts := map[rune]int{}
	letters, others, figures := 0, 0, 0
	for _, c := range s.cells {
		text := []rune(c.text)
		if len(text) != 1 || !unicode.IsLetter(text[0]) {
			others += min(len(text), 1)
			continue
		}
		counts[text[0]]++
		letters++
		if best := c.odds.Best(); best >= digit.ClassOf("1") && best <= digit.ClassOf("9") {
			figures++
		}
	}
	if letters < fewestGivens(s.lattice.Size()) || 5*others > letters || 10*figures > 9*letters {
		return nil
	}
	return counts
}

// lettering returns the alphabet of a grid of letters. A puzzle may lack one of them, which
// its page must then list, or the puzzle and its answer would be numbered differently.
func (p *page) lettering(counts map[rune]int, size int) (a Alphabet, known bool) {
	shown := slices.Sorted(maps.Keys(counts))
	if shown[len(shown)-1] <= []rune(Letters.symbol(grid.Digit(size)))[0] {
		return Letters, true
	}
	letters := shown
	// The page's list may hold all but a misprint.
	fewestStrays := 2
	for _, phrase := range phrases(p.text) {
		listed := phrase.letters()
		if len(listed) != size {
			continue
		}
		strays := 0
		for letter, count := range counts {
			if !slices.Contains(listed, letter) {
				strays += count
			}
		}
		if strays < fewestStrays && len(shown) != size {
			letters, fewestStrays = listed, strays
		}
	}
	if len(letters) > size {
		slices.SortStableFunc(letters, func(a, b rune) int { return counts[b] - counts[a] })
		letters = slices.Sorted(slices.Values(letters[:size]))
	}
	return Alphabet(wordPrefix + string(letters)), len(letters) == size
}

// letters returns the distinct letters after any colon, in order and as capitals.
func (p phrase) letters() []rune {
	list := []rune(strings.ToUpper(p.text[strings.LastIndex(p.text, ":")+1:]))
	list = slices.DeleteFunc(list, func(r rune) bool { return !unicode.IsLetter(r) })
	slices.Sort(list)
	return slices.Compact(list)
}
