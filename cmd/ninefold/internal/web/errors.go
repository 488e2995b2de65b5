package web

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
)

// A statusError is an error that is not simply the fault of the input.
type statusError struct {
	status int
	error
}

func (e *statusError) Unwrap() error { return e.error }

func failure(status int, message string, args ...any) error {
	return &statusError{status, fmt.Errorf(message, args...)}
}

var errNoPage = failure(http.StatusNotFound, "There is no such page.")

func statusOf(err error) int {
	if known, ok := errors.AsType[*statusError](err); ok {
		return known.status
	}
	if err != nil {
		return http.StatusUnprocessableEntity
	}
	return http.StatusOK
}

var remedies = map[job.Remedy]string{
	job.AllowReuse:     "tick “Allow puzzles of other books” to use those",
	job.AllowLonger:    "the command line can wait longer",
	job.ChooseAfresh:   "tick “Choose by today’s ratings” to follow them",
	job.FreeDropped:    "“ninefold book forget --dropped NAME” frees them",
	job.NameSeparately: "if this is another book, give it another name",
	job.NameAsEarlier:  "to keep that book’s puzzles, give this one its name",
	job.RateStored:     "“ninefold rate --stored” brings them up to date",
}

func withRemedy(text string, remedy job.Remedy) string {
	if remedy == job.NoRemedy {
		return text
	}
	return text + " (" + remedies[remedy] + ")"
}

// readingMenus are the labels of the menus that settle how a file is read, by option.
var readingMenus = map[string]string{
	"symbols": "Symbols", "box": "Size and boxes", "encoding": "Encoding", "variant": "Rules, if it states none",
}

// withoutFlag words a doubt of the reader's for the page.
func withoutFlag(err error) error {
	doubt, ok := errors.AsType[*format.AmbiguousError](err)
	if !ok {
		return err
	}
	label, ok := readingMenus[doubt.Option]
	if !ok {
		return fmt.Errorf("%s: the command line can settle it", doubt.Doubt)
	}
	return fmt.Errorf("%s: under “If it is read wrongly”, set “%s” to %s", doubt.Doubt, label, strings.Join(doubt.Choices, " or "))
}

// plain puts an error into lines for the page.
func plain(err error) []string {
	if err == nil {
		return nil
	}
	if _, short := errors.AsType[*job.ShortfallError](err); !short && errors.Is(err, context.DeadlineExceeded) {
		return []string{"The time ran out. The command line can wait longer."}
	}
	lines := strings.Split(withRemedy(err.Error(), job.RemedyFor(err)), "\n")
	for i, line := range lines {
		lines[i] = sentence(line)
	}
	return lines
}

// sentence gives text a capital, unless it begins with the name of a cell or a file.
func sentence(text string) string {
	word, _, _ := strings.Cut(text, " ")
	if word == "" || strings.Trim(word, "abcdefghijklmnopqrstuvwxyz:,") != "" {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}
