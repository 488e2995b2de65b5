// Package escape keeps a user's text from changing the form of the file that it is written in.
package escape

import (
	"encoding/xml"
	"strings"
	"unicode"
)

// OneLine turns line breaks and other control codes into spaces.
func OneLine(text string) string {
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.In(r, unicode.Zl, unicode.Zp) {
			return ' '
		}
		return r
	}, text))
}

// XML writes text on one line, for an element or an attribute.
func XML(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(OneLine(text))) // a Builder cannot fail
	return escaped.String()
}

// Attribute writes a space and an attribute of XML, or nothing if it has no value.
func Attribute(name, value string) string {
	if value == "" {
		return ""
	}
	return " " + name + `="` + XML(value) + `"`
}
