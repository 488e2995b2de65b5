package scan

import (
	"slices"
	"strconv"
	"strings"
)

// A promise is text that calls for a grid.
type promise struct {
	kind         promiseKind
	text         string
	word, number string // as in "puzzle" and "12"
}

type promiseKind int

const (
	answersHeading promiseKind = iota
	puzzleCaption
	answerCaption
	otherCaption // such as "Sudoku 2", which may be a title
	bareNumber   // which may be anything
)

// promises lists those among a page's short phrases.
func (p *page) promises(short []phrase, grids []Grid) (all []promise) {
	var bare []promise
	for _, f := range short {
		if !p.inked(f.box) {
			continue
		}
		m := patterns().promise.FindStringSubmatch(f.text)
		number, announced := f.number()
		const pageMargin = 0.07 // where its own number stands
		inBody := distance(f.middle().Y/p.picture.Size().Y, 0.5) < 0.5-pageMargin
		switch {
		case m != nil:
			word := strings.ToLower(m[1])
			all = append(all, promise{captionKind(word), f.text, word, m[2]})
		case number != "" && !announced && inBody:
			bare = append(bare, promise{kind: bareNumber, text: f.text, number: number})
		case patterns().answers.MatchString(f.text) && !f.isListed(short) && !slices.ContainsFunc(grids, Grid.isPuzzle):
			all = append(all, promise{kind: answersHeading, text: f.text})
		}
	}
	// Many bare numbers are those of a table.
	bare = slices.DeleteFunc(bare, func(c promise) bool { return c.isOneOf(grids) })
	if len(bare) == 1 {
		all = append(all, bare...)
	}
	return all
}

func captionKind(word string) promiseKind {
	switch {
	case patterns().answers.MatchString(word):
		return answerCaption
	case word == "puzzle":
		return puzzleCaption
	}
	return otherCaption
}

// isListed reports whether a page's number follows the phrase, as in the contents.
func (p phrase) isListed(others []phrase) bool {
	return slices.ContainsFunc(others, func(f phrase) bool {
		_, err := strconv.Atoi(strings.Trim(f.text, ". "))
		return err == nil && f.min.X > p.max.X && f.min.Y < p.max.Y && f.max.Y > p.min.Y
	})
}

func (c promise) isOneOf(grids []Grid) bool {
	return slices.ContainsFunc(grids, func(g Grid) bool { return g.Name == c.number })
}

// brokenPromises finds those for which no grid was read.
func (a *account) brokenPromises() (signs []Grid) {
	inUse := map[string]bool{} // the words that caption this file's grids
	unnamed := map[int]int{}   // grids, by page
	for _, page := range a.pages {
		for _, g := range page.grids {
			if g.Name == "" {
				unnamed[page.number]++
			}
		}
		for _, c := range page.promises {
			inUse[c.word] = inUse[c.word] || c.isOneOf(page.grids)
		}
	}
	hasAnswers := slices.ContainsFunc(a.grids, func(g Grid) bool { return !g.isPuzzle() })
	for _, page := range a.pages {
		for _, c := range page.promises {
			switch {
			case c.kind == answersHeading:
				if !hasAnswers {
					signs = append(signs, sign(page.number, "%q is printed here, but no answer was read", c.text))
				}
			case c.isOneOf(page.grids):
			case c.kind == otherCaption && !inUse[c.word]:
			case c.kind == bareNumber && !a.comesNext(c.number, page.number):
			case len(page.grids) == 0 && c.isOneOf(a.grids) && (hasAnswers || c.kind != answerCaption): // as in hints
			case unnamed[page.number] > 0:
				unnamed[page.number]--
			case unnamed[page.number+1] > 0: // a page break parts it from its grid
				unnamed[page.number+1]--
			default:
				signs = append(signs, sign(page.number, "no grid was read for the caption %q", c.text))
			}
		}
	}
	return signs
}

// comesNext reports whether a bare number follows that of the last puzzle, on its page or the next.
func (a *account) comesNext(number string, page int) bool {
	for _, last := range slices.Backward(a.grids) {
		if last.isPuzzle() {
			n, err := strconv.Atoi(last.Name)
			near := page == last.Page || page == last.Page+1
			return err == nil && !last.announced && strconv.Itoa(n+1) == number && near
		}
	}
	return false
}
