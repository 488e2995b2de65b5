package canvas

import (
	"bytes"
	"fmt"
	"io"
	"iter"
	"strconv"
	"time"

	"github.com/jung-kurt/gofpdf"

	"ninefold/book/internal/typeface"
)

// WritePDF writes pages. The same pages give the same bytes, and
// nothing is written unless all of them can be drawn.
func WritePDF(w io.Writer, title, author string, pages iter.Seq[*Page]) (err error) {
	defer func() {
		if cause := recover(); cause != nil { // gofpdf's way with a damaged glyph
			err = fmt.Errorf("the PDF could not be drawn, most likely because a font is damaged: %v", cause)
		}
	}()
	var out *pdfWriter
	for page := range pages {
		if out == nil {
			out = newPDFWriter(page, title, author)
		}
		out.pdf.AddPageFormat("P", gofpdf.SizeType{Wd: steady(page.Width), Ht: steady(page.Height)})
		for _, mark := range page.Marks {
			mark.toPDF(out)
		}
		out.navigate(page)
	}
	return out.pdf.Output(w)
}

// A pdfWriter remembers the graphics state, to write only its changes.
type pdfWriter struct {
	pdf          *gofpdf.Fpdf
	families     map[*typeface.Face]string
	face         *typeface.Face
	size, weight float64
	fill, stroke Colour
}

func newPDFWriter(first *Page, title, author string) *pdfWriter {
	pdf := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "pt", Size: gofpdf.SizeType{Wd: steady(first.Width), Ht: steady(first.Height)}})
	fixedDate := time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)
	pdf.SetCatalogSort(true)
	pdf.SetCreationDate(fixedDate)
	pdf.SetModificationDate(fixedDate)
	pdf.SetProducer("Ninefold", false)
	pdf.SetTitle(title, true)
	if author != "" {
		pdf.SetAuthor(author, true)
	}
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetLineWidth(1) // the default is thinner than printers allow
	return &pdfWriter{pdf: pdf, families: map[*typeface.Face]string{}, weight: 1}
}

// navigate must follow the page's text: gofpdf encodes a title as the current font does.
func (w *pdfWriter) navigate(page *Page) {
	for _, mark := range page.Bookmarks {
		level := 0
		if mark.Nested {
			level = 1
		}
		w.pdf.Bookmark(mark.Title, level, 0)
	}
	for _, link := range page.Links {
		target := w.pdf.AddLink()
		w.pdf.SetLink(target, 0, link.Page)
		area := link.steady()
		w.pdf.Link(area.X, area.Y, area.W, area.H, target)
	}
}

// setFont embeds a face on first use, so that a PDF holds no others.
func (w *pdfWriter) setFont(face *typeface.Face, size float64) {
	if face == w.face && size == w.size {
		return
	}
	family, embedded := w.families[face]
	if !embedded {
		family = face.Name + "-" + strconv.Itoa(len(w.families)+1)
		w.families[face] = family
		w.pdf.AddUTF8FontFromBytes(family, "", bytes.Clone(face.Data)) // gofpdf writes to them
	}
	w.pdf.SetFont(family, "", size)
	w.face, w.size = face, size
}

func (w *pdfWriter) setFill(c Colour) {
	if c != w.fill {
		w.pdf.SetTextColor(int(c.R), int(c.G), int(c.B))
		w.pdf.SetFillColor(int(c.R), int(c.G), int(c.B))
		w.fill = c
	}
}

func (w *pdfWriter) setStroke(c Colour, weight float64) {
	weight = steady(weight)
	if c != w.stroke {
		w.pdf.SetDrawColor(int(c.R), int(c.G), int(c.B))
	}
	if weight != w.weight {
		w.pdf.SetLineWidth(weight)
	}
	w.stroke, w.weight = c, weight
}

func (t Text) toPDF(w *pdfWriter) {
	if r, found := t.Type.Font.Missing(t.Text); found {
		w.pdf.SetErrorf("the font lacks %#U, in %q", r, t.Text)
		return
	}
	t.X, t.Y, t.Type.Size = steady(t.X), steady(t.Y), steady(t.Type.Size)
	w.setFill(t.Colour)
	for _, run := range t.Type.Runs(t.Text) {
		w.setFont(run.Face, t.Type.Size) // before the turn, whose end would undo it
		if t.Turned {
			w.pdf.TransformBegin()
			w.pdf.TransformRotate(-90, t.X, t.Y)
		}
		w.pdf.Text(steady(t.X+run.Offset), t.Y, run.Text)
		if t.Turned {
			w.pdf.TransformEnd()
		}
	}
}

func (l Line) toPDF(w *pdfWriter) {
	w.setStroke(l.Colour, l.Weight)
	w.pdf.Line(steady(l.X), steady(l.Y), steady(l.X+l.Right), steady(l.Y+l.Down))
}

func (s Stroke) toPDF(w *pdfWriter) {
	w.setStroke(s.Colour, s.Weight)
	w.pdf.RawWriteStr("q 1 J 1 j") // round ends and joints, until Q
	w.pdf.MoveTo(steady(s.Points[0].X), steady(s.Points[0].Y))
	for _, at := range s.Points[1:] {
		w.pdf.LineTo(steady(at.X), steady(at.Y))
	}
	w.pdf.DrawPath("D")
	w.pdf.RawWriteStr("Q")
}

func (s Shape) toPDF(w *pdfWriter) {
	s.Rect = s.steady()
	style := "F"
	if s.Outline > 0 {
		style = "D"
		w.setStroke(s.Colour, s.Outline)
	} else {
		w.setFill(s.Colour)
	}
	if s.Round {
		w.pdf.Circle(s.Centre(), s.Y+s.H/2, s.W/2, style)
	} else {
		w.pdf.Rect(s.X, s.Y, s.W, s.H, style)
	}
}

func (p Polygon) toPDF(w *pdfWriter) {
	points := make([]gofpdf.PointType, len(p.Points))
	for i, at := range p.Points {
		points[i] = gofpdf.PointType{X: steady(at.X), Y: steady(at.Y)}
	}
	w.setFill(p.Colour)
	w.pdf.Polygon(points, "F")
}

func (g Group) toPDF(w *pdfWriter) {
	before, crop := *w, g.Crop.steady()
	w.pdf.ClipRect(crop.X, crop.Y, crop.W, crop.H, false)
	w.pdf.TransformBegin()
	w.pdf.TransformRotate(-g.Degrees, steady(g.About.X), steady(g.About.Y))
	for _, mark := range g.Marks {
		mark.toPDF(w)
	}
	w.pdf.TransformEnd()
	w.pdf.ClipEnd()
	// That restored the file's graphics state, but not gofpdf's idea of the font.
	*w, w.face = before, nil
}

func (p Picture) toPDF(w *pdfWriter) {
	options := gofpdf.ImageOptions{ImageType: p.Image.format, AllowNegativePosition: true}
	name := fmt.Sprintf("%p", p.Image) // a key only: it does not reach the file
	w.pdf.RegisterImageOptionsReader(name, options, bytes.NewReader(p.Image.data))
	whole, crop := p.Uncropped().steady(), p.steady()
	w.pdf.ClipRect(crop.X, crop.Y, crop.W, crop.H, false)
	w.pdf.ImageOptions(name, whole.X, whole.Y, whole.W, whole.H, false, options, 0, "")
	w.pdf.ClipEnd()
}
