#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Binding and unbinding under everything at once, on CPUs that really run in parallel.
# guest: --real-time
. "$(dirname "$0")/lib.sh"

CYCLES=$(rounds 60 800)

# Each runs until the file `stop` appears, and may fail as often as it likes.
keep() {
	(while [ ! -e stop ]; do "$@" || true; settle 0.05; done) >/dev/null 2>&1 &
}

# Through nodes of our own: in /dev, the shell would create a file while a display is away.
write_text() {
	local device

	for device in /dev/lcd text0 text1 text2; do
		printf '\fé%s, and more than a row holds\n\e[LB\e[L*\e[LG01f;' "$$" >$device
	done
}

change_settings() {
	local display setting

	for display in /sys/class/monolcd/*; do
		for setting in wrap:1 marquee:1 marquee_step_ms:50 rotate:90 invert:1 refresh:1 rotate:0 \
			wrap:0 refresh_interval_ms:100; do
			put "${setting#*:}" "$display/${setting%:*}"
		done
		put 0 "/sys/class/backlight/${display##*/}/brightness"
	done
}

draw() {
	local fb

	for fb in /dev/fb0 /dev/fb1; do
		FB=$fb fbtool mode 8 8 32 animate 3 20 blank 1 mode 8 8 1 blank 0 animate 3 20 sync
	done
}

# Small glasses, since every cycle draws all of one.
plug_three() {
	panel hd44780 hd44780 data=0,1,2,3 rs=4 e=5 bl=7
	overlay add monolcd-hd44780 pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_rs=4 pin_en=5 pin_bl=7
	panel t6963c t6963c size=32x16 data=30,31,32,33,34,35,36,37 cd=38 wr=39
	overlay add monolcd-t6963c width=32 height=16 pin_d0=30 pin_d1=31 pin_d2=32 pin_d3=33 \
		pin_d4=34 pin_d5=35 pin_d6=36 pin_d7=37 pin_cd=38 pin_wr=39
	panel ks0108 ks0108 size=64x64 data=17,27,22,8,6,13,19,26 cs=23 bl=18
	overlay add monolcd-ks0108 width=64 pin_d3=8 pin_bl=18
}

churn() {
	local devices='hd44780@5 t6963c@27 ks0108@15' device number

	! on_debug_kernel || same "$(nproc)" 2
	plug_three >/dev/null
	for number in 0 1 2; do
		mknod text$number c "$(sed -n 's/ monolcd$//p' /proc/devices)" $number
	done
	keep write_text
	keep change_settings
	keep draw
	number=0
	while [ $number -lt "$CYCLES" ]; do
		for device in $devices; do
			driver unbind "$device"
			driver bind "$device"
			number=$((number + 1))
		done
	done
	touch stop
	wait

	driver unbind
	for device in $devices; do
		driver bind "$device"
		P=$SIM/${device%@*} works 1
		driver unbind "$device"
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
			settle 0.01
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
