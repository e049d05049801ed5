#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# /dev/fbN on both graphic modules.
# guest: --extra gnu --slow-cpu
. "$(dirname "$0")/lib.sh"

starts_blank() {
	attach "$@"
	same "$(lit_dots)" ''
	same "$(cat $LCD/framebuffer)" fb0
	same "$(cat $LCD/width $LCD/height | xargs)" "$(value glass size)"
	same "$(fbtool info)" "${WIDTH}x64-16 stride $((WIDTH * 2)) rgb 5/11,6/5,5/0"
	same "$(wc -c </dev/fb0)" $((WIDTH * 64 * 2))
}

maps() {
	attach "$@"
	for seed in 1 2 3 4 5; do
		draws_noise $seed
	done
	same "$(value stats dropped)" 0
}

writes_and_reads() {
	attach "$@"
	noise 6
	fbtool write picture sync
	shows_picture picture
	fbtool read | cmp - picture
	refused 'No space left' dd if=/dev/zero of=/dev/fb0 bs=1000 count=100
	settle 3
	same "$(lit_dots)" ''
}

syncs() {
	attach "$@"
	for seed in 7 8; do
		noise $seed
		mv picture picture$seed
	done
	fbtool draw picture7 sync sh "$JUDGE picture7" write picture8 sync sh "$JUDGE picture8"
}

exits_at_once() {
	attach "$@"
	fbtool pixel 70 63 0xffff
	settle
	same "$(lit_dots)" 70,63
}

keeps_last_frame() {
	attach "$@"
	noise 9
	fbtool animate 20 3 draw picture sh "sleep 3; $JUDGE picture"
	noise 10
	fbtool draw picture sh "echo $(basename "$(readlink $LCD/device)") >$LCD/device/driver/unbind"
	shows_picture picture
}

# On 6.1 and 6.12 the file reads as nothing.
blank_reads() {
	local state

	state=$(</sys/class/graphics/fb0/blank)
	same "${state:-$1}" "$1"
}

blanks() {
	attach "$@"
	draws_noise 1
	blank_reads 0
	fbtool blank 1 sync
	same "$(lit_dots)" ''
	blank_reads 1
	noise 2
	fbtool draw picture sync
	same "$(lit_dots)" ''
	fbtool blank 0 sync
	shows_picture picture
}

on_each_module() {
	WIDTH=240
	check "FECG24064B at font width 8: $1" "$2" fecg24064b
	check "FECG24064B at font width 6: $1" "$2" fecg24064b font-width=6 -- font_width=6
	WIDTH=128
	check "FDCD0131H: $1" "$2" fdcd0131h
}
on_each_module "random RAM becomes a blank RGB565 screen" starts_blank
on_each_module "every dot of a mapped frame shows" maps
on_each_module "write() shows, and read() gives it back" writes_and_reads
on_each_module "fsync() returns with the frame on the glass" syncs
on_each_module "a program that exits at once is still shown" exits_at_once
on_each_module "the last frame is never lost" keeps_last_frame
on_each_module "blanking hides the picture and keeps it" blanks

# usage: strap FONT_WIDTH FIRST_TWO_BYTES
strap() {
	attach fecg24064b "font-width=$1" -- "font_width=$1"
	fbtool pixel 6 0 0xffff sync
	same "$(lit_dots)" 6,0
	same "$(od -An -tx1 -j "$(($(value state graphic_home)))" -N 2 $P/ram | xargs)" "$2"
}
check "Dot 6 is the top bit of the second byte at font width 6" strap 6 '00 20'
check "Dot 6 is bit 1 of the first byte at font width 8" strap 8 '02 00'

luminance() {
	attach fdcd0131h
	fbtool pixel 0 0 0x0841 pixel 1 0 0xf7be pixel 2 0 0xf800 pixel 3 0 0x07e0 pixel 4 0 0x001f sync
	same "$(lit_dots)" '1,0 3,0'
}
check "Near-black, red and blue are off; near-white and green are on" luminance

# usage: rate FRAMES_A_SECOND OVERLAY_PARAMETER...
rate() {
	local limit=$1 span_ms

	shift
	attach fdcd0131h -- "$@"
	settle
	zero_stats
	fbtool animate 400 5 sync
	span_ms=$((($(value stats last_ns) - $(value stats first_ns)) / 1000000))
	# A frame of noise is about 1,040 transfers.
	holds $(($(value stats transfers) / 1042)) -le $((span_ms * limit / 1000 + 1))
	holds $(($(value stats transfers) / 1042)) -ge 4
}
check "A fast writer gets at most 20 flushes a second" rate 20
check "The flush rate is tunable" rate 5 frame_rate_hz=5

finish
