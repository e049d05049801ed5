#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What a display costs when idle, and under a flood.
# guest: --slow-cpu
. "$(dirname "$0")/lib.sh"

# Prints how often kernel workers ran during ten idle minutes.
wake_ups() {
	local before after

	before=$(sed -n 's/^ctxt //p' /proc/stat)
	settle 600
	after=$(sed -n 's/^ctxt //p' /proc/stat)
	echo $((after - before))
}

# Debian's kernels wake 6,800 times by themselves, give or take 30. A timer of ours would
# show in every period, and that noise does not.
three_counts() {
	{ wake_ups && wake_ups && wake_ups; } | sort -n
}

idle() {
	! on_debug_kernel || skip "the debug kernel's own housekeeping drowns the count"
	settle 600
	without=$(three_counts | tail -n 1)
	plug fdcc1604a fecg24064b fdcd0131h
	put 0 /sys/class/monolcd/monolcd1/refresh_interval_ms
	put 1 $LCD/marquee
	put 5 $LCD/backlight_timeout_s
	put 86400 /sys/class/monolcd/monolcd2/backlight_timeout_s
	echo text | tee /dev/lcd /dev/monolcd2 >/dev/monolcd1
	fbdraw /dev/fb1
	settle 600
	put 0 $SIM/stats
	holds "$(three_counts | head -n 1)" -le $((without + 20))
	same "$(value stats gpio_sets $SIM)" 0
	put 5000 $LCD/refresh_interval_ms
	holds "$(wake_ups)" -gt $((without + 200))
}
check "Idle displays wake nothing up, unless periodic repair is on" idle

same_frame() {
	attach fdcd0131h
	draws_noise 1
	costs 0 transfers draws_noise 1
}
check "The same frame again takes no transfer" same_frame

# usage: flood MODULE COMMAND
flood() {
	local before round

	attach "$1" -- refresh_interval_ms=0
	sh -c "$2" &
	settle 1
	before=$(kernel_memory)
	for round in 1 2 3; do
		zero_stats
		settle 1
		holds "$(value stats changes)" -gt 0
	done
	on_debug_kernel || holds "$(kernel_memory)" -le $((before + 128))
	kill $!
	wait

	# Nothing has queued up: the next picture takes at most the flush under way and its own.
	zero_stats
	works $round
	holds "$(value stats transfers)" -le "$3"
}
check "Frames drawn ten times faster than the bus merge" \
	flood fecg24064b 'exec fbtool animate 100000 3' $((3 * 1930))
check "So does a flood of text on /dev/lcd" flood fdcc1604a 'exec seq 999999999 >/dev/lcd' 200
check "And on /dev/monolcd0" flood fdcc1604a 'exec seq 999999999 >/dev/monolcd0' 200

finish
