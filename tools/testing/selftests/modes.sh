#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Depths, rotation, inversion, dither and the other sizes.
# guest: --extra gnu --slow-cpu
. "$(dirname "$0")/lib.sh"

# usage: depth MODULE DEPTH INFO
depth() {
	attach "$1" -- "depth=$2"
	same "$(fbtool info)" "$3"
	draws_noise "$2"
}
check "Depth 1 comes from the overlay" depth fecg24064b 1 '240x64-1 stride 30 rgb 1/0,1/0,1/0'
check "Depth 32 comes from the overlay" depth fdcd0131h 32 '128x64-32 stride 512 rgb 8/16,8/8,8/0'

held_mapping() {
	attach fdcd0131h -- depth=1
	noise 1
	judge="$JUDGE picture"
	fbtool draw picture sync sh "$judge" \
		mode 128 64 32 sync sh "! grep -q '#' $P/glass" draw picture sync sh "$judge" \
		mode 128 64 16 draw picture sync sh "$judge" \
		mode 128 64 1 peek draw picture sync sh "$judge" >/dev/null
	same "$(wc -c </dev/fb0)" 1024
}
check "One mapping serves every depth, and a new depth starts blank" held_mapping

rounding() {
	attach fdcd0131h
	same "$(fbtool mode 64 32 8 info | cut -d ' ' -f 1)" 128x64-16
	same "$(fbtool mode 128 64 24 info | cut -d ' ' -f 1)" 128x64-32
	draws_noise 1
	refused 'Invalid argument' fbtool mode 129 64 16
	refused 'Invalid argument' fbtool mode 128 64 64
	fbtool mode 128 64 32 sync
	shows_picture picture
}
check "A small mode is rounded up, and a large one refused with nothing lost" rounding

bit_order() {
	attach fecg24064b -- depth=1 "$@"
	printf '\001' >/dev/fb0
	settle
	same "$(lit_dots)" "$((7 * $#)),0"
	put $((1 - $#)) $LCD/msb_first
	settle
	same "$(lit_dots)" "$((7 - 7 * $#)),0"
}
check "At depth 1, byte 01 is the leftmost dot" bit_order
check "With msb_first it is the eighth" bit_order msb_first

# usage: rotated DEGREES SIZE DOT
rotated() {
	attach fecg24064b -- "rotate=$1"
	for _ in overlay sysfs; do
		same "$(fbtool info | cut -d - -f 1)" "$2"
		fbtool fill 0 pixel 3 1 0xffff sync
		same "$(lit_dots)" "$3"
		put $((($1 + 90) % 360)) $LCD/rotate
		put "$1" $LCD/rotate
	done
	refused 'Invalid argument' put 45 $LCD/rotate
}
check "Rotation 0" rotated 0 240x64 3,1
check "Rotation 90" rotated 90 64x240 238,3
check "Rotation 180" rotated 180 240x64 236,62
check "Rotation 270" rotated 270 64x240 1,60

inverted() {
	attach fdcd0131h -- invert
	settle 3
	pattern fill 1 128 64 >full
	shows_picture full
	noise 1
	fbtool draw picture sync
	tr '#.' '.#' <picture >negative
	shows_picture negative
	put 0 $LCD/invert
	fbtool sync
	shows_picture picture
}
check "Inversion applies to what is already drawn" inverted

dithered() {
	attach fdcd0131h -- dither=ordered depth=32
	draws_noise 1
	fbtool fill 0x404040 sync
	same "$(lit_dots | wc -w)" $((128 * 64 / 4))
	put threshold $LCD/dither
	fbtool sync
	same "$(lit_dots)" ''
}
check "Ordered dither shows greys, and leaves black and white exact" dithered

polarity() {
	plug fdcc1604a fecc1602b fecg24064b fdcd0131h
	same "$(cat /sys/class/monolcd/*/glass | xargs)" 'negative positive positive negative'
	unplug_all
	attach ks0108 -- negative
	same "$(cat $LCD/glass)" negative
}
check "sysfs tells whether the glass is positive or negative" polarity

check "KS0108 192x64" attach_and_draw ks0108 size=192x64 cs=23,24,25 -- pin_cs3=25
check "KS0108 192x64 on two coded lines" attach_and_draw ks0108 size=192x64 cs-coding=00-01-10 -- \
	cs_coding=00-01-10
for size in 128x32 128x64 128x128 160x128 240x128 320x128; do
	for font in 8 6; do
		check "T6963C $size at font width $font" attach_and_draw t6963c size=$size font-width=$font -- \
			"width=${size%x*}" "height=${size#*x}" font_width=$font
	done
done

example() {
	attach fecg24064b
	fbdraw
	dots >chart
	holds "$(lit_dots | wc -w)" -gt 2000
	for depth in 32 1; do
		fbtool mode 240 64 $depth sync
		fbdraw
		shows_picture chart
	done
	put 1 $LCD/msb_first
	fbdraw
	shows_picture chart
}
check "The example draws the same at every depth" example

finish
