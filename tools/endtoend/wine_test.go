//go:build conformance

package endtoend

import (
	"bytes"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestWineRunsTheWindowsBuild(t *testing.T) {
	bin, prefix := t.TempDir(), t.TempDir()
	native, windows := filepath.Join(bin, "native"), filepath.Join(bin, "ninefold.exe")
	run(t, "../..", "go", "build", "-o", native, "./cmd/ninefold")
	run(t, "../..", "env", "GOOS=windows", "go", "build", "-o", windows, "./cmd/ninefold")
	t.Setenv("WINEPREFIX", prefix)
	t.Setenv("WINEDEBUG", "-all")
	t.Setenv("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=")
	t.Cleanup(func() { _ = exec.Command("wineserver", "--kill", "--wait").Run() }) // that of this prefix alone
	// Wine's services would hold a pipe open, so they get none.
	must(t, exec.CommandContext(t.Context(), "wineserver", "--persistent").Run())
	must(t, exec.CommandContext(t.Context(), "wine", "wineboot", "--init").Run())
	run(t, "testdata", "x86_64-w64-mingw32-gcc", "-shared", "prng.c", "-ladvapi32",
		"-o", filepath.Join(prefix, "drive_c/windows/system32/bcryptprimitives.dll"))

	here, there := t.TempDir(), t.TempDir()
	for _, command := range []string{
		"generate --grade hard --count 20 --seed 1 --collection app --format lines",
		"book --puzzles easy=30,medium=30,killer:medium=4 --trim 6x9 --seed 1 -o inside.pdf --cover cover.pdf",
		"export --collection app -o app.csv",
		"rate app.csv --format csv",
		"audit app.csv",
		"export --id 1 -o one.png",
		"rate one.png --format lines",
		"stats",
	} {
		args := strings.Fields(command)
		want, got := run(t, here, native, args...), run(t, there, "wine", append([]string{windows}, args...)...)
		if got != want {
			t.Errorf("%s prints\n%s\nand not\n%s", command, got, want)
		}
	}
	for _, name := range []string{"inside.pdf", "cover.pdf", "app.csv"} {
		if !bytes.Equal(contentOf(t, here, name), contentOf(t, there, name)) {
			t.Errorf("%s differs on Windows", name)
		}
	}
	if help := run(t, there, "wine", windows); !strings.Contains(help, "COMMANDS") {
		t.Errorf("without arguments it prints:\n%s", help)
	}

	// Like Explorer, start gives a program a console of its own. Here cmd stands for the browser.
	run(t, there, "wine", "reg", "add", `HKCR\http\shell\open\command`, "/ve", "/d", "cmd /c exit", "/f")
	profile := strings.TrimSpace(run(t, there, "wine", "cmd", "/c", "echo %USERNAME%"))
	checkDesk(t, squat(t, filepath.Join(prefix, "drive_c/users", profile)), func() *exec.Cmd {
		return exec.CommandContext(t.Context(), "wine", "start", "/wait", "/unix", windows)
	})
}
