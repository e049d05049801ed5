#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernels: all
#
# usage: poweroff.sh KERNEL
#
# Powers a guest off, and asks its virtual panels what they showed at the very end.
# shellcheck disable=SC2016 # the guest's shell expands these
. "$(dirname "$0")/lib.sh"

# The picture is drawn at the last moment, so the guest never reports a status.
console=$("$TOP/tools/vm/run.sh" --kernel "$1" '
	panel p hd44780 data=x27.4,x27.5,x27.6,x27.7 rs=x27.0 rw=x27.1 e=x27.2 last-words
	overlay add monolcd-hd44780-i2c && sleep 2 && echo running >/dev/lcd
	panel q fdcd0131h last-words
	overlay add monolcd-fdcd0131h && sleep 2 && kernel-is-quiet &&
		fbtool pixel 3 3 0xffff pixel 99 9 0xffff && exec poweroff -nf')

check "charlcd's last message reaches the glass before power-off, even over I2C" \
	contains "$console" 'p at power-off: Power off.'
check "So does a picture that was drawn just before" contains "$console" 'q at power-off: 2 dots'

# usage: last_words COMMAND SCRIPT
# Three lit displays run SCRIPT, and then COMMAND ends the system. The first has /dev/lcd.
last_words() {
	console=$("$TOP/tools/vm/run.sh" --kernel "$kernel" '
		backpack() {
			panel $1 hd44780 data=x$2.4,x$2.5,x$2.6,x$2.7 rs=x$2.0 rw=x$2.1 e=x$2.2 \
				bl=x$2.3 last-words
			overlay add monolcd-hd44780-i2c addr=0x$2 $3 && sleep 2
		}
		backpack p 27 && backpack q 3f dark_at_poweroff
		panel r fdcd0131h bl=12 last-words
		overlay add monolcd-fdcd0131h bl_pwm=12 && sleep 2
		for n in 0 1 2; do echo running >/dev/monolcd$n; done
		LCD=/sys/class/monolcd/monolcd
		'"$2 && sleep 2 && kernel-is-quiet && exec $1 -nf")
}

# usage: ends PANEL lit|unlit shown|blank
ends() {
	local lit=0

	[ "$2" = unlit ] || lit=1000
	contains "$console" "$1 at power-off: backlight $lit."
	if [ "$3" = blank ]; then
		contains "$console" "$1 at power-off: 0 dots"
	else
		grep -E "$1 at power-off: [1-9][0-9]* dots" <<<"$console"
	fi
}

kernel=$1
last_words poweroff 'echo on >${LCD}2/dark_at_poweroff'
check 'By default, a lit display stays lit' ends p lit shown
check 'dark_at_poweroff blanks one, and puts its light out' ends q unlit blank
check 'So does the file in sysfs, on a graphic module with a PWM' ends r unlit blank

last_words poweroff 'printf "\033[L+\033[L-" >/dev/lcd'
check 'A light that was switched off through /dev/lcd stays off' ends p unlit shown

last_words reboot true
check 'A reboot is no power-off' ends q lit shown

last_words poweroff 'echo 1 >${LCD}0/backlight_timeout_s && echo 0 >${LCD}1/dark_at_poweroff'
check 'A light that has timed out stays off' ends p unlit shown
check 'sysfs overrides the overlay' ends q lit shown
finish
