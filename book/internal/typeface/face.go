// Package typeface measures text, and vets fonts and text before gofpdf sees
// them: that library panics on some and silently prints boxes for others.
package typeface

import (
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifbold"
	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// The built-in faces.
var (
	Sans        = builtIn(liberationsansregular.TTF, Style{})
	SansBold    = builtIn(liberationsansbold.TTF, Style{Bold: true})
	Serif       = builtIn(liberationserifregular.TTF, Style{Serif: true})
	SerifBold   = builtIn(liberationserifbold.TTF, Style{Serif: true, Bold: true})
	SerifItalic = builtIn(liberationserifitalic.TTF, Style{Serif: true, Italic: true})
)

// A Style tells a preview which of the viewer's fonts resembles a face.
type Style struct {
	Serif, Bold, Italic bool
	Display             bool // none does
}

// A Face is one TrueType file. It is safe for concurrent use.
type Face struct {
	Name  string // letters and digits only
	Style Style
	Data  []byte
	// Hairline is true of a user's font whose strokes may be too fine to print.
	Hairline bool

	outlines *sfnt.Font
	mutex    sync.Mutex
	buffer   sfnt.Buffer
	glyphs   map[rune]Glyph
	// ascii spares nearly all text the lock and the map.
	ascii [utf8.RuneSelf]atomic.Pointer[Glyph]
}

// A Glyph is the measurements of a character, in ems from its origin on the
// baseline, with y running down.
type Glyph struct {
	index                    sfnt.GlyphIndex // 0 if the face lacks it
	Advance                  float64
	Left, Top, Right, Bottom float64
}

func builtIn(data []byte, style Style) func() *Face {
	return sync.OnceValue(func() *Face {
		face, err := parse(data, style)
		if err != nil {
			panic("typeface: a built-in font is broken: " + err.Error())
		}
		return face
	})
}

func parse(data []byte, style Style) (*Face, error) {
	outlines, err := sfnt.Parse(data)
	if err != nil {
		return nil, err
	}
	name, _ := outlines.Name(nil, sfnt.NameIDPostScript) // a nameless font will do
	name = strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' || r >= 'A' && r <= 'Z' || r >= 'a' && r <= 'z' {
			return r
		}
		return -1
	}, name)
	return &Face{Name: name[:min(len(name), 60)], Style: style, Data: data, outlines: outlines, glyphs: map[rune]Glyph{}}, nil
}

// em is the size at which glyphs are measured: small enough that sfnt's
// 32-bit products do not overflow.
const em = fixed.Int26_6(1 << 14)

func ems(length fixed.Int26_6) float64 { return float64(length) / float64(em) }

func (f *Face) glyph(r rune) Glyph {
	if uint(r) >= utf8.RuneSelf {
		return f.lookUp(r)
	}
	if known := f.ascii[r].Load(); known != nil {
		return *known
	}
	g := f.lookUp(r)
	f.ascii[r].Store(&g)
	return g
}

func (f *Face) lookUp(r rune) Glyph {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	g, known := f.glyphs[r]
	if !known {
		g = f.measure(r)
		f.glyphs[r] = g
	}
	return g
}

// measure treats a glyph that cannot be read or embedded as missing.
func (f *Face) measure(r rune) Glyph {
	index, err := f.outlines.GlyphIndex(&f.buffer, r)
	if err != nil || index == 0 || r > lastEmbeddable {
		return Glyph{}
	}
	ink, advance, err := f.outlines.GlyphBounds(&f.buffer, index, em, font.HintingNone)
	if err != nil {
		return Glyph{}
	}
	return Glyph{index, ems(advance), ems(ink.Min.X), ems(ink.Min.Y), ems(ink.Max.X), ems(ink.Max.Y)}
}

func (f *Face) kern(left, right Glyph) float64 {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	kern, err := f.outlines.Kern(&f.buffer, left.index, right.index, em, font.HintingNone)
	if err != nil {
		return 0
	}
	return ems(kern)
}
