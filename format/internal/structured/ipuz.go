package structured

import (
	"cmp"
	"errors"
	"fmt"
	"html"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// addIpuz reads an object of the ipuz format, whose kind states its rules.
func (w *walker) addIpuz(object value, e draft.Entry) {
	e.Form, e.Classic, e.StatesVariant = draft.Described, true, true
	e.Name, e.Label = html.UnescapeString(e.Name), html.UnescapeString(e.Label)
	kinds := object.get("kind").text
	if !strings.Contains(kinds, "sudoku") {
		kind := strings.Trim(kinds, "[]\" \t\n")
		kind = draft.Quote(kind[strings.LastIndex(kind, "/")+1:])
		w.add(e, draft.Draft{Err: fmt.Errorf("this ipuz file holds no sudoku but %s, and %w", kind, vocab.ErrVariant)}, object)
		return
	}
	symbols := ipuzSymbols{[]rune(object.get("charset").String()), cmp.Or(object.get("empty").String(), "0")}
	d := symbols.draft(object.get("puzzle"))
	if solution := object.get("solution"); len(solution.first(1)) > 0 {
		e.Solution = symbols.draft(solution)
	}
	if len(symbols.charset) > 0 {
		e.Symbols = symbols.nearest()
	}
	if size := d.Size(); size > 0 {
		d.Err = addIpuzRules(&d, object, size)
	}
	d.Unread = unreadInIpuz(object)
	w.add(e, d, object)
}

// unreadInIpuz names what an ipuz file holds that may be a rule, other than those that are read.
func unreadInIpuz(object value) string {
	for _, sign := range []string{"greaterthan", "lessthan", "equal"} {
		if strings.Contains(object.get("puzzle").text+object.get("styles").text, strconv.Quote(sign)) {
			return "the signs between cells"
		}
	}
	for _, kind := range object.get("kind").first(mostGroups) {
		if !strings.Contains(kind.String(), "ipuz.org/") {
			return "the kind " + strconv.Quote(kind.String())
		}
		word := ipuzKind(kind.String())
		if v, _ := vocab.Declared("kind", vocab.Type, word); v == grid.VariantClassic && word != "" && word != "sudoku" {
			return "the kind " + draft.Quote(word)
		}
	}
	for _, key := range []string{"intro", "notes"} {
		if text := object.get(key).String(); vocab.SpeaksOfRules(text) {
			return vocab.UnreadRules(text)
		}
	}
	return ""
}

// ipuzSymbols are the symbols that an ipuz file declares.
type ipuzSymbols struct {
	charset []rune
	empty   string
}

// draft reads an array of rows. With a charset, cells come out as numbers.
func (s ipuzSymbols) draft(array value) draft.Draft {
	var rows [][]string
	for _, line := range array.first(draft.LongestRow) {
		var row []string
		for _, cell := range line.first(draft.LongestRow) {
			if cell.is('{') {
				cell = cell.get("given", "value", "cell")
			}
			row = append(row, s.cell(cell))
		}
		rows = append(rows, row)
	}
	if len(rows) == 0 {
		return draft.Draft{Err: errors.New("the ipuz file has no array of rows for its puzzle")}
	}
	return draft.OfRows(rows)
}

func (s ipuzSymbols) cell(v value) string {
	text := cells.Plain(v.String())
	place := slices.IndexFunc(s.charset, func(r rune) bool { return strings.EqualFold(string(r), v.String()) })
	switch {
	case text == s.empty && (place < 0 || !v.is('"')):
		return ""
	case place >= 0:
		return strconv.Itoa(place + 1)
	case v.is('['):
		return v.text
	}
	return text
}

// nearest returns the Symbols to give answers in.
func (s ipuzSymbols) nearest() draft.Symbols {
	for _, symbols := range []draft.Symbols{draft.FromZero, draft.Letters} {
		if strings.EqualFold(string(s.charset[0]), symbols.Text(1)) {
			return symbols
		}
	}
	return draft.DigitsThenLetters
}

// addIpuzRules reads the kind, the zones and the cages. Places are a column and a row.
func addIpuzRules(d *draft.Draft, object value, size int) error {
	kind, err := vocab.Declared("kind", vocab.Type, ipuzKinds(object))
	if err != nil {
		return err
	}
	zones, cages := object.get("zones").first(mostGroups), object.get("cages")
	if kind.Has(grid.VariantJigsaw) && object.get("cageborder").String() == "thick" { // regions, drawn as cages
		zones, cages = append(zones, cages.first(mostGroups)...), value{}
	}
	groups, ok := placeLists(zones, columnFirst)
	if len(zones) > 0 && !ok {
		return vocab.Refuse("zones, in a form that cannot be read")
	}
	if _, others := draft.Houses(countedFromZero(groups), size); len(others) == 0 {
		groups = countedFromZero(groups) // windows touch no edge, so no 0 shows it
	}
	drawn, groups := draft.Houses(groups, size)
	rules := &draft.Rules{Variant: kind | drawn}
	switch regions, cover := draft.RegionsOf(groups, size); {
	case len(groups) == 0 && object.get("boxes").is('f') && !kind.Has(grid.VariantJigsaw):
		return vocab.Refuse("a Latin square, without boxes")
	case len(groups) > 0 && !cover && kind.Has(grid.VariantJigsaw):
		return errors.New("the jigsaw's zones do not cover each cell just once")
	case len(groups) > 0 && !cover:
		return vocab.Refuse("extra zones")
	case cover:
		rules.Regions = regions
		if at := slices.IndexFunc(draft.Shapes(size), func(s *grid.Shape) bool { return draft.AreBoxes(regions, s) }); at >= 0 {
			d.Shape = draft.Shapes(size)[at]
		}
	}
	if d.Rules = rules; len(cages.first(1)) > 0 {
		caged, err := cagesOf(cages, columnFirst)
		d.Rules = rules.And(caged)
		return err
	}
	return nil
}

// ipuzKinds returns the last word of each kind's address.
func ipuzKinds(object value) (words string) {
	for kind := range strings.SplitSeq(object.get("kind").text, ",") {
		words += " " + ipuzKind(kind)
	}
	return words
}

// ipuzKind returns the last word of an address. Letters for digits are no rule.
func ipuzKind(address string) string {
	word, _, _ := strings.Cut(address[strings.LastIndex(address, "/")+1:], "#")
	return strings.TrimSuffix(word, "wordoku")
}
