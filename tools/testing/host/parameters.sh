#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: parameters.sh [MONOLCD]
#
# Holds the overlays and the tool to the table of parameters. "make lint" holds the bindings.
# shellcheck disable=SC2016 # the dollars are awk's
. "$(dirname "$0")/lib.sh"
export LC_ALL=C

program=${1:-$BUILD/host/monolcd}

# usage: column OVERLAY AWK-PROGRAM
column() {
	"$program" parameters --tsv "$1" | awk -F '\t' "$2"
}

has_the_tables_parameters() {
	diff <(fdtget -p "$BUILD/overlays/monolcd-$1.dtbo" /__overrides__ | sort) \
		<(column "$1" '{ print $1 }' | sort)
}

# An override names its property, and its kind by what follows that.
sets_the_tables_properties() {
	local name target

	column "$1" '$2 != "" && $1 != "serial" {
		print $1, $2 ($3 ~ /word|string/ ? "" : $3 != "switch" ? ":" : $5 == "on" ? "!" : "?")
	}' >"$tmp/targets"
	holds -s "$tmp/targets"
	while read -r name target; do
		fdtget -t bx "$BUILD/overlays/monolcd-$1.dtbo" /__overrides__ "$name" |
			sed -E 's/\<(.)\>/0\1/g; s/ ?(..)/\\x\1/g' >"$tmp/bytes"
		printf %b "$(cat "$tmp/bytes")" >"$tmp/override"
		grep -aqF "$target" "$tmp/override" || fail "$name does not set $target"
	done <"$tmp/targets"
}

# Nothing is wired, so a line that is in order gets as far as looking for the pins.
refuses_nonsense() {
	local name

	exits 4 "$tmp/none" "$program" check --chip "$tmp/none" "$1"
	for name in $(column "$1" '{ print $1 }'); do
		exits 2 "$name: .*banana" "$program" check --chip "$tmp/none" "$1" "$name=banana"
	done
}

generated_parts_are_current() {
	local file files=("$TOP"/dts/*.dts* "$TOP"/Documentation/{overlays.rst,devicetree/*/*/*.yaml})

	"$TOP/tools/manual/parameters.sh" "$program" "$tmp" "${files[@]}"
	for file in "${files[@]}"; do
		diff "$file" "$tmp/${file##*/}" || fail 'run "make generate"'
	done
}

# A dtparam line continues the line above it.
accepts_the_manuals_lines() {
	local line

	sed -z 's/\n    dtparam=\(pin\|contrast\)/,\1/g' "$TOP/Documentation/overlays.rst" |
		sed -n 's/^    dtoverlay=monolcd-//p' >"$tmp/lines"
	holds -s "$tmp/lines"
	while read -r line; do
		exits 4 "$tmp/none" "$program" check --chip "$tmp/none" "$line"
	done <"$tmp/lines"
}

for overlay in "$TOP"/dts/monolcd-*.dts; do
	subject=$(basename "${overlay##*/monolcd-}" .dts)
	check "it has the table's parameters" has_the_tables_parameters "$subject"
	check "each sets the table's property" sets_the_tables_properties "$subject"
	# The others have no parameter that these lack.
	[[ $subject == f* || $subject == [kt]*-* ]] ||
		check 'the tool refuses nonsense in each' refuses_nonsense "$subject"
done

subject=
while IFS='|' read -r status message arguments; do
	read -ra arguments <<<"$arguments"
	check "${arguments[*]}" exits "$status" "$message" "$program" "${arguments[@]}"
done <<'END'
2|rom: "banana" is not a00, a02, cyrillic, western1 or western2|part 1602 rom=banana
2|brightness: "999" is not a number from 0 to 255|part 1602 brightness=999
2|depth: "7" is not 1, 16 or 32|part ks0108 depth=7
2|is not 0, or 100 to 86400000|part 1602 refresh_interval_ms=5
2|is not a number from 1 to|part 1602 bl_pwm=18 bl_pwm_period_ns=0
2|has no parameter "depth"|part 1602 depth=1
2|has no parameter "rom"|part t6963c rom=a02
2|has no parameter "contrast"|part FDCC1604A contrast=9
2|contrast_curve: "4800@25" is not 2 to 8 points|part 1602 contrast_curve=4800@25
2|split needs one row|part 1602 split
2|16x2 would have no pin_en2|part 1602 pin_en2=16
2|192x64 would need pin_cs3, or else cs_coding|check ks0108 width=192
2|would have no pin_cs3, because of cs_coding|check ks0108 pin_cs3=25 cs_coding=00-01-10
2|width: 100 is no multiple of 64|check ks0108 width=100
2|ram_size: 4096 bytes are too few|check t6963c height=128 ram_size=4096
0|dtoverlay=.*rom=a02,wrap,brightness=0|part 1602 rom=a02 wrap brightness=0
0|^pin_rs: a GPIO; the default is 0$|parameters hd44780-i2c
0|^depth: 1, 16 or 32; the default is 16$|parameters
2|unknown module "lcd"|parameters lcd
END
check 'the overlays, bindings and manual have what "make generate" writes' \
	generated_parts_are_current
check "the tool accepts the manual's example lines" accepts_the_manuals_lines
finish
