package main

import (
	"context"
	"os"
	"time"

	"ninefold/book"
	"ninefold/store"
)

// A bookSource is what a book is made from.
type bookSource struct {
	spec   book.Spec         // as the book file and the flags have it
	inputs map[string]string // where each file is, by the path that the spec gives it
}

// keep copies the files into the database. The web page asks for any that is passed over:
// a folder, a pipe, or a file that is larger than it takes.
func (b *bookSource) keep(ctx context.Context, s *store.Store, cover bool) (store.Setup, error) {
	const mostBytes, untilBuilt = 64 << 20, 24 * time.Hour
	setup := store.Setup{BookFile: string(b.spec.TOML()), Cover: cover, Files: map[string]store.FileID{}}
	for named, path := range b.inputs {
		info, err := os.Stat(path)
		if err != nil || !info.Mode().IsRegular() || info.Size() > mostBytes {
			continue
		}
		content, err := readSmallFile(path)
		if err != nil {
			continue // the build says so, in its own words
		}
		if setup.Files[named], err = s.KeepFile(ctx, content, untilBuilt); err != nil {
			return setup, err
		}
	}
	return setup, nil
}
