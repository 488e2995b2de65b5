package job

import (
	"errors"

	"ninefold/generate"
)

// A Remedy is something that the user can do about an outcome. The command words
// it as a flag, and the web page as a field.
type Remedy uint8

// The remedies.
const (
	NoRemedy       Remedy = iota
	AllowReuse            // let the book have other books' puzzles
	AllowLonger           // wait longer for a rare puzzle
	ChooseAfresh          // go by today's ratings, not by those that the book was printed with
	FreeDropped           // free the puzzles that have dropped out of a book
	NameSeparately        // make it a book of its own
	RateStored            // bring the stale ratings up to date
	NameAsEarlier         // make it an edition of another book
)

// A Note is something that the user should know of a job that went through.
type Note struct {
	Text    string
	Warning bool
	Remedy  Remedy
}

type remediable struct {
	error
	remedy Remedy
}

func (e remediable) Unwrap() error { return e.error }

// RemedyFor says what the user can do about an error.
func RemedyFor(err error) Remedy {
	if known, ok := errors.AsType[remediable](err); ok {
		return known.remedy
	}
	if errors.Is(err, generate.ErrTooRare) {
		return AllowLonger
	}
	return NoRemedy
}
