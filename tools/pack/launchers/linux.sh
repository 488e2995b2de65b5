#!/bin/sh
# Opens Ninefold in the browser.
exec "$(dirname "$(readlink -f "$0")")/ninefold" serve --open
