package format

import (
	"context"
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/decode"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
	"ninefold/internal/scan"
	"ninefold/internal/suggest"
)

// Errors that end a file, for use with errors.Is.
var (
	ErrNoPuzzle = decode.ErrNoPuzzle
	ErrVariant  = vocab.ErrVariant
	ErrLimit    = decode.ErrLimit
)

// ErrUnread marks a Record's Err as something in a PDF or a picture that was not
// read, and may well be sound. It is for use with errors.Is.
var ErrUnread = scan.ErrUnread

// An AmbiguousError says that the evidence leaves more than one reading, and
// which of the Options settles it. It is a Record's Err if no reading could be
// preferred, and its Note if one was.
type AmbiguousError struct {
	Doubt   string   // what is unclear, in words that name no option
	Option  string   // in lower case: "from", "symbols", "box", "encoding" or "variant"
	Choices []string // values for it
}

// Error names the option as the command's flag.
func (e *AmbiguousError) Error() string {
	flag := "--" + e.Option + " "
	return e.Doubt + ": settle it with " + flag + strings.Join(e.Choices, " or "+flag)
}

// A Kind is a way of keeping puzzles in a file. The zero Kind goes by content.
type Kind string

// The kinds of file that can be read.
const (
	FromLines       Kind = "lines"       // one puzzle a line
	FromGrid        Kind = "grid"        // one row a line
	FromPencilMarks Kind = "pencilmarks" // one row a line, with candidates
	FromCSV         Kind = "csv"         // a table or a grid, with commas, semicolons or tabs
	FromXLSX        Kind = "xlsx"        // also .ods
	FromJSON        Kind = "json"        // also JSON lines and ipuz
	FromOpenSudoku  Kind = "opensudoku"  // also other XML
)

// Kinds lists the kinds of file that can be read.
func Kinds() []Kind {
	return []Kind{FromLines, FromGrid, FromPencilMarks, FromCSV, FromXLSX, FromJSON, FromOpenSudoku}
}

// kindsByExtension lets people name a kind by the extension they know it by.
var kindsByExtension = map[string]Kind{
	"": "", "auto": "", "sdm": FromLines, "sdk": FromGrid, "ss": FromGrid, "sdx": FromPencilMarks,
	"tsv": FromCSV, "ods": FromXLSX, "jsonl": FromJSON, "ipuz": FromJSON, "xml": FromOpenSudoku,
}

// ParseKind returns the Kind of that name or extension. An empty name and
// "auto" give the zero Kind.
func ParseKind(name string) (Kind, error) {
	if kind, ok := kindsByExtension[strings.ToLower(name)]; ok {
		return kind, nil
	}
	return choose("kind of file", name, Kinds())
}

// choose finds a name among the choices, in either case.
func choose[Name ~string](what, name string, choices []Name) (Name, error) {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = string(choice)
	}
	if i := slices.IndexFunc(names, func(n string) bool { return strings.EqualFold(n, name) }); i >= 0 {
		return choices[i], nil
	}
	return "", fmt.Errorf("unknown %s %q: did you mean %s? The choices are %s",
		what, name, suggest.Nearest(name, choices), strings.Join(names, ", "))
}

// Options settle what a file leaves ambiguous. The zero value detects all.
type Options struct {
	From    Kind
	Symbols Symbols
	Box     *grid.Shape // a puzzle of another size is then unreadable

	// Encoding names the code page of text that has no byte-order mark, such
	// as "windows-1251" or "shift_jis".
	Encoding string

	// Variants allows them to be read. Without it they are refused with ErrVariant, as
	// are those with a rule that package grid lacks.
	Variants bool
	// Clues also allows the variants that have no constant in package grid: those with
	// grid.Rules.Clues, and layouts other than the samurai. It implies Variants.
	Clues bool
	// Variant gives the rules of puzzles whose file states none, and of links that only draw
	// theirs. It implies Variants, and Clues if it needs that.
	Variant grid.Variant
	// Classic reads such puzzles as classics even if they are improper and a name, a title or
	// a text of rules speaks of a variant. It has no effect beside a Variant.
	Classic bool

	// Pictures asks for the picture of each grid of a PDF or a picture.
	Pictures bool
	// Account asks for more records after a PDF's grids, whose Source has a page
	// but no grid. Their Err is ErrUnread for each sign of a puzzle or an answer
	// that was not read, and ErrNoPuzzle for each page that gave no grid.
	Account bool
	// Context, if set, can end the reading of a PDF or a picture, in which a
	// long time may pass between records.
	Context context.Context
}

// Encodings lists the code pages that a Note may suggest. Options.Encoding also
// takes the other names of the Encoding Standard and of IANA.
func Encodings() []string { return decode.CodePages() }

// ParseEncoding checks the name of a code page for Options.Encoding. An empty
// name and "auto" give the zero value.
func ParseEncoding(name string) (string, error) {
	if name == "" || strings.EqualFold(name, "auto") {
		return "", nil
	}
	if _, err := decode.Encoding(name); err != nil {
		return "", err
	}
	return name, nil
}

// A Source is the place that a record came from.
type Source struct {
	File string
	Line int // from 1; in a workbook, the row
	Page int // of a PDF, from 1
	Grid int // on that page or in a picture, from 1, in the order of reading
}

// String writes the place as "file:line", "file:page 3, grid 2" or "file:grid 1".
func (s Source) String() string {
	switch {
	case s.Page > 0 && s.Grid > 0:
		return fmt.Sprintf("%s:page %d, grid %d", s.File, s.Page, s.Grid)
	case s.Page > 0:
		return fmt.Sprintf("%s:page %d", s.File, s.Page)
	case s.Grid > 0:
		return fmt.Sprintf("%s:grid %d", s.File, s.Grid)
	case s.Line > 0:
		return s.File + ":" + strconv.Itoa(s.Line)
	}
	return s.File
}

// A Record is one puzzle of a file, with what the file says about it.
type Record struct {
	Puzzle   grid.Grid
	Solution grid.Grid // as stated, right or wrong; zero if there is none
	Name     string
	Label    string // the file's own grade or rating
	Source   Source
	Symbols  Symbols
	Err      error // why the puzzle is unreadable; Puzzle is then zero

	// SolutionErr is set where a readable puzzle comes with a solution that is
	// not, such as one that lacks a cell.
	SolutionErr error

	// Note is an *AmbiguousError where the record was read in one of two ways
	// that both stand. A doubt about the encoding is noted once a file. For a link
	// that only draws its rules, it says how those were read.
	Note error

	// Doubt is set where cells of a PDF or a picture may have been misread.
	Doubt *Doubt
	// Picture is such a grid, upright and with square cells, if Options.Pictures is set.
	Picture image.Image
}
