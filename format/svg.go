package format

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"image"

	"ninefold/format/internal/escape"
	"ninefold/grid"
)

// svg draws a record. Each digit is a path of its own, since not every
// page-layout program follows references. The root's data attributes let Read
// take the file back.
func svg(r Record, o WriteOptions) ([]byte, error) {
	p, err := newPicture(r, o)
	if err != nil {
		return nil, err
	}
	data := escape.Attribute("data-puzzle", r.Puzzle.String()) + escape.Attribute("data-box", r.Puzzle.Shape().String())
	if rules := r.Puzzle.Shape().Rules(); rules.Variant != grid.VariantClassic {
		data += escape.Attribute("data-rules", rules.String())
	}
	if o.Solution {
		data += escape.Attribute("data-solution", r.Solution.String())
	}
	data += escape.Attribute("data-name", r.Name) + escape.Attribute("data-label", r.Label)

	var b bytes.Buffer
	inches, height := float64(p.width)/dotsPerInch, p.height+p.below
	fmt.Fprintf(&b, "%s<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.4fin\" height=\"%.4fin\" viewBox=\"0 0 %d %d\" role=\"img\"%s>\n",
		xml.Header, inches, float64(height)/dotsPerInch, p.width, height, data)
	fmt.Fprintf(&b, "<title>%s</title>\n", escape.XML(cmp.Or(r.Name, "Sudoku")))
	fmt.Fprintf(&b, "<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n", p.width, height)
	p.writeSVG(&b)
	b.WriteString("</svg>\n")
	return b.Bytes(), nil
}

func (p *picture) writeSVG(b *bytes.Buffer) {
	writeRectangles(b, "tints", svgGrey(tintGrey), p.tints)
	writeMarks(b, "clues-under", p.under)
	for _, s := range p.slants {
		fmt.Fprintf(b, "<path d=\"M%d %dL%d %d\" stroke=%q stroke-width=\"%d\"/>\n", s.from.X, s.from.Y, s.to.X, s.to.Y, svgGrey(s.grey), slantLine)
	}
	writeRectangles(b, "lines", "#000", p.lines)
	writeMarks(b, "clues-over", p.over)
	b.WriteString("<g id=\"digits\" fill=\"#000\">\n")
	paths := make([][]byte, len(p.glyphs))
	for i, outline := range p.glyphs {
		paths[i] = outline.pathData()
	}
	for _, u := range p.uses {
		fmt.Fprintf(b, "<path transform=\"translate(%d %d)\" d=\"%sZ\"/>\n", u.centre.X, u.centre.Y, paths[u.glyph])
	}
	b.WriteString("</g>\n")
}

func (g glyph) pathData() (data []byte) {
	for _, s := range g {
		data = append(data, "MLQC"[s.op])
		for _, at := range s.points {
			data = fmt.Appendf(data, "%.1f %.1f ", at.x, at.y)
		}
	}
	return data
}

func writeMarks(b *bytes.Buffer, id string, marks []mark) {
	if len(marks) == 0 {
		return
	}
	fmt.Fprintf(b, "<g id=%q>\n", id)
	for _, m := range marks {
		fmt.Fprintf(b, "<path fill=%q d=\"%sZ\"/>\n", svgGrey(m.grey), m.outline.pathData())
	}
	b.WriteString("</g>\n")
}

func svgGrey(grey uint8) string { return fmt.Sprintf("#%02x%02[1]x%02[1]x", grey) }

func writeRectangles(b *bytes.Buffer, id, colour string, rectangles []image.Rectangle) {
	if len(rectangles) == 0 {
		return
	}
	fmt.Fprintf(b, "<g id=%q fill=%q>\n", id, colour)
	for _, r := range rectangles {
		fmt.Fprintf(b, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"/>\n", r.Min.X, r.Min.Y, r.Dx(), r.Dy())
	}
	b.WriteString("</g>\n")
}
