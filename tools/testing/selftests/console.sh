#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The kernel's console, on a panel that is fb0 from the start.
# guest: --extra gnu --slow-cpu --append fbcon=map:0,font:VGA8x8
. "$(dirname "$0")/lib.sh"

# "H" in the kernel's 8x8 font
H='##...##. ##...##. ##...##. #######. ##...##. ##...##. ##...##. ........'
BLANK='........ ........ ........ ........ ........ ........ ........ ........'
CELL_WIDTH=8

DEVICE=/dev/tty1
start() {
	attach "$@"
	put 0 /sys/class/graphics/fbcon/cursor_blink
	say '\ec\e[?25l'
}

text() {
	start "$@"
	say 'H\e[34mH\e[0;7mH\e[m'
	same "$(cell 0 0)" "$H"
	same "$(cell 1 0)" "$H"
	same "$(cell 2 0)" "$(echo "$H" | tr '#.' '.#')"
	say '\r\e[2@'
	same "$(cell 0 0)|$(cell 3 0)" "$BLANK|$H"
	say '\e[2J'
	same "$(lit_dots)" ''
}

scrolls() {
	start "$@"
	for line in $(seq "$(rounds 10 40)"); do
		say '\n%*sH' $((line % 10)) ''
		same "$(cell $((line % 10)) $((line < 7 ? line : 7)))" "$H"
	done
	same "$(cell 3 0)|$(cell 2 0)" "$H|$BLANK"
	same "$(lit_dots | wc -w)" $((8 * $(echo "$H" | tr -cd '#' | wc -c)))
	say '\e[H\eM'
	same "$(cell 3 1)|$(cell 3 0)" "$H|$BLANK"
}

cursor() {
	start "$@"
	say '\e[3;5H\e[?25h\e[?6c'
	same "$(cell 4 2 | tr -d '# ')" ''
	put 1 /sys/class/graphics/fbcon/cursor_blink
	for _ in $(seq 16); do
		cell 4 2
		settle 0.1
	done >phases
	grep -qx "$BLANK" phases
	grep -qx '[# ]*' phases
}

follows_mode() {
	start "$@"
	say H
	for depth in 1 32 16; do
		fbtool mode 8 8 $depth sync
		same "$(cell 0 0)" "$H"
	done
	put 90 $LCD/rotate
	same "$(stty size <$DEVICE)" "$(($(cat $LCD/width) / 8)) 8"
	seq 100 >$DEVICE
	put 0 $LCD/rotate
	say '\ec\e[?25lH'
	same "$(cell 0 0)" "$H"
}

two_pages() {
	start "$@"
	fbtool virtual 128
	say '\n\n\n\n\n\n\n\n\n\nH'
	same "$(cell 0 7)|$(cat /sys/class/graphics/fb0/pan)" "$H|0,0"
}
check "With two pages the console scrolls in the first, and does not pan" two_pages fdcd0131h

keeps_away() {
	start "$@"
	put 0 /sys/class/vtconsole/vtcon1/bind
	draws_noise 1
	say 'nothing\n'
	shows_picture picture
	put 1 /sys/class/vtconsole/vtcon1/bind
}

# The other graphic module stands in for HDMI.
# usage: shares_with_hdmi FIRST SECOND
shares_with_hdmi() {
	local step

	for step; do
		if [ "$step" = hdmi ]; then
			plug fecg24064b
		else
			panel p fdcd0131h
			overlay add monolcd-fdcd0131h console=off number=7 >/dev/null
			same "$(cat /sys/class/monolcd/monolcd7/{framebuffer,console} | xargs)" 'fb1 0'
		fi
	done
	FB=/dev/fb1 draws_noise 1
	say '\ec\e[?25lH'
	same "$(P=$SIM/fecg24064b cell 0 0)" "$H"
	shows_picture picture
}
check "console=off: the prompt is on HDMI alone, if the panel binds first" shares_with_hdmi panel hdmi
check "console=off: and if HDMI does" shares_with_hdmi hdmi panel

# The firmware's framebuffer goes before HDMI's comes, and the panel may bind on either side.
handover() {
	plug fecg24064b
	panel p fdcd0131h
	overlay add monolcd-fdcd0131h console=off >/dev/null
	driver unbind 'fecg24064b@25 fdcd0131h@15'
	driver bind 'fdcd0131h@15 fecg24064b@25'
	FB=/dev/fb1 draws_noise 1
	say '\ec\e[?25lH'
	same "$(P=$SIM/fecg24064b cell 0 0)" "$H"
	shows_picture picture
}
check "console=off: HDMI gets the console when it replaces another framebuffer" handover

headless() {
	attach fdcd0131h -- console=off
	FB=/dev/fb1 draws_noise 1
	say 'nothing\n'
	shows_picture picture
	# Ends unbound, as fbcon leaks its state if a framebuffer goes that was bound by hand.
	for bound in 1 0 1 0; do
		put $bound /sys/class/vtconsole/vtcon1/bind
		say 'nothing\n'
	done
	shows_picture picture
}
check "console=off: with no other screen it keeps off too, even when it is bound anew" headless

switched() {
	start fdcd0131h
	noise 1
	{ echo P1 128 64 && tr '#.' 01 <picture; } >picture.pbm
	monolcd show picture.pbm 2>&1 | grep -q 'console is on monolcd0'
	example framebuffer monolcd0/console
	same "$(monolcd show picture.pbm 2>&1)" ''
	say '\ec\e[?25lH\e[?25h'
	shows_picture picture
	say '\e[?25l'
	put on $LCD/console
	settle
	same "$(cell 0 0)|$(cell 1 0)" "$H|$BLANK"
}
check "show warns of the console, sysfs silences it, and it comes back with its text" switched

# The console sees no difference between them but the width.
for module in fecg24064b fdcd0131h; do
	[ $module = fecg24064b ] || ! on_debug_kernel || soaking || continue
	for depth in 16 1 32; do
		check "$module at depth $depth: text shows, in colour and reversed too" \
			text $module -- depth=$depth
		check "$module at depth $depth: it scrolls both ways" scrolls $module -- depth=$depth
	done
	check "$module: text shows with bit 7 leftmost too" text $module -- depth=1 msb_first
	check "$module: the cursor shows and blinks" cursor $module
	check "$module: it follows depth and rotation" follows_mode $module
	check "$module: unbinding the console keeps it away" keeps_away $module
done

finish
