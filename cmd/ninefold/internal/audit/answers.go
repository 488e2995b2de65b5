package audit

import (
	"errors"
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode"

	"ninefold/grid"
)

// A pairing gives puzzles their answers.
type pairing map[*Entry]*Entry

// takeAnswers gives each puzzle its answer from among the full grids, and
// returns the entries that are not answers. Full grids answer the puzzles before
// them in their file. Those of a file that has no puzzles answer the other files'.
func takeAnswers(entries, signs []*Entry) []*Entry {
	markIncomplete(entries)
	answers := map[*Entry]bool{}
	settle := func(waiting, key []*Entry) []*Entry {
		for puzzle, answer := range pair(waiting, key) {
			puzzle.Answer, answers[answer] = answer.Result, true
			if !puzzle.Puzzle.IsZero() {
				puzzle.Solution = underRulesOf(puzzle, answer)
			}
		}
		return slices.DeleteFunc(waiting, func(e *Entry) bool { return e.Answer != nil })
	}
	var unanswered, elsewhere []*Entry
	for file := range runs(entries, func(e *Entry) string { return e.Source.File }) {
		var waiting []*Entry
		hasPuzzles := slices.ContainsFunc(file, func(e *Entry) bool { return !e.Puzzle.IsZero() && !e.full() })
		for run := range runs(file, (*Entry).full) {
			switch {
			case !run[0].full():
				for _, e := range run {
					if e.Solution.IsZero() && e.SolutionErr == nil {
						waiting = append(waiting, e)
					}
				}
			case hasPuzzles:
				waiting = settle(waiting, run)
			default:
				elsewhere = append(elsewhere, run...)
			}
		}
		unanswered = append(unanswered, waiting...)
	}
	settle(unanswered, elsewhere)
	takeUnchecked(entries, signs, answers)
	entries = slices.DeleteFunc(entries, func(e *Entry) bool { return answers[e] })
	for file := range runs(entries, func(e *Entry) string { return e.Source.File }) {
		noteMissingAnswers(file)
	}
	return entries
}

// markIncomplete finds the printed answers that have lost a few digits, and would pass for
// easy puzzles: each has the solution of an earlier puzzle, and more of it.
func markIncomplete(entries []*Entry) {
	first := map[grid.Grid]*Entry{}
	for _, e := range entries {
		if e.Source.Grid == 0 || !e.Proper() {
			continue
		}
		shape := e.Puzzle.Shape()
		mostBlanks := 2 * shape.Size()
		if shape.Size() < 9 { // where real puzzles have few blanks, and share solutions by chance
			mostBlanks = shape.Size() / 3
		}
		if earlier, seen := first[e.Verdict.Solution]; seen {
			givens := e.Puzzle.Givens()
			e.incomplete = givens > earlier.Puzzle.Givens() && shape.Cells()-givens <= mostBlanks
		} else {
			first[e.Verdict.Solution] = e
		}
	}
}

// takeUnchecked lets each grid of a PDF that could not be read, such as one with thermometers, and each sign
// of one, account for one full grid after it. It is reported already, and its answer is no second fault.
func takeUnchecked(entries, signs []*Entry, answers map[*Entry]bool) {
	unread := 0
	for _, e := range entries {
		for len(signs) > 0 && signs[0].Source.File == e.Source.File && signs[0].Source.Page < e.Source.Page {
			signs = signs[1:]
			unread++
		}
		switch {
		case e.Source.Page == 0, answers[e]:
		case e.Err != nil && e.Answer == nil:
			unread++
		case e.full() && unread > 0:
			answers[e] = true
			unread--
		}
	}
}

func (e *Entry) full() bool { return e.incomplete || !e.Puzzle.IsZero() && e.Puzzle.Full() }

// runs yields the longest stretches of entries that have the same key.
func runs[Key comparable](entries []*Entry, key func(*Entry) Key) iter.Seq[[]*Entry] {
	return func(yield func([]*Entry) bool) {
		for rest := entries; len(rest) > 0; {
			n := 1
			for n < len(rest) && key(rest[n]) == key(rest[0]) {
				n++
			}
			if !yield(rest[:n]) {
				return
			}
			rest = rest[n:]
		}
	}
}

// pair goes by the printed numbers, as a reader would, and by order for what
// has none. If some answer's number is no puzzle's, and far fewer answers fit than
// by order alone, the numbers are something else, such as those of the pages.
func pair(puzzles, answers []*Entry) pairing {
	ordered, numbered := byOrder(puzzles, answers), byNumber(puzzles, answers)
	unrelated := len(numbered) < len(answers)
	if unrelated && 2*numbered.fitting() < ordered.fitting() || numbered.fitting()+ordered.fitting() == 0 {
		return ordered
	}
	used := map[*Entry]bool{}
	for puzzle, answer := range numbered {
		used[puzzle], used[answer] = true, true
	}
	unused := func(entries []*Entry) []*Entry {
		return slices.DeleteFunc(slices.Clone(entries), func(e *Entry) bool { return used[e] })
	}
	maps.Copy(numbered, byOrder(unused(puzzles), unused(answers)))
	return numbered
}

func (p pairing) fitting() (n int) {
	for puzzle, answer := range p {
		if fits(answer, puzzle) {
			n++
		}
	}
	return n
}

// fits reports whether a full grid is the puzzle's answer, perhaps with a slip.
func fits(answer, puzzle *Entry) bool {
	stated := underRulesOf(puzzle, answer)
	shape := stated.Shape()
	return stated.Solves(puzzle.Puzzle) || answer.incomplete && answer.Verdict.Solution == puzzle.Verdict.Solution ||
		puzzle.Proper() && puzzle.Puzzle.Shape() == shape && len(stated.Differences(puzzle.Verdict.Solution)) <= shape.Size()/2
}

// underRulesOf puts a variant's rules on its answer, which is printed without them.
func underRulesOf(puzzle, answer *Entry) grid.Grid {
	if puzzle.Puzzle.IsZero() {
		return answer.Puzzle
	}
	shape := puzzle.Puzzle.Shape()
	if shape.Variant() == grid.VariantClassic || shape.Cells() != answer.Puzzle.Shape().Cells() {
		return answer.Puzzle
	}
	return grid.MustNew(shape, answer.Puzzle.Digits())
}

// number is the figures of an entry's name: "Puzzle 12" and "Answer 12" share theirs.
func (e *Entry) number() string {
	figures := strings.FieldsFunc(e.Name, func(r rune) bool { return !unicode.IsDigit(r) })
	return strings.TrimLeft(strings.Join(figures, "-"), "0")
}

// byNumber takes a number that comes again in each section for the puzzle that
// the answer fits, and otherwise for the first that is left.
func byNumber(puzzles, answers []*Entry) pairing {
	numbered := map[string][]*Entry{}
	for _, p := range puzzles {
		if n := p.number(); n != "" {
			numbered[n] = append(numbered[n], p)
		}
	}
	pairs := pairing{}
	for _, answer := range answers {
		n := answer.number()
		if same := numbered[n]; len(same) > 0 {
			i := max(slices.IndexFunc(same[:min(len(same), neighbours)], func(p *Entry) bool { return fits(answer, p) }), 0)
			pairs[same[i]] = answer
			numbered[n] = slices.Delete(same, i, i+1)
		}
	}
	return pairs
}

// neighbours is how far from its place an answer is looked for.
const neighbours = 10

// byOrder starts at the first full grid that is some puzzle's answer. It finds
// its step again after a puzzle with no answer, or an answer with no puzzle.
func byOrder(puzzles, answers []*Entry) pairing {
	solved := map[string]int{} // by digits alone, as an answer may be printed without its rules
	for i, p := range slices.Backward(puzzles) {
		if p.Proper() {
			solved[p.Verdict.Solution.String()] = i
		}
	}
	fit := func(a, p int) bool { return a < len(answers) && p < len(puzzles) && fits(answers[a], puzzles[p]) }
	pairs, next := pairing{}, 0
	for a, answer := range answers {
		own, known := solved[answer.Puzzle.String()]
		near := puzzles[next:min(len(puzzles), next+neighbours)]
		switch {
		case fit(a, next), fit(a+1, next+1):
		case known && pairs[puzzles[own]] == nil && (a+1 == len(answers) || fit(a+1, own+1)):
			next = own
		case !known && fit(a+1, next):
			continue
		case len(pairs) == 0 && !slices.ContainsFunc(near, func(p *Entry) bool { return fits(answer, p) }):
			continue
		}
		if next < len(puzzles) && pairs[puzzles[next]] == nil {
			pairs[puzzles[next]] = answer
			next++
		}
	}
	return pairs
}

// noteMissingAnswers finds the puzzles of a PDF that its answers leave out. A book may have none at all.
func noteMissingAnswers(file []*Entry) {
	file = withoutExamples(file)
	if !slices.ContainsFunc(file, func(e *Entry) bool { return e.Answer != nil }) {
		return
	}
	for _, e := range file {
		if e.Answer == nil && e.Source.Page > 0 && e.Proper() {
			e.SolutionErr = errors.New("no answer was found for it, though other puzzles have theirs")
		}
	}
}

// withoutExamples leaves out the puzzles of a lesson, whose answers say nothing about the rest. They stand
// on pages before the first that is numbered, or else alone with their answer before all the others.
func withoutExamples(file []*Entry) []*Entry {
	if i := slices.IndexFunc(file, func(e *Entry) bool { return e.number() != "" }); i >= 0 {
		for i > 0 && file[i-1].Source.Page == file[i].Source.Page {
			i--
		}
		if 2*i < len(file) {
			return file[i:]
		}
	}
	if len(file) > 2 && file[0].Answer != nil && file[0].Answer.Source.File == file[0].Source.File {
		if file[0].Answer.Source.Page < file[1].Source.Page {
			return file[1:]
		}
	}
	return file
}
