#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Character OLEDs with a WS0010. unit/ws0010.c has every state that one can be found in.
# kernels: any one
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0

starts() {
	attach "$@"
	same "$(cat $LCD/model)" ws0010
	say 'one\ntwo'
	shows one two
	reset_lcd
	DEVICE=/dev/lcd say '\fthree'
	shows three
}
check "It starts cold" starts ws0010
check "It starts with a byte half sent" starts ws0010 state=half:8
check "On eight lines, it starts from 4-bit mode" \
	starts ws0010 data=17,27,22,5,6,13,19,26 state=half:2 -- pin_d0=17
check "Behind a backpack, it starts with a byte half sent" starts ws0010-i2c state=half:3

without_the_parameter() {
	panel p ws0010 state=half:8 quiet
	add_overlay hd44780
	inject 'command 17'
	say 'one\ntwo'
	! grep one $P/text || fail "the usual sequence brought it back"
}
check "The usual sequence does not bring it back" without_the_parameter

font_tables() {
	attach ws0010 data=17,27,22,5,6,13,19,26 -- rom=cyrillic pin_d0=17
	say 'Жук\néß'
	shows Жyк ▒▒
	put western1 $LCD/rom
	settle
	shows ▒y▒ éß
	put western2 $LCD/rom
	settle
	shows ▒y▒ é▒
	refused 'Invalid argument' put a02 $LCD/rom
	same "$(cat $LCD/rom)" western2
}
check "rom picks the font table, and the driver draws what that lacks" font_tables

four_lines() {
	attach ws0010
	say Жук
	refused 'Invalid argument' put western1 $LCD/rom
	refused 'Invalid argument' put western2 $LCD/rom
	put cyrillic $LCD/rom
	settle
	shows Жyк
}
check "On four lines it refuses the tables that the sheet forbids there" four_lines

repair() {
	attach ws0010 quiet
	say 'one\ntwo'
	inject 'command 1b'
	inject pulse
	shows ''
	put 1 $LCD/refresh
	shows one two
}
check "A repair ends graphic mode, and starts the converter" repair

# usage: tool 'PANEL_OPTION...' LINE
tool() {
	panel p ws0010 "$1"
	monolcd check --wait 0 "dtoverlay=monolcd-$2,controller=ws0010" >out || fail "$(cat out)"
	same "$(head -c 8 $P/text)" ABCDEFGH
	same "$(cat $P/text)" "$(sed -n '/now show/,$s/^  //p' out)"
	! grep contrast out || fail "an OLED has no contrast"
}
check "monolcd check draws its pattern" tool state=half:5 hd44780
check "monolcd check reads it back" tool 'state=half:0 rw=16 reads' hd44780,pin_rw=16,read_enable

finish
