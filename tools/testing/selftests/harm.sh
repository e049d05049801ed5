#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What a program does to a display must not reach the rest of the machine.
# guest: --slow-cpu
. "$(dirname "$0")/lib.sh"

BLANK=/sys/class/graphics/fb0/blank

now_ms() {
	echo $(($(value stats now_ns $SIM) / 1000000))
}

# usage: repeated COUNT FORMAT
repeated() {
	awk -v count="$1" "BEGIN { while (count--) printf \"$2\" }"
}

backpack() {
	attach hd44780-i2c bl=x27.3
	reset_lcd
}

leaked_mappings() {
	local began

	attach fdcd0131h
	rm -f ready
	fbtool leak 4000 sh 'touch ready' sleep 500 pixel 3 3 0xffff pan 0 sleep 9000 &
	await ready
	for _ in $(seq 10); do
		began=$(now_ms)
		echo alive >/dev/tty1
		settle 0.1
		holds $(($(now_ms) - began)) -lt 1000
	done
	same "$(lit_dots)" 3,3
	kill $!
	wait
}
check "4,000 mappings and a pan do not stall the console" leaked_mappings

other_screen() {
	local state

	overlay add other-screen >/dev/null
	await /sys/class/backlight/other-light
	attach fdcd0131h "$@"
	draws_noise 1
	for state in 1 0 1 4 0 1; do
		put $state $BLANK
		settle
		grep -qx '25 out 1' $SIM/lines || fail "the other light is out after $state"
	done
	same "$(lit_dots)" ''
	[ $# -eq 0 ] || light_is 0
}
check "Blanking leaves another screen's backlight alone" other_screen bl=18 -- pin_bl=18
check "So it does on a panel that has no light" other_screen

oops() {
	attach fdcd0131h bl=18 -- pin_bl=18
	fbtool console 0
	DEVICE=/dev/tty1 say '\ec\e[?25lOops'
	dots >before
	grep -q '#' before
	put 1 $BLANK
	settle
	same "$(lit_dots)$(value glass backlight)" 0
	put oops $SIM/control
	settle
	shows_picture before
	light_is 1000
	put 0 /sys/class/vtconsole/vtcon1/bind
}
check "An oops brings a blanked console back, with its light" oops

last_close() {
	attach fdcd0131h
	# Unloading must be quicker than the close.
	put 1 /sys/kernel/rcu_expedited
	last-close 'overlay remove all'
	put 0 /sys/kernel/rcu_expedited
	insmod /modules/monolcd.ko
	overlay add monolcd-fdcd0131h >/dev/null
	works 1
}
check "rmmod waits for the last close() of a framebuffer to end" last_close

two_nodes() {
	attach fdcd0131h
	mknod own-node c 29 0
	noise 1
	refused 'resource busy' fbtool fill 0 sh 'FB=own-node fbtool fill 1'
	FB=own-node fbtool fill 0 sync draw picture sync
	shows_picture picture
	rm own-node
	draws_noise 2
}
check "A second device node can be mapped, once the first no longer is" two_nodes

vsync_paces() {
	local began

	attach fdcd0131h -- "frame_rate_hz=$1"
	draws_noise 1
	began=$(now_ms)
	# shellcheck disable=SC2046 # a list of words
	fbtool $(repeated 10 "$2 ")
	holds $(($(now_ms) - began)) -ge $((9 * 1000 / $1))
}
check "FBIO_WAITFORVSYNC waits out a frame period if nothing is drawn" vsync_paces 20 vsync
check "So it does after a pan to the same picture, at any rate" vsync_paces 4 'pan 0 vsync'
check "So does fsync() after drawing the same picture" vsync_paces 4 'draw picture sync'

one_descriptor() {
	attach fdcc1604a
	reset_lcd
	say steady
	repeated 1500 '\033[LL\033[LR' >shifts
	for _ in $(seq 40); do
		dd if=shifts bs=64k 2>/dev/null &
	done >/dev/lcd
	wait
	settle
	shows steady
}
check "40 processes on one open /dev/lcd never mix their escapes" one_descriptor

# usage: light_once DEVICE
light_once() {
	backpack
	{ repeated 8000 '\033[L-\033[L+' && printf '\033[L-'; } >switches
	zero_stats
	dd if=switches of="$1" bs=64k 2>/dev/null
	settle
	same "$(value stats i2c_transfers $SIM) $(value glass backlight)" '1 0'
}
check "/dev/monolcd0: a write full of light escapes sets the light once" light_once /dev/monolcd0
check "/dev/lcd: the same" light_once /dev/lcd

killed() {
	backpack
	{ printf running && repeated 200000 '\033[L+\033[L-' && printf '\fthe end'; } >huge
	dd if=huge of=/dev/lcd bs=4M 2>/dev/null &
	until grep -q running $P/text; do
		settle 0.05
	done
	kill -KILL $!
	wait $! 2>/dev/null || true
	rm huge
	settle
	shows running
}
check "SIGKILL ends a huge write to /dev/lcd" killed

# The flash has half a second left when the machine goes to sleep for two.
flash_in_sleep() {
	backpack
	DEVICE=$1 say '\e[L-\e[L*'
	settle 3.2
	light_is 1000
	sleep_and_wake 2
	settle
	light_is 0
	works 1
}
check "/dev/monolcd0: a flash that ends during sleep leaves I2C alone" flash_in_sleep /dev/monolcd0
check "/dev/lcd: the same" flash_in_sleep /dev/lcd

finish
