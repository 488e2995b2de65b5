// Package pdf draws the pages of a PDF and lists their characters.
//
// It runs PDFium as WebAssembly, with no files, no network and a bounded memory,
// so the worst that a file can do is to fail.
package pdf

import (
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"ninefold/internal/scan/picture"
)

// Why a file or a page cannot be read.
var (
	ErrEncrypted = errors.New("the PDF is encrypted: save a copy without its password")
	ErrDamaged   = errors.New("the PDF is damaged")
	ErrSlow      = errors.New("the PDF takes too long to draw")
)

// A Document is an open PDF. Its methods may be called at the same time.
type Document struct {
	file     *io.SectionReader
	patience time.Duration
	pages    int
	stop     func() // ends the engine, even in the middle of a call

	mutex  sync.Mutex
	engine pdfium.Pdfium
	handle references.FPDF_DOCUMENT
	drawn  int   // pages, since the file was opened
	ended  error // why the engine is of no more use
}

// Open starts on a file. No step may take longer than the patience.
func Open(ctx context.Context, file *io.SectionReader, patience time.Duration) (*Document, error) {
	const shortest = 64 // bytes; less holds no page, and is not worth starting the engine for
	if file.Size() < shortest {
		return nil, ErrDamaged
	}
	pool, err := engines()
	if err != nil {
		return nil, fmt.Errorf("starting the PDF reader: %w", err)
	}
	engine, err := pool.GetInstanceWithContext(ctx)
	if err != nil {
		return nil, fmt.Errorf("starting the PDF reader: %w", err)
	}
	d := &Document{file: file, patience: patience, engine: engine, stop: sync.OnceFunc(func() { _ = engine.Kill() })}
	if err := d.step(ctx, d.open); err != nil {
		d.Close()
		return nil, err
	}
	return d, nil
}

func (d *Document) open() error {
	opened, err := d.engine.OpenDocument(&requests.OpenDocument{
		FileReader: io.NewSectionReader(d.file, 0, d.file.Size()), FileReaderSize: d.file.Size(),
	})
	if err != nil {
		return err
	}
	d.handle, d.drawn = opened.Document, 0
	count, err := d.engine.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: d.handle})
	if err == nil && d.pages == 0 {
		d.pages = count.PageCount
	}
	return err
}

// step has the engine to itself, and ends it if the work takes too long.
func (d *Document) step(ctx context.Context, work func() error) error {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.ended != nil {
		return d.ended
	}
	ctx, cancel := context.WithTimeoutCause(ctx, d.patience, ErrSlow)
	defer cancel()
	spare := context.AfterFunc(ctx, d.stop)
	err := work()
	switch {
	case !spare():
		d.ended = context.Cause(ctx)
		return d.ended
	case errors.Is(err, pdfiumerrors.ErrPassword), errors.Is(err, pdfiumerrors.ErrSecurity):
		return ErrEncrypted
	case err != nil:
		return ErrDamaged
	}
	return nil
}

// Close frees the engine.
func (d *Document) Close() {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.ended == nil && d.handle != "" {
		// This also makes go-pdfium forget the file.
		_, _ = d.engine.FPDF_CloseDocument(&requests.FPDF_CloseDocument{Document: d.handle})
	}
	d.ended = io.ErrClosedPipe
	d.stop()
}

// Pages is the number of pages.
func (d *Document) Pages() int { return d.pages }

// A Page is a picture, and the characters that the file says are on it.
type Page struct {
	Picture *picture.Picture
	Text    []Char
	Lost    bool // it is blank, and has an image that cannot be decoded
}

// A Char is a character, with the box around its ink in the picture.
type Char struct {
	Rune     rune
	Min, Max picture.Point
}

// Middle is the middle of the box.
func (c Char) Middle() picture.Point { return c.Min.Toward(c.Max, 0.5) }

// Height is that of the box.
func (c Char) Height() float32 { return c.Max.Y - c.Min.Y }

// The longer side of a page's picture, in pixels. That is 127 to the inch for
// US Letter, and larger pages get at least leastDPI as far as mostPixels allows.
const (
	leastPixels, mostPixels = 1400, 3400
	leastDPI                = 100
)

// Page draws a page, counted from 1, as it would print, at zoom times the usual size.
func (d *Document) Page(ctx context.Context, number int, zoom float64) (page Page, err error) {
	err = d.step(ctx, func() error {
		// PDFium keeps every font and image that it has read, until the file is closed.
		const pagesKept = 24
		if d.drawn++; d.drawn > pagesKept {
			if _, err := d.engine.FPDF_CloseDocument(&requests.FPDF_CloseDocument{Document: d.handle}); err != nil {
				return err
			}
			if err := d.open(); err != nil {
				return err
			}
		}
		return d.withPage(number-1, func(which requests.Page) error {
			if page.Picture, err = d.draw(which, zoom); err != nil {
				return err
			}
			if page.Blank() {
				if page.Lost, err = d.hasBrokenImage(which); err != nil {
					return err
				}
			}
			page.Text, err = d.text(which, page.Picture.Size())
			return err
		})
	})
	return page, err
}

func (d *Document) draw(page requests.Page, zoom float64) (*picture.Picture, error) {
	size, err := d.engine.GetPageSize(&requests.GetPageSize{Page: page})
	if err != nil {
		return nil, err
	}
	const pointsInInch = 72
	long := max(size.Width, size.Height) / pointsInInch
	pixels := int(min(zoom*max(leastPixels, leastDPI*long), mostPixels))
	drawn, err := d.engine.RenderPageInPixels(&requests.RenderPageInPixels{
		Page: page, Width: pixels, Height: pixels,
		RenderFlags: enums.FPDF_RENDER_FLAG_ANNOT | enums.FPDF_RENDER_FLAG_PRINTING,
	})
	if err != nil {
		return nil, err
	}
	defer drawn.Cleanup()
	img, ok := drawn.Result.RenderedImage.(*image.RGBA)
	if !ok {
		return nil, ErrDamaged
	}
	if drawn.Result.HasTransparency { // PDFium does not premultiply
		return picture.New(&image.NRGBA{Pix: img.Pix, Stride: img.Stride, Rect: img.Rect}), nil
	}
	return picture.New(img), nil
}

func (d *Document) text(page requests.Page, size picture.Point) ([]Char, error) {
	place, err := d.placing(page, size)
	if err != nil {
		return nil, err
	}
	text, err := d.engine.GetPageTextStructured(&requests.GetPageTextStructured{Page: page, Mode: requests.GetPageTextStructuredModeChars})
	if err != nil {
		return nil, err
	}
	chars := make([]Char, len(text.Chars))
	for i, c := range text.Chars {
		a, b := place(c.PointPosition.Left, c.PointPosition.Top), place(c.PointPosition.Right, c.PointPosition.Bottom)
		r, _ := utf8.DecodeRuneInString(c.Text)
		chars[i] = Char{r, picture.Point{X: min(a.X, b.X), Y: min(a.Y, b.Y)}, picture.Point{X: max(a.X, b.X), Y: max(a.Y, b.Y)}}
	}
	return chars, nil
}

// placing returns the map from a page's points to its picture, which depends
// on how the page is cropped and turned.
func (d *Document) placing(page requests.Page, size picture.Point) (func(x, y float64) picture.Point, error) {
	const fine, span = 64, 1000 // PDFium answers in whole pixels
	var at [3]picture.Point
	for i, p := range [...][2]float64{{0, 0}, {span, 0}, {0, span}} {
		device, err := d.engine.FPDF_PageToDevice(&requests.FPDF_PageToDevice{
			Page: page, SizeX: int(size.X) * fine, SizeY: int(size.Y) * fine, PageX: p[0], PageY: p[1],
		})
		if err != nil {
			return nil, err
		}
		at[i] = picture.Point{X: float32(device.DeviceX), Y: float32(device.DeviceY)}.Times(1.0 / fine)
	}
	return func(x, y float64) picture.Point {
		return at[0].Toward(at[1], float32(x/span)).Add(at[2].Sub(at[0]).Times(float32(y / span)))
	}, nil
}
