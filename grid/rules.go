package grid

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"weak"

	"ninefold/internal/rule"
)

// Rules are what a variant adds to a plain shape.
type Rules struct {
	// Variant need not name what the other fields imply.
	Variant Variant
	Regions []int // by cell; equal numbers are one region
	Cages   []Cage
	Clues   []Clue // a cage may be given here too
}

// Rules returns the shape's own, in a standard form: regions are numbered from 0
// and cages listed as their first cells come, and clues are sorted.
func (s *Shape) Rules() Rules { return s.rules }

// Variant returns the kinds of rule that the shape has.
func (s *Shape) Variant() Variant { return s.rules.Variant }

// Plain returns the shape of the same size and boxes that has no further rules.
func (s *Shape) Plain() *Shape { return s.plain }

// Uncaged returns the shape with the same houses and nothing else: no cages, and only
// those clues that are houses.
func (s *Shape) Uncaged() *Shape { return s.uncaged }

// With returns the shape of the same size and boxes that has those rules, in place
// of its own. A jigsaw has no boxes, and reports the default ones of its size.
//
// A sum that cannot be met is no error here, just as a repeated given is none in a
// Grid: it is a misprint, for the solver to report.
func (s *Shape) With(r Rules) (*Shape, error) {
	plain := s.plain
	r = r.withCagesApart()
	if len(r.Regions) > 0 {
		r.Variant |= VariantJigsaw
		plain, _ = ShapeOfSize(s.size)
	}
	if len(r.Cages) > 0 {
		r.Variant |= VariantKiller
	}
	r, err := plain.standardise(r)
	if err != nil {
		return nil, err
	}
	shape := plain.intern(r)
	if slices.ContainsFunc(r.Clues, isHouses) {
		err = shape.uncaged.checkCrowding()
	}
	if err != nil {
		return nil, err
	}
	return shape, nil
}

func (r Rules) withCagesApart() Rules {
	clues := r.Clues
	r.Cages, r.Clues = slices.Clip(r.Cages), nil
	for _, clue := range clues {
		if clue.Kind == rule.Cage.Name {
			r.Cages = append(r.Cages, Cage{clue.Value, clue.Cells})
		} else {
			r.Clues = append(r.Clues, clue)
		}
	}
	return r
}

func (s *Shape) standardise(r Rules) (Rules, error) {
	if err := r.Variant.CheckSize(s.size); err != nil {
		return r, err
	}
	var regionsErr, cagesErr error
	if r.Variant.Has(VariantJigsaw) {
		r.Regions, regionsErr = s.standardRegions(r.Regions, len(r.Clues) > 0)
	} else {
		r.Regions = nil
	}
	if r.Variant.Has(VariantKiller) {
		r.Cages, cagesErr = s.standardCages(r.Cages)
	} else {
		r.Cages = nil
	}
	laidOut := s.intern(Rules{Variant: Variant(rule.Set(r.Variant).Layouts())})
	r, cluesErr := laidOut.standardClues(r)
	return r, errors.Join(regionsErr, cagesErr, cluesErr)
}

// housesAlone returns those of some standard rules that make houses.
func (r Rules) housesAlone() Rules {
	houses := Rules{Regions: r.Regions}
	for _, clue := range r.Clues {
		if isHouses(clue) {
			houses.Clues = append(houses.Clues, clue)
		}
	}
	ownHouses := rule.Set(r.Variant).Those(func(f *rule.Family) bool { return len(f.Kinds) == 0 })
	houses.Variant = Variant(ownHouses | rule.SetOf(houses.Clues))
	return houses
}

// A shapeKey identifies a variant's shape.
type shapeKey struct {
	plain *Shape
	rules string
}

// variantShapes points weakly, so that a million jigsaws do not stay in memory.
var variantShapes = struct {
	sync.Mutex
	byKey map[shapeKey]weak.Pointer[Shape]
}{byKey: map[shapeKey]weak.Pointer[Shape]{}}

// intern returns the one shape that adds standard rules to a plain one.
func (s *Shape) intern(r Rules) *Shape {
	if r.Variant == VariantClassic {
		return s
	}
	key := shapeKey{s, r.String()}
	if known := lookUp(key, nil); known != nil {
		return known
	}
	fresh := &Shape{size: s.size, boxRows: s.boxRows, boxColumns: s.boxColumns, cells: s.cells, plain: s, rules: r}
	if layout := rule.Set(r.Variant).Layouts(); layout != 0 {
		fresh.layout = layouts()[Variant(layout)]
		fresh.cells = len(fresh.layout.places)
	}
	fresh.uncaged = fresh
	if houses := r.housesAlone(); houses.Variant != r.Variant {
		fresh.uncaged = s.intern(houses)
	}
	return lookUp(key, fresh)
}

// lookUp returns the living shape of a key. If there is none, fresh becomes it.
func lookUp(key shapeKey, fresh *Shape) *Shape {
	variantShapes.Lock()
	defer variantShapes.Unlock()
	if known := variantShapes.byKey[key].Value(); known != nil || fresh == nil {
		return known
	}
	variantShapes.byKey[key] = weak.Make(fresh)
	runtime.AddCleanup(fresh, forgetShape, key)
	return fresh
}

func forgetShape(key shapeKey) {
	variantShapes.Lock()
	defer variantShapes.Unlock()
	if variantShapes.byKey[key].Value() == nil { // it may have been made again meanwhile
		delete(variantShapes.byKey, key)
	}
}

// String writes the rules in one word, for databases and addresses: the variant,
// then a region for each cell, then each cage's sum and cells, then the clues, as in
// "jigsaw+killer+kropki_1112132233324444_3-0.1_7-2.3.7_white-dot~4.5". Databases keep this form.
func (r Rules) String() string {
	text := append(make([]byte, 0, 512), r.Variant.String()...)
	if len(r.Regions) > 0 {
		text = append(text, '_')
	}
	for _, region := range r.Regions {
		text = append(text, Digit(region+1).String()...)
	}
	for _, cage := range r.Cages {
		text = strconv.AppendInt(append(text, '_'), int64(cage.Sum), 10)
		separator := byte('-')
		for _, c := range cage.Cells {
			text = strconv.AppendInt(append(text, separator), int64(c), 10)
			separator = '.'
		}
	}
	var before ClueKind
	for _, clue := range r.Clues {
		text = clue.AppendText(append(text, '_'), before)
		before = clue.Kind
	}
	return string(text)
}

// ParseRules reads the form that String writes. Empty text is classic.
func ParseRules(text string) (r Rules, err error) {
	if text == "" {
		return r, nil
	}
	parts := strings.Split(text, "_")
	if r.Variant, err = ParseVariant(parts[0]); err != nil {
		return Rules{}, err
	}
	var before ClueKind
	for i, part := range parts[1:] {
		if i == 0 && r.Variant.Has(VariantJigsaw) {
			for _, symbol := range part {
				r.Regions = append(r.Regions, int(symbol-'1'))
			}
			continue
		}
		if part != "" && (part[0] == '~' || unicode.IsLetter(rune(part[0]))) {
			clue, err := rule.ParseClue[Cell, Digit](part, before)
			if err != nil {
				return Rules{}, err
			}
			r.Clues, before = append(r.Clues, clue), clue.Kind
			continue
		}
		cage, err := parseCage(part)
		if err != nil {
			return Rules{}, fmt.Errorf("%.40q is not a cage", part)
		}
		r.Cages = append(r.Cages, cage)
	}
	return r, nil
}

func parseCage(text string) (cage Cage, err error) {
	sum, cells, _ := strings.Cut(text, "-")
	cage.Sum, err = strconv.Atoi(sum)
	for number := range strings.SplitSeq(cells, ".") {
		c, cellErr := strconv.Atoi(number)
		cage.Cells, err = append(cage.Cells, Cell(c)), errors.Join(err, cellErr)
	}
	return cage, err
}
