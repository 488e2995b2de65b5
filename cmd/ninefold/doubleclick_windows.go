package main

import (
	"os"
	"unsafe"

	"golang.org/x/sys/windows"
)

// wasDoubleClicked reports whether Windows made a console for this program alone.
// One that is started from a shell shares the shell's.
func wasDoubleClicked() bool {
	if len(os.Args) > 1 || !isTerminal(os.Stdout) {
		return false
	}
	var processes [2]uint32
	list := windows.NewLazySystemDLL("kernel32.dll").NewProc("GetConsoleProcessList")
	count, _, _ := list.Call(uintptr(unsafe.Pointer(&processes[0])), uintptr(len(processes)))
	return count == 1
}
