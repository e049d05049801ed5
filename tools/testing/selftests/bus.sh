#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Bus widths, polarities, timing, and GPIO chips that queue or sleep.
. "$(dirname "$0")/lib.sh"

BYTE_WIDE=pin_d0=17,pin_d1=27,pin_d2=22,pin_d3=5

says_ok() {
	attach "$@"
	say '\fOK\nyes'
	shows OK yes
}

check "A character module works on eight lines" \
	says_ok fecc1602b data=17,27,22,5,6,13,19,26 -- $BYTE_WIDE
check "An 8-bit bus recovers a chip left in 4-bit mode" \
	says_ok fecc1602b data=17,27,22,5,6,13,19,26 state=half:0 -- $BYTE_WIDE

any_state() {
	for state in 8bit 4bit $(printf 'half:%x ' $(seq 0 15)); do
		says_ok fdcc1604a "state=$state" osc-khz=190
		unplug_all
	done
}
check "Initialisation works from 8-bit mode, 4-bit mode and each half-sent nibble" any_state

slow_clone() {
	attach fdcc2002d osc-khz=190 -- frame_rate_hz=1000
	zero_stats
	for _ in $(seq 125); do
		printf '\fabcdefghijklmnopqrst\nabcdefghijklmnopqrst' >/dev/lcd
		settle 0.03
		printf '\fABCDEFGHIJKLMNOPQRST\nABCDEFGHIJKLMNOPQRST' >/dev/lcd
		settle 0.03
	done
	holds "$(value stats data_writes)" -ge 10000
	same "$(value stats dropped)" 0
	shows ABCDEFGHIJKLMNOPQRST ABCDEFGHIJKLMNOPQRST
}
check "A 190 kHz clone gets 10,000 characters, none while busy" slow_clone

signalled() {
	attach fecc1602b clear-us=2400
	for text in '\fA' '\e[LIB'; do
		# shellcheck disable=SC2059 # the format is the point
		printf "$text" | pestered /dev/lcd
		settle
		shows "$(printf %s "$text" | tail -c 1)"
	done
	say '\e[Lc\e[Lb'
}
check "The first character after a slow clear shows, even with a signal pending" signalled

tuned() {
	says_ok fdcc1604a exec-us=95 -- execution_time_us=100
	holds "$(value stats min_gap_ns)" -ge 100000
}
check "No gap is shorter than the execution time that the overlay sets" tuned

# GPIO calls take long enough to hide a missing wait, unless every time is far longer.
# usage: stretched FACTOR SETUP HOLD DATA_SETUP DATA_HOLD PULSE GAP CYCLE
stretched() {
	local factor=$1 name

	for name in address_setup address_hold data_setup data_hold pulse_width pulse_gap cycle_time; do
		shift
		echo "${name}_ns=$(($1 * factor))"
	done
}

direct() {
	"$@"
}

queued() {
	put 'queue 1' $SIM/control
	"$@"
}

# shellcheck disable=SC2046 # a list of words
for chip in direct queued; do
	[ $chip = queued ] && on=' on a chip that queues writes' || on=''
	check "Stretched HD44780 times are all kept$on" $chip \
		says_ok fdcc1604a stretch=400 -- $(stretched 400 60 20 195 10 450 0 1000)
	check "Stretched KS0108 times are all kept$on" $chip \
		attach_and_draw fdcd0131h stretch=400 -- $(stretched 400 140 10 200 10 450 450 1000)
	check "Stretched T6963C times are all kept$on" $chip \
		attach_and_draw fecg24064b stretch=400 -- $(stretched 400 100 10 80 40 80 0 0)
done
check "A character module works at its own times on a chip that queues" queued says_ok fdcc1604a
check "A KS0108 works at its own times on a chip that queues" queued attach_and_draw fdcd0131h
check "A T6963C works at its own times on a chip that queues" queued attach_and_draw fecg24064b

no_read_back() {
	says_ok fdcc1604a -- read_back=off
	same "$(value stats gpio_gets $SIM)" "$1"
}
put 0 $SIM/stats
check "read_back=off leaves out every read" no_read_back 0

rw_stays_low() {
	"$@"
	same "$(grep -c ' in ' $SIM/lines)" 0
	same "$(grep '^16 ' $SIM/lines)" "16 out $LEVEL"
	same "$(value stats reads)" 0
}
LEVEL=0
check "R/W of a character module stays low" rw_stays_low says_ok fdcc2002d rw=16 -- pin_rw=16
check "R/W of a KS0108 stays low" rw_stays_low attach_and_draw fdcd0131h rw=16 -- pin_rw=16
LEVEL=1
check "/RD of a T6963C stays high" rw_stays_low attach_and_draw fecg24064b rd=16 -- pin_rd=16

check "Inverted lines are a matter of the overlay's flags" \
	says_ok fdcc2002d data=~6,~13,~19,~26 rs=~20 e=~21 -- data_active_low rs_active_low en_active_low
check "A T6963C works with /CE, reset and FS on GPIOs" \
	attach_and_draw fecg24064b ce=23 rst=24 fs-pin=25 -- pin_ce=23 pin_reset=24 pin_fs=25 font_width=6
check "A KS0108 works with reset on a GPIO" attach_and_draw fdcd0131h rst=25 -- pin_reset=25

# usage: halves PANEL_CS OVERLAY_PARAMETER...
halves() {
	local cs=$1

	shift
	attach fdcd0131h "cs=$cs" -- "$@"
	fbtool pixel 0 0 0xffff sync
	same "$(lit_dots)" 0,0
	fbtool pixel 0 0 0 pixel 64 9 0xffff sync
	same "$(lit_dots)" 64,9
}
check "Chip selects that are active high reach their own half" halves 23,24
check "Chip selects that are active low reach their own half" halves '~23,~24' cs_active_low
check "Swapped chip selects are put right in the overlay" halves 24,23 pin_cs1=24 pin_cs2=23

finish
