package decode

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"

	"ninefold/format/internal/draft"
)

// nicknames are what people call code pages that the standards name otherwise.
var nicknames = map[string]string{
	"macroman": "macintosh", "mac-roman": "macintosh", "latin-1": "latin1", "latin-2": "latin2", "ansi": "windows-1252",
	"cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5", "cp874": "windows-874",
}

// Encoding returns the encoding of that name.
func Encoding(name string) (encoding.Encoding, error) {
	known := strings.ToLower(name)
	if standard, ok := nicknames[known]; ok {
		known = standard
	}
	for _, spelling := range []string{known, "cp" + known} {
		if e := lookUp(spelling); e != nil {
			return e, nil
		}
	}
	return nil, fmt.Errorf("unknown encoding %q: name a code page such as windows-1250, windows-1251, macintosh, cp850, shift_jis or gbk", name)
}

// A codePage is one that text may be in, with the characters beyond ASCII that
// are common in its languages.
type codePage struct {
	name   string
	latin  bool // its letters stand among those of ASCII
	common string
}

const (
	western     = "àáâãäåæçèéêëíîïñóôõöøùúûüßœÀÁÄÅÇÉÖØÜ"
	punctuation = "€£§°«»¿¡–—‘’“”„…•·×№ºª©®™½\u00a0、。・ー（）　"
	boxLines    = "─│┌┐└┘├┤┬┴┼═║╔╗╚╝╠╣╦╩╬╟╢╤╧╪╫"
	russian     = "абвгдеёжзийклмнопрстуфхцчшыьюяіїєАБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЯ"
)

// codePages has the likelier first, since the first of equals is suggested.
// For East Asia, the characters are those of titles, grades and dates.
var codePages = []codePage{
	{"windows-1252", true, western},
	{"windows-1250", true, "áäéíóöúüýčďěňřšťůžąćęłńśźżőűăâîşţČŘŠŽŁŚŻÁÉÚ"},
	{"windows-1254", true, "çğıöşüÇİÖŞÜ"},
	{"macintosh", true, western},
	{"cp850", true, western + boxLines},
	{"cp437", true, western + boxLines},
	{"windows-1251", false, russian},
	{"koi8-r", false, russian},
	{"cp866", false, russian + boxLines},
	{"windows-1253", false, "αβγδεζηθικλμνξοπρστυφχψωάέήίόύώςΑΒΓΔΕΖΗΘΚΛΜΝΠΡΣΤΦΧ"},
	{"shift_jis", false, "数独問題初中上級難易度名前第番号日月火水木金土曜年簡単普通東京"},
	{"gbk", false, "数独题目问初中高级难易度名称第号日月星期一二三年简单普通困北京谜"},
	{"big5", false, "數獨題目問初中高級難易度名稱第號日月星期一二三年簡單普通困謎"},
	{"euc-kr", false, "스도쿠문제퍼즐초중고급난이쉬움보통어려름번호일월요년서울"},
}

// CodePages lists the names of those that may be suggested.
func CodePages() (names []string) {
	for _, page := range codePages {
		names = append(names, page.name)
	}
	return names
}

// keepSample keeps the first few lines that are not UTF-8.
func (t *tidier) keepSample(text []byte, atEOF bool) {
	const enough = 2 << 10
	if !atEOF { // the last line may end within a character
		text = text[:bytes.LastIndexAny(text, "\r\n")+1]
	}
	for line := range bytes.Lines(text) {
		if len(t.sample) < enough && !utf8.Valid(line) {
			t.sample = append(t.sample, line...)
		}
	}
}

// Doubt returns an Ambiguity if the text so far has been read as Windows-1252
// but is more likely in another code page. It does so only once.
func (f *File) Doubt() error {
	t := &f.tidier
	if len(t.sample) <= t.weighed {
		return nil
	}
	t.weighed = len(t.sample)
	best, bestScore := codePages[0], codePages[0].score(t.sample)
	for _, page := range codePages[1:] {
		if score := page.score(t.sample); score > bestScore {
			best, bestScore = page, score
		}
	}
	if best == codePages[0] {
		return nil
	}
	t.weighed = MaxDocument
	return &draft.Ambiguity{
		Doubt:  "the text is not UTF-8 and was read as Windows-1252, but it looks like " + best.name + ", so names may be garbled",
		Option: "encoding", Choices: []string{best.name},
	}
}

// score is the share of the characters beyond ASCII that look right in this code page.
func (p codePage) score(sample []byte) float64 {
	e, err := Encoding(p.name)
	if err != nil { // in a build without code pages
		return 0
	}
	decoded, _ := e.NewDecoder().Bytes(sample) // what it lacks becomes U+FFFD
	text := []rune("  " + string(decoded) + " ")
	right, all := 0.0, 0.0
	for i, r := range text {
		if r >= utf8.RuneSelf {
			right, all = right+p.likelihood(text[i-2], text[i-1], r, text[i+1]), all+1
		}
	}
	return right / max(all, 1)
}

// likelihood judges a character by its neighbours, from 0 to 1.
func (p codePage) likelihood(earlier, before, r, after rune) float64 {
	isASCIILetter := func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
	isAccented := func(r rune) bool { return r >= utf8.RuneSelf && unicode.IsLetter(r) }
	inWord := unicode.IsLetter(before) && unicode.IsLetter(after)
	switch {
	case strings.ContainsRune(punctuation, r) && (!inWord || r == '’'):
		return 1
	case unicode.IsUpper(r) && unicode.IsLower(before):
		return 0
	case unicode.IsUpper(r) && unicode.IsUpper(before) && !p.latin:
		return 0.5 // KOI8 and Windows-1251 swap the cases
	case p.latin && isAccented(earlier) && isAccented(before):
		return 0 // few Latin words have three accents in a row
	case !p.latin && (isASCIILetter(before) || isASCIILetter(after)):
		return 0
	case strings.ContainsRune(p.common, r), unicode.In(r, unicode.Hiragana) || r >= 'ァ' && r <= 'ヶ':
		return 1
	case unicode.IsLetter(r):
		return 0.5
	}
	return 0
}
