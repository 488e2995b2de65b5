package lzstring

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"ninefold/format/internal/decode"
)

func TestPacksAsLZStringDoes(t *testing.T) {
	// The payloads are what lz-string 1.5 makes.
	for text, payload := range map[string]string{
		"{\"size\":9}":         "N4IgzglgXgpiBcBOAvkA",
		"aaaaaaaaaaaaab":       "IY10EZA=",
		"Grüße, 数独 🙂 abababab": "OIJwPw+wpgNABIB1NA3TnQvBuCE9uBDARr/OQA==",
	} {
		if got, err := unpack(payload); got != text || err != nil || Pack(text) != payload {
			t.Errorf("%q packs as %s, and unpacks as %q; error %v", text, Pack(text), got, err)
		}
	}
}

func TestALinkThatUnpacksToTooMuchIsRefused(t *testing.T) {
	if _, err := unpack(Pack(strings.Repeat("a", 2*MaxUnpacked))); !errors.Is(err, decode.ErrLimit) {
		t.Errorf("error %v", err)
	}
}

func FuzzLink(f *testing.F) {
	f.Add(`{"size":4,"grid":[[{"value":1,"given":true},{},{},{}],[{},{},{},{"region":0}],[{},{},{},{}],[{},{},{},{}]],"killercage":[{"cells":["R1C1"],"value":"1"}]}`)
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = UnpackJSON(text, nil)
		if got, err := unpack(Pack(text)); utf8.ValidString(text) && got != text {
			t.Errorf("%q comes back as %q; error %v", text, got, err)
		}
	})
}
