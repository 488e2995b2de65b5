package main

import (
	_ "embed"
	"errors"
	"os"
	"path/filepath"
)

var (
	//go:embed launchers/linux.sh
	linuxScript []byte
	//go:embed launchers/macos.sh
	macScript []byte
	//go:embed launchers/Info.plist
	macProperties []byte
)

// addLauncher puts what a user of a system double-clicks beside the program. On Windows
// that is the program itself.
func addLauncher(folder, system string) error {
	const runnable, plain = 0o755, 0o644
	switch system {
	case "linux":
		return os.WriteFile(filepath.Join(folder, "start-ninefold.sh"), linuxScript, runnable)
	case "darwin":
		// The app has a copy of its own, since it may be moved, and Gatekeeper runs it from elsewhere.
		program, err := os.ReadFile(filepath.Join(folder, "ninefold"))
		if err != nil {
			return err
		}
		contents := filepath.Join(folder, "Ninefold.app", "Contents")
		return errors.Join(
			os.MkdirAll(filepath.Join(contents, "MacOS"), runnable),
			os.WriteFile(filepath.Join(contents, "Info.plist"), macProperties, plain),
			os.WriteFile(filepath.Join(contents, "MacOS", "start"), macScript, runnable),
			os.WriteFile(filepath.Join(contents, "MacOS", "ninefold"), program, runnable),
		)
	}
	return nil
}
