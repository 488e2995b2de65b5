package attach

import (
	"cmp"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
)

// takeSudoCueHeader takes lines such as #LEasy, but not "#List of puzzles".
func (a *Attacher) takeSudoCueHeader(line int, text string) (bool, error) {
	if !isSudoCueHeader(text) {
		return false, nil
	}
	text, label, _ := strings.Cut(text, "\t#L") // as we write them below a grid
	n, value := &a.notes, strings.TrimSpace(text[2:])
	n.next.Label, n.hasHeader = cmp.Or(strings.TrimSpace(label), n.next.Label), true
	switch text[1] {
	case 'L':
		n.next.Label = value
	case 'D':
		n.next.Name = value
	case 'C':
		if key, _, ok := strings.Cut(value, ":"); ok && vocab.RoleOf(key) == vocab.Type {
			return a.takeKey(line, value)
		}
		n.noteTitle(line, value)
	}
	return true, nil
}

// takeTrailingHeader gives a file's only puzzle the header that stands below it.
func (a *Attacher) takeTrailingHeader() {
	if n := &a.notes; n.hasHeader && a.count == 1 {
		a.held.Name, a.held.Label = cmp.Or(n.next.Name, a.held.Name), cmp.Or(n.next.Label, a.held.Label)
	}
}

func isSudoCueHeader(text string) bool {
	if len(text) < 3 || text[0] != '#' || !strings.ContainsAny(text[1:2], "ABCDLSU") {
		return false
	}
	key, _, _ := strings.Cut(text, ":")
	startsWord := text[2] >= 'a' && text[2] <= 'z' && !vocab.IsGrade(text[2:])
	return text[2] == ' ' || !startsWord && vocab.RoleOf(key) == vocab.Unknown
}

// A section is the part of a SadMan file under way. [State] and the others
// after [Puzzle] hold the player's progress.
type section struct {
	afterPuzzle bool
	ignored     bool
	begun       bool // the section has had some content
	hadGrid     bool
}

// takeSection takes the heading of a section.
func (a *Attacher) takeSection(line int, text string) (bool, error) {
	if len(text) < 3 || text[0] != '[' || text[len(text)-1] != ']' || !draft.IsLetter(text[1]) {
		return false, nil
	}
	s := &a.notes.section
	*s = section{afterPuzzle: s.afterPuzzle}
	switch role := vocab.RoleOf(text); {
	case role == vocab.Puzzle:
		s.afterPuzzle = true
	case role == vocab.Solution:
		a.notes.next.IsSolution = true
	case role == vocab.Constraint && (s.afterPuzzle || vocab.Mentioned(text).Variant == ""):
		a.holding = false
		return true, vocab.RefuseNamed(vocab.Fold(text))
	case role == vocab.Constraint: // it may be a part of the puzzle above, or a title for those below
		a.heldHint.named.Variant = vocab.Fold(text)
		a.notes.variant = heading{named: vocab.Mention{Variant: vocab.Fold(text), Plain: true}, line: line}
	case role == vocab.Ignored, s.afterPuzzle && !strings.HasPrefix(vocab.Fold(text), "puzzle") && !vocab.IsGrade(text):
		s.ignored = true
	default:
		return false, nil
	}
	return true, nil
}

func (s *section) endParagraph() { s.ignored = s.ignored && !s.begun }

// ignores reports whether an entry is the content of such a section: one grid,
// and whatever else comes before an empty line but is no grid.
func (n *notes) ignores(e *draft.Entry) bool {
	s := &n.section
	if !s.ignored || e.Puzzle.Fits() && s.hadGrid {
		return false
	}
	s.begun, s.hadGrid = true, s.hadGrid || e.Puzzle.Fits()
	return true
}
