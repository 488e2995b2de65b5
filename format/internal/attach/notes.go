package attach

import (
	"cmp"
	"slices"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
)

// notes keeps what the lines between puzzles say about them.
type notes struct {
	next      draft.Entry // what has been said about the coming puzzle
	title     string      // the last line, if it could be one
	paragraph int         // lines of text since the last empty line or puzzle
	waited    int         // lines of text since the last puzzle
	parted    bool        // an empty line is among them
	puzzles   int
	doubt     error // about what was said of the last

	heading    string // the grade that heads the puzzles under way
	headed     bool   // a grade heads the first puzzle
	sheetGrade string
	variant    heading
	rules      *draft.Rules // of the puzzles below a line that declares them
	suggested  *draft.Rules // by a text of rules above them
	unread     string       // that text, as in draft.Draft
	classic    bool         // the file says so, whatever its titles

	hasHeader bool // of SudoCue's kind
	keys      keys
	remarks   remarks
	section   section
}

// describe adds to an entry what was said about it, and returns the variant that was named.
func (n *notes) describe(e *draft.Entry) vocab.Mention {
	if len(e.Beside) > len("\n") {
		if name, label := readBeside(e); e.Form != draft.Described {
			e.Name, e.Label = name, label
		}
	}
	n.keys.ownLine = e.Form == draft.Described || e.Label != ""
	title := n.title
	n.doubt = nil
	if n.puzzles++; n.waited > 0 {
		n.addHeading(e)
	}
	if e.Form != draft.Described {
		e.Label = cmp.Or(e.Label, n.heading)
	}
	e.Label = cmp.Or(e.Label, n.sheetGrade)
	e.Suggested, e.Puzzle.Unread = cmp.Or(e.Suggested, n.suggested), cmp.Or(e.Puzzle.Unread, n.unread)
	n.variant.met = true
	if group := vocab.Mentioned(e.Group); group.Plain {
		return group
	}
	if e.Classic || n.classic {
		return vocab.Mention{}
	}
	named := cmp.Or(vocab.Mentioned(e.Name), vocab.Mention{Variant: vocab.Mentioned(title).Variant}, hintedBeside(e))
	if named.Variant != "" && !n.variant.named.Plain {
		return named
	}
	return n.variant.named
}

// addHeading uses up the text above a puzzle. A line of prose is a title to a
// grid, but more likely a comment on a list.
func (n *notes) addHeading(e *draft.Entry) {
	said := n.next
	if n.title != "" && (e.Form == draft.InRows || draft.IsFigure(n.title[len(n.title)-1])) {
		said.Name, said.Label = cmp.Or(said.Name, n.title), cmp.Or(said.Label, gradeOfTitle(n.title))
	}
	if e.Form != draft.Described {
		e.Name, e.Label = cmp.Or(e.Name, said.Name), cmp.Or(e.Label, said.Label)
		if e.Label == "" && n.remarks.follows && !n.remarks.lead && n.remarks.grade != "" {
			n.doubt = errRemarkFollows
		}
		e.Label = cmp.Or(e.Label, n.remarks.grade)
		e.IsSolution = e.IsSolution || said.IsSolution
		e.Puzzle.Shape = cmp.Or(e.Puzzle.Shape, said.Puzzle.Shape)
	}
	n.next, n.title, n.paragraph, n.waited, n.keys.rank = draft.Entry{}, "", 0, 0, [vocab.Roles]int{}
	n.parted, n.remarks.grade = false, ""
}

// gradeOfTitle finds a grade at the end of a title or at its start.
func gradeOfTitle(title string) string {
	words := cells.Words(title)
	if start, end := gradeIn(words); start < end {
		return strings.Join(words[start:end], " ")
	}
	for length := min(len(words), 2); length > 0; length-- {
		if grade := strings.Join(words[:length], " "); vocab.IsGrade(grade) {
			return strings.Trim(grade, " -")
		}
	}
	return ""
}

// Text takes a line that is no part of a grid.
func (a *Attacher) Text(line int, text string) {
	const longestWait = 20000 // lines for which a puzzle is held back
	n := &a.notes
	if a.Done() {
		return
	}
	if n.waited++; n.waited == longestWait {
		a.release()
	}
	n.noteRemark(text)
	text = strings.Trim(text, " \t,;\"")
	if strings.Trim(text, " |") == "" || strings.HasPrefix(text, "```") || strings.HasPrefix(text, "sep=") {
		n.paragraph, n.parted = 0, true
		n.section.endParagraph()
		n.remarks.endParagraph()
		return
	}
	n.variant.countFigures(text)
	if cells.HasShortLink(text) {
		a.takeLink(line)
	}
	if err := oddlyPacked(text); err != nil && !cells.IsComment(text) {
		a.Grid(draft.Unreadable(line, err))
	} else if err := a.takeText(line, text); err != nil {
		a.err = draft.LineError{Line: line, Err: err}
	}
}

// takeText returns an error if the text declares a variant.
func (a *Attacher) takeText(line int, text string) error {
	n := &a.notes
	if taken, err := a.takeSection(line, text); taken {
		return err
	}
	if taken, err := a.takeSudoCueHeader(line, text); taken {
		return err
	}
	n.section.begun = true
	n.paragraph++
	text = strings.Trim(text, "#/%*=-_ \t")
	if taken, err := a.takeKey(line, text); taken {
		return err
	}
	if number := strings.TrimSuffix(text, "."); draft.AllFigures(number) {
		n.title = cmp.Or(n.title, number)
		return nil
	}
	if n.title = ""; a.takeSolutionHeading(text) {
		return nil
	}
	n.followHeadings(text)
	if n.paragraph == 1 && isTitle(text) {
		n.title = strings.TrimSuffix(text, ":")
	}
	n.noteTitle(line, text)
	return nil
}

// longestHeading is the length beyond which a line is a sentence.
const longestHeading = 40

// followHeadings takes a heading such as "Hard puzzles" for the label of all
// below it. Unless one heads the first puzzle, they may be captions instead.
func (n *notes) followHeadings(text string) {
	if len(text) > longestHeading || text == "" || draft.IsFigure(text[len(text)-1]) {
		return // a puzzle's own title, or prose
	}
	grade := strings.Join(slices.DeleteFunc(cells.Words(text), func(w string) bool { return vocab.Fold(w) == "puzzles" }), " ")
	n.headed = n.headed || vocab.IsGrade(grade) && n.puzzles == 0
	if vocab.IsGrade(grade) && n.headed {
		n.heading = grade
	} else if n.paragraph == 1 && n.puzzles > 0 {
		n.heading = "" // perhaps a grade that we do not know
	}
}

// isTitle tells a title from a sentence, a row of a table and a line of source code.
func isTitle(text string) bool {
	const longest, mostCommas = 80, 2
	introduces := len(text) > longestHeading && strings.HasSuffix(text, ":")
	isSentence := len(text) > longest || introduces || strings.HasSuffix(text, ".")
	isData := strings.ContainsAny(text, "\t=|\\{") || strings.Count(text, ",")+strings.Count(text, ";") > mostCommas
	saysNothing := vocab.Fold(text) == "" || vocab.RoleOf(text) == vocab.Puzzle || cells.Counts(strings.Fields(text))
	return !isSentence && !isData && !saysNothing
}

// takeSolutionHeading takes "Solution:", and "Solution 3" after "Puzzle 3". It
// leaves "Solutions", which heads those of many puzzles.
func (a *Attacher) takeSolutionHeading(text string) bool {
	word, number := splitNumber(vocab.Fold(text[:min(len(text), longestHeading)]))
	if word != "solution" && word != "answer" && word != "solved" {
		return false
	}
	_, puzzleNumber := splitNumber(vocab.Fold(a.held.Name))
	a.notes.next.IsSolution = number == "" || number == puzzleNumber
	return a.notes.next.IsSolution
}

func splitNumber(text string) (word, number string) {
	word = strings.TrimRight(text, "0123456789")
	return word, text[len(word):]
}
