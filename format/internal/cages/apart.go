package cages

import (
	"cmp"
	"fmt"
	"slices"

	"ninefold/format/internal/draft"
)

// A word is a run of letters and figures, or one label of a map that has no spaces.
type word struct {
	Span
	text string
}

// A division is cages that have no sums yet.
type division struct {
	Span
	size   int
	groups [][]draft.Place // as they come
	labels []string        // of each group, if a map gives each its own
	orient func([][]draft.Cage) draft.Axes
}

// withSumsApart finds the maps and the lists of cells whose sums stand before or after them.
func withSumsApart(text string, numbers []number, size int) (found []Killer) {
	words := wordsOf(text, size)
	end := 0 // of the last killer
	for _, d := range append(mapsIn(words, size), listsIn(numbers, size)...) {
		const reach = 1000 // words: a grid of givens may stand between
		at := func(offset int) int {
			i, _ := slices.BinarySearchFunc(words, offset, func(w word, offset int) int { return w.From - offset })
			return i
		}
		from, to := at(d.From), at(d.To)
		readings, span := d.sumsIn(words[max(min(at(end), from), from-reach):from])
		if readings == nil {
			readings, span = d.sumsIn(words[to:min(to+reach, len(words))])
		}
		switch {
		case readings != nil:
			found = addApart(found, []Killer{killerOf(readings, d.orient(readings), size, d.Span, span)})
			end = max(d.To, span.To)
		case size == usualSize && len(d.labels) > 2*size+2: // fewer may be regions and a row beside them
			const message = "these seem to be a killer's %d cages, but no sums beside them suit them and total %d"
			err := fmt.Errorf(message, len(d.groups), total(size))
			found = addApart(found, []Killer{{draft.Draft{Err: err}, []Span{d.Span}}})
		}
	}
	return found
}

// wordsOf spells out the words that may be a whole map, or the rows of one.
func wordsOf(text string, size int) (words []word) {
	runs := slices.Collect(runsOf(text, func(b byte) bool { return draft.IsLetter(b) || draft.IsFigure(b) }))
	isNoRow := func(run Span) bool { return run.To-run.From != size }
	rowsEnd := 0
	for i, run := range runs {
		if i+size <= len(runs) && !slices.ContainsFunc(runs[i:i+size], isNoRow) {
			rowsEnd = i + size
		}
		step := run.To - run.From
		if i < rowsEnd || step == size*size {
			step = 1
		}
		for at := run.From; at < run.To; at += step {
			words = append(words, word{Span{at, at + step}, text[at : at+step]})
		}
	}
	return words
}

// mapsIn finds a grid's worth of labels, which mark small patches.
func mapsIn(words []word, size int) (maps []division) {
	for at := 0; at+size*size <= len(words); at++ {
		if d, ok := mapOf(words[at:at+size*size], size); ok {
			maps = append(maps, d)
		}
	}
	return maps
}

func mapOf(words []word, size int) (d division, ok bool) {
	beside, below := 0, 0 // cells with the label of the one before
	for i := size; i < len(words); i++ {
		switch words[i].text {
		case words[i-1].text:
			beside++
		case words[i-size].text:
			below++
		}
	}
	if below < size/2 || 4*(beside+below) < len(words) {
		return d, false
	}
	for cell, w := range words {
		i := slices.Index(d.labels, w.text)
		if i < 0 {
			i, d.labels, d.groups = len(d.labels), append(d.labels, w.text), append(d.groups, nil)
		}
		d.groups[i] = append(d.groups[i], draft.PlaceOf(cell, size))
		if len(d.groups[i]) > 3*size {
			return d, false
		}
	}
	d.Span, d.size = Span{words[0].From, words[len(words)-1].To}, size
	d.orient = func([][]draft.Cage) draft.Axes { return draft.StatedAxes }
	if d.isLikely() || size != usualSize {
		return d, d.isLikely()
	}
	// There may be too few labels for each to be used just once. But givens, too, are
	// then patches, nearly all of one cell.
	patches := draft.Patches(size, func(a, b int) bool { return words[a].text == words[b].text })
	d.groups, d.labels = make([][]draft.Place, slices.Max(patches)+1), nil
	for cell, patch := range patches {
		d.groups[patch] = append(d.groups[patch], draft.PlaceOf(cell, size))
	}
	return d, d.isLikely() && 2*len(d.groups) < len(words)
}

// isLikely tells cages from a jigsaw's regions and from scattered cells.
func (d division) isLikely() bool {
	isBroken := func(places []draft.Place) bool { return len(places) > d.size || !areJoined(places) }
	return len(d.groups) > d.size && areEnough(d.size*d.size, len(d.groups)) && !slices.ContainsFunc(d.groups, isBroken)
}

// listsIn finds every cell of a grid in a row, with other punctuation between cages than within.
func listsIn(numbers []number, size int) (lists []division) {
	for _, n := range notationsOf(size) {
		for at := 0; at+size*size*n.width() <= len(numbers); at++ {
			if d, ok := listOf(numbers[at:at+size*size*n.width()], n); ok {
				lists = append(lists, d)
			}
		}
	}
	return lists
}

func listOf(numbers []number, n notation) (d division, ok bool) {
	var taken [usualSize][usualSize]bool
	for at := 0; at < len(numbers); at += n.width() {
		p, ok := n.read(numbers, at)
		if !ok || taken[p.Row][p.Column] {
			return d, false
		}
		taken[p.Row][p.Column] = true
	}
	var lengths []int // of the punctuation before each cell
	for at := 0; at < len(numbers); at += n.width() {
		lengths = append(lengths, len(signsOf(numbers[at].gap)))
	}
	within, isInOrder := slices.Min(lengths[1:]), true
	for i, length := range lengths {
		if i == 0 || length > within {
			d.groups = append(d.groups, nil)
		}
		p, _ := n.read(numbers, i*n.width())
		d.groups[len(d.groups)-1] = append(d.groups[len(d.groups)-1], p)
		isInOrder = isInOrder && p == draft.PlaceOf(i, n.size) // as a key to the cells has them
	}
	d.Span, d.size = Span{numbers[0].From, numbers[len(numbers)-1].To}, n.size
	d.orient = func(readings [][]draft.Cage) draft.Axes { return n.orient(readings, numbers[n.width()]) }
	return d, !isInOrder && d.isLikely()
}

// sumsIn finds the first sums that suit the cages, in each order that they may be meant in.
func (d division) sumsIn(words []word) (readings [][]draft.Cage, span Span) {
	isLabel := func(w word) bool { return slices.Contains(d.labels, w.text) }
	keyed := slices.DeleteFunc(slices.Clone(words), func(w word) bool { return valueOf(w.text) < 0 && !isLabel(w) })
	numbers := slices.DeleteFunc(slices.Clone(keyed), func(w word) bool { return valueOf(w.text) < 0 })
	// A grid that has each sum in a cage's first cell is a list, but for its zeros.
	sums := slices.DeleteFunc(slices.Clone(numbers), func(w word) bool { return valueOf(w.text) == 0 })
	count := len(d.groups)
	for _, way := range []struct {
		words  []word
		length int
		read   func([]word) [][]int
	}{
		{keyed, 2 * count, d.byLabel}, {keyed, 3 * count, d.byLabel},
		{sums, count, d.inOrder}, {numbers, d.size * d.size, d.byCell},
	} {
		for at := 0; at+way.length <= len(way.words); at++ {
			part := way.words[at : at+way.length]
			for _, sums := range way.read(part) {
				if cages, ok := d.with(sums); ok {
					readings = withReading(readings, cages)
				}
			}
			if readings != nil {
				return readings, Span{part[0].From, part[len(part)-1].To}
			}
		}
	}
	return nil, span
}

// byLabel reads a label and a sum for each cage, in any order and perhaps beside a count.
func (d division) byLabel(words []word) (orders [][]int) {
	width := len(words) / len(d.groups)
	for way := range width * width {
		label, sum := way/width, way%width
		sums := make([]int, len(d.groups))
		for fields := range slices.Chunk(words, width) {
			i := slices.Index(d.labels, fields[label].text)
			if i < 0 || label == sum {
				break
			}
			sums[i] = valueOf(fields[sum].text)
		}
		orders = append(orders, sums)
	}
	return orders
}

// inOrder reads sums in the order in which the cages come, or in that of their labels:
// shorter ones first, and capitals before or after small letters.
func (d division) inOrder(words []word) [][]int {
	sums, sum := make([]int, len(words)), 0
	for i, w := range words {
		sums[i] = valueOf(w.text)
		sum += sums[i]
	}
	if sum != total(d.size) {
		return nil
	}
	orders := [][]int{sums}
	for _, flip := range []byte{0, 'a' - 'A'} {
		rank := func(label string) byte {
			if draft.IsLetter(label[0]) {
				return label[0] ^ flip
			}
			return label[0]
		}
		sorted := slices.SortedFunc(slices.Values(d.labels), func(a, b string) int {
			return cmp.Or(len(a)-len(b), cmp.Compare(rank(a), rank(b)), cmp.Compare(a, b))
		})
		byLabel := make([]int, len(sums))
		for i, label := range d.labels {
			byLabel[i] = sums[slices.Index(sorted, label)]
		}
		orders = append(orders, byLabel)
	}
	return orders
}

// byCell reads a grid that has a cage's sum in any of its cells, or in all.
func (d division) byCell(words []word) [][]int {
	sums := make([]int, len(d.groups))
	for i, places := range d.groups {
		for _, p := range places {
			value := valueOf(words[p.Row*d.size+p.Column].text)
			if value != 0 && sums[i] != 0 && value != sums[i] {
				return nil
			}
			sums[i] = max(sums[i], value)
		}
	}
	return [][]int{sums}
}

func (d division) with(sums []int) (cages []draft.Cage, ok bool) {
	sum := 0
	for i, places := range d.groups {
		if !canMake(sums[i], len(places), d.size) {
			return nil, false
		}
		cages, sum = append(cages, draft.Cage{Sum: sums[i], Places: places}), sum+sums[i]
	}
	return cages, sum == total(d.size)
}
