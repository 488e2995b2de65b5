package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/osfile"
)

const inputsUsage = "[FILE | FOLDER | PUZZLE | -]..."

func readingFlags(more ...cli.Flag) []cli.Flag {
	return append(more,
		formatFlag(),
		text("from", "read as `KIND`: lines, grid, pencilmarks, csv, xlsx, json or opensudoku (default: by content)"),
		text("symbols", "digits are written as `S`: 1-9A-P, 0-F, A-P or numbers (default: by content)"),
		text("encoding", "text is in the code page `E`, such as windows-1251 or shift_jis (default: Unicode, or else windows-1252)"),
		text("variant", "puzzles whose file states no rules are of the variant `V`, such as diagonal (default: classic)"),
		boxFlag(), workersFlag(),
		timeoutFlag("give up on a puzzle after `D`, such as 30s", "1m"),
	)
}

func (c *console) readOptions() (o format.Options, err error) {
	o.Clues, o.Context = true, c.ctx
	o.Account = c.flags.Command.Name == "audit"
	err = cmp.Or(parsed(c, "variant", &o.Variant, grid.ParseVariant), parsed(c, "from", &o.From, format.ParseKind), parsed(c, "symbols", &o.Symbols, format.ParseSymbols),
		parsed(c, "box", &o.Box, grid.ParseShape), parsed(c, "encoding", &o.Encoding, format.ParseEncoding))
	o.Classic = c.flags.IsSet("variant") && o.Variant == grid.VariantClassic
	return o, err
}

// inputs reads the operands in turn, or standard input if there are none.
func (c *console) inputs() (job.Records, error) {
	options, err := c.readOptions()
	if err != nil {
		return nil, err
	}
	operands := c.flags.Args().Slice()
	if len(operands) == 0 {
		if isTerminal(os.Stdin) {
			return nil, fmt.Errorf("name a file or a puzzle, or - to type one (see 'ninefold %s --help')", c.flags.Command.Name)
		}
		operands = []string{"-"}
	}
	if areRows(operands) {
		operands = []string{strings.Join(operands, "")}
	}
	return func(yield func(format.Record, error) bool) {
		for i, operand := range operands {
			for record, err := range readOperand(operand, fmt.Sprintf("argument %d", i+1), options) {
				if !yield(record, err) {
					return
				}
			}
		}
	}, nil
}

// areRows recognises a 9×9 puzzle that was typed with spaces between its rows, and no quotes.
func areRows(operands []string) bool {
	size := grid.Classic().Size()
	return len(operands) == size && !slices.ContainsFunc(operands, func(operand string) bool {
		_, missing := os.Stat(operand)
		return len(operand) != size || strings.Trim(operand, ".0123456789") != "" || missing == nil
	})
}

// readOperand reads "-", a file or folder, or else a puzzle typed in place.
func readOperand(operand, place string, o format.Options) job.Records {
	if operand == "-" {
		return format.Read(os.Stdin, "stdin", o)
	}
	if _, err := os.Stat(operand); err == nil || errors.Is(err, fs.ErrPermission) {
		return format.ReadPath(operand, o)
	}
	return func(yield func(format.Record, error) bool) {
		for record, err := range format.Read(strings.NewReader(operand), place, o) {
			if errors.Is(err, format.ErrNoPuzzle) {
				err = fmt.Errorf("%s: there is no such file, and it is not a puzzle", operand)
			}
			if !yield(record, err) {
				return
			}
		}
	}
}

// readSmallFile reads a book file, font, image or pattern.
func readSmallFile(path string) ([]byte, error) {
	const limit = 256 << 20
	f, err := osfile.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	content, err := io.ReadAll(io.LimitReader(f, limit+1))
	if len(content) > limit {
		return nil, fmt.Errorf("%s is larger than %d MB", path, limit>>20)
	}
	return content, err
}

func (c *console) examiner(depth job.Depth) job.Examiner {
	return job.Examiner{
		Depth: depth, Workers: c.flags.Int("workers"), Timeout: c.flags.Duration("timeout"),
		Deep: c.flags.Bool("deep"), Deepening: c.showDeepening,
	}
}

// examine reads the operands and finds out about each puzzle.
func (c *console) examine(depth job.Depth) (iter.Seq[*job.Result], error) {
	records, err := c.inputs()
	if err != nil {
		return nil, err
	}
	c.startProgress("reading", -1)
	return func(yield func(*job.Result) bool) {
		for r := range c.examiner(depth).Examine(c.ctx, records) {
			if c.tellNote(r); !yield(r) {
				return
			}
		}
	}, nil
}

// tellNote passes on a doubt that did not keep the reader from going on.
func (c *console) tellNote(r *job.Result) {
	if r.Note != nil {
		c.tell("ninefold: note: %s: %v", r.Source, r.Note)
	}
	if r.Doubt != nil {
		c.tell("ninefold: warning: %s: %s", r.Source, r.Warning())
	}
}
