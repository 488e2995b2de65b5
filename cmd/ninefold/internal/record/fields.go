// Package record writes the fields of the command's rows, as JSON lines and CSV. It links no
// large library, so that the package for JavaScript gives the same records. Whatever text
// came from a user stays text: it cannot become a formula or a terminal command.
package record

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"ninefold/internal/lazy"
)

// A Field is a named value of a row. One with no text does not apply: JSON
// leaves it out, and CSV leaves it empty.
type Field struct {
	name, text string
	isJSON     bool // a number, a truth value or a structure
}

// Name is that of the field's column.
func (f Field) Name() string { return f.name }

// Text is the field's value, or "" if it does not apply.
func (f Field) Text() string { return f.text }

// String makes a field of text.
func String[T ~string](name string, text T) Field { return Field{name: name, text: string(text)} }

// Number makes a field of a number, rounded to three decimals.
func Number[T ~int | ~int64 | ~float64](name string, x T) Field {
	if whole := int64(x); T(whole) == x { // much quicker to write
		return Field{name, strconv.FormatInt(whole, 10), true}
	}
	text := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(float64(x), 'f', 3, 64), "0"), ".")
	return Field{name, text, true}
}

// Optional makes a field of a number that may be missing.
func Optional[T ~int | ~int64 | ~float64](name string, x *T) Field {
	if x == nil {
		return Field{name: name}
	}
	return Number(name, *x)
}

// Tenths writes 2 as 2.0, as the scales do.
func Tenths(name string, x float64) Field {
	return Field{name, strconv.FormatFloat(x, 'f', 1, 64), true}
}

// Nested makes a field of a truth value, a list or a structure.
func Nested[T any](name string, value T) Field {
	text, err := json.Marshal(value)
	if err != nil || bytes.Equal(text, []byte("null")) {
		return Field{name: name}
	}
	return Field{name, string(text), true}
}

// If keeps the field's value only where it applies.
func (f Field) If(applies bool) Field {
	if !applies {
		f.text = ""
	}
	return f
}

// Rows writes rows of fields as CSV or as JSON lines.
type Rows struct {
	w     io.Writer
	csv   *csv.Writer
	line  []byte
	cells []string
	exact bool // for a spreadsheet
}

// NewJSONRows returns a writer of JSON lines.
func NewJSONRows(w io.Writer) *Rows { return &Rows{w: w} }

// NewCSVRows returns a writer for rows that have the fields of the example. If exact is set,
// they keep their text when Excel or LibreOffice opens them.
func NewCSVRows(w io.Writer, example []Field, exact bool) *Rows {
	r := &Rows{w: w, exact: exact, csv: csv.NewWriter(w)}
	for _, f := range example {
		r.cells = append(r.cells, f.name)
	}
	if r.exact {
		r.cells[0] = "\ufeff" + r.cells[0] // without this mark, Excel assumes a code page
	}
	_ = r.csv.Write(r.cells) // buffered; Flush reports a failure
	return r
}

// Write adds a row.
func (r *Rows) Write(fields []Field) error {
	if r.csv == nil {
		return r.writeJSON(fields)
	}
	for i, f := range fields {
		r.cells[i] = f.text
		if !f.isJSON {
			r.cells[i] = r.guarded(Printable(f.text))
		}
	}
	if err := r.csv.Write(r.cells); err != nil {
		return err
	}
	return r.Flush()
}

// likeNumber matches text that a spreadsheet would turn into a number or a
// date. Excel allows a text within a formula 255 characters.
var likeNumber = lazy.Pattern(`^[.,]?\d[\d .,:/%eE+-]{0,253}$`)

// guarded keeps text as text in a spreadsheet.
func (r *Rows) guarded(text string) string {
	switch {
	case strings.ContainsAny(strings.TrimSpace(text + "x")[:1], "=+-@"): // it would run as a formula
		return "'" + text
	case r.exact && likeNumber().MatchString(text) && strings.Count(text, ".") <= 2: // a puzzle has more dots
		return `="` + text + `"`
	}
	return text
}

// Flush passes on what is buffered.
func (r *Rows) Flush() error {
	if r.csv == nil {
		return nil
	}
	r.csv.Flush()
	return r.csv.Error()
}

func (r *Rows) writeJSON(fields []Field) error {
	line, separator := append(r.line[:0], '{'), `"`
	for _, f := range fields {
		if f.text == "" {
			continue
		}
		line = append(append(append(line, separator...), f.name...), `":`...)
		if separator = `,"`; f.isJSON {
			line = append(line, f.text...)
		} else {
			line = appendQuoted(line, f.text)
		}
	}
	r.line = append(line, "}\n"...)
	_, err := r.w.Write(r.line)
	return err
}

// appendQuoted writes a JSON string. Unlike encoding/json it also escapes the
// control codes above ASCII, on which terminals act.
func appendQuoted(dst []byte, text string) []byte {
	dst = append(dst, '"')
	if isPlain(text) {
		return append(append(dst, text...), '"')
	}
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			dst = append(dst, '\\', byte(r))
		case isUnprintable(r):
			dst = fmt.Appendf(dst, `\u%04x`, r)
		default:
			dst = append(dst, string(r)...)
		}
	}
	return append(dst, '"')
}

func isPlain(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == '"' || c == '\\' {
			return false
		}
	}
	return true
}

func isUnprintable(r rune) bool {
	return unicode.IsControl(r) || r > unicode.MaxLatin1 && unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// Printable makes text safe for one line of a terminal.
func Printable(text string) string {
	if isPlain(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
		switch {
		case !isUnprintable(r):
			return r
		case unicode.IsSpace(r):
			return ' '
		default:
			return unicode.ReplacementChar
		}
	}, text)
}
