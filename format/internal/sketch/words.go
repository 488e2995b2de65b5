package sketch

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"ninefold/internal/lazy"
	"ninefold/internal/rule"
)

// words are the sentences of a text of rules, by the kinds that they may state.
type words map[*rule.Kind][]string

var patterns = sync.OnceValue(func() map[*rule.Kind]*regexp.Regexp {
	byKind := map[*rule.Kind]*regexp.Regexp{}
	for _, k := range rule.Kinds() {
		if k.Look.Words != "" {
			byKind[k] = regexp.MustCompile(k.Look.Words)
		}
	}
	return byKind
})

var (
	endOfSentence = lazy.Pattern(`[.!;]\s|\n`)
	// denial marks a sentence that names a rule for the whole grid only to say that it does not hold.
	denial = lazy.Pattern(`\bnot (all|every|necessarily)|\bno negative|(not|n't) apply`)
)

func wordsOf(text string) words {
	const longest = 20000
	text = strings.ToLower(text[:min(len(text), longest)])
	text = strings.NewReplacer(`\n`, "\n", "’", "'", "‑", "-").Replace(text)
	text = endOfHeading().ReplaceAllString(text, ": ")
	w := words{}
	for _, sentence := range endOfSentence().Split(text, -1) {
		for k, pattern := range patterns() {
			if pattern.MatchString(sentence) && (k.Site != rule.Everywhere || !denial().MatchString(sentence)) {
				w[k] = append(w[k], sentence)
			}
		}
	}
	return w
}

// endOfHeading matches the end of a heading, which belongs to the sentence below it.
var endOfHeading = lazy.Pattern(`:\s+`)

// mayMean reports whether the words name a kind with that figure, or give nothing to go by.
func (w words) mayMean(figure rule.Figure) bool {
	for k := range w {
		if k.Look.Figure == figure {
			return true
		}
	}
	return len(w) == 0
}

// areOfPlainLines reports whether the words give a colour to plain lines and not to those
// with bulbs. A disc on such a line is then a clue of its own.
func (w words) areOfPlainLines(colour Colour) bool {
	named := map[rule.Figure]bool{}
	for k := range w {
		s, _ := w.weigh(k, colour)
		named[k.Look.Figure] = named[k.Look.Figure] || s >= byBoth
	}
	return colour != grey && named[rule.AsLine] && !named[rule.AsBulbLine]
}

// A support is how much speaks for a meaning. The grounds add up.
type support int

const (
	byCustom support = 1 << iota // the colour is the usual one, or the figure has no other use
	byWords                      // a sentence states the rule
	byBoth                       // and names the colour
)

// weigh gives the support for a kind in a colour, and the sentences that it rests on.
func (w words) weigh(k *rule.Kind, colour Colour) (s support, sentences []string) {
	if slices.Contains(strings.Fields(k.Look.Colours), string(colour)) {
		s = byCustom
	}
	if len(w[k]) == 0 {
		return s, nil
	}
	for _, sentence := range w[k] {
		if slices.ContainsFunc(colour.names(), func(name string) bool { return hasWord(sentence, name) }) {
			sentences = append(sentences, sentence)
		}
	}
	if len(sentences) > 0 {
		return s | byWords | byBoth, sentences
	}
	return s | byWords, w[k]
}

func hasWord(sentence, word string) bool {
	isGap := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	return slices.Contains(strings.FieldsFunc(sentence, isGap), word)
}

var numerals = strings.Fields("zero one two three four five six seven eight")

// valuesIn lists the values that some sentences may give a line, the largest first, and then the usual one.
func valuesIn(sentences []string, k *rule.Kind, size int) (values []int) {
	text := strings.Join(sentences, " ")
	for value := size - 1; value > 1; value-- {
		isNamed := hasWord(text, strconv.Itoa(value)) || value > 2 && hasWord(text, numerals[value])
		for word, meant := range k.Look.Values {
			isNamed = isNamed || meant == value && hasWord(text, word)
		}
		if isNamed {
			values = append(values, value)
		}
	}
	if len(values) == 0 {
		return []int{k.Measure(nil, size)}
	}
	return values
}
