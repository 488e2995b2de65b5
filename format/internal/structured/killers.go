package structured

import (
	"errors"
	"slices"
	"strings"

	"ninefold/format/internal/cages"
	"ninefold/format/internal/cells"
	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
)

// Killers looks ahead for cages among lines of text, before other stages take them for rows.
type Killers struct {
	lines  *decode.Lines
	sink   Sink
	looked int          // the last line that has been searched
	taken  *draft.Draft // the last killer that was handed on
	found  map[lineKey]cagedLine
}

// A lineKey tells lines apart, though the rows of a web page may share a number.
type lineKey struct {
	number int
	text   string
}

func keyOf(line decode.Line) lineKey { return lineKey{line.Number, line.Text} }

// A cagedLine is a line that holds cages, or heads them.
type cagedLine struct {
	killer  *draft.Draft // nil for a heading
	isFirst bool
	rest    string // the line without the cages, and a line break in their place
	isWhole bool   // the killer has no other line
}

// NewKillers returns Killers that has searched no line.
func NewKillers(lines *decode.Lines, sink Sink) *Killers {
	return &Killers{lines: lines, sink: sink, found: map[lineKey]cagedLine{}}
}

// SpanLines reports whether cages start on a line that is complete in itself, and go on below it.
// Such a line starts no document of JSON.
func (k *Killers) SpanLines(line *decode.Line) bool {
	const longestCage = 400
	count := func(sign string) int { return strings.Count(line.Text, sign) }
	if len(line.Text) > longestCage || count(",") > 3*9 || count("[")+count("{") != count("]")+count("}") {
		return false
	}
	k.lookFrom(line)
	return k.found[keyOf(*line)].isFirst && !k.found[keyOf(*line)].isWhole
}

// Take reports whether a line belongs to a killer's cages.
func (k *Killers) Take(line *decode.Line) bool {
	k.lookFrom(line)
	caged, ok := k.found[keyOf(*line)]
	isNew := caged.killer != nil && caged.killer != k.taken
	if !ok || isNew && !caged.isFirst { // another reader has had its start
		return false
	}
	e := draft.Entry{Form: draft.InRows, OnlyCages: true}
	if slices.ContainsFunc(cells.InField(caged.rest), draft.Draft.Fits) { // its givens or its solution
		k.lines.TakeBack(decode.Line{Number: line.Number, Text: strings.ReplaceAll(caged.rest, "\n", " ")})
	} else if caged.isWhole && !strings.ContainsAny(caged.rest, "=[{(") { // which is source code
		e.Beside = caged.rest
	}
	if isNew {
		e.Puzzle, k.taken = *caged.killer, caged.killer
		e.Puzzle.Line = line.Number
		k.sink.Grid(e)
	}
	return true
}

// lookFrom searches the lines from this one to the next whole grid, unless they have been.
func (k *Killers) lookFrom(first *decode.Line) {
	const mostLines, longestKiller = 1000, 400
	if first.Number <= k.looked {
		return
	}
	clear(k.found)
	first.Fields = slices.Clone(first.Fields) // a sheet reuses them for its next row
	block, length := []decode.Line{*first}, len(first.Text)
	for len(block) < mostLines && length < cages.MostText/2 && !endsBlock(block[len(block)-1].Text) {
		line, ok := k.lines.Next()
		if !ok {
			break
		}
		line.Fields = slices.Clone(line.Fields)
		block, length = append(block, line), length+len(line.Text)
	}
	k.lines.TakeBack(block[1:]...)
	sure := len(block) // a killer that starts after so many lines may be cut short
	if len(block) == mostLines || length >= cages.MostText/2 {
		sure = max(len(block)-longestKiller, len(block)/2, 1)
	}
	k.looked = block[sure-1].Number
	texts := make([]string, len(block))
	for i, line := range block {
		if !cells.IsComment(line.Text) {
			texts[i] = cells.Plain(line.Text)
		}
	}
	for _, killer := range cages.Find(strings.Join(texts, "\n")) {
		k.mark(killer, block, texts, sure)
	}
}

// endsBlock reports whether a line has a grid's worth of figures and blanks in a row.
func endsBlock(text string) bool {
	gridsWorth := 9 * 9
	if strings.Contains(text, ".") {
		gridsWorth = 4 * 4
	}
	run := 0
	for i := 0; i < len(text) && run < gridsWorth; i++ {
		run++
		if text[i] != '.' && !draft.IsFigure(text[i]) {
			run = 0
		}
	}
	return run == gridsWorth
}

// mark notes the lines of a killer, unless it is in a code or in JSON, which have readers of their own.
func (k *Killers) mark(killer cages.Killer, block []decode.Line, texts []string, sure int) {
	var used []int
	var rests []string
	start := 0
	for i, text := range texts {
		rest := text
		for _, span := range slices.Backward(killer.Spans) {
			if span.From < start+len(text) && span.To > start {
				rest = rest[:max(span.From-start, 0)] + "\n" + rest[min(span.To-start, len(text)):]
			}
		}
		if rest != text {
			used, rests = append(used, i), append(rests, rest)
		}
		start += len(text) + len("\n")
	}
	isObject := len(used) == 1 && strings.HasPrefix(strings.TrimSpace(texts[used[0]]), `{"`)
	if used[0] >= sure || isObject || slices.ContainsFunc(cells.InField(texts[used[0]]), isCoded) {
		return
	}
	k.looked = max(k.looked, block[used[len(used)-1]].Number)
	for i, text := range texts[:used[len(used)-1]] {
		if _, isMarked := k.found[keyOf(block[i])]; !isMarked && headsCages(text) {
			k.found[keyOf(block[i])] = cagedLine{}
		}
	}
	for i, at := range used {
		key, caged := keyOf(block[at]), cagedLine{&killer.Draft, i == 0, rests[i], len(used) == 1}
		if k.found[key].killer != nil && block[at].Fields == nil {
			caged = cagedLine{killer: &draft.Draft{Err: errSharedLine}, isFirst: true}
		}
		if !k.found[key].isFirst || k.found[key].killer != caged.killer {
			k.found[key] = caged
		}
	}
}

var errSharedLine = errors.New("the cages of several killers stand on this line: give each its own")

// headsCages recognises "Cages: 31" and "cages = [", which alone would refuse a file.
func headsCages(text string) bool {
	key, value, _ := strings.Cut(strings.Replace(text, "=", ":", 1), ":")
	return namesCages(key) && len(cells.Words(value)) <= 1
}

func namesCages(key string) bool {
	return vocab.RoleOf(key) == vocab.Constraint && strings.Contains(vocab.Fold(key), "cage")
}
