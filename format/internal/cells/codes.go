package cells

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/fpuzzles"
	"ninefold/format/internal/iss"
	"ninefold/format/internal/sudokupad"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
	"ninefold/internal/lazy"
	"ninefold/internal/unstated"
	"ninefold/solver"
)

// A code is a way of packing a puzzle into one word or link, which its first
// characters give away.
type code struct {
	clue    string // what a line must contain, which is quicker to look for
	least   int    // its shortest length, where the clue says little
	pattern func() *regexp.Regexp
	read    func(match []string) draft.Draft
}

// codes are all that are known. Those that are not read are refused by name,
// so that none passes for a comment or for a classic puzzle.
var codes = []code{
	{"sudoku", 0, drawingPattern, drawing},
	{"N4Ig", 0, lazy.Pattern(`\b(?:scl|ctc)(N4Ig[\w+/=%$-]{12,})`), drawing},
	{"N4", 0, lazy.Pattern(`(?:https?:/\S*?)?(?:load=|fpuz(?:zles)?)(N4[\w+/=%$-]+)`), link},
	{"N4Ig", 0, lazy.Pattern(`\b(N4Ig[\w+/=%$-]{12,})`), link},
	{"sudokupad.app/", 0, lazy.Pattern(`\S*sudokupad\.app/(?:sudoku/)?scf\S{30,}`), refused(errCompact)},
	{"penpa", 0, lazy.Pattern(`\S*penpa\S*[#?&]p=\S+`), refused(errPenpa)},
	{"Solver/?q=", 0, lazy.Pattern(`\S*Solver/\?q=([^\s&#"']+)\S*`), constraints},
	{"~", 0, lazy.Pattern(`\B((?:\.[A-Z][A-Za-z]+ ?)*\.[A-Za-z]*~(?: \.[A-Z~]|[^\s"',;])+)`), bareConstraints},
	{"sudokupad.app/", 0, lazy.Pattern(`\S*sudokupad\.app/[\w/-]+\s*$`), refused(ErrShortID)},
	{"f-puzzles.com/?id=", 0, lazy.Pattern(`\S*f-puzzles\.com/\?id=\S+`), refused(ErrShortID)},
	{":k:", 0, lazy.Pattern(`\b3x3:(d?):k:((?:[\d ]*:)*\d*)`), jSudoku},
	{"SumoCue", 0, lazy.Pattern(`SumoCueV1\S*`), refused(vocab.Refuse("a killer in SumoCue's own form"))},
	{"solo.html#", 0, lazy.Pattern(`\S*solo\.html#([\w%:,]+)`), soloLink},
	{":", 0, soloPattern, soloID},
	{"9B", 0, lazy.Pattern(`(?:https?:/\S*bd=)?\b([SXWJLM])9B([0-9A-Za-z]{30,})`), sudokuWiki},
	{"bd=", 0, lazy.Pattern(`\S*bd=[A-Z]\d\d?B\w*`), refused(errors.New("this link to SudokuWiki is cut short, or holds a kind of puzzle that cannot be read"))},
	{"bd=", 0, lazy.Pattern(`\S*[Kk]iller\S*bd=(\d+)(?:,|%2[Cc])(\d+)`), oldWikiKiller},
	{",", 3 * 81, lazy.Pattern(`\b([1-9]{81}),(\d{162})\b`), oldWikiKiller},
	{"bd=", 0, lazy.Pattern(`\S*(?i:killer|jigsaw|sudokux|windoku)\S*bd=\S+`), refused(vocab.Refuse("in a link to SudokuWiki that is of no known form"))},
	{"|", 81, lazy.Pattern(`([.\d]+)\|([.\d]*)\|([XxHhPCD]|XH|HX)\b`), andoku},
	{"###", 0, lazy.Pattern(`[.\d#]{200,}`), layoutLine},
	{"", 21 * 21, lazy.Pattern(`[.\d#*_-]{441,}`), samuraiLine},
}

var drawingPattern = lazy.Pattern(
	`\S*(?:sudokupad|crackingthecryptic)\S*?[/=](?:scl|ctc)([\w+/=%$-]{30,})(?:[?&]\S*)?`)

var soloPattern = lazy.Pattern(`\b(?:(\dx\d)|(\d\d?)j)([xk]*)(?:[a-z]\w{0,5})?:([a-z\d_]{1,}(?:,[a-z\d_]+)+|[a-z\d_]{4,})`)

// ErrShortID is the fault of a link that only names a puzzle on a server.
var ErrShortID = errors.New("this link has only a short ID, which holds no puzzle: " +
	"open it, and export the puzzle for f-puzzles")

var (
	errPenpa = errors.New("this is a link to Penpa, whose drawings cannot be read: " +
		"open it in SudokuPad, and use that link in its long form")
	errCompact = errors.New("this link is in SudokuPad's compact form for classics, which cannot be read: " +
		"open it, and export the puzzle for f-puzzles")
)

var credit = lazy.Pattern(`(?i)\b(?:from|source|via|credits?)\b`)

// HasShortLink reports whether text has such a link, and is no comment or plain credit.
func HasShortLink(text string) bool {
	if !strings.Contains(text, "/") || IsComment(text) || credit().MatchString(text) {
		return false
	}
	return slices.ContainsFunc(codedGrids(text, 0, codes), find.isShortLink)
}

func (f find) isShortLink() bool { return errors.Is(f.Err, ErrShortID) }

func refused(err error) func([]string) draft.Draft {
	return func([]string) draft.Draft { return draft.Draft{Err: err} }
}

// codedGrids finds the grids that stand in any of the codes, from a place in the line on.
func codedGrids(line string, from int, codes []code) (finds []find) {
	for i, c := range codes {
		text, start := line[from:], from
		if len(text) < c.least || !strings.Contains(text, c.clue) {
			continue
		}
		for _, at := range c.pattern().FindAllStringIndex(text, -1) {
			d := c.read(c.pattern().FindStringSubmatch(text[at[0]:at[1]]))
			if d.Missing() {
				continue
			}
			d.Coded = true
			finds = append(finds, codedGrids(line[:start+at[0]], from, codes[i+1:])...)
			finds, from = append(finds, find{Draft: d, start: start + at[0], end: start + at[1]}), start+at[1]
		}
	}
	return finds
}

// withWrittenNeighbours adds the grids that are written out between the coded ones.
func withWrittenNeighbours(coded []find, line string) (finds []find) {
	from := 0
	addUpTo := func(end int) {
		gap := line[from:end]
		for _, f := range unbrokenGrids(gap, wordsOf(gap)) {
			if f.isLarge() || len(f.Marks) >= gridsWorth {
				f.start, f.end = from+f.start, from+f.end
				finds = append(finds, f)
			}
		}
	}
	for _, f := range coded {
		addUpTo(f.start)
		finds, from = append(finds, f), f.end
	}
	addUpTo(len(line))
	return finds
}

// soloLink reads a link to Solo in a browser, whose game ID may be percent-encoded.
func soloLink(match []string) draft.Draft {
	id, _ := url.PathUnescape(match[1])
	if parts := soloPattern().FindStringSubmatch(id); parts != nil {
		return soloID(parts)
	}
	return draft.Draft{Err: errors.New("this link to Solo has a seed or is damaged: copy the link by game ID")}
}

func link(match []string) draft.Draft { return fpuzzles.ReadLink(match[1]).Puzzle }

func drawing(match []string) draft.Draft { return sudokupad.ReadLink(match[1]) }

func constraints(match []string) draft.Draft { return iss.Read(match[1]) }

var namedCell = lazy.Pattern(`(?i)~[rc]\d`)

// bareConstraints leaves other text that has a dot and a tilde, such as a file's name.
func bareConstraints(match []string) draft.Draft {
	if !namedCell().MatchString(match[1]) {
		return draft.Draft{}
	}
	return constraints(match)
}

// jSudoku reads a killer as JSudoku writes it: for each cell, 256 times its cage's
// sum, and the cage's number. Cells of the sum 0 are in no cage.
func jSudoku(match []string) draft.Draft {
	const size = 9
	numbers := strings.FieldsFunc(without(match[2], " "), func(r rune) bool { return r == ':' })
	if len(numbers) != size*size {
		return draft.Draft{Err: fmt.Errorf("this killer has %d numbers after 3x3::k:, not 81", len(numbers))}
	}
	var rules draft.Rules
	if match[1] == "d" {
		rules.Variant = grid.VariantDiagonal
	}
	var seen []string
	for cell, text := range numbers {
		number, err := strconv.Atoi(text)
		if err != nil {
			return draft.Draft{Err: fmt.Errorf("%s is not the number of a cage", draft.Quote(text))}
		}
		if number>>8 == 0 {
			continue
		}
		if !slices.Contains(seen, text) {
			seen, rules.Cages = append(seen, text), append(rules.Cages, draft.Cage{Sum: number >> 8})
		}
		cage := &rules.Cages[slices.Index(seen, text)]
		cage.Places = append(cage.Places, draft.PlaceOf(cell, size))
	}
	return emptyKiller(rules, nil)
}

func emptyKiller(rules draft.Rules, err error) draft.Draft {
	rules.Variant |= grid.VariantKiller
	return draft.Draft{Marks: draft.Marks(strings.Repeat(".", 81)), Rules: &rules, Err: err}
}

// andoku reads the givens, any regions, and a letter for the extra houses. It leaves
// a row of a table that has something else in the middle, and a proper classic
// whose solution shows the letter to be a label.
func andoku(match []string) draft.Draft {
	d := draft.OfChars(match[1])
	regions, areRegions := draft.OfChars(match[2]).AsRegions(draft.NearestSize(len(d.Marks)))
	if !isNear(len(d.Marks), 81) || match[2] != "" && !areRegions {
		return draft.Draft{}
	}
	d.Rules = &draft.Rules{Regions: regions}
	for _, letter := range strings.ToUpper(match[3]) {
		switch letter {
		case 'X':
			d.Rules.Variant |= grid.VariantDiagonal
		case 'H':
			d.Rules.Variant |= grid.VariantWindoku
		default:
			d.Err = vocab.Refuse("Andoku's extra regions " + match[3])
		}
	}
	solution, isProper := classicSolution(d)
	if isProper && !areRegions && (d.Err != nil || !unstated.Keeps(solution, d.Rules.Variant)) {
		return draft.Draft{}
	}
	return d
}

// classicSolution solves cells that make a proper classic of up to 9×9.
func classicSolution(d draft.Draft) (solution grid.Grid, isProper bool) {
	shape, err := grid.ShapeOfSize(d.Size())
	if err != nil || shape.Size() > grid.Classic().Size() {
		return solution, false
	}
	puzzle, err := shape.Parse(strings.ReplaceAll(string(d.Marks), "X", "."))
	if err != nil {
		return solution, false
	}
	verdict, _ := solver.Check(context.Background(), puzzle) // cannot fail: the context never ends
	return verdict.Solution, verdict.Status == solver.Unique
}

func layoutLine(match []string) draft.Draft {
	d, _ := draft.OfGaps(strings.Split(match[0], ""))
	return d
}

func samuraiLine(match []string) draft.Draft {
	if len(match[0]) != 21*21 || !strings.ContainsAny(match[0], "123456789") {
		return draft.Draft{}
	}
	return draft.OfSamurai(strings.Split(match[0], ""))
}

var rulesNote = lazy.Pattern(`\brules=([a-z][\w.+%~-]*)`)

// CutRules takes out of a line the note with which we write a variant's rules.
func CutRules(line string) (rest, rules string, found bool) {
	if !strings.Contains(line, "rules=") {
		return line, "", false
	}
	at := rulesNote().FindStringSubmatchIndex(line)
	if at == nil {
		return line, "", false
	}
	rest, rules = line[:at[0]]+line[at[1]:], strings.ReplaceAll(line[at[2]:at[3]], "%2B", "+")
	if !endsInGrid().MatchString(line[:at[0]]) && !strings.Contains(rules, "_") && isInName(rest) {
		return line, "", false
	}
	return rest, rules, true
}

// endsInGrid matches what we write before that note: a grid or a dash for none, and perhaps the boxes.
var endsInGrid = lazy.Pattern(`(?:[\d.]{16}|\s-)[\s,;]+(?:box=\S+\s+)?$`)

// isInName reports whether such a note, standing elsewhere on this line, is only part
// of a name: the line has no puzzle, or one that needs no more rules.
func isInName(line string) bool {
	finds := gridsIn(line)
	if len(finds) == 0 {
		return true
	}
	_, isProper := classicSolution(finds[0].Draft)
	return isProper
}
