package scan

import (
	"cmp"
	"slices"
	"strings"
)

// labelByHeadings lets a grade that heads the page label the grids under it, as far as the next such.
func labelByHeadings(grids []Grid, captions []phrase) {
	graded := slices.DeleteFunc(slices.Clone(captions), func(p phrase) bool { return p.grade() == "" })
	headings := slices.DeleteFunc(slices.Clone(graded), func(p phrase) bool { return !p.isHeading() })
	slices.SortStableFunc(headings, func(a, b phrase) int { return cmp.Compare(a.min.Y, b.min.Y) })
	if len(headings) == 0 || !headings[0].above(grids[0].outline) {
		return
	}
	// Grades are the grids' own if some are no headings, if they stand side by side, or if there is one for each.
	own := len(graded) > len(headings) || len(graded) >= len(grids)
	for i, h := range headings[1:] {
		own = own || h.min.Y < headings[i].max.Y
	}
	// The topmost then still serves a grid that has none, unless it may be just the first grid's.
	top := headings[0]
	disputed := slices.ContainsFunc(graded, func(p phrase) bool { return !strings.EqualFold(p.grade(), top.grade()) })
	serves := !disputed || top.distanceTo(grids[0].outline) > bareReach
	for i := range grids {
		g := &grids[i]
		if g.Label == "" && serves {
			g.Label = top.grade()
		}
		for _, h := range headings {
			if !own && h.above(g.outline) {
				g.Label = h.grade()
			}
		}
	}
}

// isHeading reports whether a part of the phrase says no more than its grade, as in
// "Part Two: Hard Puzzles". "Hard Times" is a title, and "Puzzle 7: Hard" a caption.
func (p phrase) isHeading() bool {
	if _, announced := p.number(); announced && !patterns().span.MatchString(p.text) {
		return false
	}
	parts := strings.FieldsFunc(p.text, func(r rune) bool { return strings.ContainsRune(":,|·•–—-()", r) })
	return slices.ContainsFunc(parts, func(part string) bool {
		before, after, has := strings.Cut(part, p.grade())
		return has && patterns().filler.MatchString(before+after)
	})
}
