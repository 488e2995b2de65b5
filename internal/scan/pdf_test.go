package scan_test

import (
	"bytes"
	"errors"
	"fmt"
	"image/jpeg"
	"io"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/jung-kurt/gofpdf"

	"ninefold/internal/scan"
	"ninefold/internal/scan/pdf"
	"ninefold/internal/testkit/sketch"
)

// A maker writes PDFs as other programs might.
type maker struct{ *gofpdf.Fpdf }

const cell = 24 // points

func newMaker() maker {
	m := maker{gofpdf.New("P", "pt", "A4", "")}
	m.AddPage()
	m.SetFont("Helvetica", "", 15)
	return m
}

func (m maker) grid(x, y float64, digits string) maker {
	for i := range 10 {
		if m.SetLineWidth(0.4); i%3 == 0 {
			m.SetLineWidth(1.6)
		}
		m.Line(x, y+float64(i)*cell, x+9*cell, y+float64(i)*cell)
		m.Line(x+float64(i)*cell, y, x+float64(i)*cell, y+9*cell)
	}
	return m.digits(x, y, digits)
}

func (m maker) digits(x, y float64, digits string) maker {
	for i, r := range digits {
		if r != '.' {
			m.Text(x+float64(i%9)*cell+8, y+float64(i/9)*cell+17, string(r))
		}
	}
	return m
}

// picture puts a sketch where its grid covers that of grid(x, y).
func (m maker) picture(x, y float64, s sketch.Sketch) maker {
	const scale = float64(cell) / sketch.Side
	kind := gofpdf.ImageOptions{ImageType: "png"}
	m.RegisterImageOptionsReader("grid", kind, bytes.NewReader(s.PNG()))
	m.ImageOptions("grid", x-scale*sketch.Margin, y-scale*sketch.Margin, scale*float64(s.Rect.Dx()), 0, false, kind, 0, "")
	return m
}

func (m maker) hidden() maker {
	m.SetTextRenderingMode(3)
	return m
}

func (m maker) file(t *testing.T) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := m.Output(&file); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestWhatIsDrawnCounts(t *testing.T) {
	const puzzle, at = sketch.Puzzle, 80
	patched := newMaker().grid(at, at, with(puzzle, 0, "8"))
	patched.SetFillColor(255, 255, 255)
	patched.Rect(at+3, at+3, cell-6, cell-6, "F")
	turned := newMaker()
	turned.TransformBegin()
	turned.TransformRotate(90, 300, 300)
	turned.grid(200, 200, puzzle).TransformEnd()
	inverted := newMaker()
	inverted.TransformBegin()
	inverted.TransformRotate(180, 300, 300)
	inverted.digits(200, 200, sketch.Answer).TransformEnd()
	struck := newMaker().digits(at, at, sketch.Answer)
	struck.SetLineWidth(1.5)
	struck.Line(at+8, at+17, at+16, at+6)
	struck.Line(at+8, at+6, at+16, at+17)
	for name, c := range map[string]struct {
		maker maker
		want  string
	}{
		"text":               {newMaker().grid(at, at, puzzle), puzzle},
		"sideways":           {turned, puzzle},
		"zeros for blanks":   {newMaker().grid(at, at, strings.ReplaceAll(puzzle, ".", "0")), puzzle},
		"a hidden answer":    {newMaker().grid(at, at, puzzle).hidden().digits(at, at, sketch.Answer), puzzle},
		"a patched digit":    {patched.digits(at, at, "5"), puzzle},
		"a picture":          {newMaker().picture(at, at, sketch.Plain(puzzle)), puzzle},
		"text on a picture":  {newMaker().picture(at, at, sketch.Plain(puzzle[:45])).digits(at, at, strings.Repeat(".", 45)+puzzle[45:]), puzzle},
		"a misread text":     {newMaker().picture(at, at, sketch.Plain(puzzle)).hidden().digits(at, at, with(puzzle, 1, "8")), puzzle + " r1c2"},
		"text without lines": {newMaker().digits(at, at, puzzle), ""},
		"an unruled answer":  {newMaker().digits(at, at, sketch.Answer), sketch.Answer},
		"hidden and unruled": {newMaker().hidden().digits(at, at, sketch.Answer), ""},
		"unruled, inverted":  {inverted, sketch.Answer},
		"unruled and struck": {struck, sketch.Answer + " r1c1"},
	} {
		if got := summary(t, c.maker.file(t)); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c.want)
		}
	}
}

func TestPlacesAndCaptions(t *testing.T) {
	m := newMaker()
	for _, below := range []float64{-8, 9*cell + 18} {
		for i, caption := range []string{"Puzzle 11 - Very Hard", "No. 12 (easy)", "13", "Sudoku 9x9 #14"} {
			x, y := 50+float64(i%2)*270, 80+float64(i/2)*250
			m.grid(x, y, sketch.Puzzle).Text(x, y+below, caption)
		}
		m.Text(290, 820, "77") // the page's number
		m.AddPage()
	}
	grids, err := read(t.Context(), m.file(t))
	var got string
	for _, g := range grids {
		got += fmt.Sprintf("%d.%d %s/%s, ", g.Page, g.Number, g.Name, g.Label)
	}
	if want := "1.1 11/Very Hard, 1.2 12/easy, 1.3 13/, 1.4 14/, 2.1 11/Very Hard, 2.2 12/easy, 2.3 13/, 2.4 14/, "; err != nil || got != want {
		t.Errorf("got %s (%v)\nwant %s", got, err, want)
	}
}

func TestBadPDFs(t *testing.T) {
	locked, guarded, long := newMaker(), newMaker(), newMaker()
	locked.SetProtection(0, "user", "owner")
	guarded.SetProtection(0, "", "owner") // anyone may open it
	for range scan.MaxPages {
		long.AddPage()
	}
	for want, file := range map[error][]byte{
		pdf.ErrEncrypted: locked.file(t),
		pdf.ErrDamaged:   newMaker().grid(80, 80, sketch.Puzzle).file(t)[:400],
		scan.ErrLimit:    long.file(t),
		nil:              guarded.file(t),
	} {
		if _, err := read(t.Context(), file); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

func TestDamagedPagesAreReported(t *testing.T) {
	m := newMaker().grid(80, 80, sketch.Puzzle)
	m.AddPage()
	m.grid(80, 80, sketch.Puzzle).AddPage()
	var photograph bytes.Buffer
	if err := jpeg.Encode(&photograph, sketch.Plain(sketch.Puzzle), nil); err != nil {
		t.Fatal(err)
	}
	kind := gofpdf.ImageOptions{ImageType: "jpg"}
	m.RegisterImageOptionsReader("scan", kind, &photograph)
	m.ImageOptions("scan", 80, 80, 300, 0, false, kind, 0, "")
	sound := m.file(t)
	spoilt := func(at int) []byte {
		file := bytes.Clone(sound)
		copy(file[at:], bytes.Repeat([]byte{0xff}, 8))
		return file
	}
	const keyword = ">>\nstream\n"
	first := bytes.Index(sound, []byte(keyword)) + len(keyword)
	second := first + bytes.Index(sound[first:], []byte(keyword)) + len(keyword)
	blank := newMaker().grid(80, 80, sketch.Puzzle)
	blank.AddPage()
	locked := newMaker().grid(80, 80, sketch.Puzzle)
	locked.SetProtection(0, "", "owner")
	locked.AddPage()
	for name, c := range map[string]struct {
		file []byte
		want string
	}{
		"sound":                       {sound, "1 2 3"},
		"left blank":                  {blank.file(t), "1"},
		"left blank, and encrypted":   {locked.file(t), "1"},
		"the start of a page is lost": {spoilt(second), "1 noted 2 lost 3"},
		"the rest of a page is lost":  {spoilt(second + 150), "1 noted"},
		"an image is lost":            {spoilt(bytes.Index(sound, []byte("\xff\xd8\xff"))), "1 2 3 lost"},
	} {
		grids, err := read(t.Context(), c.file)
		var got []string
		for _, g := range grids {
			got = append(got, strconv.Itoa(g.Page))
			if g.Note != nil {
				got = append(got, "noted")
			}
			if errors.Is(g.Err, pdf.ErrDamaged) {
				got = append(got, "lost")
			}
		}
		// What PDFium draws of a page that breaks off is its own affair.
		if text := strings.Join(got, " "); err != nil || text != c.want && (c.want != "1 noted" || !strings.HasPrefix(text, c.want)) {
			t.Errorf("%s: got %q (%v), want %q", name, text, err, c.want)
		}
	}
}

func TestSlowPageIsStopped(t *testing.T) {
	m := newMaker()
	m.SetAlpha(0.5, "Multiply")
	for range 200_000 { // which would take minutes
		m.Rect(0, 0, 595, 842, "F")
	}
	file := m.file(t)
	document, err := pdf.Open(t.Context(), io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file))), time.Second)
	if err == nil {
		defer document.Close()
		_, err = document.Page(t.Context(), 1, 1)
	}
	if !errors.Is(err, pdf.ErrSlow) {
		t.Errorf("got %v", err)
	}
}
