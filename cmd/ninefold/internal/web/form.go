package web

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"strings"
)

// mostFields is above what the form of a book with the most sections has.
const mostFields = 4000

// An upload is a file that came with a form. Its name is only ever shown.
type upload struct {
	name    string
	content []byte
}

// uploads are a form's files, by the names of their fields.
type uploads map[string][]upload

// file is the one in the field "file", or nil.
func (u uploads) file() *upload {
	if all := u["file"]; len(all) > 0 {
		return &all[len(all)-1]
	}
	return nil
}

// readForm reads a posted form into memory. Even with an error, it returns the
// fields that came before the fault.
func readForm(r *http.Request) (fields url.Values, sent uploads, err error) {
	fields, sent = url.Values{}, uploads{}
	if err = readFields(r, fields, sent); err == nil {
		// The server notices that a client has gone only once the body has ended.
		_, err = io.Copy(io.Discard, r.Body)
	}
	if tooBig, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return fields, nil, failure(http.StatusRequestEntityTooLarge, "That is more than the %d MB that this page takes. The command line has no such limit.", tooBig.Limit>>20)
	}
	if err != nil {
		return fields, nil, failure(http.StatusBadRequest, "The form did not arrive whole: %w", err)
	}
	return fields, sent, nil
}

func readFields(r *http.Request, fields url.Values, sent uploads) error {
	parts, err := r.MultipartReader()
	if err != nil {
		return err
	}
	for range mostFields {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // a body cut short gives an error that wraps io.EOF
			return nil
		}
		if err != nil {
			return err
		}
		content, err := io.ReadAll(part)
		switch {
		case err != nil:
			return err
		case part.FileName() != "":
			sent[part.FormName()] = append(sent[part.FormName()], upload{part.FileName(), content})
		default:
			fields.Add(part.FormName(), strings.ReplaceAll(string(content), "\r\n", "\n"))
		}
	}
	return errors.New("it has too many fields")
}

// parsed reads a field's text, unless it is blank, and names the field in an error.
func parsed[T any](label, text string, into *T, parse func(string) (T, error)) (err error) {
	var value T
	if text = strings.TrimSpace(text); text != "" {
		if value, err = parse(text); err != nil {
			return fmt.Errorf("%s: %w", label, err)
		}
	}
	*into = value
	return nil
}

func unmarshal[T any, P interface {
	*T
	UnmarshalText([]byte) error
}](text string) (value T, err error) {
	err = P(&value).UnmarshalText([]byte(text))
	return value, err
}

func wholeNumber(text string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < 0 {
		return 0, fmt.Errorf("%.40q is not a whole number", text)
	}
	return n, nil
}

// numberText writes a number as a field has it, where 0 is "not stated".
func numberText(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}

// placeIn reads the number of a step or a page, and brings it within bounds.
func placeIn(text string, byDefault, first, last int) int {
	n, err := strconv.Atoi(text)
	if err != nil {
		n = byDefault
	}
	return max(first, min(n, last))
}
