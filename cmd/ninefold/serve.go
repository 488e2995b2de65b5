package main

import (
	"errors"
	"fmt"
	"net"
	"os"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/web"
)

const defaultAddress = "127.0.0.1:9981"

func serveCommand() *cli.Command {
	return &cli.Command{
		Name:  "serve",
		Usage: "rate, play, generate and make books in a web browser",
		Description: "Open the address that it prints. Ctrl-C stops it.\n\n" + examples(
			"ninefold serve",
			"ninefold serve --open",
			"ninefold serve --addr 127.0.0.1:8080 --db shop.db",
		),
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "addr", Usage: "listen on `HOST:PORT`; port 0 takes a free one", DefaultText: defaultAddress + ", or a free port"},
			toggle("open", "open the browser, as a double click does; the database is then in the folder Ninefold at home"),
			dbFlag(), workersFlag(),
		},
		Action: action(runServe),
	}
}

func runServe(c *console) error {
	if err := c.noOperands(); err != nil {
		return err
	}
	if c.flags.Bool("open") {
		return c.openDesk()
	}
	address, listen := defaultAddress, web.ListenPreferring
	if c.flags.IsSet("addr") {
		address, listen = c.flags.String("addr"), web.Listen
	}
	listener, err := listen(address)
	if err != nil {
		return err
	}
	return c.serve(listener, address, web.Config{Database: c.flags.String("db")})
}

func (c *console) serve(listener net.Listener, address string, config web.Config) error {
	config.Host, _, _ = net.SplitHostPort(address) // listening has vetted it
	config.Workers, config.Public = c.flags.Int("workers"), !web.IsLoopback(listener.Addr())
	if config.Public {
		c.tell("warning: other machines can reach %v, and there is no password: whoever does can read and add to the database", listener.Addr())
	}
	c.say("%s", web.URL(listener.Addr()))
	if err := c.out.Flush(); err != nil {
		return errors.Join(err, listener.Close())
	}
	if config.Desk {
		c.tell("Ninefold is opening in your browser; Quit on the page stops it, as does Ctrl-C")
		go func() {
			if err := showInBrowser(web.URL(listener.Addr())); err != nil {
				fmt.Fprintln(os.Stderr, "warning:", err)
			}
		}()
	} else {
		c.tell("open that address in a browser; Ctrl-C stops the server")
	}
	return web.New(config).Serve(c.ctx, listener)
}
