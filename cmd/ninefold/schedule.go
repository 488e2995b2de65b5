package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/publish"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/internal/atomicfile"
	"ninefold/internal/osfile"
	"ninefold/store"
)

func scheduleCommand() *cli.Command {
	return &cli.Command{
		Name:  "schedule",
		Usage: "make a puzzle a day, with artwork for print and a page to play",
		UsageText: "ninefold schedule --name NAME --from DATE --days N --week LIST -o FOLDER\n" +
			"ninefold schedule forget NAME",
		Description: "Running it again, or for more days, changes no day that it has made.\n\n" + examples(
			"ninefold schedule --name daily --from 2027-01-01 --days 365 -o daily/ \\",
			"    --week easy,easy,medium,medium,hard,expert,killer:hard",
		),
		Flags: slices.Concat([]cli.Flag{
			text("name", "remember the schedule as `NAME`"),
			text("from", "start on `DATE`, such as 2027-01-31"),
			number("days", "fill `N` days", "none"),
			list("week", "a `LIST` of seven targets from Monday, each such as easy or killer:hard"),
			outputFlag("write DATE.pdf, DATE.svg, index.html and schedule.jsonl to `FOLDER`"),
			number("size", "`N`×N puzzles", "9"),
			text("collection", "take the puzzles from the collection `C`"),
		}, styleFlags(), []cli.Flag{seedFlag(), dbFlag(), workersFlag(), runTimeoutFlag()}),
		Subcommands: []*cli.Command{scheduleForgetCommand()},
		Action:      action(runSchedule),
	}
}

func (c *console) scheduleOrder() (job.ScheduleOrder, error) {
	f := c.flags
	o := job.ScheduleOrder{
		Name: f.String("name"), Days: f.Int("days"), Size: f.Int("size"), Collection: f.String("collection"),
		Seed: c.seed(), Workers: f.Int("workers"), Progress: c.advance,
	}
	err := cmp.Or(c.noOperands(), parsed(c, "from", &o.From, store.ParseDate), parsed(c, "week", &o.Week, job.ParseWeek))
	if err != nil {
		return o, err
	}
	for _, name := range []string{"name", "from", "days", "week"} {
		if !f.IsSet(name) {
			return o, fmt.Errorf("a schedule needs --%s (see 'ninefold schedule --help')", name)
		}
	}
	return o, o.Check()
}

func runSchedule(c *console) error {
	order, err := c.scheduleOrder()
	if err != nil {
		return err
	}
	style, err := c.style(order.Name)
	if err != nil {
		return err
	}
	folder := c.flags.String("output")
	if folder == "" || folder == "-" {
		return errors.New("name the folder to write to with -o")
	}
	if err := publish.MakeFolder(folder); err != nil {
		return err
	}
	return c.withStore(store.OpenOrCreate, func(s *store.Store) error { return c.schedule(s, order, style, folder) })
}

func (c *console) schedule(s *store.Store, order job.ScheduleOrder, style publish.Style, folder string) error {
	ctx, cancel := c.limitTime()
	defer cancel()
	defer atomicfile.DiscardAll()
	has := func(name string) bool {
		_, err := os.Stat(osfile.Join(folder, name))
		return err == nil
	}
	c.startProgress("finding puzzles", -1)
	calendar, err := job.Schedule(ctx, s, order, func(calendar *job.Calendar) (func() error, error) {
		files, notes, err := style.Dailies(ctx, calendar, has)
		if err != nil {
			return nil, err
		}
		calendar.Notes = append(calendar.Notes, notes...)
		c.finished.Store(0)
		c.startProgress("drawing", len(files))
		return publish.Stage(ctx, folder, slices.Values(files), order.Workers, func() { c.advance(1) })
	})
	if err != nil {
		return err
	}
	c.tellNotes(calendar.Notes)
	days := calendar.Asked
	c.tell("wrote %s to %s: %s to %s (%s)", report.Count(len(days), "day"), folder, days[0].Date, days[len(days)-1].Date,
		origins(order.Name, calendar.Tally, order.Seed))
	return nil
}
