#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# System sleep, and the module's supply.
# guest: --slow-cpu
. "$(dirname "$0")/lib.sh"

sleeps() {
	cat $P/glass >awake
	sleep_and_wake 0
	same "$(sed '1,/^$/d' $P/asleep | tr -d '.\n')" ''
	same "$(value asleep backlight)" 0
	cmp $P/glass awake
}

module() {
	attach "$@" bl=12 -- bl_pwm=12 brightness=102
	works 1
	sleeps
	works 2
}
for each in $(controllers); do
	check "$each: display and light are off in sleep, and return" module "$each"
done

lost_power() {
	case $1 in
	f*) # Not every controller's contrast takes PWM, but that of Fordata's modules does.
		attach "$1" quiet bl=18 contrast=12 -- pin_bl=18 contrast_pwm=12
		put 51 $LCD/contrast
		;;
	*) attach "$1" quiet bl=18 -- pin_bl=18 ;;
	esac
	works 1
	[ ! -e /dev/monolcd0 ] || echo 'Żółć' >/dev/monolcd0
	settle
	cat $P/glass >before
	inject power-cut
	sleep_and_wake 0
	cmp $P/glass before
}
for each in $(controllers | sed s/fdcc1604a/fecc1602b/); do # the FDCC1604A has no contrast pin
	check "$each: resume restores everything on a module that lost power" lost_power "$each"
done

stays_dark() {
	attach fdcc1604a bl=18 -- pin_bl=18
	put 4 $LIGHT/bl_power
	works 1
	sleeps
}
check "A light that was off stays off" stays_dark

# A level that stays would feed a module whose supply is cut.
lets_go() {
	attach fdcc2002d bl=18 contrast=12 -- pin_bl=18 contrast_pwm=12
	works 1
	holds "$(value glass contrast)" -gt 0
	sleeps
	same "$(value asleep contrast)" 0
	light_is 1000
	driver unbind
	light_is 0
}
check "V0 is not driven in sleep, and unbinding puts the light out" lets_go

supplied() {
	panel p fdcc2002d vdd=25 bl=18
	overlay add supplied pin_bl=18 >/dev/null
	await $LCD
	works 1
	grep -qx '25 out 1' $SIM/lines
	sleeps
	same "$(value asleep powered)" 0
	driver unbind
	grep -qx '25 out 0' $SIM/lines
}
check "vdd-supply is on while bound and awake, and off otherwise" supplied

# Ten seconds after boot, the kernel stops tying a new device's removal to its supply's.
supplied_late() {
	settle 11
	panel p fdcc2002d vdd=25
	overlay add supplied >/dev/null
	await $LCD
	works 1
	overlay remove all
	same "$(cat $SIM/lines)" ''
}
check "An overlay with both the supply and the display can be removed" supplied_late

finish
