package effort

var fittedClues = ClueModel{Intercept: 3.025, Weights: ClueFeatures{work: 0.169, footholds: -0.145}}
