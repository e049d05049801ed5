#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: tool.sh MONOLCD OVERLAY-DIRECTORY
#
# Tests what monolcd does without a display: part numbers, parameters and errors.
set -uo pipefail

program=${1:?usage: tool.sh MONOLCD OVERLAY-DIRECTORY} overlays=$2
# shellcheck source=tools/testing/host/ktap.sh
. "$(dirname "$0")/ktap.sh"
# An error ends the program, and frees nothing first.
export ASAN_OPTIONS=detect_leaks=0:exitcode=99 UBSAN_OPTIONS=exitcode=99

# exits STATUS MESSAGE ARGUMENT...
exits() {
	"$program" "${@:3}" >"$tmp/out" 2>&1
	local status=$?

	cat "$tmp/out"
	[ "$status" = "$1" ] && grep -qE -- "$2" "$tmp/out"
}

parameters() {
	fdtget -p "$overlays/$1.dtbo" /__overrides__
}

# gives NUMBER OVERLAY-LINE: which must fit in config.txt, and use only real parameters
gives() {
	local line=dtoverlay=monolcd-$2 words word

	exits 0 "^$line\$" part "$1" && [ ${#line} -le 98 ] || return
	IFS=, read -ra words <<<"$2"
	for word in "${words[@]:1}"; do
		parameters "monolcd-${words[0]}" | grep -qx "${word%=*}" || return
	done
}

# says NUMBER PATTERN...: a pattern after ! must not be there
says() {
	local pattern

	exits 0 Wiring part "$1" || return
	for pattern in "${@:2}"; do
		case $pattern in
		!*) ! grep -qE -- "${pattern#!}" "$tmp/out" ;;
		*) grep -qE -- "$pattern" "$tmp/out" ;;
		esac || { echo "wrong: $pattern" && return 1; }
	done
}

knows_parameters() {
	local name

	for name in $(parameters "monolcd-$1"); do
		! exits 2 'no parameter' check --chip "$tmp/none" "$1" "$name=1" >/dev/null ||
			{ echo "unknown: $name" && return 1; }
	done
	[ -n "$name" ]
}

# rejects CONTENT MESSAGE
rejects() {
	printf %b "$1" >"$tmp/picture"
	exits 3 "$2" show "$tmp/picture"
}

manual_is_clean() {
	! groff -man -ww -z "$(dirname "$0")/../../monolcd/monolcd.1" 2>&1 | grep .
}

echo 'KTAP version 1'
while read -r number line; do
	check "$number" gives "$number" "$line"
done <<'END'
FDCC1604A-NSWBBW-91LE fdcc1604a
fecc1602b-mswfbw-51lr fecc1602b
FDCC2002D–FSWFBW–51LE fdcc2002d
FECG24064BFSWFBW65TN fecg24064b
fdcd0131h fdcd0131h
FECC1602B fecc1602b
FECC1602B-MSWFBW-51LE fecc1602b,rom=a00
FDCC2002D-FSWFBW-51LR fdcc2002d,rom=cyrillic
FDCC2002D-FSWFBW-91LE hd44780,display_width=20,display_height=2
FDCC1604A-FLYYBW-51LE hd44780,display_width=16,display_height=4
FDCC0801A-FLYYBW-52LU hd44780,display_width=8,display_height=1,rom=a02
FECC4004A-NSWBBW-51SR hd44780,display_width=40,display_height=4,pin_en2=16,negative,rom=cyrillic
FDCG12864B-NSWBBW-51BN ks0108,negative
FDCG19264A-FLYYBW-51XN ks0108,pin_cs3=25
FDCG6464A-FLYYBW-51XN ks0108,width=64
FDCG160128A-ESWBBH-65TN t6963c,width=160,height=128,negative
END

check '5 V character wiring' says FDCC2002D-FSWFBW-51LE '20x2 characters' English-Japanese \
	' 2  Vdd +5 V' ' 5  R/W +ground' ' 6  E +GPIO 21, header pin 40' '10  DB3 +nothing' \
	'11  DB4 +GPIO 6, header pin 31' '15  LED\+ +5 V, header pin 4$' DESTROY '!74AHCT' '!below ground'
check '3 V wiring' says FDCC1604A-NSWBBW-91LE ' 2  Vdd +3.3 V' ' 3  NC' 'LED\+.*RESISTOR' \
	'Negative glass' '!DESTROY'
check 'T6963C wiring' says FECG24064B-FSWFBW-65TN ' 5  /WR +GPIO 21' ' 6  /RD +Vdd' \
	' 7  /CE +ground' '11  DB0 +GPIO 17, header pin 11' '19  FS' ' A  LED\+' 'below ground' DESTROY
check 'KS0108 wiring' says FDCD0131H '16  CS2 +GPIO 24, header pin 18' '18  Vee' '20  LED-' \
	74AHCT245 'below ground' DESTROY
check 'swapped backlight pins' says FDCC0801A-FLYYBW-52LE '15  LED- +ground' '16  LED\+'
check 'no backlight' says FDCC1602A-RNNTBS-66LE '!  LED' '!transistor'
check 'unknown pin numbers are not guessed' says FDCC4004A-FLYYBW-51LE '\?  E2 +GPIO 16' '! 1  Vss'

while IFS='|' read -r status message arguments; do
	read -ra arguments <<<"$arguments"
	check "${arguments[*]}" exits "$status" "$message" "${arguments[@]}"
done <<'END'
3|maker code "LM"|part LM1602
3|width code "17"|part FDCC1702A
3|height code "03"|part FDCC1603A
3|series code is missing|part FDCC1602
3|glass code "Z"|part FDCC2002D-ZSWFBW-51LE
3|supply code "0"|part FDCC2002D-FSWFBW-01LE
3|ROM code is missing|part FDCC2002D FSWFBW 51L
3|unknown code "XX"|part FDCC2002D-FSWFBW-51LEXX
7|custom number|part FDCD0132A
7|by Epson|part FDCG12232A-FLYYBW-51EN
7|up to 240x128|part FDCG320240A-FLYYBW-51TN
7|give all of it|part FDCG12864A
2|unknown module "lcd"|check lcd
2|no parameter "pin_cd"|check fecc1602b,pin_cd=4
2|DB5 and contrast PWM are both on GPIO 13|check fecc1602b,contrast_pwm=13
2|pin_rs: "x" is not a number|check fecc1602b,pin_rs=x
2|read_enable needs pin_rd|check t6963c read_enable
2|need pin_en2|check hd44780,display_width=40,display_height=4
2|unknown command|frobnicate
2|no option --step|list --step
2|usage: monolcd show|show
2|not 0 to|rom --wait soon
0|Exit status|--help
0|4096x4096|show --help
0|usage: monolcd part|part --help
0|usage: monolcd check|check --help
0|usage: monolcd list|list --help
0|usage: monolcd rom|rom --help
END

for overlay in fdcc1604a fecc1602b fdcc2002d fecg24064b fdcd0131h hd44780 ks0108 t6963c; do
	check "check knows every parameter of $overlay" knows_parameters $overlay
done
check 'an empty file' rejects '' 'is empty'
check 'a JPEG' rejects '\xff\xd8\xff\xe0' 'not a PNG or PBM'
check 'a PBM in UTF-16' rejects '\xff\xfeP\0' UTF-16
check 'a PBM of no size' rejects 'P1 0 1\n' 'outside the limits'
check 'a PBM of a negative size' rejects 'P1 -1 1\n' 'width and height'
check 'a PBM of a huge size' rejects 'P4 99999999999999999999 1\n' 'width and height'
check 'a PBM with a stray digit' rejects 'P1 1 2 1 2\n' '0x32 in row 2'
check 'a PBM with too many dots' rejects 'P1 1 1 1 1\n' 'more dots'
check 'a short raw PBM' rejects 'P4 9 1\nx' truncated
check 'the man page has no warnings' manual_is_clean
echo "1..$count"
[ "$failures" = 0 ]
