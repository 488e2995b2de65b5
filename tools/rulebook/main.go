// Command rulebook writes the manual's table of rules from the code's own, with a
// picture of each. It replaces what follows the heading of the table.
package main

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"ninefold/format"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/internal/rule"
)

//go:generate go run .

const (
	page     = "../../docs/rules.md"
	pictures = "images/rules"
	heading  = "| picture | `--variant` | each `kind` of clue, and its rule | made | scanned |\n"
)

const scanned = grid.VariantDiagonal | grid.VariantJigsaw | grid.VariantKiller | grid.VariantSamurai |
	grid.VariantWindoku

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	old, err := os.ReadFile(page)
	if err != nil {
		return err
	}
	for _, f := range rule.Everything().Families() {
		if err := draw(f); err != nil {
			return fmt.Errorf("%s: %w", f.Name, err)
		}
	}
	prose, _, _ := strings.Cut(string(old), heading)
	return os.WriteFile(page, []byte(prose+table()), 0o644)
}

func table() string {
	var b strings.Builder
	b.WriteString(heading + "| --- | --- | --- | --- | --- |\n")
	for _, f := range rule.Everything().Families() {
		picture := fmt.Sprintf(`<img src="%s/%s.svg" alt="%[2]s" width="160">`, pictures, f.Name)
		isScanned := ""
		if scanned.Has(grid.Variant(f.Set())) {
			isScanned = "yes"
		}
		fmt.Fprintf(&b, "| %s | `%s` | %s | %s | %s |\n", picture, f.Name, rules(f), sizesMade(f), isScanned)
	}
	return b.String()
}

func rules(f *rule.Family) string {
	if f.Grids != nil {
		return fmt.Sprintf("%d grids overlap", len(f.Grids))
	}
	if f.Kinds == nil {
		return f.Says
	}
	var lines []string
	for _, k := range slices.Concat(f.Adopts, f.Kinds) {
		lines = append(lines, fmt.Sprintf("`%s`: %s", k.Name, strings.ReplaceAll(k.Says, "%d", "*n*")))
	}
	return strings.Join(lines, "<br>")
}

// shapes lists those on which the generator takes the family.
func shapes(f *rule.Family) (made []*grid.Shape) {
	for _, size := range []int{4, 6, 8, 9} {
		shape, err := grid.ShapeOfSize(size)
		if err == nil && (generate.Options{Shape: shape, Variant: grid.Variant(f.Set())}).Check() == nil {
			made = append(made, shape)
		}
	}
	return made
}

func sizesMade(f *rule.Family) string {
	var sizes []string
	for _, shape := range shapes(f) {
		sizes = append(sizes, fmt.Sprint(shape.Size()))
	}
	return strings.Join(sizes, ", ")
}

func draw(f *rule.Family) error {
	example, err := exampleOf(f)
	if err != nil {
		return err
	}
	var picture bytes.Buffer
	if err := format.WriteOne(&picture, format.ToSVG, format.Record{Puzzle: example}, format.WriteOptions{}); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(filepath.Dir(page), pictures, f.Name+".svg"), picture.Bytes(), 0o644)
}
