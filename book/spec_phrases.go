package book

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"ninefold/grid"
	"ninefold/internal/lazy"
	"ninefold/internal/suggest"
	"ninefold/templates"
)

// A phrasebook holds the fixed phrases of a book by their keys.
type phrasebook map[string]string

var english = sync.OnceValue(func() phrasebook {
	var file struct{ Phrases phrasebook }
	if err := toml.Unmarshal([]byte(templates.Phrases()), &file); err != nil {
		panic("book: the built-in phrases are broken: " + err.Error())
	}
	return file.Phrases
})

func phraseKeys() map[string][]string {
	return map[string][]string{"phrases": slices.Sorted(maps.Keys(english()))}
}

var placeholder = lazy.Pattern(`\{[^{}\s]*\}`)

// newPhrasebook lays replacements over the phrases of the book's language.
func (d *Design) newPhrasebook(replacements map[string]string) (phrasebook, error) {
	phrases := maps.Clone(d.language.Phrases)
	for _, key := range slices.Sorted(maps.Keys(replacements)) {
		original, known := english()[key]
		if !known {
			return nil, fmt.Errorf("there is no phrase %.60q: the nearest is %s", key, suggest.Nearest(key, phraseKeys()["phrases"]))
		}
		text, err := d.printable("phrases."+key, replacements[key], max(longestPhrase, 5*len(original)))
		if err != nil {
			return nil, err
		}
		allowed, used := placeholder().FindAllString(original, -1), placeholder().FindAllString(text, -1)
		for _, name := range used {
			if !slices.Contains(allowed, name) {
				return nil, fmt.Errorf("phrases.%s cannot use %s: in English it is %q", key, name, original)
			}
			// Phrases nest, so repeats would multiply; only a size names its number twice.
			if strings.Count(text, name) > strings.Count(original, name) {
				return nil, fmt.Errorf("phrases.%s uses %s more often than the English %q", key, name, original)
			}
		}
		phrases[key] = oneLine(text)
	}
	return phrases, nil
}

// say returns a phrase, given the names and values of its placeholders in turn.
// Values are never searched for placeholders themselves.
func (p phrasebook) say(key string, namesAndValues ...string) string {
	phrase, known := p[key]
	if !known {
		panic("book: no phrase " + key)
	}
	if len(namesAndValues) == 0 {
		return phrase
	}
	return placeholder().ReplaceAllStringFunc(phrase, func(found string) string {
		for pair := range slices.Chunk(namesAndValues, 2) {
			if pair[0] == found[1:len(found)-1] {
				return pair[1]
			}
		}
		return found
	})
}

// list joins items as prose does: "1, 2 and 3".
func (p phrasebook) list(items []string) string {
	last := len(items) - 1
	if last < 1 {
		return p.joined(items)
	}
	return p.say("list_end", "first", p.joined(items[:last]), "last", items[last])
}

// joined is a list that goes on: "1, 2, 3".
func (p phrasebook) joined(items []string) (text string) {
	for i, item := range items {
		if i > 0 {
			item = p.say("list", "first", text, "next", item)
		}
		text = item
	}
	return text
}

func (p phrasebook) digits(set grid.Digits) string {
	var names []string
	for digit := range set.All() {
		names = append(names, p.digit(digit))
	}
	if _, named := p[nameKey(1)]; named {
		slices.Sort(names) // the order of their digits could give a word away
	}
	return p.list(names)
}

func (p phrasebook) size(size int) string { return p.say("size", "size", strconv.Itoa(size)) }

// page points to a page, or is empty if there is none.
func (p phrasebook) page(key string, number int) string {
	if number == 0 {
		return ""
	}
	return p.say(key, "page", strconv.Itoa(number))
}

func (p phrasebook) puzzleRange(first, last int) string {
	if first == last {
		return p.say("one_puzzle", "number", strconv.Itoa(first))
	}
	return p.say("puzzle_range", "first", strconv.Itoa(first), "last", strconv.Itoa(last))
}

func oneLine(text string) string { return strings.ReplaceAll(text, "\n", " ") }
