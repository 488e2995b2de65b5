package main

import (
	"errors"
	"fmt"
	"slices"
)

func (b *bench) solve() error {
	for _, file := range []struct {
		name           string
		repeats, trial int // enough to drown start-up; and how few qqwing gets
	}{{"random-minimal", 30, 3000}, {"17-clue", 30, 3000}, {"top1465", 60, 1465}, {"hardest-11plus", 3, 200}} {
		puzzles, err := b.column("bench/"+file.name+".txt", 0)
		if err != nil {
			return err
		}
		many := slices.Repeat(puzzles, file.repeats)
		if err := errors.Join(b.write("many.txt", many), b.write("few.txt", puzzles[:file.trial])); err != nil {
			return err
		}
		var peers []runner
		for _, p := range b.solvers {
			peers = append(peers, p.given("many.txt", len(many)))
		}
		peers = append(peers, ifInstalled("qqwing", "qqwing", "--solve --count-solutions --one-line < few.txt", file.trial)...)
		if err := b.racePaths("`solve`, "+file.name, b.onEachPath("solve many.txt --format lines", len(many)), peers); err != nil {
			return err
		}
	}
	return nil
}

func qqwingGenerating() []runner {
	return ifInstalled("qqwing", "qqwing", "--generate 300 --one-line", 300)
}

func (b *bench) generatingOnEachPath(args string, count int) []runner {
	return b.onEachPath(fmt.Sprintf("generate %s --count %d --seed 1 --no-store --format lines", args, count), count)
}

// generating races the quickest path alone, for work in which the 9×9 solver has no part.
func (b *bench) generating(args string, count int, peers ...runner) error {
	return b.racePaths("`generate "+args+"`", b.generatingOnEachPath(args, count)[:1], peers)
}

func (b *bench) generate() error {
	race := func(args string, count int, peers ...runner) error {
		return b.racePaths("`generate "+args+"`", b.generatingOnEachPath(args, count), append(peers, qqwingGenerating()...))
	}
	var peers []runner
	for _, p := range b.generators {
		peers = append(peers, p.given("8000", 8000))
	}
	err := race("--no-rate --minimal --symmetry none", 30_000, peers...)
	for i, grade := range []string{"easy", "medium", "hard", "expert", "extreme"} {
		if err == nil {
			err = race("--grade "+grade, []int{6000, 4000, 2000, 1000, 1000}[i])
		}
	}
	return err
}

func (b *bench) rate() error {
	puzzles, err := b.column("se-random.csv", 0)
	if err = errors.Join(err, b.write("rate.txt", puzzles)); err != nil {
		return err
	}
	var peers []runner
	for _, p := range b.raters {
		peers = append(peers, p.given("rate.txt", len(puzzles)))
	}
	for _, command := range []string{"rate", "rate --only se"} {
		ours := b.onEachPath(command+" rate.txt --format jsonl", len(puzzles))
		if err := b.racePaths("`"+command+"`, se-random", ours, peers); err != nil {
			return err
		}
	}
	return nil
}

// start times commands that are nearly all start-up.
func (b *bench) start() error {
	const runs, puzzle = 41, "8..1.2...3....51.........6.7..4...8...9...6.723...89.....75...61..........2...4.3"
	for _, command := range [][2]string{{"`--version`", "--version"}, {"`solve`, one puzzle", "solve " + puzzle}} {
		var times []float64
		for range runs {
			u, err := b.measure(b.onAllCores(command[1]))
			if err != nil {
				return err
			}
			times = append(times, u.seconds)
		}
		row(command[0], fmt.Sprintf("%.0f ms", 1000*median(times)), "")
	}
	return nil
}

func (b *bench) large() error {
	for _, t := range []struct {
		size       int
		tier, solo string
		ours, its  int
	}{
		{16, "singles", "4x4db", 400, 80}, {16, "boxline", "4x4di", 300, 25}, {16, "subsets", "4x4da", 200, 8},
		{25, "singles", "5x5db", 40, 3}, {25, "boxline", "5x5di", 20, 1},
	} {
		solo := ifInstalled("Solo", "sgt-solo", fmt.Sprintf("--generate %d '%s#1'", t.its, t.solo), t.its)
		if err := b.generating(fmt.Sprintf("--size %d --tier %s", t.size, t.tier), t.ours, solo...); err != nil {
			return err
		}
	}
	return b.openGrids()
}

func (b *bench) workers() error {
	const count = 20_000
	with := func(workers int) runner {
		return runner{"one worker", fmt.Sprintf("rm -f w.db*; %s", b.onAllCores(fmt.Sprintf(
			"generate --count %d --seed 1 --db w.db --format lines --workers %d", count, workers))), count}
	}
	return b.race("`generate --workers 2`, store on", with(2), with(1))
}
