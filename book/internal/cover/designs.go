package cover

import (
	"fmt"
	"strings"

	"ninefold/book/internal/typeface"
	"ninefold/internal/suggest"
)

// A Design has a front of its own. Its type also serves the back and the spine.
type Design struct {
	Name                    string
	Description             string // one line
	UsualField, UsualAccent string // as "#14324f"

	title, strong, plain func() *typeface.Face
	capitals             bool // for the title's largest word
	drawFront            func(sheet)
	laterFields          []string // of the volumes after the first
}

// Designs lists the built-in designs.
func Designs() []Design {
	return []Design{
		{
			"classic", "A centred title above a puzzle, with the count on a badge", "#14324f", "#f5b83d",
			typeface.GeometricBold, typeface.GeometricBold, typeface.Geometric, true, sheet.classicFront, darkFields,
		},
		{
			"bold", "Tall capitals and a tilted puzzle, as on a news-stand", "#ffd21f", "#d1202a",
			typeface.Condensed, typeface.GeometricBold, typeface.Geometric, true, sheet.boldFront, brightFields,
		},
		{
			"elegant", "Serif type and a fine grid in a ruled frame, for a gift", "#7a1f2b", "#f6d08a",
			typeface.Bookish, typeface.Bookish, typeface.BookishItalic, false, sheet.elegantFront, darkFields,
		},
		{
			"tiles", "A mosaic of digits and shapes above a modern title", "#f7f1e5", "#cf3a16",
			typeface.GeometricBold, typeface.GeometricBold, typeface.Geometric, false, sheet.tilesFront, paleFields,
		},
		{
			"kids", "Letter blocks, hills and a smiling pencil, for children", "#166fd0", "#ffd23f",
			typeface.Rounded, typeface.Rounded, typeface.Rounded, true, sheet.kidsFront, skyFields,
		},
		{
			"large-print", "A banner, plain heavy type and a puzzle seen close up", "#0d4a43", "#ffd65c",
			typeface.SansBold, typeface.SansBold, typeface.Sans, false, sheet.largePrintFront, darkFields,
		},
	}
}

// FindDesign returns the built-in design of a name.
func FindDesign(name string) (*Design, error) {
	var names []string
	for _, design := range Designs() {
		if strings.EqualFold(design.Name, strings.TrimSpace(name)) {
			return &design, nil
		}
		names = append(names, design.Name)
	}
	return nil, fmt.Errorf("there is no cover design %.60q: the nearest is %s (built in: %s)",
		name, suggest.Nearest(name, names), strings.Join(names, ", "))
}

// Faces are the design's fonts, with the faces that supply what those lack.
func (d *Design) Faces() Faces {
	bold, regular := typeface.SansBold(), typeface.Sans()
	if d.title() == typeface.Bookish() {
		bold, regular = typeface.SerifBold(), typeface.SerifItalic()
	}
	strong := typeface.Font{d.strong(), bold, typeface.SansBold()}
	return Faces{
		Title:  typeface.Font{d.title(), bold, typeface.SansBold()},
		Strong: strong,
		Plain:  typeface.Font{d.plain(), regular, typeface.Sans()},
		Digits: strong,
	}
}

// The main colours of later volumes. Each suits the usual accent of the designs that have it.
var (
	darkFields   = []string{"#4a2166", "#2c4a17", "#6e2c0c", "#1b2f8a", "#6b1446", "#2b2d33", "#0b4a66"}
	brightFields = []string{"#9fe0ff", "#b8f07a", "#ffd3e4", "#ffc98a", "#dfd3ff", "#9af0d8", "#f4f1e8"}
	paleFields   = []string{"#d9ecf7", "#e2f2d5", "#fde0e0", "#fff0b3", "#e9e0f7", "#d5f2ea", "#ffe3c7"}
	skyFields    = []string{"#7a3fc4", "#c42a66", "#08777d", "#b8430f", "#27358f", "#96289e", "#b3202c"}
)

// FieldOf returns the main colour of a volume, or for 0 of a book that is none. Eight in a row differ.
func (d *Design) FieldOf(volume int) string {
	fields := append([]string{d.UsualField}, d.laterFields...)
	return fields[max(volume-1, 0)%len(fields)]
}
