package book

import (
	"errors"
	"fmt"
	"math"
	"path"
	"slices"
	"strings"

	"rsc.io/qr"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/internal/figure"
)

// The shares of a cell that a picture takes. In an answer, the givens are the larger.
const givenPicture, enteredPicture = 0.84, 0.56

// loadPictures reads the symbols and the pictures of own pages.
func (d *Design) loadPictures(read fileReader) error {
	paths := slices.Clone(d.spec.Pictures)
	if len(paths) > grid.MaxSize {
		return fmt.Errorf("there are %d pictures, but no grid has more than %d symbols", len(paths), grid.MaxSize)
	}
	for i, name := range d.pictureNames() {
		if slices.Index(d.pictureNames(), name) < i {
			return fmt.Errorf("two of the pictures are called %q, but the symbols must all differ", name)
		}
		if _, err := d.printable("pictures", name, longestPhrase); err != nil {
			return err
		}
	}
	for _, own := range d.spec.OwnPages[:min(len(d.spec.OwnPages), mostOwnPages)] {
		if own.Picture != "" && !slices.Contains(paths, own.Picture) {
			paths = append(paths, own.Picture)
		}
	}
	d.pictures = map[string]*canvas.Image{}
	widths := map[int]bool{}
	for _, path := range paths {
		data, err := read.open("the picture", path)
		if err != nil {
			return err
		}
		image, err := canvas.LoadImage(data)
		if err == nil {
			err = giveOwnWidth(image, widths)
		}
		if err != nil {
			return fmt.Errorf("the picture %q: %w", path, err)
		}
		d.pictures[path] = image
	}
	return nil
}

// giveOwnWidth widens an image to a width that is not yet taken, and takes that.
func giveOwnWidth(image *canvas.Image, taken map[int]bool) error {
	more := 0
	for taken[image.Width+more] {
		more++
	}
	taken[image.Width+more] = true
	if more == 0 {
		return nil
	}
	return image.Widen(more)
}

// pictureNames are what the text calls the symbols: "teddy bear" for art/teddy_bear.png.
func (d *Design) pictureNames() (names []string) {
	for _, file := range d.spec.Pictures {
		file = path.Base(strings.ReplaceAll(file, `\`, "/"))
		names = append(names, strings.NewReplacer("_", " ", "\n", " ").Replace(strings.TrimSuffix(file, path.Ext(file))))
	}
	return names
}

// shapeCount is how many digits a book of shapes or pictures can draw.
func (d *Design) shapeCount() int {
	if len(d.spec.Pictures) > 0 {
		return len(d.spec.Pictures)
	}
	return len(figure.ShapeNames)
}

// longestQR keeps a code's modules large enough to scan on the smallest page.
const longestQR = 500 // bytes

func (own OwnPage) vetPictures() error {
	width, err := own.PictureWidth.points()
	switch {
	case err != nil:
		return fmt.Errorf("picture_width: %w", err)
	case own.PictureWidth != "" && (own.Picture == "" || width == 0):
		return errors.New("picture_width needs a picture, and must be above 0")
	case len(own.QR) > longestQR:
		return fmt.Errorf("qr has %d bytes, and the limit is %d: use a shorter address", len(own.QR), longestQR)
	}
	return nil
}

// pictureBlocks centres an own page's picture, no larger than the page has room for.
func (p *Plan) pictureBlocks(own OwnPage) []block {
	const usualWidth, mostOfHeight = 2 * inch, 0.8
	image := p.design.pictures[own.Picture]
	if image == nil {
		return nil
	}
	width, _ := own.PictureWidth.points() // vetPictures has read it
	if width == 0 {
		width = usualWidth
	}
	size := canvas.Fitted(image, canvas.Rect{W: min(width, p.measure()), H: mostOfHeight * p.body(1).H})
	return []block{{height: size.H, draw: func(s *sheet, at canvas.Rect) {
		s.Add(canvas.Fitted(image, at))
	}}, space(p.TextType)}
}

// qrBlocks draws an own page's QR code as filled runs, which print sharp at any resolution.
func (p *Plan) qrBlocks(own OwnPage) []block {
	const quietZone, leastModule, leastSide = 4, 1.5, 1.1 * inch // modules, and points
	code, err := qr.Encode(own.QR, qr.M)
	if own.QR == "" || err != nil { // vetPictures has held it to a length that fits
		return nil
	}
	across := float64(code.Size + 2*quietZone)
	module := min(max(leastModule, leastSide/float64(code.Size)), p.measure()/across)
	return []block{{height: across * module, draw: func(s *sheet, at canvas.Rect) {
		left, top := at.Centre()-module*float64(code.Size)/2, at.Y+quietZone*module
		for y := range code.Size {
			for x := 0; x < code.Size; x++ {
				start := x
				for code.Black(x, y) {
					x++
				}
				if x > start {
					const seam = 0.05 // by which rows overlap, so that no hairline shows between them
					run := canvas.Rect{X: left + module*float64(start), Y: top + module*float64(y)}
					run.W, run.H = module*float64(x-start), module+seam
					s.fill(run, canvas.Black)
				}
			}
		}
	}}}
}

// checkOwnPicture holds a symbol, or an own page's picture, to the printer's resolution.
func (s *sheet) checkOwnPicture(r *report, where string, picture canvas.Picture) {
	rules := s.design.printer
	for path, image := range s.design.pictures {
		if image != picture.Image {
			continue
		}
		dots := func(points float64) float64 { return math.Ceil(points / inch * rules.ImageDPI) }
		if dpi := math.Round(float64(image.Width) / picture.W * inch); dpi < rules.ImageDPI && r.first("dpi "+path) {
			r.fail(s.number, "the picture %q is %.0f dpi on %s, but %s needs %g: "+
				"use one of at least %.0f×%.0f pixels, or print it smaller",
				path, dpi, where, rules.Name, rules.ImageDPI, dots(picture.W), dots(picture.H))
		}
		if image.Unconverted && r.first("profile "+path) {
			r.warn(s.number, "the picture %q has a colour profile that cannot be applied: convert it to sRGB", path)
		}
	}
}
