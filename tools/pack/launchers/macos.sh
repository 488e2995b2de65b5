#!/bin/sh
# Opens Ninefold in the browser. The server runs on by itself, since macOS would not
# start an app that is still running, and a second double click would then do nothing.
nohup "$(dirname "$0")/ninefold" serve --open >"$HOME/Library/Logs/Ninefold.log" 2>&1 &
