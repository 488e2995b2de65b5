package job

import (
	"context"
	"fmt"
	"hash/fnv"
	"iter"
	"maps"
	"slices"

	"ninefold/book"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/store"
)

// A solutionKey is the same for two solutions that count as one. It is 0 for a kind of
// puzzle that has too few solutions to do without repeats.
type solutionKey uint64

func keyOfSolution(solution grid.Grid) solutionKey {
	shape := solution.Shape()
	size, variant := shape.Size(), shape.Variant()&^grid.VariantKiller // cages are laid over a solution
	switch {
	case size == 4: // 288 solutions
		return 0
	case size == 6 && variant.Has(grid.VariantDiagonal): // 8,640
		return 0
	case size >= 8 && variant == grid.VariantClassic:
		// Only these have so many that a disguise can count as a repeat. 6×6 has 49 that differ.
		return solutionKey(grid.MustNew(shape.Plain(), solution.Digits()).Fingerprint())
	}
	return solutionKey(hashOf(solution.String()))
}

func hashOf(text string) uint64 {
	hash := fnv.New64a()
	hash.Write([]byte(text))
	return hash.Sum64()
}

// A holding is the puzzles of a collection or a book, as far as it takes to know a
// newcomer that repeats one of their solutions.
type holding struct {
	solutions map[solutionKey]bool
	members   map[uint64]bool // by memberKey
}

func newHolding() holding { return holding{map[solutionKey]bool{}, map[uint64]bool{}} }

func memberKey(puzzle grid.Grid) uint64 {
	return hashOf(puzzle.Shape().Rules().String() + puzzle.String())
}

// holdingOf reads the puzzles of one size in a collection. Without a collection there are none.
func holdingOf(ctx context.Context, s *store.Store, collection string, size int) (holding, error) {
	h := newHolding()
	if s == nil || collection == "" {
		return h, nil
	}
	for p, err := range s.Puzzles(ctx, store.Query{Collection: collection, Size: size}) {
		if err != nil {
			return h, err
		}
		h.add(p)
	}
	return h, nil
}

func (h holding) add(p store.Puzzle) {
	if key := keyOfSolution(p.Solution); key != 0 {
		h.solutions[key] = true
		h.members[memberKey(p.Grid)] = true
	}
}

func (h holding) addAll(other holding) {
	maps.Copy(h.solutions, other.solutions)
	maps.Copy(h.members, other.members)
}

// repeatedBy reports whether a puzzle is not held, but its solution is.
func (h holding) repeatedBy(p store.Puzzle) bool {
	return h.solutions[keyOfSolution(p.Solution)] && !h.members[memberKey(p.Grid)]
}

// mostFruitlessSeeds is how many seeds in a row must start with a repeat to show that the
// solutions have run out.
const mostFruitlessSeeds = 1000

// made is the function made for puzzles that are to join the holding.
//
// A seed fills the same grids whatever the target, so after one repeat more would follow,
// and each might take long to make. So at a repeat the run goes on with another seed.
// Within one seed the generator itself keeps the puzzles apart.
func (h holding) made(ctx context.Context, o generate.Options, cause *error) iter.Seq[store.Puzzle] {
	if len(h.solutions) == 0 {
		return made(ctx, o, cause)
	}
	return func(yield func(store.Puzzle) bool) {
		wanted := o.Shard.Share(o.Count) // 0 for no end
		given := map[string]bool{}       // by runKey
		for fruitless := 0; fruitless < mostFruitlessSeeds; fruitless++ {
			var solutions []solutionKey // of this seed
			repeated := false
			for p := range made(ctx, o, cause) {
				key := runKey(p)
				repeated = h.repeatedBy(p) || given[key]
				if repeated {
					break
				}
				given[key], fruitless = true, 0
				solutions = append(solutions, keyOfSolution(p.Solution))
				if !yield(p) || len(given) == wanted {
					return
				}
			}
			if !repeated {
				return
			}
			for _, key := range solutions {
				h.solutions[key] = key != 0
			}
			o.Seed = nextSeed(o)
		}
		*cause = generate.ErrExhausted
	}
}

// runKey tells apart the puzzles of a run. Only small ones are few enough for two seeds
// to make disguises of one, and so are worth a canonical form.
func runKey(p store.Puzzle) string {
	if p.Grid.Shape().Size() <= 6 {
		return p.Grid.Key()
	}
	return fmt.Sprint(memberKey(p.Grid))
}

// nextSeed depends on the target, so that runs which share a seed part ways at once, and
// on nothing that would keep a run from being repeated or resumed.
func nextSeed(o generate.Options) uint64 {
	return hashOf(fmt.Sprintln(o.Seed, o.Variant, o.Target, o.Symmetry, o.Minimal, o.Pattern)) % seedLimit
}

// sharedSolutions warns of an edition's puzzles that have the solution of an earlier one.
func (o BookOrder) sharedSolutions(e store.Edition) []Note {
	numbers := map[solutionKey]int{}
	repeats, example := 0, ""
	for i, p := range e.Puzzles() {
		key := keyOfSolution(p.Solution)
		first, seen := numbers[key]
		if key == 0 || !seen {
			numbers[key] = i + 1
			continue
		}
		repeats++
		if example == "" {
			example = fmt.Sprintf("number %d has that of number %d", i+1, first)
		}
	}
	if repeats == 0 {
		return nil
	}
	text := fmt.Sprintf("%d of the book's puzzles repeat a solution, perhaps in disguise (%s)", repeats, example)
	if slices.ContainsFunc(o.Design.Sections(), func(s book.Section) bool { return s.Count == 0 }) {
		return []Note{{Warning: true, Text: text + ". Only a section with a count passes over such puzzles"}}
	}
	return []Note{{Warning: true, Text: text + ". All are kept as printed", Remedy: ChooseAfresh}}
}
