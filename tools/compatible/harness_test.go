//go:build compatible

package compatible

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"ninefold/internal/testkit"
)

// releases lists the released commits, oldest first.
var releases = []string{"623432e", "ba185f6"}

// A build is a source tree and its program.
type build struct {
	name, source, program string
}

var (
	today    build
	released []build
)

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "compatible")
	if err == nil {
		defer os.RemoveAll(folder)
		err = buildAll(folder)
	}
	if err != nil {
		panic(err)
	}
	m.Run()
}

func buildAll(folder string) error {
	today = build{"today", testkit.Root(), filepath.Join(folder, "today", "ninefold")}
	errs := []error{today.compile()}
	for _, commit := range releases {
		b := build{commit, filepath.Join(folder, commit, "source"), filepath.Join(folder, commit, "ninefold")}
		archive := filepath.Join(folder, commit+".tar")
		if err := tool(today.source, "git", "archive", "--output", archive, commit); err != nil {
			return fmt.Errorf("%w\nthis check needs the whole history: git fetch --unshallow", err)
		}
		errs = append(errs, os.MkdirAll(b.source, 0o777), tool(b.source, "tar", "xf", archive), b.compile())
		released = append(released, b)
	}
	return errors.Join(errs...)
}

func (b build) compile() error {
	return tool(b.source, "go", "build", "-buildvcs=false", "-o", b.program, "./cmd/ninefold")
}

func tool(folder, program string, args ...string) error {
	c := exec.Command(program, args...)
	c.Dir = folder
	if out, err := c.CombinedOutput(); err != nil {
		return fmt.Errorf("%s %v: %w\n%s", program, args, err, out)
	}
	return nil
}

func eachRelease(t *testing.T, test func(*testing.T, build)) {
	t.Parallel()
	for _, release := range released {
		t.Run(release.name, func(t *testing.T) { test(t, release) })
	}
}

// An outcome is what a program that calls the command can see of it.
type outcome struct {
	status         int
	output, errors string
}

// try runs a command line, whose words have no spaces, in a folder.
func (b build) try(t *testing.T, folder, line string) outcome {
	t.Helper()
	var output, messages bytes.Buffer
	c := exec.CommandContext(t.Context(), b.program, strings.Fields(line)...)
	c.Dir, c.Stdout, c.Stderr = folder, &output, &messages
	if err := c.Run(); c.ProcessState == nil {
		t.Fatal(err)
	}
	return outcome{c.ProcessState.ExitCode(), output.String(), messages.String()}
}

// run is try for a command that must succeed.
func (b build) run(t *testing.T, folder, line string) string {
	t.Helper()
	got := b.try(t, folder, line)
	if got.status != 0 {
		t.Fatalf("%s: ninefold %s: status %d\n%s", b.name, line, got.status, got.errors)
	}
	return got.output
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// workspace returns a new folder with the files of testdata.
func workspace(t *testing.T) string {
	return copyOf(t, "testdata")
}

func copyOf(t *testing.T, folder string) string {
	twin := t.TempDir()
	check(t, os.CopyFS(twin, os.DirFS(folder)))
	return twin
}
