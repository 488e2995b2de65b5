package vocab

import (
	"slices"
	"strings"
	"unicode"

	"ninefold/grid"
	"ninefold/internal/lazy"
)

// A Mention is a variant that a title speaks of. It is never more than a hint.
type Mention struct {
	Variant string // empty if there is none
	// Plain is set for "Killer Sudoku 12" and "Jigsaw 4", which may head many puzzles. It is
	// not for "The killer", "Killer" alone or "Hyper difficult", which are also names for a hard one.
	Plain bool
}

// Rules returns the variant that is meant, or VariantClassic if we lack it.
func (m Mention) Rules() grid.Variant { return known[m.Variant] }

var (
	// plainVariants are words that name a variant even without "sudoku".
	plainVariants = strings.Fields("killer diagonal jigsaw irregular squiggly windoku hyper samurai thermo kropki " +
		"antiknight antiking calcudoku kenken sudokux xsudoku")
	// mentionable has more words than variants, since a hint can do no harm to a proper puzzle.
	mentionable = slices.Concat(strings.Fields("nonconsecutive knight thermometer renban whisper palindrome"), variants)
	// fillers are the words of a title that say nothing of its rules.
	fillers = strings.Fields("puzzle puzzles grid grids no nr number daily weekly level very book vol volume page")
)

// Mentioned finds the variant in a title, a name or the name of a sheet.
func Mentioned(title string) Mention {
	const longest = 80 // or it is prose
	if len(title) > longest || !mayMention(title) {
		return Mention{}
	}
	words := wordsOf(title)
	grades := len(slices.DeleteFunc(slices.Clone(words), func(w string) bool { return !IsGrade(w) }))
	words = slices.DeleteFunc(words, func(w string) bool { return slices.Contains(fillers, w) || IsGrade(w) })
	all := strings.Join(words, "")
	if strings.Contains(all, "symmetr") {
		return Mention{}
	}
	if strings.HasPrefix(strings.TrimPrefix(all, "x"), "sudoku") && isSudokuX(title) {
		return Mention{"diagonal", true}
	}
	for _, word := range mentionable {
		if !strings.Contains(all, word) || strings.Contains(word, "sudoku") {
			continue
		}
		withSudoku := strings.HasPrefix(all, word+"sudoku") || all == "sudoku"+word ||
			word == "windoku" && strings.HasPrefix(all, word)
		alone := strings.TrimSuffix(all, "s") == word && slices.Contains(plainVariants, word)
		meansHard := Fold(title) == "killer" || word == "killer" && grades > 1 || word == "hyper" && grades > 0
		if withSudoku || alone && !meansHard {
			return Mention{word, true}
		}
	}
	return Mention{Variant: ruleAmong(words)}
}

// ruleAmong returns the first word for a variant, which may be written as two.
func ruleAmong(words []string) string {
	for i, word := range words {
		if i+1 < len(words) && slices.Contains(mentionable, word+words[i+1]) && word != "sudoku" {
			return word + words[i+1]
		}
		if slices.Contains(mentionable, word) {
			return word
		}
	}
	return ""
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(narrow(text)), func(r rune) bool { return !unicode.IsLetter(r) })
}

// mayMention is a quick test for the names of a long list: a variant's name
// has five letters in a row, and few ids do.
func mayMention(title string) bool {
	const shortest = len("hyper")
	letters := 0
	for _, r := range title {
		if letters++; !unicode.IsLetter(r) {
			letters = 0
		} else if letters == shortest {
			return true
		}
	}
	return strings.Contains(Fold(title), "antiking")
}

var techniqueWithX = lazy.Pattern(` x (?:wing|chain|cycle)`)

// isSudokuX tells "Sudoku-X" and "X Sudoku" from "Sudoku 9x9" and "Sudoku X-Wing".
func isSudokuX(title string) bool {
	isGap := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	spaced := " " + strings.Join(strings.FieldsFunc(strings.ToLower(narrow(title)), isGap), " ") + " "
	hasX := firstWithin(spaced, []string{" sudoku x ", " sudokux ", " x sudoku", " xsudoku"}) != ""
	return hasX && !techniqueWithX().MatchString(spaced)
}

// usualWords are enough to state the classic rules, and too few to state any other.
var usualWords = strings.Fields("a all also and appear appears apply applies are as block blocks box boxes by cell cells " +
	"classic column columns contain contains digit digits each empty every exactly fill from grid in into is it just " +
	"may must no none normal not number numbers of once one nine only or place regular repeat repeated repeats row rows " +
	"rule rules s so square squares standard such sudoku that the through to usual vanilla with within without x")

// UnreadRules describes a text that may hold more than the classic rules, or returns "".
func UnreadRules(text string) string {
	words := wordsOf(text)
	if !slices.ContainsFunc(words, func(w string) bool { return !slices.Contains(usualWords, w) }) {
		return ""
	}
	if rule := ruleAmong(words); rule != "" {
		return "a text of rules (" + spelled(rule) + ")"
	}
	return "a text of rules"
}

// SpeaksOfRules reports whether a note about a puzzle may be a text of rules.
func SpeaksOfRules(text string) bool {
	words := wordsOf(text)
	return slices.Contains(words, "rules") || ruleAmong(words) != ""
}

// spelled writes a folded word for a variant as people do.
func spelled(word string) string {
	if word == "knight" {
		return "anti-knight"
	}
	return strings.NewReplacer("anti", "anti-", "nonc", "non-c").Replace(word)
}
