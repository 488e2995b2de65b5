package typeface

import (
	_ "embed" // for the fonts
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/font/sfnt"
)

var (
	//go:embed fonts/Condensed.ttf
	condensed []byte
	//go:embed fonts/Geometric.ttf
	geometric []byte
	//go:embed fonts/GeometricBold.ttf
	geometricBold []byte
	//go:embed fonts/Rounded.ttf
	rounded []byte
	//go:embed fonts/Bookish.ttf
	bookish []byte
	//go:embed fonts/BookishItalic.ttf
	bookishItalic []byte
)

// The faces for covers, which have only Latin letters. fonts/cut.py makes them.
var (
	Condensed     = builtIn(condensed, Style{Display: true}) // capitals only
	Geometric     = builtIn(geometric, Style{Display: true})
	GeometricBold = builtIn(geometricBold, Style{Display: true})
	Rounded       = builtIn(rounded, Style{Display: true})
	Bookish       = builtIn(bookish, Style{Display: true})
	BookishItalic = builtIn(bookishItalic, Style{Display: true})
)

// PathUnits is the size of the em in a path.
const PathUnits = float64(em) / 16

// Path returns the outlines of a line as SVG path data, from its origin.
func (t Type) Path(text string) string {
	var path strings.Builder
	for _, run := range t.Runs(text) {
		x := run.Offset / t.Size
		for _, r := range run.Text {
			g := run.Face.glyph(r)
			run.Face.trace(&path, g, x)
			x += g.Advance
		}
	}
	return path.String()
}

func (f *Face) trace(path *strings.Builder, g Glyph, x float64) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	segments, _ := f.outlines.LoadGlyph(&f.buffer, g.index, em, nil) // it was measured, so it loads
	for _, segment := range segments {
		command, points := "M", segment.Args[:1]
		switch segment.Op {
		case sfnt.SegmentOpLineTo:
			command = "L"
		case sfnt.SegmentOpQuadTo:
			command, points = "Q", segment.Args[:2]
		}
		for _, p := range points {
			path.WriteString(command + pathUnits(x+ems(p.X)) + " " + pathUnits(ems(p.Y)))
			command = " "
		}
	}
}

// pathUnits is several times as quick as printing a float, which counts where all text is outlined.
func pathUnits(ems float64) string { return strconv.Itoa(int(math.RoundToEven(ems * PathUnits))) }
