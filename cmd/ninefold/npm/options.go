//go:build js && wasm

package main

import (
	"cmp"
	"encoding"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"ninefold/generate"
	"ninefold/grid"
)

// options are a call's, by the names of the command's flags, and as text like those.
type options map[string]string

// A setter parses an option into its place.
type setter func(text string) error

func into[T any](place *T, parse func(string) (T, error)) setter {
	return func(text string) (err error) {
		*place, err = parse(text)
		return err
	}
}

func intoText(place encoding.TextUnmarshaler) setter {
	return func(text string) error { return place.UnmarshalText([]byte(text)) }
}

func whole(text string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 {
		return 0, fmt.Errorf("%.40q is not a whole number above 0", text)
	}
	return n, nil
}

func parseSeed(text string) (uint64, error) {
	seed, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("%.40q is not a whole number of 64 bits", text)
	}
	return seed, nil
}

// apply refuses an option that has no setter, so that a slip is not passed over.
func (o options) apply(setters map[string]setter) error {
	for _, name := range slices.Sorted(maps.Keys(o)) {
		set, known := setters[name]
		if !known {
			names := strings.Join(slices.Sorted(maps.Keys(setters)), ", ")
			return fmt.Errorf("there is no option %.40q here: use %s", name, names)
		}
		if err := set(o[name]); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// mostPuzzles is the most of one call, whose records are all returned at once.
const mostPuzzles = 100_000

func (o options) order(timeout setter) (order generate.Options, err error) {
	order.Count, order.Workers = 1, 1
	t, size := &order.Target, 0
	err = o.apply(map[string]setter{
		"count": into(&order.Count, whole), "seed": into(&order.Seed, parseSeed), "timeout": timeout,
		"variant": into(&order.Variant, grid.ParseVariant), "size": into(&size, whole),
		"box": into(&order.Shape, grid.ParseShape), "symmetry": into(&order.Symmetry, grid.ParseSymmetry),
		"minimal": into(&order.Minimal, strconv.ParseBool), "grade": intoText(&t.Grade), "tier": intoText(&t.Tier),
		"technique": intoText(&t.Technique), "keyStep": intoText(&t.KeyStep),
		"se": intoText(&t.SE), "minutes": intoText(&t.Minutes), "givens": intoText(&t.Givens),
	})
	switch {
	case err != nil:
	case order.Count > mostPuzzles:
		err = fmt.Errorf("the count must be from 1 to %d, not %d", mostPuzzles, order.Count)
	case size != 0 && order.Shape == nil:
		order.Shape, err = grid.ShapeOfSize(size)
	case size != 0 && order.Shape.Size() != size:
		err = fmt.Errorf("boxes of %v do not make a grid of size %d", order.Shape, size)
	}
	return order, cmp.Or(err, order.Check())
}
