package main

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"ninefold/internal/testkit"
)

func TestLinksWorkInAnArchive(t *testing.T) {
	var packed bytes.Buffer
	if err := pack(&packed, os.DirFS(testkit.Root()), filepath.Join(t.TempDir(), "release"), true); err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed.Bytes()), int64(packed.Len()))
	if err != nil {
		t.Fatal(err)
	}
	pages, _ := fs.Glob(archive, "release/docs/*.md")
	guides, _ := fs.Glob(archive, "release/docs/guides/*.md")
	pages = append(pages, guides...)
	if len(pages) == 0 {
		t.Fatal("the archive has no manual")
	}
	for _, page := range append(pages, "release/README.md") {
		for _, link := range brokenLinks(t, archive, page) {
			t.Errorf("%s links to %s, which a release archive lacks", page, link)
		}
	}
}

func TestBrokenLinksAreFound(t *testing.T) {
	files := fstest.MapFS{
		"b.md": {Data: []byte("# What `export` writes\n## Checks\n## Checks\n```sh\n# comment\n```")},
		"docs/a.md": {Data: []byte("# Top\n[a](#top) [b](../b.md#what-export-writes) [c](../b.md#checks-1) [d](https://example.org) `[e](code)`\n" +
			"[f](b.md) ![g](none.png) [h](../b.md#comment)\n\n[i]: #none\n<img src=\"gone.png\">")},
	}
	want := []string{"b.md", "none.png", "../b.md#comment", "#none", "gone.png"}
	if got := brokenLinks(t, files, "docs/a.md"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

var (
	fenced      = regexp.MustCompile("(?ms)^```.*?^```")
	inlineCode  = regexp.MustCompile("`[^`\n]*`")
	link        = regexp.MustCompile(`(?m)(?:\]\(|^\[[^\]]+\]: +|(?:src|href)=")([^\s)"]+)`)
	heading     = regexp.MustCompile(`(?m)^#+ +(.*)`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
)

func brokenLinks(t *testing.T, files fs.FS, page string) (broken []string) {
	t.Helper()
	for _, match := range link.FindAllStringSubmatch(inlineCode.ReplaceAllString(prose(t, files, page), ""), -1) {
		if strings.Contains(match[1], ":") {
			continue // it leads to another site
		}
		name, anchor, hasAnchor := strings.Cut(match[1], "#")
		target := page
		if name != "" {
			target = path.Join(path.Dir(page), name)
		}
		if _, err := fs.Stat(files, target); err != nil || hasAnchor && !anchors(prose(t, files, target))[anchor] {
			broken = append(broken, match[1])
		}
	}
	return broken
}

// prose is a page without its blocks of code.
func prose(t *testing.T, files fs.FS, page string) string {
	t.Helper()
	content, err := fs.ReadFile(files, page)
	if err != nil {
		t.Fatal(err)
	}
	return fenced.ReplaceAllString(string(content), "")
}

// anchors names the headings as GitHub does.
func anchors(text string) map[string]bool {
	named := map[string]bool{}
	for _, match := range heading.FindAllStringSubmatch(text, -1) {
		name := strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(strings.TrimSpace(match[1])), ""), " ", "-")
		anchor := name
		for n := 1; named[anchor]; n++ {
			anchor = fmt.Sprintf("%s-%d", name, n)
		}
		named[anchor] = true
	}
	return named
}
