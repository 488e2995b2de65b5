package book

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/cover"
)

// A coverStyle is a Cover, resolved.
type coverStyle struct {
	cover.Style
	spine float64 // 0 for the printer's
}

// Limits, well above any book's.
const (
	lastVolume  = 9999
	widestSpine = 5 * inch
)

func (d *Design) loadCover(read fileReader) (err error) {
	spec, style := &d.spec.Cover, &d.cover
	if spec.Design == "" && d.layout.SmallestType >= largePrintType {
		spec.Design = "large-print"
	}
	style.Design, err = cover.FindDesign(cmp.Or(spec.Design, "classic"))
	if err != nil {
		return err
	}
	spec.Design = style.Name
	if d.spec.Volume < 0 || d.spec.Volume > lastVolume {
		return fmt.Errorf("volume is %d, but must be from 1 to %d", d.spec.Volume, lastVolume)
	}
	style.spine, err = spec.Spine.points()
	if err != nil {
		return fmt.Errorf("cover.spine: %w", err)
	}
	if spec.Spine != "" && (style.spine == 0 || style.spine > widestSpine) {
		return fmt.Errorf(`cover.spine is %.4g inches, but must be above 0 and at most %g: `+
			`write millimetres as in "14mm"`, style.spine/inch, widestSpine/inch)
	}
	if err := style.loadColours(*spec, d.spec.Volume); err != nil {
		return err
	}
	return style.loadArtwork(*spec, read)
}

func (s *coverStyle) loadColours(spec Cover, volume int) (err error) {
	s.Field, err = parseColour("cover.colour", cmp.Or(spec.Colour, s.FieldOf(volume)))
	if err != nil {
		return err
	}
	s.Accent, err = parseColour("cover.accent", cmp.Or(spec.Accent, s.UsualAccent))
	if err != nil || spec.TextColour == "" {
		return err
	}
	text, err := parseColour("cover.text_colour", spec.TextColour)
	s.Text = &text
	return err
}

var titlePlaces = map[string]alignment{
	"": canvas.AtTop, "top": canvas.AtTop, "middle": centred, "bottom": canvas.AtBottom,
}

func (s *coverStyle) loadArtwork(spec Cover, read fileReader) error {
	titleAt, known := titlePlaces[strings.ToLower(strings.TrimSpace(spec.TitleAt))]
	switch {
	case !known:
		return fmt.Errorf("cover.title_at is %.40q, but must be top, middle or bottom", spec.TitleAt)
	case spec.Image != "" && spec.Background != "":
		return errors.New("the cover has both an image, which is finished, " +
			"and a background for the text to go over: keep one")
	case spec.artwork() == "":
		return nil
	}
	s.TitleAt, s.Finished, s.Panels = titleAt, spec.Image != "", spec.Panels
	data, err := read.open("the cover image", spec.artwork())
	if err != nil {
		return err
	}
	s.Artwork, err = canvas.LoadImage(data)
	if err != nil {
		return fmt.Errorf("the cover image %q: %w", spec.artwork(), err)
	}
	return nil
}

func (c Cover) artwork() string { return cmp.Or(c.Image, c.Background) }

func parseColour(key, text string) (canvas.Colour, error) {
	hex := strings.TrimPrefix(strings.TrimSpace(text), "#")
	value, err := strconv.ParseUint(hex, 16, 24)
	if err != nil || len(hex) != 6 {
		return canvas.Colour{}, fmt.Errorf(`%s is %.40q, but must be six hexadecimal digits, as in "#14324f"`,
			key, text)
	}
	return canvas.RGB(uint32(value)), nil
}
