package rate

import (
	"fmt"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

func (s Step) isNested() bool {
	return slices.ContainsFunc(s.Chains, func(c Chain) bool {
		return slices.ContainsFunc(c.Links, func(l Link) bool { return len(l.Nested) > 0 })
	})
}

// outline words the chains of a nested step, which in full would run to pages.
// Each case is a sentence, and says nothing twice.
func (w wording) outline() string {
	if w.is(ladder.DynamicConflict) {
		links := slices.Clone(w.Chains[0].Links)
		for _, link := range w.Chains[1].Links {
			if !slices.ContainsFunc(links, func(l Link) bool { return l.To == link.To }) {
				links = append(links, link)
			}
		}
		return fmt.Sprintf("if %s. Now %s", w.outlineCase(Chain{w.Chains[0].Assumption, links}), w.clash(w.Chains[0]))
	}
	var cases []string
	for _, chain := range w.Chains {
		cases = append(cases, w.outlineCase(chain))
	}
	return "if " + strings.Join(cases, ". If ")
}

// outlineCase leaves out the plain eliminations, and joins those that have the same grounds.
func (w wording) outlineCase(chain Chain) string {
	if len(chain.Links) == 0 {
		return w.claim(chain.Assumption) + ", there is nothing to show"
	}
	var parts []string
	for i := 0; i < len(chain.Links); i++ {
		link := chain.Links[i]
		if link.Via == "" {
			if link.To.On || i == len(chain.Links)-1 {
				parts = append(parts, w.claim(link.To))
			}
			continue
		}
		grounds, lost := w.groundsOf(link), []grid.Candidate{link.To.Candidate}
		for ; i+1 < len(chain.Links) && w.groundsOf(chain.Links[i+1]) == grounds; i++ {
			lost = append(lost, chain.Links[i+1].To.Candidate)
		}
		slices.SortFunc(lost, func(a, b grid.Candidate) int { return int(a.Cell - b.Cell) })
		losses := wording{Step{Eliminations: lost, shape: w.shape}, w.symbol}.conclusion()
		parts = append(parts, fmt.Sprintf("%s (%s)", strings.ReplaceAll(losses, "; ", ", "), grounds))
	}
	return w.claim(chain.Assumption) + ", then " + strings.Join(parts, "; ")
}

// groundsOf names a link's pattern, or says enough of its nested chains to find them again.
func (w wording) groundsOf(link Link) string {
	if len(link.Nested) == 0 {
		return link.Via.Title()
	}
	var cells []grid.Cell
	var digits grid.Digits
	for _, chain := range link.Nested {
		cells, digits = append(cells, chain.Assumption.Cell), digits|grid.Only(chain.Assumption.Digit)
	}
	slices.Sort(cells)
	first, otherwise := link.Nested[0], "else"
	if !first.Assumption.On {
		otherwise = fmt.Sprintf("it is %s, or else", w.digits(digits, ""))
	}
	switch ladder.Technique(link.Via) {
	case ladder.CellChains, ladder.DynamicCell:
		return fmt.Sprintf("whether %s is %s", w.shape.Name(cells[0]), w.digits(digits, "or"))
	case ladder.RegionChains, ladder.DynamicRegion:
		return fmt.Sprintf("whether %s is %s", w.cells(cells, "or"), w.digits(digits, ""))
	case ladder.DynamicDouble:
		return "whether or not " + w.claim(first.Assumption)
	case ladder.DynamicConflict:
		return otherwise + " singles show that " + w.clash(first)
	}
	var placed []string
	for _, l := range first.Links {
		if l.To.On {
			placed = append(placed, w.claim(l.To))
		}
	}
	return otherwise + " " + list(placed, "and")
}

// clash words the end of one of a contradiction's two chains.
func (w wording) clash(chain Chain) string {
	end := chain.Assumption
	if n := len(chain.Links); n > 0 {
		end = chain.Links[n-1].To
	}
	return fmt.Sprintf("%s both is and is not %s", w.shape.Name(end.Cell), w.symbol(end.Digit))
}
