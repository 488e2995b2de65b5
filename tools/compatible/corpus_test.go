//go:build compatible

package compatible

import (
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	corpusSeed  = flag.Uint64("seed", 1, "of the generated files")
	corpusFiles = flag.Int("files", 1500, "how many to generate of each family")
)

// A known puzzle is a proper one, as the command's JSON describes it.
type known struct {
	Puzzle, Solution, Status, Box string
	Variant, Regions              string
	Cages                         rawText
}

// rawText is JSON that is only compared or copied.
type rawText string

func (r *rawText) UnmarshalJSON(text []byte) error {
	*r = rawText(text)
	return nil
}

// A sample is a generated file, and the puzzles that a right reading finds in it.
type sample struct {
	text    string
	puzzles []known
}

// A reading is what a program finds in a file.
type reading struct {
	puzzles  []known
	captions []string // the name and label of each
	fault    string   // that ended the file
}

func (r reading) isRight(s sample) bool { return r.fault == "" && slices.Equal(r.puzzles, s.puzzles) }

// readFolder returns the reading of each file, by its name.
func (b build) readFolder(t *testing.T, folder string) map[string]reading {
	got := b.try(t, folder, "solve --format jsonl .")
	readings := map[string]reading{}
	fileOf := func(source string) string {
		path, _, _ := strings.Cut(source, ":")
		return filepath.Base(path)
	}
	for line := range strings.Lines(got.output) {
		var row struct {
			known
			Name, Label, Source string
		}
		check(t, json.Unmarshal([]byte(line), &row))
		r := readings[fileOf(row.Source)]
		r.puzzles = append(r.puzzles, row.known)
		r.captions = append(r.captions, row.Name+"|"+row.Label)
		readings[fileOf(row.Source)] = r
	}
	for line := range strings.Lines(got.errors) {
		message := strings.TrimPrefix(line, "ninefold: ") // a note then starts with "note", which is no file
		r := readings[fileOf(message)]
		r.fault = message
		readings[fileOf(message)] = r
	}
	return readings
}

// Whatever a release reads right, today's program reads the same. So it does with
// the names and labels on which all releases agree.
func TestGeneratedFilesReadTheSame(t *testing.T) {
	t.Parallel()
	s := newStock(t)
	for family, write := range families {
		t.Run(family, func(t *testing.T) {
			folder, samples := t.TempDir(), make([]sample, *corpusFiles)
			w := writer{s, rand.New(rand.NewPCG(*corpusSeed, 0))}
			for i := range samples {
				samples[i] = write(w)
				check(t, os.WriteFile(filepath.Join(folder, fmt.Sprint(i)), []byte(samples[i].text), 0o666))
			}
			compareReadings(t, folder, samples)
		})
	}
}

func compareReadings(t *testing.T, folder string, samples []sample) {
	captions := map[int][][]string{} // of each release that reads a sample right
	for _, release := range released {
		readings, right := release.readFolder(t, folder), 0
		for i, s := range samples {
			if r := readings[fmt.Sprint(i)]; r.isRight(s) {
				captions[i] = append(captions[i], r.captions)
				right++
			}
		}
		t.Logf("%s reads %d of %d right", release.name, right, len(samples))
	}
	if len(captions) < len(samples)/2 {
		t.Errorf("the releases read only %d of %d files right, which is too few to test", len(captions), len(samples))
	}
	readings := today.readFolder(t, folder)
	for i, s := range samples {
		r := readings[fmt.Sprint(i)]
		agreed := len(captions[i]) == len(released) && len(slices.CompactFunc(slices.Clone(captions[i]), slices.Equal)) == 1
		switch {
		case captions[i] == nil:
		case !r.isRight(s):
			t.Errorf("%q no longer reads: %v %s", s.text, r.puzzles, r.fault)
		case agreed && !slices.EqualFunc(r.captions, captions[i][0], s.keepsCaption):
			t.Errorf("%q has the names and labels %q, not %q", s.text, r.captions, captions[i][0])
		}
	}
}

// keepsCaption allows one correction: the releases lost a grade that stood in a comment.
func (s sample) keepsCaption(today, released string) bool {
	label, isKept := strings.CutPrefix(today, released)
	inComment := regexp.MustCompile(`(?m)^(?:#|//).*` + regexp.QuoteMeta(label))
	return today == released || isKept && strings.HasSuffix(released, "|") && inComment.MatchString(s.text)
}
