package decode

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
)

// A Sheet is one sheet of a workbook. Its lines must be read before the next sheet.
type Sheet struct {
	Name  string
	Only  bool // the workbook has no other
	Lines *Lines
}

// A Book is a workbook in either format.
type Book interface {
	// SheetNames lists the sheets in order.
	SheetNames() []string
	// Rows is called for each sheet in turn. It returns a function that gives
	// the sheet's rows from the first, and then io.EOF.
	Rows(sheet string) func() ([]string, error)
	io.Closer
}

// Sheets yields the sheets of an .xlsx or .ods file. Without a function to open it, the first is refused.
func (f *File) Sheets(openXLSX func(packed []byte) (Book, error)) iter.Seq2[Sheet, error] {
	return func(yield func(Sheet, error) bool) {
		b, err := openBook(f, openXLSX)
		if err != nil {
			yield(Sheet{}, err)
			return
		}
		defer b.Close()
		names, cells := b.SheetNames(), 0
		for _, name := range names {
			if !yield(Sheet{name, len(names) == 1, sheetLines(b.Rows(name), &cells)}, nil) {
				return
			}
		}
	}
}

// openBook goes by the archive's stated sizes, which archive/zip holds a file to.
func openBook(r io.Reader, openXLSX func([]byte) (Book, error)) (Book, error) {
	if isLean {
		return nil, errLean
	}
	packed, err := ReadAll(r, "the workbook", MaxDocument)
	if err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		return nil, fmt.Errorf("this is not a whole .xlsx or .ods workbook: %w", err)
	}
	var unpacked uint64
	for _, part := range archive.File {
		if unpacked += min(part.UncompressedSize64, MaxUnpacked+1); unpacked > MaxUnpacked {
			return nil, TooLarge("the unpacked workbook", MaxUnpacked)
		}
	}
	for _, part := range archive.File {
		switch {
		case strings.HasSuffix(part.Name, "workbook.xml") && openXLSX == nil:
			return nil, fmt.Errorf("%w: this is an .xlsx workbook%s", ErrNoPuzzle, onlyText)
		case strings.HasSuffix(part.Name, "workbook.xml"):
			b, err := openXLSX(packed)
			if err != nil {
				return nil, damaged(err)
			}
			return b, nil
		case part.Name == "content.xml":
			return openODS(part)
		}
	}
	return nil, errNoWorkbook
}

var errTooManyCells = fmt.Errorf("the workbook is %w of %d million cells", ErrLimit, int(maxCells/1e6))

var errNoWorkbook = fmt.Errorf("%w: this is a zip archive but no .xlsx or .ods workbook: unpack it, or save it as .xlsx or CSV", ErrNoPuzzle)

func damaged(cause error) error { return fmt.Errorf("the workbook is damaged: %w", cause) }

// sheetLines numbers a sheet's rows, and adds their cells to the workbook's count.
func sheetLines(nextRow func() ([]string, error), cells *int) *Lines {
	const (
		emptyRowCells = 10 // an empty row takes time too
		rowsBelow     = 3  // a sheet has no last row, and a grid may end in empty ones
	)
	number, below := 0, 0
	return &Lines{read: func() (Line, error) {
		var fields []string
		var err error
		if below == 0 {
			fields, err = nextRow()
		}
		if below > 0 || errors.Is(err, io.EOF) {
			if below++; below > rowsBelow {
				return Line{}, io.EOF
			}
		} else if err != nil {
			return Line{}, damaged(err)
		}
		if *cells += max(len(fields), emptyRowCells); *cells > maxCells {
			return Line{}, errTooManyCells
		}
		for i, field := range fields {
			fields[i] = onOneLine.Replace(field)
		}
		number++
		line := rowOf(number, fields)
		line.Open = true
		return line, nil
	}}
}

var onOneLine = strings.NewReplacer("\r\n", " ", "\r", " ", "\n", " ", "\t", " ")

// keptFigures is how many figures of a number a spreadsheet keeps.
const keptFigures = 15

// MayBeRounded reports whether a number has more figures than are kept, with
// only zeros after those. Of sixteen figures, only a 4×4 puzzle is of interest.
func MayBeRounded(number string) bool {
	const mostWritten = 17 // some programs write two more
	if len(number) <= keptFigures || number[0] == '0' {
		return false
	}
	kept := strings.TrimRight(number, "0")
	if len(number) == 4*4 {
		return len(kept) <= keptFigures && strings.Trim(kept, "01234") == ""
	}
	return len(number) > 30 && len(kept) <= mostWritten && strings.Trim(kept, "0123456789") == ""
}

// AsRounded writes a number as a spreadsheet shows it, so that the loss is seen.
func AsRounded(number string) string {
	return fmt.Sprintf("%c.%sE+%d", number[0], number[1:keptFigures], len(number)-1)
}
