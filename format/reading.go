package format

import (
	"errors"
	"io"
	"iter"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/xlsx"
	"ninefold/format/text"
	"ninefold/internal/scan"
)

// Read yields the records of one file, which name stands for in sources and
// errors. An error ends the file; the Record beside it holds only the Source,
// and perhaps a Note.
//
// A puzzle is yielded once the next one has been seen, since its solution or
// its grade may follow it.
func Read(input io.Reader, name string, o Options) iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		options := text.Options{
			From: string(o.From), Symbols: string(o.Symbols), Box: o.Box, Encoding: o.Encoding,
			Variants: o.Variants, Clues: o.Clues, Variant: o.Variant, Classic: o.Classic,

			IsScan:   func(head []byte) bool { return scan.KindOf(head) != "" },
			ReadScan: func(buffered io.Reader) { readScanned(input, buffered, name, o, yield) },
			OpenXLSX: xlsx.Open,
		}
		for r, err := range text.Read(input, name, options) {
			record := Record{
				Puzzle: r.Puzzle, Solution: r.Solution, Name: r.Name, Label: r.Label,
				Source: Source{File: r.File, Line: r.Line}, Symbols: Symbols(r.Symbols),
				Err: exported(r.Err), SolutionErr: r.SolutionErr, Note: exported(r.Note),
			}
			if !yield(record, err) {
				return
			}
		}
	}
}

func exported(err error) error {
	if err == nil {
		return nil
	}
	if a, ok := errors.AsType[*draft.Ambiguity](err); ok {
		return (*AmbiguousError)(a)
	}
	return err
}
