package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"sync"
	"syscall"
	"time"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/internal/atomicfile"
	"ninefold/store"
)

// The exit statuses.
const (
	allWell    = 0
	fellShort  = 1        // a puzzle was improper, a check failed or a target was not reached
	failed     = 2        // wrong usage or an I/O error
	brokenPipe = 128 + 13 // what a shell reports of any program whose reader has gone
)

// A quietExit is a status whose causes have been reported already.
type quietExit int

func (q quietExit) Error() string { return fmt.Sprintf("exit status %d", int(q)) }

func statusOf(err error) int {
	if quiet, ok := errors.AsType[quietExit](err); ok || err == nil {
		return int(quiet)
	}
	_, short := errors.AsType[*job.ShortfallError](err)
	_, unfit := errors.AsType[*job.CheckError](err)
	message, status := withRemedy(err.Error(), job.RemedyFor(err)), failed
	switch {
	case errors.Is(err, syscall.EPIPE):
		return brokenPipe
	case short, unfit, errors.Is(err, store.ErrInUse), errors.Is(err, job.ErrTooFew):
		status = fellShort
	case errors.Is(err, context.Canceled):
		message, status = "interrupted", fellShort
	case errors.Is(err, context.DeadlineExceeded):
		message, status = "the time ran out", fellShort
	}
	for line := range strings.Lines(message) {
		fmt.Fprintln(os.Stderr, "ninefold:", record.Printable(strings.TrimRight(line, "\n")))
	}
	return status
}

var remedies = map[job.Remedy]string{
	job.AllowReuse:     "--reuse allows those of other books",
	job.AllowLonger:    "--timeout allows longer",
	job.ChooseAfresh:   "--afresh chooses and orders by today's ratings",
	job.FreeDropped:    "'ninefold book forget --dropped NAME' frees them",
	job.NameSeparately: "if this is another book, give it a --name",
	job.NameAsEarlier:  "to keep that book's puzzles, give its name as --name, and 'ninefold book forget' this one",
	job.RateStored:     "'ninefold rate --stored' brings them up to date",
}

func withRemedy(text string, remedy job.Remedy) string {
	if remedy == job.NoRemedy {
		return text
	}
	return text + " (" + remedies[remedy] + ")"
}

// watchSignals returns a context that ends at the first signal to stop, so that
// finished work can be saved. A second ends the program, as does a while spent
// waiting for input that will not come.
func watchSignals() context.Context {
	const grace, lastChance = 5 * time.Second, 2 * time.Second
	// A write to a closed pipe then fails, where it would have ended the program.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	signals := make(chan os.Signal, 2)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	ctx, cancel := context.WithCancel(context.Background())
	go func() {
		<-signals
		cancel()
		select {
		case <-signals:
		case <-time.After(grace):
		}
		time.AfterFunc(lastChance, func() { os.Exit(fellShort) })
		runCleanUps()
		os.Exit(fellShort)
	}()
	return ctx
}

var cleanUps struct {
	sync.Mutex
	pending []func() error
}

// onEveryExit has a clean-up run even if a signal ends the program before the
// caller gets to it. It runs once.
func onEveryExit(cleanUp func() error) func() error {
	cleanUps.Lock()
	defer cleanUps.Unlock()
	cleanUp = sync.OnceValue(cleanUp)
	cleanUps.pending = append(cleanUps.pending, cleanUp)
	return cleanUp
}

func runCleanUps() {
	cleanUps.Lock()
	defer cleanUps.Unlock()
	atomicfile.DiscardAll()
	for _, cleanUp := range slices.Backward(cleanUps.pending) {
		_ = cleanUp() // the status already says that the run was cut short
	}
}
