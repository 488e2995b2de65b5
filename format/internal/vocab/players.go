package vocab

import (
	"errors"
	"fmt"
	"strings"

	"ninefold/internal/lazy"
)

// RefuseReading returns the error for a link whose rules, as far as they were read, make no proper puzzle.
func RefuseReading(fault, reading string) error {
	const message = "this seems to be a variant with a rule that was missed, since %s: %s. " +
		"For a verdict, state all its rules with --variant"
	return misreading{refusal(fmt.Sprintf(message, fault, reading))}
}

type misreading struct{ refusal }

// RefusesKind reports whether an error refuses a kind of puzzle, and not just one reading of a puzzle.
func RefusesKind(err error) bool {
	_, isMisread := errors.AsType[misreading](err)
	return errors.Is(err, ErrVariant) && !isMisread
}

// playersWords has the keys of other programs that do not read as words.
var playersWords = map[string]string{
	"foglight": "fog of war", "fogofwar": "fog of war", "lockout": "lockout lines", "lockoutline": "lockout lines",
	"rowindexer": "indexing cells", "columnindexer": "indexing cells", "boxindexer": "indexing cells",
	"nfa": "a custom rule", "regex": "a custom rule", "binary": "a custom rule", "binaryx": "a custom rule",
	"pair": "a custom rule", "pairx": "a custom rule", "or": "a choice of rules", "and": "a choice of rules",
	"var": "cells outside the grid", "sum": "sums whose digits may repeat",
}

var startOfWord = lazy.Pattern(`([a-z])([A-Z])|([a-z])(line|sum|cage|dot)s?$`)

// InPlayersWords turns another program's key for a rule into what players call it.
func InPlayersWords(key string) string {
	if words, found := playersWords[Fold(key)]; found {
		return words
	}
	return fmt.Sprintf("%.40s", strings.ToLower(startOfWord().ReplaceAllString(key, "$1$3 $2$4")))
}
