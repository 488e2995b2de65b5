// Package format reads the files that people keep sudoku in, and writes those
// that their tools accept.
//
// Reading goes by content, not by extension, and keeps two rules.
//
// Everything is accounted for. Each stretch of input with about a grid's worth
// of cells ends as a puzzle, a solution, something that the format says to
// ignore, or a [Record] that gives its line and why it is unreadable. The rest
// of the file goes on.
//
// The evidence chooses. Where input can be read in several ways, all are tried,
// and sizes, conflicts, a stated solution and having one solution decide. A
// misprint stays a misprint. If two readings stand, an [AmbiguousError] names
// the option that settles it.
//
// A PDF, a PNG or a JPEG is read from what it shows. Cells that may have been
// misread are listed in the record's [Doubt].
//
// Package [text] holds all that needs no large library. This one adds
// PDFs, pictures, .xlsx workbooks and paths.
//
// # The stages
//
// A file passes through four packages under internal, none of which calls a
// later one. text/read.go joins them. Take these lines of a Python program:
//
//		# Hard puzzles
//		board = ["1  4",
//		         "  2 ", …
//
//	 1. decode turns bytes into numbered lines: text in any encoding, the rows of
//	    a workbook, or what a web page shows.
//	 2. cells looks at one line at a time. It finds that the first is prose, strips
//	    the source code from the others, and cuts each into cells in every way that
//	    suits it.
//	 3. assemble finds the least doubtful way to explain all the lines, here as
//	    text and a 4×4 grid, and settles the grid's symbols and boxes.
//	 4. attach reads the text, gives the puzzle the label "Hard", and holds it
//	    back in case its solution follows.
//
// Tables with a header, JSON and XML say where their puzzles are. Package
// structured reads those in place of stages 2 and 3. What the stages hand on is
// in package draft, and the words that they know are in package vocab. Package
// cages finds killers in any of these by their numbers alone.
//
// # Where a new form goes
//
//   - A container of lines or rows: a Medium in decode.
//   - Markup around a row: cells/markup.go.
//   - A puzzle packed into one word or link: the table in cells/codes.go.
//   - An arrangement of rows: one more kind of step in assemble, with its doubt.
//   - A dialect of JSON or XML: a file in structured, as ipuz.go is.
//   - A source that finds grids by itself: a case in reader.read that hands
//     draft.Entry values to the last stage.
//
// Links have a package each: fpuzzles, sudokupad and iss. What one only draws becomes a
// sketch.Sketch, whose rules attach has chosen by the evidence. None of them names a kind
// of clue: they go by the table in internal/rule.
//
// A draft's Rules carry what the file states of a variant, and assemble.Settle puts
// them on the shape. A rule that we lack is refused through vocab.Refuse.
// Words, and whatever else only hints at a rule, are judged in attach/hints.go.
package format
