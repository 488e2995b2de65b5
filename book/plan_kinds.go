package book

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"ninefold/book/internal/cover"
	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/internal/rule"
)

// A kind is a variant at a size.
type kind struct {
	variant grid.Variant
	size    int
}

func (s Section) kind() kind { return kind{s.Variant, s.Size} }

func kindOf(shape *grid.Shape) kind { return kind{shape.Variant(), shape.Size()} }

func (k kind) overlaps() bool { return rule.Set(k.variant).Layouts() != 0 }
func (k kind) hasCages() bool { return rule.Set(k.variant).Traits()&rule.Totals != 0 }
func (k kind) hasClues() bool { return rule.Set(k.variant).Profile() == rule.ByClues }

// span counts the rows and columns that its cells take up.
func (k kind) span() (rows, columns int) {
	rows, columns = k.size, k.size
	for _, f := range rule.Set(k.variant).Layouts().Families() {
		for _, origin := range f.Grids {
			rows, columns = max(rows, origin.Row+k.size), max(columns, origin.Column+k.size)
		}
	}
	return rows, columns
}

// extent is the number of cells across the square that holds it.
func (k kind) extent() int { return max(k.span()) }

// shortfall is the share of that square's height which a wide layout leaves empty.
func (k kind) shortfall() float64 {
	rows, _ := k.span()
	return 1 - float64(rows)/float64(k.extent())
}

// String is for messages: "9×9", "6×6 killer", "samurai".
func (k kind) String() string {
	switch {
	case k.variant == grid.VariantClassic:
		return fmt.Sprintf("%d×%[1]d", k.size)
	case k.overlaps():
		return k.variant.String()
	}
	return fmt.Sprintf("%d×%[1]d %s", k.size, k.variant)
}

// A footprint is a kind, with what one puzzle's clues ask of the page. Lengths are in cells.
type footprint struct {
	kind
	margin    float64 // of outside clues, on opposite sides together
	lettering float64 // the most that the clues' finest type may grow to, or 0 if they have none
}

func footprintOf(shape *grid.Shape) footprint {
	f := footprint{kind: kindOf(shape)}
	if len(shape.Clues()) == len(shape.Cages()) {
		return f
	}
	drawn := figure.Of(shape)
	f.margin = marginsOf(drawn).widest()
	for _, mark := range drawn.Over {
		grown := mark.Width * figure.LargestSumSize / figure.SumSize // as far as a cage's sum may
		if mark.Text != "" && (f.lettering == 0 || grown < f.lettering) {
			f.lettering = grown
		}
	}
	return f
}

// across is the width of the whole drawing.
func (f footprint) across() float64 { return float64(f.extent()) + f.margin }

func variantOf(f *rule.Family) grid.Variant { return grid.Variant(f.Set()) }

// variantName is "Classic", "Jigsaw" or "Diagonal Killer". More than two names of which
// some have two words would run together, so a mix of clues is a list.
func (p phrasebook) variantName(v grid.Variant) string {
	var names []string
	for _, f := range familiesOf(v) {
		names = append(names, p.say(phraseKey(f.Name)))
	}
	if len(names) > 2 && (kind{variant: v}).hasClues() {
		return p.list(names)
	}
	var name string
	for _, next := range names {
		if name != "" {
			next = p.say("combined_variant", "first", name, "next", next)
		}
		name = next
	}
	return cmp.Or(name, p.say("classic"))
}

// A mix lists some variants, classic among them, each once.
type mix []grid.Variant

func (m mix) with(v grid.Variant) mix {
	if slices.Contains(m, v) {
		return m
	}
	return append(m, v)
}

// sole returns the variant of a mix that has just one, and no classics.
func (m mix) sole() (v grid.Variant, sole bool) {
	return m[0], len(m) == 1 && m[0] != grid.VariantClassic
}

func (m mix) isVariety() bool { return len(m) > 1 }

// all has every family of the mix.
func (m mix) all() (families grid.Variant) {
	for _, v := range m {
		families |= v
	}
	return families
}

// asked is the mix that the sections name. A file may bring others.
func (d *Design) asked() (m mix) {
	for _, s := range d.spec.Sections {
		m = m.with(s.Variant)
	}
	return m
}

// forVariants chooses a variant's phrase over the general one, unless the book has
// reworded only that: it is then likely in another language.
func (d *Design) forVariants(general, special string) string {
	_, reworded := d.spec.Phrases[general]
	if _, also := d.spec.Phrases[special]; reworded && !also {
		return general
	}
	return special
}

func (d *Design) defaultTitle() string {
	kind := d.kindTitle()
	switch {
	case kind != d.phrases.say("title") || d.hasSymbols():
		return kind
	case d.layout.Young:
		return d.phrases.say(d.forVariants("title", "young_title"))
	case !slices.ContainsFunc(d.spec.Sections, func(s Section) bool { return s.Lesson == "" }):
		return d.phrases.say(d.forVariants("title", "course_title"))
	}
	return kind
}

// kindTitle says what the puzzles are: "Killer Sudoku".
func (d *Design) kindTitle() string {
	if v, sole := d.asked().sole(); sole {
		return d.phrases.say(d.forVariants("title", "variant_title"), "variant", d.phrases.variantName(v))
	}
	if d.asked().isVariety() {
		return d.phrases.say(d.forVariants("title", "variety_title"))
	}
	return d.phrases.say("title")
}

// defaultHeading gives the technique or else the grade, with the variant and the size where the book
// has others than classic 9×9.
func (p *Plan) defaultHeading(s *section) string {
	heading := p.gradeName(s.grade)
	variant, sole := s.mix.sole()
	if p.Young {
		heading = p.say("young_level", "number", strconv.Itoa(s.number))
	}
	if s.taught() != "" {
		heading = p.design.techniqueTitle(s.taught())
	}
	if p.Young || s.taught() != "" {
		if sole {
			heading += cover.Separator + p.design.phrases.variantName(variant)
		}
		if !slices.Equal(p.sizes(), []int{9}) {
			heading += cover.Separator + p.design.phrases.size(s.Size)
		}
		return heading
	}
	if sole || p.mix.isVariety() && !s.mix.isVariety() {
		name := p.design.phrases.variantName(variant)
		heading = p.say("variant_heading", "variant", name, "grade", heading)
		if s.grade == 0 {
			heading = name
		}
	}
	heading = cmp.Or(heading, p.say("puzzles"))
	isLayout := sole && kind{variant, s.Size}.overlaps()
	if !slices.Equal(p.sizes(), []int{9}) && !isLayout {
		heading = p.say("sized_heading", "heading", heading, "size", p.design.phrases.size(s.Size))
	}
	return heading
}

// sizesOf lists, rising, the sizes of the puzzles whose variant has those parts.
func (p *Plan) sizesOf(parts grid.Variant) []int {
	var sizes []int
	for _, s := range p.sections {
		if slices.ContainsFunc(s.mix, func(v grid.Variant) bool { return v.Has(parts) }) {
			sizes = append(sizes, s.Size)
		}
	}
	slices.Sort(sizes)
	return slices.Compact(sizes)
}

// sizes lists all the sizes in the book.
func (p *Plan) sizes() []int { return p.sizesOf(grid.VariantClassic) }
