#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Text on a KS0108, which the driver draws.
# guest: --extra gnu --slow-cpu
# kernels: any one
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0
CELL_WIDTH=6
H='.#...# .#...# .#...# .##### .#...# .#...# .#...# ......'
BLANK='...... ...... ...... ...... ...... ...... ...... ......'

echoes() {
	attach "${@:2}"
	same "$(cat $LCD/columns $LCD/rows | xargs) $(stty size <$DEVICE)" "$1 8 8 $1"
	echo H >$DEVICE
	say '\e[8;99HH'
	same "$(cell 0 0)|$(cell 1 0)|$(cell $(($1 - 1)) 7)" "$H|$BLANK|$H"
	same "$(lit_dots | wc -w)" $((2 * 17))
	same "$(tr -d ' \n' <$DEVICE)" HH
	holds ! -e /dev/lcd
}
check "echo shows on an FDCD0131H, in 21x8 cells" echoes 21 fdcd0131h
check "And in 32x8 on three chips" echoes 32 ks0108 size=192x64 cs=23,24,25 -- pin_cs3=25

glyphs() {
	attach fdcd0131h
	say '\e[LG2111f;\002\003█\337°\nабвгдежзийклмнопрстуф'
	same "$(cell 0 0 | cut -c 1-20)|$(cell 1 0)" ".#...# .##### ......|$BLANK"
	same "$(cell 2 0)" "${BLANK//./#}"
	holds "$(cell 3 0)" = "$(cell 4 0)" -a "$(cell 3 0)" != "$BLANK"
	same "$(for x in {0..20}; do cell "$x" 1; done | sort -u | wc -l)" 21
}
check "The user's glyphs, a degree sign either way, and any number of drawn letters" glyphs

digit() {
	attach fdcd0131h
	for column in 0 10 20; do
		say '\fLoad\n%*s1' $column ''
		zero_stats
		say '\fLoad\n%*s8' $column ''
		holds "$(value stats transfers)" -le 10 -a "$(value stats data_writes)" -gt 0
	done
}
check "A changed digit costs at most 10 transfers, across two chips too" digit

modes() {
	attach fdcd0131h -- text_mode=and
	fbtool fill 0xffff sync
	same "$(cell 0 0)" "${BLANK//./#}"
	say H
	same "$(cell 0 0)|$(cell 1 0)" "$H|$BLANK"
	put xor $LCD/text_mode
	sync $DEVICE
	same "$(cell 0 0)" "$(tr '#.' '.#' <<<"$H")"
	put or $LCD/text_mode
	fbtool fill 0 pixel 0 0 0xffff sync
	same "$(cell 0 0)" "#${H:1}"
	put attribute $LCD/text_mode
	say '\e[7mH\e[0;8mH\e[m'
	same "$(cell 0 0)|$(cell 1 0)|$(cell 2 0)" "$H|$(tr '#.' '.#' <<<"$H")|$BLANK"
	say '\e[Ld'
	same "$(lit_dots)" 0,0
}
check "Text is off until it is written, and mixes with the picture as text_mode says" modes

# usage: cell_at_rest COLUMN
# A blink redraws the cell column by column, so a look counts only if the bus was idle around it.
cell_at_rest() {
	local before seen

	for _ in {1..5}; do
		before=$(value stats transfers)
		seen=$(cell "$1" 0)
		settle 0.02
		[ "$(value stats transfers)" = "$before" ] && break
	done
	echo "$seen"
}

# usage: phases COLUMN
phases() {
	for _ in {1..8}; do
		cell_at_rest "$1"
		settle 0.11
	done | sort -u | xargs
}

blinks() {
	attach fdcd0131h -- cursor_height=2 text_mode=attribute
	say '\e[LC'
	same "$(phases 0)" "${BLANK:0:42}###### ######"
	say '\e[5mH\e[LB'
	same "$(phases 0)" "$H $BLANK"
	same "$(phases 1)" "${BLANK:0:42}###### ###### $BLANK"
	say '\ec'
	zero_stats
	settle 2
	same "$(value stats transfers)|$(lit_dots)" '0|'
}
check "The cursor has a height, and it and text blink" blinks

finish
