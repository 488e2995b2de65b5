package main

import (
	"github.com/urfave/cli/v2"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/grid"
	"ninefold/rate"
)

func stepsLanguageFlag() cli.Flag {
	return text("language", "word the steps in the language `L`: en, de, fr, es, it, nl or pt")
}

// narrator is nil without --language, which spares loading a book's fonts and phrases.
func (c *console) narrator() (narrator *book.Narrator, err error) {
	err = parsed(c, "language", &narrator, book.NewNarrator)
	return narrator, err
}

// translate rewords a result's steps. Only text for people has the file's own symbols.
func (p *printer) translate(narrator *book.Narrator, r *job.Result, steps []rate.Step) {
	if narrator == nil {
		return
	}
	symbol := grid.Digit.String
	if p.format == report.Text {
		symbol = r.Symbols.Text
	}
	for i, step := range steps {
		steps[i] = narrator.Translate(step, r.Puzzle.Shape(), symbol)
	}
}
