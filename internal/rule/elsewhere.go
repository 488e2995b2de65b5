package rule

// FPuzzles says where f-puzzles keeps a kind. The zero value is nowhere.
type FPuzzles struct {
	Key string
	// Value tells the kind from others under the same key.
	Value string
	// Negative lists the entries of "negative", or the switches, that together mean a kind
	// which speaks of missing marks.
	Negative []string
	// AddOn says that only extensions know the key, so that other programs need a drawing too.
	AddOn bool
}

// A Look is how setters draw a kind and speak of it. By that it is known in a link
// that holds only a drawing and a text of rules.
type Look struct {
	Figure Figure
	// Colours lists the customary ones by name, the commonest first.
	Colours string
	// Words is a regular expression for a sentence, in lower case, that may state the rule.
	Words string
	// Values has the words that stand for a clue's value.
	Values map[string]int
}

// A Figure is what setters draw for a clue at its site. A rule that holds everywhere has none.
type Figure uint8

// The figures.
const (
	AsLine       Figure = iota + 1
	AsBulbLine          // a line from a filled disc
	AsRingedLine        // a line between two circles
	AsDiagonal          // a line from corner to corner
	AsArrow
	AsCage
	AsDisc
	AsSquare // or a shaded cell
	AsDot
	AsLetter // the kind's name
	AsSign   // which points to the second cell
	AsText   // its value or its digits
)
