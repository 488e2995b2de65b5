package canvas

import (
	"bufio"
	"encoding/base64"
	"fmt"
	"html"
	"io"

	"ninefold/book/internal/typeface"
)

// WriteSVG writes a page as an svg element with no styles, scripts or ids, so
// that it can stand alone or inside HTML. Text is set in the viewer's nearest
// font, stretched to its true width; a display face is drawn as outlines.
func WriteSVG(w io.Writer, page *Page) error {
	return WriteDetailSVG(w, page, Rect{W: page.Width, H: page.Height})
}

// WriteDetailSVG is WriteSVG for a part of the page.
func WriteDetailSVG(w io.Writer, page *Page, view Rect) error {
	out := &svgWriter{Writer: bufio.NewWriter(w)}
	out.printf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="%.6g %.6g %.2f %.2f" font-family="Liberation Sans,Arial,Helvetica,sans-serif">`,
		view.X, view.Y, view.W, view.H)
	Shape{Rect: Rect{W: page.Width, H: page.Height}, Colour: White}.toSVG(out)
	for _, mark := range page.Marks {
		if whole := view.W == page.Width; whole || view.Overlaps(mark.Bounds()) {
			mark.toSVG(out)
		}
	}
	out.printf("</svg>\n")
	return out.Flush()
}

// WriteOutlinedSVG writes a page as a file for a layout program: at its true size, without
// paper, and with outlines in place of all text, so that it needs no font.
func WriteOutlinedSVG(w io.Writer, title string, page *Page) error {
	const millimetres = 25.4 / 72 // in a point
	out := &svgWriter{Writer: bufio.NewWriter(w), outlined: true}
	out.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%.2fmm" height="%.2fmm"`,
		page.Width*millimetres, page.Height*millimetres)
	out.printf(` viewBox="0 0 %.2f %.2f" role="img">`, page.Width, page.Height)
	out.printf("<title>%s</title>\n", html.EscapeString(title))
	for _, mark := range page.Marks {
		mark.toSVG(out)
	}
	out.printf("</svg>\n")
	return out.Flush()
}

// An svgWriter keeps its first error for Flush.
type svgWriter struct {
	*bufio.Writer
	outlined bool
}

func (w *svgWriter) printf(format string, values ...any) {
	for i, value := range values {
		if length, is := value.(float64); is {
			values[i] = steady(length)
		}
	}
	fmt.Fprintf(w, format, values...)
}

func (c Colour) String() string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func (t Text) toSVG(w *svgWriter) {
	runs := t.Type.Runs(t.Text)
	if len(runs) == 0 {
		return
	}
	if w.outlined {
		t.outlinesToSVG(w)
		return
	}
	style, fill := runs[0].Face.Style, t.Colour.String()
	if style.Display {
		t.outlinesToSVG(w)
		fill = "none" // the text stays, to be searched and read aloud
	}
	w.printf(`<text x="%.2f" y="%.2f" font-size="%.2f" fill="%s"`, t.X, t.Y, t.Type.Size, fill)
	if style.Serif {
		w.printf(` font-family="Liberation Serif,Times New Roman,Times,serif"`)
	}
	if style.Bold {
		w.printf(` font-weight="bold"`)
	}
	if style.Italic {
		w.printf(` font-style="italic"`)
	}
	if t.Turned {
		w.printf(` transform="rotate(90 %.2f %.2f)"`, t.X, t.Y)
	}
	if len(t.Text) > 1 {
		w.printf(` textLength="%.2f" lengthAdjust="spacingAndGlyphs"`, t.Type.Width(t.Text))
	}
	w.printf(">%s</text>\n", html.EscapeString(t.Text))
}

func (t Text) outlinesToSVG(w *svgWriter) {
	turn := ""
	if t.Turned {
		turn = " rotate(90)"
	}
	w.printf(`<path transform="translate(%.2f %.2f)%s scale(%.5f)" fill="%s" d="%s"/>`+"\n",
		t.X, t.Y, turn, t.Type.Size/typeface.PathUnits, t.Colour, t.Type.Path(t.Text))
}

func (p Polygon) toSVG(w *svgWriter) {
	w.printf(`<path fill="%s" d="M`, p.Colour)
	for _, at := range p.Points {
		w.printf(" %.2f %.2f", at.X, at.Y)
	}
	w.printf(`z"/>` + "\n")
}

// toSVG crops with an inner svg element, since a clipPath would need an id.
func (g Group) toSVG(w *svgWriter) {
	w.printf(`<svg x="%.2f" y="%.2f" width="%.2f" height="%.2f">`, g.Crop.X, g.Crop.Y, g.Crop.W, g.Crop.H)
	w.printf(`<g transform="translate(%.2f %.2f) rotate(%.2f %.2f %.2f)">`+"\n", -g.Crop.X, -g.Crop.Y, g.Degrees, g.About.X, g.About.Y)
	for _, mark := range g.Marks {
		mark.toSVG(w)
	}
	w.printf("</g></svg>\n")
}

func (l Line) toSVG(w *svgWriter) {
	w.printf(`<path d="M%.2f %.2fl%.2f %.2f" stroke="%s" stroke-width="%.2f"/>`+"\n", l.X, l.Y, l.Right, l.Down, l.Colour, l.Weight)
}

func (s Stroke) toSVG(w *svgWriter) {
	w.printf(`<path fill="none" stroke="%s" stroke-width="%.2f"`, s.Colour, s.Weight)
	w.printf(` stroke-linecap="round" stroke-linejoin="round" d="M`)
	for _, at := range s.Points {
		w.printf(" %.2f %.2f", at.X, at.Y)
	}
	w.printf(`"/>` + "\n")
}

func (s Shape) toSVG(w *svgWriter) {
	w.printf(`<rect x="%.2f" y="%.2f" width="%.2f" height="%.2f"`, s.X, s.Y, s.W, s.H)
	if s.Round {
		w.printf(` rx="%.2f"`, s.W/2)
	}
	if s.Outline > 0 {
		w.printf(` fill="none" stroke="%s" stroke-width="%.2f"/>`+"\n", s.Colour, s.Outline)
	} else {
		w.printf(` fill="%s"/>`+"\n", s.Colour)
	}
}

func (p Picture) toSVG(w *svgWriter) {
	w.printf(`<image x="%.2f" y="%.2f" width="%.2f" height="%.2f" preserveAspectRatio="xMidYMid slice" href="data:image/%s;base64,%s"/>`+"\n",
		p.X, p.Y, p.W, p.H, p.Image.format, base64.StdEncoding.EncodeToString(p.Image.data))
}
