//go:build compatible

package compatible

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	commandList = regexp.MustCompile(`(?s)\nCOMMANDS:\n(.*?)\n\n`)
	flagList    = regexp.MustCompile(`(?m)^   (-.*?)(?:  |$)`)
	// A flag that takes a value is followed by a placeholder.
	flagName = regexp.MustCompile(`(--?[a-z][a-z-]*)( [^-,])?`)
)

// surface lists a command's flags, and its subcommands with theirs.
func (b build) surface(t *testing.T, command string) (items []string) {
	help := b.run(t, t.TempDir(), command+" --help")
	for _, line := range flagList.FindAllStringSubmatch(help, -1) {
		for _, flag := range flagName.FindAllStringSubmatch(line[1], -1) {
			items = append(items, fmt.Sprintf("%s %s (takes a value: %t)", command, flag[1], flag[2] != ""))
		}
	}
	if list := commandList.FindStringSubmatch(help); list != nil {
		for line := range strings.Lines(list[1]) {
			if name := strings.Fields(line)[0]; name != "help," {
				items = append(items, b.surface(t, command+" "+name)...)
			}
		}
	}
	return items
}

func TestCommandsAndFlags(t *testing.T) {
	eachRelease(t, func(t *testing.T, release build) {
		before, after := release.surface(t, ""), today.surface(t, "")
		if !slices.Contains(before, " book forget --db (takes a value: true)") {
			t.Fatalf("the help was misread: %q", before)
		}
		for _, item := range before {
			if !slices.Contains(after, item) {
				t.Errorf("gone: ninefold%s", item)
			}
		}
	})
}

// corrections lists the lines of released scripts that asked for a wrong result.
var corrections = []struct{ release, script, was, is string }{
	{
		"ba185f6", "variants.txtar", // it refused a proper classic for its name
		"! exec ninefold solve named-diagonal.txt\nstderr 'seems to be a variant \\(diagonal\\)'\n",
		"exec ninefold solve named-diagonal.txt\n",
	},
	{
		"ba185f6", "explain.txtar", // it forbade new columns, which the manual puts at the end
		"stdout ',key_step,unsure$'\nstdout ',turbot-fish,.*,w-wing,$'\n",
		"stdout ',key_step,unsure\\b'\nstdout ',turbot-fish,.*,w-wing,+$'\n",
	},
	{
		"ba185f6", "readback.txtar", // it asked that variants in print stay unread
		`exits 1 ninefold rate variants.pdf --format jsonl
! stdout '"puzzle":"\d*\.'
stdout -count=2 'shows marked diagonals'
stdout -count=2 'shows shaded windows'
stdout -count=2 'shows irregular regions'
stdout 'shows cages'
stdout -count=2 'shows other grids overlapping it'
exits 1 ninefold audit variants.pdf
stdout '^0 puzzles checked, 0 defects'
stdout -count=9 ': not checked: the grid shows'
stdout '^9 grids of variants could not be read'
! stdout 'complete'
`,
		"exec ninefold audit variants.pdf\n",
	},
}

// A release's scripts are programs written against it.
func TestReleasedScripts(t *testing.T) {
	eachRelease(t, func(t *testing.T, release build) {
		scripts := filepath.Join(release.source, "cmd", "ninefold", "testdata", "script")
		for _, c := range corrections {
			if c.release != release.name {
				continue
			}
			path := filepath.Join(scripts, c.script)
			text, err := os.ReadFile(path)
			check(t, err)
			check(t, os.WriteFile(path, []byte(strings.Replace(string(text), c.was, c.is, 1)), 0o666))
		}
		check(t, tool(today.source, "go", "test", "-count=1", "-run", "^TestScripts$", "./cmd/ninefold", "-scripts", scripts))
	})
}

// rowCommands write rows, in this order and with one database.
var rowCommands = []string{
	"generate --count 2 --seed 1 --collection made", "generate --size 6 --seed 1 --no-store", "import mixed.csv",
	"solve mixed.csv", "rate mixed.csv", "explain mixed.csv", "hint proper.csv", "hint proper.csv --full", "audit mixed.csv",
	"solve proper.csv --method ac3-tabu --seed 1 --iterations 5", "compare proper.csv --method pss --runs 1 --seed 1 --iterations 5",
	"list", "list --collection made", "stats", "export", "audit --stored", "rate --stored",
}

func TestOutputFields(t *testing.T) {
	eachRelease(t, func(t *testing.T, release build) {
		for format, compare := range map[string]func(before, after string) error{"csv": keepsColumns, "jsonl": keepsFields} {
			theirs, ours := workspace(t), workspace(t)
			for _, line := range rowCommands {
				line += " --format " + format
				before, after := release.try(t, theirs, line), today.try(t, ours, line)
				if before.status > 1 || after.status != before.status {
					t.Errorf("%s: status %d was %d\n%s%s", line, after.status, before.status, after.errors, before.errors)
				}
				if err := compare(before.output, after.output); err != nil {
					t.Errorf("%s: %v", line, err)
				}
			}
		}
	})
}

func keepsColumns(before, after string) error {
	was, _, _ := strings.Cut(before, "\n")
	is, _, _ := strings.Cut(after, "\n")
	if !strings.HasPrefix(is+",", was+",") {
		return fmt.Errorf("the header %s became %s", was, is)
	}
	return nil
}

func keepsFields(before, after string) error {
	was, err := fieldsOf(before)
	if err != nil {
		return err
	}
	is, err := fieldsOf(after)
	for field := range was {
		if err == nil && !is[field] {
			err = fmt.Errorf("the field %s is gone", field)
		}
	}
	return err
}

// fieldsOf lists the paths in JSON lines, each with its type.
func fieldsOf(lines string) (map[string]bool, error) {
	fields := map[string]bool{}
	var walk func(path string, value any)
	walk = func(path string, value any) {
		fields[fmt.Sprintf("%s (%T)", path, value)] = true
		switch v := value.(type) {
		case []any:
			for _, item := range v {
				walk(path+"[]", item)
			}
		case map[string]any:
			for name, member := range v {
				if path == ".techniques" { // its keys are data
					name = "*"
				}
				walk(path+"."+name, member)
			}
		}
	}
	for line := range strings.Lines(lines) {
		var row any
		if err := json.Unmarshal([]byte(line), &row); err != nil {
			return nil, err
		}
		walk("", row)
	}
	return fields, nil
}

func TestReleasedExportsAreRead(t *testing.T) {
	eachRelease(t, func(t *testing.T, release build) {
		folder := workspace(t)
		release.run(t, folder, "import proper.csv")
		want := release.run(t, folder, "solve proper.csv --format lines")
		for _, format := range []string{"lines", "csv", "jsonl", "sdm", "opensudoku", "sdk", "ipuz", "svg"} {
			release.run(t, folder, "export --format "+format+" -o as-"+format)
			if got := today.run(t, folder, "solve --format lines as-"+format); got != want {
				t.Errorf("%s reads as\n%swant\n%s", format, got, want)
			}
		}
	})
}

func TestBookFilesTemplatesAndProfiles(t *testing.T) {
	eachRelease(t, func(t *testing.T, release build) {
		folder := workspace(t)
		save := func(name, content string) string {
			check(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o666))
			return name
		}
		books := []string{
			"every-key.toml --cover cover.pdf",
			save("starter.toml", release.run(t, folder, "book init -")),
			save("phrases.toml", release.run(t, folder, "book templates phrases")) + " --puzzles easy=2,hard=2",
		}
		for _, name := range namesIn(t, release, "books") {
			saved := save(name+".toml", release.run(t, folder, "book templates "+name))
			books = append(books, "--template "+saved, "--template "+name, saved)
		}
		for _, name := range namesIn(t, release, "printers") {
			saved := save(name+"-profile.toml", release.run(t, folder, "book templates --profile "+name))
			books = append(books, "--puzzles easy=60 --trim 6x9 --printer "+saved)
		}
		for i, arguments := range books {
			line := fmt.Sprintf("book %s --seed 1 -o %d.pdf --db ", arguments, i)
			before, after := release.try(t, folder, line+"theirs.db"), today.try(t, folder, line+"ours.db")
			if before.status == 0 && after.status != 0 || i == 0 && before.status != 0 {
				t.Errorf("%s: status %d was %d\n%s%s", line, after.status, before.status, after.errors, before.errors)
			}
		}
	})
}

func namesIn(t *testing.T, release build, kind string) (names []string) {
	files, err := os.ReadDir(filepath.Join(release.source, "templates", kind))
	check(t, err)
	for _, file := range files {
		names = append(names, strings.TrimSuffix(file.Name(), ".toml"))
	}
	return names
}
