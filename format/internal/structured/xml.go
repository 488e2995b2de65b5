package structured

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
)

// ReadXML reads OpenSudoku's files, our own SVG, and any other XML.
func ReadXML(r io.Reader, sink Sink) error {
	t := newTokens(r)
	for {
		token, err := t.next()
		root, isRoot := token.(xml.StartElement)
		switch name := strings.ToLower(root.Name.Local); {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		case !isRoot:
		case strings.HasPrefix(name, "opensudoku"):
			return readOpenSudoku(t, root, sink)
		case name == "svg":
			if puzzle := decode.Attribute(root, "data-puzzle"); puzzle != "" {
				e := entryOfElement(root, "data-", puzzle, t.line)
				if stated := decode.Attribute(root, "data-rules"); stated != "" && e.Puzzle.Err == nil {
					e.Puzzle.Rules, e.Puzzle.Err = draft.ParseRules(stated)
				}
				sink.Grid(e)
			}
			return nil
		default:
			if err := readOtherXML(t, root, sink); err != nil {
				return err
			}
		}
	}
}

// tokens reads XML within the limits, and says where it is damaged.
type tokens struct {
	input   io.Reader
	left    int // bytes that the token under way may still take
	decoder *xml.Decoder
	line    int // of the last token
	depth   int
}

func newTokens(r io.Reader) *tokens {
	t := &tokens{input: r}
	t.decoder = xml.NewDecoder(t)
	t.decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // decoded already
	t.decoder.Strict, t.decoder.Entity = false, xml.HTMLEntity                                 // people write & in names
	return t
}

func (t *tokens) Read(p []byte) (int, error) {
	if t.left <= 0 {
		return 0, decode.TooLarge("an XML element", decode.MaxLine)
	}
	n, err := t.input.Read(p)
	t.left -= n
	return n, err
}

func (t *tokens) next() (xml.Token, error) {
	t.line, _ = t.decoder.InputPos()
	t.left = decode.MaxLine
	token, err := t.decoder.Token()
	switch token.(type) {
	case xml.StartElement:
		if t.depth++; t.depth > decode.MaxDepth {
			err = decode.ErrTooDeep
		}
	case xml.EndElement:
		t.depth--
	}
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		return nil, draft.LineError{Line: syntax.Line, Err: fmt.Errorf("the XML is damaged: %q", syntax.Msg)}
	}
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, draft.LineError{Line: t.line, Err: err}
	}
	return token, err
}

// An element is an element or an attribute of XML.
type element struct {
	name     string
	line     int
	text     string
	children []element
}

// readOtherXML reads XML as the JSON that it stands for, so that the same keys
// and arrays are understood.
func readOtherXML(t *tokens, start xml.StartElement, sink Sink) error {
	root, err := t.element(start)
	if err != nil {
		return err
	}
	if puzzle := root.child("game", "puzzle"); root.name == "ksudoku" && puzzle.name != "" {
		sink.Grid(entryOfKSudoku(puzzle))
		return nil
	}
	var j translation
	j.write(element{children: []element{root}})
	w := &walker{sink: sink, lineAt: j.lineAt}
	w.walk(value{text: j.String()}, draft.Entry{}, true)
	return nil
}

// element reads the rest of an element. Text beside attributes or other elements becomes its "value".
func (t *tokens) element(start xml.StartElement) (element, error) {
	e := element{name: start.Name.Local, line: t.line}
	for _, a := range start.Attr {
		e.children = append(e.children, element{name: a.Name.Local, line: t.line, text: a.Value})
	}
	var text strings.Builder
	for t.decoder.InputOffset() <= decode.MaxPage {
		token, err := t.next()
		if err != nil {
			return e, err
		}
		switch token := token.(type) {
		case xml.CharData:
			text.Write(token)
		case xml.StartElement:
			child, err := t.element(token)
			if e.children = append(e.children, child); err != nil {
				return e, err
			}
		case xml.EndElement:
			if e.text = text.String(); len(e.children) > 0 && strings.TrimSpace(e.text) != "" {
				e.children = append(e.children, element{name: "value", line: e.line, text: e.text})
			}
			return e, nil
		}
	}
	return e, decode.TooLarge("the XML document", decode.MaxPage)
}

// A translation is JSON made from XML, with the line that each value came from.
type translation struct {
	strings.Builder
	offsets, lines []int
}

func (j *translation) lineAt(offset int) int {
	i, _ := slices.BinarySearch(j.offsets, offset)
	return j.lines[min(i, len(j.lines)-1)]
}

// write makes an object of an element, and an array of its children of one name.
func (j *translation) write(e element) {
	j.offsets, j.lines = append(j.offsets, j.Len()), append(j.lines, max(e.line, 1))
	if len(e.children) == 0 {
		j.writeText(e.text)
		return
	}
	var names []string
	byName := map[string][]element{}
	for _, child := range e.children {
		if byName[child.name] == nil {
			names = append(names, child.name)
		}
		byName[child.name] = append(byName[child.name], child)
	}
	writeList(j, "{}", names, func(name string) {
		j.writeString(name)
		j.WriteByte(':')
		if alike := byName[name]; len(alike) == 1 {
			j.write(alike[0])
		} else {
			writeList(j, "[]", alike, j.write)
		}
	})
}

func writeList[T any](j *translation, brackets string, items []T, write func(T)) {
	j.WriteByte(brackets[0])
	for i, item := range items {
		if i > 0 {
			j.WriteByte(',')
		}
		write(item)
	}
	j.WriteByte(brackets[1])
}

func (j *translation) writeText(text string) {
	if text == "true" || text == "false" {
		j.WriteString(text)
	} else {
		j.writeString(text)
	}
}

func (j *translation) writeString(text string) {
	quoted, _ := json.Marshal(text) // a string cannot fail
	j.Write(quoted)
}
