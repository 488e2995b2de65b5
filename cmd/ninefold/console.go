package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/internal/osfile"
	"ninefold/internal/parallel"
	"ninefold/store"
)

// A console is one run of a command: its flags, its output, its progress bar
// and the exit status so far.
type console struct {
	flags       *cli.Context
	ctx         context.Context
	out         *bufio.Writer
	interactive bool // results go to a terminal, and so should not wait in a buffer
	status      quietExit

	progress
}

// action checks the flags that many commands share, and flushes the output.
func action(do func(*console) error) cli.ActionFunc {
	return func(flags *cli.Context) error {
		c := &console{flags: flags, ctx: flags.Context, interactive: isTerminal(os.Stdout)}
		c.out = bufio.NewWriterSize(c, 1<<16)
		if n := c.flags.Int("workers"); c.flags.IsSet("workers") && (n < 1 || n > parallel.MaxWorkers) {
			return fmt.Errorf("--workers must be from 1 to %d, not %d", parallel.MaxWorkers, n)
		}
		if n := c.flags.Int("workers"); n > 0 && n < runtime.GOMAXPROCS(0) {
			runtime.GOMAXPROCS(n) // the store and the garbage collector keep to those cores too
		}
		if c.flags.IsSet("timeout") && c.flags.Duration("timeout") <= 0 {
			return errors.New("--timeout must be above zero, as in 30s or 5m")
		}
		c.warnOfRepeats()
		// Before any input is opened, since the database may be opened while one is.
		defer osfile.Guard(cmp.Or(c.flags.String("db"), os.Getenv(dbVariable), defaultDB))()
		err := do(c)
		if flushErr := c.out.Flush(); err == nil {
			err = flushErr
		}
		c.endProgress()
		if err == nil && c.status != allWell {
			return c.status
		}
		return err
	}
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// Write writes to standard output, out of the way of the progress bar.
func (c *console) Write(text []byte) (int, error) {
	if c.interactive {
		defer c.hideProgress()()
	}
	return os.Stdout.Write(text)
}

// say writes a line of the result.
func (c *console) say(format string, args ...any) {
	fmt.Fprintln(c.out, record.Printable(fmt.Sprintf(format, args...)))
}

// tell writes a message to standard error.
func (c *console) tell(format string, args ...any) {
	_ = c.out.Flush() // so as not to split a line of a shared log; the last flush reports any error
	defer c.hideProgress()()
	fmt.Fprintln(os.Stderr, record.Printable(fmt.Sprintf(format, args...)))
}

// complain reports a fault after which the command goes on.
func (c *console) complain(status quietExit, err error) {
	c.status = max(c.status, status)
	c.tell("ninefold: %v", err)
}

func (c *console) noOperands() error {
	if c.flags.NArg() > 0 {
		return fmt.Errorf("%s takes only flags, not %q (see 'ninefold %[1]s --help')", c.flags.Command.Name, c.flags.Args().First())
	}
	return nil
}

// seed returns the seed asked for, or a fresh one.
func (c *console) seed() uint64 {
	if c.flags.IsSet("seed") {
		return c.flags.Uint64("seed")
	}
	return job.FreshSeed()
}

// An opener is one of the ways in which package store opens a database.
type opener func(context.Context, string) (*store.Store, error)

// openStore also returns how to close the database, which then happens on every way out.
func (c *console) openStore(open opener) (s *store.Store, closeStore func() error, err error) {
	s, err = open(c.ctx, c.flags.String("db"))
	if errors.Is(err, store.ErrMissing) {
		return nil, nil, fmt.Errorf("%w: name yours with --db, or make one with generate, import or book", err)
	}
	if err != nil {
		return nil, nil, err
	}
	return s, onEveryExit(s.Close), nil
}

func (c *console) withStore(open opener, work func(*store.Store) error) error {
	s, closeStore, err := c.openStore(open)
	if err != nil {
		return err
	}
	return errors.Join(work(s), closeStore())
}
