package audit

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/rate"
	"ninefold/solver"
)

func puzzles(t *testing.T, grade rate.Grade, count int) (all []generate.Puzzle) {
	for p, err := range generate.Puzzles(t.Context(), generate.Options{Target: rate.Filter{Grade: grade}, Count: count, Seed: uint64(grade)}) {
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, p)
	}
	return all
}

func run(t *testing.T, rows []string) *Report {
	records := format.Read(strings.NewReader("puzzle,solution,level\n"+strings.Join(rows, "\n")), "t", format.Options{})
	return Run(t.Context(), job.Examiner{Depth: job.Rated}.Examine(t.Context(), records))
}

var setting = regexp.MustCompile(`r(\d)c(\d)=(\d)`)

func TestRepairsMakePuzzlesProper(t *testing.T) {
	var rows []string
	for i, p := range puzzles(t, rate.Hard, 30) {
		givens := p.Grid.Differences(grid.Empty(grid.Classic()))
		c, stated := givens[i%10], []grid.Grid{p.Solution, {}}[i%2]
		broken := []grid.Grid{
			p.Grid.With(c, grid.Blank), p.Grid.With(c, p.Grid.At(c)%9+1),
			p.Grid.With(c, grid.Blank).With(givens[len(givens)-1-i%10], grid.Blank),
		}[i%3]
		rows = append(rows, fmt.Sprintf("%v,%v,", broken, stated))
	}
	repaired := 0
	for _, e := range run(t, rows).Entries {
		if e.Proper() {
			continue
		}
		for way := range strings.SplitSeq(e.Defects[0].Repair, " or ") {
			mended := e.Puzzle
			for _, found := range setting.FindAllStringSubmatch(way, -1) {
				number := func(i int) int { n, _ := strconv.Atoi(found[i]); return n }
				mended = mended.With(grid.Classic().Cell(number(1)-1, number(2)-1), grid.Digit(number(3)))
			}
			if v, _ := solver.Check(t.Context(), mended); v.Status != solver.Unique || !e.Solution.IsZero() && v.Solution != e.Solution {
				t.Errorf("%v: the repair %q gives %s", e.Puzzle, e.Defects[0].Repair, v.Status)
			}
		}
		repaired++
	}
	if repaired < 15 {
		t.Errorf("only %d puzzles were broken", repaired)
	}
}

func TestSwappedLabelsAreFoundOnAnyScale(t *testing.T) {
	groups := [][]generate.Puzzle{puzzles(t, rate.Easy, 8), puzzles(t, rate.Medium, 8), puzzles(t, rate.Expert, 8)}
	for _, scale := range [][]string{
		{"Easy", "Medium", "Fiendish"}, {"1", "2", "3"}, {"★", "★★", "★★★"}, {"1.5", "2.5", "4.5"}, {"green", "amber", "red"},
	} {
		for _, swapped := range []bool{false, true} {
			var rows []string
			for level, group := range groups {
				for i, p := range group {
					label := scale[level]
					if swapped && i == 0 {
						label = scale[2-level]
					}
					rows = append(rows, fmt.Sprintf("%v,,%s", p.Grid, label))
				}
			}
			var flagged, want []int
			for i, e := range run(t, rows).Entries {
				if len(e.Defects) > 0 {
					flagged = append(flagged, i)
				}
			}
			if swapped {
				want = []int{0, 16}
			}
			if !slices.Equal(flagged, want) {
				t.Errorf("%v, swapped %v: flagged %v", scale, swapped, flagged)
			}
		}
	}
}

func TestAnswersAtTheBack(t *testing.T) {
	all := puzzles(t, rate.Easy, 4)
	var manuscript string
	for i, p := range all {
		manuscript += fmt.Sprintf("Puzzle %d\n%v\n", i+1, p.Grid)
	}
	slipped := all[0].Solution.With(0, all[0].Solution.At(1))
	for want, answers := range map[string][]grid.Grid{
		"0000": {all[0].Solution, all[1].Solution, all[2].Solution, all[3].Solution},
		"1000": {slipped, all[1].Solution, all[2].Solution, all[3].Solution},
		"1100": {all[1].Solution, all[0].Solution, all[2].Solution, all[3].Solution},
		// A full grid that answers nothing is an improper puzzle.
		"00001": {puzzles(t, rate.Hard, 1)[0].Solution},
	} {
		text := manuscript
		for i, answer := range answers {
			text += fmt.Sprintf("Answer %d\n%v\n", i+1, answer)
		}
		records := format.Read(strings.NewReader(text), "t", format.Options{})
		got := ""
		for _, e := range Run(t.Context(), job.Examiner{Depth: job.Rated}.Examine(t.Context(), records)).Entries {
			got += strconv.Itoa(len(e.Defects))
		}
		if got != want {
			t.Errorf("the puzzles have %s defects, want %s", got, want)
		}
	}
}

func TestAnswersAreMatched(t *testing.T) {
	all := puzzles(t, rate.Easy, 4)
	// A layout lists files. In each, a figure is a puzzle and a letter is an answer: a for 1, and so on.
	// After a colon stands the number that is printed beside it, and a slash starts a page.
	for _, c := range []struct{ layout, want string }{
		{"1:1 2:2 3:3 c:3 a:1 b:2", "000"},          // out of order, but numbered
		{"1:1 2:2 3:3 a:1 c:2 b:3", "011"},          // under each other's numbers
		{"1:1 2:2 3:3 a:1 c:3", "010"},              // one is left out
		{"1:1 2:2 3:1 4:2 a:1 b:2 c:1 d:2", "0000"}, // the numbers start again
		{"1:2 2:3 3:4 a:1 b:2 c:3", "000"},          // the puzzles have their pages' numbers
		{"4 1 2 3 a b c", "1000"},                   // one is left out, with no numbers
		{"1:1 2:2 a:2 b:1", "11"},                   // all are under each other's numbers
		{"4 / 1:1 2:2 3:3 a b c", "0000"},           // an example has no answer
		{"4 d / 1 2 3", "0000"},                     // only an example has one
		{"1 2 3 a d b c", "0001"},                   // an answer has no puzzle
		{"1 2 | a b", "00"},
		{"b:2 a:1 | 1:1 2:2", "00"},
		{"1 | 2 3 | b c | a", "000"},
		{"1 2 | c", "001"},
	} {
		records := func(yield func(format.Record, error) bool) {
			for file, items := range strings.Split(c.layout, "|") {
				page := 1
				for _, item := range strings.Fields(items) {
					if item == "/" {
						page++
						continue
					}
					source := format.Source{File: strconv.Itoa(file), Page: page, Grid: 1}
					r := format.Record{Name: strings.TrimPrefix(item[1:], ":"), Source: source}
					if item[0] >= 'a' {
						r.Puzzle = all[item[0]-'a'].Solution
					} else {
						r.Puzzle = all[item[0]-'1'].Grid
					}
					yield(r, nil)
				}
			}
		}
		got := ""
		for _, e := range Run(t.Context(), job.Examiner{Depth: job.Rated}.Examine(t.Context(), records)).Entries {
			got += strconv.Itoa(len(e.Defects))
		}
		if got != c.want {
			t.Errorf("%s: the puzzles have %s defects, want %s", c.layout, got, c.want)
		}
	}
}

func TestSharedSolutionIsNoDefect(t *testing.T) {
	p := puzzles(t, rate.Easy, 1)[0]
	blank := p.Grid.Differences(p.Solution)[0]
	found := run(t, []string{p.Grid.String() + ",,", p.Grid.With(blank, p.Solution.At(blank)).String() + ",,"})
	first, second := found.Entries[0].Remark, found.Entries[1].Remark
	if first != "" || second != "it has the same solution as t:2" {
		t.Errorf("the remarks are %q and %q", first, second)
	}
	if !found.Passed() {
		t.Error("the audit fails")
	}
}
