// Package iss reads the strings of Interactive Sudoku Solver. Each constraint is a dot
// and a name, with its arguments after tildes, as in .Cage~10~R2C1~R2C2.~R5C5_7
package iss

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
	"ninefold/internal/lazy"
	"ninefold/internal/rule"
)

// A puzzle gathers the constraints.
type puzzle struct {
	on      *grid.Shape
	givens  []grid.Digit
	rules   grid.Rules
	noBoxes bool
}

var shapePattern = lazy.Pattern(`\.Shape~([^.]*)`)

// Read reads a string, which may be percent-encoded.
func Read(text string) draft.Draft {
	if unescaped, err := url.QueryUnescape(text); err == nil {
		text = unescaped
	}
	text = strings.Join(strings.Fields(text), "")
	p := &puzzle{on: grid.Classic()}
	if match := shapePattern().FindStringSubmatch(text); match != nil {
		side, _, _ := strings.Cut(match[1], "x")
		size, _ := strconv.Atoi(side)
		shape, err := grid.ShapeOfSize(size)
		if err != nil || strings.TrimSuffix(match[1], "~1-"+side) != side+"x"+side {
			stated := strings.ReplaceAll(match[1], "~", " with the digits ")
			return draft.Draft{Err: vocab.Refuse("a grid of " + draft.Quote(stated))}
		}
		p.on = shape
	}
	p.givens = make([]grid.Digit, p.on.Cells())
	for constraint := range strings.SplitSeq(text, ".") {
		if err := p.add(constraint); err != nil {
			return draft.Draft{Err: err}
		}
	}
	if p.noBoxes != (p.rules.Regions != nil) {
		return draft.Draft{Err: vocab.Refuse("a grid that has both boxes and regions, or neither")}
	}
	d := draft.OfGrid(grid.MustNew(p.on, p.givens))
	d.Rules = draft.Whole(p.rules)
	return d
}

func (p *puzzle) add(constraint string) error {
	if len(p.rules.Clues) > rule.MostClues {
		return fmt.Errorf("a puzzle can have %d clues, and this has more", rule.MostClues)
	}
	args := strings.Split(constraint, "~")
	name, args := args[0], args[1:]
	switch name {
	case "", "Given":
		return p.addGivens(args)
	case "Shape", "SearchPriority":
		return nil
	case "NoBoxes":
		p.noBoxes = true
		return nil
	case "Windoku":
		p.rules.Variant |= grid.VariantWindoku
		return nil
	case "Diagonal":
		p.rules.Clues = append(p.rules.Clues, draft.Diagonal(p.on, slices.Equal(args, []string{"1"})))
		return nil
	case "Jigsaw":
		for _, label := range constraint[strings.LastIndex(constraint, "~")+1:] {
			p.rules.Regions = append(p.rules.Regions, int(label))
		}
		return nil
	}
	for _, k := range rule.Kinds() {
		isPill := k.Takes&rule.TakesCircle != 0 && name == "Pill"+k.ISS
		switch {
		case k.ISS == "":
		case name == k.ISS || isPill:
			return p.addClues(k, args, isPill)
		case len(args) > 0 && name+"~"+args[0] == k.ISS:
			return p.addClues(k, args[1:], false)
		}
	}
	return vocab.Refuse(vocab.InPlayersWords(name))
}

// cell reads a name such as R3C5, in which a row or a column above 9 is a letter.
func (p *puzzle) cell(name string) (grid.Cell, error) {
	name = strings.ToUpper(name)
	if len(name) != len("R1C1") || name[0] != 'R' || name[2] != 'C' {
		return 0, fmt.Errorf("%s is not a cell such as R3C5", draft.Quote(name))
	}
	row, column := draft.MarkOfChar(name[1]).Rank(), draft.MarkOfChar(name[3]).Rank()
	c, inside := p.on.CellAt(row-1, column-1)
	if !inside {
		return 0, fmt.Errorf("%s is outside the grid", draft.Quote(strings.ToLower(name)))
	}
	return c, nil
}

// addGivens reads cells with the digits that each may hold.
func (p *puzzle) addGivens(args []string) error {
	for _, arg := range args {
		parts := strings.Split(arg, "_")
		c, cellErr := p.cell(parts[0])
		digits, err := p.digits(parts[1:])
		if err = cmp.Or(cellErr, err); err != nil {
			return err
		}
		if len(digits) == 1 && (p.givens[c] == grid.Blank || p.givens[c] == digits[0]) {
			p.givens[c] = digits[0]
			continue
		}
		clue, found := draft.ClueAllowing(p.on, c, digits)
		if !found {
			return vocab.Refuse("given candidates, as in " + p.on.Name(c))
		}
		p.rules.Clues = append(p.rules.Clues, clue)
	}
	return nil
}

func (p *puzzle) digits(texts []string) (digits []grid.Digit, err error) {
	for _, text := range texts {
		digit, err := strconv.Atoi(text)
		if err != nil || digit < 1 || digit > p.on.Size() {
			return nil, fmt.Errorf("%s is not a digit from 1 to %d", draft.Quote(text), p.on.Size())
		}
		digits = append(digits, grid.Digit(digit))
	}
	return digits, nil
}

func (p *puzzle) addClues(k *rule.Kind, args []string, isPill bool) (err error) {
	var clues []grid.Clue
	switch {
	case k.Site == rule.Everywhere:
		clues = []grid.Clue{{}}
	case len(args) < 2:
		err = errShort
	case k.Site == rule.OnCorner:
		clues, err = p.onCorner(args)
	case k.Site.IsOutside():
		clues, err = p.outside(k, args)
	default:
		clues, err = p.inCells(k, args, isPill)
	}
	if err != nil {
		return fmt.Errorf("in one %s, %w", k.Noun, err)
	}
	for _, clue := range clues {
		clue.Kind = cmp.Or(clue.Kind, k.Name)
		p.rules.Clues = append(p.rules.Clues, clue)
	}
	return nil
}

var errShort = errors.New("the cells are missing")

// onCorner reads the first of the four cells, and then the digits.
func (p *puzzle) onCorner(args []string) ([]grid.Clue, error) {
	c, cellErr := p.cell(args[0])
	digits, err := p.digits(args[1:])
	below := c + grid.Cell(p.on.Size())
	return []grid.Clue{{Cells: []grid.Cell{c, c + 1, below, below + 1}, Digits: digits}}, cmp.Or(cellErr, err)
}

// outside reads a value and its line, or a line and its values from either end. A
// row or a column is written R3 or C5, and a diagonal as its first cell.
func (p *puzzle) outside(k *rule.Kind, args []string) (clues []grid.Clue, err error) {
	line, values := args[0], args[1:]
	if draft.AllFigures(line) {
		line, values = args[1], args[:1]
	}
	cells, err := p.ray(line)
	if err != nil {
		return nil, err
	}
	for _, text := range values {
		value, err := strconv.Atoi(text)
		if err == nil {
			clues = append(clues, grid.Clue{Kind: k.Name, Cells: slices.Clone(cells), Value: value})
		} else if text != "" {
			return nil, fmt.Errorf("%s is not a number", draft.Quote(text))
		}
		slices.Reverse(cells)
	}
	return clues, nil
}

func (p *puzzle) ray(line string) ([]grid.Cell, error) {
	line = strings.ToUpper(line)
	var way rule.Way
	switch {
	case len(line) == len("R1") && line[0] == 'R':
		line, way = line+"C1", rule.Way{Right: 1}
	case len(line) == len("C1"):
		line, way = "R1"+line, rule.Way{Down: 1}
	}
	c, err := p.cell(line)
	if err != nil {
		return nil, err
	}
	// Diagonals set out anticlockwise from each side.
	switch last := p.on.Size() - 1; {
	case way != rule.Way{}:
	case p.on.Column(c) == 0:
		way = rule.Way{Down: 1, Right: 1}
	case p.on.Row(c) == 0:
		way = rule.Way{Down: 1, Right: -1}
	case p.on.Column(c) == last:
		way = rule.Way{Down: -1, Right: -1}
	default:
		way = rule.Way{Down: -1, Right: 1}
	}
	return rule.Ray(p.on, c, way), nil
}

// inCells reads any number, which is a value or the length of a pill, and then the cells.
func (p *puzzle) inCells(k *rule.Kind, args []string, isPill bool) ([]grid.Clue, error) {
	var clue grid.Clue
	if number, err := strconv.Atoi(args[0]); err == nil {
		clue.Value, args = number, args[1:]
	} else if k.Site == rule.OnPath && k.Measure != nil {
		clue.Value = k.Measure(nil, grid.Classic().Size()) // the default, whatever the size
	}
	if len(args) > rule.LongestPath {
		return nil, fmt.Errorf("there are %d cells, and the most is %d", len(args), rule.LongestPath)
	}
	for _, name := range args {
		c, err := p.cell(name)
		if err != nil {
			return nil, err
		}
		clue.Cells = append(clue.Cells, c)
	}
	switch {
	case k.Site == rule.OnEdge && len(clue.Cells) > 2:
		return p.pairsBeside(clue.Cells), nil
	case k.Houses != nil && len(clue.Cells) < p.on.Size():
		clue.Kind = rule.Cage.Name // which says that they differ, and no more
	case k.Takes&rule.TakesCircle != 0:
		length := 1
		if isPill {
			length, clue.Value = clue.Value, 0
		}
		if length < 1 || length >= len(clue.Cells) {
			return nil, errShort
		}
		clue.Circle, clue.Cells = slices.Sorted(slices.Values(clue.Cells[:length])), clue.Cells[length:]
	}
	return []grid.Clue{clue}, nil
}

// pairsBeside makes a clue of each cell and each later one beside it.
func (p *puzzle) pairsBeside(cells []grid.Cell) (clues []grid.Clue) {
	for i, c := range cells {
		for _, later := range cells[i+1:] {
			if rule.WayBetween(p.on, c, later).IsBeside() {
				clues = append(clues, grid.Clue{Cells: []grid.Cell{c, later}})
			}
		}
	}
	return clues
}
