// Package vocab knows the words that files use for a puzzle's parts, for
// grades and for variants.
package vocab

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// A Role is what a column, a JSON key or a "Key: value" line holds.
type Role int

// The roles.
const (
	Unknown Role = iota
	Puzzle
	Solution
	Name
	Label
	Box
	Status
	Type       // its value may name a variant
	Constraint // a variant if it has a value at all
	Regions    // a jigsaw's
	Ignored    // may look like a puzzle, but is not the puzzle
	Roles      // how many there are
)

// A Meaning is a role and a rank: of two keys in one role, the lower wins.
type Meaning struct {
	Role Role
	Rank int
}

var meanings = func() map[string]Meaning {
	byKey := map[string]Meaning{}
	for role, keys := range map[Role]string{
		Puzzle: "puzzle puzzles quiz quizzes question givens clues initial initialboard initialgrid original start unsolved " +
			"problem mission puzzlestring puzzledata sudoku board grid cells rows value values data",
		Solution: "solution solutions answer answers solved solvedboard solvedgrid solutionstring solutiongrid solutionboard lösung",
		Name:     "name title puzzlename id puzzleid uniqueid no number",
		Label:    "label grade difficulty difficultylevel level rating difficultyrating se ser er stars",
		Box:      "box boxes boxshape",
		Status:   "status",
		Type:     "variant variants type kind puzzletype gametype sudokutype rules ruleset constraints",
		Constraint: "cages cage killercage killercages killer diagonal diagonals thermo thermos thermometer thermometers " +
			"arrow arrows antiknight antiking nonconsecutive jigsaw extraregion extraregions windoku kropki sandwichsum " +
			"littlekillersum disjointgroups palindrome renban whispers",
		Regions: "regions regionmap",
		Ignored: "othersolution steps techniques saved state current progress candidates notes pencilmarks hints mask " +
			"fingerprint canonical minlex hash source repair defects position solvehistory solveinstructions index unnamed0",
	} {
		for rank, key := range strings.Fields(keys) {
			byKey[key] = Meaning{role, rank}
		}
	}
	return byKey
}()

// Fold leaves the letters and figures of a key, in lower case.
func Fold(key string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, narrow(key))
}

// narrow replaces full-width letters and figures.
func narrow(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= '！' }) {
		return text
	}
	return width.Fold.String(text)
}

// MeaningOf looks a key up, whatever its case and punctuation.
func MeaningOf(key string) Meaning {
	const longest = 60
	if len(key) > longest {
		return Meaning{}
	}
	folded := Fold(key)
	if m := meanings[withoutVerb(folded)]; m.Role == Constraint {
		return m
	}
	return meanings[folded]
}

// withoutVerb leaves the rule in a folded key such as isDiagonal or has_thermos.
func withoutVerb(key string) string {
	for _, verb := range [...]string{"is", "has", "use"} {
		if rule, found := strings.CutPrefix(key, verb); found {
			return rule
		}
	}
	return key
}

// RoleOf is the role of a key.
func RoleOf(key string) Role { return MeaningOf(key).Role }

// SurelyPuzzle reports whether the key can mean nothing but the puzzle, as
// "givens" and "value" can.
func (m Meaning) SurelyPuzzle() bool { return m.Role == Puzzle && m.Rank <= meanings["quizzes"].Rank }

var grades = strings.Fields("beginner novice simple veryeasy easy gentle mild moderate medium intermediate normal tricky tough " +
	"challenging advanced difficult hard veryhard expert master evil extreme fiendish diabolical insane unfair")

// IsGrade reports whether text is a word for how hard a puzzle is.
func IsGrade(text string) bool {
	const longest = 20
	return len(text) < longest && slices.Contains(grades, Fold(text))
}
