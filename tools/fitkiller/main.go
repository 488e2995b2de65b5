// Command fitkiller fits the effort of killers to a publisher's grades. It writes
// the coefficients as Go source, and prints the cross-validated result.
//
//	go run ./tools/fitkiller KILLERS.jsonl internal/effort/fitted_totals.go
//
// New coefficients change ratings, so raise rate.Version with them.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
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
		return errors.New("usage: fitkiller KILLERS.jsonl OUTPUT.go")
	}
	content, err := os.ReadFile(args[0])
	if err != nil {
		return err
	}
	var killers []testkit.Published
	for i, line := range strings.Split(strings.TrimSpace(string(content)), "\n") {
		p, err := testkit.ParsePublished(line)
		if err != nil {
			return fmt.Errorf("%s, line %d: %w", args[0], i+1, err)
		}
		killers = append(killers, p)
	}
	samples := regression.KillerSamples(context.Background(), killers)
	if len(samples) == 0 {
		return fmt.Errorf("%s has no killer with a rank", args[0])
	}
	fmt.Printf("%d killers, 10-fold cross-validation: Spearman %.3f\n", len(samples), regression.CrossValidateKillers(samples))
	model := regression.FitKillers(samples)
	return regression.WriteModel(args[1], "fitkiller", "fittedCages", "Cage", model.Intercept, effort.CageFeatureNames[:], model.Weights[:])
}
