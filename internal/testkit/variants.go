package testkit

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// A Published is a puzzle of the reference data's variants.
type Published struct {
	Puzzle, Solution grid.Grid
	Rank             int     // the publisher's grade, from 1; 0 if there is none
	SE               float64 // 0 if there is none
	Set, Source      string
	VideoSeconds     int // the length of an expert's solve, if there is one
}

// VariantFiles lists the names that Variants takes.
var VariantFiles = []string{"diagonal", "windoku", "jigsaw", "samurai", "combined", "small", "killer", "killer-hard"}

// Clues reads the reference data's files of clues and layouts whose names match a pattern.
func Clues(t testing.TB, pattern string) (all []Published) {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join(Data(t, "clues"), pattern+".jsonl"))
	for _, path := range paths {
		if !strings.HasPrefix(filepath.Base(path), "links") {
			all = append(all, published(t, path)...)
		}
	}
	if len(all) == 0 {
		t.Fatalf("no puzzles in clues/%s.jsonl", pattern)
	}
	return all
}

// Variants reads one of the reference data's files of variants, without package format.
func Variants(t testing.TB, name string) (all []Published) {
	t.Helper()
	return published(t, Data(t, "variants/"+name+".jsonl"))
}

func published(t testing.TB, path string) (all []Published) {
	t.Helper()
	for line := range strings.Lines(read(t, path)) {
		p, err := ParsePublished(line)
		if err != nil {
			t.Fatalf("%s, line %d: %v", path, len(all)+1, err)
		}
		all = append(all, p)
	}
	return all
}

// ParsePublished reads one line of such a file.
func ParsePublished(line string) (Published, error) {
	var row struct {
		Variant                                     grid.Variant
		Puzzle, Solution, Regions, Box, Set, Source string
		Size, Rank                                  int
		SE                                          float64
		Cages                                       []struct {
			Sum   int
			Cells []string
		}
		Clues []struct {
			Kind                grid.ClueKind
			Cells, Circle, Copy []string
			Value               int
			Digits              []int
		}
		Grids        []string
		VideoSeconds int `json:"video_seconds"`
	}
	if err := json.Unmarshal([]byte(line), &row); err != nil {
		return Published{}, err
	}
	shape, err := grid.ShapeOfSize(cmp.Or(row.Size, 9))
	if row.Box != "" {
		shape, err = grid.ParseShape(row.Box)
	}
	if err != nil {
		return Published{}, err
	}
	rules := grid.Rules{Variant: row.Variant}
	for _, region := range row.Regions {
		rules.Regions = append(rules.Regions, int(region))
	}
	rules.Variant |= layoutOf(row.Grids)
	laidOut := must(shape.With(grid.Rules{Variant: layoutOf(row.Grids)}))
	cells := func(names []string) (found []grid.Cell) {
		for _, name := range names {
			c, nameErr := CellNamed(laidOut, name)
			found, err = append(found, c), errors.Join(err, nameErr)
		}
		return found
	}
	for _, stated := range row.Cages {
		rules.Cages = append(rules.Cages, grid.Cage{Sum: stated.Sum, Cells: cells(stated.Cells)})
	}
	for _, stated := range row.Clues {
		clue := grid.Clue{Kind: stated.Kind, Value: stated.Value}
		clue.Cells, clue.Circle, clue.Copy = cells(stated.Cells), cells(stated.Circle), cells(stated.Copy)
		for _, d := range stated.Digits {
			clue.Digits = append(clue.Digits, grid.Digit(d))
		}
		rules.Clues = append(rules.Clues, clue)
	}
	if err == nil {
		shape, err = shape.With(rules)
	}
	if err != nil {
		return Published{}, err
	}
	puzzle, puzzleErr := shape.Parse(row.Puzzle)
	solution, solutionErr := shape.Parse(row.Solution)
	return Published{puzzle, solution, row.Rank, row.SE, row.Set, row.Source, row.VideoSeconds},
		errors.Join(puzzleErr, solutionErr)
}

func layoutOf(grids []string) grid.Variant {
	return grid.Variant(rule.Everything().Those(func(f *rule.Family) bool {
		return f.Grids != nil && slices.EqualFunc(f.Grids, grids, func(o rule.Origin, name string) bool {
			return name == fmt.Sprintf("r%dc%d", o.Row+1, o.Column+1)
		})
	}))
}

// CellNamed returns the cell that the shape calls so, such as r3c5.
func CellNamed(shape *grid.Shape, name string) (grid.Cell, error) {
	for c := range grid.Cell(shape.Cells()) {
		if shape.Name(c) == name {
			return c, nil
		}
	}
	return 0, fmt.Errorf("there is no cell %q", name)
}
