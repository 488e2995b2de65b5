package fpuzzles

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/sketch"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
	"ninefold/internal/rule"
)

// An item is one entry in the list of a constraint or of a drawing.
type item struct {
	Cell       string     `json:"cell,omitempty"`
	Cells      []string   `json:"cells,omitempty"`
	CloneCells []string   `json:"cloneCells,omitempty"`
	Lines      [][]string `json:"lines,omitempty"`
	Direction  string     `json:"direction,omitempty"`
	Value      label      `json:"value,omitempty"`
	Values     []scalar   `json:"values,omitempty"`

	Outline string `json:"outlineC,omitempty"`
	Fill    string `json:"baseC,omitempty"`
	Font    string `json:"fontC,omitempty"`
	Width   scalar `json:"width,omitempty"`
	Height  scalar `json:"height,omitempty"`
	Size    scalar `json:"size,omitempty"`
	Angle   scalar `json:"angle,omitempty"`
	Repeats label  `json:"fromConstraint,omitempty"` // names the constraint that a drawing only shows
	IsNew   bool   `json:"isNewConstraint,omitempty"`
}

// A label is a string, though some programs write a number.
type label string

func (l *label) UnmarshalJSON(text []byte) error {
	var quoted string
	if json.Unmarshal(text, &quoted) != nil {
		quoted = string(scalarOf(text))
	}
	*l = label(strings.TrimSpace(quoted))
	return nil
}

// members are a document's values by key, without those that are empty.
type members map[string]json.RawMessage

func (m members) items(key string) (items []item, err error) {
	if m[key] != nil && json.Unmarshal(m[key], &items) != nil {
		return nil, fmt.Errorf("this is not a puzzle of f-puzzles: %q is no list of clues", key)
	}
	return items, nil
}

// harmless lists the keys that state no rule, or are read apart from the table of rules.
var harmless = strings.Fields("size title author ruleset grid diagonal+ diagonal- killercage solution negative " +
	"cage line circle rectangle text metadata highlightConflicts disabledlogic truecandidatesoptions successMessage")

// kindsUnder lists the kinds that f-puzzles keeps under a key.
func kindsUnder(key string) []*rule.Kind {
	return slices.DeleteFunc(rule.Kinds(), func(k *rule.Kind) bool { return key == "" || k.FPuzzles.Key != key })
}

// lacked names the rules that we lack.
func (m members) lacked() (names []string) {
	for _, key := range slices.Sorted(maps.Keys(m)) {
		if !slices.Contains(harmless, key) && len(kindsUnder(key)) == 0 {
			names = append(names, vocab.InPlayersWords(key))
		}
	}
	return slices.Compact(names)
}

func (m members) clues(on *grid.Shape, negative []string) (clues []grid.Clue, err error) {
	switches := slices.Clone(negative)
	for _, key := range slices.Sorted(maps.Keys(m)) {
		kinds := kindsUnder(key)
		if len(kinds) == 0 {
			continue
		}
		if kinds[0].Site == rule.Everywhere {
			switches = append(switches, key)
			continue
		}
		items, err := m.items(key)
		if err != nil {
			return nil, err
		}
		for _, it := range items {
			more, err := it.clues(on, kinds)
			if err != nil {
				return nil, err
			}
			clues = append(clues, more...)
		}
	}
	return withSwitches(clues, switches)
}

// withSwitches adds the rules that hold everywhere. A switch speaks of missing marks if there are such marks.
func withSwitches(clues []grid.Clue, switches []string) ([]grid.Clue, error) {
	families := rule.SetOf(clues)
	hasMarks := map[string]bool{}
	for _, k := range rule.Kinds() {
		for _, name := range k.FPuzzles.Negative {
			hasMarks[name] = hasMarks[name] || families&k.Family().Set() != 0
		}
	}
	isOff := func(name string) bool { return !slices.Contains(switches, name) }
	for _, k := range rule.Kinds() {
		needed := k.FPuzzles.Negative
		if k.Site == rule.Everywhere && k.FPuzzles.Key != "" {
			needed = []string{k.FPuzzles.Key}
		} else if len(needed) == 1 && !hasMarks[needed[0]] && kindsHoldEverywhere(needed[0]) {
			continue
		}
		if len(needed) > 0 && !slices.ContainsFunc(needed, isOff) {
			clues = append(clues, grid.Clue{Kind: k.Name})
			switches = slices.DeleteFunc(switches, func(name string) bool { return slices.Contains(needed, name) })
		}
	}
	if len(switches) > 0 {
		return nil, vocab.Refuse("a negative constraint for " + vocab.InPlayersWords(switches[0]))
	}
	return clues, nil
}

func kindsHoldEverywhere(key string) bool {
	return slices.ContainsFunc(kindsUnder(key), func(k *rule.Kind) bool { return k.Site == rule.Everywhere })
}

// kind picks among those under one key: by the letter, or else the plain one unless another value is shown.
func (it item) kind(kinds []*rule.Kind, size int) *rule.Kind {
	for _, k := range kinds {
		switch {
		case k.FPuzzles.Value != "":
			if strings.EqualFold(k.FPuzzles.Value, string(it.Value)) {
				return k
			}
		case len(kinds) == 1, k.Takes&rule.TakesValue != 0, it.Value == "":
			return k
		case string(it.Value) == strconv.Itoa(kinds[len(kinds)-1].Measure([]int{1, 2}, size)):
			return k // 1 and 2 suit both plain dots, and so measure the usual value
		}
	}
	return nil
}

func (it item) clues(on *grid.Shape, kinds []*rule.Kind) (clues []grid.Clue, err error) {
	k := it.kind(kinds, on.Size())
	if k == nil && it.Value == "" {
		return nil, vocab.Refuse("an XV mark without its letter")
	}
	if k == nil {
		return nil, vocab.Refuse("a mark between cells that shows " + draft.Quote(string(it.Value)))
	}
	if k.Site.IsOutside() && it.Value == "" {
		return nil, nil // the editor leaves these behind
	}
	placed, err := it.placed(k, on)
	if err != nil {
		return nil, err
	}
	for _, p := range placed {
		clue, err := p.On(on)
		if err != nil {
			return nil, err
		}
		slices.Sort(clue.Circle)
		if k.Branches {
			clue.Cells = sketch.EachOnce(clue.Cells)
		}
		clues = append(clues, clue)
	}
	return clues, nil
}

// placed returns one clue, or one for each line.
func (it item) placed(k *rule.Kind, on *grid.Shape) (clues []draft.Clue, err error) {
	clue := draft.Clue{Clue: grid.Clue{Kind: k.Name}}
	if clue.Value, err = it.value(k, on.Size()); err != nil {
		return nil, err
	}
	for _, text := range it.Values {
		digit, _ := strconv.ParseUint(string(text), 10, 8) // package grid refuses what is no digit
		clue.Digits = append(clue.Digits, grid.Digit(digit))
	}
	names := it.Cells
	if len(names) == 0 && it.Cell != "" {
		names = []string{it.Cell}
	}
	var cellsErr, copyErr error
	clue.Places, cellsErr = placesOf(names)
	clue.Copy, copyErr = placesOf(it.CloneCells)
	if err := cmp.Or(cellsErr, copyErr); err != nil {
		return nil, err
	}
	if k.Site.IsOutside() && len(it.Cells) == 0 && len(clue.Places) == 1 {
		clue.Places = rayFrom(on, clue.Places[0], it.Direction)
	}
	if k.Site != rule.OnPath {
		return []draft.Clue{clue}, nil
	}
	if k.Takes&rule.TakesCircle != 0 {
		clue.Circle = clue.Places
	}
	for _, line := range it.Lines {
		if clue.Places, err = placesOf(line); err != nil {
			return nil, err
		}
		if len(clue.Places) < 2 && !k.Branches {
			continue // a slip of the mouse, which states nothing
		}
		if clue.Circle != nil {
			clue.Places = shaftOf(clue, clues)
		}
		clues = append(clues, clue)
	}
	return clues, nil
}

// shaftOf leaves out the circle that a line starts in. One that starts on an earlier shaft is a branch of it.
func shaftOf(arrow draft.Clue, earlier []draft.Clue) []draft.Place {
	if slices.Contains(arrow.Circle, arrow.Places[0]) {
		return arrow.Places[1:]
	}
	for _, stem := range earlier {
		if at := slices.Index(stem.Places, arrow.Places[0]); at >= 0 {
			return slices.Concat(stem.Places[:at], arrow.Places)
		}
	}
	return arrow.Places
}

func (it item) value(k *rule.Kind, size int) (int, error) {
	switch {
	case k.Takes&rule.TakesValue == 0:
		return 0, nil
	case it.Value == "" && k.Site == rule.OnPath:
		return k.Measure(nil, size), nil
	}
	value, err := strconv.Atoi(string(it.Value))
	if err != nil {
		return 0, vocab.Refuse("one " + k.Noun + " marked " + draft.Quote(string(it.Value)))
	}
	return value, nil
}

var directions = map[string]rule.Way{
	"UL": {Down: -1, Right: -1}, "UR": {Down: -1, Right: 1}, "DL": {Down: 1, Right: -1}, "DR": {Down: 1, Right: 1},
}

// rayFrom lists the places that a clue in the margin looks along.
func rayFrom(on *grid.Shape, from draft.Place, direction string) (places []draft.Place) {
	inward := func(at int) int { return min(max(at, 0), on.Size()-1) - at }
	way := cmp.Or(directions[direction], rule.Way{Down: inward(from.Row), Right: inward(from.Column)})
	first, inside := on.CellAt(from.Row+way.Down, from.Column+way.Right)
	if !inside || !way.Touches() {
		return []draft.Place{from}
	}
	for _, c := range rule.Ray(on, first, way) {
		places = append(places, draft.PlaceOf(int(c), on.Size()))
	}
	return places
}

func placesOf(names []string) (places []draft.Place, err error) {
	for _, name := range names {
		p, err := draft.ParsePlace(name)
		if err != nil {
			return nil, err
		}
		places = append(places, p)
	}
	return places, nil
}
