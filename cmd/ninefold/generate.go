package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/store"
)

func generateCommand() *cli.Command {
	return &cli.Command{
		Name:  "generate",
		Usage: "make puzzles to a target, and store them",
		Description: examples(
			"ninefold generate --grade easy --count 10",
			"ninefold generate --technique swordfish --count 20 --collection fish",
			"ninefold generate --grade hard --collection app --top-up 10000 --format lines",
			"ninefold generate --size 16 --tier boxline --symmetry mirror --seed 7",
			"ninefold generate --variant killer --grade medium --count 20",
			"ninefold generate --no-rate --minimal --symmetry none --count 100000 > bare.txt",
		),
		Flags: slices.Concat([]cli.Flag{number("count", "make `N` puzzles", "1")}, targetFlags("classic", "9", "rotate180"), []cli.Flag{
			toggle("minimal", "no given, or with a symmetry no orbit of givens, can go"),
			seedFlag(),
			text("shard", "make only part `I/N` of a seeded run"),
			text("collection", "put the puzzles in the collection `C`"),
			number("top-up", "make as many as bring the collection up to `N` such puzzles", "off"),
			toggle("no-store", "print the puzzles without storing them"),
			toggle("no-rate", "print bare puzzles, and store nothing"),
			formatFlag(), dbFlag(), workersFlag(), runTimeoutFlag(),
		}),
		Action: action(runGenerate),
	}
}

func (c *console) order() (o job.Order, err error) {
	f := c.flags
	o.Options, err = c.target()
	o.Minimal, o.Unrated, o.Seed, o.Workers = f.Bool("minimal"), f.Bool("no-rate"), c.seed(), f.Int("workers")
	o.Count, o.Collection, o.TopUp = 1, f.String("collection"), f.IsSet("top-up")
	switch {
	case o.TopUp && f.IsSet("count"):
		return o, errors.New("give --count or --top-up, not both")
	case f.IsSet("shard") && !f.IsSet("seed"):
		return o, errors.New("--shard needs --seed, the same for every shard")
	case f.IsSet("collection") && (o.Unrated || f.Bool("no-store")):
		return o, errors.New("--collection stores the puzzles, so it cannot go with --no-store or --no-rate")
	case o.TopUp:
		o.Count = f.Int("top-up")
	case f.IsSet("count"):
		o.Count = f.Int("count")
	}
	if err := cmp.Or(err, parsed(c, "variant", &o.Variant, grid.ParseVariant), parsed(c, "shard", &o.Shard, parseShard), c.noOperands()); err != nil {
		return o, err
	}
	return o, o.Check()
}

func parseShard(text string) (generate.Shard, error) {
	first, second, _ := strings.Cut(text, "/")
	index, indexErr := strconv.Atoi(first)
	of, ofErr := strconv.Atoi(second)
	if indexErr != nil || ofErr != nil || of < 1 {
		return generate.Shard{}, fmt.Errorf("%q is not a shard: write 2/8 for the second of eight", text)
	}
	return generate.Shard{Index: index, Of: of}, nil
}

// limitTime applies --timeout to the whole run.
func (c *console) limitTime() (context.Context, context.CancelFunc) {
	if c.flags.IsSet("timeout") {
		return context.WithTimeout(c.ctx, c.flags.Duration("timeout"))
	}
	return c.ctx, func() {}
}

func runGenerate(c *console) error {
	order, err := c.order()
	if err != nil {
		return err
	}
	if order.Unrated && c.flags.String("format") == string(report.Text) {
		_ = c.flags.Set("format", string(report.Lines))
	}
	p, err := c.printer(report.View{Columns: report.Stored, Card: report.RatingCard, Table: &report.RatingTable{}})
	if err != nil {
		return err
	}
	if !c.flags.IsSet("seed") {
		c.tell("seed %d", order.Seed)
	}
	if order.Unrated || c.flags.Bool("no-store") {
		return p.generate(nil, order)
	}
	return c.withStore(store.OpenOrCreate, func(s *store.Store) error { return p.generate(s, order) })
}

func (p *printer) generate(s *store.Store, order job.Order) error {
	ctx, cancel := p.limitTime()
	defer cancel()
	if order.TopUp {
		p.startProgress("topping up", -1)
	} else {
		p.startProgress("generating", order.Shard.Share(order.Count))
	}
	done, err := job.Generate(ctx, s, order, func(batch []store.Puzzle, _ job.Delivery) error {
		for _, puzzle := range batch {
			r := job.ResultOf(puzzle)
			if order.Unrated {
				r.Rating = nil
			}
			if err := p.print(r); err != nil {
				return err
			}
		}
		return p.out.Flush()
	})
	err = cmp.Or(p.writer.Close(), err)
	if done.Reseeded {
		p.tell("seed %d would repeat a solution that %q holds, so the run went on with a seed derived from it",
			order.Seed, order.Collection)
	}
	switch had := done.Made - done.New; {
	case s == nil:
	case order.TopUp && done.Wanted == 0 && err == nil:
		p.tell("the collection %q has %s of that kind already", order.Collection, report.Count(order.Count, "puzzle"))
	case had > 0:
		p.tell("stored %s in %s, which had the other %d already", report.Count(done.New, "puzzle"), p.flags.String("db"), had)
	case done.Made > 0:
		p.tell("stored %s in %s", report.Count(done.New, "puzzle"), p.flags.String("db"))
	}
	return err
}
