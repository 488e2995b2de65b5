package decode

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"ninefold/format/internal/draft"
	"ninefold/internal/lazy"
)

// Page returns the lines that an HTML file shows, with a row for each row of a table.
func (f *File) Page() (*Lines, error) {
	source, err := ReadAll(f, "the web page", MaxPage)
	if err != nil {
		return nil, err
	}
	shown, err := render(string(source), 1)
	lines := &Lines{err: io.EOF}
	lines.TakeBack(shown...)
	return lines, err
}

// StartsTable reports whether a line of text opens an HTML table, as one may in Markdown.
func StartsTable(line Line) bool {
	text := strings.TrimLeft(line.Text, " \t")
	return len(text) > len("<table") && text[0] == '<' && strings.EqualFold(text[1:len("<table")], "table")
}

// RenderTable reads the rest of such a table, and makes its rows come next.
func (l *Lines) RenderTable(first Line) error {
	var source strings.Builder
	depth := 0
	for line, ok := first, true; ok; line, ok = l.Next() {
		if source.WriteString(line.Text + "\n"); source.Len() > MaxPage {
			return TooLarge("the HTML table", MaxPage)
		}
		lower := strings.ToLower(line.Text)
		if depth += strings.Count(lower, "<table") - strings.Count(lower, "</table"); depth <= 0 {
			break
		}
	}
	shown, err := render(source.String(), first.Number)
	for i := range shown {
		shown[i].Text = strings.ReplaceAll(shown[i].Text, "<", " ") // or text could open the table again
	}
	l.TakeBack(shown...)
	return err
}

func render(source string, firstLine int) ([]Line, error) {
	if isLean {
		return nil, errLean
	}
	root, err := html.Parse(withLineNumbers(source, firstLine))
	if err != nil {
		return nil, fmt.Errorf("the HTML is damaged: %w", err)
	}
	p := page{number: firstLine}
	p.add(root)
	p.endLine()
	return p.lines, nil
}

const lineAttribute = "ninefold-line"

// withLineNumbers writes each tag's line into it, since the parser keeps none.
func withLineNumbers(source string, line int) io.Reader {
	var numbered bytes.Buffer
	tokens := html.NewTokenizer(strings.NewReader(source))
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		raw := tokens.Raw()
		if kind == html.StartTagToken {
			nameEnd := bytes.IndexAny(raw, " \t\n\f/>")
			fmt.Fprintf(&numbered, `%s %s="%d" %s`, raw[:nameEnd], lineAttribute, line, raw[nameEnd:])
		} else {
			numbered.Write(raw)
		}
		line += bytes.Count(raw, []byte("\n"))
	}
	return &numbered
}

func attribute(n *html.Node, name string) string {
	if i := slices.IndexFunc(n.Attr, func(a html.Attribute) bool { return a.Key == name }); i >= 0 {
		return n.Attr[i].Val
	}
	return ""
}

// A page lays HTML out as lines.
type page struct {
	lines  []Line
	number int    // of the source line being read
	text   []byte // of the line under way
	pre    bool   // empty lines count
}

var (
	inline = []atom.Atom{atom.A, atom.B, atom.Big, atom.Code, atom.Em, atom.Font, atom.I, atom.Input, atom.Label,
		atom.Small, atom.Span, atom.Strong, atom.Sub, atom.Sup, atom.Tt, atom.U}
	unseen = []atom.Atom{atom.Style, atom.Svg, atom.Select}
	// wholePuzzle finds one in a link or a data attribute.
	wholePuzzle = lazy.Pattern(`[\d.]{79,}`)
	// puzzleLink finds a link that must be kept whole, since it may state rules.
	puzzleLink = lazy.Pattern(`(?:load=|fpuz|fpuzzles)N4|bd=\w{79}|solo\.html#`)
)

func (p *page) add(n *html.Node) {
	if n.Type == html.TextNode {
		p.addText(n.Data)
	}
	if slices.Contains(unseen, n.DataAtom) || n.Type == html.TextNode || n.Type == html.CommentNode {
		return
	}
	if !slices.Contains(inline, n.DataAtom) {
		p.endLine()
		defer p.endLine()
	}
	if number, err := strconv.Atoi(attribute(n, lineAttribute)); err == nil {
		p.number = number
	}
	for _, a := range n.Attr {
		switch {
		case a.Key == "value", n.FirstChild != nil && strings.TrimSpace(n.FirstChild.Data) == a.Val: // it is shown
		case puzzleLink().MatchString(a.Val):
			p.lines = append(p.lines, Line{Number: p.number, Text: a.Val})
		case wholePuzzle().MatchString(a.Val):
			p.lines = append(p.lines, Line{Number: p.number, Text: wholePuzzle().FindString(a.Val)})
		}
	}
	switch {
	case n.DataAtom == atom.Input:
		p.addText(attribute(n, "value"))
	case n.DataAtom == atom.Tr, isRowOfCells(n):
		p.addRow(n)
	default:
		p.addChildren(n)
	}
}

func (p *page) addChildren(n *html.Node) {
	outer := p.pre
	p.pre = outer || n.DataAtom == atom.Pre || n.DataAtom == atom.Textarea
	for child := range n.ChildNodes() {
		p.add(child)
	}
	if n.DataAtom == atom.Table {
		p.lines = append(p.lines, Line{Number: p.number})
	}
	p.pre = outer
}

func (p *page) addText(text string) {
	for line := range strings.Lines(text) {
		if p.text = append(p.text, strings.TrimSuffix(line, "\n")...); strings.HasSuffix(line, "\n") {
			if p.pre && len(bytes.TrimSpace(p.text)) == 0 {
				p.lines = append(p.lines, Line{Number: p.number, Text: string(p.text)})
			}
			p.endLine()
			p.number++
		}
	}
}

func (p *page) endLine() {
	if len(bytes.TrimSpace(p.text)) > 0 {
		p.lines = append(p.lines, Line{Number: p.number, Text: string(p.text)})
	}
	p.text = p.text[:0]
}

// isRowOfCells recognises a row that is made of <div> or <input> elements.
func isRowOfCells(n *html.Node) bool {
	const fewest = 4
	cells := 0
	for child := range n.ChildNodes() {
		if child.DataAtom == atom.Br || child.DataAtom == atom.Tr || !draft.IsCell(shortText(child)) {
			return false
		}
		if child.Type == html.ElementNode {
			cells++
		} else if child.Type == html.TextNode && shortText(child) != "" {
			return false
		}
	}
	return cells >= fewest && !slices.ContainsFunc(slices.Collect(n.ChildNodes()), hasSeveralElements)
}

func hasSeveralElements(n *html.Node) bool {
	elements := 0
	for child := range n.ChildNodes() {
		if child.Type == html.ElementNode {
			elements++
		}
	}
	return elements > 1
}

// shortText returns a node's text, or enough of it to show that it is no cell.
func shortText(n *html.Node) string {
	const enough = 8
	text := ""
	if n.Type == html.TextNode {
		text = strings.TrimSpace(n.Data)
	}
	for child := n.FirstChild; child != nil && len(text) < enough; child = child.NextSibling {
		text += shortText(child)
	}
	return text
}

// addRow sets a row's cells side by side. A cell may have several lines or hold
// a table, as where each box is one, and the row then becomes as many.
func (p *page) addRow(n *html.Node) {
	const mostFields = 1000
	rows, width := [][]string{nil}, 0
	for cell := range n.ChildNodes() {
		if cell.Type != html.ElementNode {
			continue
		}
		inner := page{number: p.number}
		inner.add(cell)
		inner.endLine()
		inner.lines = slices.DeleteFunc(inner.lines, func(l Line) bool { return l.Text == "" && l.Fields == nil })
		span, _ := strconv.Atoi(attribute(cell, "colspan"))
		span = min(max(span, 1), draft.LongestRow)
		for i, line := range inner.lines {
			if i == len(rows) {
				rows = append(rows, nil)
			}
			fields := line.Fields
			if fields == nil {
				fields = []string{strings.TrimSpace(onOneLine.Replace(line.Text))}
			}
			rows[i], span = append(padded(rows[i], min(width, mostFields)), fields...), max(span, len(fields))
		}
		width += span
	}
	for _, fields := range rows {
		p.lines = append(p.lines, rowOf(p.number, padded(fields, min(width, mostFields))))
	}
}

func padded(fields []string, width int) []string {
	return append(fields, make([]string, max(width-len(fields), 0))...)
}
