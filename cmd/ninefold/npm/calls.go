//go:build js && wasm

package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"ninefold/cmd/ninefold/internal/contradiction"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/format/text"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/internal/parallel"
	"ninefold/internal/unstated"
	"ninefold/rate"
	"ninefold/solver"
)

// A call is one use of a method of index.d.ts.
type call struct {
	Method  string
	Puzzle  string // in any form of text that the command reads
	Options options
}

func (c call) run(out *record.Rows) error {
	limit := time.Minute
	timeout := func(text string) error {
		milliseconds, err := whole(text)
		limit = time.Duration(milliseconds) * time.Millisecond
		return err
	}
	prepare := c.examining
	if c.Method == "generate" {
		prepare = c.generating
	}
	work, err := prepare(timeout)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	err = work(parallel.Fair(ctx), out)
	if errors.Is(err, context.DeadlineExceeded) {
		return fmt.Errorf("the time ran out after %v: the option timeout allows longer", limit)
	}
	return err
}

// A work is a call whose options have been read.
type work func(context.Context, *record.Rows) error

func (c call) generating(timeout setter) (work, error) {
	order, err := c.Options.order(timeout)
	return func(ctx context.Context, out *record.Rows) error {
		for p, err := range generate.Puzzles(ctx, order) {
			if err != nil {
				return err
			}
			origin := record.Origin(0, "", "", fmt.Sprintf("seed %d", order.Seed))
			verdict := solver.Verdict{Status: solver.Unique, Solution: p.Solution}
			if err := out.Write(slices.Concat(fieldsOf(p.Grid, verdict, &p.Rating), origin)); err != nil {
				return err
			}
		}
		return nil
	}, err
}

func fieldsOf(puzzle grid.Grid, verdict solver.Verdict, rating *rate.Rating) []record.Field {
	return slices.Concat(record.Puzzle(puzzle, verdict), record.Rating(rating),
		record.Rules(puzzle), []record.Field{record.KeyStep(rating)}, record.Clues(puzzle))
}

// An examination is a call about a puzzle.
type examination struct {
	method           string
	read             text.Record
	progress         grid.Grid
	playersPath, all bool // for explain, and for hint
}

func (c call) examining(timeout setter) (work, error) {
	e, reading := examination{method: c.Method}, text.Options{Clues: true}
	setters := map[string]setter{
		"timeout": timeout,
		"variant": into(&reading.Variant, grid.ParseVariant),
		"box":     into(&reading.Box, grid.ParseShape),
	}
	switch c.Method {
	case "explain":
		setters["path"] = into(&e.playersPath, isPlayersPath)
	case "hint":
		setters["full"] = into(&e.all, strconv.ParseBool)
		setters["progress"] = into(&e.progress, func(progress string) (grid.Grid, error) {
			found, err := readOne(progress, "the grid", text.Options{Clues: true, Box: reading.Box})
			return found.Puzzle, err
		})
	}
	err := c.Options.apply(setters)
	if err == nil {
		reading.Classic = c.Options["variant"] != "" && reading.Variant == grid.VariantClassic
		e.read, err = readOne(c.Puzzle, "the puzzle", reading)
	}
	return e.run, err
}

func isPlayersPath(name string) (bool, error) {
	if name != "player" && name != "se" {
		return false, fmt.Errorf("there is no path %.60q: choose player or se", name)
	}
	return name == "player", nil
}

func readOne(content, name string, o text.Options) (only text.Record, err error) {
	for r, err := range text.Read(strings.NewReader(content), name, o) {
		if err = cmp.Or(err, r.Err); err != nil {
			return r, err
		}
		if !only.Puzzle.IsZero() {
			return r, errors.New("the text holds more than one puzzle: pass them one at a time")
		}
		only = r
	}
	return only, nil
}

func (e *examination) run(ctx context.Context, out *record.Rows) error {
	puzzle := e.read.Puzzle
	verdict, err := solver.Check(ctx, puzzle)
	if err != nil {
		return err
	}
	reason := verdict.Reason(puzzle.Shape(), grid.Digit.String)
	if verdict.Status == solver.Unsolvable {
		reason += contradiction.Remark(puzzle, contradiction.Find(ctx, puzzle), grid.Digit.String)
	}
	if verdict.Status == solver.Multiple {
		reason += unstated.Remark(unstated.Plausible(ctx, puzzle, e.read.Solution, solver.Count))
	}
	var rating *rate.Rating
	var more []record.Field
	if verdict.Status == solver.Unique {
		if rating, more, err = e.study(ctx); err != nil {
			return err
		}
	}
	origin := record.Origin(0, e.read.Name, e.read.Label, "")
	fields := slices.Concat(fieldsOf(puzzle, verdict, rating), origin, record.Fault(verdict, reason), more)
	if e.method == "hint" {
		fields = record.Unspoilt(fields)
	}
	return out.Write(fields)
}

// study finds what the method adds to the verdict on a proper puzzle.
func (e *examination) study(ctx context.Context) (*rate.Rating, []record.Field, error) {
	puzzle := e.read.Puzzle
	switch e.method {
	case "rate":
		rating, err := rate.Rate(ctx, puzzle)
		return &rating, nil, err
	case "explain":
		follow := rate.Explain
		if e.playersPath {
			follow = rate.PlayersPath
		}
		found, err := follow(ctx, puzzle)
		return &found.Rating, []record.Field{record.Steps(puzzle.Shape(), found.Steps)}, err
	case "hint":
		advice, err := rate.Help(ctx, puzzle, unstated.UnderRulesOf(puzzle, e.progress))
		return nil, record.Advice(advice, e.all), err
	}
	return nil, nil, nil
}
