package main

import (
	"bufio"
	"errors"
	"fmt"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/grid"
	"ninefold/internal/unstated"
	"ninefold/rate"
)

func hintCommand() *cli.Command {
	return &cli.Command{
		Name:      "hint",
		Usage:     "check progress on a puzzle, and offer the easiest next step",
		ArgsUsage: inputsUsage,
		Description: examples(
			"ninefold hint "+samplePuzzle,
			"ninefold hint puzzle.sdk --progress so-far.txt",
			"ninefold hint puzzle.sdk --progress so-far.txt --full",
		),
		Flags: readingFlags(
			file("progress", "the `GRID` so far, as a file or a line, with or without the givens"),
			toggle("full", "show the step itself, not only where to look"),
			stepsLanguageFlag(),
		),
		Action: action(runHint),
	}
}

func (c *console) readGrid(operand string) (grid.Grid, error) {
	options, err := c.readOptions()
	if err != nil {
		return grid.Grid{}, err
	}
	options.Variant = grid.VariantClassic // it gets the puzzle's rules
	var found []grid.Grid
	for record, err := range readOperand(operand, "the grid", options) {
		if err = errors.Join(err, record.Err); err != nil {
			return grid.Grid{}, err
		}
		if found = append(found, record.Puzzle); len(found) > 1 {
			return grid.Grid{}, errors.New("it holds more than one grid")
		}
	}
	return found[0], nil // a file with no puzzle is an error
}

func runHint(c *console) error {
	var progress grid.Grid
	if err := parsed(c, "progress", &progress, c.readGrid); err != nil {
		return err
	}
	narrator, err := c.narrator()
	if err != nil {
		return err
	}
	var advice rate.Advice
	full := c.flags.Bool("full")
	p, err := c.printer(report.View{
		Columns: report.Unspoilt.With(func(*job.Result) []record.Field { return record.Advice(advice, full) }),
		Card:    func(out *bufio.Writer, r *job.Result) { report.AdviceCard(out, r, advice, full) },
	})
	if err != nil {
		return err
	}
	return p.printAll(job.Solved, func(r *job.Result) (err error) {
		if advice = (rate.Advice{}); !r.Proper() {
			return nil
		}
		ctx, cancel := c.limitTime()
		defer cancel()
		if advice, err = rate.Help(ctx, r.Puzzle, unstated.UnderRulesOf(r.Puzzle, progress)); err != nil {
			return fmt.Errorf("%s: %w", r.Place(), err)
		}
		p.translate(narrator, r, advice.Steps)
		if len(advice.Mistakes) > 0 {
			c.status = max(c.status, fellShort)
		}
		return nil
	})
}
