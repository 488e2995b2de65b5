package book

import (
	"math"
	"slices"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/cover"
)

// CheckCover holds the cover to the printer's rules, and warns of text that is hard to read.
func (p *Plan) CheckCover() Findings {
	var r report
	s, w, rules := p.drawCover(), p.wrap(), p.design.printer
	const where, remedy = "the cover", "shorten it, or use a larger trim"
	if len(s.overflow) > 0 {
		r.fail(0, "the cover has no room for %.40q, even in type of %g points: %s",
			s.overflow[0], rules.SmallestType, remedy)
	}
	margin := rules.Cover.Margin * inch
	folds := rules.Cover.SpineMargin * inch
	spine := canvas.Rect{X: w.Spine.X + folds, Y: w.Spine.Y + margin, W: w.Spine.W - 2*folds, H: w.Spine.H - 2*margin}
	for i, mark := range s.Marks {
		s.checkMark(&r, where, mark)
		switch m := mark.(type) {
		case canvas.Picture:
			if m.Image == p.design.cover.Artwork {
				p.checkPicture(&r, m, m.Rect == w.Whole)
			}
		case canvas.Text:
			ink := m.Bounds()
			onBack := w.Back.Inset(margin).Contains(ink) && !w.Barcode.Overlaps(ink)
			safe := onBack || w.Front.Inset(margin).Contains(ink) || w.SpineText && spine.Contains(ink)
			if !safe && r.first("margin") {
				r.fail(0, "the cover has %.40q too near an edge, a fold or the barcode: %s", m.Text, remedy)
			}
			p.checkContrast(&r, m, s.Marks[:i])
		}
	}
	p.checkSpine(&r, s.omitted)
	p.checkStyle(&r)
	return r.findings
}

func (p *Plan) checkContrast(r *report, text canvas.Text, under []canvas.Mark) {
	contrast, least := cover.Contrast(text, under)
	if contrast >= least || text.InCell || !r.first("contrast") {
		return
	}
	remedy := "change cover.text_colour or cover.colour"
	if spec := p.design.spec.Cover; spec.Background != "" && !spec.Panels {
		remedy = "under [cover], set panels = true, or change title_at or text_colour"
	}
	r.warn(0, "the cover has %.40q in low contrast with what lies behind it, "+
		"%.1f to 1 where %g is needed to read well: %s",
		text.Text, tenthsDown(contrast), least, remedy)
}

func (p *Plan) checkSpine(r *report, omitted []string) {
	w, rules, spec := p.wrap(), p.design.printer, p.design.spec
	switch {
	case slices.Contains(omitted, spec.Title):
		r.warn(0, "the title does not fit a spine of %.2f inches in type of %g points, so the spine is plain: "+
			"add pages or shorten the title",
			w.Spine.W/inch, rules.SmallestType)
	case len(omitted) > 0:
		r.warn(0, "%.40q does not fit a spine of %.2f inches in type of %g points, so it is left out there: "+
			"add pages or shorten it",
			omitted[0], w.Spine.W/inch, rules.SmallestType)
	case !w.SpineText && (spec.Series != "" || spec.Volume != 0):
		r.warn(0, "the spine cannot show the series or the volume, since %s letters it only from %d pages: "+
			"add pages", rules.Name, rules.Cover.SpineTextFrom)
	}
	// Papers and bindings differ, but not by this much.
	const unlikely = 2
	if usual := p.printersSpine(); w.Spine.W > unlikely*usual+0.25*inch || w.Spine.W < usual/unlikely {
		r.warn(0, "cover.spine is %.3f inches, but %d pages make about %.3f at %s: "+
			"ask your printer for the width at this page count",
			w.Spine.W/inch, p.boundPages(), usual/inch, rules.Name)
	}
}

func (p *Plan) checkStyle(r *report) {
	const leastVisible = 1.3
	style, spec := p.design.cover, p.design.spec.Cover
	if style.Artwork != nil {
		return
	}
	if style.Accent.Contrast(style.Field) < leastVisible {
		r.warn(0, "the cover's accent %s is in low contrast with its colour %s: "+
			"make cover.accent lighter or darker", style.Accent, style.Field)
	}
	if spec.Design == "large-print" && !p.isLargePrint() {
		r.warn(0, `the cover does not say "large print", since the book has type under %d points: `+
			"use the template large-print with fewer puzzles a page, or another cover.design", largePrintType)
	}
}

func (p *Plan) checkPicture(r *report, picture canvas.Picture, whole bool) {
	spec, rules, uncropped := p.design.spec.Cover, p.design.printer, picture.Uncropped()
	part := "front"
	if whole {
		part = "whole cover"
	}
	dots := func(points float64) float64 { return math.Round(points / inch * rules.ImageDPI) }
	if dpi := math.Round(float64(picture.Image.Width) / uncropped.W * inch); dpi < rules.ImageDPI {
		r.fail(0, "the cover image %q has %d×%d pixels, which is %.0f dpi on the %s, but %s needs %g: "+
			"use one of at least %.0f×%.0f",
			spec.artwork(), picture.Image.Width, picture.Image.Height, dpi, part, rules.Name, rules.ImageDPI,
			dots(picture.W), dots(picture.H))
	}
	if lost := 1 - picture.W*picture.H/(uncropped.W*uncropped.H); lost > 0.03 {
		r.warn(0, "the cover image %q loses %.0f%% at its edges to fill the %s: make it %.3f×%.3f inches",
			spec.artwork(), 100*lost, part, picture.W/inch, picture.H/inch)
	}
	if picture.Image.Unconverted {
		r.warn(0, "the cover image %q has a colour profile that cannot be applied, so its colours may shift: "+
			"convert it to sRGB, and save it as a PNG or a standard (baseline) JPEG", spec.artwork())
	}
	if picture.Image.Flattened {
		r.warn(0, "the cover image %q has transparent parts, which print as white: "+
			"give it a background", spec.artwork())
	}
	if whole && spec.Image != "" && spec.Back != "" {
		r.warn(0, "the cover image %q is the whole cover, so cover.back is not printed: "+
			"put that text in the image, or use an image of the front alone", spec.artwork())
	}
}
