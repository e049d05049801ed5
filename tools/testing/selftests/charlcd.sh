#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# /dev/lcd: every control character and escape, and the life of the registration.
# guest: --extra gnu
. "$(dirname "$0")/lib.sh"

start() {
	attach "$@"
	reset_lcd
}

starts_blank() {
	attach fdcc2002d
	settle
	shows ''
	say 'hi\n'
	shows hi
}
check "A display starts blank, and echo shows on it" starts_blank

four_rows() {
	start fdcc1604a
	say 'one\ntwo\nthree\nfour'
	shows one two three four
	say '\nfive'
	shows five two three four
}
check "The rows of a 16x4 each start at the left edge" four_rows

clips() {
	start "$1"
	say '0123456789abcdefghijKLM\nx'
	shows "$2" x
	same "$(cat $LCD/model $LCD/columns $LCD/rows | xargs)" "$1 ${#2} 2"
}
check "The FECC1602B has 16 columns, and sysfs says so" clips fecc1602b 0123456789abcdef
check "The FDCC2002D has 20 columns, and sysfs says so" clips fdcc2002d 0123456789abcdefghij

# usage: gives FORMAT ROW...
gives() {
	start fdcc1604a
	say "$1"
	shift
	shows "$@"
}
check "Backspace rubs out" gives 'abc\b\bx' ax
check "Backspace rubs out the last column" gives '0123456789abcdef\b' 0123456789abcde
check "Carriage return overwrites" gives 'abc\rx' xbc
check "Newline erases the rest of the row" gives 'abc\rx\ny' x y
check "Tab is a space" gives 'a\tb' 'a b'
check "Form feed clears" gives 'a\nb\fc' c
check "ESC[2J clears" gives 'a\nb\e[2Jc' c
check "ESC[H goes home" gives 'ab\nc\e[Hx' xb c
check "ESC[Lx and ESC[Ly position" gives '\e[Lx3y2;a\e[Ly0;b\e[Lx1;c' ' c  b' '' '   a'
check "ESC[Ll and ESC[Lr move" gives 'abc\e[Ll\e[Llx\e[Lr\e[Lry' 'axc y'
check "ESC[Lk erases to the end of the row" gives 'abcd\e[Lx1;\e[Lkx' ax
check "ESC[LL shifts left" gives 'abc\ndef\e[LL' bc ef
check "ESC[LR shifts right" gives 'abc\e[LR\e[LR' '  abc'
check "ESC[Ld hides the text" gives 'abc\e[Ld' ''
check "ESC[LD shows it again" gives 'abc\e[Ldd\e[LD' abcd
check "ESC[LI starts afresh at the top left" gives 'abc\ndef\e[LIx' x
check "Huge coordinates do no harm" gives 'a\e[Lx2147483648;\e[Lkb\e[Ly4294967297x0;c' a c

cursor() {
	start fecc1602b
	say 'a\e[LC'
	same "$(cell 1 0)" '..... ..... ..... ..... ..... ..... ..... #####'
	say '\e[Lc\e[LB\n'
	same "$(dots | sed -n 9p | cut -c 1-6)" '*****.'
	say '\e[Lb\f'
	same "$(dots | tr -d '.\n')" ''
}
check "The cursor shows as a line or a blinking block" cursor

font_and_lines() {
	start fecc1602b
	say 'a\nb\e[Ln\e[LF'
	shows a
	same "$(value state lines) $(value state font)" '1 11'
	say '\e[Lf\e[LN'
	shows a b
}
check "One-line mode and the large font come and go" font_and_lines

glyph() {
	start fdcc2002d
	say '\e[LG3040a111f11111100;\003'
	same "$(cell 0 0)" '..#.. .#.#. #...# ##### #...# #...# #...# .....'
	say '\e[LG31f;'
	same "$(cell 0 0)" '##### .#.#. #...# ##### #...# #...# #...# .....'
}
check "A custom glyph shows, and changes where it stands" glyph

no_flicker() {
	start fdcc1604a
	say '\fload 1\nup 2\nmem 3\nnet 4'
	zero_stats
	for _ in $(seq 50); do
		printf '\fload 1\nup 2\nmem 3\nnet 4' >/dev/lcd
		usleep 7000
	done
	say '\fload 7\nup 2\nmem 3\nnet 4'
	shows 'load 7' 'up 2' 'mem 3' 'net 4'
	same "$(value stats transfers)" 2
}
check "Clearing and redrawing sends only the cell that changed" no_flicker

two_modules() {
	plug fdcc1604a fdcc2002d
	holds -d /sys/class/monolcd/monolcd1
	same "$(head -n 50 /proc/misc | grep -c '156 lcd')" 1
	say '\ffirst'
	P=$SIM/fdcc1604a shows first
	P=$SIM/fdcc2002d shows ''
	driver unbind "$(basename "$(readlink $LCD/device)")"
	say '\f0123456789abcdefghij'
	P=$SIM/fdcc2002d shows 0123456789abcdefghij
}
check "/dev/lcd is registered once, and shows on the lowest-numbered module" two_modules

unbind_while_open() {
	start fdcc1604a
	exec 3>/dev/lcd
	printf 'last words' >&3
	driver unbind
	shows 'last words'
	printf 'void\n\e[Lx2147483648;\e[Lk\b\e[L*\e[LG0;\e[LC' >&3
	settle 5
	driver bind
	printf '\fback' >&3
	settle
	shows back
	same "$(value state cursor)" 1
}
check "Unbinding under an open /dev/lcd is harmless, and loses no text" unbind_while_open

finish
