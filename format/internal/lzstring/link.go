package lzstring

import (
	"encoding/json"
	"errors"
	"net/url"
	"strings"
)

// UnpackJSON returns the JSON in a payload, as links come after being passed on.
// expand, if set, first makes JSON of the unpacked text.
func UnpackJSON(payload string, expand func(string) string) (string, error) {
	for range 2 { // a link that was passed on may be encoded twice
		if unescaped, err := url.PathUnescape(payload); err == nil {
			payload = unescaped
		}
	}
	// A query turns a plus into a space, and lz-string's form for links has a dash for the slash.
	payload = strings.NewReplacer(" ", "+", "-", "/").Replace(payload)
	text, err := unpackValid(payload, expand)
	// Some servers and chat programs shorten a double slash.
	const mostTried = 100
	for at, tried := 0, 0; errors.Is(err, errDamaged) && at < len(payload) && tried < mostTried; at++ {
		if payload[at] == '/' {
			text, err = unpackValid(payload[:at]+"/"+payload[at:], expand)
			tried++
		}
	}
	return text, err
}

func unpackValid(payload string, expand func(string) string) (string, error) {
	text, err := unpack(payload)
	if err != nil {
		return "", err
	}
	if expand != nil && !json.Valid([]byte(text)) {
		text = expand(text)
	}
	if !json.Valid([]byte(text)) {
		return "", errDamaged
	}
	return text, nil
}
