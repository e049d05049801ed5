#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Contrast follows temperature. Each duty, in thousandths, is worked out from a datasheet's table:
# the middle of its range, less that at 25 C, over the volts that full duty spans.
# guest: --extra gnu
. "$(dirname "$0")/lib.sh"

# To within the panel's rounding
duty_is() {
	local duty

	duty=$(value glass contrast)
	((duty >= $1 - 1 && duty <= $1 + 1)) || fail "duty $duty at $(<$LCD/temperature), not $1"
}

# usage: follows MILLIDEGREES:DUTY...
follows() {
	for point; do
		put "${point%:*}" $LCD/temperature
		duty_is "${point#*:}"
	done
}

wire() {
	attach "$1" contrast=12 -- contrast_pwm=12 "${@:2}"
}

# +125, +50, 0, -100 and -275 mV, of 2.7 V. More volts are a lower V0.
fecc1602b() {
	wire fecc1602b contrast=153
	same "$(cat $LCD/temperature) $(value glass contrast)" '25000 160'
	follows -20000:114 0:141 50000:197 70000:262 60000:229 -10000:128 25000:160 \
		-40000:114 2147483647:262
	echo -20000 >temp1_input
	cat temp1_input >$LCD/temperature
	for bad in warm 21.5 -273151 99999999999 ''; do
		refused 'Invalid argument' put "$bad" $LCD/temperature
	done
	same "$(cat $LCD/temperature $LCD/contrast | xargs)" '-20000 153'
	put 102 $LCD/contrast
	duty_is 194
	monolcd list | grep -q ' temperature=-20000'
	monolcd list --json | grep -q '"temperature": -20000,\?$'
	sleep_and_wake 0
	duty_is 194
}
check "V0 follows the curve around the user's contrast, and sleep keeps it" fecc1602b

# +250, +75, 0, -100 and -250 mV, of 5 V
fdcc2002d() {
	attach fdcc2002d contrast=~12 -- contrast_pwm=12 contrast_pwm_inverted contrast=153 \
		contrast_span_mv=5000
	follows -20000:110 0:145 50000:180 70000:210
}
check "Behind an inverter with a span of its own" fdcc2002d

# +250, +50, 0, -400 and -900 mV, of 5.5 V
fecg24064b() {
	wire fecg24064b contrast=153 contrast_duty_light=100 contrast_duty_dark=0
	follows -20000:355 0:391 50000:473 70000:564
}
check "A graphic module behind the PNP stage" fecg24064b

# +300, +100, 0, -100 and -250 mV, of 10 V
fdcd0131h() {
	wire fdcd0131h contrast=51 contrast_duty_light=30 contrast_duty_dark=50 contrast_span_mv=10000
	follows -20000:370 0:350 50000:330 70000:315
	put 0 $LCD/contrast
	duty_is 300
	put 255 $LCD/contrast
	follows 70000:475 -20000:500
}
check "A narrow range does not scale the shift, and is never left" fdcd0131h

generic() {
	wire hd44780 contrast=153
	refused 'not supported' put 0 $LCD/temperature
	dmesg | grep -q 'temperature: this module needs a contrast-curve'
	duty_is 160
	unplug_all
	# 4.5 V at 25 C, which is not a point
	wire hd44780 contrast=153 contrast_span_mv=5000 contrast_curve=4850@-10/4350@40
	duty_is 160
	follows -30000:90 0:110 90000:190
}
check "A generic module needs a curve, and follows it" generic

bad_curves() {
	for curve; do
		rejects 'contrast-curve: ' hd44780 contrast_pwm=12 "contrast_curve=$curve"
		overlay remove all
	done
}
check "Bad curves are refused" bad_curves \
	4500@25 4500@25/4600@25 4.5@0/4.3@50 4500@0/4300@50/ 4500@0/4300@50000 \
	1@1/2@2/3@3/4@4/5@5/6@6/7@7/8@8/9@9
check "So is a span in volts" rejects 'contrast-span-millivolt: ' hd44780 contrast_pwm=12 contrast_span_mv=5

finish
