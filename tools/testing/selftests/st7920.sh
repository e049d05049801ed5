#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# An ST7920 on each of its buses. The unit test of that name has the breadth.
# kernels: any one
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0
H='.#...# .#...# .#...# .##### .#...# .#...# .#...# ......'

serves() {
	attach st7920 "$@"
	same "$(cat $LCD/model $LCD/width $LCD/height $LCD/columns | xargs)" 'st7920 128 64 21'
	say '\033[8;21HH'
	same "$(lit_dots | wc -w) $(dots | tail -n 8 | cut -c 121-126 | xargs)" "17 $H"
	say '\f'
	draws_noise 1
	heals power-cut
	zero_stats
	put 1 $LCD/refresh
	same "$(value stats changes) $(value stats blank_ns)" '0 0'
}
check "Text, a picture and repair on four lines, from a half-sent byte" serves state=half:0
check "On eight, with reset and reads" serves data=17,27,22,5,6,13,19,26 rw=16 rst=4 reads -- \
	pin_d0=17 pin_rw=16 pin_reset=4 read_enable
check "And on three" serves serial -- serial

check "Serial mode cannot read" rejects 'read-enable: serial-mode has no reads' st7920 serial read_enable
check "Nor has it data lines" rejects 'data-gpios: serial-mode has no' st7920 serial pin_d0=17

leaves_spi() {
	overlay add monolcd-st7920 --string compatible=sitronix,st7920 >/dev/null
	holds -e /sys/bus/platform/devices/st7920@15 -a ! -e $LCD
}
check "The SPI driver's compatible is left alone" leaves_spi

tool_draws() {
	panel p st7920 serial
	monolcd check --wait 0 dtoverlay=monolcd-st7920,serial >out
	# A border, a square and a diagonal
	same "$(dots | sed -n '1p;64p' | tr -d '#\n')|$(dots | sed -n 41p | tr -s .)" '|#.##.#'
}
check "monolcd check draws its pattern in serial mode" tool_draws

finish
