package report

import (
	"bufio"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/rate"
	"ninefold/solver"
)

// say writes one line. A failure stays in the writer until it is flushed.
func say(out *bufio.Writer, layout string, args ...any) {
	_, _ = out.WriteString(strings.TrimRight(record.Printable(fmt.Sprintf(layout, args...)), " ") + "\n")
}

func draw(out *bufio.Writer, g grid.Grid, symbols format.Symbols) {
	_, _ = out.WriteString(format.Draw(g, symbols))
}

// entry writes a line of a card, unless it has no value.
func entry(out *bufio.Writer, key, value string) {
	if value != "" {
		say(out, "%-12s%s", key+":", value)
	}
}

// Count writes a number with its noun: "1 puzzle", "2 puzzles".
func Count(n int, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "s"):
		noun += "es"
	default:
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

func cardHead(out *bufio.Writer, r *job.Result) {
	if !r.Puzzle.IsZero() {
		draw(out, r.Puzzle, r.Symbols)
	}
	if isVariant(r.Puzzle) {
		listRules(out, r.Puzzle.Shape())
	}
	if r.Source.File != "" {
		entry(out, "Source", r.Source.String())
	}
	if r.Stored != nil && r.Stored.ID != 0 {
		entry(out, "ID", fmt.Sprint(r.Stored.ID))
	}
	entry(out, "Name", r.Name)
	entry(out, "Label", r.Label)
	entry(out, "Unsure", r.Unsure())
	if !r.Proper() {
		entry(out, "Status", fmt.Sprintf("%s: %s", r.Verdict.Status, r.Reason()))
	}
}

// listRules says what a drawing in characters cannot show.
func listRules(out *bufio.Writer, shape *grid.Shape) {
	entry(out, "Variant", shape.Variant().String())
	if len(shape.Rules().Regions) > 0 {
		entry(out, "Regions", record.RegionsText(shape))
	}
	for _, cage := range shape.Cages() {
		sum := cmp.Or(record.Number("", cage.Sum).If(cage.Sum != 0).Text(), "no sum")
		entry(out, "Cage", sum+" in "+strings.Join(record.CellNames(shape, cage.Cells), " "))
	}
	for _, clue := range shape.Rules().Clues {
		entry(out, "Clue", ClueText(shape, clue))
	}
}

// ClueText gives all of a clue in a line: "arrow on r1c2 r1c3, circle r1c1".
func ClueText(shape *grid.Shape, clue grid.Clue) string {
	kind := clue.Kind.Kind()
	if kind.Site == rule.Everywhere {
		return clue.Says()
	}
	names := func(cells []grid.Cell) string { return strings.Join(record.CellNames(shape, cells), " ") }
	text := string(clue.Kind)
	if kind.Takes&rule.TakesValue != 0 {
		text += fmt.Sprintf(" %d", clue.Value)
	}
	for _, digit := range clue.Digits {
		text += " " + digit.String()
	}
	text += " on " + names(clue.Cells)
	if len(clue.Circle) > 0 {
		text += ", circle " + names(clue.Circle)
	}
	if len(clue.Copy) > 0 {
		text += ", copy " + names(clue.Copy)
	}
	return text
}

// SolutionCard shows a puzzle and its solution.
func SolutionCard(out *bufio.Writer, r *job.Result) {
	cardHead(out, r)
	if r.Proper() {
		entry(out, "Status", string(solver.Unique))
	}
	drawSolution(out, r, r.Verdict.Solution)
}

func drawSolution(out *bufio.Writer, r *job.Result, solution grid.Grid) {
	if !solution.IsZero() && !r.Puzzle.Full() {
		say(out, "Solution:")
		draw(out, solution, r.Symbols)
	}
}

var tierWords = map[rate.Tier]string{
	rate.TierAC3:     "naked singles suffice",
	rate.TierSingles: "naked and hidden singles suffice",
	rate.TierBoxLine: "singles and box/line interaction suffice",
	rate.TierSubsets: "singles, box/line interaction and subsets suffice",
}

// RatingCard shows a puzzle and all of its rating.
func RatingCard(out *bufio.Writer, r *job.Result) {
	cardHead(out, r)
	x := r.Rating
	if x == nil {
		return
	}
	entry(out, "Grade", x.Grade.String())
	if x.Minutes != 0 {
		entry(out, "Time", fmt.Sprintf("about %.1f minutes", x.Minutes))
		entry(out, "SE", seText(x))
	}
	if mayDeepen(r) {
		entry(out, "Note", deepAdvice)
	}
	if x.Minutes == 0 && isVariant(r.Puzzle) {
		entry(out, "Effort", fmt.Sprintf("%.1f", x.Effort))
	}
	entry(out, "Hardest", x.Hardest.Title())
	if x.KeyStep != "" && x.KeyStep != x.Hardest {
		entry(out, "Key step", x.KeyStep.Title())
	}
	entry(out, "Tier", fmt.Sprintf("%s (%s)", x.Tier, cmp.Or(tierWords[x.Tier], "a solver makes "+Count(x.Guesses, "guess"))))
	entry(out, "Givens", fmt.Sprintf("%d, with a unique solution", x.Givens))
	entry(out, "Candidates", fmt.Sprintf("%d left after ac3, %d after singles, %d after boxline, %d after subsets", x.Left[0], x.Left[1], x.Left[2], x.Left[3]))
	var steps []string
	for _, t := range rate.Techniques() {
		if n := x.Techniques[t]; n > 0 {
			steps = append(steps, fmt.Sprintf("%s ×%d", t.Title(), n))
		}
	}
	entry(out, "Steps", strings.Join(steps, ", "))
}

const deepAdvice = "a score with + is a lower bound; --deep searches nested chains for the exact one"

// mayDeepen reports whether --deep is open to the command, and would tell more.
func mayDeepen(r *job.Result) bool { return r.Rating.SELowerBound && !r.Deep && r.Stored == nil }

func seText(r *rate.Rating) string {
	switch {
	case r.SE == 0:
		return "-"
	case r.SELowerBound:
		return r.SE.String() + "+"
	default:
		return r.SE.String()
	}
}

// oneLine writes a grid in the file's own symbols, where those take a character each.
func oneLine(g grid.Grid, symbols format.Symbols) string {
	if symbols != format.FromZero && symbols != format.Letters {
		return g.String()
	}
	var line strings.Builder
	for _, d := range g.Digits() {
		line.WriteString(symbols.Text(d))
	}
	return line.String()
}

// A RatingTable lists puzzles with their ratings, and sums them up by grade.
type RatingTable struct {
	grades    map[rate.Grade]int
	improper  map[solver.Status]int
	mayDeepen bool
}

const ratingRow = "%7s  %-10s %-8s %5s %7s %6s  %-24s %s  %s"

func (t *RatingTable) row(out *bufio.Writer, r *job.Result) {
	if t.grades == nil {
		t.grades, t.improper = map[rate.Grade]int{}, map[solver.Status]int{}
		say(out, ratingRow, numberTitle(r), "grade", "tier", "se", "minutes", "givens", "hardest", "puzzle", "")
	}
	puzzle := cmp.Or(oneLine(r.Puzzle, r.Symbols), "-")
	x := r.Rating
	if x == nil {
		t.improper[r.Verdict.Status]++
		say(out, ratingRow, number(r), r.Verdict.Status, "-", "-", "-", "-", "-", puzzle, shapeNote(r)+r.Place()+": "+r.Reason())
		return
	}
	t.grades[x.Grade]++
	t.mayDeepen = t.mayDeepen || mayDeepen(r)
	minutes := cmp.Or(record.Tenths("", x.Minutes).If(x.Minutes != 0).Text(), "-")
	note := strings.TrimSpace(string(storedOf(r).Date) + " " + r.Name)
	if r.Label != "" {
		note = strings.TrimSpace(fmt.Sprintf("%s (%s)", note, r.Label))
	}
	say(out, ratingRow, number(r), x.Grade, x.Tier, seText(x), minutes, fmt.Sprint(x.Givens), x.Hardest, puzzle, shapeNote(r)+note)
}

// shapeNote lets a row be read back with the right boxes and rules.
func shapeNote(r *job.Result) (note string) {
	if isTurned(r.Puzzle) {
		note = fmt.Sprintf("box=%v ", r.Puzzle.Shape())
	}
	if isVariant(r.Puzzle) {
		note += fmt.Sprintf("rules=%v ", r.Puzzle.Shape().Rules())
	}
	return note
}

func numberTitle(r *job.Result) string {
	if r.Source.File == "" {
		return "id"
	}
	if r.Source.Grid > 0 {
		return "grid"
	}
	return "line"
}

func number(r *job.Result) string {
	switch {
	case r.Source.Page > 0:
		return fmt.Sprintf("p%d.%d", r.Source.Page, r.Source.Grid)
	case r.Source.Grid > 0:
		return fmt.Sprint(r.Source.Grid)
	case r.Source.File != "":
		return fmt.Sprint(r.Source.Line)
	case r.Stored != nil && r.Stored.ID != 0:
		return fmt.Sprint(r.Stored.ID)
	default:
		return "-"
	}
}

func (t *RatingTable) end(out *bufio.Writer) {
	bars := gradeBars(t.grades)
	for _, status := range slices.Sorted(maps.Keys(t.improper)) {
		bars = append(bars, Bar{string(status), t.improper[status]})
	}
	total := 0
	for _, bar := range bars {
		total += bar.Count
	}
	Histogram(out, Count(total, "puzzle"), bars)
	if t.mayDeepen {
		entry(out, "Note", deepAdvice)
	}
}

// A SolutionTable lists puzzles with their solutions. Those above 9×9, too long
// for a row, are drawn.
type SolutionTable struct {
	begun bool
}

func (t *SolutionTable) row(out *bufio.Writer, r *job.Result) {
	const layout = "%7s  %-10s %-81s  %s  %s"
	if !r.Puzzle.IsZero() && r.Puzzle.Shape().Cells() > grid.Classic().Cells() {
		SolutionCard(out, r)
		say(out, "")
		return
	}
	if !t.begun {
		t.begun = true
		say(out, layout, numberTitle(r), "status", "puzzle", "solution", "")
	}
	note := r.Name
	if !r.Proper() {
		note = r.Place() + ": " + r.Reason()
	}
	say(out, layout, number(r), r.Verdict.Status, cmp.Or(oneLine(r.Puzzle, r.Symbols), "-"), cmp.Or(oneLine(r.Verdict.Solution, r.Symbols), "-"), shapeNote(r)+note)
}

func (*SolutionTable) end(*bufio.Writer) {}
