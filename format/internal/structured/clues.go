package structured

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"sync"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/suggest"
)

// listsClues tells our list of clues from the givens, or their count, which files keep under the same key.
func listsClues(key string, v value) bool {
	if !strings.EqualFold(key, "clues") {
		return false
	}
	first := v.first(1)
	return len(first) > 0 && first[0].get("kind").text != ""
}

// listsGrids tells the origins of a layout's grids from a list of puzzles.
func listsGrids(key string, v value) bool {
	if !strings.EqualFold(key, "grids") {
		return false
	}
	first := v.first(1)
	if len(first) == 0 {
		return false
	}
	_, err := draft.ParsePlace(first[0].String())
	return err == nil
}

// meaningOf is a key's meaning, given its value.
func meaningOf(key string, v value) vocab.Meaning {
	if listsClues(key, v) || listsGrids(key, v) {
		return vocab.Meaning{Role: vocab.Constraint}
	}
	m := vocab.MeaningOf(key)
	if m.Role == vocab.Constraint && !v.isScalar() && !namesCages(key) && groupsPuzzles(v) {
		return vocab.Meaning{}
	}
	return m
}

// groupsPuzzles tells the puzzles under a key such as "killer" from the clues of one.
func groupsPuzzles(v value) bool {
	if v.is('{') && isRecord(v) {
		return true
	}
	for item := range v.items() {
		if isRecord(item) || !item.is('{') && isGivens(item) {
			return true
		}
	}
	return false
}

// isRecord reports whether an object has a puzzle, a solution or cages of its own.
func isRecord(v value) bool {
	for key, member := range v.members() {
		role := vocab.RoleOf(key)
		if namesCages(key) || (role == vocab.Puzzle || role == vocab.Solution) && isGivens(member) {
			return true
		}
	}
	return false
}

// layoutOf reads a list such as ["r1c1", "r7c7"].
func layoutOf(list value) (*draft.Rules, error) {
	origins, err := namedPlaces(list)
	if err != nil || len(origins) == 1 && origins[0] == (draft.Place{}) {
		return nil, err
	}
	v, found := draft.LayoutAt(origins)
	if !found {
		return nil, vocab.Refuse(fmt.Sprintf("%d grids in a layout of its own", len(origins)))
	}
	return draft.RulesOf(v), nil
}

// cluesOf reads a list such as [{"kind": "thermo", "cells": ["r1c1", "r1c2"]}, …].
func cluesOf(list value) (*draft.Rules, error) {
	stated := list.first(rule.MostClues + 1)
	if len(stated) > rule.MostClues {
		return nil, fmt.Errorf("a puzzle can have %d clues, and this has more", rule.MostClues)
	}
	rules := &draft.Rules{}
	for i, v := range stated {
		clue, err := clueOf(v)
		if err != nil {
			return nil, fmt.Errorf("in clue %d, %w", i+1, err)
		}
		rules.Clues = append(rules.Clues, clue)
	}
	return rules, nil
}

func clueOf(v value) (clue draft.Clue, err error) {
	k, err := kindNamed(v.get("kind").String())
	if err != nil {
		return clue, err
	}
	clue.Kind = k.Name
	var errs [5]error
	clue.Places, errs[0] = namedPlaces(v.get("cells"))
	clue.Circle, errs[1] = namedPlaces(v.get("circle"))
	clue.Copy, errs[2] = namedPlaces(v.get("copy"))
	clue.Digits, errs[3] = digitsOf(v.get("digits"))
	clue.Value, errs[4] = valueOf(k, v.get("value", "sum"))
	return clue, cmp.Or(errs[:]...)
}

// kindsByName has each kind under its folded name.
var kindsByName = sync.OnceValue(func() map[string]*rule.Kind {
	kinds := map[string]*rule.Kind{}
	for _, k := range rule.Kinds() {
		kinds[vocab.Fold(string(k.Name))] = k
	}
	return kinds
})

func kindNamed(name string) (*rule.Kind, error) {
	if k := kindsByName()[vocab.Fold(name)]; k != nil {
		return k, nil
	}
	var names []grid.ClueKind
	for _, k := range rule.Kinds() {
		names = append(names, k.Name)
	}
	return nil, fmt.Errorf("%w: the nearest kind is %s", vocab.Refuse(draft.Quote(name)), suggest.Nearest(name, names))
}

func namedPlaces(list value) (places []draft.Place, err error) {
	names := list.first(mostGroups)
	if list.is('"') {
		names = []value{list}
	}
	for _, name := range names {
		p, err := draft.ParsePlace(cmp.Or(name.String(), name.text))
		if err != nil {
			return nil, err
		}
		places = append(places, p)
	}
	return places, nil
}

func digitsOf(list value) (digits []grid.Digit, err error) {
	for _, v := range list.first(grid.MaxSize) {
		digit, err := strconv.ParseUint(v.whole(), 10, 8)
		if err != nil {
			return nil, fmt.Errorf("%s is not a digit", draft.Quote(v.text))
		}
		digits = append(digits, grid.Digit(digit))
	}
	return digits, nil
}

func valueOf(k *rule.Kind, v value) (int, error) {
	isMissing := v.text == "" || v.is('n')
	if isMissing && k.Site.IsOutside() && k.Takes&rule.TakesValue != 0 {
		return 0, fmt.Errorf("the %s needs its value", k.Noun) // since 0 may be one
	}
	number, err := strconv.Atoi(v.whole())
	if err != nil && !isMissing {
		return 0, fmt.Errorf("the value %s is not a whole number", draft.Quote(cmp.Or(v.String(), v.text)))
	}
	return number, nil
}
