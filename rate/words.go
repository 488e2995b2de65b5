package rate

import (
	"fmt"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/internal/ladder"
	"ninefold/internal/technique"
)

// Name is what solvers call the step: its technique's title, or a more
// familiar name such as "skyscraper".
func (s Step) Name() string {
	if s.isNested() {
		return "nested " + strings.TrimPrefix(s.Technique.Title(), "dynamic ")
	}
	if s.is(ladder.InferenceChain) && slices.ContainsFunc(s.terms, part.isGroup) {
		return "grouped " + s.Technique.Title()
	}
	if !s.is(ladder.TurbotFish) || len(s.Houses) != 2 || len(s.Cells) != 4 {
		return s.Technique.Title()
	}
	// The two strong links lie in the houses; the middle cells join them.
	first, second, a, b := s.Houses[0].Kind, s.Houses[1].Kind, s.Cells[1], s.Cells[2]
	switch {
	case max(first, second) > grid.Column: // not two rows or columns
	case first != second && s.shape.Box(a) == s.shape.Box(b):
		return "2-string kite"
	case first == second && (s.shape.Row(a) == s.shape.Row(b) || s.shape.Column(a) == s.shape.Column(b)):
		return "skyscraper"
	}
	return s.Technique.Title()
}

func (s Step) is(family ladder.Technique) bool { return s.Technique.Is(Technique(family)) }

// Where says where to look for the step, without giving it away.
func (s Step) Where() string {
	w := wording{s, grid.Digit.String}
	switch {
	case s.where != "", s.shape == nil:
		return s.where
	case s.is(ladder.HiddenSingle):
		return fmt.Sprintf("Look in %s for a digit that has only one place.", w.house(s.Houses[0]))
	case s.is(ladder.NakedSingle):
		return fmt.Sprintf("Look in %s for a cell that can hold only one digit.", w.house(s.shape.Boxes()[s.shape.Box(s.Cells[0])]))
	case s.working != nil:
		return fmt.Sprintf("%s. The technique: %s.", w.cagePlace(), s.Name())
	case s.grounds != nil:
		return fmt.Sprintf("%s. The technique: %s.", w.cluePlace(), s.Name())
	case s.Technique == Search:
		return fmt.Sprintf("No technique on the ladder %s. Try each candidate of %s in turn.", s.stall(), s.shape.Name(s.Placements[0].Cell))
	case len(s.Houses) > 0 && !s.isLoop() && !s.is(ladder.WWing):
		return fmt.Sprintf("Look at %s. The technique: %s.", w.houses(s.base()), s.Name())
	default:
		return fmt.Sprintf("Look around %s. The technique: %s.", s.shape.Name(s.Cells[0]), s.Name())
	}
}

// Reworded returns the step with other sentences, such as a translation: text for String and
// Describe, and where for Where.
func (s Step) Reworded(text, where string) Step {
	s.text, s.where = text, where
	return s
}

// String puts the step into plain sentences.
func (s Step) String() string { return s.Describe(grid.Digit.String) }

// Describe is String with the caller's symbols for the digits.
func (s Step) Describe(symbol func(grid.Digit) string) string {
	if s.text != "" {
		return s.text
	}
	if s.shape == nil { // not made by this package
		return s.Name()
	}
	w := wording{s, symbol}
	name := s.Name()
	return strings.ToUpper(name[:1]) + name[1:] + ": " + w.argument() + "." + w.sharing()
}

type wording struct {
	Step
	symbol func(grid.Digit) string
}

// base is those of the step's houses that hold the pattern itself, and cover the others.
func (s Step) base() []grid.House  { return technique.Of(s.Technique).Base(s.Houses) }
func (s Step) cover() []grid.House { return technique.Of(s.Technique).Cover(s.Houses) }

func (w wording) argument() string {
	if w.working != nil {
		return w.cageArgument()
	}
	if w.grounds != nil {
		return w.clueArgument()
	}
	digits, cells := w.digits(w.Digits, "and"), w.cells(w.Cells, "and")
	switch ladder.Technique(w.Technique) {
	case ladder.HiddenSingle:
		return fmt.Sprintf("%s is the only place for %s in %s", cells, digits, w.house(w.Houses[0]))
	case ladder.NakedSingle:
		return fmt.Sprintf("%s is the only digit left for %s", digits, cells)
	case ladder.Pointing, ladder.Claiming:
		return w.lock() + ", so " + w.conclusion()
	case ladder.DirectPointing, ladder.DirectClaiming:
		return fmt.Sprintf("%s. That leaves it one place in %s, so %s", w.lock(), w.house(w.Houses[2]), w.conclusion())
	case ladder.NakedPair, ladder.NakedTriple, ladder.NakedQuad, ladder.LargeSubset:
		return fmt.Sprintf("in %s, %s can hold only %s, so %s", w.house(w.Houses[0]), cells, digits, w.conclusion())
	case ladder.HiddenPair, ladder.HiddenTriple, ladder.HiddenQuad:
		return fmt.Sprintf("in %s, %s fit only in %s, so %s", w.house(w.Houses[0]), digits, cells, w.conclusion())
	case ladder.DirectHiddenPair, ladder.DirectHiddenTriple:
		return fmt.Sprintf("in %s, %s fit only in %s. That leaves one place there for %s, so %s",
			w.house(w.Houses[0]), digits, cells, w.symbol(w.Placements[0].Digit), w.conclusion())
	case ladder.XWing, ladder.Swordfish, ladder.Jellyfish:
		return fmt.Sprintf("in %s, %s fits only in %s, so %s",
			w.houses(w.base()), digits, w.houses(w.cover()), w.conclusion())
	case ladder.XYWing, ladder.XYZWing:
		holders := w.Cells
		if w.is(ladder.XYWing) {
			holders = holders[1:]
		}
		return fmt.Sprintf("%s sees %s, and the three hold only %s. Whichever it takes, %s is %s, so %s", w.shape.Name(w.Cells[0]),
			w.cells(w.Cells[1:], "and"), digits, w.cells(holders, "or"), w.digits(w.extra.digits, ""), w.conclusion())
	case ladder.AlignedPair, ladder.AlignedTriple:
		return fmt.Sprintf("no way to fill %s may leave %s without a digit. From the ways that remain, %s", cells, w.cells(w.extra.cells, "or"), w.conclusion())
	case ladder.SharedBox, ladder.Crossover, ladder.HiddenWindow, ladder.Leftovers:
		return w.ownArgument()
	case ladder.Search:
		if len(w.Placements) == 1 {
			return "no technique on the ladder " + w.stall() + ". Trial and error shows that " + w.conclusion()
		}
		return fmt.Sprintf("no technique on the ladder %s. Trial and error fills the other %d cells", w.stall(), len(w.Placements))
	}
	if w.Technique.PlayersOnly() {
		return w.playersArgument()
	}
	if len(w.Chains) > 0 {
		return w.chains()
	}
	return w.uniqueness()
}

func (w wording) lock() string {
	return fmt.Sprintf("in %s, %s fits only in %s, which lie in %s", w.house(w.Houses[0]), w.digits(w.Digits, ""), w.cells(w.Cells, "and"), w.house(w.Houses[1]))
}

func (w wording) uniqueness() string {
	var danger, need string
	if w.is(ladder.BUG) {
		danger = fmt.Sprintf("without %s in %s, every cell would have two candidates and every digit two places, which never gives just one solution",
			w.digits(w.Digits, "or"), w.cells(w.Cells, "or"))
		need = fmt.Sprintf("%s is %s", w.cells(w.Cells, "or"), w.digits(w.Digits, "or"))
	} else {
		danger = fmt.Sprintf("if %s held only %s, the two could be exchanged for a second solution", w.cells(w.Cells, "and"), w.digits(w.Digits, "and"))
		need = fmt.Sprintf("%s is %s", w.cells(w.extra.cells, "or"), w.digits(w.extra.digits, "or"))
	}
	switch {
	case w.subset.digits != 0 && w.subset.digits&w.extra.digits == 0 && !w.is(ladder.BUG):
		need += fmt.Sprintf(". In %s, %s then fit only in the other of the two and %s", w.house(w.Houses[0]), w.digits(w.subset.digits, "and"), w.cells(w.subset.cells, "and"))
	case w.subset.digits != 0:
		need += fmt.Sprintf(". Counted as one cell, they and %s then take up %s in %s", w.cells(w.subset.cells, "and"), w.digits(w.subset.digits, "and"), w.house(w.Houses[0]))
	case len(w.Houses) > 0:
		locked := w.extra.digits
		if !w.is(ladder.BUG) {
			locked = w.Digits &^ grid.Only(w.Eliminations[0].Digit)
		}
		need += fmt.Sprintf(". The other must be the %s of %s", w.digits(locked, ""), w.house(w.Houses[0]))
	}
	return fmt.Sprintf("%s. So %s; hence %s", danger, need, w.conclusion())
}

func (w wording) chains() string {
	var lines []string
	for _, chain := range w.Chains {
		switch {
		case len(chain.Links) > 0:
			lines = append(lines, w.line(chain))
		case !w.is(ladder.Nishio) && !w.is(ladder.DynamicConflict):
			lines = append(lines, fmt.Sprintf("if %s, there is nothing to show", w.claim(chain.Assumption)))
		}
	}
	body := strings.Join(lines, "; ")
	if w.isNested() {
		body = w.outline()
	}
	switch ladder.Technique(w.Technique) {
	case ladder.XCycle, ladder.YCycle, ladder.MixedCycle:
		return body + ". The loop closes, so either all of this holds or the opposite of each part does. Either way " + w.conclusion()
	case ladder.TurbotFish:
		return fmt.Sprintf("%s has two places in each of %s, and %s see each other. So %s is %s, and %s", w.digits(w.Digits, ""), w.houses(w.Houses),
			w.cells(w.Cells[1:3], "and"), w.cells([]grid.Cell{w.Cells[0], w.Cells[3]}, "or"), w.digits(w.Digits, ""), w.conclusion())
	case ladder.XChain, ladder.ForcingChain, ladder.Nishio, ladder.DynamicConflict:
		return body + ". That cannot be, so " + w.conclusion()
	case ladder.RegionChains, ladder.DynamicRegion:
		return fmt.Sprintf("%s. Wherever %s has its %s, %s", body, w.house(w.Houses[0]), w.digits(w.Digits, ""), w.conclusion())
	default:
		return body + ". In every case " + w.conclusion()
	}
}

// line writes one chain. Where it branches, the plain eliminations are left for
// the reader to see.
func (w wording) line(chain Chain) string {
	branches := slices.ContainsFunc(chain.Links, func(l Link) bool { return len(l.From) > 1 })
	var claims []string
	for i, link := range chain.Links {
		switch {
		case link.Via != "":
			claims = append(claims, fmt.Sprintf("%s (%s)", w.claim(link.To), link.Via.Title()))
		case link.To.On || !branches || i == len(chain.Links)-1:
			claims = append(claims, w.claim(link.To))
		}
	}
	return fmt.Sprintf("if %s, then %s", w.claim(chain.Assumption), strings.Join(claims, ", "))
}

func (w wording) claim(c Claim) string {
	if c.On {
		return w.shape.Name(c.Cell) + " is " + w.symbol(c.Digit)
	}
	return w.shape.Name(c.Cell) + " is not " + w.symbol(c.Digit)
}

// conclusion lists the placements, then the eliminations, with the cells that
// lose the same digits together.
func (w wording) conclusion() string {
	var parts []string
	for _, p := range w.Placements {
		parts = append(parts, w.claim(Claim{p, true}))
	}
	lost := map[grid.Cell]grid.Digits{}
	for _, e := range w.Eliminations {
		lost[e.Cell] |= grid.Only(e.Digit)
	}
	var groups []part
	for i, e := range w.Eliminations {
		if i > 0 && w.Eliminations[i-1].Cell == e.Cell {
			continue
		}
		at := slices.IndexFunc(groups, func(g part) bool { return g.digits == lost[e.Cell] })
		if at < 0 {
			at, groups = len(groups), append(groups, part{digits: lost[e.Cell]})
		}
		groups[at].cells = append(groups[at].cells, e.Cell)
	}
	for _, g := range groups {
		parts = append(parts, w.cells(g.cells, "and")+" cannot be "+w.digits(g.digits, "or"))
	}
	return strings.Join(parts, "; ")
}

func (w wording) digits(digits grid.Digits, conjunction string) string {
	var names []string
	for d := range digits.All() {
		names = append(names, w.symbol(d))
	}
	return list(names, conjunction)
}

func (w wording) cells(cells []grid.Cell, conjunction string) string {
	names := make([]string, len(cells))
	for i, c := range cells {
		names[i] = w.shape.Name(c)
	}
	return list(names, conjunction)
}

// house names a house within a sentence: "row 3", but "the region at r1c4".
func (wording) house(h grid.House) string {
	name := h.String()
	if h.Kind > grid.Box || strings.Contains(name, " at ") {
		return "the " + name
	}
	return name
}

func (w wording) houses(houses []grid.House) string {
	var names []string
	for _, h := range slices.SortedFunc(slices.Values(houses), func(a, b grid.House) int { return a.Index - b.Index }) {
		names = append(names, w.house(h))
	}
	return list(names, "and")
}

func list(names []string, conjunction string) string {
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " " + conjunction + " " + names[last]
	}
	return strings.Join(names, "")
}
