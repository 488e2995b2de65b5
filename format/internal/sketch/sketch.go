// Package sketch finds the rules of a puzzle that a link only draws and describes.
//
// The marks are sorted into groups that look alike (marks.go, lines.go). Each group gets
// the meanings that the table of rules has for such a figure, in the order that the words
// and the colours suggest (words.go, meanings.go). The link's solution and having one
// solution then choose among those (choose.go).
package sketch

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"ninefold/grid"
)

// A Sketch is what a link holds.
type Sketch struct {
	Givens   grid.Grid // on a plain shape
	Solution grid.Grid // likewise; zero if the link has none
	Title    string
	Words    string
	Stated   grid.Rules // what the link has as data
	// IsData says that the form has keys for its rules, so that those need no note.
	IsData bool

	Lines, Arrows []Line
	Shapes        []Shape
	Cages         []Cage
	Unread        []string // what else it holds, in players' words
}

// mostMarks is some ten times as many as the richest published drawing has.
const mostMarks = 5000

// A Point is measured in cells from the grid's top left corner, so that a cell's middle ends in .5.
type Point struct{ Row, Column float64 }

func (p Point) distance(q Point) float64 { return math.Hypot(p.Row-q.Row, p.Column-q.Column) }

// A Line is also an arrow, whose head is at its last point.
type Line struct {
	Points []Point
	Colour Colour
}

// A Shape is a disc, a pill, a rectangle or some text.
type Shape struct {
	Middle        Point
	Width, Height float64
	Angle         float64 // clockwise, in degrees
	Rounded       bool
	Fill, Border  Colour
	Text          string
}

// A Cage is an outline with a label.
type Cage struct {
	Cells  []grid.Cell
	Label  string
	Hidden bool // it only tells a checker that its digits differ
}

// A Colour is the name that a player would give one, or empty for none.
type Colour string

const white, grey, black Colour = "white", "grey", "black"

// hues goes round the colour wheel. Each has the degree at which it ends, a sample,
// and its other names.
var hues = []struct {
	colour  Colour
	upTo    float64
	sample  string
	aliases string
}{
	{"red", 14, "#F58A8A", "maroon crimson"},
	{"orange", 43, "#FFCCAA", "peach brown gold amber"},
	{"yellow", 68, "#F0CF5A", "gold"},
	{"green", 160, "#67F067", "lime"},
	{"teal", 186, "#5FCFC0", "turquoise cyan aqua"},
	{"blue", 250, "#2ECBFF", "cyan"},
	{"purple", 296, "#C9A6F0", "lavender violet lilac"},
	{"pink", 345, "#F067F0", "purple magenta"},
}

// ColourOf names a colour of three, four, six or eight hexadecimal figures, as it shows on white.
func ColourOf(text string) Colour {
	text = strings.ToLower(strings.TrimPrefix(text, "#"))
	if len(text) == 1 {
		text = strings.Repeat(text, 3)
	}
	number, err := strconv.ParseUint(text, 16, 32)
	if err != nil {
		return colourNamed(text)
	}
	width, count := 8, len(text)/2
	if len(text) <= 4 {
		width, count = 4, len(text)
	}
	full := uint64(1)<<width - 1
	parts := [4]float64{3: 1} // red, green, blue and opacity
	for i := range min(count, len(parts)) {
		parts[i] = float64(number>>(width*(count-1-i))&full) / float64(full)
	}
	if parts[3] == 0 {
		return ""
	}
	onWhite := func(part float64) float64 { return 1 - (1-part)*parts[3] }
	return colourOfParts(onWhite(parts[0]), onWhite(parts[1]), onWhite(parts[2]))
}

func colourNamed(name string) Colour {
	if name == "none" || name == "transparent" || strings.Trim(name, "abcdefghijklmnopqrstuvwxyz") != "" {
		return ""
	}
	return Colour(fmt.Sprintf("%.20s", strings.Replace(name, "gray", "grey", 1)))
}

func colourOfParts(red, green, blue float64) Colour {
	const faintest, lightest, darkest = 0.07, 0.97, 0.2
	high, low := max(red, green, blue), min(red, green, blue)
	switch {
	case low > lightest:
		return white
	case high < darkest:
		return black
	case high-low < faintest:
		return grey
	}
	radians := math.Atan2(math.Sqrt(3)*(green-blue), 2*red-green-blue)
	degrees := math.Mod(radians*180/math.Pi+360, 360)
	for _, hue := range hues {
		if degrees < hue.upTo {
			return hue.colour
		}
	}
	return hues[0].colour
}

// Sample returns a colour of that name, as a link writes it.
func (c Colour) Sample() string {
	for _, hue := range hues {
		if hue.colour == c {
			return hue.sample
		}
	}
	return "#CFCFCF"
}

// names lists what a text of rules may call the colour.
func (c Colour) names() []string {
	for _, hue := range hues {
		if hue.colour == c {
			return append(strings.Fields(hue.aliases), string(c))
		}
	}
	if c == grey {
		return []string{"grey", "gray", "silver"}
	}
	return strings.Fields(string(c))
}

func (c Colour) isInk() bool { return c != "" && c != white }
