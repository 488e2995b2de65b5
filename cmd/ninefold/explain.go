package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
)

func explainCommand() *cli.Command {
	return &cli.Command{
		Name:      "explain",
		Usage:     "show the whole solving path, in sentences",
		ArgsUsage: inputsUsage,
		Description: examples(
			"ninefold explain "+samplePuzzle,
			"ninefold explain --all puzzle.sdk",
			"ninefold explain --path se puzzle.sdk",
			"ninefold explain puzzles.txt --format jsonl",
			"ninefold explain puzzle.sdk --format svg --language de > steps.svg",
		),
		Flags: withSVG(readingFlags(
			deepFlag(),
			toggle("all", "spell out every single, instead of folding runs of them"),
			&cli.StringFlag{
				Name: "path", Usage: "follow the path `P`: player, by named patterns, or se, as Sudoku Explainer does",
				DefaultText: "player for text and svg, otherwise se",
			},
			stepsLanguageFlag(),
		)),
		Action: action(runExplain),
	}
}

// withSVG adds that format to the flag's usage.
func withSVG(flags []cli.Flag) []cli.Flag {
	for _, flag := range flags {
		if f, is := flag.(*cli.StringFlag); is && f.Name == "format" {
			f.Usage = "write `F`: text, lines, csv, spreadsheet, jsonl, or svg for one puzzle's diagrams"
		}
	}
	return flags
}

func runExplain(c *console) error {
	if strings.EqualFold(c.flags.String("format"), "svg") {
		return c.drawSteps()
	}
	narrator, err := c.narrator()
	if err != nil {
		return err
	}
	// A folded run of singles would name its cells in English.
	all := c.flags.Bool("all") || narrator != nil && narrator.Translates()
	p, err := c.printer(report.View{Columns: report.Explained, Card: report.ExplanationCard(all)})
	if err != nil {
		return err
	}
	depth := job.Explained
	if p.format == report.Text {
		depth = job.Played
	}
	if err := parsed(c, "path", &depth, parsePath); err != nil {
		return err
	}
	return p.printAll(depth, func(r *job.Result) error {
		p.translate(narrator, r, r.Steps)
		return nil
	})
}

// drawSteps writes the steps of the operands' one puzzle as a picture.
func (c *console) drawSteps() error {
	narrator, err := book.NewNarrator(c.flags.String("language"))
	if err != nil {
		return fmt.Errorf("--language: %w", err)
	}
	depth := job.Played
	if err := parsed(c, "path", &depth, parsePath); err != nil {
		return err
	}
	results, err := c.examine(depth)
	if err != nil {
		return err
	}
	var only *job.Result
	for r := range results {
		switch {
		case r.FileErr != nil:
			return r.FileErr
		case r.IsAnswer:
		case only != nil:
			return fmt.Errorf("%s is a second puzzle, but an SVG shows one: explain each by itself", r.Place())
		default:
			only = r
		}
	}
	switch {
	case only == nil:
		return cmp.Or(c.ctx.Err(), errors.New("there is no puzzle to draw"))
	case !only.Proper():
		c.complain(fellShort, faultOf(only))
		return nil
	}
	return narrator.WriteSVG(c.out, only.Puzzle, only.Steps, c.flags.Bool("all"))
}

func parsePath(name string) (job.Depth, error) {
	switch strings.ToLower(name) {
	case "player":
		return job.Played, nil
	case "se":
		return job.Explained, nil
	}
	return 0, fmt.Errorf("there is no path %.60q: choose player or se", name)
}
