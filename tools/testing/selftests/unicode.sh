#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What a user types appears, through /dev/lcd and /dev/monolcdN alike.
# guest: --extra gnu
# kernels: any one
. "$(dirname "$0")/lib.sh"

# usage: gives MODULE FORMAT CODES
gives() {
	attach "$1"
	say "\\f$2"
	codes_are "$3"
}

split() {
	attach fdcc2002d
	say '\f\302'
	say '\260\303'
	say '\244!'
	codes_are 'df e1 21 20'
}

last_column() {
	attach fdcc1604a
	say '\f0123456789abcde°X\n0123456789abcde→\n0123456789abcdea\314\210\n0123456789abcde\337\e[Lk'
	same "$(cut -c 46- $P/codes | xargs)" 'df 7e e1 df'
}

european() {
	attach hd44780 rom=a02 -- rom=a02
	say '\fä'
	codes_are e4
	put a00 $LCD/rom
	settle
	codes_are e1
	refused 'Invalid argument' put klingon $LCD/rom
}

drawn() {
	attach fdcc2002d
	say '\f\e[LG0001f001f001f001f;\000ńćńn'
	same "$(cell 0 0)" '..... ##### ..... ##### ..... ##### ..... #####'
	shows '▒▒▒▒n'
	same "$(cell 1 0)" "$(cell 3 0)"
	holds "$(cell 1 0)" != "$(cell 2 0)" -a "$(cell 1 0)" != "$(cell 4 0)"
	# Only an accent reaches above a small letter.
	holds "$(cell 1 0 | cut -c 1-11)" != '..... .....' -a "$(cell 4 0 | cut -c 1-11)" = '..... .....'
}

bars() {
	attach fdcc2002d
	say '\f▁▄█▌'
	same "$(cell 0 0)" '..... ..... ..... ..... ..... ..... ..... #####'
	same "$(cell 1 0)" '..... ..... ..... ..... ##### ##### ##### #####'
	same "$(cell 2 0)" '##### ##### ##### ##### ##### ##### ##### #####'
	same "$(cell 3 0 | cut -c 1-2,4-5)" '##..'
}

reuse() {
	attach fdcc2002d
	say '\fąćęłńśźżč'
	shows '▒▒▒▒▒▒▒▒c'
	costs 0 glyph_morphs say '\f\nčďěňřšťž'
	shows '' '▒▒▒▒▒▒▒▒'
}

# usage: readable TEXT CELLS
# On this ROM '?' is 3f, and the replacement mark is the only glyph with a full first and last row.
readable() {
	local x

	attach fdcc2002d
	say "\\f$1"
	! grep -qw 3f $P/codes || fail "a question mark"
	for x in $(seq 0 $(($2 - 1))); do
		[[ $(cell "$x" 0) != '#####'*'#####' ]] || fail "a box in cell $x"
		[[ $(cell "$x" 0) == *'#'* ]] || fail "nothing in cell $x"
	done
	same "$(for x in $(seq 0 $(($2 - 1))); do cell "$x" 0; done | sort -u | wc -l)" "$2"
}

ninth() {
	attach fdcc2002d
	say '\fąćęłńśźżč'
	shows '▒▒▒▒▒▒▒▒c'
	costs 0 glyph_morphs say '\r12345678'
	shows '12345678▒'
	same "$(cell 8 0 | cut -c 1-11)" '.#.#. ..#..'
}

one_script() {
	attach fdcc2002d
	say '\fвтмнджилфыюя'
	shows 'BTMH▒▒▒▒▒▒▒▒'
}

undefined() {
	attach fdcc2002d
	say '\fń'
	say '\007'
	same "$(cell 1 0 | tr -d '. ')" ''
	same "$(cell 0 0 | cut -c 1-11)" '...## ..#..'
}

raw() {
	attach fdcc2002d -- raw
	say '\f°\134'
	codes_are 'c2 b0 5c'
	put 0 $LCD/raw
	say '\f°\134'
	shows 'ﾟ▒'
	refused 'Invalid argument' put 2 $LCD/raw
}

for DEVICE in /dev/lcd /dev/monolcd0; do
	check "$DEVICE: 21°C takes four cells" gives fdcc2002d '21°Cä' '32 31 df 43 e1 20'
	check "$DEVICE: Russian shows on the Russian ROM" gives fecc1602b 'БАя' 'a0 41 c7 20'
	check "$DEVICE: a voiced kana is its base and a mark" gives fdcc2002d 'ガ' 'b6 de 20'
	check "$DEVICE: a last byte of 337 is a degree sign" gives fdcc2002d '21\337' '32 31 df 20'
	check "$DEVICE: so is one before an erase and a newline" gives fdcc2002d \
		'1\337\e[Lk\n' '31 df 20'
	check "$DEVICE: accents merge, and a byte-order mark takes no cell" gives fdcc2002d \
		'\357\273\277a\314\210\342\200\213b' 'e1 62 20'
	check "$DEVICE: quotes, dashes and no-break spaces are plain" gives fdcc2002d \
		'\342\200\234\342\200\231\342\200\224\302\240x' '22 27 2d 20 78'
	check "$DEVICE: a character may be split between writes" split
	check "$DEVICE: a character may end in the last column" last_column
	check "$DEVICE: the ROM is a setting" european
	check "$DEVICE: missing letters are drawn, and the user's glyph stays" drawn
	check "$DEVICE: block elements make bar graphs" bars
	check "$DEVICE: slots are reused, and never change under a cell" reuse
	check "$DEVICE: Greek is readable" readable 'Δευτέρα' 7
	check "$DEVICE: Serbian is readable" readable 'Љубав' 5
	check "$DEVICE: Vietnamese is readable" readable 'Việt' 4
	check "$DEVICE: a player's symbols are readable" readable '♫⏸' 2
	check "$DEVICE: a ninth letter gets its shape once a slot is free" ninth
	check "$DEVICE: Russian on the Japanese ROM is one script" one_script
	check "$DEVICE: an undefined glyph is blank" undefined
	check "$DEVICE: raw turns translation off" raw
done

finish
