package attach

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
	"ninefold/internal/unstated"
	"ninefold/solver"
)

// A hint is what suggests that a puzzle has more rules than its file states as data.
// The evidence decides: a proper puzzle stands, and an improper one is unreadable.
type hint struct {
	named  vocab.Mention
	unread string // as in draft.Draft
}

// judgingTime ends the search in a large grid or a killer, which then stands.
const judgingTime = 5 * time.Second

// judgeHeld holds the record that is held back to its hint, once nothing more can be said of it.
func (a *Attacher) judgeHeld() {
	r, h := &a.held, a.heldHint
	a.heldHint = hint{}
	if !a.holding || a.options.Classic || r.Err != nil || h.named.Variant == "" && h.unread == "" {
		return
	}
	ctx, cancel := context.WithTimeout(context.Background(), judgingTime)
	defer cancel()
	verdict, err := solver.Check(ctx, r.Puzzle)
	switch {
	case err != nil, verdict.Status == solver.Complete:
	case verdict.Status == solver.Unique:
		r.Note = cmp.Or(r.Note, a.noteOf(h.named, verdict.Solution))
	default:
		r.Err = h.refusal(ctx, r.Puzzle) // the puzzle stays, as it may yet prove to be part of a samurai
	}
}

// refusal gives the cause for an improper puzzle. A sparse one may be proper under some
// other rule by chance, so that is only added to what the file itself suggests.
func (h hint) refusal(ctx context.Context, puzzle grid.Grid) error {
	cause := vocab.RefuseNamed(h.named.Variant)
	if h.unread != "" {
		cause = vocab.RefuseUnread(h.unread)
	}
	if variants := unstated.MakingProper(ctx, puzzle, solver.Count); len(variants) > 0 {
		return fmt.Errorf("%w; it is proper with %s", cause, unstated.Flags(variants))
	}
	return cause
}

// noteOf returns the note for a proper classic. A rule that needs no clues is tried on
// its solution. Any other gets one note a file, and only if it is plainly named.
func (a *Attacher) noteOf(named vocab.Mention, solution grid.Grid) error {
	const asClassic = "the puzzle is proper as a classic, and was read as one"
	v := named.Rules()
	needsNoClues := slices.Contains(unstated.Variants(), v)
	switch {
	case needsNoClues && unstated.Keeps(solution, v):
		return &draft.Ambiguity{
			Doubt:  fmt.Sprintf("%s, but its solution also keeps the rule that the text names (%s)", asClassic, v),
			Option: "variant", Choices: []string{v.String(), grid.VariantClassic.String()},
		}
	case needsNoClues, !named.Plain, slices.Contains(a.noted, named.Variant):
		return nil
	}
	a.noted = append(a.noted, named.Variant)
	return fmt.Errorf("the text names a variant (%s), but %s", named.Variant, asClassic)
}

// hintedBeside finds the variant that a mark beside a puzzle may stand for: an X for
// the diagonals, or what is left of a map of regions.
func hintedBeside(e *draft.Entry) vocab.Mention {
	switch {
	case e.Form != draft.OnLine:
	case strings.EqualFold(e.Name, "x"):
		return vocab.Mention{Variant: "diagonal"}
	case startsRegions(e.Name):
		return vocab.Mention{Variant: "jigsaw"}
	}
	return vocab.Mention{}
}

// startsRegions tells the first rows of a map from an ID, in which few figures repeat the one before.
func startsRegions(text string) bool {
	const shortest = 9
	if len(text) < shortest || strings.Trim(text, "123456789") != "" {
		return false
	}
	changes := 0
	for i := 1; i < len(text); i++ {
		if text[i] != text[i-1] {
			changes++
		}
	}
	return changes >= 2 && 2*changes < len(text)
}

// A heading is a title that plainly names a variant, and so hints at it for all the puzzles below.
type heading struct {
	named   vocab.Mention
	line    int  // 0 for the name of a sheet
	met     bool // a puzzle stands below it
	figures int  // in the text below it, until then
}

// noteTitle starts or ends a heading.
func (n *notes) noteTitle(line int, title string) {
	if named := vocab.Mentioned(title); named.Plain {
		n.variant = heading{named: named, line: line}
		return
	}
	if len(title) <= longestHeading && strings.HasPrefix(vocab.Fold(title), "classic") {
		n.variant = heading{}
	}
}

func (h *heading) countFigures(text string) {
	for i := 0; h.line > 0 && !h.met && i < len(text); i++ {
		if draft.IsFigure(text[i]) {
			h.figures++
		}
	}
}

// unmet returns an error if the heading seems to stand above a variant that was
// passed over: no puzzle follows it, and either figures do or the file has no puzzle at all.
func (a *Attacher) unmet() error {
	const enoughFigures = 16
	h := a.notes.variant
	if h.line == 0 || h.met || a.count > 0 && h.figures < enoughFigures || a.options.Classic || a.notes.classic {
		return nil
	}
	return draft.LineError{Line: h.line, Err: vocab.RefuseNamed(h.named.Variant)}
}
