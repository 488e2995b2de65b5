package store

import (
	"ninefold/grid"
	"ninefold/rate"
)

// killersOnly is the version of the rater that rates all but killers as the one before did.
const killersOnly = 3

// oldestCurrent is the first version that rates a variant as the given version does.
func oldestCurrent(version int, variant grid.Variant) int {
	if version == killersOnly && !variant.Has(grid.VariantKiller) {
		return version - 1
	}
	return version
}

func isStale(raterVersion int, variant grid.Variant) bool {
	return raterVersion < oldestCurrent(rate.Version, variant)
}

// Stale reports whether this release may rate the puzzle otherwise than it is rated.
func (p Puzzle) Stale() bool { return isStale(p.RaterVersion, p.Grid.Shape().Variant()) }

// staleness is isStale in SQL, for a release whose rater has that version.
func staleness(version int) (condition string, args []any) {
	forKillers, forOthers := oldestCurrent(version, grid.VariantKiller), oldestCurrent(version, grid.VariantClassic)
	return "rater_version < iif(instr(variant, 'killer'), ?, ?)", []any{forKillers, forOthers}
}
