//go:build conformance

package endtoend

import (
	"bytes"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for start := time.Now(); !holds(); time.Sleep(50 * time.Millisecond) {
		if time.Since(start) > 2*time.Minute {
			t.Fatalf("waited in vain for %s", what)
		}
	}
}

// bodyOf is empty if nothing answers.
func bodyOf(response *http.Response, err error) string {
	if err != nil {
		return ""
	}
	defer response.Body.Close()
	body, _ := io.ReadAll(response.Body)
	return string(body)
}

// squat puts another program on the port of the desk in a home folder, and returns the desk's folder.
func squat(t *testing.T, home string) string {
	other := httptest.NewServer(http.NotFoundHandler())
	t.Cleanup(other.Close)
	_, port, _ := net.SplitHostPort(other.Listener.Addr().String())
	folder := filepath.Join(home, "Ninefold")
	must(t, os.MkdirAll(folder, 0o777))
	must(t, os.WriteFile(filepath.Join(folder, "ninefold.db.port"), []byte(port), 0o666))
	return folder
}

// checkDesk starts a desk twice, finds one server, and quits it from the page.
func checkDesk(t *testing.T, folder string, start func() *exec.Cmd) (page string) {
	taken := contentOf(t, folder, "ninefold.db.port")
	first := start()
	must(t, first.Start())
	eventually(t, "another port", func() bool { return !bytes.Equal(taken, contentOf(t, folder, "ninefold.db.port")) })
	page = fmt.Sprintf("http://127.0.0.1:%s/", bytes.TrimSpace(contentOf(t, folder, "ninefold.db.port")))
	text := strings.ReplaceAll(bodyOf(http.Get(page)), `\`, "/")
	if !strings.Contains(text, "/Ninefold/ninefold.db") {
		t.Errorf("the page does not name the database:\n%s", text)
	}
	must(t, start().Run()) // a second server would never end
	if text := bodyOf(http.Post(page+"quit", "", nil)); !strings.Contains(text, "has stopped") {
		t.Errorf("quitting gave:\n%s", text)
	}
	must(t, first.Wait())
	return page
}

func TestConformanceOfTheDesk(t *testing.T) {
	install(t, "../..")
	home := t.TempDir()
	must(t, os.WriteFile(filepath.Join(home, "xdg-open"), []byte("#!/bin/sh\necho \"$1\" >>~/opened\n"), 0o755))
	t.Setenv("PATH", home+string(os.PathListSeparator)+os.Getenv("PATH"))
	t.Setenv("HOME", home)
	page := checkDesk(t, squat(t, home), func() *exec.Cmd {
		return exec.CommandContext(t.Context(), "ninefold", "serve", "--open")
	})
	if opened := strings.Fields(string(contentOf(t, home, "opened"))); !slices.Equal(opened, []string{page, page}) {
		t.Errorf("the browser was sent to %v, not twice to %s", opened, page)
	}
}
