package publish

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"

	"ninefold/internal/atomicfile"
	"ninefold/internal/osfile"
	"ninefold/internal/parallel"
)

// A File is one of a folder's, not yet written. Several may be written at once.
type File struct {
	Name  string
	Write func(io.Writer) error
}

// Files is the content of a folder.
type Files = iter.Seq[File]

// MakeFolder makes a folder if there is none, and proves that it takes files.
func MakeFolder(folder string) error {
	err := os.MkdirAll(folder, 0o777)
	var probe *os.File
	if err == nil {
		probe, err = os.CreateTemp(folder, ".ninefold-")
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot write to the folder %s: %w", folder, failure.Err)
	}
	if err != nil {
		return err
	}
	return errors.Join(probe.Close(), os.Remove(probe.Name()))
}

// Stage writes files into a folder under other names, and returns the function that gives them
// their own. So a failure leaves the folder as it was. written is told of each.
func Stage(ctx context.Context, folder string, files Files, workers int, written func()) (func() error, error) {
	if err := MakeFolder(folder); err != nil {
		return nil, err
	}
	type outcome struct {
		draft *atomicfile.Draft
		err   error
	}
	prepare := func(f File) outcome {
		draft, err := atomicfile.Prepare(osfile.Join(folder, f.Name), f.Write)
		return outcome{draft, err}
	}
	// After a failure the files under way are still waited for, so that none is left behind.
	running, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	wanted := func(yield func(File) bool) {
		files(func(f File) bool { return running.Err() == nil && yield(f) })
	}
	var drafts []*atomicfile.Draft
	for out := range parallel.Map(workers, wanted, func() func(File) outcome { return prepare }) {
		if out.err != nil {
			stop(out.err)
			continue
		}
		drafts = append(drafts, out.draft)
		written()
	}
	discard := func() {
		for _, d := range drafts {
			d.Discard()
		}
	}
	if err := context.Cause(running); err != nil {
		discard()
		return nil, err
	}
	return func() error {
		defer discard()
		return atomicfile.PublishAll(drafts)
	}, nil
}
