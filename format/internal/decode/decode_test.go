package decode

import (
	"archive/zip"
	"bytes"
	"errors"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"

	"ninefold/format/internal/draft"
)

// firstLine returns that of a file, and any doubt about its encoding.
func firstLine(t *testing.T, file, encoding string) (string, error) {
	f, err := Open(strings.NewReader(file), encoding, nil)
	if err != nil {
		t.Fatal(err)
	}
	line, _ := f.Lines().Next()
	return line.Text, f.Doubt()
}

func TestCodePages(t *testing.T) {
	for _, c := range []struct {
		encoding encoding.Encoding
		name     string
		text     string
	}{
		{charmap.Windows1252, "", "Grille très difficile – n° 3"},
		{charmap.Windows1252, "", "Größe ½ José"},
		{charmap.Windows1250, "windows-1250", "Łatwa łamigłówka"},
		{charmap.Windows1250, "windows-1250", "Těžké řešení"},
		{charmap.Windows1251, "windows-1251", "Задача дня"},
		{charmap.KOI8R, "koi8-r", "Задача дня"},
		{charmap.Windows1253, "windows-1253", "Δύσκολο σουντόκου"},
		{charmap.Macintosh, "macintosh", "Rätsel für Anfänger"},
		{charmap.CodePage850, "cp850", "Rätsel für Anfänger"},
		{japanese.ShiftJIS, "shift_jis", "今日のパズル"},
		{simplifiedchinese.GBK, "gbk", "数独题目"},
		{korean.EUCKR, "euc-kr", "스도쿠 문제"},
	} {
		file, _ := c.encoding.NewEncoder().String(c.text + "\n" + c.text + "\n")
		_, doubt := firstLine(t, file, "")
		suggested := ""
		if a, ok := errors.AsType[*draft.Ambiguity](doubt); ok {
			suggested = a.Choices[0]
		}
		if suggested != c.name {
			t.Errorf("%s: %q is suggested, not %q", c.text, suggested, c.name)
		}
		if got, doubt := firstLine(t, file, c.name); got != c.text || doubt != nil {
			t.Errorf("as %s: got %q, %v; want %q", c.name, got, doubt, c.text)
		}
	}
}

func TestWorkbooksThatAreRefused(t *testing.T) {
	for size, want := range map[uint64]error{1 << 40: ErrLimit, 0: ErrNoPuzzle} {
		var file bytes.Buffer
		archive := zip.NewWriter(&file)
		_, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", UncompressedSize64: size})
		if err = errors.Join(err, archive.Close()); err != nil {
			t.Fatal(err)
		}
		f, err := Open(&file, "", nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, sheetErr := range f.Sheets(nil) {
			err = sheetErr
		}
		if !errors.Is(err, want) {
			t.Errorf("%d bytes of .xlsx, with nothing to open them, give %v", size, err)
		}
	}
}
