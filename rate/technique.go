package rate

import (
	"fmt"
	"strings"
	"unicode"

	"ninefold/internal/ladder"
	"ninefold/internal/suggest"
)

// A Technique names a way to make progress, such as "swordfish", or a family
// of them, such as "unique-rectangle". Techniques lists the names.
type Technique string

// Search stands for whatever lies beyond the ladder of techniques.
const Search = Technique(ladder.Search)

// Techniques lists every technique that a step can have, easiest first: those of the
// scale, and then those that only the player's path has.
func Techniques() []Technique {
	spans := ladder.SpansOf(ladder.EveryVariant)
	names := make([]Technique, len(spans))
	for i, span := range spans {
		names[i] = Technique(span.Technique)
	}
	for _, t := range ladder.PlayersOwn {
		names = append(names, Technique(t))
	}
	return names
}

// PlayersOnly reports whether only the player's path has the technique, so that it can
// be a puzzle's KeyStep but never its Hardest.
func (t Technique) PlayersOnly() bool { return ladder.Technique(t).PlayersPlace() != 0 }

// Is reports whether t is that technique or belongs to that family.
func (t Technique) Is(family Technique) bool {
	return ladder.Technique(t).Is(ladder.Technique(family))
}

// Title is the name as prose writes it: "X-wing", "unique rectangle type 1".
func (t Technique) Title() string {
	return titleWords.Replace(string(t))
}

var titleWords = strings.NewReplacer("xyz-", "XYZ-", "xy-", "XY-", "x-", "X-", "y-cycle", "Y-cycle",
	"w-wing", "W-wing", "als-xz", "ALS-XZ", "sue-de-coq", "Sue de Coq", "multi-", "multi-",
	"innie-outie", "innie-outie", "cage-last-cell", "last cell of a cage", "clue-last-cell", "last cell of a clue",
	"bug", "BUG", "nishio", "Nishio", "-", " ")

// MarshalText writes the technique's name.
func (t Technique) MarshalText() ([]byte, error) { return []byte(t), nil }

// UnmarshalText reads the name of a technique or family. Case and punctuation
// do not matter, and Sudoku Explainer's names are understood.
func (t *Technique) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		*t = ""
		return nil
	}
	known := Techniques()
	for _, family := range ladder.Families {
		known = append(known, Technique(family))
	}
	wanted := bareName(string(text))
	if name, ok := otherNames[wanted]; ok {
		*t = Technique(name)
		return nil
	}
	for _, name := range known {
		if bareName(string(name)) == wanted {
			*t = name
			return nil
		}
	}
	if wanted == "skyscraper" || strings.HasSuffix(wanted, "kite") {
		return fmt.Errorf("%q is rated as one of the forms of %s: ask for that", text, ladder.TurbotFish)
	}
	return fmt.Errorf("there is no technique %q: the nearest is %s", text, suggest.Nearest(string(text), known))
}

var otherNames = map[string]ladder.Technique{
	"nishio": ladder.Nishio, "xcycle": ladder.XCycle, "ycycle": ladder.YCycle,
	"ywing": ladder.XYWing, "dynamicforcingchain": ladder.Dynamic, "bivalueuniversalgrave": ladder.BUG,
	"aic": ladder.InferenceChain, "groupedaic": ladder.InferenceChain, "groupedalternatinginferencechain": ladder.InferenceChain,
	"colouring": ladder.SimpleColouring, "simplecolour": ladder.SimpleColouring, "multicolour": ladder.MultiColouring,
	"hiddenuniquerectangle": ladder.HiddenRectangle, "incompleteuniquerectangle": ladder.IncompleteRectangle,
	"leftover": ladder.Leftovers, "sharedboxe": ladder.SharedBox, "generalizedintersection": ladder.Crossover,
}

func bareName(name string) string {
	bare := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
	return strings.TrimSuffix(strings.NewReplacer("triplet", "triple", "color", "colour").Replace(bare), "s")
}
