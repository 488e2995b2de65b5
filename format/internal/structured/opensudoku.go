package structured

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// readOpenSudoku streams the games of OpenSudoku and Open Sudoku 2.
func readOpenSudoku(t *tokens, root xml.StartElement, sink Sink) error {
	classic := decode.Attribute(root, "variant") == "classic" // whatever its folders are called
	var within, level, folder string
	games := 0
	for !sink.Done() {
		token, err := t.next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.StartElement:
			switch within = strings.ToLower(token.Name.Local); within {
			case "folder":
				folder = cmp.Or(decode.Attribute(token, "name"), decode.Attribute(token, "folder_name"))
			case "game", "puzzle":
				e := entryOfElement(token, "", cmp.Or(decode.Attribute(token, "data"), decode.Attribute(token, "cells_data")), t.line)
				if e.Label = cmp.Or(e.Label, level); e.Label == "" && vocab.IsGrade(folder) {
					e.Label = folder
				}
				games++
				if !classic {
					e.Group = folder
				}
				sink.Grid(e)
			}
		case xml.EndElement:
			within = ""
		case xml.CharData:
			if t.depth == 2 && within == "level" {
				level = strings.TrimSpace(string(token))
			} else if t.depth == 2 && within == "name" && games == 0 {
				folder = strings.TrimSpace(string(token))
			}
		}
	}
	return nil
}

// entryOfElement reads a game. Only we write a name or a label there, so they declare no variant.
func entryOfElement(element xml.StartElement, prefix, data string, line int) draft.Entry {
	attribute := func(name string) string { return decode.Attribute(element, prefix+name) }
	e := draft.Entry{Name: attribute("name"), Label: attribute("label"), Form: draft.Described, Classic: true}
	if saved, ok := strings.CutPrefix(data, "version:"); ok {
		e.Puzzle = savedGame(saved)
	} else {
		e.Puzzle = draftOfField(data)
	}
	if solution := attribute("solution"); solution != "" {
		e.Solution = draftOfField(solution)
	}
	e.Puzzle.Line = line
	e.Puzzle.Shape, _ = grid.ParseShape(attribute("box"))
	return e
}

// savedGame reads a game in progress: a version, then "value|notes|editable|"
// for each cell. Later versions have more fields; the givens are not editable.
func savedGame(saved string) draft.Draft {
	fields := strings.FieldsFunc(strings.ReplaceAll(saved, `\n`, " "), func(r rune) bool { return r == '|' || r <= ' ' })
	version, _ := strconv.Atoi(field(fields, 0))
	perCell := 3
	if version == 4 {
		perCell = 4
	}
	if version < 1 || version > 4 {
		return draft.Draft{Err: fmt.Errorf("saved games of version %s cannot be read: export the puzzles without their state", draft.Quote(field(fields, 0)))}
	}
	if fields = fields[1:]; len(fields) != 81*perCell {
		return draft.Draft{Err: fmt.Errorf("the saved game has %d fields, not %d", len(fields), 81*perCell)}
	}
	cells := make([]string, 81)
	for i := range cells {
		if fields[(i+1)*perCell-1] == "0" {
			cells[i] = fields[i*perCell]
		}
	}
	return draft.OfCells(cells)
}
