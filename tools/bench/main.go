// Command bench measures the built program beside other sudoku programs, as
// whole processes in one run, and prints Markdown tables. It finds qqwing and
// Solo by itself; any other peer is a shell command given by a flag.
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A peer is another program: a name, and a shell command with a {} in it.
type peer struct {
	name, command string
}

type bench struct {
	ninefold, purego, data, scratch   string
	solvers, generators, raters, sats []peer
	killerSolvers, clueSolvers        []peer
}

func main() {
	b := &bench{}
	flag.StringVar(&b.ninefold, "ninefold", "ninefold", "the program to measure")
	flag.StringVar(&b.purego, "purego", "", "the same, built with -tags purego")
	flag.StringVar(&b.data, "data", cmp.Or(os.Getenv("NINEFOLD_DATA"), "../shared/data"), "the folder of reference data")
	only := flag.String("only", "start,solve,generate,rate,large,variants,killer,clues,families,workers,book,scan",
		"the parts to run; also techniques, scale and jigsaws, which take minutes")
	peerFlag(&b.solvers, "solver", "checks that each puzzle of the file {} has one solution")
	peerFlag(&b.generators, "generator", "makes {} minimal puzzles without symmetry")
	peerFlag(&b.raters, "rater", "rates each puzzle of the file {}")
	peerFlag(&b.sats, "sat", "solves the DIMACS file {}")
	peerFlag(&b.killerSolvers, "killer-solver", "checks that each killer of the JSON Lines file {} has one solution")
	peerFlag(&b.clueSolvers, "clue-solver", "does so for puzzles with clues, and prints the milliseconds of each")
	flag.Parse()
	if err := b.run(strings.Split(*only, ",")); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(2)
	}
}

func peerFlag(peers *[]peer, name, does string) {
	flag.Func(name, "`NAME=COMMAND` that "+does, func(text string) error {
		name, command, _ := strings.Cut(text, "=")
		if !strings.Contains(command, "{}") {
			return errors.New("write NAME=COMMAND, with {} in the command")
		}
		*peers = append(*peers, peer{name, command})
		return nil
	})
}

func (b *bench) run(parts []string) (err error) {
	for _, path := range []*string{&b.ninefold, &b.purego, &b.data} {
		if *path == "" {
			continue
		}
		if *path, err = filepath.Abs(*path); err != nil {
			return err
		}
	}
	if b.scratch, err = os.MkdirTemp("", "ninefold-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	all := map[string]func() error{
		"solve": b.solve, "generate": b.generate, "rate": b.rate, "large": b.large,
		"workers": b.workers, "book": b.book, "techniques": b.techniques, "scale": b.scale,
		"variants": b.variants, "jigsaws": b.jigsaws, "scan": b.scan, "killer": b.killer, "start": b.start,
		"clues": b.clues, "families": b.families,
	}
	if i := slices.IndexFunc(parts, func(part string) bool { return all[part] == nil }); i >= 0 {
		return fmt.Errorf("there is no part %q", parts[i])
	}
	row("work", "ninefold", "peers, and ninefold's ratio to each")
	row("---", "---", "---")
	for _, part := range parts {
		if err := all[part](); err != nil {
			return fmt.Errorf("%s: %w", part, err)
		}
	}
	return nil
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }
