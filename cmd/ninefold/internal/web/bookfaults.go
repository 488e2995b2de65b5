package web

import (
	"strings"

	"ninefold/internal/lazy"
)

// A fault is a message about a book, with the field that it points to.
type fault struct {
	Text, Field string
	Section     string // its number, if the field is a section's
}

// keyFields gives the field of each key of a book file that a message may name, and its label.
// A key that is a plain word reads well as it is, and so has no label.
var keyFields = map[string]struct{ name, label string }{
	"cover.colour": {"colour", "Colour"}, "cover.accent": {"accent", "Accent"},
	"cover.text_colour": {"text_colour", "Colour of the text"}, "text_colour": {"text_colour", "Colour of the text"},
	"cover.title_at": {"title_at", "Place of the title"}, "title_at": {"title_at", "Place of the title"},
	"cover.spine": {"spine", "Width of the spine"}, "cover.back": {"back", "Text on the back"},
	"cover.design": {"design", "Design"}, "bold_font": {"bold_font", "Its bold face"},
	"per_page": {"per_page", "Puzzles a page"}, "answers_per_page": {"answers_per_page", "Answers a page"},
	"panels": {"panels", "Panels behind the text"}, "printer": {"printer", ""},
	"title": {"title", ""}, "subtitle": {"subtitle", ""}, "author": {"author", ""}, "series": {"series", ""},
	"volume": {"volume", ""}, "isbn": {"isbn", ""}, "copyright": {"copyright", ""}, "trim": {"trim", ""},
	"paper": {"paper", ""}, "font": {"font", ""}, "word": {"word", ""}, "symbols": {"symbols", ""},
	"pictures": {"pictures", ""},
	"pace":     {"pace", ""}, "template": {"template", ""}, "image": {"image", ""},
	"heading": {"section_heading", ""}, "count": {"section_count", ""},
}

var (
	// keyOrQuotation matches what is in quotes too, as that is the user's own and must stay.
	keyOrQuotation = lazy.Pattern(`"(?:[^"\\]|\\.)*"|“[^”]*”|\b[A-Za-z_]+(?:\.[a-z_]+)?`)
	ofSection      = lazy.Pattern(`(?i)^section (\d+)\b`)
	bookFileSyntax = strings.NewReplacer(
		"it needs a count, as in count = 20", "it needs a count under “Puzzles”", "under [cover], ", "",
		"set panels = true", "tick panels", `set printer = "home"`, "choose the printer for home",
		", with variant = ", " under the rules ", "_page = ", "_page at ",
	)
)

// inFormsWords puts a message of package book into the words of the form, and points to the first field that it names.
func inFormsWords(message string) (f fault) {
	text := keyOrQuotation().ReplaceAllStringFunc(bookFileSyntax.Replace(message), func(word string) string {
		field := keyFields[strings.ToLower(word)]
		if f.Field == "" {
			f.Field = field.name
		}
		if field.label == "" {
			return word
		}
		return "“" + field.label + "”"
	})
	f.Text = sentence(text)
	if number := ofSection().FindStringSubmatch(text); number != nil {
		f.Section = number[1]
		if !strings.HasPrefix(f.Field, "section_") {
			f.Field = "section_count"
		}
	}
	if strings.Contains(message, errNotUploaded.Error()) {
		f.Field, f.Section = "upload", ""
	}
	return f
}
