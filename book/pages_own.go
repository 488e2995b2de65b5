package book

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"ninefold/book/internal/canvas"
)

// An OwnPage is the publisher's own text, such as a foreword or a dedication. It runs
// over as many pages as it needs.
type OwnPage struct {
	Heading string `toml:"heading,omitempty"` // if it has one, the contents list it
	// Text has blank lines between paragraphs. A line that starts with "# " is a subheading.
	Text    string `toml:"text,multiline,omitempty"`
	At      Place  `toml:"at,omitempty"`
	Centred bool   `toml:"centred,omitempty"` // as a dedication is
	// BeforeSection, in place of At, is the number of the section that it precedes, from 1.
	BeforeSection int `toml:"before_section,omitempty"`

	Picture      string `toml:"picture,omitempty"` // the path of an image to stand above the text
	PictureWidth Length `toml:"picture_width,omitempty"`
	QR           string `toml:"qr,omitempty"` // an address for a QR code below the text
}

// A Place is where in a book an OwnPage goes. The zero Place is BeforeRules.
type Place string

// The places, in the order of the book.
const (
	BeforeContents Place = "before-contents"
	BeforeRules    Place = "before-rules"
	BeforePuzzles  Place = "before-puzzles"
	AfterPuzzles   Place = "after-puzzles"
	AtEnd          Place = "end"
)

// Places lists the places in the order of the book.
func Places() []Place {
	return []Place{BeforeContents, BeforeRules, BeforePuzzles, AfterPuzzles, AtEnd}
}

// UnmarshalText reads the name of a place.
func (p *Place) UnmarshalText(text []byte) error {
	*p = Place(slug(strings.ReplaceAll(string(text), "_", " ")))
	if *p != "" && !slices.Contains(Places(), *p) {
		return fmt.Errorf("a page cannot go at %.60q: use before-contents, before-rules, before-puzzles, after-puzzles or end", text)
	}
	return nil
}

const (
	mostOwnPages   = 50
	longestOwnText = 50_000 // characters
)

func (d *Design) vetOwnPages() (err error) {
	if len(d.spec.OwnPages) > mostOwnPages {
		return fmt.Errorf("the book has %d pages of its own, and the limit is %d", len(d.spec.OwnPages), mostOwnPages)
	}
	d.spec.OwnPages = slices.Clone(d.spec.OwnPages)
	for i := range d.spec.OwnPages {
		own, key := &d.spec.OwnPages[i], fmt.Sprintf("own page %d", i+1)
		if own.Heading, err = d.printable(key+": heading", own.Heading, longestHeading); err != nil {
			return err
		}
		if own.Text, err = d.printable(key+": text", own.Text, longestOwnText); err != nil {
			return err
		}
		if err := cmp.Or(own.vetPlace(len(d.spec.Sections)), own.vetPictures()); err != nil {
			return fmt.Errorf("%s: %w", key, err)
		}
		if own.Heading+own.Text+own.Picture+own.QR == "" {
			return fmt.Errorf("%s has neither a heading nor a text: give it one, or remove it", key)
		}
	}
	return nil
}

func (own *OwnPage) vetPlace(sections int) error {
	switch {
	case own.BeforeSection == 0:
		return own.At.UnmarshalText([]byte(cmp.Or(own.At, BeforeRules)))
	case own.At != "":
		return errors.New("it has both at and before_section: keep one")
	case own.BeforeSection < 1 || own.BeforeSection > sections:
		return fmt.Errorf("before_section is %d, but the sections run from 1 to %d", own.BeforeSection, sections)
	}
	return nil
}

// beforeSection is a place that only BeforeSection can name.
func beforeSection(number int) Place { return Place(fmt.Sprint("before section ", number)) }

func (own OwnPage) place() Place { return cmp.Or(own.At, beforeSection(own.BeforeSection)) }

func (d *Design) hasOwnPages(at Place) bool {
	return slices.ContainsFunc(d.spec.OwnPages, func(own OwnPage) bool { return own.At == at })
}

// ownRows lists a place's pages in the contents.
func (p *Plan) ownRows(at Place) (rows []block) {
	for i, own := range p.design.spec.OwnPages {
		if own.place() == at && own.Heading != "" {
			rows = append(rows, p.contentsRow(own.Heading, "", 0, &p.ownPages[i]))
		}
	}
	return rows
}

// addOwnPages adds a place's pages. At the front of a bound book, each starts on the right.
func (p *Plan) addOwnPages(at Place) {
	for i, own := range p.design.spec.OwnPages {
		if own.place() != at {
			continue
		}
		if p.design.printer.Bound && (at == BeforeContents || at == BeforeRules) {
			p.turnToRight(page{})
		}
		p.ownPages[i] = p.nextPage()
		p.bookmark(own.Heading)
		f := flow{kind: textPage, head: own.Heading, width: p.measure(), columns: 1, blocks: p.ownBlocks(own)}
		if spare := p.body(1).H - totalHeight(f.blocks); own.Centred && spare > 0 {
			const above = 0.3 // of the spare height, since the true middle looks low
			f.blocks = slices.Insert(f.blocks, 0, space(above*spare))
			if own.Heading == "" {
				f.kind = displayPage
			}
		}
		p.addFlow(f)
	}
}

func (p *Plan) ownBlocks(own OwnPage) (blocks []block) {
	fonts, width, set := p.design.fonts, p.measure(), lineBlocks
	prose, strong := black(fonts.text, p.TextType), black(fonts.heading, 1.2*p.TextType)
	if own.Centred {
		prose, set = black(fonts.aside, 1.15*p.TextType), centredBlocks
	}
	if large := black(fonts.heading, 1.8*p.TextType); own.Heading != "" && own.Centred {
		blocks = append(set(large, large.Wrap(own.Heading, width)), space(p.TextType))
	} else if own.Heading != "" {
		blocks = p.partHeading(own.Heading, width)
	}
	blocks = append(blocks, p.pictureBlocks(own)...)
	var waiting []block // subheadings, which stay with the text below them
	for _, part := range passagesOf(own.Text) {
		if part.subheading {
			blocks = append(blocks, space(0.5*prose.Size))
			waiting = slices.Concat(waiting, set(strong, strong.Wrap(part.text, width)), []block{space(0.2 * prose.Size)})
			continue
		}
		lines := set(prose, prose.Paragraph(part.text, width))
		opening := min(2, len(lines)) // so that no first line is left alone
		blocks = append(blocks, together(append(waiting, lines[:opening]...)))
		blocks, waiting = append(append(blocks, lines[opening:]...), space(paragraphSpace*prose.Size)), nil
	}
	return slices.Concat(blocks, waiting, p.qrBlocks(own))
}

func centredBlocks(with pen, lines []string) []block {
	blocks := make([]block, len(lines))
	for i, line := range lines {
		blocks[i] = block{height: textLeading * with.Size, draw: func(s *sheet, at canvas.Rect) {
			s.write(with, centred, at.Centre(), at.Y+with.Size, line)
		}}
	}
	return blocks
}

// A passage is a paragraph or a subheading.
type passage struct {
	text       string
	subheading bool
}

func passagesOf(text string) (passages []passage) {
	var lines []string
	for line := range strings.SplitSeq(text+"\n", "\n") {
		line = strings.TrimSpace(line)
		title, isHeading := strings.CutPrefix(strings.TrimLeft(line, "#"), " ")
		if line != "" && !isHeading {
			lines = append(lines, line)
			continue
		}
		if len(lines) > 0 {
			passages, lines = append(passages, passage{text: joinLines(lines)}), nil
		}
		if isHeading {
			passages = append(passages, passage{strings.TrimSpace(title), true})
		}
	}
	return passages
}

// joinLines keeps the breaks of a list or a verse, but not those that an editor put in a
// long sentence: there, a full line is followed by one that starts in lower case.
func joinLines(lines []string) string {
	const fullLine = 50 // characters
	for i, next := range lines[1:] {
		if first, _ := utf8.DecodeRuneInString(next); unicode.IsLower(first) && utf8.RuneCountInString(lines[i]) >= fullLine {
			return strings.Join(lines, " ")
		}
	}
	return strings.Join(lines, "\n")
}
