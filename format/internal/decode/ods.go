package decode

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
)

// The size of LibreOffice's sheets, to which it repeats empty rows and cells.
const odsRows, odsColumns = 1 << 20, 1 << 14

// An ods is an OpenDocument spreadsheet, whose sheets follow each other in one XML part.
type ods struct {
	names   []string
	content *xml.Decoder
	io.Closer
}

// An odsRow is a table:table-row element.
type odsRow struct {
	Repeated int       `xml:"number-rows-repeated,attr"`
	Cells    []odsCell `xml:",any"` // those that a merged cell covers too
}

type odsCell struct {
	Repeated   int            `xml:"number-columns-repeated,attr"`
	Number     string         `xml:"value,attr"`
	Paragraphs []odsParagraph `xml:"p"` // a comment's lie deeper
}

type odsParagraph string

// openODS reads the content twice, first to survey it.
func openODS(part *zip.File) (Book, error) {
	first, err := part.Open()
	if err != nil {
		return nil, damaged(err)
	}
	defer first.Close()
	b := &ods{content: xml.NewDecoder(first)}
	if _, err := b.seek("spreadsheet", ""); errors.Is(err, io.EOF) {
		return nil, errNoWorkbook
	}
	if err := b.survey(); err != nil {
		return nil, err
	}
	second, err := part.Open()
	if err != nil {
		return nil, damaged(err)
	}
	b.content, b.Closer = xml.NewDecoder(second), second
	return b, nil
}

// survey notes the names of the sheets and counts their cells, of which a few
// bytes can repeat billions.
func (b *ods) survey() error {
	for cells := 0; cells <= maxCells; {
		table, err := b.seek("table", "spreadsheet")
		if errors.Is(err, io.EOF) {
			return nil
		}
		b.names = append(b.names, Attribute(table, "name"))
		for err == nil && cells <= maxCells {
			var row odsRow
			row, err = b.nextRow()
			cells += row.times() * len(row.fields())
		}
		if err != nil && !errors.Is(err, io.EOF) {
			return damaged(err)
		}
	}
	return errTooManyCells
}

// seek reads on to the start of an element, or returns io.EOF at the end of another.
func (b *ods) seek(name, within string) (xml.StartElement, error) {
	for {
		token, err := b.content.Token()
		if start, ok := token.(xml.StartElement); err != nil || ok && start.Name.Local == name {
			return start, err
		}
		if end, ok := token.(xml.EndElement); ok && end.Name.Local == within {
			return xml.StartElement{}, io.EOF
		}
	}
}

// Attribute returns the value of an XML element's attribute, whatever its case and namespace.
func Attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if strings.EqualFold(a.Name.Local, name) {
			return a.Value
		}
	}
	return ""
}

func (b *ods) SheetNames() []string { return b.names }

// rows holds empty rows back until a filled one follows, since a sheet may end
// in a million of them.
func (b *ods) Rows(string) func() ([]string, error) {
	var fields []string
	empty, copies := 0, 0
	return func() ([]string, error) {
		for copies == 0 {
			row, err := b.nextRow()
			if err != nil {
				return nil, err
			}
			if fields = row.fields(); len(fields) > 0 {
				copies = row.times()
			} else {
				empty += row.times()
			}
		}
		if empty > 0 {
			empty--
			return nil, nil
		}
		copies--
		return slices.Clone(fields), nil
	}
}

func (b *ods) nextRow() (row odsRow, err error) {
	start, err := b.seek("table-row", "table")
	if err == nil {
		err = b.content.DecodeElement(&row, &start)
	}
	return row, err
}

func (r odsRow) times() int { return min(max(r.Repeated, 1), odsRows) }

// fields leaves out the empty cells at the end of a row.
func (r odsRow) fields() (fields []string) {
	column := 0
	for _, cell := range r.Cells {
		end := min(column+min(max(cell.Repeated, 1), odsColumns), odsColumns)
		if text := cell.text(); text != "" {
			fields = append(fields, make([]string, column-len(fields))...)
			fields = append(fields, slices.Repeat([]string{text}, end-column)...)
		}
		column = end
	}
	return fields
}

func (c odsCell) text() string {
	if MayBeRounded(c.Number) {
		return AsRounded(c.Number)
	}
	if c.Number != "" {
		return c.Number
	}
	lines := make([]string, len(c.Paragraphs))
	for i, p := range c.Paragraphs {
		lines[i] = string(p)
	}
	return strings.Join(lines, "\n")
}

// UnmarshalXML gathers a paragraph's text, in which <text:s c="3"/> is three spaces.
func (p *odsParagraph) UnmarshalXML(d *xml.Decoder, _ xml.StartElement) error {
	const mostSpaces = 25 * 25
	var text strings.Builder
	for depth := 1; depth > 0 && text.Len() <= MaxLine; {
		token, err := d.Token()
		if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.CharData:
			text.Write(token)
		case xml.EndElement:
			depth--
		case xml.StartElement:
			depth++
			if slices.Contains([]string{"s", "tab", "line-break"}, token.Name.Local) {
				count, _ := strconv.Atoi(Attribute(token, "c"))
				text.WriteString(strings.Repeat(" ", min(max(count, 1), mostSpaces)))
			}
		}
	}
	if text.Len() > MaxLine {
		return TooLarge("a cell", MaxLine)
	}
	*p = odsParagraph(text.String())
	return nil
}
