#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A Pi with 26 pins: the lines that it keeps for itself, and the manual's way round them.
# guest: --slow-cpu
# kernels: any one
. "$(dirname "$0")/lib.sh"

model_b() {
	overlay add model-b >/dev/null
	# The property is added to a node that the kernel booted with.
	kernel-is-quiet 'memory leak will occur'
}

# usage: line_for OVERLAY
line_for() {
	sed -n "/^A Pi with 26/,/^Sound/p" /opt/wiring.rst | sed -n "/dtoverlay=monolcd-$1,/,/^\$/p" |
		sed 's/^ *dt[a-z]*=//' | xargs | tr ' ' ,
}

# usage: keeps_off LINE WHAT_THE_TOOL_SAYS NAME_THAT_PROBE_LOGS
keeps_off() {
	model_b
	put 0 $SIM/stats
	refused "$2" monolcd check --wait 0 "$1"
	overlay add "$1" >/dev/null
	holds ! -e $LCD
	refused "$2" monolcd doctor
	refused '26-pin' monolcd doctor
	same "$(value stats gpio_directions $SIM)" 0
	logged "cannot claim GPIO [0-9]+: it is $3" 'failed with error|not freeing pin'
}

LINE=$(line_for hd44780)
check "The default pins are refused by check, probe and doctor, and no line moves" \
	keeps_off monolcd-fdcc1604a 'LAN_RUN, which resets' CAM_GPIO0
check "So is GPIO 6 alone" keeps_off "$LINE,pin_d4=6" 'LAN_RUN, which resets' LAN_RUN
check "So is the LED's line" keeps_off "$LINE,pin_bl=16" "drives the board's LED" STATUS_LED_N
check "So is a PWM that reaches no pin" keeps_off "$LINE,bl_pwm=12" 'is not connected' NC

# usage: follows_manual OVERLAY PANEL_OPTION...
follows_manual() {
	model_b
	panel p "$@"
	exits 0 'should now show' monolcd check --wait 0 "$(line_for "$1")"
	dots | grep -q '#'
	overlay add "$(line_for "$1")" >/dev/null
	await $LCD
	FB=/dev/fb1 works 1
}

DATA=data=17,18,22,23,24,25,9,10
check "The manual's character line works" follows_manual hd44780 data=23,17,18,22 rs=25 e=24
check "So does its T6963C's" follows_manual t6963c $DATA cd=11 wr=8 rst=7
check "And its KS0108's" follows_manual ks0108 $DATA rs=11 e=8 rst=7 cs=27,4

finish
