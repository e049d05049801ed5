#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# An SED1520, whose width is no multiple of 8. The unit test of that name has the breadth.
# guest: --append fbcon=font:VGA8x8
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0

starts_blank() {
	attach sed1520 "$@"
	same "$(cat $LCD/model $LCD/width $LCD/height $LCD/columns $LCD/rows | xargs)" \
		'sed1520 122 32 20 4'
	same "$(lit_dots)" ''
	draws_noise 1
}
check "Random RAM becomes a blank screen of 122x32" starts_blank
check "So it does with other pins, a reset line and reads" starts_blank e=5,4 rst=25 rw=16 reads \
	data=7,8,9,10,11,12,13,14 rs=15 -- pin_en=5 pin_en2=4 pin_reset=25 pin_rw=16 read_enable \
	pin_d0=7 pin_d1=8 pin_d2=9 pin_d3=10 pin_d4=11 pin_d5=12 pin_d6=13 pin_d7=14 pin_rs=15

# usage: depth DEPTH STRIDE
depth() {
	attach sed1520 -- "depth=$1"
	same "$(fbtool info | cut -d ' ' -f 1-3)" "122x32-$1 stride $2"
	draws_noise "$1"
	noise 2
	fbtool write picture sync
	shows_picture picture
	fbtool read | cmp - picture
	tr '\0' '\377' </dev/zero | head -c $(($2 * 32)) >/dev/fb0
	settle
	same "$(dots | tr -cd '#' | wc -c)" $((122 * 32))
}
check "Every dot shows at depth 1, whose rows are padded to a byte" depth 1 16
check "At depth 16" depth 16 244
check "At depth 32" depth 32 488

# usage: rotated DEGREES WIDTH HEIGHT AWK_TURN
# AWK_TURN gives the dot of the picture that belongs at x, y of the glass.
rotated() {
	attach sed1520 -- "rotate=$1"
	for depth in 1 16 32; do
		same "$(fbtool mode "$2" "$3" $depth info | cut -d ' ' -f 1)" "$2x$3-$depth"
		pattern noise $depth "$2" "$3" >picture
		fbtool draw picture sync
		awk 'function at(x, y) { return substr(rows[y], x + 1, 1) }
			{ rows[NR - 1] = $0 }
			END { for (y = 0; y < 32; y++) {
				for (x = 0; x < 122; x++) printf "%s", '"$4"'
				print "" } }' picture >turned
		shows_picture turned
	done
}
check "Rotation 90 shows every dot at each depth" rotated 90 32 122 'at(y, 121 - x)'
check "So does rotation 180" rotated 180 122 32 'at(121 - x, 31 - y)'
check "And 270" rotated 270 32 122 'at(31 - y, x)'

inverted() {
	attach sed1520 -- invert
	fbtool pixel 121 31 0xffff sync
	same "$(dots | tr -cd . | wc -c) $(dots | tail -n 1 | cut -c 120-)" '1 ##.'
}
check "Inversion reaches the last two columns" inverted

text() {
	local h='.#...# .#...# .#...# .##### .#...# .#...# .#...# ......'

	attach sed1520 -- scroll
	# The second of these has a column on each chip.
	say 'H\033[2;11HH\033[4;20HH'
	for place in '0 0' '10 1' '19 3'; do
		# shellcheck disable=SC2086 # column and row
		same "$(CELL_WIDTH=6 cell $place)" "$h"
	done
	same "$(lit_dots | wc -w)" $((3 * 17))
	say '\n '
	same "$(CELL_WIDTH=6 cell 10 0) $(lit_dots | wc -w)" "$h $((2 * 17))"
}
check "Text has 20x4 cells, crosses from chip to chip, and scrolls" text

console() {
	local h='##...##. ##...##. ##...##. #######. ##...##. ##...##. ##...##. ........'

	attach sed1520
	fbtool console 0
	same "$(stty size </dev/tty1)" '4 15'
	DEVICE=/dev/tty1 say '\033c\033[?25l\033[4;15HH\033[4;8HH\n'
	same "$(CELL_WIDTH=8 cell 7 2)|$(CELL_WIDTH=8 cell 14 2)" "$h|$h"
	same "$(lit_dots | wc -w)" $((2 * 31))
}
check "The console has 15x4 cells, and scrolls" console

# usage: repairs attach|attach_readable
repairs() {
	"$1" sed1520
	draws_noise 1
	for faults in 'command a1' 'command a5' 'command a8' 'command ae' 'command c9' 'flip 01' \
		'command 05,command e0,data 55,data aa' power-cut; do
		echo "$faults" | tr , '\n' | while read -r fault; do inject "$fault"; done
		dots | never cmp -s - picture
		put 1 $LCD/refresh
		shows_picture picture
	done
	zero_stats
	put 1 $LCD/refresh
	same "$(value stats changes) $(value stats blank_ns)" '0 0'
	[ "$1" = attach ] || same "$(value stats data_writes)" 0
}
check "A blind repair heals each kind of scramble, and leaves healthy glass alone" repairs attach
check "So does one that reads" repairs attach_readable

rests() {
	attach sed1520 bl=18 -- pin_bl=18
	draws_noise 1
	fbtool blank 1 sync
	same "$(lit_dots)" ''
	noise 2
	fbtool draw picture sync
	same "$(lit_dots)" ''
	fbtool blank 0 sync
	shows_picture picture
	sleep_and_wake 0
	same "$(sed '1,/^$/d' $P/asleep | tr -cd . | wc -c)" $((122 * 32))
	shows_picture picture
}
check "Blanking and sleep hide the picture, and keep it" rests

tool_shows() {
	attach sed1520 -- "depth=$1"
	noise 3
	{ echo P1 122 32 && tr '#.' 10 <picture; } | monolcd show -
	shows_picture picture
}
for depth in 1 16; do
	check "monolcd show draws every dot at depth $depth" tool_shows $depth
done

check "One enable line is refused" rejects enable-gpios sed1520 --truncate enable-gpios=3

finish
