#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Binding and unbinding under everything at once, on CPUs that really run in parallel.
# guest: --real-time
# shellcheck source=tools/testing/selftests/lib.sh
. /opt/bin/lib.sh

CYCLES=200

# Each runs until the file `stop` appears, and may fail as often as it likes.
keep() {
	(while [ ! -e stop ]; do "$@" || true; usleep 20000; done) >/dev/null 2>&1 &
}

write_text() {
	local device

	for device in /dev/lcd /dev/monolcd[0-2]; do
		printf '\fé%s\n\e[L*\e[LG01f;' "$$" | pestered "$device"
	done
}

change_settings() {
	local display setting

	for display in /sys/class/monolcd/*; do
		for setting in refresh:1 wrap:1 rotate:90 invert:1 rotate:0 refresh_interval_ms:100; do
			put "${setting#*:}" "$display/${setting%:*}"
		done
		put 0 "/sys/class/backlight/${display##*/}/brightness"
	done
}

draw() {
	FB=$1 fbtool mode 8 8 32 animate 2 1 blank 1 mode 8 8 1 blank 0 animate 1 1 sync
}

churn() {
	local devices device number=0

	plug fdcc1604a fecg24064b fdcd0131h
	devices=$(for device in /sys/class/monolcd/*; do basename "$(readlink "$device/device")"; done)
	keep write_text
	keep change_settings
	keep draw /dev/fb0
	keep draw /dev/fb1
	while [ $number -lt $CYCLES ]; do
		for device in $devices; do
			put "$device" /sys/bus/platform/drivers/monolcd/unbind
			put "$device" /sys/bus/platform/drivers/monolcd/bind
			number=$((number + 1))
		done
	done
	touch stop
	wait

	driver unbind
	for device in $devices; do
		put "$device" /sys/bus/platform/drivers/monolcd/bind
		P=$SIM/${device%@*} works 1
		put "$device" /sys/bus/platform/drivers/monolcd/unbind
	done
}
check "$CYCLES cycles under writers, sysfs, depth changes and repairs" churn

no_interleaving() {
	attach fdcc1604a -- refresh_interval_ms=100 frame_rate_hz=1000
	rm -f stop
	keep put 1 $LCD/refresh
	keep put 1 $LCD/raw
	writers=''
	for row in 0 1 2 3; do
		for round in $(seq 60); do
			printf '\e[Lx0y%s;writer %s says %s\e[Lk' $row $row "$round" >/dev/monolcd0
			usleep 10000
		done &
		writers="$writers $!"
	done
	# shellcheck disable=SC2086 # a list of words
	wait $writers
	touch stop
	wait
	put 0 $LCD/refresh_interval_ms
	sync /dev/monolcd0
	shows 'writer 0 says 60' 'writer 1 says 60' 'writer 2 says 60' 'writer 3 says 60'
}
check "Writers, sysfs and repairs at once interleave no byte" no_interleaving

finish
