package store

import (
	"context"
	"crypto/sha256"
	"database/sql"
	"fmt"

	"ninefold/internal/lazy"
)

// A lineage is how a book is known in any database. Its name may have to change in
// a merge, and its puzzles in a rebuild, but its origin stays.
type lineage struct {
	name, origin string
}

// originOf hashes a book's first name and edition. So one seeded book that two
// machines have each made is the same book.
func originOf(name string, first Edition) string {
	hash := sha256.New()
	fmt.Fprintln(hash, name)
	fmt.Fprint(hash, string(first.Purpose)) // this and the dates are empty for a book, whose origin is as released
	for _, p := range first.Puzzles() {
		fmt.Fprintln(hash, p.Grid.Shape().Rules(), p.Grid)
		fmt.Fprint(hash, p.Date)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:16])
}

// copyNumbers matches what the merges of format 1 added to a book's name.
var copyNumbers = lazy.Pattern(`( \(\d+\))+$`)

// complete works out the origin of a book of format 1, which has none stored, and
// one edition.
func (l *lineage) complete(ctx context.Context, db querier, from schema) error {
	if l.origin != "" {
		return nil
	}
	editions, err := readEditions(ctx, db, from, l.name)
	if len(editions) > 0 {
		l.origin = originOf(copyNumbers().ReplaceAllString(l.name, ""), editions[0])
	}
	return err
}

func readLineages(ctx context.Context, db querier, from schema) (all []lineage, err error) {
	err = eachRow(ctx, db, "SELECT name, origin FROM "+string(from)+".book ORDER BY name", nil, func(rows *sql.Rows) error {
		var l lineage
		err := rows.Scan(&l.name, &l.origin)
		all = append(all, l)
		return err
	})
	for i := 0; i < len(all) && err == nil; i++ {
		err = all[i].complete(ctx, db, from)
	}
	return all, err
}

// lineageFor returns that of the book to which an edition is about to be added.
func lineageFor(ctx context.Context, tx *sql.Tx, name string, next Edition) (lineage, error) {
	l := lineage{name: name}
	err := eachRow(ctx, tx, "SELECT origin FROM book WHERE name = ?", []any{name}, func(rows *sql.Rows) error { return rows.Scan(&l.origin) })
	if err == nil {
		err = l.complete(ctx, tx, ourSchema)
	}
	if l.origin == "" {
		l.origin = originOf(name, next)
	}
	return l, err
}
