package attach

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"ninefold/format/internal/vocab"
)

// remarks follows the grades in comments, each of which is of the puzzle below it.
type remarks struct {
	grade   string // for the coming puzzle
	follows bool   // it stands just below a puzzle, and so might be that one's
	lead    bool   // one stands above the first puzzle, which shows the file's habit
}

var errRemarkFollows = errors.New("its grade was taken from the comment above it: " +
	"if that is meant for the puzzle before, write it on that puzzle's line")

// noteRemark takes the grade that a comment states.
func (n *notes) noteRemark(line string) {
	text := strings.TrimLeft(line, "#/%;-* \t")
	isComment := strings.ContainsAny(line[:len(line)-len(text)], "#/%;")
	key, _, _ := strings.Cut(strings.Replace(text, "=", ":", 1), ":")
	if !isComment || isSudoCueHeader(line) || vocab.RoleOf(key) == vocab.Label && key != text {
		return
	}
	if grade := onlyGradeIn(text); grade != "" {
		n.remarks = remarks{grade, n.puzzles > 0 && !n.parted, n.remarks.lead || n.puzzles == 0}
	}
}

// endParagraph drops a grade that hangs on the puzzle above it, with an empty line below.
func (r *remarks) endParagraph() {
	if r.follows {
		r.grade = ""
	}
}

// onlyGradeIn returns the grade in a text that has just one, and speaks of one puzzle.
func onlyGradeIn(text string) (grade string) {
	const longest = 120
	if len(text) > longest {
		return ""
	}
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	for i, word := range words {
		before := vocab.Fold(strings.Join(words[max(i-1, 0):i], ""))
		pair := vocab.Fold(strings.Join(words[i:min(i+2, len(words))], ""))
		switch {
		case slices.Contains([]string{"puzzles", "sudokus", "grids", "rules", "not"}, vocab.Fold(word)):
			return ""
		case !vocab.IsGrade(word), pair == "simplesudoku", pair == "normalsudoku":
		case grade != "":
			return ""
		case before == "very":
			grade = words[i-1] + " " + word
		default:
			grade = word
		}
	}
	return grade
}
