#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Debian's LCDd, lcdproc and lcd4linux, unmodified, set up as Documentation/lcdproc.rst says.
# guest: --extra gnu --slow-cpu --extra udev --extra lcdproc --extra gconv
# kernels: any one
. "$(dirname "$0")/lib.sh"
. lcdproc-lib.sh

# usage: only_lit 'X Y WIDTH HEIGHT'...
only_lit() {
	same "$(lit_dots | tr ' ' '\n' | sort)" "$(printf '%s\n' "$@" | awk '{
		for (y = $2; y < $2 + $4; y++)
			for (x = $1; x < $1 + $3; x++)
				print x "," y }' | sort)"
}

# Every width and height that a bar's last cell can have
bars() {
	local list=() boxes=() size

	for ((size = 1; size <= CELL_WIDTH; size++)); do
		list+=("hbar $((2 * size - 1)) 1 $((CELL_WIDTH + size))")
		boxes+=("$(((2 * size - 2) * CELL_WIDTH)) 0 $((CELL_WIDTH + size)) 8")
	done
	widgets "${list[@]}" 'hbar 1 2 9999'
	only_lit "${boxes[@]}" "0 8 $((columns * CELL_WIDTH)) 8"

	list=() boxes=()
	for size in {5..12}; do
		list+=("vbar $size $rows $size")
		boxes+=("$(((size - 1) * CELL_WIDTH)) $((8 * rows - size)) $CELL_WIDTH $size")
	done
	widgets "${list[@]}" "vbar 1 $rows 9999"
	only_lit "${boxes[@]}" "0 0 $CELL_WIDTH $((8 * rows))"
}

# usage: segments COLUMN...
# Reads big digits off the glass, and names their segments from a to g.
segments() {
	dots | awk -v columns="$*" -v w="$CELL_WIDTH" -v h=$((rows < 4 ? 16 : 32)) '
		function lit(name, x, y) {
			return substr(glass[(NR - h) / 2 + y], at[i] * w + x + 1, 1) == "#" ? name : ""
		}
		{ glass[NR - 1] = $0 }
		END {
			for (i = 1; i <= split(columns, at); i++)
				print lit("a", w + 2, 0) lit("b", 2 * w, h / 4) lit("c", 2 * w, h * 3 / 4) \
					lit("d", w + 2, h - 1) lit("e", w - 1, h * 3 / 4) \
					lit("f", w - 1, h / 4) lit("g", w + 2, h / 2 - 1)
		}' | xargs
}

big_numbers() {
	widgets 'num 1 0' 'num 4 1' 'num 7 2' 'num 10 3' 'num 13 4' 'num 16 10'
	same "$(segments 0 3 6 9 12)" 'abcdef bc abdeg abcdg bcfg'
	[[ $(cell 15 $((rows / 2 - 1))) == *'#'* && $(cell 15 $((rows / 2))) == *'#'* ]] ||
		fail 'no colon'
	widgets 'num 1 5' 'num 4 6' 'num 7 7' 'num 10 8' 'num 13 9'
	same "$(segments 0 3 6 9 12)" 'acdfg acdefg abc abcdefg abcdfg'
}

# Prints a cell without the blank columns that a wide one has on its left.
shape() {
	cell "$@" | sed -E "s/(^| )\.{$((CELL_WIDTH - 5))}/\1/g"
}

OPEN_HEART='..... .#.#. #.#.# #...# .#.#. ..#.. ..... .....'
FILLED_HEART='..... .#.#. ##### ##### .###. ..#.. ..... .....'

heartbeat() {
	widgets
	send 'screen_set s -heartbeat on'
	for _ in {1..12}; do
		settle 0.1
		shape $((columns - 1)) 0
	done >beats
	grep -qxF "$OPEN_HEART" beats || fail "$(<beats)"
	grep -qxF "$FILLED_HEART" beats || fail "$(<beats)"
	send 'screen_set s -heartbeat off'
	same "$(lit_dots)" ''
}

# usage: draws MODULE COLUMNS ROWS CELL_WIDTH
draws() {
	local columns=$2 rows=$3 CELL_WIDTH=$4

	attach "$1" -- refresh_interval_ms=0
	start_session
	same "${greeting#* lcd }" "wid $2 hgt $3 cellwid $4 cellhgt 8"
	bars
	big_numbers
	heartbeat

	widgets 'string 2 2 Text' "string $((columns - 1)) $rows cut"
	dots >picture
	costs 0 transfers settle 2
	send 'screen_set s -cursor under -cursor_x 3 -cursor_y 1'
	[[ $(cell 2 0) == *'.. ##'* ]] || fail "no cursor: $(cell 2 0)"
	kill "$server"
	wait "$server"
	say '\ec\e[2;2HText\e[%d;%dHcu' "$rows" $((columns - 1))
	shows_picture picture
}
DEVICE=/dev/monolcd0
for module in 'fdcc1604a 16 4 5' 'fecc1602b 16 2 5' 'fecg24064b 30 8 8' 'fdcd0131h 21 8 6'; do
	# shellcheck disable=SC2086 # a list of words
	check "${module%% *}: size, bars, big numbers, heartbeat, cursor and text" draws $module
done

icons() {
	local names=(BLOCK_FILLED HEART_{OPEN,FILLED} ARROW_{UP,DOWN,LEFT,RIGHT} CHECKBOX_{OFF,ON,GRAY}
		ELLIPSIS STOP PAUSE PLAY PLAYR FF FR NEXT PREV REC SELECTOR_AT_{LEFT,RIGHT})
	local first at list

	attach fdcc2002d
	start_session
	for first in 0 8 16; do
		list=()
		for ((at = 0; at < 8 && first + at < ${#names[@]}; at++)); do
			list+=("icon $((2 * at + 1)) 1 ${names[first + at]}")
		done
		widgets "${list[@]}"
		for at in "${!list[@]}"; do
			cell $((2 * at)) 0
		done
	done >shapes
	same "$(sed -n 2,3p shapes)" "$OPEN_HEART"$'\n'"$FILLED_HEART"
	# The selectors are PLAY and PLAYR.
	same "$(tail -n 2 shapes)" "$(sed -n 14,15p shapes)"
	same "$(grep '#' shapes | sort -u | wc -l)" 20
}
check "Each icon has a shape of its own" icons

odd_text() {
	attach fdcc2002d
	start_session
	widgets $'string 1 1 "21\xb0 21° \xff"' $'string 1 2 "a\e[2J\fb"' 'icon 99 99 STOP' 'num 99 8'
	shows '21ﾟ 21ﾟ █' 'a [2J b'
	send 'screen_set s -cursor block -cursor_x 20 -cursor_y 2'
	same "$(cell 19 1 | tr -d '* ')" ''
	send 'screen_set s -cursor off'
	same "$(cell 19 1 | tr -d '. ')" ''
}
check "Latin-1 and UTF-8 show, escapes do not act, and a block cursor blinks" odd_text

# usage: decodes CHARSET BYTES EXPECTED [MODULE [ARGUMENT_OF_ATTACH...]]
# The module has a Russian ROM unless another is given.
decodes() {
	local charset=$1 bytes=$2 expected=$3

	shift 3
	attach "${@:-fecc1602b}"
	start_session "$(block Charset= | sed "s/=.*/=$charset/")"
	widgets "string 1 1 \"$(printf %b "$bytes")\"" 'icon 1 2 BLOCK_FILLED'
	shows "$expected" █
}
# The ROM's K and o are the Latin ones.
check "Charset=cp1251, where byte 255 is a letter" decodes cp1251 '\xca\xe8\xed\xee \xff\x98!' 'Kинo я▒!'
check "Charset=KOI8-R" decodes KOI8-R '\xeb\xc9\xce\xcf' Kинo
check "A code page of two bytes a letter, and half of one" \
	decodes Shift_JIS '\x83\x4a\xb2\x83' ｶｲ fdcc2002d
check "Russian ROM codes" decodes cyrillic 'K\xb8\xbdo' Kинo
check "A00's codes, though two look like UTF-8" decodes a00 '21\xdf\xb1' 21ﾟｱ fdcc2002d
check "A02's codes by Kodi's name, on another ROM" decodes hd44780_a02 '\x80\x18\x01\x87' 'Б↑ П'
check "Charset=UTF-8 blanks both halves" decodes UTF-8 '\xb0 caf\xe9' '  caf'

unlisted_code() {
	attach fdcc2002d
	start_session '[monolcd]' Charset=a00
	widgets $'string 1 1 \xe7\xa0\xf9'
	codes_are 'e7 a0 f9'
}
check "A code that the tables lack reaches a module with that ROM" unlisted_code

# usage: scrolls TEXT
# Prints each row that the glass shows while a scroller goes there and back.
scrolls() {
	local row

	send "widget_set s w1 1 1 16 1 h 1 \"$1\""
	for _ in {1..70}; do
		settle 0.06
		IFS= read -r row <$P/text
		echo "$row"
	done | uniq
}

halves() {
	# This ROM has all of ISO 8859-1's letters, so a wrong one shows as itself.
	attach hd44780 rom=a02 -- rom=a02
	start_session
	widgets 'scroller 1 1 16 1 h 1 ""'
	scrolls 'ЦЧ and a long gap, ШЦ 12' >rows
	grep -q '^ Ч and' rows || fail "$(<rows)"
	grep -q 'gap, ШЦ' rows || fail "$(<rows)"
	never grep '[^ a-z,12ЦЧШ]' rows

	scrolls $'\xb0 caf\xe9 and then a long gap, caf\xe9' >rows
	grep -q '^° café' rows || fail "$(<rows)"
	grep -q 'gap, café$' rows || fail "$(<rows)"

	widgets $'string 1 1 "\xabcaf\xe9\xbb"' $'string 12 1 "IRM\xc3"' $'string 1 2 "Now showing it \xd0"'
	shows '«café»     IRMÃ' 'Now showing it'
}
check "Half a UTF-8 character at a scroller's edge is blank, and ISO 8859-1 there is not" halves

DIMMED=(fdcc2002d 'data=6,7,19,26' bl=12 contrast=13 -- pin_d5=7 bl_pwm=12 contrast_pwm=13)

# usage: levels_are BRIGHTNESS CONTRAST
# The contrast pin's duty falls from 400 to 0 as the dots get stronger.
levels_are() {
	same "$(value glass backlight) $(value glass contrast)" "$1 $((400 - $2 * 2 / 5))"
}

# usage: press KEY_CODE...
# Each is a struct input_event, for LCDd's own linux_input driver.
press() {
	local code

	for code; do
		printf '%b' '\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\01\0' "\\0$(printf %o "$code")" \
			'\0\01\0\0\0' >&4
		settle 0.2
	done
}

levels() {
	local escape=1 enter=28 up=103 down=108

	attach "${DIMMED[@]}"
	udevadm settle
	put 102 $LIGHT/brightness
	put 51 $LCD/contrast
	mkfifo keys
	exec 4<>keys
	configure
	sed -i '/^\[linux_input\]/a Device=/tmp/keys' /etc/LCDd.conf
	serve -d monolcd -d linux_input
	connect
	levels_are 400 200
	send 'backlight off'
	levels_are 0 200
	send 'backlight on'
	levels_are 400 200
	# Options, monolcd, Contrast, and eight steps of 25
	press $escape $enter $down $down $down $enter $enter
	press $up $up $up $up $up $up $up $up
	levels_are 400 400
}
check "Levels stay as they were, until a client or the menu changes them" levels

comes_back() {
	attach "${DIMMED[@]}"
	start_session "$(block OffBrightness=)"
	widgets 'string 1 1 before'
	levels_are 800 600
	send 'backlight off'
	levels_are 200 600

	unplug_all
	widgets 'string 1 1 meanwhile'
	attach "${DIMMED[@]}"
	soon shows meanwhile
	soon levels_are 200 600
	same "$(grep -c 'is back' log)" 1

	unplug_all
	attach fecg24064b
	soon shows meanwhile
	grep -q 'it is now 30x8' log
}
check "The page's settings act, and LCDd as nobody restores a display that comes back" comes_back

late_display() {
	configure '[monolcd]' Device=/dev/monolcd/fdcc2002d@15/text
	background LCDd -s 0 -f -c /etc/LCDd.conf
	settle 3
	attach fdcc2002d
	soon has_text 'LCDproc Server'
}
check "LCDd waits at its start for a display, here by its stable name" late_display

bad_settings() {
	local lcdd=(LCDd -s 0 -f -c /etc/LCDd.conf)

	configure
	refused '/dev/monolcd0: No such file or directory. Try: monolcd doctor' "${lcdd[@]}"
	attach fdcc2002d
	configure '[monolcd]' Device=/dev/lcd
	refused '/dev/lcd: not a monolcd text device' "${lcdd[@]}"
	configure '[monolcd]' Contrast=50%
	refused 'Contrast=50% is not a number from 0 to 1000' "${lcdd[@]}"
	configure '[monolcd]' Buttons=maybe
	refused 'Buttons=maybe is neither yes nor no' "${lcdd[@]}"
	configure '[monolcd]' Charset=klingon
	refused 'Charset=klingon is neither a name from iconv -l nor a ROM (a00, a02,' "${lcdd[@]}"
	configure '[monolcd]' Charset=UTF-16
	refused 'Charset=UTF-16 does not include ASCII' "${lcdd[@]}"
	configure '[monolcd]' Contrast=500
	serve
	grep -q 'Contrast is ignored' log
}
check "A missing display and bad settings are named" bad_settings

shows_1234() {
	same "$(rows=4 CELL_WIDTH=5 segments 0 3 7 10)" 'bc abdeg abcdg bcfg'
}

real_client() {
	attach hd44780 size=20x4 -- display_width=20 display_height=4
	# Unlike the sample, the file that cme writes at installation has no Driver line.
	printf '%s\n' '[server]' 'DriverPath = /usr/lib/aarch64-linux-gnu/lcdproc/' >/etc/LCDd.conf
	eval "$(manual /etc/LCDd.conf)"
	serve
	date -s 12:34 >/dev/null
	eval "background $(manual 'lcdproc C' | sed 's/ / -f /')"
	soon has_text 'Usr.*%'
	soon has_text Free
	soon shows_1234
}
check "lcdproc shows its CPU, memory and big clock screens" real_client

uptime_shows() {
	local expected="^pi;Up 0 d ..:..:.$1;*$"

	[[ $(sed 's/ *$//' $P/text | tr '\n' ';') =~ $expected ]] || fail "$(<$P/text)"
}

# usage: runs_lcd4linux MODULE SIZE
runs_lcd4linux() {
	attach "$1"
	say 'old text'
	block SimpleLCD | sed "s/20x2/$2/" >/etc/lcd4linux.conf
	chmod 600 /etc/lcd4linux.conf
	eval "$(block ExecStartPre | sed -n 's/^ExecStartPre=//p')"
	background lcd4linux -F
	soon uptime_shows '[1-4]'
	soon uptime_shows '[5-9]'
}
check "lcd4linux keeps a character module up to date" runs_lcd4linux fdcc2002d 20x2
check "And a graphic one" runs_lcd4linux fecg24064b 30x8

finish
