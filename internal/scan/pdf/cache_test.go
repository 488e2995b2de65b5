package pdf

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestDamagedEntriesAreDropped(t *testing.T) {
	folder := t.TempDir()
	write := func(name, content string) string {
		path := filepath.Join(folder, "wazy-v1", name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	sound := write("sound", "machine code")
	write("changed", "machine code")
	write("cut", "machine code")
	seal(folder)
	write("changed", "machine cone")
	write("cut", "")
	write("unsealed", "machine code")
	dropDamaged(folder)
	if left := entries(folder); !slices.Equal(left, []string{sound}) {
		t.Errorf("%v are left", left)
	}
	again := write("changed", "compiled again")
	seal(folder)
	dropDamaged(folder)
	if left := entries(folder); !slices.Equal(left, []string{again, sound}) {
		t.Errorf("after compiling again, %v are left", left)
	}
}
