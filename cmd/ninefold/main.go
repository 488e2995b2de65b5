// Command ninefold generates, rates, stores and prints sudoku.
package main

import (
	"fmt"
	"os"
	"runtime"
	"strings"

	"github.com/urfave/cli/v2"

	"ninefold/generate"
	"ninefold/rate"
)

// version is set by release builds.
var version = "0.1.0"

func main() { os.Exit(run(os.Args)) }

func run(args []string) int {
	spaceOutCollections()
	defer runCleanUps() // even after a panic
	app := newApp()
	args, err := flagsFirst(app, args)
	if err == nil {
		err = app.RunContext(watchSignals(), args)
	}
	return statusOf(err)
}

// ballast is memory that is never touched.
var ballast []byte //nolint:unused // the garbage collector counts it

// spaceOutCollections stops a tiny live heap from being collected hundreds of times
// a second. Taking the ballast starts a collection, so it waits for the first one,
// which a short command never reaches.
func spaceOutCollections() {
	const size = 16 << 20
	runtime.AddCleanup(new([]byte), func(size int) { ballast = make([]byte, size) }, size)
}

func newApp() *cli.App {
	app := &cli.App{
		Name:    "ninefold",
		Usage:   "generate, rate, store and print sudoku",
		Version: fmt.Sprintf("%s (generator %d, rater %d)", version, generate.Version, rate.Version),
		Description: examples(
			"ninefold book --puzzles easy=20,medium=20,hard=20 -o book.pdf",
			"ninefold generate --grade hard --count 100 --collection weekend",
			"ninefold rate puzzles.txt",
		),
		Commands: []*cli.Command{
			bookCommand(), generateCommand(), rateCommand(), solveCommand(), explainCommand(), hintCommand(),
			auditCommand(), compareCommand(), importCommand(), listCommand(), statsCommand(), exportCommand(),
			scheduleCommand(), removeCommand(), mergeCommand(), serveCommand(), completionCommand(),
		},
		EnableBashCompletion:      true,
		DisableSliceFlagSeparator: true,
		ExitErrHandler:            func(*cli.Context, error) {}, // statusOf decides
		OnUsageError:              usageError,
	}
	var adopt func([]*cli.Command)
	adopt = func(commands []*cli.Command) {
		for _, c := range commands {
			c.OnUsageError, c.HideHelpCommand = usageError, true // a file may be called "help"
			adopt(c.Subcommands)
		}
	}
	adopt(app.Commands)
	return app
}

func examples(lines ...string) string {
	return "Examples:\n  " + strings.Join(lines, "\n  ")
}
