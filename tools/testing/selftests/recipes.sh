#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The recipes of Documentation/recipes.rst, taken from the page, and the list as a script reads it.
# guest: --extra gnu --slow-cpu --extra python --extra drawing --extra udev
# kernels: any one
. "$(dirname "$0")/lib.sh"

start-our-udev || exit

# Fails unless the glass is as the page's replacement for this RPLCD call should leave it.
judge() {
	case $1 in
	'write_string(text)') shows 21ﾟC Caf▒ ;;
	'home()') cursor_is 0 0 ;;
	'cursor_pos = (1, 5)') cursor_is 5 1 ;;
	'create_char(0, rows)') shows 21ﾟC Caf▒ ;;
	'write_string("\x00")')
		same "$(cell 5 1)" '..... .#.#. ##### ##### .###. ..#.. ..... .....'
		;;
	'cursor_mode = "line"') same "$(value state cursor)" 1 ;;
	'cursor_mode = "blink"') same "$(value state blink)" 1 ;;
	'shift_display(-1)') shows 1ﾟC 'af▒ ▒' ;;
	'display_enabled = False') same "$(lit_dots)" '' ;;
	'display_enabled = True') shows 1ﾟC 'af▒ ▒' ;;
	'backlight_enabled = 0') light_is 0 ;;
	'clear()') shows '' ;;
	*) fail "no test judges $1" ;;
	esac
}

# The chip is told of the cursor only while it shows.
cursor_is() {
	DEVICE=/dev/monolcd0 say '\e[LC'
	same "$(value state cursor_x) $(value state cursor_y)" "$1 $2"
	DEVICE=/dev/monolcd0 say '\e[Lc'
}

# One Python runs the page's first lines, and then each call as it is sent.
table() {
	local theirs ours rows=0

	attach fdcc2002d bl=18 -- pin_bl=18
	mkfifo calls finished
	example recipes 'import Path' "\$a for call in open('calls'): exec(call); print(flush=True)" \
		>finished &
	exec 4<finished 3>calls
	while IFS=$'\t' read -r theirs ours; do
		echo "$ours" >&3
		read -r <&4
		settle
		judge "$theirs"
		rows=$((rows + 1))
	done < <(awk -F '``' '/\| RPLCD:/ { theirs = $2 } /\| monolcd:/ { print theirs "\t" $2 }' \
		/opt/recipes.rst)
	exec 3>&-
	wait $!
	same $rows 12
}
check "Each replacement in the list does what RPLCD's call does" table

# usage: box X WIDTH
# Prints glass of that width with a box of 40x24 dots at X,20.
box() {
	awk -v left="$1" -v width="$2" 'BEGIN {
		for (y = 0; y < 64; y++) {
			for (x = 0; x < width; x++)
				printf "%s", (x >= left && x < left + 40 && y >= 20 && y < 44) ? "#" : "."
			print ""
		}
	}'
}

# usage: moves_box TEXT LAST_X LINE_THAT_SHOWS
# The recipe gains a line that saves the glass after each frame.
moves_box() {
	local width x

	udevadm settle
	width=$(<$LCD/width)
	example recipes "$1" "s|^\( *\)$3.*|&\n\1open(f'glass{x}', 'w').write(open('$P/glass').read())|"
	for ((x = 0; x <= $2; x += 20)); do
		sed '1,/^$/d' glass$x | cmp - <(box $x "$width")
	done
	settle
	shows_picture <(box "$2" "$width")
}

first_programs() {
	attach fecg24064b -- console=off
	udevadm settle
	example recipes 'fb.write(pixels)'
	settle
	shows_picture <(box 20 240)
	unplug_all
	attach fecc1602b
	example recipes 'from Python'
	settle
	shows Hello 'from Python'
}
check "Pillow draws a box, and plain Python writes two lines" first_programs

pygame() {
	attach fecg24064b -- console=off
	moves_box 'import pygame' 200 os.fsync >/dev/null
}
check "pygame moves a box across the glass" pygame

pillow() {
	attach "$1" -- "depth=$2" console=off
	moves_box 'import fcntl' 80 'show(image)'
	same "$(cat /sys/class/graphics/fb1/virtual_size)" "$(<$LCD/width),64"
}
check "Pillow flips pages at depth 16, and puts the mode back" pillow fecg24064b 16
check "And so it does at depth 32, on other glass" pillow fdcd0131h 32

json() {
	plug fecc1602b fecg24064b
	put 90 /sys/class/monolcd/monolcd1/rotate
	monolcd list --json | python3 -c '
import json, sys
text, graphic = json.load(sys.stdin)
assert (text["columns"], text["rows"], text["rom"]) == (16, 2, "cyrillic"), text
assert text["charlcd"] == "/dev/lcd" and "framebuffer" not in text and "width" not in text, text
assert (graphic["width"], graphic["rotate"], graphic["brightness"]) == (240, 90, 1), graphic
assert (graphic["name"], graphic["framebuffer"]) == ("monolcd1", "/dev/fb0"), graphic
print("found", file=open(text["device"], "w"))'
	settle
	P=$SIM/fecc1602b shows found
}
check "A script finds its display in list --json" json
check "That was every example on the page" examples_all_ran /opt/examples/recipes-*

finish
