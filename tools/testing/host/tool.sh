#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: tool.sh [MONOLCD]
#
# Tests what monolcd does without a display: parameters and errors. part.sh has "part".
. "$(dirname "$0")/lib.sh"

program=${1:-$BUILD/host/monolcd}

# rejects CONTENT MESSAGE
rejects() {
	printf %b "$1" >"$tmp/picture"
	exits 3 "$2" "$program" show "$tmp/picture"
}

manual_is_clean() {
	groff -man -ww -z "$TOP/tools/monolcd/monolcd.1" 2>&1 | diff /dev/null -
}

# An option counts only as the tag of an entry, in its command's section or under OPTIONS.
manual_has_every_option() {
	local command option tags count=0

	for command in $("$program" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p'); do
		tags=$(awk -v name="$command" '/^\.S[HS] / { inside = $2 == name || $2 == "OPTIONS" }
			inside && last == ".TP"; { last = $0 }' "$TOP/tools/monolcd/monolcd.1" |
			sed 's/\\f.//g; s/\\//g')
		for option in $("$program" "$command" --help |
			sed -En 's/^  (-., )?(--[a-z-]+).*/\2/p'); do
			grep -qE -- "$option([^a-z-]|\$)" <<<"$tags" ||
				fail "the man page has no entry for $command $option"
			count=$((count + 1))
		done
	done
	holds $count -gt 0
}

while IFS='|' read -r status message arguments; do
	read -ra arguments <<<"$arguments"
	check "${arguments[*]}" exits "$status" "$message" "$program" "${arguments[@]}"
done <<'END'
2|unknown module "lcd"|check lcd
2|no parameter "pin_cd"|check fecc1602b,pin_cd=4
2|DB5 and contrast PWM are both on GPIO 13|check fecc1602b,contrast_pwm=13
2|pin_rs: "x" is not a number|check fecc1602b,pin_rs=x
2|read_enable needs pin_rd|check t6963c read_enable
2|need pin_en2|check hd44780,display_width=40,display_height=4
2|no parameter "i2c3"|check hd44780,i2c3
2|no parameter "i2c7"|check hd44780-i2c,i2c7
2|i2c0 picks that bus even|check hd44780-i2c,i2c0=off
2|i2c-path: "3" is neither|check hd44780-i2c,i2c-path=3
2|unknown command|frobnicate
2|no option --step|list --step
2|usage: monolcd show|show
2|not 0 to|rom --wait soon
0|Exit status|--help
0|16384 pixels a side|show --help
0|usage: monolcd part|part --help
0|usage: monolcd check|check --help
0|usage: monolcd list|list --help
0|usage: monolcd rom|rom --help
0|usage: monolcd selftest|selftest --help
2|usage: monolcd selftest|selftest 0
END

check 'an empty file' rejects '' 'is empty'
check 'a TIFF' rejects 'II*\0\x08\0\0\0' 'not a PNG, JPEG'
check 'a PBM in UTF-16' rejects '\xff\xfeP\0' UTF-16
check 'a PBM of no size' rejects 'P1 0 1\n' 'outside the limits'
check 'a PBM of a negative size' rejects 'P1 -1 1\n' 'width and height'
check 'a PBM of a huge size' rejects 'P4 99999999999999999999 1\n' 'width and height'
check 'a PBM with a stray digit' rejects 'P1 1 2 1 2\n' '0x32 in row 2'
check 'a PBM with too many dots' rejects 'P1 1 1 1 1\n' 'more dots'
check 'a short raw PBM' rejects 'P4 9 1\nx' truncated
check 'the man page has no warnings' manual_is_clean
check "the man page describes every option in each command's help" manual_has_every_option
finish
