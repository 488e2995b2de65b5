package book

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/rate"
)

// A Narrator words and draws steps as a book does. It is safe for concurrent use.
type Narrator struct {
	plan *Plan // without pages
}

// NewNarrator takes a language of templates.Languages.
func NewNarrator(language string) (*Narrator, error) {
	d, err := Prepare(Spec{Language: language}, nil)
	if err != nil {
		return nil, err
	}
	return &Narrator{&Plan{design: d, geometry: d.geometry(1)}}, nil
}

// words names digits by the caller's symbols.
func (n *Narrator) words(shape *grid.Shape, symbol func(grid.Digit) string) *Design {
	d := *n.plan.design
	var names []string
	usual := true
	for digit := range shape.Digits().All() {
		names, usual = append(names, symbol(digit)), usual && symbol(digit) == digit.String()
	}
	if !usual {
		d.phrases = d.phrases.naming(names)
	}
	return &d
}

// Translates reports whether the language is another than package rate's English.
func (n *Narrator) Translates() bool { return !n.plan.design.speaksAsRate() }

// Translate rewords a step of a puzzle of that shape. A translation gives its name, its place
// and its result, and a chain's links in signs, but not the reasoning in words.
func (n *Narrator) Translate(step rate.Step, shape *grid.Shape, symbol func(grid.Digit) string) rate.Step {
	if !n.Translates() {
		return step
	}
	words := n.words(shape, symbol)
	return step.Reworded(words.tell(step, shape), words.pointTo(step, shape))
}

// WriteSVG draws a solving path as one picture, with a diagram and words for each step.
// Unless all are wanted it leaves out the singles, if there is anything else to show.
func (n *Narrator) WriteSVG(w io.Writer, puzzle grid.Grid, steps []rate.Step, all bool) error {
	const (
		mostCells     = 150_000 // in all the diagrams, which for a samurai is 400 steps
		usual, margin = 5 * inch, 0.25 * inch
	)
	p, shape := n.plan, puzzle.Shape()
	if err := figure.Check(shape); err != nil {
		return err
	}
	all = all || !slices.ContainsFunc(steps, func(s rate.Step) bool { return !s.IsSingle() })
	var shown []int
	for i, step := range steps {
		if all || !step.IsSingle() {
			shown = append(shown, i)
		}
	}
	if most := mostCells / shape.Cells(); len(shown) > most || len(shown) == 0 {
		return fmt.Errorf("there are %d steps to draw, but a picture holds 1 to %d of this size", len(shown), most)
	}
	s := &sheet{Page: canvas.Page{Height: margin}, Plan: p, fonts: p.design.fonts}
	prose := black(s.text, p.TextType)
	for _, i := range shown {
		pl := stepPlate(Puzzle{Grid: puzzle, Path: steps[:i+1]})
		width := max(usual, p.legibleWidth(pl))
		text := strconv.Itoa(i+1) + ". " + p.design.tell(steps[i], shape)
		step := together(slices.Concat([]block{plateBlock(pl, width), space(0.4 * prose.Size), p.legendBlock(pl, width)},
			paragraph(prose, text, width)))
		step.draw(s, canvas.Rect{X: margin, Y: s.Height, W: width})
		s.Width, s.Height = width+2*margin, s.Height+step.height+margin
	}
	return canvas.WriteSVG(w, &s.Page)
}

// speaksAsRate reports whether package rate's English agrees with the book's own words.
func (d *Design) speaksAsRate() bool {
	const sample = "hint_in_houses"
	isEnglish := d.phrases[sample] == english()[sample] && d.phrases["cell"] == english()["cell"]
	return isEnglish && d.phrases["places"] == english()["places"] && len(d.spec.Techniques) == 0 && !d.hasSymbols()
}

// tell words a step that is also drawn: in full if the book can, and otherwise as a hint does.
func (d *Design) tell(step rate.Step, shape *grid.Shape) string {
	const longest = 700 // bytes, which leave a diagram room on its page
	if kindOf(shape).overlaps() {
		return d.hint(step, shape)
	}
	if d.speaksAsRate() && len(step.String()) <= longest {
		return step.String()
	}
	return strings.TrimSpace(d.hint(step, shape) + " " + hintWriter{d.phrases, shape}.links(step))
}

// links writes each branch of a chain as "r1c2≠5 → r1c2=3", which needs no language.
// It writes nothing for chains that fork or nest, which such a line would misstate.
func (w hintWriter) links(step rate.Step) string {
	const mostLinks = 24
	claim := func(c rate.Claim) string {
		sign := "≠"
		if c.On {
			sign = "="
		}
		return w.cells([]grid.Cell{c.Cell}) + sign + w.digit(c.Digit)
	}
	var branches []string
	count := 0
	for _, chain := range step.Chains {
		last, claims := chain.Assumption, []string{claim(chain.Assumption)}
		for _, link := range chain.Links {
			count++
			if count > mostLinks || link.Via != "" || len(link.From) != 1 || link.From[0] != last {
				return ""
			}
			last, claims = link.To, append(claims, claim(link.To))
		}
		branches = append(branches, strings.Join(claims, " → ")+".")
	}
	return strings.Join(branches, " ")
}
