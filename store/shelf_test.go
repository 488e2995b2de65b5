package store

import (
	"errors"
	"path/filepath"
	"testing"
	"time"
)

func TestASetupAndItsFilesOutliveTimeAndAMerge(t *testing.T) {
	ctx, folder := t.Context(), t.TempDir()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	ours, err := OpenOrCreate(ctx, filepath.Join(folder, "ours.db"))
	check(err)
	defer ours.Close()
	_, err = ours.Merge(ctx, "testdata/version-2.db")
	check(err)
	shelf, err := ours.Shelf(ctx)
	check(err)
	name := shelf[0].Name
	editions, err := ours.Editions(ctx, name)
	check(err)

	art, artErr := ours.KeepFile(ctx, []byte("art"), time.Hour)
	spare, spareErr := ours.KeepFile(ctx, nil, time.Hour)
	editions[0].Setup = Setup{BookFile: "title = 'T'", Files: map[string]FileID{"a.png": art}}
	_, err = ours.AddEdition(ctx, name, editions[0], true)
	check(errors.Join(artErr, spareErr, err))
	_, err = ours.db.Exec("UPDATE file SET kept_until = 0")
	check(err)
	_, err = ours.KeepFile(ctx, []byte("later"), time.Hour)
	check(err)

	theirs, err := OpenOrCreate(ctx, filepath.Join(folder, "theirs.db"))
	check(err)
	defer theirs.Close()
	_, err = theirs.Merge(ctx, ours.path)
	check(err)
	shelf, err = theirs.Shelf(ctx)
	check(err)
	content, err := theirs.File(ctx, shelf[0].Setup.Files["a.png"])
	if shelf[0].Name != name || string(content) != "art" || err != nil {
		t.Errorf("the shelf begins with %+v, whose file is %q (%v)", shelf[0], content, err)
	}
	if _, err := theirs.File(ctx, spare); !errors.Is(err, ErrNoFile) {
		t.Errorf("a file that no book has is still kept (%v)", err)
	}
}
