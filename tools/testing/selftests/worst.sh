#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Every controller's default overlay, on the worst chip and wiring that have been reported.
. "$(dirname "$0")/lib.sh"

serves() {
	attach "$@"
	works 1
	put 1 $LCD/refresh
	works 2
	same "$(value stats dropped)" 0
}
for module in $(controllers); do
	check "$module works with its defaults" serves "$module" worst
done
check "So does a serial ST7920" serves st7920 serial worst -- serial
for module in fecg24064b fdcd0131h st7920; do
	check "$module comes out of a slow reset" serves "$module" worst rst=4 -- pin_reset=4
done

oled_reads() {
	attach_readable ws0010 worst
	works 1
}
check "A slow WS0010 starts with reads too" oled_reads

heals_itself() {
	attach st7920 quiet
	draws_noise 1
	inject power-cut
	settle 7
	shows_picture picture
}
check "An ST7920 that cannot be read repairs itself" heals_itself

# An update that is sent in a burst ends by reading back.
rests() {
	attach_readable "$1"
	works 1
	works 123456
	# The debug kernel is too slow to send a KS0108 a burst.
	on_debug_kernel || same "$(value state rw)" 1
	driver unbind
	same "$(value state rw)" 0
}
for module in fdcc1604a fdcd0131h; do
	check "$module: after unbinding, R/W is low and nothing drives the Pi's pins" rests $module
done

finish
