package browsertest

import (
	"io"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestPackageInABrowser(t *testing.T) {
	v := start(t)
	routes := http.NewServeMux()
	routes.Handle("/npm/", http.FileServer(http.Dir(filepath.Join(repository, "dist"))))
	routes.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "<!doctype html>") })
	server := httptest.NewServer(routes)
	defer server.Close()
	v.do(chromedp.Navigate(server.URL))
	got := v.resolved(`const n = await (await import("/npm/index.js")).load();
		const [made] = await n.generate({ grade: "hard", seed: 1 });
		return made.puzzle + " " + (await n.rate(made)).grade`)
	puzzle := v.run(binary, "generate", "--grade", "hard", "--seed", "1", "--no-store", "--format", "lines")
	if want := strings.TrimSpace(puzzle) + " hard"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
