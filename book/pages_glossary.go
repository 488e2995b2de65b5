package book

import (
	"cmp"
	"slices"
	"strings"

	"ninefold/internal/technique"
	"ninefold/rate"
)

// glossaryPhrase returns the key of a technique's explanation, or "".
func glossaryPhrase(t rate.Technique) string { return topicPhrase(technique.Of(t).Topic) }

func topicPhrase(topic technique.Topic) string {
	if topic == "" {
		return ""
	}
	return "about_" + string(topic)
}

// glossary explains the techniques that this book's hints name.
func (p *Plan) glossary(prose, strong pen, width float64) []block {
	names := map[string][]string{}
	for _, e := range p.entries {
		for _, step := range slices.Concat(e.told(), e.lead()) {
			phrase := glossaryPhrase(step.Technique)
			name, _, _ := strings.Cut(p.design.techniqueName(step), " type ")
			if !slices.Contains(names[phrase], name) {
				names[phrase] = append(names[phrase], name)
			}
		}
	}
	var blocks []block
	for _, topic := range technique.Topics() {
		terms, text := names[topicPhrase(topic)], p.say(topicPhrase(topic))
		if len(terms) == 0 || text == "" {
			continue
		}
		slices.SortStableFunc(terms, func(a, b string) int { return cmp.Compare(len(a), len(b)) }) // plainest first
		heading := capitalised(p.design.phrases.list(terms))
		blocks = append(blocks, together(slices.Concat(
			lineBlocks(strong, strong.Wrap(heading, width)), lineBlocks(prose, prose.Paragraph(text, width)),
		)), space(0.6*prose.Size))
	}
	return blocks
}
