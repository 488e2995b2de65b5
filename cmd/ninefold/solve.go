package main

import (
	"bufio"
	"errors"
	"fmt"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/compare"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/grid"
	"ninefold/solver"
	"ninefold/solver/study"
)

func solveCommand() *cli.Command {
	return &cli.Command{
		Name:      "solve",
		Usage:     "solve puzzles, and check that each has one solution",
		ArgsUsage: inputsUsage,
		Description: examples(
			"ninefold solve "+samplePuzzle,
			"ninefold solve puzzles.sdm --format lines > solutions.txt",
			"ninefold solve --method alldifferent-tabu --seed 1 puzzle.sdk",
		),
		Flags:  readingFlags(text("method", "solve by a paper's method `NAME` (see 'ninefold compare --help')"), seedFlag(), iterationsFlag()),
		Action: action(runSolve),
	}
}

func runSolve(c *console) error {
	view := report.View{
		Columns: report.Solved, Card: report.SolutionCard, Table: &report.SolutionTable{},
		Bare: func(r *job.Result) grid.Grid { return r.Verdict.Solution },
	}
	if c.flags.IsSet("method") {
		return solveByMethod(c, view)
	}
	if c.flags.IsSet("iterations") {
		return errors.New("--iterations goes with --method")
	}
	p, err := c.printer(view)
	if err != nil {
		return err
	}
	p.fine = hasOneSolution
	return p.printAll(job.Solved, nil)
}

func hasOneSolution(r *job.Result) bool {
	return r.Proper() || r.Verdict.Status == solver.Complete
}

// solveByMethod shows the method's solution, or that it gave up. The status
// still comes from the production solver.
func solveByMethod(c *console, view report.View) error {
	method, err := study.ParseMethod(c.flags.String("method"))
	if err != nil {
		return err
	}
	options, err := c.studyOptions(1, method)
	if err != nil {
		return err
	}
	var last compare.Summary
	view.Table = nil
	view.Columns = view.Columns.With(func(*job.Result) []record.Field { return report.MethodFields(last) })
	view.Card = func(out *bufio.Writer, r *job.Result) { report.MethodCard(out, r, last) }
	p, err := c.printer(view)
	if err != nil {
		return err
	}
	p.fine = hasOneSolution
	return p.printAll(job.Solved, func(r *job.Result) (err error) {
		if last = (compare.Summary{}); r.Puzzle.IsZero() {
			return nil
		}
		if r.FileErr = compare.Refusal(r); r.FileErr != nil {
			return nil
		}
		if last, err = compare.Run(c.ctx, method, r.Puzzle, options); err != nil {
			return err
		}
		if last.Outcome == study.Timeout || last.Outcome == study.IterationLimit {
			c.complain(fellShort, fmt.Errorf("%s: %s gave up (%s)", r.Place(), method, last.Outcome))
		}
		r.Adopt(last.Solution)
		return nil
	})
}
