package format_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"ninefold/format"
	"ninefold/grid"
)

func TestMessagesNameTheCause(t *testing.T) {
	for file, want := range map[string]string{
		first[1:]:                              "80 cells",
		"puzzle,x\n5.20747E+75,1":              "format the column as text",
		strings.TrimLeft(zeros(first), "0"):    "leading zeros",
		rowsOf(first[9:], ""):                  "8 rows of 9 cells on lines 1 to 8",
		"A" + first[1:]:                        "r1c1 holds A",
		ipuz(`,"cages":[{"value":3}]`):         "killer",
		"{\n\"a\": 1,\n\"b\" 2\n}":             "f:3: the JSON is damaged",
		"%PDF-1.4":                             "PDF",
		"\x1b]0;\x07" + first[:80] + "\u202e@": "'@'",
	} {
		if err := causes(readAll(file, format.Options{})); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", file, err, want)
		}
	}
}

func TestOptions(t *testing.T) {
	tall, _ := grid.ParseShape("3x2")
	one := "1" + strings.Repeat(".", 35)
	for _, c := range []struct {
		options    format.Options
		file, want string
	}{
		{format.Options{Box: tall}, one + "\n" + first, one + " 3x2; bad@2"},
		{format.Options{Symbols: format.FromZero}, "0..3..1..2..3..0", four},
		{format.Options{Symbols: format.Letters}, "a..d..b..c..d..a\n" + four, four + "; bad@2"},
		{format.Options{From: format.FromGrid}, strings.Repeat(four+"\n", 16), strings.Repeat(four, 16)},
		{format.Options{From: format.FromLines}, rowsOf(first[:18], " "), "bad@1; bad@2"},
		{format.Options{From: format.FromPencilMarks}, "1 23 23 4\n3 4 2 1\n2 3 1 4\n4 2 3 1", "1..4342123144231"},
		{format.Options{From: format.FromJSON}, first, "error"},
		{format.Options{From: format.FromXLSX}, first, "error"},
	} {
		if got := summary(readAll(c.file, c.options)); got != c.want {
			t.Errorf("%+v: got %s, want %s", c.options, got, c.want)
		}
	}
}

func TestParseNames(t *testing.T) {
	if kind, err := format.ParseKind("SDX"); kind != format.FromPencilMarks || err != nil {
		t.Errorf("SDX: %q, %v", kind, err)
	}
	if symbols, err := format.ParseSymbols("0-f"); symbols != format.FromZero || err != nil {
		t.Errorf("0-f: %q, %v", symbols, err)
	}
	if _, err := format.ParseKind("linez"); err == nil || !strings.Contains(err.Error(), "did you mean lines") {
		t.Errorf("linez: %v", err)
	}
}

func TestEncodings(t *testing.T) {
	for name, e := range map[string]encoding.Encoding{
		"UTF-8 with BOM": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE without BOM": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			file, err := e.NewEncoder().String(strings.ReplaceAll(expand("name,puzzle\nCafé €,P1\nb,\n"), "\n", end))
			if err != nil {
				t.Fatal(err)
			}
			var records []format.Record
			for r, err := range format.Read(iotest.OneByteReader(strings.NewReader(file)), "f", format.Options{}) {
				if records = append(records, r); err != nil {
					t.Fatal(err)
				}
			}
			if got := summary(records, nil); got != "P1 name:Café €; bad@3" {
				t.Errorf("%s, %q: %s", name, end, got)
			}
		}
	}
}

func TestADoubtfulCodePageIsNotedOnce(t *testing.T) {
	const name = "Задача дня"
	file, _ := charmap.Windows1251.NewEncoder().String(expand("name,puzzle\n" + name + ",P1\n" + name + ",P2\n"))
	records, err := readAll(file, format.Options{})
	if err != nil || len(records) != 2 {
		t.Fatal(summary(records, err))
	}
	if _, ok := errors.AsType[*format.AmbiguousError](records[0].Note); !ok || records[1].Note != nil {
		t.Errorf("the notes are %v and %v", records[0].Note, records[1].Note)
	}
	if records, _ = readAll(file, format.Options{Encoding: "windows-1251"}); records[0].Name != name {
		t.Errorf("the option gives %q", records[0].Name)
	}
}

func TestAmbiguityNamesTheOption(t *testing.T) {
	file := "0 15" + strings.Repeat(" .", 254)
	records, _ := readAll(file, format.Options{})
	doubt, ok := errors.AsType[*format.AmbiguousError](records[0].Err)
	if !ok || doubt.Option != "symbols" || !strings.HasSuffix(doubt.Error(), "--symbols numbers or --symbols 0-F") {
		t.Fatalf("got %v", records[0].Err)
	}
	for i, choice := range doubt.Choices {
		if records, _ := readAll(file, format.Options{Symbols: format.Symbols(choice)}); records[0].Puzzle.Givens() != 1+i {
			t.Errorf("as %s: %+v", choice, records[0])
		}
	}
}

// endless repeats a text for ever, and counts what it has given.
type endless struct {
	text  string
	given int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.given%len(e.text):])
	e.given += n
	return n, nil
}

func TestLineFormatsStream(t *testing.T) {
	for _, c := range []struct{ head, body string }{
		{"", "P1\n"}, {"", "1......2.3..4...\n"}, {"puzzle,name\n", "P1,a\n"}, {"", "{\"puzzle\":\"P1\"}\n"}, {"", "R1"}, {"", "R1\n"},
		{"", card(first)}, {"", strings.ReplaceAll(rowsOf(first, ","), ".", "")}, {"<opensudoku>", "<game data='Z1'/>"},
	} {
		input, count := &endless{text: expand(c.body)}, 0
		for r, err := range format.Read(io.MultiReader(strings.NewReader(c.head), input), "f", format.Options{}) {
			count++
			if ahead := input.given/len(input.text) - count; err != nil || r.Err != nil || ahead > 400 {
				t.Fatalf("%q: %v, %v, %d puzzles ahead", c.body, err, r.Err, ahead)
			}
			if count == 1000 {
				break
			}
		}
	}
}

func TestEndlessInputIsRefused(t *testing.T) {
	for _, head := range []string{"", "<opensudoku><name>"} {
		for _, err := range format.Read(io.MultiReader(strings.NewReader(head), &endless{text: strings.Repeat("1", 4096)}), "f", format.Options{}) {
			if !errors.Is(err, format.ErrLimit) {
				t.Errorf("after %q: %v", head, err)
			}
		}
	}
}

func TestFailingInput(t *testing.T) {
	var got []string
	input := io.MultiReader(strings.NewReader(first+"\n"+second[:64]), iotest.ErrReader(io.ErrClosedPipe))
	for r, err := range format.Read(input, "f", format.Options{}) {
		got = append(got, fmt.Sprint(shorten(r.Puzzle.String()), " ", errors.Is(err, io.ErrClosedPipe)))
	}
	if want := "P1 false, true"; strings.Join(got, ",") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestReadPath(t *testing.T) {
	folder := t.TempDir()
	for name, text := range map[string]string{"b.txt": second, "a/z.sdk": rowsOf(first, ""), "a/notes": "hello", ".hidden": third, ".git/x": third} {
		path := filepath.Join(folder, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(text), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
	var got []string
	for r, err := range format.ReadPath(folder, format.Options{}) {
		got = append(got, fmt.Sprint(filepath.Base(r.Source.String()), " ", shorten(r.Puzzle.String()), " ", errors.Is(err, format.ErrNoPuzzle)))
	}
	if want := "notes  true, z.sdk:1 P1 false, b.txt:1 P2 false"; strings.Join(got, ", ") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func BenchmarkRead(b *testing.B) {
	for name, c := range map[string]struct{ head, body string }{
		"lines": {"", "P1\n"}, "crlf": {"", "P1\r\n"}, "bank": {"", "00015097c6c3 Z1 7.2\n"}, "csv": {"quizzes,solutions\n", "Z1,S1\n"},
		"jsonl": {"", `{"puzzle":"P1","solution":"S1","status":"unique"}` + "\n"}, "rows": {"", "R1\n"},
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			count := 0
			input := io.MultiReader(bytes.NewReader([]byte(c.head)), &endless{text: strings.Repeat(expand(c.body), 1000)})
			for _, err := range format.Read(input, "f", format.Options{}) {
				if err != nil {
					b.Fatal(err)
				}
				if count++; count >= b.N {
					break
				}
			}
		})
	}
}
