#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: glass.sh [GLASS-PROGRAM]
#
# Tests the viewer's drawing in the terminal, its PNG, and its errors.
. "$(dirname "$0")/lib.sh"

program=${1:-$BUILD/host/glass}

# dump [SED-SCRIPT]: two cells of 2x2 dots
dump() {
	printf '%s\n' 'model hd44780' 'size 4 2' 'cell 2 2' 'backlight 1000' 'contrast none' '' \
		'#..#' '.#*.' | sed "${1:-}"
}

# draws COLUMNS LINE...
draws() {
	diff <(printf '%s\n' 'hd44780, backlight 100%' "${@:2}") \
		<(dump | COLUMNS=$1 "$program" - | sed 's/\x1b[^m]*m//g')
}

# The drawing, and the picture, change with this edit.
shows() {
	dump | COLUMNS=80 "$program" - >"$tmp/a"
	dump "$1" | COLUMNS=80 "$program" - >"$tmp/b"
	dump | "$program" --png "$tmp/a.png" -
	dump "$1" | "$program" --png "$tmp/b.png" -
	never cmp <(tail -n +2 "$tmp/a") <(tail -n +2 "$tmp/b")
	never cmp "$tmp/a.png" "$tmp/b.png"
}

shows_boxes() {
	local lines

	for lines in 1 2; do
		dump "3s/2 2/2 1/; 5a lines $lines" | "$program" --png "$tmp/$lines.png" -
	done
	dump '3s/2 2/2 1/' | "$program" --png "$tmp/plain.png" -
	cmp "$tmp/plain.png" "$tmp/2.png"
	never cmp "$tmp/plain.png" "$tmp/1.png"
}

# refuses SED-SCRIPT MESSAGE
refuses() {
	dump "$1" >"$tmp/bad"
	refused "bad:$2" "$program" "$tmp/bad"
}

check 'half blocks when they fit' draws 9 ▀▀▀▀▀▀▀▀▀{,,}
check 'braille when they do not' draws 8 ⠀⢄⢀⠄⠀ ⠀⠀⠀⠀⠀
check 'bands when braille does not' draws 3 ⠀⢄⢀ ⠀⠀⠀ \
	'continued to the right:' ⠄⠀ ⠀⠀
check 'a dot shows' shows '7s/#/./'
check 'blinking shows' shows '8s/\*/#/'
check 'the backlight shows' shows '4s/1000/500/'
check 'contrast shows' shows '5s/none/390/'
check 'one-line mode shows on a glass of two lines' shows_boxes
check 'negative glass shows' shows '1s/hd44780/fdcc1604a/'
check 'unknown model' refuses '1s/hd/xx/' '1: unknown model'
check 'missing field' refuses 2d '2: expected "size"'
check 'huge size' refuses '2s/4/99999999999999999999/' '2: "size 9'
check 'broken cells' refuses '3s/2 2/3 2/' '3: the size is not a whole number'
check 'backlight over full' refuses '4s/1000/1001/' '4: "backlight 1001"'
check 'no empty line' refuses 6d '6: expected an empty line'
check 'short row' refuses '7s/#//' '7: 3 dots, expected 4'
check 'stray character' refuses '8s/#/x/' '8: column 2'
check 'missing row' refuses 8d '8: 1 rows of dots'
check 'extra row' refuses 8p '9: text after'
finish
