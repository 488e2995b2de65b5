package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"strings"

	"github.com/pkg/browser"

	"ninefold/cmd/ninefold/internal/web"
	"ninefold/internal/atomicfile"
)

// deskDatabase is in a folder of its own at home. Documents will not do: it is often
// synchronised with a cloud, which can tear a database that is open.
func deskDatabase() (string, error) {
	home, err := os.UserHomeDir()
	if err != nil {
		return "", fmt.Errorf("there is no home folder for the database, so name one with --db: %w", err)
	}
	folder := filepath.Join(home, "Ninefold")
	return filepath.Join(folder, defaultDB), os.MkdirAll(folder, 0o777)
}

// openDesk is "serve --open". It joins a server that has the same database, or else is one.
func (c *console) openDesk() (err error) {
	database := c.flags.String("db")
	if !c.flags.IsSet("db") {
		database, err = deskDatabase()
	}
	if err != nil {
		return err
	}
	// A desk that had to leave the usual port keeps to its new one. The next start finds it
	// there, and so do the drafts that the browser has kept, which belong to an address.
	portFile := database + ".port"
	host, port, _ := net.SplitHostPort(defaultAddress)
	noted, _ := os.ReadFile(portFile) // there is seldom one
	address := net.JoinHostPort(host, cmp.Or(strings.TrimSpace(string(noted)), port))
	if c.flags.IsSet("addr") {
		address = c.flags.String("addr")
	}
	listener, err := web.Listen(address)
	if err != nil && web.IsServing(c.ctx, address, database) {
		page := "http://" + address + "/"
		c.say("%s", page)
		c.tell("Ninefold is running already")
		return showInBrowser(page)
	}
	if err != nil && !c.flags.IsSet("addr") {
		listener, err = listenAndNote(host, portFile)
	}
	if err != nil {
		return err
	}
	return c.serve(listener, address, web.Config{Database: database, Desk: true})
}

// listenAndNote takes a free port, and writes its number to a file.
func listenAndNote(host, portFile string) (net.Listener, error) {
	listener, err := web.Listen(net.JoinHostPort(host, "0"))
	if err != nil {
		return nil, err
	}
	_, port, _ := net.SplitHostPort(listener.Addr().String())
	if err := atomicfile.Write(portFile, func(w io.Writer) error {
		_, err := fmt.Fprintln(w, port)
		return err
	}); err != nil {
		return nil, errors.Join(err, listener.Close())
	}
	return listener, nil
}

// showInBrowser may not return until the browser is closed.
func showInBrowser(page string) error {
	browser.Stdout = os.Stderr // standard output has only the address
	if err := browser.OpenURL(page); err != nil {
		return fmt.Errorf("no browser could be started, so open %s in yours: %w", page, err)
	}
	return nil
}

// runDoubleClicked opens the desk. The window closes with the program, so a failure waits to be read.
func runDoubleClicked(program string) int {
	status := run([]string{program, "serve", "--open"})
	if status != allWell {
		fmt.Fprintln(os.Stderr, "Press Enter to close this window.")
		_, _ = fmt.Scanln()
	}
	return status
}
