package scan

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// A numbered is a grid with its printed number, which may follow that of its section, as in "2-14".
type numbered struct {
	Grid
	section string
	serial  int
	// unnamed counts the grids before it that show no number, and so may fill a gap.
	unnamed int
}

// misnumbered finds the gaps and repeats in the numbers of one kind of grid. They may
// run through the file, or start again, or be counted for each grade and size apart.
func misnumbered(grids []Grid, noun string, isOfKind func(Grid) bool) []Grid {
	var all []numbered
	unnamed := 0
	for _, g := range grids {
		cut := strings.LastIndexAny(g.Name, "-.") + 1
		serial, err := strconv.Atoi(strings.ReplaceAll(g.Name[cut:], ",", ""))
		if isOfKind(g) && err == nil {
			all = append(all, numbered{g, g.Name[:cut], serial, unnamed})
		} else if isOfKind(g) || g.Err != nil {
			unnamed++
		}
	}
	var signs []Grid
	for _, section := range groupBy(all, func(n numbered) string { return n.section }) {
		for _, series := range restarts(section) {
			signs = append(signs, breaks(series, noun)...)
		}
	}
	kinds := groupBy(all, func(n numbered) string { return n.Label + n.Puzzle.Shape().String() })
	amiss := func(series []numbered) bool { return series[0].serial != 1 || len(breaks(series, noun)) > 0 }
	if !slices.ContainsFunc(kinds, amiss) {
		return nil
	}
	return signs
}

func groupBy(all []numbered, key func(numbered) string) (groups [][]numbered) {
	index := map[string]int{}
	for _, n := range all {
		if _, known := index[key(n)]; !known {
			index[key(n)] = len(groups)
			groups = append(groups, nil)
		}
		groups[index[key(n)]] = append(groups[index[key(n)]], n)
	}
	return groups
}

// restarts cuts the list where it starts again from 1. After a 1 that is a misprint, it goes on as before.
func restarts(all []numbered) (series [][]numbered) {
	start := 0
	for i := 1; i+1 < len(all); i++ {
		next := all[i+1].serial
		if all[i].serial == 1 && next > 1 && next <= all[i-1].serial {
			series = append(series, all[start:i])
			start = i
		}
	}
	return append(series, all[start:])
}

// breaks sorts the series first, since a page may be numbered down its columns.
func breaks(series []numbered, noun string) (signs []Grid) {
	first, last := series[0], series[len(series)-1]
	if followsPages(series) {
		return nil
	}
	series = slices.Clone(series)
	slices.SortStableFunc(series, func(a, b numbered) int { return cmp.Compare(a.serial, b.serial) })
	// A later volume may start anywhere, but hardly at 2.
	if series[0].serial == 2 && first.unnamed == 0 && len(series) > 1 {
		signs = append(signs, sign(first.Page, "the numbers start at %s, so %s 1 was not read", series[0].Name, noun))
	}
	spare, steps := last.unnamed-first.unnamed, 0
	for i, n := range series[1:] {
		before := series[i]
		missing := n.serial - before.serial - 1
		if missing == 0 || missing == 1 || missing < 0 && i == 0 {
			steps++
		}
		switch {
		case missing < 0:
			signs = append(signs, sign(n.Page, "a second %s has the number %s", noun, n.Name))
		case missing > spare:
			signs = append(signs, sign(n.Page, "the numbers of the %ss skip from %s to %s", noun, before.Name, n.Name))
		default:
			spare -= missing
		}
	}
	if 2*steps < len(series)-1 { // they do not count, but are dates, seeds or the like
		return nil
	}
	return signs
}

// followsPages reports whether the numbers may be those of the pages, each given to the grid nearest to it.
func followsPages(series []numbered) bool {
	for i, n := range series {
		if n.announced || n.serial-n.Page != series[0].serial-series[0].Page || i > 0 && n.Page == series[i-1].Page {
			return false
		}
	}
	return true
}
