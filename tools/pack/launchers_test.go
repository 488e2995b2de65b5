//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

func TestLaunchersOpenTheDesk(t *testing.T) {
	for system, launcher := range map[string]string{
		"linux": "start-ninefold.sh", "darwin": "Ninefold.app/Contents/MacOS/start",
	} {
		home := t.TempDir()
		folder := filepath.Join(home, "Library", "Logs", "with a space")
		if err := os.MkdirAll(folder, 0o755); err != nil {
			t.Fatal(err)
		}
		program := []byte("#!/bin/sh\necho \"$@\" >~/arguments\n")
		if err := os.WriteFile(filepath.Join(folder, "ninefold"), program, 0o755); err != nil {
			t.Fatal(err)
		}
		if err := addLauncher(folder, system); err != nil {
			t.Fatal(err)
		}
		t.Setenv("HOME", home)
		if output, err := exec.Command(filepath.Join(folder, launcher)).CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", launcher, err, output)
		}
		var got []byte
		for start := time.Now(); len(got) == 0 && time.Since(start) < time.Minute; time.Sleep(10 * time.Millisecond) {
			got, _ = os.ReadFile(filepath.Join(home, "arguments"))
		}
		if string(got) != "serve --open\n" {
			t.Errorf("%s gave the arguments %q", launcher, got)
		}
	}
}
