// Package report writes results for people and, through package record, for programs.
package report

import (
	"fmt"
	"io"
	"strings"

	"ninefold/cmd/ninefold/internal/record"
)

// A Format is a value of --format.
type Format string

// The formats.
const (
	Text  Format = "text"
	Lines Format = "lines"
	CSV   Format = "csv"
	JSONL Format = "jsonl"
	// Spreadsheet is CSV that keeps its text when Excel or LibreOffice opens it.
	Spreadsheet Format = "spreadsheet"
)

func (f Format) hasRows() bool { return f == CSV || f == Spreadsheet || f == JSONL }

// ParseFormat reads a format's name.
func ParseFormat(name string) (Format, error) {
	switch f := Format(strings.ToLower(name)); f {
	case Text, Lines, CSV, Spreadsheet, JSONL:
		return f, nil
	default:
		return "", fmt.Errorf("there is no format %q: use text, lines, csv, spreadsheet or jsonl", name)
	}
}

// newRows returns a writer for rows that have the fields of the example.
func newRows(w io.Writer, f Format, example []record.Field) *record.Rows {
	if f == JSONL {
		return record.NewJSONRows(w)
	}
	return record.NewCSVRows(w, example, f == Spreadsheet)
}
