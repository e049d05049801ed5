#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# guest: --extra gnu --slow-cpu
# kernels: any one
# monolcd list, show and rom, on displays that the driver has bound.
. "$(dirname "$0")/lib.sh"

# usage: pbm WIDTH HEIGHT <PICTURE
pbm() {
	printf 'P1\n# a comment\n%s %s\n' "$1" "$2"
	tr '#.' 10
}

lit_count() {
	dots | tr -cd '#' | wc -c
}

lists_every_file() {
	attach "$@" -- pin_bl=18 contrast_pwm=12
	monolcd list --json >json
	for file in "$LCD"/*; do
		case $file in */dev | */uevent | */refresh) continue ;; esac
		[ -d "$file" ] || contains "$(cat json)" "\"${file##*/}\": "
	done
}

lists() {
	exits 4 'bound none' monolcd list
	attach fecc1602b bl=18 -- pin_bl=18 wrap
	panel q fecg24064b data=40,41,42,43,44,45,46,47 cd=48 wr=49
	overlay add monolcd-fecg24064b pin_d0=40 pin_d1=41 pin_d2=42 pin_d3=43 pin_d4=44 pin_d5=45 \
		pin_d6=46 pin_d7=47 pin_cd=48 pin_wr=49 invert >/dev/null
	await /dev/monolcd1
	same "$(monolcd list | grep -v settings)" "monolcd0: fecc1602b, 16x2 characters, positive glass
  devices   /dev/monolcd0 /dev/lcd
  backlight $(cat $LIGHT/actual_brightness) of $(cat $LIGHT/max_brightness)
monolcd1: fecg24064b, 240x64 dots, 30x8 characters, positive glass
  devices   /dev/monolcd1 /dev/fb0"
	exits 0 'rom=cyrillic raw=0 wrap=1' monolcd list
	exits 0 'invert=1' monolcd list

	for name in '' 1 monolcd1 /dev/monolcd1 /dev/fb0; do
		pattern noise ${#name} 240 64 >picture
		pbm 240 64 <picture | monolcd show ${name:+--display "$name"} -
		shows_picture picture $SIM/q
	done
	pbm 240 64 <picture >file
	exits 4 'monolcd0 cannot show pictures' monolcd show -d 0 file
	exits 4 'no display "7"' monolcd show -d 7 file
}

every_kind_of_png() {
	local seed=0

	attach t6963c size=64x32 -- width=64 height=32
	for kind in '0 1' '0 2' '0 4' '0 8' '0 16' '2 8' '2 16' '3 1' '3 4' '3 8' '4 8' '4 16' '6 8' '6 16'; do
		for interlace in 0 1; do
			noise $((seed += 1))
			# shellcheck disable=SC2086 # colour type and depth
			tool-png 64 32 $kind $interlace <picture >file
			monolcd show file
			shows_picture picture
		done
	done
}

# usage: right_way_round MODEL LIT_DIGITS
right_way_round() {
	local seed=0

	for depth in 1 16 32; do
		attach "$1" -- depth=$depth
		for settings in '0 0' '1 0' '0 1'; do
			put "${settings% *}" $LCD/invert
			put "${settings#* }" $LCD/msb_first
			noise $((seed += 1))
			{ echo P1 "$(value glass size)" && tr '#.' "$2" <picture; } >file
			monolcd show file
			shows_picture picture
		done
		unplug_all
	done
}

raw_pbm() {
	attach t6963c size=16x8 -- width=16 height=8
	# Rows are padded to bytes, and the first byte of dots is a line feed.
	printf 'P4 10 8\n\012\177\200\0\0\0\0\0\0\0\0\0\0\0\0\100' | monolcd show -
	same "$(lit_dots)" '7,0 9,0 12,0 3,1 12,7'
}

scales() {
	attach t6963c size=16x8 -- width=16 height=8
	printf 'P1 2 2 10 01' | monolcd show -
	same "$(dots | uniq -c | xargs)" '4 ....####........ 4 ........####....'
	noise 1
	sed 's/./&&&/g;p;p' picture | pbm 48 24 | monolcd show -
	shows_picture picture
	pattern fill 1 64 8 | pbm 64 8 | monolcd show -
	same "$(dots | uniq -c | xargs)" '3 ................ 2 ################ 3 ................'
	put 90 $LCD/rotate
	pattern fill 0 8 16 | sed '1s/./#/' | pbm 8 16 | monolcd show -
	same "$(lit_dots)" 15,0
}

dithers() {
	attach t6963c size=64x32 -- width=64 height=32
	pattern fill 1 64 32 | tool-png 64 32 2 8 0 191 | monolcd show -
	holds "$(lit_count)" -gt 480
	holds "$(lit_count)" -lt 540
	same "$(dots | grep -c '###')" 0
}

margins_are_blank_on_negative_glass() {
	attach fdcd0131h
	printf 'P1 1 1 0' | monolcd show -
	same "$(lit_count)" 4096
	pattern fill 0 8 8 | tool-png 8 8 6 8 0 | monolcd show -
	same "$(lit_count)" 0
}

bad_files() {
	attach t6963c size=64x32 -- width=64 height=32
	noise 1
	tool-png 64 32 2 8 0 <picture >good
	monolcd show good
	pattern noise 2 64 32 | tool-png 64 32 2 8 0 >other
	for size in 1 5 20 200 $(($(wc -c <other) - 4)); do
		head -c $size other >file
		exits 3 truncated monolcd show file
	done
	{ head -c 100 other && echo junk && tail -c +106 other; } >file
	exits 3 'damaged PNG' monolcd show file
	pattern fill 1 16385 1 | tool-png 16385 1 0 1 0 >file
	exits 3 '16385x1 pixels is outside' monolcd show file
	echo 'P1 2 2 1 0 1' >file
	exits 3 truncated monolcd show file
	exits 1 'No such file' monolcd show absent
	settle
	shows_picture picture
}

# usage: page_through
# Starts monolcd rom, with its input on descriptor 3.
page_through() {
	rm -f keys
	mkfifo keys
	monolcd rom <keys >out &
	exec 3>keys
	settle 1
}

next_page() {
	echo >&3
	settle
}

rom_pages() {
	attach fdcc2002d
	page_through
	codes_are '31 30 20 10 11 12 13 14 15 16 17 18 19 1a 20 1c 1d 1e 1f 20'
	for row in 2 4 6 8 a c e; do
		same "$(sed -n 2p $P/codes | cut -c 10-56)" \
			"$(for low in 0 1 2 3 4 5 6 7 8 9 a b c d e f; do echo $row$low; done | xargs)"
		[ $row != c ] || same "$(head -n 1 $P/text | cut -c 1-2)" B0
		next_page
	done
	codes_are '46 30 20 f0 f1'
	next_page
	wait $!
	shows ''
	same "$(cat $LCD/raw)" 0
	grep -q 'B0  a00 \[ーア.*a02 \[°±.*cyrillic \[ЮЯ' out
}

rom_of_t6963c() {
	attach fecg24064b -- raw
	page_through
	codes_are '10 10 00 00 01 02 03 04 05 06 07 00 00 00 0b 00 00 0e 0f'
	same "$(sed -n '3s/ *$//p' $P/text)" '20 @ABCDEFGHIJKLMNO'
	next_page
	wait $!
	same "$(cat $LCD/raw)" 1
}

rom_needs_one() {
	plug fdcd0131h
	exits 0 '21x8 characters' monolcd list
	exits 4 'monolcd0 cannot show a ROM' monolcd rom -d 0
	plug fdcc1604a
	echo q | exits 0 a00 monolcd rom
}

rom_restores_raw() {
	attach fecc1602b
	for signal in 2 15; do
		page_through
		same "$(cat $LCD/raw)" 1
		kill -$signal $!
		returns $((128 + signal)) wait $!
		same "$(cat $LCD/raw)" 0
	done
	echo q | exits 0 '18  a00' monolcd rom
	same "$(grep -c 'a00 \[' "$tmp/out") $(cat $LCD/raw)" '2 0'
}

check 'Displays are listed, and picked by any name' lists
check 'Every kind of PNG is exact at its own size' every_kind_of_png
check 'Black is on, on positive glass' right_way_round fecg24064b 10
check 'White is on, on negative glass' right_way_round fdcd0131h 01
check "list has every file of a character module's sysfs folder" lists_every_file fecc1602b
check "list has every file of a graphic module's sysfs folder" lists_every_file fecg24064b
check 'A raw PBM shows' raw_pbm
check 'Pictures keep their shape when scaled or rotated' scales
check 'Grey is dithered' dithers
check 'Margins and transparency are blank on negative glass' margins_are_blank_on_negative_glass
check 'A bad file is explained, and leaves the glass alone' bad_files
check 'rom shows every code, and what each ROM has there' rom_pages
check 'rom labels the rows of a T6963C in its own codes' rom_of_t6963c
check 'rom passes over a KS0108, which has text but no ROM' rom_needs_one
check 'rom restores raw when it is interrupted' rom_restores_raw
finish
