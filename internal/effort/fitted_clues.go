package effort

// No data have been fitted: these only make each kind of work count.
var fittedClues = ClueModel{Intercept: 1.8, Weights: ClueFeatures{routine: 0.15, insights: 0.15, chaining: 0.1, stuckAt: 0.2}}
