package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/store"
)

func rateCommand() *cli.Command {
	return &cli.Command{
		Name:      "rate",
		Usage:     "say how hard puzzles are",
		ArgsUsage: inputsUsage,
		Description: examples(
			"ninefold rate "+samplePuzzle,
			"ninefold rate puzzles.xlsx --format csv > rated.csv",
			"ninefold rate --deep hardest.txt",
			"ninefold rate --only se puzzles.txt",
			"ninefold rate --stored",
		),
		Flags: readingFlags(
			deepFlag(),
			text("only", "measure rating `R` alone, which is quicker: se"),
			toggle("stored", "bring the database's stale ratings up to date"),
			dbFlag(),
		),
		Action: action(runRate),
	}
}

func deepFlag() cli.Flag {
	return toggle("deep", "search nested chains where SE would be a lower bound, which takes seconds")
}

const samplePuzzle = "8..1.2...3....51.........6.7..4...8...9...6.723...89.....75...61..........2...4.3"

func runRate(c *console) error {
	if c.flags.IsSet("only") {
		return rateOnly(c, c.flags.String("only"))
	}
	p, err := c.printer(report.View{Columns: report.Rated, Card: report.RatingCard, Table: &report.RatingTable{}})
	switch {
	case err != nil:
		return err
	case !c.flags.Bool("stored"):
		return p.printAll(job.Rated, nil)
	case c.flags.NArg() > 0:
		return errors.New("--stored rates the database, so it takes no files")
	case c.flags.Bool("deep"):
		return errors.New("the database keeps ratings without nested chains, so --stored takes no --deep; pipe `ninefold list --format lines` into `ninefold rate --deep`")
	}
	return c.withStore(store.Open, func(s *store.Store) error {
		c.startProgress("rating", -1)
		err := cmp.Or(job.Rerate(c.ctx, s, store.Query{AnyVariant: true}, c.examiner(job.Rated), p.print), p.writer.Close())
		c.tell("rated %s afresh", report.Count(int(c.finished.Load()), "stale puzzle"))
		return err
	})
}

func rateOnly(c *console, rating string) error {
	if !strings.EqualFold(rating, "se") {
		return fmt.Errorf("--only takes se, and not %q: the other ratings are measured together", rating)
	}
	if c.flags.Bool("stored") {
		return errors.New("the database keeps whole ratings, so --stored takes no --only")
	}
	p, err := c.printer(report.View{Columns: report.Scored, Card: report.ScoreCard, Table: &report.ScoreTable{}})
	if err != nil {
		return err
	}
	return p.printAll(job.Scored, func(r *job.Result) error {
		if r.Rating != nil && r.Rating.SE == 0 {
			p.complain(fellShort, fmt.Errorf("%s: only a classic 9×9 has an SE; leave out --only", r.Place()))
		}
		return nil
	})
}
