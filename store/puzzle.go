package store

import (
	"cmp"
	"crypto/sha256"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"ninefold/grid"
	"ninefold/rate"
)

// An ID names a stored puzzle. It is never given to another.
type ID int64

// A Puzzle is a proper puzzle with its rating and its origin.
type Puzzle struct {
	ID       ID // set by the store
	Grid     grid.Grid
	Solution grid.Grid
	Rating   rate.Rating

	RaterVersion     int // set by the store
	GeneratorVersion int // 0 if it was imported

	Source string // where it was read, or the seed that made it
	Name   string // what its source calls it
	Label  string // how hard its source says it is

	Number int  // as printed, if it comes from a book; set by the store
	Date   Date // if it comes from a schedule

	Struck bool // in an Edition: later builds are to do without it
}

const (
	fixedColumns  = "puzzle, solution, size, shape, givens, symmetries, generator_version, source, name, label, variant, rules"
	ratingColumns = "rater_version, grade, tier, hardest, se, minutes, effort, guesses, candidates_left, techniques, key_step"
	allColumns    = "digest, " + fixedColumns + ", " + ratingColumns
)

// marksFor writes a parameter for each of the columns.
func marksFor(columns string) string { return "?" + strings.Repeat(", ?", strings.Count(columns, ",")) }

// symmetryBits are stored, so they never change.
var symmetryBits = map[grid.Symmetry]int{
	grid.Rotate180: 1, grid.Rotate90: 2, grid.Mirror: 4, grid.Flip: 8,
	grid.Diagonal: 16, grid.Antidiagonal: 32, grid.Dihedral: 64,
}

// digestOf shortens a puzzle's key to 128 bits, which keeps the index of a
// million puzzles in memory and leaves no real chance of a coincidence.
func digestOf(g grid.Grid) []byte {
	sum := sha256.Sum256([]byte(g.Key()))
	return sum[:16]
}

// A row is a puzzle as the values of allColumns.
type row struct {
	digest        []byte
	fixed, rating []any
}

// rowsOf takes the ratings to come from this release's rater.
func rowsOf(puzzles []Puzzle) ([]row, error) {
	rows := make([]row, len(puzzles))
	for i, p := range puzzles {
		fixed, fixedErr := p.fixedValues()
		rating, ratingErr := ratingValues(p.Rating, rate.Version)
		if err := cmp.Or(fixedErr, ratingErr); err != nil {
			return nil, err
		}
		rows[i] = row{digestOf(p.Grid), fixed, rating}
	}
	return rows, nil
}

func (p *Puzzle) fixedValues() ([]any, error) {
	if p.Grid.IsZero() || !p.Solution.Solves(p.Grid) {
		return nil, fmt.Errorf("the puzzle %v comes without its solution", p.Grid)
	}
	symmetries := 0
	for symmetry, bit := range symmetryBits {
		if symmetry.Holds(p.Grid) {
			symmetries |= bit
		}
	}
	shape, rules := p.Grid.Shape(), ""
	if shape.Variant() != grid.VariantClassic {
		rules = shape.Rules().String()
	}
	return []any{
		p.Grid.String(), p.Solution.String(), shape.Size(), shape.String(), p.Grid.Givens(), symmetries,
		nullIfZero(p.GeneratorVersion), p.Source, p.Name, p.Label, variantText(shape.Variant()), rules,
	}, nil
}

// variantText is empty for a classic, as in the rows of format 1.
func variantText(v grid.Variant) string {
	if v == grid.VariantClassic {
		return ""
	}
	return v.String()
}

func ratingValues(r rate.Rating, raterVersion int) ([]any, error) {
	if r.Grade < rate.Easy || r.Grade > rate.Extreme || r.Tier < rate.TierAC3 || r.Tier > rate.TierSearch {
		return nil, errors.New("only a rated puzzle can be stored")
	}
	left, leftErr := json.Marshal(r.Left)
	techniques, techniquesErr := json.Marshal(r.Techniques)
	return []any{
		raterVersion, r.Grade.String(), r.Tier.String(), string(r.Hardest), nullIfZero(r.SE.Float()), nullIfZero(r.Minutes),
		r.Effort, r.Guesses, string(left), string(techniques), string(r.KeyStep),
	}, errors.Join(leftErr, techniquesErr)
}

func nullIfZero[T int | float64](x T) any {
	if x == 0 {
		return nil
	}
	return x
}

const readColumns = "puzzle, solution, shape, rules, givens, generator_version, source, name, label, " + ratingColumns

// scanPuzzle reads an ID, a number, a date, the readColumns, and whatever follows them.
func scanPuzzle(rows *sql.Rows, more ...any) (Puzzle, error) {
	var p Puzzle
	var givens, solution, box, rules string
	var grade, tier, left, techniques sql.RawBytes
	var generator sql.Null[int]
	var se, minutes sql.NullFloat64
	r := &p.Rating
	if err := rows.Scan(append([]any{&p.ID, &p.Number, &p.Date,
		&givens, &solution, &box, &rules, &r.Givens, &generator, &p.Source, &p.Name, &p.Label,
		&p.RaterVersion, &grade, &tier, (*string)(&r.Hardest), &se, &minutes, &r.Effort, &r.Guesses, &left, &techniques, (*string)(&r.KeyStep)}, more...)...); err != nil {
		return p, err
	}
	p.GeneratorVersion, r.SE, r.Minutes = generator.V, rate.ScoreOf(se.Float64), minutes.Float64
	r.SELowerBound = se.Valid && r.Hardest == rate.Search
	if err := errors.Join(p.parseGrids(box, rules, givens, solution), r.Grade.UnmarshalText(grade), r.Tier.UnmarshalText(tier),
		json.Unmarshal(left, &r.Left), parseTechniques(techniques, r)); err != nil {
		return p, fmt.Errorf("puzzle %d is damaged: %w", p.ID, err)
	}
	return p, nil
}

func (p *Puzzle) parseGrids(box, rules, givens, solution string) error {
	shape, shapeErr := grid.ParseShape(box)
	r, err := grid.ParseRules(rules)
	if err = cmp.Or(shapeErr, err); err == nil {
		shape, err = shape.With(r)
	}
	if err != nil {
		return err
	}
	if p.Grid, err = shape.Parse(givens); err != nil {
		return err
	}
	p.Solution, err = shape.Parse(solution)
	return err
}

// parseTechniques takes the names as they stand, whichever rater wrote them.
func parseTechniques(text []byte, r *rate.Rating) error {
	var counts map[string]int
	err := json.Unmarshal(text, &counts)
	r.Techniques = make(map[rate.Technique]int, len(counts))
	for name, count := range counts {
		r.Techniques[rate.Technique(name)] = count
	}
	return err
}
