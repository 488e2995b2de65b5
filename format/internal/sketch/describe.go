package sketch

import (
	"fmt"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/internal/rule"
)

func (c *chooser) unread(r reading) []string {
	unread := slices.Clone(c.Unread)
	for i, q := range c.questions {
		switch {
		case r[i].kind != nil:
		case q.isDrawn:
			unread = append(unread, q.about)
		case !c.has(r, widest(q.meanings[0].kind)):
			unread = append(unread, "the "+q.meanings[0].kind.Noun+" in its text")
		}
	}
	return unread
}

// describe says what was read and what was not.
func (c *chooser) describe(r reading) string {
	rules := c.statedRules(r)
	text := "the rules were read as "
	if shape, err := c.Givens.Shape().With(rules); err == nil {
		text += summary(shape)
	} else {
		text += c.options.Variant.String()
	}
	if unread := c.unread(r); len(unread) > 0 {
		text += "; not read: " + strings.Join(unread, ", ")
	}
	return text
}

// summary names a shape's variant, and counts its clues by kind.
func summary(shape *grid.Shape) string {
	var parts []string
	for _, k := range rule.Kinds() {
		count := 0
		for _, clue := range shape.Clues() {
			if clue.Kind == k.Name {
				count++
			}
		}
		switch {
		case count == 0 || k.Site == rule.Everywhere && k.Family().Name == string(k.Name):
		case k.Site == rule.Everywhere:
			parts = append(parts, "the "+k.Noun)
		case k.Order == rule.Pooled:
			parts = append(parts, string(k.Name)+" cells")
		case k.Site == rule.OutsideDiagonal:
			parts = append(parts, counted(count, "outside arrow"))
		default:
			parts = append(parts, counted(count, k.Noun))
		}
	}
	if len(parts) == 0 {
		return shape.Variant().String()
	}
	return fmt.Sprintf("%s (%s)", shape.Variant(), strings.Join(parts, ", "))
}

func counted(count int, noun string) string {
	switch {
	case count == 1:
	case strings.HasSuffix(noun, "ch"):
		noun += "es"
	default:
		noun += "s"
	}
	return fmt.Sprintf("%d %s", count, noun)
}
