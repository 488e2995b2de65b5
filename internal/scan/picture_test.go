package scan_test

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"image"
	"image/color"
	"image/jpeg"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"ninefold/internal/scan"
	"ninefold/internal/scan/picture"
	"ninefold/internal/testkit/sketch"
	"ninefold/solver"
)

func read(ctx context.Context, file []byte) (grids []scan.Grid, err error) {
	for g, err := range scan.Read(ctx, io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file))), scan.Options{Count: solver.Count}) {
		if err != nil {
			return grids, err
		}
		grids = append(grids, g)
	}
	return grids, nil
}

// summary gives each grid's digits and unsure cells, or why it is not read.
func summary(t *testing.T, file []byte) string {
	t.Helper()
	grids, err := read(t.Context(), file)
	var parts []string
	for _, g := range grids {
		text := g.Puzzle.String()
		if g.Err != nil {
			text, _, _ = strings.Cut(g.Err.Error(), ":")
		}
		for _, c := range g.Unsure {
			text += " " + g.Puzzle.Shape().Name(c)
		}
		parts = append(parts, text)
	}
	if err != nil {
		parts = append(parts, err.Error())
	}
	return strings.Join(parts, "; ")
}

var (
	black, white, grey = color.Black, color.White, color.Gray{128}
	blue, wash         = color.RGBA{30, 80, 220, 255}, color.NRGBA{60, 120, 255, 50}
	entries            = sketch.Only(sketch.Answer, 2, 3, 10, 11, 30, 40, 54, 72, 73)
)

func with(text string, cell int, digit string) string { return text[:cell] + digit + text[cell+1:] }

func TestScreenshots(t *testing.T) {
	const puzzle = sketch.Puzzle
	ruled := func() sketch.Sketch { return sketch.New(white).Lines(grey, black) }
	plain, bold := sketch.Type{Ink: black}, sketch.Type{Ink: black, Bold: true}
	noted := sketch.Plain(puzzle)
	for note := range 9 {
		cells := []byte(strings.Repeat(".", 81))
		for c := range cells {
			if puzzle[c] == '.' && (c+note)%3 != 0 {
				cells[c] = byte('1' + note)
			}
		}
		noted.Digits(string(cells), sketch.Type{Ink: black, Size: 13, Off: image.Pt(note%3-1, note/3-1).Mul(14)})
	}
	for name, c := range map[string]struct {
		sketch sketch.Sketch
		want   string
	}{
		"plain":          {sketch.Plain(puzzle), puzzle},
		"dark":           {sketch.New(color.Gray{25}).Lines(color.Gray{60}, color.Gray{150}).Digits(puzzle, sketch.Type{Ink: white}), puzzle},
		"faint lines":    {sketch.New(white).Lines(color.Gray{243}, color.Gray{243}).Digits(puzzle, plain), puzzle},
		"only box lines": {sketch.New(white).Lines(color.Transparent, black).Digits(puzzle, plain), puzzle},
		"huge digits":    {ruled().Digits(puzzle, sketch.Type{Ink: black, Bold: true, Size: 52}), puzzle},
		"transparent":    {sketch.New(color.Transparent).Lines(grey, black).Digits(puzzle, plain), puzzle},
		"highlights":     {ruled().Fill(sketch.Cell(36).Union(sketch.Cell(44)), wash).Fill(sketch.Cell(4).Union(sketch.Cell(76)), wash).Digits(puzzle, plain), puzzle},
		"pencil marks":   {noted, puzzle},
		"blue entries":   {sketch.Plain(puzzle).Digits(entries, sketch.Type{Ink: blue}), puzzle},
		"grey entries":   {sketch.Plain(puzzle).Digits(entries, sketch.Type{Ink: grey}), puzzle},
		"light entries":  {ruled().Digits(puzzle, bold).Digits(entries, plain), puzzle},
		"a wrong entry":  {sketch.Plain(puzzle).Digits(with(entries, 2, "1"), sketch.Type{Ink: blue}), puzzle + " r1c3"},
		"an answer":      {ruled().Digits(sketch.Answer, sketch.Type{Ink: grey}).Digits(puzzle, plain), sketch.Answer},
		"a misprint":     {sketch.Plain(with(puzzle, 1, "8")), with(puzzle, 1, "8")},
		"two solutions":  {sketch.Plain(".." + puzzle[2:45] + strings.Repeat(".", 36)), ".." + puzzle[2:45] + strings.Repeat(".", 36)},
		"a blot":         {sketch.Blotted(), puzzle + " r1c3"},
		"an empty grid":  {ruled(), ""},
		"a keypad":       {sketch.New(white).Lines(color.Transparent, black).Digits("..........1..2..3....................4..5..6....................7..8..9.", plain), ""},
		"letters":        {sketch.Plain(strings.NewReplacer("1", "W", "2", "K", "3", "M", "4", "R", "5", "X", "6", "N", "7", "H").Replace(puzzle)), "the grid's digits cannot be read"},
	} {
		if got := summary(t, c.sketch.PNG()); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c.want)
		}
	}
}

// photograph shows a picture turned, in perspective, bent, blurred, half in shadow, and grainy.
func photograph(s sketch.Sketch, degrees float64) []byte { return photographOf(s, degrees, 700, 1) }

// photographOf takes the side of the photograph, and how often its sharpness is halved.
func photographOf(s sketch.Sketch, degrees float64, side, blur int) []byte {
	page, random := picture.New(s.RGBA).Levels[blur], rand.New(rand.NewPCG(1, uint64(degrees)))
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	photo := image.NewGray(image.Rect(0, 0, side, side))
	for i := range photo.Pix {
		x, y := float64(i%side-side/2), float64(i/side-side/2)
		depth := 1 + y/2200
		u, v := (x*cos+y*sin)/depth, (y*cos-x*sin)/depth
		at := picture.Point{X: float32(u), Y: float32(v + u*u/5000)}.Add(picture.Point{X: 1, Y: 1}.Times(float32(s.Rect.Dx()) / 2))
		light := 0.65 + 0.2*math.Tanh(x/60)
		photo.Pix[i] = uint8(light*(70+0.65*float64(page.Luma.At(at.Times(page.Scale)))) + 2*random.NormFloat64())
	}
	var file bytes.Buffer
	_ = jpeg.Encode(&file, photo, &jpeg.Options{Quality: 60}) // a buffer takes all
	return file.Bytes()
}

func TestPhotographs(t *testing.T) {
	for _, degrees := range []float64{0, 12, 45, 90, 175, 250} {
		if got := summary(t, photograph(sketch.Plain(sketch.Puzzle), degrees)); got != sketch.Puzzle {
			t.Errorf("turned by %v°: got %s", degrees, got)
		}
	}
}

// The cells that a picture cuts off may be listed as unsure.
func TestCroppedGridIsNoSmallerOne(t *testing.T) {
	for rows := 4; rows < 9; rows++ {
		whole := sketch.Plain(sketch.Puzzle)
		cropped, _ := whole.SubImage(image.Rectangle{Max: sketch.Cell((rows - 1) * 10).Max.Add(image.Pt(3, 3))}).(*image.RGBA)
		if got := summary(t, sketch.Sketch{RGBA: cropped}.PNG()); got != "" && !strings.HasSuffix(got, "r9c8 r9c9") {
			t.Errorf("%d rows and columns were read as %s", rows, got)
		}
	}
}

func TestDiagonalsAreRefused(t *testing.T) {
	shaded, lined := sketch.New(white), sketch.New(white)
	for i := range 9 {
		shaded.Fill(sketch.Cell(i*10), color.Gray{225}).Fill(sketch.Cell(8+i*8), color.Gray{225})
	}
	for i := range 9 * sketch.Side {
		lined.Fill(image.Rect(i, i, i+2, i+1).Add(sketch.Cell(0).Min), grey)
	}
	for name, s := range map[string]sketch.Sketch{"shaded": shaded, "lined": lined} {
		s.Lines(grey, black).Digits(sketch.Puzzle, sketch.Type{Ink: black})
		for _, file := range [][]byte{s.PNG(), photograph(s, 8)} {
			if got := summary(t, file); got != "the grid shows marked diagonals" {
				t.Errorf("%s, as %s: got %s", name, scan.KindOf(file), got)
			}
		}
	}
}

func TestBadPictures(t *testing.T) {
	whole := sketch.Plain(sketch.Puzzle).PNG()
	huge := bytes.Clone(whole)
	const header, width, sum = 12, 16, 29 // offsets in a PNG
	binary.BigEndian.PutUint64(huge[width:], 50_000<<32|50_000)
	binary.BigEndian.PutUint32(huge[sum:], crc32.ChecksumIEEE(huge[header:sum]))
	if _, err := read(t.Context(), huge); !errors.Is(err, scan.ErrLimit) {
		t.Errorf("a huge picture: got %v", err)
	}
	for kind, file := range map[scan.Kind][]byte{scan.PNG: whole[:len(whole)/2], scan.JPEG: photograph(sketch.New(white), 0)[:900]} {
		if got, want := summary(t, file), fmt.Sprintf("the %s picture is damaged", kind); !strings.HasPrefix(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := read(ctx, whole); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling: got %v", err)
	}
}

// FuzzRead takes each input as a file, and also as rectangles to paint over a grid.
func FuzzRead(f *testing.F) {
	f.Add(sketch.Sketch{RGBA: image.NewRGBA(image.Rect(0, 0, 1, 1))}.PNG())
	f.Add(sketch.Sketch{RGBA: image.NewRGBA(image.Rect(0, 0, 40, 7))}.PNG())
	f.Add([]byte("%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj 2 0 obj<</Type/Pages/Count 1/Kids[3 0 R]>>endobj " +
		"3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 900 1]>>endobj trailer<</Root 1 0 R>>"))
	f.Fuzz(func(t *testing.T, data []byte) {
		s := sketch.Plain(sketch.Puzzle)
		for r := range slices.Chunk(data[:min(len(data), 200)/5*5], 5) {
			s.Fill(image.Rect(0, 0, int(r[2]), int(r[3])).Add(image.Pt(int(r[0]), int(r[1])).Mul(2)), color.Gray{r[4]})
		}
		for _, file := range [][]byte{data, s.PNG()} {
			grids, _ := read(t.Context(), file)
			for _, g := range grids {
				if g.Puzzle.IsZero() == (g.Err == nil) || g.Err != nil && g.Unsure != nil || !slices.IsSorted(g.Unsure) {
					t.Errorf("an unsound grid: %+v", g)
				}
			}
		}
	})
}
