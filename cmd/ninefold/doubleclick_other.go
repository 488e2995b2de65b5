//go:build !windows

package main

// wasDoubleClicked is false, since elsewhere a launcher from tools/pack gives the arguments.
func wasDoubleClicked() bool { return false }
