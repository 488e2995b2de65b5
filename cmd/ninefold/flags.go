package main

import (
	"cmp"
	"encoding"
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/pattern"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/internal/rule"
)

func text(name, usage string) cli.Flag { return &cli.StringFlag{Name: name, Usage: usage} }

func file(name, usage string) cli.Flag {
	return &cli.StringFlag{Name: name, Usage: usage, TakesFile: true}
}

// list makes a flag whose values add up, as if they were written with commas.
func list(name, usage string) cli.Flag {
	return &cli.GenericFlag{Name: name, Usage: usage, Value: &commaList{}}
}

type commaList []string

func (l *commaList) String() string { return strings.Join(*l, ",") }

func (l *commaList) Set(items string) error {
	*l = append(*l, items)
	return nil
}

func toggle(name, usage string) cli.Flag {
	return &cli.BoolFlag{Name: name, Usage: usage, DisableDefaultText: true}
}

// number reads base 10 only: to Go, a padded 010 would be eight.
func number(name, usage, byDefault string) cli.Flag {
	return &cli.IntFlag{Name: name, Usage: usage, DefaultText: byDefault, Base: 10}
}

const dbVariable, defaultDB = "NINEFOLD_DB", "ninefold.db"

func dbFlag() cli.Flag {
	return &cli.StringFlag{Name: "db", Usage: "the database `FILE`", Value: defaultDB, EnvVars: []string{dbVariable}, TakesFile: true}
}

func workersFlag() cli.Flag { return number("workers", "work on `N` cores", "all") }

func formatFlag() cli.Flag {
	return &cli.StringFlag{Name: "format", Usage: "write `F`: text, lines, csv, spreadsheet or jsonl", Value: "text"}
}

func timeoutFlag(usage, byDefault string) cli.Flag {
	return &cli.DurationFlag{Name: "timeout", Usage: usage, DefaultText: byDefault}
}

func runTimeoutFlag() cli.Flag {
	return timeoutFlag("stop after `D` in all, such as 30s", "stop after 2m without a new puzzle")
}

func seedFlag() cli.Flag {
	return &cli.Uint64Flag{Name: "seed", Usage: "the same `N` gives the same result", DefaultText: "a fresh one, reported", Base: 10}
}

func outputFlag(usage string) cli.Flag {
	return &cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: usage, TakesFile: true}
}

func boxFlag() cli.Flag { return text("box", "boxes of `RxC` rows and columns, such as 3x2") }

func familyNames() string {
	return strings.ReplaceAll(grid.Variant(rule.Everything()).String(), "+", ", ")
}

// targetFlags describe puzzles, to the generator and to the store alike.
func targetFlags(variant, size, symmetry string) []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "variant", DefaultText: variant,
			Usage: "variant `V`: classic, or one or more, joined by +, of " + familyNames()},
		number("size", "`N`×N puzzles: 4, 6, 8, 9, 10, 12, 16 or 25", size),
		boxFlag(),
		text("grade", "grade `G`: easy, medium, hard, expert or extreme"),
		text("tier", "tier `T`: ac3, singles, boxline, subsets or search"),
		text("technique", "the hardest step is `NAME`, such as swordfish; or the key step, such as w-wing"),
		text("key-step", "the hardest step of the player's path is `NAME`"),
		text("se", "Sudoku Explainer rating in `A..B`; either end may be left out"),
		text("minutes", "solving time in `A..B`"),
		text("givens", "number of givens in `A..B`"),
		&cli.StringFlag{Name: "symmetry", DefaultText: symmetry,
			Usage: "symmetry `S`: none, rotate180, rotate90, mirror, flip, diagonal, antidiagonal, dihedral or random"},
		file("pattern", "givens just where the picture in `FILE` has them"),
	}
}

// parsed reads a flag's text, if it is set, and names the flag in an error.
func parsed[T any](c *console, name string, into *T, parse func(string) (T, error)) (err error) {
	if !c.flags.IsSet(name) {
		return nil
	}
	if *into, err = parse(c.flags.String(name)); err != nil {
		return fmt.Errorf("--%s: %w", name, err)
	}
	return nil
}

func unmarshal[T any, P interface {
	*T
	encoding.TextUnmarshaler
}](text string) (value T, err error) {
	err = P(&value).UnmarshalText([]byte(text))
	return value, err
}

// target reads the flags of targetFlags, but for the variant, which as a filter may be "any".
func (c *console) target() (o generate.Options, err error) {
	t := &o.Target
	err = cmp.Or(
		parsed(c, "grade", &t.Grade, unmarshal), parsed(c, "tier", &t.Tier, unmarshal),
		parsed(c, "key-step", &t.KeyStep, unmarshal),
		parsed(c, "technique", &t.Technique, unmarshal), parsed(c, "se", &t.SE, unmarshal),
		parsed(c, "minutes", &t.Minutes, unmarshal), parsed(c, "givens", &t.Givens, unmarshal),
		parsed(c, "symmetry", &o.Symmetry, grid.ParseSymmetry), parsed(c, "pattern", &o.Pattern, readPattern),
		parsed(c, "box", &o.Shape, grid.ParseShape),
	)
	if size := c.flags.Int("size"); err == nil && c.flags.IsSet("size") {
		if o.Shape == nil {
			o.Shape, err = grid.ShapeOfSize(size)
		} else if o.Shape.Size() != size {
			err = fmt.Errorf("boxes of %v do not make a grid of size %d", o.Shape, size)
		}
	}
	return o, err
}

func readPattern(path string) (grid.Grid, error) {
	content, err := readSmallFile(path)
	if err != nil {
		return grid.Grid{}, err
	}
	return pattern.Read(path, content)
}
