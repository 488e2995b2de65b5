package rate

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"ninefold/grid"
	"ninefold/internal/grading"
	"ninefold/internal/rule"
	"ninefold/internal/testkit"
)

// checkArithmetic holds the sums and combinations that a killer's sentences state to its solution.
func checkArithmetic(t *testing.T, solution grid.Grid, steps []Step) {
	total := func(cells []grid.Cell) (sum int, digits grid.Digits) {
		for _, c := range cells {
			sum, digits = sum+int(solution.At(c)), digits|grid.Only(solution.At(c))
		}
		return sum, digits
	}
	for _, step := range steps {
		w := step.working
		if w == nil {
			continue
		}
		sum, digits := total(step.Cells)
		right := len(w.left) == 0 || slices.Contains(w.left, digits) && !slices.Contains(w.dropped, digits)
		if step.Sum == nil {
			right = right && (w.lacking == 0 || w.lacking == sum) && len(step.Cages) > 0
		} else {
			in, _ := total(step.Sum.Innies)
			out, _ := total(step.Sum.Outies)
			left := len(step.Houses)*solution.Shape().Digits().Sum() - w.filledIn + w.filledOut
			for _, cage := range w.counted {
				left -= cage.Sum
			}
			right = right && in-out == left && (step.Sum.Total == left || in == 0 && step.Sum.Total == out)
		}
		if !right {
			t.Errorf("%v: the arithmetic is wrong: %v", solution.Shape().Rules(), step)
		}
	}
}

func TestAKillersArithmeticIsRightInEveryDisguise(t *testing.T) {
	random, killer := rand.New(rand.NewPCG(15, 4)), testkit.Killer()
	for range 8 {
		twin := grid.RandomDisguise(killer.Shape(), random).Apply(killer)
		e := explainSoundly(t, twin)
		solution := twin
		for _, step := range e.Steps {
			for _, placed := range step.Placements {
				solution = solution.With(placed.Cell, placed.Digit)
			}
		}
		checkArithmetic(t, solution, e.Steps)
	}
}

func TestAKillerAndItsTwinHaveOneRating(t *testing.T) {
	killer := testkit.Killer()
	rules := killer.Shape().Rules()
	rules.Cages = slices.Clone(rules.Cages)
	for i, cage := range rules.Cages {
		rules.Cages[i].Sum = 10*len(cage.Cells) - cage.Sum
	}
	twin, err := killer.Shape().With(rules)
	if err != nil {
		t.Fatal(err)
	}
	if own, other := explainSoundly(t, killer).Rating, explainSoundly(t, grid.Empty(twin)).Rating; !reflect.DeepEqual(own, other) {
		t.Errorf("the killer has %+v, and its twin %+v", own, other)
	}
}

func TestTheManualShowsAKillersStepsAsTheyAreWorded(t *testing.T) {
	e, shown := explainSoundly(t, testkit.Killer()), map[Technique]bool{}
	for _, step := range e.Steps {
		if step.working != nil && !shown[step.Technique] {
			shown[step.Technique] = true
			testkit.Documented(t, killerManual, "| `%s` | %v |", step.Technique, step)
		}
	}
	if len(shown) < 12 {
		t.Errorf("the killer takes only %v", shown)
	}
}

const killerManual = "docs/killer.md"

func TestTheManualStatesAKillersBands(t *testing.T) {
	for _, grade := range []Grade{Easy, Medium} {
		band, _ := grading.Grade(grade).Band(grading.Needs{Profile: rule.ByTotals})
		testkit.Documented(t, killerManual, "| `%v` | * | up to %v |", grade, band.High)
	}
}
