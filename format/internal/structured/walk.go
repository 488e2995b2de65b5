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
	if d, ok := killerOf(v); ok {
		inherited.OnlyCages = true
		w.add(inherited, d, v)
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

// An object is its first members, by role and the best first.
type object [vocab.Roles][]member

func objectOf(v value) (o object) {
	const mostInRole = 32
	for key, v := range v.members() {
		m := meaningOf(key, v)
		if len(o[m.Role]) < mostInRole && (m.Role != vocab.Unknown || len(v.text) >= shortestRules) {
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

// describe reads all of an object but its grids, and the members in which cages were found.
func (o *object) describe(e draft.Entry, caged []member) draft.Entry {
	e.Name, e.Label = cmp.Or(o.text(vocab.Name), e.Name), cmp.Or(o.text(vocab.Label), e.Label)
	if box := o.text(vocab.Box); box != "" {
		shape, _ := grid.ParseShape(box)
		e.Puzzle.Shape = cmp.Or(shape, e.Puzzle.Shape)
	}
	e.StatesVariant = e.StatesVariant || strings.EqualFold(o.text(vocab.Type), "classic")
	e.Classic = e.Classic || statesRules(e.Puzzle.Shape, o.text(vocab.Type))
	for _, m := range slices.Concat(o[vocab.Type], o[vocab.Constraint], o[vocab.Regions]) {
		if slices.Contains(caged, m) {
			continue
		}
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
	switch {
	case slices.ContainsFunc(o[vocab.Type], func(m member) bool { return strings.Contains(m.text, "ipuz.org") }):
		e := o.describe(inherited, nil)
		e.Puzzle.Rules, e.Puzzle.Err = nil, nil // it has words and places of its own
		w.addIpuz(v, e)
		return
	case len(o[vocab.Puzzle]) > 0 && isFPuzzles(v):
		stated := fpuzzles.Read(v.text)
		w.add(stated, stated.Puzzle, v)
		return
	case strings.EqualFold(o.text(vocab.Status), "unreadable"):
		w.add(o.describe(inherited, nil), draft.Draft{Err: draft.ErrWasUnreadable}, v)
		return
	}
	own, puzzle := o.puzzle()
	caged := addUnnamedRules(&inherited, o.others(own, puzzle), puzzle.Fits())
	if slices.Contains(caged, own) {
		puzzle = draft.Draft{}
	}
	e := o.describe(inherited, caged)
	solution, solutions := o.solution()
	if at := slices.IndexFunc(o[vocab.Unknown], isSolved); len(caged) > 0 && solution.Missing() && at >= 0 {
		solution, caged = gridsOf(o[vocab.Unknown][at].value, true)[0], append(caged, o[vocab.Unknown][at])
	}
	if e.Form = draft.Described; !solution.Missing() {
		e.Solution = solution
	}
	if !puzzle.Missing() {
		w.add(e, puzzle, own.value)
		w.walkBeside(v, append(caged, own), puzzle, e)
		return
	}
	before := w.count
	if w.walkMembers(v, e, caged, solutions, len(o[vocab.Puzzle]) > 0); w.count > before {
		return
	}
	switch named := o[vocab.Puzzle]; {
	case len(caged) > 0, o.hasOnlyCages():
		w.add(e, blanksUnder(e.Puzzle.Rules), v)
	case len(named) > 0 && named[0].SurelyPuzzle() && named[0].isScalar():
		w.add(e, draftOfField(named[0].String()), named[0].value)
	case !solution.Missing():
		e.Solution, e.Form = draft.Draft{}, draft.Listed
		w.add(e, solution, v)
	}
}

// puzzle returns the best member that is one grid, damaged or not.
func (o *object) puzzle() (member, draft.Draft) {
	for _, m := range o[vocab.Puzzle] {
		if grids := gridsOf(m.value, true); len(grids) == 1 {
			return m, grids[0]
		}
	}
	return member{}, draft.Draft{}
}

// others returns the members that may hold cages or regions, in their order.
func (o *object) others(own member, puzzle draft.Draft) (members []member) {
	for _, inRole := range o {
		for _, m := range inRole {
			if (m != own || !puzzle.Fits()) && mayHoldRules(m) {
				members = append(members, m)
			}
		}
	}
	slices.SortFunc(members, func(a, b member) int { return a.offset - b.offset })
	return members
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
func (w *walker) walkMembers(v value, e draft.Entry, caged []member, solutions []value, listsPuzzles bool) {
	before := w.count
	for key, v := range v.members() {
		if w.count > before {
			e.Solution, e.Form = draft.Draft{}, draft.Listed
		}
		switch role := meaningOf(key, v).Role; {
		case v.isAmong(caged):
		case role == vocab.Puzzle && w.addPairs(e, v, solutions):
		case role == vocab.Puzzle:
			w.walk(v, e, true)
		case listsPuzzles && cells.HasShortLink(v.String()): // it says where they came from
		case mayHoldPuzzles(role, v):
			w.walk(v, describedByKey(e, key, v), false)
		}
	}
}

func (v value) isAmong(members []member) bool {
	return slices.ContainsFunc(members, func(m member) bool { return m.value == v })
}

// mayHoldPuzzles allows for a "level" or a "title" that has its puzzles within it.
func mayHoldPuzzles(role vocab.Role, v value) bool {
	return role == vocab.Unknown || (role == vocab.Name || role == vocab.Label) && !v.isScalar()
}

// describedByKey takes a key such as "hard" or "day 3" for a label or a name, and one
// such as "windoku" for the rules of the puzzles that need them.
func describedByKey(e draft.Entry, key string, v value) draft.Entry {
	switch named := vocab.Mentioned(key + " sudoku"); {
	case v.isScalar():
	case named.Plain && named.Rules() != grid.VariantClassic && named.Rules() != grid.VariantSamurai:
		e.Suggested = draft.RulesOf(named.Rules())
	case named.Plain:
		e.Group = key + " sudoku"
	case vocab.RoleOf(key) == vocab.Constraint:
		e.Puzzle.Unread = "the kind " + draft.Quote(key)
	}
	if vocab.IsGrade(key) {
		e.Label = key
	} else if e.Name == "" && e.Solution.Missing() && (v.is('"') || strings.ContainsAny(key, "0123456789")) {
		e.Name = key
	}
	return e
}

// walkBeside finds further puzzles in an object that has one of its own.
func (w *walker) walkBeside(object value, used []member, puzzle draft.Draft, e draft.Entry) {
	defer func(outer draft.Draft) { w.beside = outer }(w.beside)
	w.beside, e.Name, e.Solution, e.Form = puzzle, "", draft.Draft{}, draft.Listed
	for key, v := range object.members() {
		if len(v.text) < 4*4 || v.isAmong(used) {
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
