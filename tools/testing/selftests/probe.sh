#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Bad nodes fail with a message that names the property, and hold nothing.
. "$(dirname "$0")/lib.sh"

for pin in data rs enable; do
	check "A character module without $pin-gpios" rejects "$pin-gpios: missing" \
		fdcc1604a --delete $pin-gpios
done
for pin in cd wr; do
	check "A T6963C without $pin-gpios" rejects "$pin-gpios: missing" fecg24064b --delete $pin-gpios
done
check "Five data lines" rejects 'data-gpios: has 5 lines, expected 4 or 8' \
	fecc1602b pin_d0=17 --truncate data-gpios=15
check "Four data lines on a graphic module" rejects 'data-gpios: has 4 lines, expected 8' \
	fdcd0131h --truncate data-gpios=12
check "One chip select for two chips" rejects 'cs-gpios: has 1 lines, expected 2' \
	fdcd0131h --truncate cs-gpios=3
check "Two chips with one code" rejects 'cs-coding: "00-01-01" is not three different' \
	ks0108 cs_coding=00-01-01
check "Three chips on two lines without a coding" rejects 'cs-gpios: .*, or else cs-coding' \
	ks0108 width=192
check "No columns" rejects 'display-width-chars: 0 is not within' fdcc2002d display_width=0
check "41 columns" rejects 'display-width-chars: 41 is not within' fdcc2002d display_width=41
check "Three rows" rejects 'display-height-chars: expected 1, 2 or 4' fdcc2002d display_height=3
check "40x4 on one E line" rejects 'enable-gpios: has 1 lines, expected 2' \
	fdcc2002d display_width=40 display_height=4
check "A generic compatible without a size" rejects 'display-width-dots: missing' \
	fecg24064b --string compatible=toshiba,t6963c
check "A width that no chips make" rejects 'display-width-dots: 100 is no multiple of 64' \
	fdcd0131h --set display-width-dots=100
check "Font width 7" rejects 'font-width: expected 6 or 8' fecg24064b font_width=7
check "RAM that no chip has" rejects 'ram-size: 5000 is no power of two' t6963c ram_size=5000
check "RAM that holds no frame" rejects 'ram-size: 4096 bytes are too few' \
	t6963c height=128 ram_size=4096
check "Depth 24" rejects 'bits-per-pixel: expected 1, 16 or 32' fdcd0131h depth=24
check "A rotation of 45" rejects 'rotation: expected 0, 90' fdcd0131h rotate=45
check "An unknown dither" rejects 'dither: "fs" is none of: threshold ordered' fdcd0131h dither=fs
check "An unknown ROM" rejects 'character-rom: "a01" is none of: a00 a02 cyrillic' hd44780 rom=a01
check "A ROM that a WS0010 lacks" rejects 'character-rom: the ws0010 has no a02' hd44780 \
	controller=ws0010 rom=a02
check "One that it has only on eight lines" rejects 'character-rom: western1 needs eight' hd44780 \
	controller=ws0010 rom=western1
check "A split row on two rows" rejects 'split-row: needs one row' hd44780 split
check "Reads without R/W" rejects 'read-enable: needs rw-gpios' fdcc1604a read_enable
check "Reads without /RD" rejects 'read-enable: needs rd-gpios' fecg24064b read_enable
check "Repairs too often" rejects 'refresh-interval-ms: expected 0, or 100' \
	fdcc1604a refresh_interval_ms=5
check "No execution time" rejects 'execution-time-us: 0 is not within' fdcd0131h execution_time_us=0
check "A time that is no number" rejects 'pulse-width-ns: expected one number' \
	fdcd0131h --set pulse-width-ns=1,2
check "No frames a second" rejects 'frame-rate-hz: 0 is not within' fdcd0131h frame_rate_hz=0
check "A duty above 100%" rejects 'contrast-duty-percent: expected two' \
	fecg24064b contrast_pwm=12 contrast_duty_dark=101
check "A PWM with an unknown name" rejects 'pwm-names: expected' \
	fecc1602b bl_pwm=12 --string pwm-names=lamp
check "Contrast on a module without the pin" rejects 'pwm-names: the fdcc1604a has no contrast pin' \
	fdcc1604a bl_pwm=12 --string pwm-names=contrast
check "A PWM without a period" rejects 'pwms: "backlight" has no period' \
	fecc1602b bl_pwm=12 bl_pwm_period_ns=0
check "One pin used twice" rejects 'data-gpios: cannot claim' fdcc1604a pin_rs=6
check "A backlight on a pin of the bus" rejects 'backlight-gpios: cannot claim' fdcc1604a pin_bl=20
check "A PWM on a data line's default pin" \
	rejects 'data-gpios: cannot claim GPIO 13 for DB5: it is also the contrast PWM' \
	fecc1602b bl_pwm=12 contrast_pwm=13
check "A backlight's switch on its own PWM" \
	rejects 'backlight-gpios: cannot claim GPIO 18 for backlight: it is also the backlight PWM' \
	fdcc1604a bl_pwm=18 pin_bl=18
check "A chip select on a data line" rejects 'data-gpios: cannot claim GPIO 27 for DB1: it is also cs 2' \
	fdcd0131h pin_cs2=27
check "Two pins of one PWM channel" rejects 'pwms: cannot claim "backlight": its channel has another' \
	fecc1602b bl_pwm=18 contrast_pwm=12
check "Display 64" rejects 'display-number: 64 is not within 0 to 63' fdcc1604a number=64

# usage: second_is_rejected MESSAGE PARAMETER...
second_is_rejected() {
	attach fecc1602b bl=12 -- bl_pwm=12 brightness=51
	overlay add monolcd-fdcc2002d pin_d4=40 pin_d5=41 pin_d6=42 pin_d7=43 pin_rs=44 pin_en=45 \
		"$2" >/dev/null
	holds ! -e /dev/monolcd1
	logged "$1" "$PROBE_FAILED"
	works 1
	light_is 200
}
check "A pin of another display" \
	second_is_rejected 'GPIO 20 for rs: it is also rs of monolcd0' pin_rs=20
check "The PWM pin of another display" \
	second_is_rejected 'GPIO 12 for DB7: it is also the backlight PWM of monolcd0' pin_d7=12
check "The number of another display" second_is_rejected 'another display is monolcd0' number=0

# Last, since the kernel never frees a pin that one device has muxed twice.
PROBE_FAILED="$PROBE_FAILED|not freeing pin"
check "Both PWMs on one pin" \
	rejects 'pinctrl-0: cannot claim GPIO 12 for the contrast PWM: it is also the backlight PWM' \
	fecc1602b bl_pwm=12 contrast_pwm=12

finish
