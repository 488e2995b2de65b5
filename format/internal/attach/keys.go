package attach

import (
	"cmp"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// keys follows the "Key: value" lines. A file puts "Difficulty: easy" either
// before each puzzle or after it. It is before if the first such line precedes
// the first puzzle, or stands under the next one's title.
type keys struct {
	lead, trail [vocab.Roles]bool
	rank        [vocab.Roles]int // 1 + the rank of the best key since the last puzzle
	ownLine     bool             // the last puzzle's own line described it
}

// takeKey takes a "Key: value" line, and reports whether it was one.
func (a *Attacher) takeKey(line int, text string) (bool, error) {
	at := strings.IndexAny(text, ":=\t,;")
	if at < 1 {
		return false, nil
	}
	key, value := text[:at], strings.Trim(text[at+1:], " \t,;\"*")
	n, m := &a.notes, vocab.MeaningOf(key)
	if n.puzzles == 0 {
		n.keys.lead[m.Role] = true
	}
	if vocab.StatesRules(key, value) {
		n.suggested, n.unread = vocab.ReadRules(value)
		if !n.keys.lead[m.Role] { // it may stand below its puzzle
			a.heldHint.unread = n.unread
		}
		return true, nil
	}
	switch m.Role {
	case vocab.Type, vocab.Constraint:
		return true, a.declare(key, m.Role, value)
	case vocab.Regions:
		return false, nil
	case vocab.Status:
		if strings.HasPrefix(value, "unreadable") {
			a.Grid(draft.Unreadable(line, draft.ErrWasUnreadable))
		}
	case vocab.Box:
		if n.keys.lead[m.Role] {
			n.next.Puzzle.Shape, _ = grid.ParseShape(value)
		}
	case vocab.Name, vocab.Label:
		a.describeByKey(m, value)
	case vocab.Puzzle, vocab.Solution:
		return value != "" && vocab.Fold(key) != "puzzle", nil // "Givens: 24", but not a title
	case vocab.Unknown:
		return value != "" && !strings.ContainsAny(key, "0123456789") && !vocab.Mentioned(key).Plain, nil
	}
	return true, nil
}

// declare takes a line that may state the rules.
func (a *Attacher) declare(key string, role vocab.Role, value string) error {
	if role == vocab.Constraint && value == "" {
		value = "listed below"
	}
	variant, err := vocab.Declared(key, role, value)
	if !a.notes.keys.lead[role] && (err != nil || variant != grid.VariantClassic) {
		return a.declareBelow(variant, err)
	}
	if a.notes.classic = vocab.Fold(value) == "classic"; a.notes.classic || variant != grid.VariantClassic {
		a.notes.rules = draft.RulesOf(variant)
	}
	return err
}

// declareBelow takes the file's first statement of rules, if a puzzle stands above it. It
// may mean that puzzle or the next, unless it repeats the rules of the one just above.
func (a *Attacher) declareBelow(variant grid.Variant, err error) error {
	if err == nil && a.holding && a.heldDraft.Rules.Kinds() == variant && !a.notes.parted {
		return nil
	}
	a.holding = false
	return cmp.Or(err, vocab.RefuseBelow(variant))
}

func (a *Attacher) describeByKey(m vocab.Meaning, value string) {
	n, k := &a.notes, &a.notes.keys
	if n.title != "" && a.held.Name != "" && !k.trail[m.Role] {
		k.lead[m.Role] = true
	}
	name, label := &n.next.Name, &n.next.Label
	trails := !k.lead[m.Role] && n.next.Name == ""
	if trails {
		k.trail[m.Role], name, label = true, &a.held.Name, &a.held.Label
	}
	outranked := k.rank[m.Role] != 0 && k.rank[m.Role] <= m.Rank+1
	if value == "" || outranked || trails && k.ownLine {
		return
	}
	if k.rank[m.Role] = m.Rank + 1; m.Role == vocab.Name {
		*name = value
	} else {
		*label = value
	}
}
