package format

import (
	"bytes"
	"image"
	"image/png"
	"strings"
	"testing"

	"ninefold/grid"
)

func emptyUnder(t *testing.T, text string) grid.Grid {
	t.Helper()
	rules, err := grid.ParseRules(text)
	if err != nil {
		t.Fatal(err)
	}
	shape, err := grid.Classic().With(rules)
	if err != nil {
		t.Fatal(err)
	}
	return grid.Empty(shape)
}

func pngUnder(t *testing.T, rules string) *image.Gray {
	t.Helper()
	file, err := pngPicture(Record{Puzzle: emptyUnder(t, rules)}, WriteOptions{})
	if err != nil {
		t.Fatal(err)
	}
	decoded, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return decoded.(*image.Gray)
}

func TestMarksLieUnderAndOverTheLines(t *testing.T) {
	const rules = "classic_white-dot~2.3_black-dot~9.10_thermo~18.19"
	picture := pngUnder(t, rules)
	for _, spot := range []struct {
		what string
		x, y float64
		grey uint8
	}{
		{"a white dot on a wall", 3, 0.5, 0xff}, {"a black dot", 1.05, 1.5, 0}, {"a bulb", 0.5, 2.75, 0xcc},
		{"a line across a stem", 1, 2.5, 0}, {"the paper beside a stem", 1.5, 2.75, 0xff},
	} {
		got := picture.GrayAt(heavyLine/2+int(spot.x*largestCell), heavyLine/2+int(spot.y*largestCell))
		if got.Y != spot.grey {
			t.Errorf("%s has the grey %#x, not %#x", spot.what, got.Y, spot.grey)
		}
	}
	file, err := svg(Record{Puzzle: emptyUnder(t, rules)}, WriteOptions{})
	under, lines := bytes.Index(file, []byte(`"clues-under"`)), bytes.Index(file, []byte(`"lines"`))
	if err != nil || under < 0 || lines < under || bytes.Index(file, []byte(`"clues-over"`)) < lines {
		t.Errorf("the SVG has its layers out of order (%v)", err)
	}
}

func TestPicturesFitMarginsAndLayouts(t *testing.T) {
	outside := pngUnder(t, "classic_sandwich~0.9.18.27.36.45.54.63.72~v35")
	margin := (outside.Rect.Dx() - 9*largestCell - heavyLine) / 2
	if margin < largestCell/2 || !bytes.Contains(outside.Pix[:margin*outside.Stride], []byte{0}) {
		t.Errorf("there is no sum in the margin of %d dots", margin)
	}
	size := pngUnder(t, "shogun").Rect.Size()
	if (size.X-heavyLine)*21 != (size.Y-heavyLine)*45 || size.X > largestGrid {
		t.Errorf("a shogun's picture measures %v", size)
	}
	if text := Draw(emptyUnder(t, "shogun"), ""); strings.Count(text, "\n") != 21+8 {
		t.Errorf("a shogun in text is\n%s", text)
	}
}

func TestAClueThatCannotBeDrawnIsRefused(t *testing.T) {
	kind := grid.ClueKind("thermo").Kind()
	draw := kind.Draw
	kind.Draw = nil
	defer func() { kind.Draw = draw }()
	for _, output := range []Output{ToSVG, ToPNG} {
		var file bytes.Buffer
		err := WriteOne(&file, output, Record{Puzzle: emptyUnder(t, "classic_thermo~0.1")}, WriteOptions{})
		if err == nil || !strings.Contains(err.Error(), "no way to draw the thermometer") || file.Len() > 0 {
			t.Errorf("%s gives %v and %d bytes", output, err, file.Len())
		}
	}
}
