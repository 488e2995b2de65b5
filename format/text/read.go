package text

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"strconv"
	"strings"

	"ninefold/format/internal/assemble"
	"ninefold/format/internal/attach"
	"ninefold/format/internal/cells"
	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/escape"
	"ninefold/format/internal/structured"
	"ninefold/grid"
)

// Read yields the records of one file, as format.Read describes.
func Read(input io.Reader, name string, o Options) iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		r := &reader{name: name, from: o.From, options: o.settled()}
		wanted := true
		hand := func(found *attach.Record) bool {
			wanted = wanted && yield(r.record(found), nil)
			return wanted
		}
		fifths := attach.NewFifths(hand)
		if r.options.Variants {
			hand = fifths.Take
			if strings.HasSuffix(name, ".samurai") && !r.options.Classic {
				r.options.Variant = grid.VariantSamurai
			}
		}
		r.last = attach.New(r.options, hand)
		err := r.open(input, o)
		if err == nil && r.file.Medium == decode.Scan {
			o.ReadScan(r.file)
			return
		}
		if err == nil {
			err = r.read(o)
		}
		err = r.last.Close(err)
		fifths.Flush()
		if err == nil && r.last.Count() == 0 {
			err = decode.ErrNoPuzzle
		}
		if err == nil || !wanted {
			return
		}
		end, place := Record{File: name, Note: r.note(nil)}, name
		if placed, ok := errors.AsType[draft.LineError](err); ok {
			end.File, end.Line = r.fileOf(r.last.Sheet()), placed.Line
			place = end.File
		}
		if end.Line > 0 {
			place += ":" + strconv.Itoa(end.Line)
		}
		yield(end, fmt.Errorf("%s: %w", place, err))
	}
}

// The kinds of file that go to a reader of their own.
const fromXLSX, fromJSON, fromXML = "xlsx", "json", "opensudoku"

// layouts has every kind of file, with how its text holds puzzles.
var layouts = map[string]draft.Layout{
	"lines": draft.Lines, "grid": draft.Rows, "pencilmarks": draft.PencilMarks,
	"": draft.AnyLayout, "csv": draft.AnyLayout,
	fromXLSX: draft.AnyLayout, fromJSON: draft.AnyLayout, fromXML: draft.AnyLayout,
}

func (o Options) settled() draft.Options {
	return draft.Options{
		Layout: layouts[o.From], Symbols: draft.Symbols(o.Symbols), Box: o.Box,
		Variants: o.Variants || o.Clues || o.Variant != grid.VariantClassic, Variant: o.Variant,
		Clues:   o.Clues || o.Variant&^draft.WithoutClues != 0,
		Classic: o.Classic && o.Variant == grid.VariantClassic,
	}
}

// A reader takes one file through the stages.
type reader struct {
	name    string
	from    string
	options draft.Options
	file    *decode.File
	last    *attach.Attacher
}

func (r *reader) open(input io.Reader, o Options) (err error) {
	if _, known := layouts[r.from]; !known {
		return fmt.Errorf("unknown kind of file %q", r.from)
	}
	r.file, err = decode.Open(input, o.Encoding, o.IsScan)
	return err
}

func (r *reader) read(o Options) error {
	switch r.medium() {
	case decode.Workbook:
		return r.readWorkbook(o)
	case decode.XML:
		return structured.ReadXML(r.file, r.last)
	case decode.HTML:
		lines, err := r.file.Page()
		if err != nil {
			return err
		}
		return r.readLines(lines, false)
	default:
		return r.readLines(r.file.Lines(), r.from == "" || r.from == fromJSON)
	}
}

func (r *reader) medium() decode.Medium {
	switch {
	case r.from == fromXLSX, r.file.Medium == decode.Workbook:
		return decode.Workbook
	case r.from == fromXML:
		return decode.XML
	case r.from == "":
		return r.file.Medium
	}
	return decode.Text
}

func (r *reader) readWorkbook(o Options) error {
	for sheet, err := range r.file.Sheets(o.OpenXLSX) {
		if err == nil {
			r.last.StartSheet(sheet.Name, sheet.Only)
			err = r.readLines(sheet.Lines, false)
		}
		if err != nil || r.last.Done() {
			return err
		}
	}
	return nil
}

// readLines sends each line to a structured form that claims it, or else
// through stages 2 and 3. One file may hold them all.
func (r *reader) readLines(lines *decode.Lines, mayBeJSON bool) (err error) {
	rows := assemble.New(r.options, r.last)
	records := afterRows{r.last, rows}
	tables := structured.NewTables(r.options, lines, records)
	killers := structured.NewKillers(lines, records)
	before := r.last.Count()
	for err == nil && !r.last.Done() {
		line, ok := lines.Next()
		if !ok {
			break
		}
		isBare := cells.IsBare(line.Text)
		if !isBare {
			line = structured.JoinKiller(r.withoutRules(line, tables), lines)
			line = structured.JoinConstraints(line, lines)
		}
		switch {
		case mayBeJSON && r.last.Count() == before && rows.Idle() && r.startsJSON(line) && !killers.SpanLines(&line):
			rows.Flush()
			mayBeJSON, err = structured.ReadJSON(line, lines, r.from == fromJSON, r.last)
		case len(line.Text) > decode.MaxLine:
			err = draft.LineError{Line: line.Number, Err: decode.TooLarge("the line", decode.MaxLine)}
		case tables.TakeRow(line):
		case isBare && r.options.Layout.AllowsLines(): // the commonest line, by the shortest way
			rows.Flush()
			r.last.Bare(line.Text, line.Number)
		case killers.Take(&line):
		case r.from == "" && structured.TakeObject(line, records):
		case structured.TakeLayout(&line, lines, records):
		case r.options.Layout != draft.Lines && structured.TakeBlock(&line, lines, records):
		case line.Fields == nil && decode.StartsTable(line):
			err = lines.RenderTable(line)
		default:
			found := structured.JoinCode(line, cells.Find(line, r.options), lines, r.options)
			if tables.TakeHeader(line, &found) {
				found = cells.Line{Number: line.Number, Kind: cells.Empty}
			}
			rows.Add(found)
		}
	}
	if rows.Flush(); r.last.Count() == before {
		tables.ReportDoubts()
	}
	return cmp.Or(err, lines.Err())
}

// withoutRules hands a line's note of its rules to the last stage, before its
// figures can be taken for cells.
func (r *reader) withoutRules(line decode.Line, tables *structured.Tables) decode.Line {
	rest, rules, found := cells.CutRules(line.Text)
	if found && line.Fields == nil && !structured.StartsJSON(line.Text) && !tables.Names(line.Text, "rules=") {
		line.Text = rest
		r.last.NoteRules(line.Number, rules)
	}
	return line
}

func (r *reader) startsJSON(line decode.Line) bool {
	return structured.StartsJSON(line.Text) || r.from == fromJSON && strings.TrimSpace(line.Text) != ""
}

// afterRows hands an entry to the last stage after the rows that stand before it.
type afterRows struct {
	*attach.Attacher
	rows *assemble.Assembler
}

func (a afterRows) Grid(e draft.Entry) {
	a.rows.Flush()
	a.Attacher.Grid(e)
}

// record clones the text, which would keep its neighbours in the file in memory.
func (r *reader) record(found *attach.Record) Record {
	if found.Err != nil {
		found.Reading = assemble.Reading{Err: found.Err, Symbols: found.Symbols}
	}
	return Record{
		Puzzle: found.Puzzle, Solution: found.Solution, Name: strings.Clone(found.Name), Label: strings.Clone(found.Label),
		File: r.fileOf(found.Sheet), Line: found.Line, Symbols: string(found.Symbols),
		Err: found.Err, SolutionErr: found.SolutionErr, Note: r.note(found.Note),
	}
}

func (r *reader) fileOf(sheet string) string {
	if sheet != "" {
		return r.name + "[" + escape.OneLine(sheet) + "]"
	}
	return r.name
}

// note returns a record's own note, or else any doubt about the file's encoding.
func (r *reader) note(own error) error {
	if own == nil && r.file != nil {
		own = r.file.Doubt()
	}
	return own
}
