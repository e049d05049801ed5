#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Backlight and contrast.
# guest: --extra gnu
. "$(dirname "$0")/lib.sh"

stays_on() {
	attach fdcc1604a bl=18 -- pin_bl=18
	light_is 1000
	settle 10
	light_is 1000
	same "$(cat $LIGHT/max_brightness)" 1
}
check "The light is on after probe, and outlasts charlcd's flash" stays_on

switches() {
	attach fdcc1604a "$@"
	reset_lcd
	put 0 $LIGHT/brightness
	light_is 0
	put 1 $LIGHT/brightness
	light_is 1000
	refused 'Invalid argument' put 2 $LIGHT/brightness
	refused 'Invalid argument' put 9 $LIGHT/bl_power
	light_is 1000
}
check "A GPIO backlight switches" switches bl=18 -- pin_bl=18
check "An active-low GPIO backlight switches" switches bl=~18 -- pin_bl=18 bl_active_low

keeps_level() {
	attach fecc1602b "$@"
	reset_lcd
	light_is 1000
	put 102 $LIGHT/brightness
	light_is 400
	say '\e[L-'
	light_is 0
	same "$(cat $LIGHT/bl_power $LIGHT/brightness $LIGHT/actual_brightness | xargs)" '4 102 0'
	say '\e[L+'
	light_is 400
	put 4 $LIGHT/bl_power
	light_is 0
	put 0 $LIGHT/bl_power
	light_is 400
	refused 'Invalid argument' put 256 $LIGHT/brightness
}
check "A PWM backlight keeps its level through escapes and bl_power" keeps_level bl=12 -- bl_pwm=12
check "So does an inverted one" keeps_level bl=~12 -- bl_pwm=12 bl_pwm_inverted

flashes() {
	attach fecc1602b bl=12 -- bl_pwm=12 brightness=51
	reset_lcd
	say '\e[L-\e[L*'
	light_is 200
	settle 5
	light_is 0
}
check "ESC[L* lights it for a while, at the overlay's level" flashes

follows_blanking() {
	attach fdcd0131h bl=12 -- bl_pwm=12
	plug fecg24064b
	put 102 $LIGHT/brightness
	FB=/dev/fb1 fbtool blank 0 blank 4
	light_is 400
	same "$(value glass backlight $SIM/fecg24064b)" 0
	fbtool blank 4
	light_is 0
	same "$(cat $LIGHT/bl_power)" 4
	fbtool blank 0
	light_is 400
}
check "The light follows the blanking of its own framebuffer alone" follows_blanking

duty_at() {
	put "$1" $LCD/contrast
	same "$(cat $LCD/contrast) $(value glass contrast)" "$1 $2"
}

character_contrast() {
	attach fdcc2002d bl=12 contrast=18 -- bl_pwm=12
	holds ! -e $LCD/contrast -a ! -e $LCD/max_contrast
	unplug_all
	attach fdcc2002d data=6,7,19,26 bl=12 contrast=13 -- pin_d5=7 bl_pwm=12 contrast_pwm=13
	same "$(cat $LCD/contrast $LCD/max_contrast | xargs)" '128 255'
	duty_at 0 400
	duty_at 255 0
	for bad in 256 -1 dark 99999999999999999999 ''; do
		refused 'Invalid argument' put "$bad" $LCD/contrast
	done
	same "$(cat $LCD/contrast) $(value glass contrast)" '255 0'
	light_is 1000
}
check "More contrast is a lower V0 on a character module" character_contrast

contrast_range() {
	attach fecg24064b contrast=12 -- contrast_pwm=12 contrast_duty_light=20 contrast_duty_dark=70 \
		contrast=51
	same "$(value glass contrast)" 300
	duty_at 0 200
	duty_at 255 700
	holds ! -e $LIGHT
}
check "The duty range and first level come from the overlay" contrast_range

# usage: dims_on BACKLIGHT_PIN CONTRAST_PIN
dims_on() {
	attach fdcc2002d data=6,7,8,26 "bl=$1" "contrast=$2" -- pin_d5=7 pin_d6=8 "bl_pwm=$1" \
		"contrast_pwm=$2"
	put 102 $LIGHT/brightness
	duty_at 0 400
	put 51 $LIGHT/brightness
	light_is 200
	same "$(value glass contrast)" 400
}
for pins in '18 19' '19 12'; do
	check "Backlight and contrast work on GPIO ${pins/ / and }" dims_on "${pins% *}" "${pins#* }"
done
rmmod lcdsim && insmod /modules/lcdsim.ko pi5=1
for pins in '18 19' '19 12' '12 18'; do
	check "And on ${pins/ / and } where each has its own channel, as on a Pi 5" \
		dims_on "${pins% *}" "${pins#* }"
done

finish
