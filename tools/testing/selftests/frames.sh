#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Which frames reach the glass, and when.
# guest: --slow-cpu
. "$(dirname "$0")/lib.sh"

# Of noise, on an FDCD0131H
FRAME_TRANSFERS=1100

# Makes the files `old` and `new`, and shows the first.
start() {
	attach fdcd0131h -- refresh_interval_ms=0 "$@"
	noise 1
	mv picture old
	noise 2
	mv picture new
	fbtool draw old sync
	zero_stats
}

# usage: redraws VIRTUAL_HEIGHT STRIPES DRAW_MS PERIOD_MS
# One dot changes in each of ten frames. Any write beyond those is of an incomplete frame.
redraws() {
	start
	sed '1s/^./\./' old >picture
	fbtool virtual "$1" draw picture sync
	costs 10 data_writes fbtool redraw picture 10 "$2" "$3" "$4" sleep 200
	shows_picture picture
}
check "Clear, draw for 10 ms, ten times a second: only whole frames" redraws 64 16 10 100
check "So too if nothing is drawn until the end of those 10 ms" redraws 64 1 10 100
check "And drawing for 30 ms, twenty times a second" redraws 64 16 30 50
check "With two pages, however slow and halting the drawing" redraws 128 4 200 200

# usage: written_whole FIRST_VISIBLE_ROW
written_whole() {
	! on_debug_kernel || skip "the debug kernel takes longer than a pause to convert a frame"
	start
	sed '1s/^./\./' old >off
	sed '1s/^./#/' old >on
	fbtool virtual $(($1 + 64)) pan "$1" at "$1" write off sleep 200 sh "echo 0 >$P/stats" \
		write on sleep 11 cat $P/stats >counted
	grep -qx 'data_writes 1' counted
}
check "A frame that is written to its last byte does not wait for a pause" written_whole 0
check "Nor does one on the second page" written_whole 64

cleared_by_write() {
	start depth=1
	fbtool wipe old "$@" sleep 200 sh "echo 0 >$P/stats" wipe old "$@" sleep 200 wipe old sleep 200
	same "$(value stats data_writes)" 0
	shows_picture old
}
check "A frame does wait if the last such write was a clear, with the picture close behind" cleared_by_write
check "The same if fsync() follows the picture" cleared_by_write sync

restless() {
	local frames=10

	! on_debug_kernel || frames=3
	start
	fbtool animate 250 4
	holds "$(value stats transfers)" -ge $((frames * FRAME_TRANSFERS))
}
check "A program that never pauses still updates the glass" restless

# usage: flips DEPTH DEGREES
flips() {
	local rows=$(($2 % 180 ? 128 : 64)) seed

	attach fdcd0131h -- refresh_interval_ms=0 "depth=$1" "rotate=$2"
	# What one page makes of each picture is what two must.
	for seed in 1 2; do
		pattern noise $seed $((192 - rows)) $rows >picture$seed
		fbtool draw picture$seed sync
		dots >glass$seed
	done
	zero_stats
	fbtool virtual $((2 * rows)) at $rows draw picture1 sleep 200 sync \
		sh "grep -qx 'transfers 0' $P/stats" \
		pan $rows at 0 draw picture1 vsync sh "$JUDGE glass1" \
		write picture2 pan 0 vsync sh "$JUDGE glass2"
	same "$(wc -c </dev/fb0)" $((2 * 128 * 64 * $1 / 8))
}
for mode in '1 0' '1 90' '16 180' '32 270'; do
	# shellcheck disable=SC2086 # two words
	check "Depth and rotation $mode: the hidden page sends nothing until a pan" flips $mode
done

panning() {
	start
	refused 'Invalid argument' fbtool pan 1
	refused 'Invalid argument' fbtool virtual 129
	fbtool pan 0 virtual 128 at 64 write new pan 5 vsync
	{ tail -n 59 old && head -n 5 new; } >between
	shows_picture between
	refused 'Invalid argument' fbtool pan 65
	fbtool pan 64
	put 1 $LCD/invert
	put 0 $LCD/invert
	fbtool sync
	shows_picture new
	fbtool at 64 draw old sleep 200
	shows_picture old
	fbtool at 64 draw new virtual 64 sync
	shows_picture new
	fbtool read | cmp - new
}
check "Any row can be on top, and the picture outlasts settings and the second page" panning

left_flipped() {
	start
	fbtool virtual 128 pan 64
	{ echo P1 128 64 && tr '#.' 01 <new; } >new.pbm
	monolcd show new.pbm
	shows_picture new
}
check "monolcd show draws in the page that a program has left visible" left_flipped

example_flips() {
	attach fdcd0131h
	fbdraw
	dots >chart
	fbdraw /dev/fb0 4
	! dots | cmp -s - chart || fail "the chart has not moved"
	fbdraw /dev/fb0 1
	settle
	shows_picture chart
	same "$(wc -c </dev/fb0)" $((128 * 64 * 2))
	costs 0 data_writes fbdraw
}
check "The example animates, restores the mode, and never clears the glass" example_flips

newest() {
	start frame_rate_hz=1
	fbtool animate 5 40 draw new
	settle 1
	shows_picture new
	holds "$(value stats transfers)" -le $FRAME_TRANSFERS
}
check "Of six quick frames at 1 Hz, only the sixth is sent" newest

closing() {
	start frame_rate_hz=1
	fbtool "$1" new
	: </dev/fb0
	same "$(value stats transfers)" 0
	sync /dev/fb0
	shows_picture new
}
check "close() does not wait for a mapped frame, and another file's fsync() does" closing draw
check "Nor for a written one" closing write

waiting() {
	start frame_rate_hz=1
	fbtool draw new "$1" sh "$JUDGE new" &
	settle 0.2
	fbtool info draw new >/dev/null
	same "$(value stats transfers)" 0
	wait $!
}
check "FBIO_WAITFORVSYNC holds up neither ioctls nor drawing" waiting vsync
check "Nor does fsync()" waiting sync

# usage: failing STEP STEP_THAT_FAILS...
failing() {
	panel p fdcd0131h cs=x27.0,x27.1 quiet
	overlay add expanded >/dev/null
	await $LCD
	noise 1
	fbtool "$1" picture sync
	noise 2
	shift
	put 'i2c-fail 1' $SIM/control
	# Whether the bus learns of it is asked by another way.
	if put 1 $LCD/refresh 2>/dev/null; then
		skip "this kernel's gpiolib hides write errors"
	fi
	refused 'Input/output error' "$@"
	put 'i2c-fail 0' $SIM/control
	settle 3
	fbtool write picture sync sync
	shows_picture picture
	logged 'cannot drive the lines'
}
check "fsync() reports a bus error by its next call, for a mapped frame" \
	failing draw fbtool draw picture sync sync
check "And for a written one" failing draw fbtool write picture sync sync
check "If no program has ever mapped it, the next write() does" \
	failing write fbtool write picture sync write picture
check "FBIO_WAITFORVSYNC reports it at once" failing draw fbtool draw picture vsync
show_picture() {
	{ echo P1 128 64 && tr '#.' 01 <picture; } | monolcd show -
}
check "So does monolcd show" failing write show_picture

unbound() {
	start frame_rate_hz=1
	fbtool virtual 128 at 64 draw new pan 64 vsync draw old sleep 2000 draw old peek >/dev/null &
	settle 0.3
	driver unbind
	shows_picture new
	wait $!
}
check "Unbinding ends a wait with its frame shown, and leaves both pages mapped" unbound

colour_map() {
	attach fdcd0131h
	same "$(fbtool cmap 4660)" '4660 4660 4660'
}
check "FBIOGETCMAP gives back what was set" colour_map

finish
