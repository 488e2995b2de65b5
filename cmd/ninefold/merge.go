package main

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/report"
	"ninefold/store"
)

func mergeCommand() *cli.Command {
	return &cli.Command{
		Name:        "merge",
		Usage:       "add other databases' puzzles, collections, books and schedules to this one",
		ArgsUsage:   "DB...",
		Description: examples("ninefold merge --db all.db shard-*.db"),
		Flags:       []cli.Flag{dbFlag()},
		Action:      action(runMerge),
	}
}

func runMerge(c *console) error {
	paths := c.flags.Args().Slice()
	if len(paths) == 0 {
		return errors.New("name the databases to merge (see 'ninefold merge --help')")
	}
	// A mistyped name should stop the command before it has made or changed anything.
	// The sources are not kept open, as there may be hundreds, each with a temporary copy.
	for _, path := range paths {
		source, err := store.OpenReadOnly(c.ctx, path)
		if err != nil {
			return err
		}
		if err := source.Close(); err != nil {
			return err
		}
	}
	return c.withStore(store.OpenOrCreate, func(s *store.Store) error {
		overlaps, err := s.Overlaps(c.ctx)
		for i := 0; i < len(paths) && err == nil; i++ {
			overlaps, err = c.merge(s, paths[i], overlaps)
		}
		return err
	})
}

// merge warns of the overlaps between books that were not known, and returns them all.
func (c *console) merge(s *store.Store, path string, known []store.Overlap) ([]store.Overlap, error) {
	m, err := s.Merge(c.ctx, path)
	if err != nil {
		return nil, err
	}
	c.say("%s: %d new, %d duplicate", path, m.New, m.Duplicates)
	for _, name := range slices.Sorted(maps.Keys(m.Renamed)) {
		c.tell("%s: its book %q is kept here as %q", path, name, m.Renamed[name])
	}
	for _, name := range m.Revised {
		c.tell("%s: has a later build of our book %q, which takes its place; the puzzles of both stay reserved", path, name)
	}
	for _, name := range slices.Sorted(maps.Keys(m.Disputed)) {
		days := m.Disputed[name]
		const text = "has filled %s of our schedule %q otherwise, the first on %s; ours stand, and all stay reserved"
		c.tell("warning: %s: "+text, path, report.Count(len(days), "day"), name, days[0])
	}
	overlaps, err := s.Overlaps(context.WithoutCancel(c.ctx))
	for _, o := range overlaps {
		if !slices.Contains(known, o) {
			c.tell("warning: %s: the books %q and %q now share %s", path, o.Book, o.Other, report.Count(o.Count, "puzzle"))
		}
	}
	return overlaps, err
}
