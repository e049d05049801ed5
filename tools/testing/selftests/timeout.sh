#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The backlight goes out while the glass stays the same.
# guest: --extra gnu --slow-cpu
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0
TIMEOUT=$LCD/backlight_timeout_s

# usage: wire MODEL [PARAMETER...]
wire() {
	attach "$1" bl=12 -- bl_pwm=12 brightness=102 backlight_timeout_s=20 "${@:2}"
}

lit() {
	same "$(value glass backlight) $(<$LCD/backlight_timed_out)" "${1:-400} 0"
}

times_out() {
	lit "$@"
	settle 21
	light_is 0
}

text() {
	wire "$1"
	say '\fone'
	settle 12
	say '\ftwo Ж'
	settle 12
	say '\ftwo Ж'
	put 1 $LCD/refresh
	lit
	settle 9
	light_is 0
	# The same text, a hidden cursor's move, an unused glyph, and a repair
	say '\ftwo Ж\e[H\e[LG7ff00ff00ff00ff00;'
	put 1 $LCD/refresh
	light_is 0
	say '\e[LB'
	settle # a drawn cursor may start in the dark half of its blink
	times_out
	say '\e[Lb\ftwo Щ'
	lit
}
for model in fecc1602b fecg24064b fdcd0131h; do
	check "$model: only a change that shows keeps the light on, or brings it back" text $model
done

frames() {
	wire fdcd0131h
	draws_noise 1
	times_out
	draws_noise 1
	light_is 0
	draws_noise 2
	times_out
	fbtool blank 4 draw picture
	light_is 0
	fbtool blank 0
	times_out
}
check "So with frames, and with blanking" frames

controls() {
	wire fecc1602b
	times_out
	same "$(cat $LIGHT/{bl_power,brightness,actual_brightness} $LCD/backlight_timed_out | xargs)" \
		'0 102 102 1'
	monolcd list | grep -q 'backlight 102 of 255, timed out'
	monolcd list --json | grep -q '"backlight_timed_out": 1,'
	put 51 $LIGHT/brightness
	times_out 200
	say '\e[L+'
	times_out 200
	say '\e[L*'
	times_out 200
	put 4 $LIGHT/bl_power
	say 'off'
	light_is 0
	put 0 $LIGHT/bl_power
	times_out 200
	for bad in -1 86401 soon; do
		refused 'Invalid argument' put $bad $TIMEOUT
	done
	put 0 $TIMEOUT
	settle 60
	lit 200
}
check "The level and the switch stay the user's" controls

on_time() {
	attach fdcc1604a bl=18 -- pin_bl=18
	same "$(<$TIMEOUT)" 0
	put 600 $TIMEOUT
	settle 590
	lit 1000
	settle 11
	light_is 0
}
check "A long timeout is kept, on a GPIO too" on_time

lifetime() {
	wire fecc1602b
	times_out
	sleep_and_wake 0
	same "$(value asleep backlight)" 0
	times_out
	say 'last'
	driver unbind
	settle 21
	light_is 0
	unplug_all
	attach fecc1602b
	holds ! -e $TIMEOUT -a ! -e $LCD/temperature
}
check "Resume lights it for one period, and unbinding ends the count" lifetime

finish
