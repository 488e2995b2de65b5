package text_test

import (
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"ninefold/format/text"
	"ninefold/grid"
)

func Example() {
	writer := text.NewWriter(os.Stdout, text.ToLines, text.WriteOptions{})
	rows := strings.NewReader("1.|.4\n..|1.\n2.|..\n.3|.1\n")
	for r, err := range text.Read(rows, "pasted", text.Options{}) {
		if err := errors.Join(err, writer.Write(r)); err != nil {
			log.Fatal(err)
		}
	}
	if err := writer.Close(); err != nil {
		log.Fatal(err)
	}
	// Output: 1..4..1.2....3.1
}

func TestLinksNothingLarge(t *testing.T) {
	list := exec.CommandContext(t.Context(), "go", "list", "-deps", ".")
	list.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	linked, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	small := []string{"golang.org/x/text/", "golang.org/x/net/html", "github.com/agnivade/levenshtein"}
	for path := range strings.Lines(string(linked)) {
		host, _, _ := strings.Cut(path, "/")
		isModule := strings.Contains(host, ".")
		isSmall := slices.ContainsFunc(small, func(prefix string) bool { return strings.HasPrefix(path, prefix) })
		if isModule && !isSmall || strings.HasPrefix(path, "ninefold/internal/scan") {
			t.Errorf("it links %s", path)
		}
	}
}

func TestOtherMediaAreRefusedByName(t *testing.T) {
	var last error
	for _, err := range text.Read(strings.NewReader("%PDF-1.4\n1 0 obj"), "f", text.Options{}) {
		last = err
	}
	if !strings.Contains(fmt.Sprint(last), "this is a PDF") {
		t.Errorf("a PDF gives %v", last)
	}
	r := text.Record{Puzzle: grid.Empty(grid.Classic())}
	last = text.NewWriter(os.Stdout, text.ToPNG, text.WriteOptions{}).Write(r)
	if !strings.Contains(fmt.Sprint(last), "png is a picture") {
		t.Errorf("a PNG gives %v", last)
	}
}
