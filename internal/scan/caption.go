package scan

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"ninefold/internal/scan/pdf"
	"ninefold/internal/scan/picture"
)

// A phrase is characters that stand together on one line.
type phrase struct {
	box
	text     string
	chars    []pdf.Char
	distance float32 // from its grid, in sides of that
}

func phrases(chars []pdf.Char) (all []phrase) {
	open, space := false, ""
	for _, c := range chars {
		if unicode.IsSpace(c.Rune) {
			space = " "
			continue
		}
		if !unicode.IsGraphic(c.Rune) {
			continue
		}
		if open {
			p := &all[len(all)-1]
			height := max(p.max.Y-p.min.Y, c.Height())
			const narrowestSpace, widestSpace = 0.3, 1.2 // in heights
			if c.Min.X-p.max.X < narrowestSpace*height {
				space = "" // PDFium puts some between letters that are placed one by one
			}
			level := c.Min.Y < p.max.Y+height/4 && c.Max.Y > p.min.Y
			if gap := c.Min.X - p.max.X; level && gap < widestSpace*height && gap > -height {
				p.text, space = p.text+space+string(c.Rune), ""
				p.chars = append(p.chars, c)
				p.min.Y, p.max.X, p.max.Y = min(p.min.Y, c.Min.Y), c.Max.X, max(p.max.Y, c.Max.Y)
				continue
			}
		}
		all = append(all, phrase{box: box{c.Min, c.Max}, text: string(c.Rune), chars: []pdf.Char{c}})
		open, space = true, ""
	}
	return all
}

// distanceTo is the gap between the phrase and a grid, in sides of that. What
// stands beside a grid counts as farther than what is above or below it.
func (p phrase) distanceTo(q picture.Quad) float32 {
	left, right := min(q[0].X, q[2].X), max(q[0].X, q[2].X)
	top, bottom := min(q[0].Y, q[2].Y), max(q[0].Y, q[2].Y)
	const beside = 2
	return (beside*max(left-p.max.X, p.min.X-right, 0) + max(top-p.max.Y, p.min.Y-bottom, 0)) / q.Side()
}

// caption gives the grids their numbers and grades, and returns what the page's captions promise.
func (p *page) caption(grids []Grid) []promise {
	short := slices.DeleteFunc(phrases(outside(p.text, outlines(grids))), func(f phrase) bool {
		return len(strings.Fields(f.text)) > longestCaption
	})
	captions := slices.DeleteFunc(slices.Clone(short), func(f phrase) bool {
		number, _ := f.number()
		return number == "" && f.grade() == ""
	})
	// Answers that run on stand too close to tell their captions apart, and go by their order.
	if len(grids) > 0 && !slices.ContainsFunc(grids, func(g Grid) bool { return g.runsOn }) {
		shareOut(captions, grids)
	}
	return p.promises(short, grids)
}

// shareOut gives each grid the number and the grade that are printed nearest to it.
func shareOut(captions []phrase, grids []Grid) {
	near := make([][]phrase, len(grids))
	lean := captionSide(captions, grids)
	for _, p := range captions {
		i := owner(p, grids, lean)
		p.distance = p.distanceTo(grids[i].outline)
		near[i] = append(near[i], p)
	}
	for i := range grids {
		slices.SortStableFunc(near[i], func(a, b phrase) int { return cmp.Compare(a.distance, b.distance) })
		grids[i].takeCaption(near[i])
	}
	labelByHeadings(grids, captions)
}

// How far from its grid a caption may be, in sides of that. A bare number has
// to be close, or it is the page's.
const bareReach, reach = 0.15, 0.6

// captionSide is 1 if every grid has a caption above it, −1 if below, and 0 if both or neither.
func captionSide(captions []phrase, grids []Grid) int {
	all := func(side func(p phrase, q picture.Quad) bool) int {
		for _, g := range grids {
			if !slices.ContainsFunc(captions, func(p phrase) bool { return side(p, g.outline) && p.distanceTo(g.outline) < bareReach }) {
				return 0
			}
		}
		return 1
	}
	return all(phrase.above) - all(func(p phrase, q picture.Quad) bool { return !p.above(q) })
}

func (p phrase) above(q picture.Quad) bool { return p.max.Y < q.Middle().Y }

// owner returns the nearest grid. Between two rows, the side on which the
// page keeps its captions counts for more.
func owner(p phrase, grids []Grid, lean int) (best int) {
	distance := func(g Grid) float32 {
		d := p.distanceTo(g.outline)
		if lean != 0 && p.above(g.outline) != (lean > 0) {
			d += bareReach
		}
		return d
	}
	for i, g := range grids {
		if distance(g) < distance(grids[best]) {
			best = i
		}
	}
	return best
}

func (g *Grid) takeCaption(near []phrase) {
	for _, p := range near {
		number, announced := p.number()
		if g.Name == "" && (announced && p.distance < reach || p.distance < bareReach && !inRuler(p, near)) {
			g.Name, g.announced = number, announced
		}
		if g.Label == "" && p.distance < reach {
			g.Label = p.grade()
		}
	}
}

// inRuler reports whether the phrase is one of the numbers of the rows or columns.
func inRuler(p phrase, near []phrase) bool {
	const most = 3
	single := func(p phrase) bool { return len(p.text) <= 2 && p.distance < bareReach }
	return single(p) && len(slices.DeleteFunc(slices.Clone(near), func(q phrase) bool { return !single(q) })) > most
}

type wordings struct{ announced, bare, grade, filler, span, promise, answers, lesson, unmarked *regexp.Regexp }

// The patterns are compiled when a PDF is met, to keep them out of start-up.
var patterns = sync.OnceValue(func() (p wordings) {
	const (
		number = `(\d{1,3}(?:,\d{3})+|\d+(?:[-.]\d+)?)`
		words  = `#|№|\bn[°º]|\b(?:no|nr|num|number|puzzle|sudoku|game|grid|problem|solution|answer|rätsel|lösung|grille|` +
			`juego|solución|schema|soluzione|puzzel|oplossing|jogo|solução)\.?`
		grades = `beginner|novice|gentle|simple|easy|mild|medium|moderate|intermediate|normal|tricky|tough|hard|difficult|` +
			`challenging|advanced|expert|master|extreme|evil|fiendish|diabolical|insane|` +
			`leicht|einfach|mittel|mittelschwer|schwer|schwierig|experte|extrem|facile|moyen|difficile|extrême|diabolique|` +
			`fácil|medio|difícil|experto|extremo|esperto|estremo|makkelijk|gemakkelijk|eenvoudig|gemiddeld|moeilijk|extreem|médio|especialista|perito` //nolint:misspell // Dutch
	)
	p.announced = regexp.MustCompile(`(?i)(?:` + words + `)[\s:#-]*` + number + `(?:$|[^\dx×])`)
	p.bare = regexp.MustCompile(`(?i)^(?:(?:` + grades + `)[\s:-]*)?` + number + `(?:$|[.):]?\s|[.):]$)`)
	p.grade = regexp.MustCompile(`(?i)(?:^|\PL)((?:(?:very|extra|super|sehr|très|muy|molto|zeer|muito) )?(?:` + grades + `)|(?:level|niveau|stufe) \d+)(?:$|\PL)`)
	p.filler = regexp.MustCompile(`(?i)^(?:\PL|sudokus?|puzzles?|grids|classic|level|difficulty|section|` +
		`part|chapter|x|rätsel|grilles|schemi|puzzels|jogos|niveau|nivel|stufe)*$`)
	p.span = regexp.MustCompile(`\d ?– ?\d`)
	p.promise = regexp.MustCompile(`(?i)^(?:\pL+[\s:-]+){0,2}?(` + words + `)[\s#]*(\d+)[^\d×]{0,20}$`)
	p.answers = regexp.MustCompile(`(?i)^(?:the )?(?:answers?|answer key|solutions?|lösung(?:en)?|soluci(?:ón|ones)|` +
		`soluzion[ei]|oplossing(?:en)?|soluç(?:ão|ões)):?$`)
	p.lesson = regexp.MustCompile(`(?i)^(?:howtoplay|sogeht|cómosejuega|reglasdel|règlesdu|comesigioca|` +
		`regoledel|spelregels|comojogar|regrasdo)`)
	p.unmarked = regexp.MustCompile(`(?i)\b(?:anti[- ]?(?:knight|king)|non[- ]?consecutive|disjoint[- ]groups?)\b`)
	return p
})

// longestCaption keeps the sentences of a page's text from being read as captions.
const longestCaption = 9 // words

// number returns the number in a caption, and whether a word or a sign announces it.
func (p phrase) number() (number string, announced bool) {
	if m := patterns().announced.FindStringSubmatch(p.text); m != nil {
		return m[1], true
	}
	if m := patterns().bare.FindStringSubmatch(p.text); m != nil {
		return m[1], false
	}
	return "", false
}

func (p phrase) grade() string {
	if m := patterns().grade.FindStringSubmatch(p.text); m != nil {
		return m[1]
	}
	return ""
}

// isLesson reports whether the page is headed as one that teaches rules, and numbers none of its grids.
func (p *page) isLesson(grids []Grid) bool {
	lines := phrases(outside(p.text, outlines(grids)))
	isHeading := func(f phrase) bool {
		taller := count(lines, func(other phrase) bool { return other.height() > 1.2*f.height() })
		return taller == 0 && patterns().lesson.MatchString(strings.ReplaceAll(f.text, " ", ""))
	}
	// A diagram may have taken for its name one of its own sums, or a number in a sentence.
	isNumbered := func(g Grid) bool {
		const mostWords = 4
		return g.announced || g.Name != "" && g.Err == nil && slices.ContainsFunc(lines, func(f phrase) bool {
			number, _ := f.number()
			return number == g.Name && len(strings.Fields(f.text)) <= mostWords && !strings.HasSuffix(f.text, ".")
		})
	}
	return !slices.ContainsFunc(grids, isNumbered) && slices.ContainsFunc(lines, isHeading)
}

// heedNamedRules refuses the puzzles of a page that names a rule which leaves no mark on a grid.
func (p *page) heedNamedRules(grids []Grid) {
	for _, f := range phrases(outside(p.text, outlines(grids))) {
		name := patterns().unmarked.FindString(f.text)
		if name == "" || len(strings.Fields(f.text)) > longestCaption {
			continue
		}
		for i, g := range grids {
			if g.isPuzzle() {
				grids[i] = refused(g.outline, fmt.Sprintf("the name %q", name))
			}
		}
	}
}
