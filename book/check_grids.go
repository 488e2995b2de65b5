package book

import (
	"fmt"

	"ninefold/internal/figure"
)

// crampedCell is the width at which a cell has no room for pencil marks: that
// of a three-inch classic grid. Solvers of large grids expect less, and the
// outlines of cages take some.
func crampedCell(k kind) float64 {
	switch {
	case k.extent() > 9:
		return inch / 4
	case k.hasCages():
		return cageScale * inch / 3
	}
	return inch / 3
}

// A gridRun is the puzzles or the answers of a section.
type gridRun struct {
	what, key string
	footprint
	page   int
	tiling tiling
	counts []int
	tile   func(int) tiling
}

func (g gridRun) String() string {
	return fmt.Sprintf("%s %s at %d a page", g.kind, g.what, g.tiling.perPage())
}

// remedy names the most grids a page that would suit.
func (g gridRun) remedy(suits func(tiling) bool) string {
	if t, found := mostThatSuit(g.counts, g.tile, suits); found {
		return fmt.Sprintf("set %s = %d", g.key, t.perPage())
	}
	if g.tiling.perPage() > 1 {
		return fmt.Sprintf("use a larger trim, with %s = 1", g.key)
	}
	return "use a larger trim"
}

func (p *Plan) checkGrids(r *report, sec *section) {
	type use struct {
		footprint
		tiling
	}
	checked := map[use]bool{}
	for _, l := range sec.leaves {
		for i, f := range l.footprints {
			if !checked[use{f, l.tiling}] {
				checked[use{f, l.tiling}] = true
				p.checkGrid(r, sec, l, i)
			}
		}
	}
}

func (p *Plan) checkGrid(r *report, sec *section, l leaf, slot int) {
	f, e := l.footprints[slot], l.entries[slot]
	tile := func(count int) tiling { return p.arrange(l, count).tiling }
	puzzles := gridRun{"puzzles", "per_page", f, e.Page, l.tiling, f.puzzleCounts(), tile}
	finest := func(t tiling) (string, float64) { return p.finestType(t, f) }
	roomy := func(t tiling) bool { return t.cell(f) > crampedCell(f.kind) }
	if p.checkType(r, sec, puzzles, finest) && !roomy(l.tiling) && r.first("cramped "+puzzles.String()) {
		r.warn(puzzles.page,
			"%s: %s are %.1f inches wide, with cells of %.1f mm that leave little room for pencil marks: %s",
			sec, puzzles, l.tiling.side/inch, l.tiling.cell(f)/inch*25.4, puzzles.remedy(roomy))
	}
	if on(p.design.spec.Pages.Answers) {
		bare := footprint{kind: f.kind}
		answers := gridRun{
			"answers", "answers_per_page", bare, e.AnswerPage,
			p.tileAnswers(f.kind), answersPerPage, p.answerTiling(f.kind),
		}
		p.checkType(r, sec, answers, func(t tiling) (string, float64) { return "digits", t.digitType(bare) })
	}
	if len(figure.Of(e.Grid.Shape()).Tints) > 0 {
		p.checkTint(r, puzzles.page)
	}
	if f.hasCages() {
		p.checkOutlines(r, sec, puzzles)
	}
}

// checkType reports whether the digits or the other type are large enough.
func (p *Plan) checkType(r *report, sec *section, run gridRun, finest func(tiling) (what string, size float64)) bool {
	atLeast := func(points float64) func(tiling) bool {
		return func(t tiling) bool {
			_, size := finest(t)
			return size >= points
		}
	}
	rules := p.design.printer
	what, size := finest(run.tiling)
	switch {
	case size >= p.smallestType:
		return true
	case !r.first("digits " + run.String()):
	case size < rules.SmallestType:
		r.fail(run.page, "%s: %s have %s of %.1f points, but %s needs at least %g: %s",
			sec, run, what, tenthsDown(size), rules.Name, rules.SmallestType, run.remedy(atLeast(rules.SmallestType)))
	default:
		r.warn(run.page, "%s: %s have %s of %.1f points, where the template wants at least %g: %s",
			sec, run, what, tenthsDown(size), p.smallestType, run.remedy(atLeast(p.smallestType)))
	}
	return false
}

// greyRounding is what a grey may lose by having only 256 levels.
const greyRounding = 0.005

// checkTint matters more than other greys: a tint that fails to print takes a rule with it.
func (p *Plan) checkTint(r *report, page int) {
	rules, ink := p.design.printer, p.tint().Ink()
	const remedy = "raise tint_ink in the template, or remove it"
	switch {
	case !r.first("tint"):
	case ink < rules.LightestGrey-greyRounding:
		r.fail(page, "page %d has tints of %.0f%% grey, but %s needs at least %.0f%%: %s", page, 100*ink, rules.Name, 100*rules.LightestGrey, remedy)
	case ink < rules.AdvisedTint-greyRounding:
		r.warn(page, "page %d has tints of %.0f%% grey, where %s advises %.0f%%: %s", page, 100*ink, rules.Name, 100*rules.AdvisedTint, remedy)
	}
}

// checkOutlines finds lines so heavy that a cage's dashes run together, or into a wall.
func (p *Plan) checkOutlines(r *report, sec *section, run gridRun) {
	fits := func(t tiling) bool {
		cell := t.cell(run.footprint)
		return (p.heavyLine(cell, run.kind)+p.CellLine)/2 < figure.CageInset*cell && p.CellLine < figure.DashGap*cell
	}
	if !fits(run.tiling) && r.first("outlines") {
		r.fail(run.page, "%s: %s have cells too small for cage outlines of %g points: lower cell_line in the template, or %s",
			sec, run, p.CellLine, run.remedy(fits))
	}
}
