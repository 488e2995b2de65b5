package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/report"
	"ninefold/grid"
	"ninefold/internal/suggest"
	"ninefold/store"
)

// selectingFlags choose stored puzzles.
func selectingFlags(more ...cli.Flag) []cli.Flag {
	return slices.Concat(targetFlags("classic; any with --book, --collection or --id", "any", ""), []cli.Flag{
		text("collection", "in the collection `C`"),
		&cli.StringFlag{Name: "book", Aliases: []string{"schedule"},
			Usage: "in the book, schedule or reserved export `NAME`, as printed"},
		toggle("unused", "reserved by no book, schedule or export"),
		list("id", "with one of the IDs in `LIST`, such as 7,12"),
		number("limit", "only the first `N`", "all"),
		dbFlag(),
	}, more)
}

// withSelection opens the database, and reads the flags of selectingFlags.
func (c *console) withSelection(open opener, work func(*store.Store, store.Query) error) error {
	o, err := c.target()
	q := store.Query{
		Filter: o.Target, Symmetry: o.Symmetry, Pattern: o.Pattern, Size: c.flags.Int("size"), Limit: c.flags.Int("limit"),
		Collection: c.flags.String("collection"), Book: c.flags.String("book"), Unused: c.flags.Bool("unused"),
	}
	if c.flags.IsSet("box") {
		q.Shape = o.Shape
	}
	if err := cmp.Or(err, c.selectVariants(&q), parsed(c, "id", &q.IDs, parseIDs), c.noOperands()); err != nil {
		return err
	}
	if c.flags.IsSet("limit") && q.Limit < 1 {
		return fmt.Errorf("--limit must be at least 1, not %d", q.Limit)
	}
	return c.withStore(open, func(s *store.Store) error {
		if err := cmp.Or(c.checkName("collection", s.Collections), c.checkName("book", s.Books)); err != nil {
			return err
		}
		if err := c.tellOfVariants(s, q); err != nil {
			return err
		}
		return work(s, q)
	})
}

func (c *console) selectVariants(q *store.Query) error {
	switch {
	case !c.flags.IsSet("variant"):
		q.AnyVariant = c.flags.Command.Name == "stats" || c.flags.Bool("all")
	case strings.EqualFold(c.flags.String("variant"), "any"):
		q.AnyVariant = true
	default:
		q.Variants = make([]grid.Variant, 1)
		return parsed(c, "variant", &q.Variants[0], grid.ParseVariant)
	}
	return nil
}

// tellOfVariants says what a selection of classics has passed over.
func (c *console) tellOfVariants(s *store.Store, q store.Query) (err error) {
	if !q.OnlyClassics() {
		return nil
	}
	if q.Variants, err = s.Variants(c.ctx); err != nil || len(q.Variants) == 0 {
		return err
	}
	others, err := s.Count(c.ctx, q)
	if others > 0 {
		c.tell("passed over %s of other variants than classic (--variant any selects them too)", report.Count(others, "puzzle"))
	}
	return err
}

// checkName keeps a mistyped or empty name from passing for an empty selection,
// or for none.
func (c *console) checkName(kind string, list func(context.Context) ([]store.Named, error)) error {
	if !c.flags.IsSet(kind) {
		return nil
	}
	all, err := list(c.ctx)
	if err != nil {
		return err
	}
	return findName(kind, c.flags.String(kind), all)
}

func findName(kind, name string, all []store.Named) error {
	var names []string
	for _, n := range all {
		names = append(names, n.Name)
	}
	switch {
	case slices.Contains(names, name):
		return nil
	case len(names) == 0:
		return fmt.Errorf("there is no %s %q, nor any other", kind, name)
	default:
		return fmt.Errorf("there is no %s %q: the nearest is %q", kind, name, suggest.Nearest(name, names))
	}
}

func parseIDs(list string) (ids []store.ID, err error) {
	for item := range strings.SplitSeq(list, ",") {
		id, err := strconv.ParseInt(strings.TrimSpace(item), 10, 64)
		if err != nil {
			return nil, fmt.Errorf("%q is not an ID", item)
		}
		ids = append(ids, store.ID(id))
	}
	return ids, nil
}
