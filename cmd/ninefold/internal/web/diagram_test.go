package web

import (
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/internal/diagram"
	"ninefold/internal/figure"
)

func TestDiagramsAndBoardsHaveEveryPartOfAFigure(t *testing.T) {
	f := figure.Of(grid.Classic())
	f.Tints = []figure.Place{{Row: 1, Column: 2}}
	f.Lines = []figure.Line{
		{Point: figure.Point{X: 1, Y: 2}, Down: 3, Weight: figure.Wall},
		{Point: figure.Point{X: 0.1, Y: 0.5}, Right: 0.2, Weight: figure.Dash},
	}
	f.Labels = []figure.Label{{Centre: figure.Point{X: 0.2, Y: 0.3}, Size: 0.25, Text: "17"}}
	f.Slants = []figure.Line{{Point: figure.Point{X: 9}, Right: -9, Down: 9, Weight: figure.Thin}, {Right: 0.2, Down: 0.2, Weight: figure.Dash}}
	about := subject{Puzzle: grid.Empty(grid.Classic())}
	views := map[string]any{"diagram": viewOf(about, &diagram.Diagram{Figure: f}), "board": boardOf(about, f, nil)}
	for name, view := range views {
		var page strings.Builder
		if err := screens().ExecuteTemplate(&page, name, view); err != nil {
			t.Fatal(err)
		}
		for _, want := range []string{
			`class="shading" d="M240 120h120v120h-120z"`, `class="cages" d="M12 60l24 0M0 0l24 24"`, `class="box-lines" d="M120 240l0 360"`,
			`class="diagonals" d="M1080 0l-1080 1080"`, `font-size="30" x="24" y="36">17</text>`,
		} {
			if !strings.Contains(page.String(), want) {
				t.Errorf("the %s lacks %s", name, want)
			}
		}
	}
}
