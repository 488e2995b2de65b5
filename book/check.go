package book

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/rate"
)

// Check holds the interior to the printer's rules and to the reader's comfort,
// and proves once more that each puzzle is proper, is what its section asks for,
// has the right answer, and is not another in disguise. If the context ends
// first, that is an error among the findings.
func (p *Plan) Check(ctx context.Context) Findings {
	var r report
	p.checkTooFew(&r, "has")
	p.checkTooMany(&r, "has")
	p.checkPages(&r)
	p.checkPuzzles(ctx, &r)
	return r.findings
}

// Check is the part of [Plan.Check] that needs no puzzles. It reports an error
// only where no choice of puzzles would mend it, and Plan.Check repeats its
// findings, so a caller need show them only if [Findings.Err] is not nil.
func (d *Design) Check() Findings {
	var r report
	shortest, planLongest := d.trialPlans()
	if planLongest != nil && shortest.Pages() < d.printer.FewestPages {
		const glossaryPages = 2 // at most, beyond the trial's
		longest := planLongest()
		if longest.Pages()+min(longest.hintsPage, glossaryPages) < d.printer.FewestPages {
			shortest.checkTooFew(&r, "would have about")
		}
	}
	shortest.checkTooMany(&r, "would have at least")
	shortest.checkPages(&r)
	return r.findings
}

// CheckCover is the part of [Plan.CheckCover] that needs no puzzles.
func (d *Design) CheckCover() Findings {
	shortest, _ := d.trialPlans()
	return shortest.CheckCover()
}

// trialPlans lays out empty grids without hints. planLongest does so with a long one
// wherever there may be any, and is nil if a file or collection decides the length.
func (d *Design) trialPlans() (shortest *Plan, planLongest func() *Plan) {
	bounded := true
	plan := func(hints bool) *Plan {
		sections := make([][]Puzzle, len(d.spec.Sections))
		for i, s := range d.spec.Sections {
			// Clues and lessons bring rules, margins and pages that no trial can foresee.
			foreseen := !s.isOpen() && !s.kind().hasClues() && s.Lesson == ""
			bounded = bounded && s.Count > 0 && s.Shape() != nil && foreseen
			empty := grid.Empty(s.trialShape())
			blank := Puzzle{Grid: empty, Solution: empty, Rating: rate.Rating{Grade: s.Grade}}
			if hints && s.Grade != rate.Easy {
				blank.Hint = wordiestStep()
			}
			for range max(s.Count, 1) {
				sections[i] = append(sections[i], blank)
			}
		}
		return d.plan(sections)
	}
	shortest = plan(false)
	if !bounded {
		return shortest, nil
	}
	return shortest, func() *Plan { return plan(true) }
}

// trialShape is the smallest that the section's puzzles may have.
func (s Section) trialShape() *grid.Shape {
	if s.Size == 0 {
		s.Size = grid.Sizes()[slices.IndexFunc(grid.Sizes(), func(size int) bool { return s.Variant.CheckSize(size) == nil })]
	}
	if s.Variant == grid.VariantClassic {
		return s.Shape()
	}
	return specimenShape(s.kind())
}

func wordiestStep() *rate.Step {
	step := &rate.Step{Technique: "aligned-triple-exclusion", Digits: 1<<mostHintDigits - 1}
	for c := range grid.Cell(mostHintCells) {
		step.Cells = append(step.Cells, c)
		step.Eliminations = append(step.Eliminations, grid.Candidate{Cell: c, Digit: grid.Digit(c%3 + 1)}, grid.Candidate{Cell: c, Digit: 4})
	}
	return step
}

func (p *Plan) checkTooFew(r *report, has string) {
	rules := p.design.printer
	if p.Pages() >= rules.FewestPages {
		return
	}
	perPage := p.sections[len(p.sections)-1].leaves[0].tiling.perPage()
	remedy := fmt.Sprintf("add about %d puzzles", (rules.FewestPages-p.Pages())*perPage)
	if perPage > 1 {
		remedy += ", lower per_page"
	}
	r.fail(0, `the book %s %d pages, but %s needs at least %d: %s, or set printer = "home"`, has, p.Pages(), rules.Name, rules.FewestPages, remedy)
}

func (p *Plan) checkTooMany(r *report, has string) {
	if most := p.design.paper.mostPages(p.trim); p.Pages() > most {
		r.fail(0, "the book %s %d pages, but %s binds at most %d of %s inches on %s paper: use fewer puzzles, or raise per_page",
			has, p.Pages(), p.design.printer.Name, most, p.trim, p.design.spec.Paper)
	}
}

func (p *Plan) checkPages(r *report) {
	for i := range p.sections {
		p.checkGrids(r, &p.sections[i])
	}
	if p.design.fonts.text[0].Hairline {
		r.warn(0, "the font %q is a thin or extra-light one, whose strokes may vanish in print: use its regular weight", p.design.spec.Font)
	}
	rules, blanks := p.design.printer, 0
	margin, gutter := rules.Margin*inch, rules.gutter(p.Pages())
	for i, page := range p.pages {
		number := i + 1
		s := p.drawPage(number)
		where := fmt.Sprintf("page %d", number)
		if blanks++; len(s.Marks) > 0 {
			blanks = 0
		}
		if blanks > rules.MostBlankPages && r.first("blank") {
			r.fail(number, "%s is blank, but %s allows only %d such pages in a row: switch the copyright page on", where, rules.Name, rules.MostBlankPages)
		}
		safe := canvas.Rect{X: margin, Y: margin, W: p.trim.width - margin - gutter, H: p.trim.height - 2*margin}
		if rightHand(number) {
			safe.X = gutter
		}
		remedy := "shorten it, or use a larger trim"
		if page.kind == gridPage {
			remedy = "put fewer grids on a page, or shorten the phrase"
		}
		s.checkOverflow(r, where, remedy)
		for _, mark := range s.Marks {
			if text, ok := mark.(canvas.Text); ok && text.InCell && page.kind == gridPage {
				continue // within their grid's frame, and checkGrids knows their size
			}
			if !safe.Contains(mark.Bounds()) && r.first("margin") {
				r.fail(number, "%s has ink in the margins that %s keeps clear: %s", where, rules.Name, remedy)
			}
			s.checkMark(r, where, mark)
		}
	}
}

func (s *sheet) checkOverflow(r *report, where, remedy string) {
	if len(s.overflow) > 0 && r.first("overflow: "+remedy) {
		r.fail(s.number, "%s has no room for %.40q, even in type of %g points: %s", where, s.overflow[0], s.smallestType, remedy)
	}
	if len(s.omitted) > 0 && r.first("omitted") {
		r.warn(s.number, "%s, and perhaps others, leave out %.40q for lack of room: %s", where, s.omitted[0], remedy)
	}
}

func (s *sheet) checkMark(r *report, where string, mark canvas.Mark) {
	rules, weight := s.design.printer, math.Inf(1)
	switch m := mark.(type) {
	case canvas.Text:
		if m.Type.Size < rules.SmallestType && r.first("type") {
			r.fail(s.number, "%s has type of %.1f points, but %s needs at least %g: raise the sizes in the template's layout, or use a larger trim",
				where, tenthsDown(m.Type.Size), rules.Name, rules.SmallestType)
		}
		if missing, found := m.Type.Font.Missing(m.Text); found && r.first("glyph") {
			r.fail(s.number, "%s needs %#U, which the font %q lacks: use another font", where, missing, s.design.spec.Font)
		}
	case canvas.Line:
		weight = m.Weight
		if onWhite := s.number > 0; onWhite && m.Colour.Ink() < rules.LightestGrey-greyRounding && r.first("grey") {
			r.fail(s.number, "%s has lines of %.0f%% grey, but %s needs at least %.0f%%: raise cell_line_ink in the template",
				where, 100*m.Colour.Ink(), rules.Name, 100*rules.LightestGrey)
		}
	case canvas.Group: // a cover's ornament, which may run off the edge
		for _, inner := range m.Marks {
			s.checkMark(r, where, inner)
		}
	case canvas.Picture:
		s.checkOwnPicture(r, where, m)
	case canvas.Stroke:
		weight = m.Weight
	case canvas.Shape:
		weight = cmp.Or(m.Outline, weight)
	}
	if weight < rules.ThinnestLine && r.first("line") {
		r.fail(s.number, "%s has a line of %.2f points, but %s needs at least %g: raise cell_line in the template", where, weight, rules.Name, rules.ThinnestLine)
	}
}

// tenthsDown keeps a size just under a limit from being shown as the limit.
func tenthsDown(size float64) float64 { return math.Floor(size*10) / 10 }
