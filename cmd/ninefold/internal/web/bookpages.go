package web

import (
	"cmp"
	"strconv"
	"strings"

	"ninefold/book"
	"ninefold/templates"
)

// A pageRow is the fields of one of the publisher's own pages.
type pageRow struct {
	Origin, Heading, Text string // Origin is its place in the base, if it has one
	QR                    string
	Picture               fileField
	At, Centred           menu
}

func newPageRow(field func(name string) string) pageRow {
	var places []option
	for _, at := range book.Places() {
		places = append(places, option{string(at), strings.NewReplacer("-", " the ", "end", "at the end").Replace(string(at))})
	}
	return pageRow{
		Origin: field("origin"), Heading: field("heading"), Text: field("text"),
		QR:      field("qr"),
		Picture: fileField{Label: "A picture", Name: "page_picture", Chosen: field("picture"), Accept: pictureTypes},
		At:      newMenu("Place", "page_at", cmp.Or(field("at"), string(book.BeforeRules)), places),
		Centred: newMenu("Set", "page_centred", field("centred"), []option{{"false", "as prose"}, {"true", "centred, as a dedication"}}),
	}
}

func (f bookForm) pageRows() (rows []pageRow) {
	for i := range f.Values["page_text"] {
		rows = append(rows, newPageRow(f.row("page_", i)))
	}
	return rows
}

// ownPages lays the rows over the base's pages, and passes over those that were left blank.
func (f bookForm) ownPages(base []book.OwnPage) (pages []book.OwnPage) {
	for _, row := range f.pageRows() {
		var own book.OwnPage
		if n, err := wholeNumber(row.Origin); err == nil && n < len(base) {
			own = base[n]
		}
		own.Heading, own.Text = strings.TrimSpace(row.Heading), strings.TrimSpace(row.Text)
		own.Centred = row.Centred.Chosen == "true"
		own.Picture, own.QR = row.Picture.Chosen, strings.TrimSpace(row.QR)
		if own.Picture == "" {
			own.PictureWidth = ""
		}
		if row.At.Chosen != placeOf(own) {
			own.At, own.BeforeSection = book.Place(row.At.Chosen), 0
		}
		if own.Heading+own.Text+own.Picture+own.QR != "" {
			pages = append(pages, own)
		}
	}
	return pages
}

func placeOf(own book.OwnPage) string {
	if own.BeforeSection != 0 {
		return "before section " + strconv.Itoa(own.BeforeSection)
	}
	return string(cmp.Or(own.At, book.BeforeRules))
}

func (f bookForm) addOwnPages(pages []book.OwnPage) {
	for i, own := range pages {
		f.Add("page_origin", strconv.Itoa(i))
		f.Add("page_heading", own.Heading)
		f.Add("page_text", own.Text)
		f.Add("page_at", placeOf(own))
		f.Add("page_picture", own.Picture)
		f.Add("page_qr", own.QR)
		f.Add("page_centred", strconv.FormatBool(own.Centred))
	}
}

func languageOptions() (options []option) {
	for _, l := range templates.Languages() {
		options = append(options, option{l.Code, l.Name})
	}
	return options
}
