// Package decode is the reader's first stage. It turns bytes into numbered
// lines: the text of a file in any encoding, the rows of a workbook's sheets,
// or what a web page shows.
package decode

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"ninefold/internal/lazy"
)

// Errors that end a file.
var (
	ErrNoPuzzle = errors.New("no puzzle found")
	ErrLimit    = errors.New("beyond the limit")
	ErrTooDeep  = fmt.Errorf("nesting is %w of %d levels", ErrLimit, MaxDepth)
)

// Limits on input. docs/formats.md lists them.
const (
	MaxLine     = 4 << 20   // bytes in a line of text, or in one XML element's tag or text
	MaxDocument = 256 << 20 // bytes in a JSON document or a packed workbook
	MaxDepth    = 64        // levels of JSON or XML
	MaxPage     = 32 << 20  // bytes of HTML or of unknown XML, whose tree takes many times as much
	MaxUnpacked = 512 << 20 // bytes in an unpacked workbook
	maxCells    = 50e6      // cells in a workbook, empty ones before the last of a row included
)

// onlyText ends the refusal of a medium whose reader is not linked.
const onlyText = ", and only text is read here"

const bufferSize = 64 << 10

// TooLarge is the error for something beyond a limit in bytes.
func TooLarge(what string, limit int) error {
	return fmt.Errorf("%s is %w of %d MiB", what, ErrLimit, limit>>20)
}

var errLean = errors.New("this build reads no web pages or workbooks: pass the puzzle as text or JSON")

// A Medium is what the first bytes of a file show it to be.
type Medium int

// The media.
const (
	Text Medium = iota // lines, tables and JSON
	XML
	HTML
	Workbook
	Scan // a PDF or a picture, which goes to package scan and through no later stage
)

// A File is an opened input. Unless it is a Workbook, it reads as UTF-8 whose
// lines end in \n.
type File struct {
	*bufio.Reader
	Medium Medium
	tidier tidier
}

// Open looks at the start of an input. The encoding may be empty, and so may
// isScan, which recognises the PDFs and pictures that the caller can read.
func Open(r io.Reader, encoding string, isScan func(head []byte) bool) (*File, error) {
	f := &File{Reader: bufio.NewReaderSize(r, bufferSize)}
	head, err := f.head()
	if err != nil {
		return nil, err
	}
	if isScan != nil && isScan(head) {
		f.Medium = Scan
		return f, nil
	}
	if what := foreignKind(head); what != "" {
		return nil, fmt.Errorf("%w: this is %s", ErrNoPuzzle, what)
	}
	if bytes.HasPrefix(head, []byte("PK\x03\x04")) {
		f.Medium = Workbook
		return f, nil
	}
	if err := f.decodeText(head, encoding); err != nil {
		return nil, err
	}
	if head, err = f.head(); err != nil {
		return nil, err
	}
	switch {
	case isBinary(head):
		return nil, fmt.Errorf("%w: this is not a text file", ErrNoPuzzle)
	case !startsWithTag().Match(head), startsWithLink().Match(head):
	case htmlTag().Match(head):
		f.Medium = HTML
	default:
		f.Medium = XML
	}
	return f, nil
}

// head returns the start of the input, waiting for no more than a few bytes.
func (f *File) head() ([]byte, error) {
	const least, most = 8, 1024
	if head, err := f.Peek(least); err != nil {
		if errors.Is(err, io.EOF) {
			err = nil
		}
		return head, err
	}
	return f.Peek(min(f.Buffered(), most))
}

var (
	// A tag has two characters or more, unlike a given such as <8> or <A>.
	startsWithTag  = lazy.Pattern(`^\s*<(?:[?!A-Za-z][^>]|p>)`)
	startsWithLink = lazy.Pattern(`^\s*<https?://`)
	htmlTag        = lazy.Pattern(`(?is)^(?:\s|<\?.*?>|<!--.*?-->)*<(?:!doctype html|html|head|body|meta|style|table|tbody|tr|div|form|center|pre|code|p|h\d)[\s>]`)
)

// foreignKind names files that people may take for puzzle files.
func foreignKind(head []byte) string {
	const otherPicture = "a picture of another kind: save it as PNG or JPEG"
	// WebP, and the HEIC and AVIF of phones, are named after a length.
	for _, brand := range []string{"WEBP", "heic", "heix", "mif1", "avif"} {
		if len(head) >= 12 && string(head[8:12]) == brand && bytes.IndexByte(head[:8], 0) >= 0 {
			return otherPicture
		}
	}
	for _, known := range []struct{ magic, what string }{
		{"%PDF-", "a PDF" + onlyText}, {"\x89PNG", "a picture" + onlyText}, {"\xff\xd8\xff", "a picture" + onlyText},
		{"GIF8", otherPicture}, {"II*\x00", otherPicture}, {"MM\x00*", otherPicture},
		{"\x1f\x8b", "a compressed file: unpack it first"},
		{"\xd0\xcf\x11\xe0", "an old or encrypted Office file: save it as .xlsx or CSV, without a password"},
		{"SQLite f", "a database, not a puzzle file"},
		{`{\rtf`, "rich text: save it as plain text"},
	} {
		if bytes.HasPrefix(head, []byte(known.magic)) {
			return known.what
		}
	}
	return ""
}

// isBinary allows text a few control codes, such as a terminal leaves.
func isBinary(head []byte) bool {
	const tolerated, oneIn = 4, 32
	controls := 0
	for _, b := range head {
		if b < '\t' || b > '\r' && b < 0x1a {
			controls++
		}
	}
	return controls > max(tolerated, len(head)/oneIn)
}
