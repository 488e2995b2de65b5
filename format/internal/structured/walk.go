package structured

import (
	"cmp"
	"slices"
	"strings"

	"ninefold/format/internal/assemble"
	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/fpuzzles"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// A walker finds the puzzles in a document, however deep they lie.
type walker struct {
	sink   Sink
	lineAt func(offset int) int
	count  int
	beside draft.Draft // the puzzle of the object being walked, if it has one
}

// add hands on a puzzle, with the box or the variant that e knows of.
func (w *walker) add(e draft.Entry, d draft.Draft, at value) {
	if !w.beside.Missing() && !assemble.IsAnother(d, w.beside) {
		return
	}
	e.Puzzle = d.With(e.Puzzle, w.lineAt(at.offset))
	w.count++
	w.sink.Grid(e)
}

// walk looks for puzzles in v, which inherit what the enclosing objects say.
// Where a puzzle is expected, more is taken for a damaged one.
func (w *walker) walk(v value, inherited draft.Entry, expected bool) {
	if w.sink.Done() {
		return
	}
	if v.is('{') {
		w.walkObject(v, inherited)
		return
	}
	grids := gridsOf(v, expected)
	if len(grids) != 1 {
		inherited.Name, inherited.Solution, inherited.Form = "", draft.Draft{}, draft.Listed
	}
	for _, d := range grids {
		w.add(inherited, d, v)
	}
	if len(grids) == 0 {
		for element := range v.items() {
			w.walk(element, inherited, expected)
		}
	}
}

type member struct {
	key string
	vocab.Meaning
	value
}

// An object is the members whose keys are known, by role and the best first.
type object [vocab.Roles][]member

func objectOf(v value) (o object) {
	const mostInRole = 32
	for key, v := range v.members() {
		if m := meaningOf(key, v); m.Role != vocab.Unknown && len(o[m.Role]) < mostInRole {
			o[m.Role] = append(o[m.Role], member{key, m, v})
		}
	}
	for _, members := range o {
		slices.SortStableFunc(members, func(a, b member) int { return a.Rank - b.Rank })
	}
	return o
}

// text returns the best value in a role that is not empty.
func (o *object) text(role vocab.Role) string {
	for _, m := range o[role] {
		if text := m.String(); strings.TrimSpace(text) != "" {
			return text
		}
	}
	return ""
}

// describe reads all of an object but its grids.
func (o *object) describe(e draft.Entry) draft.Entry {
	e.Name, e.Label = cmp.Or(o.text(vocab.Name), e.Name), cmp.Or(o.text(vocab.Label), e.Label)
	if box := o.text(vocab.Box); box != "" {
		shape, _ := grid.ParseShape(box)
		e.Puzzle.Shape = cmp.Or(shape, e.Puzzle.Shape)
	}
	e.StatesVariant = e.StatesVariant || strings.EqualFold(o.text(vocab.Type), "classic")
	e.Classic = e.Classic || statesRules(e.Puzzle.Shape, o.text(vocab.Type))
	for _, m := range slices.Concat(o[vocab.Type], o[vocab.Constraint], o[vocab.Regions]) {
		if m.Role != vocab.Type || !m.is('{') {
			declare(&e, m.key, m.value)
			continue
		}
		for key, v := range m.members() {
			declare(&e, key, v)
		}
	}
	return e
}

// solution returns the object's one solution, or else a list of them.
func (o *object) solution() (one draft.Draft, list []value) {
	for _, m := range o[vocab.Solution] {
		if grids := gridsOf(content(m.value), true); len(grids) == 1 {
			return grids[0], nil
		}
		list = m.first(-1)
	}
	return draft.Draft{}, list
}

func (w *walker) walkObject(v value, inherited draft.Entry) {
	o := objectOf(v)
	e := o.describe(inherited)
	switch {
	case slices.ContainsFunc(o[vocab.Type], func(m member) bool { return strings.Contains(m.text, "ipuz.org") }):
		e.Puzzle.Rules, e.Puzzle.Err = nil, nil // it has words and places of its own
		w.addIpuz(v, e)
		return
	case len(o[vocab.Puzzle]) > 0 && isFPuzzles(v):
		stated := fpuzzles.Read(v.text)
		w.add(stated, stated.Puzzle, v)
		return
	case strings.EqualFold(o.text(vocab.Status), "unreadable"):
		w.add(e, draft.Draft{Err: draft.ErrWasUnreadable}, v)
		return
	}
	solution, solutions := o.solution()
	if e.Form = draft.Described; !solution.Missing() {
		e.Solution = solution
	}
	for _, m := range o[vocab.Puzzle] {
		if grids := gridsOf(m.value, true); len(grids) == 1 {
			w.add(e, grids[0], m.value)
			w.walkBeside(v, m.value, grids[0], e)
			return
		}
	}
	before := w.count
	if w.walkMembers(v, e, solutions, len(o[vocab.Puzzle]) > 0); w.count > before {
		return
	}
	switch named := o[vocab.Puzzle]; {
	case o.hasOnlyCages():
		w.add(e, blanksUnder(e.Puzzle.Rules), v)
	case len(named) > 0 && named[0].SurelyPuzzle() && named[0].isScalar():
		w.add(e, draftOfField(named[0].String()), named[0].value)
	case !solution.Missing():
		e.Solution, e.Form = draft.Draft{}, draft.Listed
		w.add(e, solution, v)
	}
}

// hasOnlyCages recognises a killer that leaves out its empty grid.
func (o *object) hasOnlyCages() bool {
	isEmpty := func(m member) bool { return m.String() == "" && len(m.first(1)) == 0 && !m.is('{') }
	for _, m := range o[vocab.Puzzle] {
		if !isEmpty(m) {
			return false
		}
	}
	return slices.ContainsFunc(o[vocab.Constraint], func(m member) bool { return listsCages(m.key, m.value) })
}

// walkMembers looks further in an object that has no puzzle of its own. Its
// solution goes to the first that is found.
func (w *walker) walkMembers(v value, e draft.Entry, solutions []value, listsPuzzles bool) {
	before := w.count
	for key, v := range v.members() {
		if w.count > before {
			e.Solution, e.Form = draft.Draft{}, draft.Listed
		}
		switch role := meaningOf(key, v).Role; {
		case role == vocab.Puzzle && w.addPairs(e, v, solutions):
		case role == vocab.Puzzle:
			w.walk(v, e, true)
		case listsPuzzles && cells.HasShortLink(v.String()): // it says where they came from
		case mayHoldPuzzles(role, v):
			w.walk(v, describedByKey(e, key, v), false)
		}
	}
}

// mayHoldPuzzles allows for a "level" or a "title" that has its puzzles within it.
func mayHoldPuzzles(role vocab.Role, v value) bool {
	return role == vocab.Unknown || (role == vocab.Name || role == vocab.Label) && !v.isScalar()
}

// describedByKey takes a key such as "hard" or "day 3" for a label or a name.
func describedByKey(e draft.Entry, key string, v value) draft.Entry {
	if vocab.IsGrade(key) {
		e.Label = key
	} else if e.Name == "" && e.Solution.Missing() && (v.is('"') || strings.ContainsAny(key, "0123456789")) {
		e.Name = key
	}
	return e
}

// walkBeside finds further puzzles in an object that has one of its own.
func (w *walker) walkBeside(object, own value, puzzle draft.Draft, e draft.Entry) {
	defer func(outer draft.Draft) { w.beside = outer }(w.beside)
	w.beside, e.Name, e.Solution, e.Form = puzzle, "", draft.Draft{}, draft.Listed
	for key, v := range object.members() {
		if len(v.text) < 4*4 || v.offset == own.offset {
			continue
		}
		if role := meaningOf(key, v).Role; role == vocab.Puzzle || role == vocab.Unknown {
			child := e
			if vocab.IsGrade(key) {
				child.Label = key
			}
			w.walk(v, child, false)
		}
	}
}

// addPairs reads a list of puzzles beside a list of as many solutions.
func (w *walker) addPairs(e draft.Entry, list value, solutions []value) bool {
	if len(solutions) == 0 {
		return false
	}
	puzzles := list.first(-1)
	if len(puzzles) != len(solutions) {
		return false
	}
	e.Name = ""
	for i, puzzle := range puzzles {
		e.Solution = draft.Draft{}
		if grids := gridsOf(content(solutions[i]), true); len(grids) == 1 {
			e.Solution = grids[0]
		}
		before := w.count
		if w.walk(puzzle, e, true); w.count == before {
			w.add(e, draftOfField(puzzle.String()), puzzle)
		}
	}
	return true
}
