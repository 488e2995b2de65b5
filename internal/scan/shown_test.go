package scan_test

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"
	"slices"
	"strings"
	"testing"

	"ninefold/internal/testkit/sketch"
)

// annotated writes a PDF of an empty grid with an annotation in each cell that has a digit.
func annotated(catalog string, annotation func(cell int, digit rune) string) []byte {
	var lines, annotations strings.Builder
	for i := range 10 {
		fmt.Fprintf(&lines, "%d w 100 %d m 460 %[2]d l S %[2]d 100 m %[2]d 460 l S\n", []int{3, 1, 1}[i%3], 100+40*i)
	}
	stream := func(entries, content string) string {
		return fmt.Sprintf("<<%s /Length %d>>\nstream\n%s\nendstream", entries, len(content), content)
	}
	const font = "<</Font <</F <</Type /Font /Subtype /Type1 /BaseFont /Helvetica>> >> >>"
	objects := []string{"", "<</Type /Pages /Kids [3 0 R] /Count 1>>", "", stream("", lines.String())}
	for i, digit := range sketch.Puzzle {
		if digit == '.' {
			continue
		}
		x, y := 103+40*(i%9), 423-40*(i/9)
		text := fmt.Sprintf("BT /F 24 Tf 10 8 Td (%c) Tj ET", digit)
		objects = append(objects, stream("/Subtype /Form /BBox [0 0 34 34] /Resources "+font, text))
		entries := strings.ReplaceAll(annotation(i, digit), "LOOK", fmt.Sprintf("/AP <</N %d 0 R>>", len(objects)))
		objects = append(objects, fmt.Sprintf("<</Type /Annot /Rect [%d %d %d %d] %s>>", x, y, x+34, y+34, entries))
		fmt.Fprintf(&annotations, "%d 0 R ", len(objects))
	}
	fill := strings.NewReplacer("ALL", annotations.String(), "FONT", font).Replace
	objects[0] = fill("<</Type /Catalog /Pages 2 0 R " + catalog + ">>")
	objects[2] = fill("<</Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Contents 4 0 R /Annots [ALL]>>")
	file := []byte("%PDF-1.7\n")
	for i, object := range objects {
		file = fmt.Appendf(file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return append(file, "trailer <</Root 1 0 R>>\n%%EOF\n"...) // PDFium makes the index of objects for itself
}

func TestPagesAreReadAsTheyPrint(t *testing.T) {
	const form, prints, onlyPrints = "/AcroForm <</Fields [ALL] /DR FONT>>", 4, 36
	// The first cell's annotation does not print.
	flags := func(cell, others int) int { return min(cell, 1) * others }
	field := func(more string) func(int, rune) string {
		return func(cell int, digit rune) string {
			const entries = "/Subtype /Widget /FT /Tx /T (c%d) /V (%c) /Q 1 /DA (/F 24 Tf 0 g) /F %d %s"
			return fmt.Sprintf(entries, cell, digit, flags(cell, prints), more)
		}
	}
	stamp := func(cell int, _ rune) string { return fmt.Sprint("/Subtype /Stamp LOOK /F ", flags(cell, onlyPrints)) }
	for name, file := range map[string][]byte{
		"stamps":              annotated("", stamp),
		"fields":              annotated(form, field("LOOK")),
		"fields with a value": annotated(form, field("")),
		"fields with no form": annotated("", field("LOOK")),
	} {
		if got, want := summary(t, file), with(sketch.Puzzle, 0, "."); got != want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, want)
		}
	}
}

func TestEXIFOrientationIsHonoured(t *testing.T) {
	shown := sketch.Plain(sketch.Puzzle)
	last := shown.Rect.Dx() - 1
	// The standard says of each value where the stored first row and first column are to be seen.
	for orientation, seenAt := range map[byte]func(x, y int) (int, int){
		1: func(x, y int) (int, int) { return x, y },
		2: func(x, y int) (int, int) { return last - x, y },        // top, right
		3: func(x, y int) (int, int) { return last - x, last - y }, // bottom, right
		4: func(x, y int) (int, int) { return x, last - y },        // bottom, left
		5: func(x, y int) (int, int) { return y, x },               // left, top
		6: func(x, y int) (int, int) { return last - y, x },        // right, top
		7: func(x, y int) (int, int) { return last - y, last - x }, // right, bottom
		8: func(x, y int) (int, int) { return y, last - x },        // left, bottom
	} {
		stored := image.NewRGBA(image.Rect(0, 0, last+1, last-3))
		for y := range stored.Rect.Dy() {
			for x := range stored.Rect.Dx() {
				stored.Set(x, y, shown.At(seenAt(x, y)))
			}
		}
		var file bytes.Buffer
		if err := jpeg.Encode(&file, stored, &jpeg.Options{Quality: 90}); err != nil {
			t.Fatal(err)
		}
		const header = "\xff\xe1\x00\x22Exif\x00\x00MM\x00\x2a\x00\x00\x00\x08\x00\x01"
		const tag = "\x01\x12\x00\x03\x00\x00\x00\x01\x00"
		exif := append([]byte(header+tag), orientation, 0, 0, 0, 0, 0, 0)
		if got := summary(t, slices.Insert(file.Bytes(), 2, exif...)); got != sketch.Puzzle {
			t.Errorf("orientation %d gives %q", orientation, got)
		}
	}
}
