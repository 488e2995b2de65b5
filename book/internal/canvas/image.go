package canvas

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
)

// mostPixels allows the largest wrap-around cover at 600 dpi.
const mostPixels = 90_000_000

// An Image is an opaque, upright picture in sRGB, in a form that gofpdf embeds as it is.
type Image struct {
	Width, Height int  // in pixels
	Flattened     bool // its transparent parts were laid on white
	Unconverted   bool // it has a colour profile that could not be applied

	format string
	data   []byte
	sketch *image.RGBA // a few of its pixels, to judge contrast by
}

// notes are what a file says about its pixels.
type notes struct {
	profile     []byte // ICC
	orientation int    // EXIF's: 1 is upright, 0 unstated
}

var (
	errDamagedImage = errors.New("the image is damaged or cut short: save it again")
	errProgressive  = errors.New("it is a progressive JPEG with restart markers, and stored turned or coded in a way that cannot be read then: save it as a standard (baseline) JPEG or a PNG")
)

// LoadImage reads a JPEG or PNG file to its end, to prove it whole. A JPEG that
// needs no change keeps its bytes.
func LoadImage(data []byte) (*Image, error) {
	format, err := formatOf(data)
	if err != nil {
		return nil, err
	}
	pixels, coarse, err := decode(data, format)
	if err != nil {
		return nil, err
	}
	said := pngNotes(data)
	if format == "jpeg" {
		said = jpegNotes(data)
	}
	loaded := &Image{format: format, data: data}
	space, err := parseProfile(said.profile)
	loaded.Unconverted = err != nil
	if whole, ok := pixels.(interface{ Opaque() bool }); ok {
		loaded.Flattened = !whole.Opaque()
	}
	// gofpdf reads only some kinds of PNG and no JPEG in RGB, and printers refuse transparency.
	_, codedInRGB := pixels.(*image.RGBA)
	switch {
	case coarse && (codedInRGB || said.orientation > 1):
		return nil, errProgressive
	case coarse && space != nil:
		space, loaded.Unconverted = nil, true
	}
	if format == "png" || codedInRGB || space != nil || said.orientation > 1 {
		flat := image.NewRGBA(pixels.Bounds())
		draw.Draw(flat, flat.Rect, image.White, image.Point{}, draw.Src)
		draw.Draw(flat, flat.Rect, pixels, flat.Rect.Min, draw.Over)
		if space != nil {
			space.toSRGB(flat)
		}
		pixels = upright(flat, said.orientation)
		if loaded.data, err = encode(pixels, format); err != nil {
			return nil, err
		}
	}
	loaded.Width, loaded.Height, loaded.sketch = pixels.Bounds().Dx(), pixels.Bounds().Dy(), sketchOf(pixels)
	return loaded, nil
}

// Widen repeats the image's last column of pixels. gofpdf orders a file's images by their widths
// and leaves ties to chance, so the same bytes need every width to differ.
func (m *Image) Widen(columns int) error {
	pixels, _, err := decode(m.data, m.format)
	if err != nil {
		return err
	}
	size := pixels.Bounds().Size()
	wider := image.NewRGBA(image.Rect(0, 0, size.X+columns, size.Y))
	draw.Draw(wider, wider.Rect, pixels, image.Point{}, draw.Src)
	for x := size.X; x < size.X+columns; x++ {
		draw.Draw(wider, image.Rect(x, 0, x+1, size.Y), pixels, image.Pt(size.X-1, 0), draw.Src)
	}
	m.Width = size.X + columns
	m.data, err = encode(wider, m.format)
	return err
}

func formatOf(data []byte) (string, error) {
	config, format, _ := image.DecodeConfig(bytes.NewReader(data)) // decode meets the error again
	if format != "jpeg" && format != "png" {
		return "", errors.New("it is not a JPEG or PNG image: save it as one")
	}
	if int64(config.Width)*int64(config.Height) > mostPixels {
		return "", fmt.Errorf("it has %d×%d pixels, and the limit is %d million: scale it down", config.Width, config.Height, mostPixels/1_000_000)
	}
	return format, nil
}

func decode(data []byte, format string) (pixels image.Image, coarse bool, err error) {
	if format == "jpeg" {
		pixels, coarse, err = decodeJPEG(data)
	} else {
		pixels, err = png.Decode(bytes.NewReader(data))
	}
	_, unsupported := errors.AsType[jpeg.UnsupportedError](err)
	switch {
	case unsupported:
		return nil, false, errors.New("it is a rare kind of JPEG, such as one with arithmetic coding or 12 bits: save it as a standard (baseline) JPEG or a PNG")
	case err != nil && coarse:
		return nil, false, errProgressive
	case err != nil || pixels.Bounds().Empty():
		return nil, false, errDamagedImage
	}
	return pixels, coarse, nil
}

func encode(pixels image.Image, format string) ([]byte, error) {
	const quality = 98 // so that coding it twice does not show
	var file bytes.Buffer
	if format == "jpeg" {
		err := jpeg.Encode(&file, pixels, &jpeg.Options{Quality: quality})
		return file.Bytes(), err
	}
	err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, pixels)
	return file.Bytes(), err
}

// upright undoes an EXIF orientation.
func upright(stored *image.RGBA, orientation int) *image.RGBA {
	moves, turned := map[int]struct{ swap, mirror, flip bool }{
		2: {mirror: true}, 3: {mirror: true, flip: true}, 4: {flip: true},
		5: {swap: true}, 6: {swap: true, flip: true}, 7: {true, true, true}, 8: {swap: true, mirror: true},
	}[orientation]
	if !turned {
		return stored
	}
	width, height := stored.Rect.Dx(), stored.Rect.Dy()
	size := stored.Rect
	if moves.swap {
		size = image.Rect(0, 0, height, width)
	}
	shown := image.NewRGBA(size)
	for i := range width * height {
		x, y := i%width, i/width
		colour := stored.RGBAAt(x, y)
		if moves.mirror {
			x = width - 1 - x
		}
		if moves.flip {
			y = height - 1 - y
		}
		if moves.swap {
			x, y = y, x
		}
		shown.SetRGBA(x, y, colour)
	}
	return shown
}

const sketchSide = 256

func sketchOf(pixels image.Image) *image.RGBA {
	sketch, size := image.NewRGBA(image.Rect(0, 0, sketchSide, sketchSide)), pixels.Bounds().Size()
	for i := range sketchSide * sketchSide {
		x, y := i%sketchSide, i/sketchSide
		sketch.Set(x, y, color.RGBAModel.Convert(pixels.At(x*size.X/sketchSide, y*size.Y/sketchSide)))
	}
	return sketch
}

// colourAt takes shares of the width and the height.
func (m *Image) colourAt(across, down float64) Colour {
	index := func(share float64) int { return min(max(int(share*sketchSide), 0), sketchSide-1) }
	c := m.sketch.RGBAAt(index(across), index(down))
	return Colour{c.R, c.G, c.B}
}
