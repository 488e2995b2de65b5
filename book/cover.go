package book

import (
	"cmp"
	"io"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/cover"
)

// A CoverDesign is a choice for [Cover.Design].
type CoverDesign struct {
	Name           string
	Description    string // one line
	Colour, Accent string // unless the book has its own
}

// CoverDesigns lists the built-in designs.
func CoverDesigns() (all []CoverDesign) {
	for _, d := range cover.Designs() {
		all = append(all, CoverDesign{d.Name, d.Description, d.UsualField, d.UsualAccent})
	}
	return all
}

// WriteFrontSVG writes the front of the cover, as trimmed, with a sample in place
// of the book's own puzzle. It is as [Plan.WriteSVG], and suits a thumbnail.
func (d *Design) WriteFrontSVG(w io.Writer) error {
	p, _ := d.trialPlans()
	return canvas.WriteDetailSVG(w, &p.drawCover().Page, p.wrap().Front)
}

func (p *Plan) drawCover() *sheet {
	d, faces := p.design, p.design.coverFaces()
	drawing := cover.Draw(cover.Book{
		Style: d.cover.Style, Wrap: p.wrap(), Faces: faces, Words: p.coverWords(), Sections: p.coverSections(),
		Puzzle: showpiece{p, faces}, Scale: p.scale(), TextType: p.TextType, SmallestType: p.smallestType,
		Sample: &p.drawPage(p.entries[0].Page).Page,
		Limits: cover.Limits{
			Margin: d.printer.Cover.Margin * inch, SpineMargin: d.printer.Cover.SpineMargin * inch,
			SmallestType: d.printer.SmallestType, ThinnestLine: d.printer.ThinnestLine,
			LightestGrey: d.printer.LightestGrey,
		},
	})
	return &sheet{Page: drawing.Page, Plan: p, fonts: d.fonts, overflow: drawing.Overflow, omitted: drawing.Omitted}
}

// coverFaces are the design's, unless the book has a font of its own.
func (d *Design) coverFaces() cover.Faces {
	if f := d.fonts; f.own {
		return cover.Faces{Title: f.heading, Strong: f.strongLabel, Plain: f.text, Digits: f.strongDigit}
	}
	return d.cover.Faces()
}

func (p *Plan) boundPages() int { return p.Pages() + p.Pages()%2 }

// printersSpine is the spine's width by the printer's formula.
func (p *Plan) printersSpine() float64 {
	return (float64(p.boundPages())*p.design.paper.Thickness + p.design.printer.Cover.SpineExtra) * inch
}

func (p *Plan) wrap() cover.Wrap {
	rules := p.design.printer.Cover
	bleed, hinge, spine := rules.Bleed*inch, rules.Hinge*inch, cmp.Or(p.design.cover.spine, p.printersSpine())
	width, height := p.trim.width+rules.BoardExtraWidth*inch, p.trim.height+rules.BoardExtraHeight*inch
	w := cover.Wrap{
		Whole:     canvas.Rect{W: 2*(width+bleed) + spine, H: height + 2*bleed},
		Back:      canvas.Rect{X: bleed, Y: bleed, W: width - hinge, H: height},
		Spine:     canvas.Rect{X: bleed + width, Y: bleed, W: spine, H: height},
		Front:     canvas.Rect{X: bleed + width + spine + hinge, Y: bleed, W: width - hinge, H: height},
		Barcode:   canvas.Rect{W: rules.BarcodeWidth * inch, H: rules.BarcodeHeight * inch},
		SpineText: p.boundPages() >= rules.SpineTextFrom,
	}
	w.Barcode.X = w.Back.Right() - rules.BarcodeMargin*inch - w.Barcode.W
	w.Barcode.Y = w.Back.Bottom() - cmp.Or(rules.BarcodeFoot, rules.BarcodeMargin)*inch - w.Barcode.H
	return w
}
