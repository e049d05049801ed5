#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The T6963C's text layer.
# guest: --extra gnu --slow-cpu
# kernels: any one
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0

start() {
	attach fecg24064b "font-width=$CELL_WIDTH" -- "font_width=$CELL_WIDTH" "$@"
}

fills() {
	start
	same "$(cat $LCD/columns $LCD/rows | xargs)" "$((240 / CELL_WIDTH)) 8"
	for row in 1 2 3 4 5 6 7 8; do
		echo "$row ABCDEFGHIJKLMNOPQRSTUVWXYZ\\~abcdefghijkl" |
			cut -c "1-$((240 / CELL_WIDTH))"
	done >expected
	cat expected >$DEVICE
	sync $DEVICE
	cmp $P/text expected
	say '\fÇüé'
	codes_are '60 61 62 00'
}

glyphs() {
	start
	say '\e[LG2111f;\002█абвгдежзийклмнопрстуфхцчшщ'
	same "$(cell 0 0 | tr -d '. ')" '#######'
	same "$(cell 1 0 | tr -d ' ')" "$(pattern fill 1 $((CELL_WIDTH * 8)) 1)"
	# No letter has fallen back to a shape that another has.
	same "$(for x in $(seq 2 27); do cell "$x" 0; done | sort -u | wc -l)" 26
}

cursor() {
	start cursor_height=3
	say '\n \e[LC'
	same "$(lit_dots | wc -w)" $((3 * CELL_WIDTH))
	same "$(lit_dots | cut -d ' ' -f 1)" "$CELL_WIDTH,13"
	put 8 $LCD/cursor_height
	say '\e[LB'
	same "$(cell 1 1 | tr -cd '*' | wc -c)" $((8 * CELL_WIDTH))
	refused 'Invalid argument' put 0 $LCD/cursor_height
	refused 'Invalid argument' put 9 $LCD/cursor_height
}

# usage: combined AWK_CONDITION
combined() {
	awk "NR == FNR { text[FNR] = \$0; next } {
		row = \"\"
		for (x = 1; x <= length; x++) {
			t = substr(text[FNR], x, 1) == \"#\"; g = substr(\$0, x, 1) == \"#\"
			row = row ($1 ? \"#\" : \".\")
		}
		print row
	}" text picture
}

modes() {
	start
	say 'Text over\ngraphics'
	dots >text
	noise 1
	fbtool draw picture sync
	for mode in 'or:t || g' 'xor:t != g' 'and:t && g'; do
		put "${mode%:*}" $LCD/text_mode
		sync $DEVICE
		combined "${mode#*:}" >expected
		shows_picture expected
	done
	say '\e[Ld'
	shows_picture picture
}

attributes() {
	start
	say 'A'
	plain=$(cell 0 0)
	noise 2
	fbtool draw picture sync
	put attribute $LCD/text_mode
	say '\e[7mA\e[0;5mA\e[0;8mA\e[mA'
	same "$(cell 0 0)|$(cell 4 0)" "$plain|$plain"
	same "$(cell 1 0)" "$(echo "$plain" | tr '#.' '.#')"
	same "$(cell 2 0)" "$(echo "$plain" | tr '#' '*')"
	same "$(cell 3 0 | tr -d '. ')$(cell 9 5 | tr -d '. ')" ''
	noise 3
	fbtool draw picture sync
	put or $LCD/text_mode
	say '\f'
	sync $DEVICE
	shows_picture picture
}

unseen() {
	start text_mode=and
	put attribute $LCD/text_mode
	cat $DEVICE >/dev/null
	sync $DEVICE
	draws_noise 4
}

for CELL_WIDTH in 8 6; do
	check "Font width $CELL_WIDTH: text fills the glass from the ROM" fills
	check "Font width $CELL_WIDTH: the user's glyphs and a whole alphabet are drawn" glyphs
	check "Font width $CELL_WIDTH: the cursor has a height, and blinks" cursor
	check "Font width $CELL_WIDTH: text goes over graphics by OR, XOR and AND" modes
	check "Font width $CELL_WIDTH: attributes show, and graphics return afterwards" attributes
	check "Font width $CELL_WIDTH: who writes no text sees none of it" unseen
done

# usage: scrolls_under_text RAM_SIZE MODEL [OPTION...] -- [PARAMETER...]
scrolls_under_text() {
	local bytes=$1 width height

	shift
	attach "$@" text_mode=xor frame_rate_hz=1000
	same "$(cat $LCD/ram_size)" "$bytes"
	say 'Text over\nграфики'
	dots >text
	read -r width height <<<"$(value glass size)"
	pattern noise 1 "$width" $((5 * height)) >roll
	for top in $(seq 1 $((height / 4)) $((4 * height))); do
		tail -n "+$top" roll | head -n "$height" >picture
		fbtool draw picture sync
	done
	combined 't != g' >expected
	shows_picture expected
}
check "With 4 KiB, text stays over a long scroll by default" \
	scrolls_under_text 4096 t6963c ram-size=4096 font-width=6 -- font_width=6
check "And with ram_size on a module that is assumed to have more" \
	scrolls_under_text 4096 fecg24064b ram-size=4096 -- ram_size=4096
check "And where reads find RAM with room for only a few glyphs" \
	scrolls_under_text 4096 t6963c size=160x128 font-width=6 ram-size=4096 rd=16 reads -- \
	width=160 height=128 font_width=6 pin_rd=16 read_enable

too_little() {
	panel p t6963c size=240x128 ram-size=4096 rd=16 reads
	rejects 'the module has 4096 bytes of RAM: this glass and font need 4384' \
		t6963c height=128 pin_rd=16 read_enable
}
check "RAM that is found too small for the glass is refused" too_little

widest() {
	attach t6963c size=320x128 font-width=6 -- width=320 height=128 font_width=6
	seq -f '%053.0f' 16 >expected
	cat expected >$DEVICE
	sync $DEVICE
	cmp $P/text expected
	cmp $DEVICE expected
}
check "320x128 shows 53x16 characters" widest

finish
