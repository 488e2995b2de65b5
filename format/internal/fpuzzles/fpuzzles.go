// Package fpuzzles reads and writes the JSON of f-puzzles.com and the links that
// carry it, which SudokuPad and most other programs for variants understand too.
package fpuzzles

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

type document struct {
	Size         scalar   `json:"size"`
	Title        string   `json:"title,omitempty"`
	Ruleset      string   `json:"ruleset,omitempty"`
	Grid         [][]cell `json:"grid"`
	Rising       bool     `json:"diagonal+,omitempty"`
	Falling      bool     `json:"diagonal-,omitempty"`
	ExtraRegions []group  `json:"extraregion,omitempty"`
	Cages        []group  `json:"killercage,omitempty"`
	Solution     solution `json:"solution,omitempty"`

	// These only show a player what to do, so any rule in them cannot be read.
	DrawnCages []group `json:"cage,omitempty"`
	Metadata   struct {
		Title, Rules string
	} `json:"metadata,omitzero"` // SudokuPad's
}

// A solution is a list of digits, which some programs write as one string.
type solution []scalar

func (s *solution) UnmarshalJSON(text []byte) error {
	var digits string
	if json.Unmarshal(text, &digits) != nil {
		return json.Unmarshal(text, (*[]scalar)(s))
	}
	for _, digit := range digits {
		*s = append(*s, scalar(digit))
	}
	return nil
}

type cell struct {
	Value   scalar          `json:"value,omitempty"`
	Parity  string          `json:"parity,omitempty"`
	Allowed []scalar        `json:"givenPencilMarks,omitempty"`
	Given   bool            `json:"given,omitempty"`
	Region  json.RawMessage `json:"region,omitempty"` // only where it is not the usual box; null is none
}

type group struct {
	Cells []string `json:"cells"`
	Value any      `json:"value,omitempty"` // a string, though some programs write a number
}

// A scalar is a number, which some programs write as a string or as 5.0.
type scalar string

func scalarOf(text []byte) scalar {
	return scalar(strings.TrimSuffix(strings.Trim(string(text), `"`), ".0"))
}

func (s *scalar) UnmarshalJSON(text []byte) error {
	*s = scalarOf(text)
	return nil
}

func (s scalar) MarshalJSON() ([]byte, error) { return []byte(s), nil }

// harmless lists the keys that we read or that state no rule. Any other is a rule,
// or a drawing that may stand for one.
var harmless = strings.Fields("size title author ruleset grid diagonal+ diagonal- extraregion killercage solution " +
	"cage metadata highlightConflicts disabledlogic truecandidatesoptions successMessage")

// ReadLink reads the payload of a link.
func ReadLink(payload string) draft.Entry {
	for range 2 { // a link that was passed on may be encoded twice
		if unescaped, err := url.PathUnescape(payload); err == nil {
			payload = unescaped
		}
	}
	// A query turns a plus into a space, and lz-string's form for links has a dash for the slash.
	payload = strings.NewReplacer(" ", "+", "-", "/").Replace(payload)
	text, err := unpackJSON(payload)
	// Some servers and chat programs shorten a double slash.
	const mostTried = 100
	for at, tried := 0, 0; errors.Is(err, errDamaged) && at < len(payload) && tried < mostTried; at++ {
		if payload[at] == '/' {
			text, err = unpackJSON(payload[:at] + "/" + payload[at:])
			tried++
		}
	}
	if err != nil {
		return draft.Unreadable(0, err)
	}
	return Read(text)
}

func unpackJSON(payload string) (string, error) {
	text, err := unpack(payload)
	if err == nil && !json.Valid([]byte(text)) {
		return "", errDamaged
	}
	return text, err
}

// Read reads a document.
func Read(text string) draft.Entry {
	var d document
	var members map[string]json.RawMessage
	if err := cmp.Or(json.Unmarshal([]byte(text), &members), json.Unmarshal([]byte(text), &d)); err != nil {
		if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrong.Field != "" {
			err = fmt.Errorf("%q cannot hold a JSON %s", wrong.Field, wrong.Value)
		}
		return draft.Unreadable(0, fmt.Errorf("this is not a puzzle of f-puzzles: %w", err))
	}
	e := draft.Entry{Name: cmp.Or(d.Title, d.Metadata.Title), Form: draft.Described, Classic: true, StatesVariant: true}
	lacked := lackedRules(members)
	if slices.ContainsFunc(slices.Concat(d.Grid...), func(c cell) bool { return c.Parity != "" }) {
		lacked = append(lacked, "parity")
	}
	if slices.ContainsFunc(slices.Concat(d.Grid...), func(c cell) bool { return !c.Given && len(c.Allowed) > 0 }) {
		lacked = append(lacked, "givenPencilMarks")
	}
	if len(lacked) > 0 {
		e.Puzzle.Err = vocab.Refuse(strings.Join(lacked, ", "))
		return e
	}
	if e.Puzzle = d.givens(); e.Puzzle.Err == nil {
		shapes := draft.Shapes(len(d.Grid))
		if e.Puzzle.Shape = shapes[0]; len(shapes) > 1 && d.Ruleset == boxesRule(shapes[1]) {
			e.Puzzle.Shape = shapes[1]
		}
		e.Puzzle.Rules, e.Puzzle.Err = d.rules(e.Puzzle.Shape)
		e.Puzzle.Unread = d.unread()
	}
	var solution []string
	for _, digit := range d.Solution {
		solution = append(solution, string(digit))
	}
	if stated := draft.OfCells(solution); len(solution) > 0 && !stated.HasBlanks() { // a part of one only checks a player's answer
		e.Solution = stated
	}
	return e
}

// unread names what the document shows or says beside its constraints.
func (d *document) unread() string {
	text := d.Ruleset + " " + d.Metadata.Rules
	for _, g := range d.DrawnCages {
		if len(g.Cells) > 0 {
			return "the cage that is only drawn at " + draft.Quote(strings.ToLower(g.Cells[0]))
		}
		// SudokuPad keeps its notes in cages that have no cells.
		if rules, ok := strings.CutPrefix(fmt.Sprint(g.Value), "rules:"); ok {
			text += " " + rules
		}
	}
	return vocab.UnreadRules(text)
}

func lackedRules(members map[string]json.RawMessage) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(members)), func(key string) bool {
		value := strings.Join(strings.Fields(string(members[key])), "")
		return slices.Contains(harmless, key) || slices.Contains([]string{"false", "null", "[]", "{}", `""`}, value)
	})
}

func (d *document) givens() draft.Draft {
	rows := make([][]string, len(d.Grid))
	for i, row := range d.Grid {
		rows[i] = make([]string, len(row))
		for j, c := range row {
			if c.Given {
				rows[i][j] = string(c.Value)
			}
		}
	}
	if len(rows) == 0 || !draft.IsSize(len(rows)) {
		return draft.Draft{Err: fmt.Errorf("this puzzle of f-puzzles has %d rows, but the sizes are 4, 6, 8, 9, 10, 12, 16 and 25", len(rows))}
	}
	return draft.OfRows(rows)
}

func (d *document) rules(plain *grid.Shape) (*draft.Rules, error) {
	var r draft.Rules
	var extra [][]draft.Place
	for _, g := range d.ExtraRegions {
		places, err := g.places()
		if err != nil {
			return nil, err
		}
		extra = append(extra, places)
	}
	if r.Variant, extra = draft.Houses(extra, plain.Size()); len(extra) > 0 {
		return nil, vocab.Refuse("extraregion, other than a windoku's windows")
	}
	if d.Rising != d.Falling {
		return nil, vocab.Refuse("one diagonal alone")
	}
	if d.Rising {
		r.Variant |= grid.VariantDiagonal
	}
	var regionsErr, cagesErr error
	r.Regions, regionsErr = d.regions(plain)
	r.Cages, cagesErr = d.cages()
	return &r, cmp.Or(regionsErr, cagesErr)
}

func (d *document) regions(plain *grid.Shape) (regions []int, err error) {
	usual, _ := grid.ShapeOfSize(plain.Size())
	for c, stated := range slices.Concat(d.Grid...) {
		region := usual.Box(grid.Cell(c))
		if stated.Region != nil {
			if region, err = strconv.Atoi(string(scalarOf(stated.Region))); err != nil {
				return nil, vocab.Refuse(plain.Name(grid.Cell(c)) + " lies in no region")
			}
		}
		regions = append(regions, region)
	}
	if draft.AreBoxes(regions, plain) {
		return nil, nil
	}
	return regions, nil
}

func (d *document) cages() (cages []draft.Cage, err error) {
	for _, g := range d.Cages {
		var cage draft.Cage
		if cage.Places, err = g.places(); err != nil {
			return nil, err
		}
		if sum := strings.TrimSpace(fmt.Sprint(g.Value)); g.Value != nil && sum != "" {
			if cage.Sum, err = strconv.Atoi(sum); err != nil {
				return nil, vocab.Refuse("a cage marked " + draft.Quote(sum))
			}
		}
		cages = append(cages, cage)
	}
	return cages, nil
}

func (g group) places() (places []draft.Place, err error) {
	places = make([]draft.Place, len(g.Cells))
	for i := 0; i < len(places) && err == nil; i++ {
		places[i], err = draft.ParsePlace(g.Cells[i])
	}
	return places, err
}
