// Package fpuzzles reads and writes the JSON of f-puzzles.com and the links that
// carry it, which SudokuPad and most other programs for variants understand too.
package fpuzzles

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/lzstring"
	"ninefold/format/internal/sketch"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
	"ninefold/internal/rule"
)

type document struct {
	Size         scalar   `json:"size"`
	Title        string   `json:"title,omitempty"`
	Ruleset      string   `json:"ruleset,omitempty"`
	Grid         [][]cell `json:"grid"`
	Rising       bool     `json:"diagonal+,omitempty"`
	Falling      bool     `json:"diagonal-,omitempty"`
	ExtraRegions []item   `json:"extraregion,omitempty"`
	Cages        []item   `json:"killercage,omitempty"`
	Negative     []string `json:"negative,omitempty"`
	Solution     solution `json:"solution,omitempty"`

	// These only show a player what to do.
	DrawnCages []item `json:"cage,omitempty"`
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
	Colour  label           `json:"c,omitempty"`
	Given   bool            `json:"given,omitempty"`
	Region  json.RawMessage `json:"region,omitempty"` // only where it is not the usual box; null is none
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

// ReadLink reads the payload of a link.
func ReadLink(payload string) draft.Entry {
	text, err := lzstring.UnpackJSON(payload, nil)
	if err != nil {
		return draft.Unreadable(0, err)
	}
	return Read(text)
}

// Read reads a document.
func Read(text string) draft.Entry {
	var d document
	var m members
	if err := cmp.Or(json.Unmarshal([]byte(text), &m), json.Unmarshal([]byte(text), &d)); err != nil {
		if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrong.Field != "" {
			err = fmt.Errorf("%q cannot hold a JSON %s", wrong.Field, wrong.Value)
		}
		return draft.Unreadable(0, fmt.Errorf("this is not a puzzle of f-puzzles: %w", err))
	}
	maps.DeleteFunc(m, func(_ string, value json.RawMessage) bool {
		text := strings.Join(strings.Fields(string(value)), "")
		return slices.Contains([]string{"false", "null", "[]", "{}", `""`}, text)
	})
	e := draft.Entry{Name: cmp.Or(d.Title, d.Metadata.Title), Form: draft.Described, Classic: true, StatesVariant: true}
	if lacked := m.lacked(); len(lacked) > 0 {
		e.Puzzle.Err = vocab.Refuse(strings.Join(lacked, ", "))
		return e
	}
	var solution []string
	for _, digit := range d.Solution {
		solution = append(solution, string(digit))
	}
	// A part of one only checks a player's answer.
	if stated := draft.OfCells(solution); len(solution) > 0 && !stated.HasBlanks() {
		e.Solution = stated
	}
	e.Puzzle = d.givens()
	if e.Puzzle.Err == nil {
		e.Puzzle.Err = d.addRules(&e, m)
	}
	return e
}

// addRules gives an entry the constraints, and a sketch if words or drawings may hold more.
func (d *document) addRules(e *draft.Entry, m members) error {
	shapes := draft.Shapes(len(d.Grid))
	plain := shapes[0]
	if len(shapes) > 1 && strings.HasPrefix(d.Ruleset, boxesRule(shapes[1])) {
		plain = shapes[1]
	}
	rules, err := d.rules(plain, m)
	if err != nil {
		return err
	}
	e.Puzzle.Shape, e.Puzzle.Rules = plain, draft.Whole(rules)
	words := d.words()
	if shape, err := plain.With(rules); err != nil || strings.TrimSpace(words) == ruleset(shape) {
		words = "" // there is a plainer fault, or they are our own
	}
	e.Puzzle.Unread = vocab.UnreadRules(words)
	givens, err := plain.Parse(string(e.Puzzle.Marks))
	if err != nil {
		return nil // a later stage names the cell
	}
	s := &sketch.Sketch{Givens: givens, Title: e.Name, Words: words, Stated: rules, IsData: true}
	s.Solution, _ = plain.Parse(string(e.Solution.Marks))
	drawn, err := m.addDrawings(s)
	e.Puzzle.Unread = cmp.Or(drawn, e.Puzzle.Unread)
	if e.Puzzle.Unread != "" && plain.Size() <= rule.LargestSize {
		d.addShading(s)
		e.Puzzle.Sketch = s
	}
	return err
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

func (d *document) rules(plain *grid.Shape, m members) (r grid.Rules, err error) {
	var errs [4]error
	var inCells []grid.Clue
	r.Regions, errs[0] = d.regions(plain)
	r.Cages, errs[1] = d.cages(plain)
	r.Clues, errs[2] = m.clues(plain, d.Negative)
	inCells, errs[3] = d.cluesInCells(plain)
	r.Clues = append(r.Clues, inCells...)
	switch {
	case d.Rising && d.Falling:
		r.Variant |= grid.VariantDiagonal
	case d.Rising || d.Falling:
		r.Clues = append(r.Clues, draft.Diagonal(plain, d.Rising))
	}
	return draft.WithHouses(r, plain), cmp.Or(errs[:]...)
}

// cluesInCells reads the parities and the given candidates that some programs put in cells.
func (d *document) cluesInCells(plain *grid.Shape) (clues []grid.Clue, err error) {
	for i, stated := range slices.Concat(d.Grid...) {
		c := grid.Cell(i)
		if stated.Parity != "" {
			clues = append(clues, grid.Clue{Kind: grid.ClueKind(stated.Parity), Cells: []grid.Cell{c}})
		}
		if stated.Given || len(stated.Allowed) == 0 {
			continue
		}
		var digits []grid.Digit
		for _, allowed := range stated.Allowed {
			digits = append(digits, grid.Digit(allowed.number()))
		}
		clue, found := draft.ClueAllowing(plain, c, digits)
		if !found {
			return nil, vocab.Refuse("given candidates, as in " + plain.Name(c))
		}
		clues = append(clues, clue)
	}
	return clues, nil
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

func (d *document) cages(plain *grid.Shape) (cages []grid.Cage, err error) {
	for i, it := range d.Cages {
		var cage draft.Cage
		if cage.Places, err = placesOf(it.Cells); err != nil {
			return nil, err
		}
		if cage.Sum, err = strconv.Atoi(cmp.Or(string(it.Value), "0")); err != nil {
			return nil, vocab.Refuse("a cage marked " + draft.Quote(string(it.Value)))
		}
		placed, err := cage.On(plain, i+1)
		if err != nil {
			return nil, err
		}
		cages = append(cages, placed)
	}
	return cages, nil
}
