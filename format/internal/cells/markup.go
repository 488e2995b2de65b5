package cells

import (
	"slices"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/internal/lazy"
)

var (
	forumTag = lazy.Pattern(`(?i)\[/?(?:code|quote|pre)(?:=[^\]]*)?\]|</?(?:code|pre)>`)
	boldGrid = lazy.Pattern(`(^|\s)\*\*([\d.]{79,})\*\*($|\s)`)
)

// Unmarked is Plain, and also strips what mail, forums and Markdown put around a grid.
func Unmarked(line string) string {
	line = Plain(line)
	for strings.HasPrefix(line, ">") {
		line = strings.TrimPrefix(line[1:], " ")
	}
	if strings.ContainsAny(line, "[<") && strings.ContainsAny(line, "eE") {
		line = forumTag().ReplaceAllString(line, "")
	}
	if strings.Count(line, "*") == 4 {
		line = boldGrid().ReplaceAllString(line, "$1$2$3")
	}
	return line
}

var (
	rowLabel    = lazy.Pattern(`^\s*(?:(?i:r|row) ?\d{1,2}[:.)]?|\w{1,2}[:)])[ \t]`)
	bullet      = lazy.Pattern(`^\s*[-*] (\S{4,}\s*)$`)
	keyword     = lazy.Pattern(`^\s*(?:\d+ )?\pL{3,}[ :=]+((?:\d\d?, ?){3})`) // as in BASIC's DATA
	endComment  = lazy.Pattern(`\s(?:# |//|% |-- |; ).*[a-z]{2}.*$|\s(?://|<-).*$|/\*.*?\*/`)
	afterFrame  = lazy.Pattern(`^((?:[^|]*\|){3,})\s+(?:<-|[^\PLxX]\pL|\pL[^\PLxX])[^|]*$`) // a word, but xx is two blanks
	latexRowEnd = lazy.Pattern(`^(\s*(?:\|[^|]*){4,}\|)\.\s*$`)                             // of the sudoku package
	barePoints  = lazy.Pattern(`^ *(?:\d\d?\.,? +){3,}\d\d?\.[ ,]*$`)
)

// bareRow strips a row of its label, a comment after it, and the source code around it.
func bareRow(line string) string {
	if row, ok := drawnRow(line); ok {
		return row
	}
	if strings.Trim(line, "0123456789. ,\t") != "" {
		line = endComment().ReplaceAllString(line, "")
		line = rowLabel().ReplaceAllString(strings.ReplaceAll(line, `"""`, ""), "")
		line = keyword().ReplaceAllString(bullet().ReplaceAllString(line, "$1"), "$1")
		line = latexRowEnd().ReplaceAllString(withoutWordsAfterFrame(line), "$1")
		line = literalOf(withoutNumberLists(line))
	}
	// NumPy writes 5 as "5.", but so does a grid whose boxes are two cells wide.
	if strings.Contains(line, ". ") || strings.Contains(line, "., ") {
		if (strings.Count(line, ".") >= 6 || strings.Contains(line, "0")) && barePoints().MatchString(line) {
			return strings.ReplaceAll(line, ".", "")
		}
	}
	return line
}

// withoutWordsAfterFrame drops a note after a row's last upright line. In a row of 16
// that has no frame, capitals there are its last box.
func withoutWordsAfterFrame(line string) string {
	row := afterFrame().ReplaceAllString(line, "$1")
	rest := tallyOf(line[len(row):])
	parts := strings.Split(row, "|")
	lacksFrame := len(parts) == 4 && len(parts[0]) >= 4 && len(parts[0]) >= len(parts[1])-1
	if lacksFrame && rest.lower == 0 && rest.mayBeCells() {
		return line
	}
	return row
}

// drawnRow strips brackets, quotes or a last delimiter from a row that is drawn, not listed.
func drawnRow(line string) (string, bool) {
	row := strings.TrimRight(line, " ")
	isEnded := strings.HasSuffix(row, ",") || strings.HasSuffix(row, ";")
	if isEnded {
		row = row[:len(row)-1]
	}
	if isEnclosed(strings.TrimSpace(row)) {
		return enclosedRow(row)
	}
	if !isEnded || !mayBeDrawn(row) || strings.Contains(row, "\t") {
		return "", false
	}
	return row, hasBars(row) || strings.Contains(strings.TrimSpace(row), " ") || len(row) == shortestDrawn
}

// enclosedRow puts upright lines in the place of a pair, as they too show where the row ends.
func enclosedRow(row string) (string, bool) {
	trimmed := strings.TrimSpace(row)
	inside := trimmed[1 : len(trimmed)-1]
	switch {
	case !mayBeDrawn(inside):
		return "", false
	case strings.Contains(inside, "\t"):
		return inside, !hasBars(inside)
	case hasDoubleBars("| " + inside + " |"):
		return "| " + inside + " |", true
	case hasBars(inside):
		return "|" + inside + "|", true
	case strings.HasSuffix(row, `"`), strings.HasSuffix(row, "'"):
		return "", false // quotedRows has those
	}
	inBoxes := len(strings.Fields(inside)) == 3
	hasGaps := draft.IsSize((len(inside)+1)/2) && strings.Contains(inside, "   ")
	return "|" + inside + "|", inBoxes || hasGaps || len(inside) == shortestDrawn
}

const shortestDrawn = 9

func mayBeDrawn(row string) bool {
	return len(row) >= shortestDrawn && strings.Trim(row, "0123456789|!: \t"+draft.BlankSigns) == ""
}

func hasBars(row string) bool { return strings.ContainsAny(row, "|!:") || strings.Contains(row, " + ") }

// isEnclosed reports whether text stands within a pair of brackets or quotes.
func isEnclosed(text string) bool {
	return len(text) >= 2 && slices.Contains([]string{"[]", "()", "{}", `""`, "''"}, text[:1]+text[len(text)-1:])
}

// literalOf returns the cells that a line of source code spells out, or else the line.
func literalOf(line string) string {
	const longest = 1 << 15
	if len(line) > longest || !strings.ContainsAny(line, "\\&\"'`[]{}()") {
		return line
	}
	if rows, ok := quotedRows(line); ok {
		return rows
	}
	line = withoutLaTeX(line)
	if cells, ok := bracketedCells(line); ok {
		return cells
	}
	if list, ok := bracketedLists(line); ok {
		return list
	}
	return line
}

var (
	quoted = lazy.Pattern("\"[^\"]*\"|'[^']*'|`[^`]*`")
	// lineEscapes ends a string wherever it has \n.
	lineEscapes = strings.NewReplacer(`\n"`, `"`, `\n'`, `'`, `\n`, `""`)
)

// quotedRows joins the strings of a line, if they are rows. Quotes show where a
// row begins and ends, so that the spaces between them are blanks.
func quotedRows(line string) (string, bool) {
	line = lineEscapes.Replace(line)
	var rows []string
	for _, literal := range quoted().FindAllString(line, -1) {
		text := literal[1 : len(literal)-1]
		t := tallyOf(without(text, "|,"))
		switch {
		case t.lower > 0 && !spellsCells(text), !t.mayBeCells(): // a name
			continue
		case len(text) < 4, draft.IsCell(text):
			return "", false
		case t.signs == 0 && (t.zeros == 0 || t.letters() > 0) && isRowOrGrid(len(text)) && !strings.ContainsAny(text, "|,"):
			text = strings.ReplaceAll(text, " ", ".")
		}
		rows = append(rows, text)
	}
	const mostNumbers = 3 // indexes and sizes
	numbers := runsOf(quoted().ReplaceAllString(line, " "), draft.IsFigure)
	return strings.Join(rows, " "), len(rows) > 0 && len(numbers) <= mostNumbers
}

func isRowOrGrid(cells int) bool { return draft.IsSize(cells) || draft.SizeOfCells(cells) > 0 }

var (
	latexFrame  = lazy.Pattern(`\\(?:begin|end|cline|Xhline|specialrule|noalign)(?:\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}|\[[^\]]*\])+`)
	latexStyle  = lazy.Pattern(`\\(?:multicolumn\{1\}|cellcolor|textcolor|color|phantom|hspace)(?:\[[^\]]*\])?\{[^{}]*\}`)
	latexBlanks = strings.NewReplacer(`\cdot`, ".", `\_`, "_")
	latexWord   = lazy.Pattern(`\\\\(?:\[[^\]]*\])?|\\[A-Za-z]+|\\[ ,;]|[$~]`)
)

// withoutLaTeX turns a row of a tabular into fields with commas.
func withoutLaTeX(line string) string {
	isRow := strings.Count(line, "&") >= 3
	if !isRow && !strings.HasPrefix(strings.TrimSpace(line), `\`) {
		return line
	}
	line = latexStyle().ReplaceAllString(latexFrame().ReplaceAllString(line, ""), "")
	line = latexWord().ReplaceAllString(latexBlanks.Replace(line), "")
	if isRow {
		return strings.ReplaceAll(without(line, "{}"), "&", ",")
	}
	if strings.TrimSpace(line) == "" {
		return "===" // \hline and its like
	}
	return line
}

var bracketedCell = lazy.Pattern(`[\[{]([^\[\]{}]{0,3})[\]}]`)

// bracketedCells rewrites a row such as [5][ ][3][ ] with upright lines.
func bracketedCells(line string) (string, bool) {
	cells := bracketedCell().FindAllStringSubmatch(line, -1)
	if len(cells) < 4 || strings.Trim(bracketedCell().ReplaceAllString(line, ""), " |") != "" {
		return "", false
	}
	row := "|"
	for _, cell := range cells {
		row += cell[1] + "|"
	}
	return row, true
}

// wrappedNumber matches the Some(5) of Rust and its like.
var wrappedNumber = lazy.Pattern(`\b[A-Z]\w*\((\d\d?)\)`)

// bracketedLists joins the lists of cells that stand between a line's brackets,
// whatever the language calls them.
func bracketedLists(line string) (string, bool) {
	if areCandidates(runsOf(line, func(b byte) bool { return b != ' ' && b != '|' })) {
		return "", false
	}
	line = strings.ReplaceAll(wrappedNumber().ReplaceAllString(line, "$1"), "{}", "")
	pieces := textsOf(runsOf(line, func(b byte) bool { return strings.IndexByte("[](){}=", b) < 0 }))
	for i, piece := range pieces {
		if strings.Count(piece, "|") <= 2 { // OCaml's and MiniZinc's brackets
			pieces[i] = strings.Trim(piece, "|")
		}
	}
	lists := slices.DeleteFunc(pieces, func(piece string) bool { return !isList(piece) })
	return strings.Join(lists, ","), len(lists) > 0 && lists[0] != line
}

func isList(text string) bool {
	items := strings.Fields(text)
	if delimiter, count := delimiterOf(text); count >= 3 && delimiter != '\t' {
		items = strings.Split(text, string(delimiter))
	}
	for i, item := range items {
		items[i] = strings.TrimSuffix(strings.Trim(item, ` "';`), ".")
	}
	return len(items) >= 4 && draft.MostlyCells(items)
}
