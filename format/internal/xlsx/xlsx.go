// Package xlsx opens Excel's workbooks for package decode. It stands apart since its library is large.
package xlsx

import (
	"bytes"
	"cmp"
	"fmt"
	"io"

	"github.com/xuri/excelize/v2"

	"ninefold/format/internal/decode"
)

type book struct{ *excelize.File }

// Open opens a workbook whose unpacked size has been checked.
func Open(packed []byte) (decode.Book, error) {
	var b book
	if err := guard(func() (err error) {
		b.File, err = excelize.OpenReader(bytes.NewReader(packed),
			excelize.Options{RawCellValue: true, UnzipSizeLimit: decode.MaxUnpacked, UnzipXMLSizeLimit: decode.MaxUnpacked})
		return err
	}); err != nil {
		return nil, err
	}
	return b, nil
}

// guard calls the workbook library, which trusts a file's indexes more than it should.
func guard(call func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
	}()
	return call()
}

func (b book) SheetNames() []string { return b.GetSheetList() }

func (b book) Rows(name string) func() ([]string, error) {
	s := &sheet{book: b, name: name, numeric: map[int]bool{}}
	return func() (fields []string, err error) {
		err = guard(func() error {
			fields, err = s.next()
			return err
		})
		return fields, err
	}
}

type sheet struct {
	book    book
	name    string
	rows    *excelize.Rows
	row     int
	numeric map[int]bool // by column, where it matters
}

func (s *sheet) next() (fields []string, err error) {
	if s.rows == nil {
		if s.rows, err = s.book.File.Rows(s.name); err != nil {
			return nil, err
		}
	}
	if !s.rows.Next() {
		return nil, cmp.Or(s.rows.Error(), io.EOF)
	}
	s.row++
	fields, err = s.rows.Columns(excelize.Options{RawCellValue: true})
	for column, field := range fields {
		if decode.MayBeRounded(field) && (len(field) > 4*4 || s.isNumeric(column)) {
			fields[column] = decode.AsRounded(field)
		}
	}
	return fields, err
}

// isNumeric asks once a column, since the library reads the whole sheet to answer.
func (s *sheet) isNumeric(column int) bool {
	if _, known := s.numeric[column]; !known {
		name, _ := excelize.CoordinatesToCellName(column+1, s.row)
		kind, err := s.book.GetCellType(s.name, name)
		s.numeric[column] = err == nil && (kind == excelize.CellTypeNumber || kind == excelize.CellTypeUnset)
	}
	return s.numeric[column]
}
