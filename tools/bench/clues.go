package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"time"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/testkit"
	"ninefold/rate"
	"ninefold/solver"
)

// clues times setters' puzzles one by one, in this process, since a median cannot be had from a
// whole run. A peer times itself, and prints the milliseconds of each puzzle on a line.
func (b *bench) clues() error {
	path := filepath.Join(b.data, "clues", "ctc.jsonl")
	solving, err := timeEach(path, func(puzzle grid.Grid) error {
		_, err := solver.Check(context.Background(), puzzle)
		return err
	})
	if err != nil {
		return err
	}
	var theirs []string
	for _, p := range b.clueSolvers {
		times, err := timesOf(p.given(strconv.Quote(path), 0), len(solving))
		if err != nil {
			return err
		}
		theirs = append(theirs, fmt.Sprintf("%s %s (%s×, %s×)", p.name, spread(times),
			figure(median(times)/median(solving)), figure(sum(times)/sum(solving))))
	}
	row("proving each of ctc.jsonl proper", spread(solving), strings.Join(theirs, "<br>"))
	rating, err := timeEach(path, func(puzzle grid.Grid) error {
		_, err := rate.Rate(context.Background(), puzzle)
		return err
	})
	if err == nil {
		row("rating each", spread(rating), "")
	}
	return err
}

func timeEach(path string, work func(grid.Grid) error) (milliseconds []float64, err error) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(string(content)) {
		p, err := testkit.ParsePublished(line)
		if err != nil {
			return nil, err
		}
		start := time.Now()
		if err := work(p.Puzzle); err != nil {
			return nil, err
		}
		milliseconds = append(milliseconds, time.Since(start).Seconds()*1000)
	}
	return milliseconds, nil
}

func timesOf(r runner, count int) (milliseconds []float64, err error) {
	output, err := exec.Command("sh", "-c", r.command).Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", r.command, err)
	}
	for field := range strings.FieldsSeq(string(output)) {
		ms, err := strconv.ParseFloat(field, 64)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", r.command, err)
		}
		milliseconds = append(milliseconds, ms)
	}
	if len(milliseconds) != count {
		return nil, fmt.Errorf("%s gave %d times for %d puzzles", r.command, len(milliseconds), count)
	}
	return milliseconds, nil
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

func spread(milliseconds []float64) string {
	return fmt.Sprintf("median %s ms, in all %s s", figure(median(milliseconds)), figure(sum(milliseconds)/1000))
}

// families times each that has clues, or that is a layout of few grids, from easy to expert.
func (b *bench) families() error {
	const count, mostGrids = 40, 5
	isTimed := func(f *rule.Family) bool { return f.IsMade() && len(f.Grids) <= mostGrids }
	older := grid.VariantDiagonal | grid.VariantJigsaw | grid.VariantKiller | grid.VariantSamurai | grid.VariantWindoku
	for _, v := range (grid.Variant(rule.Everything().Those(isTimed)) &^ older).Parts() {
		var times []string
		for _, grade := range rate.Grades()[:rate.Expert] {
			args := fmt.Sprintf("generate --variant %s --grade %s --count %d --seed 1 --no-store --format lines", v,
				grade, count)
			u, err := b.measure(b.onOneCore(args, count).command)
			if err != nil {
				return err
			}
			times = append(times, fmt.Sprintf("%.0f", u.seconds*1000/count))
		}
		row("`"+v.String()+"`", strings.Join(times, ", ")+" ms", "")
	}
	return b.report("a book of 120 thermo, arrow, kropki, sandwich and butterfly puzzles, from an empty store",
		"book --puzzles thermo:easy=30,arrow:medium=30,kropki:hard=30,sandwich:medium=20,butterfly:easy=10 "+
			"--trim 8.5x11 --seed 1 --db modern.db -o book.pdf")
}
