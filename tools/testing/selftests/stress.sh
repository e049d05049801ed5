#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Unprivileged processes make random calls, while root unbinds, suspends and unloads.
# guest: --two-cpus --append fbcon=map:0
. "$(dirname "$0")/lib.sh"

# The core's fsync() cannot be killed, so it must not wait for a worker that we starve.
renice -n 19 -p $$
printf '%s\n' video:x:44: monolcd:x:900: >/etc/group

# Does what the udev rules do, since the debug kernel cannot run udev.
share() {
	chgrp monolcd /dev/lcd /dev/monolcd?
	chgrp video /dev/fb?
	chmod g+rw /dev/lcd /dev/monolcd? /dev/fb?
	find /sys/class/monolcd/monolcd?/ /sys/class/backlight/monolcd?/ -maxdepth 0 \
		-exec sh /opt/udev/monolcd-share {} \;
}

# Small glasses, since every bind draws all of one.
plug_four() {
	panel hd44780 hd44780 "$BACKPACK" bl=x27.3
	overlay add monolcd-hd44780-i2c number=0
	panel t6963c t6963c size=32x16 data=30,31,32,33,34,35,36,37 cd=38 wr=39 contrast=12 \
		exec-us=13
	overlay add monolcd-t6963c number=1 width=32 height=16 pin_d0=30 pin_d1=31 pin_d2=32 \
		pin_d3=33 pin_d4=34 pin_d5=35 pin_d6=36 pin_d7=37 pin_cd=38 pin_wr=39 contrast_pwm=12 \
		execution_time_us=16
	panel ks0108 ks0108 size=64x64 data=17,27,22,8,6,13,19,26 cs=23 bl=18
	overlay add monolcd-ks0108 number=2 width=64 pin_d3=8 pin_bl=18 console=off
	panel bystander hd44780 data=0,1,2,3 rs=4 e=5
	overlay add monolcd-hd44780 number=7 pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_rs=4 pin_en=5
}

meddle() {
	local display device

	while [ ! -e ended ]; do
		for display in /sys/class/monolcd/monolcd[012]; do
			device=$(basename "$(readlink "$display/device")")
			driver unbind "$device"
			driver bind "$device"
			share
			settle 0.5
		done
		sleep_and_wake 0
	done
}

round() {
	same "$(nproc)" 2
	plug_four >/dev/null
	await $LCD
	share
	rm -f ended failed
	(stress "$1" "$SECONDS_EACH" || touch failed; touch ended) &
	meddle
	wait
	holds ! -e failed

	# The last files close while root is trying to unload. The console would pin the module.
	stress "$1" 2 &
	settle 0.5
	driver unbind t6963c@27
	while kill -0 $! 2>/dev/null && ! rmmod monolcd 2>/dev/null; do :; done
	wait $!
	[ ! -e /sys/module/monolcd ] || rmmod monolcd
	insmod /modules/monolcd.ko
	await $LCD
	P=$SIM/hd44780 works "$1"
}

SECONDS_EACH=$(rounds 6 40)
for seed in $(seq "${SEED:-1}" $((${SEED:-1} + $(rounds 0 24)))); do
	check "Seed $seed: $SECONDS_EACH s of random calls, then an unload" round "$seed"
done

finish
