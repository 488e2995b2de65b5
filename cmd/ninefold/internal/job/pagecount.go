package job

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"ninefold/internal/lazy"
	"ninefold/store"
)

// pagesChanged warns if a book has another number of pages than its last build.
func (o BookOrder) pagesChanged(last store.Edition, pages int) []Note {
	had := last.Pages
	// A database of format 1 or 2 has no count, but the PDF may still be there.
	if had == 0 && last.Sections != nil && o.Folder != "" {
		path := filepath.FromSlash(cmp.Or(last.Output, o.Output))
		if !filepath.IsAbs(path) {
			path = filepath.Join(o.Folder, path)
		}
		had = pagesOfPDF(path)
	}
	if had == 0 || had == pages {
		return nil
	}
	const text = "the page count of the book %q has changed from %d to %d, and with it the spine: " +
		"a cover made for the last build will not fit"
	return []Note{{Warning: true, Text: fmt.Sprintf(text, o.Name, had, pages)}}
}

// pageTree matches the root of the pages, as gofpdf writes it.
var pageTree = lazy.Pattern(`<</Type /Pages\n/Kids \[[^\]]*\]\n/Count (\d+)\n`)

// pagesOfPDF counts the pages of a book that this program wrote. For any other file it is 0.
func pagesOfPDF(path string) int {
	const largest = 1 << 28 // bytes, well above a book of the most puzzles
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() > largest {
		return 0
	}
	pdf, err := os.ReadFile(path)
	if err != nil || !bytes.Contains(pdf, []byte("/Producer (Ninefold)")) {
		return 0
	}
	found := pageTree().FindSubmatch(pdf)
	if found == nil {
		return 0
	}
	pages, err := strconv.Atoi(string(found[1]))
	if err != nil {
		return 0
	}
	return pages
}
