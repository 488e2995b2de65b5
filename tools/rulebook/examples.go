package main

import (
	"context"
	"errors"

	"ninefold/generate"
	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/rate"
)

// marks has some clues on a 6×6 for each family that is not made, as grid.ParseRules reads them.
var marks = map[string]string{
	"between":         "between~7.8.9.16_~19.26.27.28",
	"clone":           "clone~6.7.13~y21.22.28",
	"double-arrow":    "double-arrow~7.8.9.16_~19.26.27.28",
	"entropic":        "entropic~7.8.9.16_~19.26.27.28",
	"extra-region":    "extra-region~7.8.14.15.21.22",
	"fortress":        "maximum~7_~21.22_minimum~25",
	"modular":         "modular~7.8.9.16_~19.26.27.28",
	"nabner":          "nabner~8.9.16_~19.26.27",
	"outside":         "outside~6.7.8~d2.5_~3.9~d4",
	"palindrome":      "palindrome~7.8.15.22.23",
	"parity-line":     "parity-line~7.8.9.16_~19.26.27.28",
	"quadruple":       "quadruple~7.8.13.14~d1.2.5_~21.22.27.28~d3.6",
	"single-diagonal": "single-diagonal~0.7.14.21.28.35",
	"x-sum":           "x-sum~6.7.8.9.10.11~v9_~3.9.15.21.27.33~v14",
	"zipper":          "zipper~7.8.15.22.23",
}

// exampleOf returns a puzzle of the family, or else an empty grid with its marks.
func exampleOf(f *rule.Family) (grid.Grid, error) {
	options := generate.Options{Variant: grid.Variant(f.Set()), Target: rate.Filter{Grade: rate.Medium}, Seed: 1}
	if options.Check() == nil {
		for p, err := range generate.Puzzles(context.Background(), options) {
			return p.Grid, err
		}
	}
	if marks[f.Name] == "" {
		return grid.Grid{}, errors.New("it is not made, so it needs some marks in examples.go")
	}
	rules, err := grid.ParseRules(f.Name + "_" + marks[f.Name])
	if err != nil {
		return grid.Grid{}, err
	}
	plain, err := grid.ShapeOfSize(6)
	if err != nil {
		return grid.Grid{}, err
	}
	shape, err := plain.With(rules)
	if err != nil {
		return grid.Grid{}, err
	}
	return grid.Empty(shape), nil
}
