package sudokupad

import (
	"cmp"
	"encoding/json"
	"strings"

	"ninefold/internal/lazy"
)

// longKeys has the short keys of all that is read.
var longKeys = map[string]string{
	"ce": "cells", "re": "regions", "ca": "cages", "v": "value", "l": "lines", "a": "arrows", "wp": "wayPoints",
	"o": "overlays", "u": "underlays", "ct": "center", "w": "width", "h": "height", "r": "rounded", "te": "text",
	"c": "color", "c1": "borderColor", "c2": "backgroundColor", "t": "title", "d2": "d",
}

// token matches a text in either kind of quotes, a sign of JSON, or a bare word.
var token = lazy.Pattern(`(?s)'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[\[\]{},:]|[^\[\]{},:'"\s]+`)

// expand makes JSON of its shortened form. That has short keys and colours without
// quotes, t and f for true and false, and nothing at all for an empty object in a list.
func expand(short string) string {
	var long strings.Builder
	tokens := token().FindAllString(short, -1)
	for i, t := range tokens {
		before, next := "", ""
		if i > 0 {
			before = tokens[i-1]
		}
		if i+1 < len(tokens) {
			next = tokens[i+1]
		}
		if t == "," && (before == "[" || before == ",") || t == "]" && before == "," {
			long.WriteString("{}")
		}
		switch {
		case strings.ContainsAny(t[:1], "[]{},:"), t[0] == '"':
			long.WriteString(t)
		case t[0] == '\'':
			long.WriteString(quote(unescaper.Replace(t[1 : len(t)-1])))
		case next == ":":
			long.WriteString(quote(cmp.Or(longKeys[t], t)))
		case t == "t":
			long.WriteString("true")
		case t == "f":
			long.WriteString("false")
		case t == "null":
			long.WriteString(t)
		default:
			long.WriteString(quote(t)) // a number too, which a colour may look like
		}
	}
	return long.String()
}

var unescaper = strings.NewReplacer(`\\`, `\`, `\'`, `'`, `\"`, `"`, `\n`, "\n")

func quote(text string) string {
	quoted, _ := json.Marshal(text) // a string cannot fail
	return string(quoted)
}
