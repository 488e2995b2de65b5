// Command fitkiller fits the effort of killers to a publisher's grades, and that of puzzles with
// clues to the lengths of experts' videos. It writes the coefficients as Go source, and prints
// the cross-validated results.
//
//	go run ./tools/fitkiller DATA internal/effort
//
// New coefficients change ratings, so raise rate.Version with them.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"ninefold/internal/effort"
	"ninefold/internal/testkit"
	"ninefold/tools/regression"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "fitkiller:", err)
		os.Exit(2)
	}
}

func run(args []string) error {
	if len(args) != 2 {
		return errors.New("usage: fitkiller DATA FOLDER")
	}
	data, ctx := args[0], context.Background()
	killers, killersErr := readPuzzles(filepath.Join(data, "variants", "killer.jsonl"))
	clued, cluedErr := readPuzzles(filepath.Join(data, "clues", "ctc.jsonl"))
	table, tableErr := os.ReadFile(filepath.Join(data, "variants", "killer-published-as.tsv"))
	if err := errors.Join(killersErr, cluedErr, tableErr); err != nil {
		return err
	}
	graded := regression.GradedKillers(ctx, killers, regression.PublishedAsKillers(string(table)))
	return errors.Join(
		write(filepath.Join(args[1], "fitted_totals.go"), "Killer", effort.CageFeatureNames[:], graded, regression.CageEffort),
		write(filepath.Join(args[1], "fitted_clues.go"), "Clue", effort.ClueFeatureNames[:],
			regression.Filmed(ctx, clued), regression.ClueEffort),
	)
}

func readPuzzles(path string) (puzzles []testkit.Published, err error) {
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(string(content)) {
		p, err := testkit.ParsePublished(line)
		if err != nil {
			return nil, fmt.Errorf("%s, line %d: %w", path, len(puzzles)+1, err)
		}
		puzzles = append(puzzles, p)
	}
	return puzzles, nil
}

func write(path, kind string, names []string, samples []regression.Measured, effortOf regression.EffortOf) error {
	if len(samples) <= 2*len(names) {
		return fmt.Errorf("%s: %d puzzles are too few to fit", path, len(samples))
	}
	fmt.Printf("%s: %d puzzles, 10-fold cross-validation: Spearman %.3f\n", path, len(samples),
		regression.CrossValidateEffort(samples, effortOf))
	fit := regression.LeastSquares(samples)
	return regression.WriteModel(path, "fitkiller", "fitted"+kind+"s", kind, fit.Intercept, names, fit.Weights)
}
