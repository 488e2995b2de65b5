package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"iter"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/rate"
)

// A Query selects stored puzzles. A zero field demands nothing, but for Variants.
type Query struct {
	// Variants lists those wanted. With none, and no IDs, Collection, Book or
	// AnyVariant, only classics are selected.
	Variants   []grid.Variant
	AnyVariant bool

	Size   int
	Shape  *grid.Shape // a size, and which way round the boxes lie
	Filter rate.Filter
	// Symmetry is one that the givens have. grid.RandomSymmetry asks for any,
	// and grid.NoSymmetry, as in the generator, for nothing.
	Symmetry grid.Symmetry
	Pattern  grid.Grid // has givens just where the puzzles have

	IDs        []ID
	Collection string
	Book       string // in this book, which then gives them as it prints them
	Unused     bool   // reserved by no book
	FreeFor    string // reserved by no book but the one of this name
	Stale      bool   // rated by an earlier version of the rater, which may differ on it
	Current    bool   // not Stale

	// AsPrinted gives a Book's puzzles in its order, and with the ratings that it was
	// made with. Otherwise they are in the order of the IDs, with today's ratings.
	AsPrinted bool
	// Offset and Limit take a part of the result.
	Offset, Limit int
}

// OnlyClassics reports whether the query passes over variants without being told to.
func (q Query) OnlyClassics() bool {
	return len(q.Variants)+len(q.IDs) == 0 && !q.AnyVariant && q.Collection == "" && q.Book == ""
}

func textsOf(variants []grid.Variant) (texts []string) {
	for _, v := range variants {
		texts = append(texts, variantText(v))
	}
	return texts
}

// conditions is an SQL condition on the table puzzle, with its arguments.
type conditions struct {
	terms []string
	args  []any
}

func (c *conditions) when(wanted bool, term string, args ...any) {
	if wanted {
		c.terms, c.args = append(c.terms, term), append(c.args, args...)
	}
}

func (c *conditions) within(column string, r rate.Range) {
	c.when(r.Min != 0, column+" >= ?", r.Min)
	c.when(r.Max != 0, column+" <= ?", r.Max)
}

func (c *conditions) technique(wanted rate.Technique) {
	if wanted == "" {
		return
	}
	var hardest []rate.Technique
	for _, t := range rate.Techniques() {
		if (rate.Filter{Technique: wanted}).Matches(rate.Rating{Hardest: t}) {
			hardest = append(hardest, t)
		}
	}
	const byHardest = "hardest IN (SELECT value FROM json_each(?))"
	c.when(!wanted.PlayersOnly(), byHardest, jsonList(hardest))
	c.when(wanted.PlayersOnly(), "(key_step = ? OR "+byHardest+")", string(wanted), jsonList(hardest))
}

const (
	isUsed        = "EXISTS (SELECT 1 FROM book_puzzle WHERE puzzle_id = puzzle.id)"
	isUsedByOther = "EXISTS (SELECT 1 FROM " + reservations + " WHERE puzzle_id = puzzle.id AND book.name != ?)"
)

// from writes the FROM and WHERE clauses.
func (q Query) from() (string, []any) {
	c, f := conditions{terms: []string{"true"}}, q.Filter
	// Without a grade the index is not in the order of the IDs, and using it would
	// mean reading every row before the first came back. A plus sign rules it out.
	size := "+size"
	if f.Grade != 0 {
		size = "size"
	}
	if q.Shape != nil {
		c.when(true, size+" = ? AND (shape = ? OR instr(variant, 'jigsaw'))", q.Shape.Size(), q.Shape.String())
	}
	c.when(q.OnlyClassics(), "variant = ''")
	c.when(len(q.Variants) > 0, "variant IN (SELECT value FROM json_each(?))", jsonList(textsOf(q.Variants)))
	// This lets SQLite use the index of variants, which leaves out the classics.
	c.when(len(q.Variants) > 0 && !slices.Contains(q.Variants, grid.VariantClassic), "variant != ''")
	c.when(q.Size != 0, size+" = ?", q.Size)
	c.when(f.Grade != 0, "grade = ?", f.Grade.String())
	c.when(f.Tier != 0, "tier = ?", f.Tier.String())
	c.technique(f.Technique)
	c.when(f.KeyStep != "", "(key_step = ? OR key_step GLOB ?)", string(f.KeyStep), string(f.KeyStep)+"-*")
	c.within("se", f.SE)
	c.within("minutes", f.Minutes)
	c.within("givens", f.Givens)
	c.when(q.Symmetry == grid.RandomSymmetry, "symmetries != 0")
	c.when(symmetryBits[q.Symmetry] != 0, "symmetries & ? != 0", symmetryBits[q.Symmetry])
	c.when(!q.Pattern.IsZero(), "puzzle GLOB ?", globOf(q.Pattern))
	c.when(len(q.IDs) > 0, "id IN (SELECT value FROM json_each(?))", jsonList(q.IDs))
	c.when(q.Collection != "", "collection_id = (SELECT c.id FROM collection c WHERE c.name = ?)", q.Collection)
	c.when(q.Unused, "NOT "+isUsed)
	c.when(q.FreeFor != "", "NOT "+isUsedByOther, q.FreeFor)
	stale, versions := staleness(rate.Version)
	c.when(q.Stale, stale, versions...)
	c.when(q.Current, "NOT "+stale, versions...)
	tables := "puzzle"
	if q.Book != "" {
		tables, c.args = "("+q.bookPuzzles()+") AS puzzle", slices.Insert(c.args, 0, any(q.Book))
	}
	if q.Collection != "" {
		tables = "collection_puzzle JOIN " + tables + " ON puzzle.id = collection_puzzle.puzzle_id"
	}
	return " FROM " + tables + " WHERE " + strings.Join(c.terms, " AND "), c.args
}

// bookPuzzles stands in for the table puzzle. It has the puzzles of a book's latest
// edition, in the orientation in which they were printed.
func (q Query) bookPuzzles() string {
	const columns, printed = fixedColumns + ", " + ratingColumns, " FROM book_puzzle WHERE edition_id = " + latestEdition
	from := "(SELECT puzzle_id, number, date, " + fixedColumns + printed +
		") JOIN (SELECT id, " + ratingColumns + " FROM puzzle) ON id = puzzle_id"
	if q.AsPrinted {
		from = "(SELECT puzzle_id AS id, number, date, " + columns + printed + ")"
	}
	return "SELECT id, min(number) AS number, date, " + columns + " FROM " + from + " GROUP BY id, puzzle"
}

// reading writes the query whose rows scanPuzzle reads.
func (q Query) reading() (string, []any) {
	if q.Book != "" {
		return q.selecting("id, number, date, " + readColumns)
	}
	return q.selecting("id, 0, '', " + readColumns)
}

// selecting writes the whole query for some columns.
func (q Query) selecting(columns string) (string, []any) {
	from, args := q.from()
	if q.Limit <= 0 {
		q.Limit = -1
	}
	order := "id"
	if q.AsPrinted && q.Book != "" {
		order = "number"
	} else if q.Collection != "" {
		order = "collection_puzzle.puzzle_id" // the same, but a collection is kept in this order
	}
	return "SELECT " + columns + from + " ORDER BY " + order + " LIMIT ? OFFSET ?", append(args, q.Limit, q.Offset)
}

func jsonList[T ID | ~string](items []T) string {
	text, _ := json.Marshal(append([]T{}, items...)) // numbers and strings always encode
	return string(text)
}

func globOf(pattern grid.Grid) string {
	var glob strings.Builder
	for _, symbol := range pattern.String() {
		if symbol == '.' {
			glob.WriteString(".")
		} else {
			glob.WriteString("[^.]")
		}
	}
	return glob.String()
}

// Puzzles yields the selected puzzles. An error ends the list.
func (s *Store) Puzzles(ctx context.Context, q Query) iter.Seq2[Puzzle, error] {
	return func(yield func(Puzzle, error) bool) {
		query, args := q.reading()
		err := eachRow(ctx, s.db, query, args, func(rows *sql.Rows) error {
			p, err := scanPuzzle(rows)
			if err == nil && !yield(p, nil) {
				return errEnough
			}
			return err
		})
		if err != nil && !errors.Is(err, errEnough) {
			yield(Puzzle{}, s.describe(err))
		}
	}
}

// Count returns how many puzzles match, whatever the offset and limit.
func (s *Store) Count(ctx context.Context, q Query) (int, error) {
	n, err := count(ctx, s.db, q)
	return n, s.describe(err)
}

func count(ctx context.Context, db querier, q Query) (n int, err error) {
	from, args := q.from()
	err = eachRow(ctx, db, "SELECT count(*)"+from, args, func(rows *sql.Rows) error { return rows.Scan(&n) })
	return n, err
}
