#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Prints the table of Documentation/performance.rst, which explains its columns.
set -e
# shellcheck source=tools/testing/selftests/lib.sh
. /opt/bin/lib.sh >/dev/null

FORMAT='%-24s %-11s %9s %6s %5s %4s %6s %6s %5s %5s %6s %7s\n'

# usage: rows TITLE EXECUTION_US CHIPS STROBES_A_BYTE WORK...
rows() {
	local title=$1 execution_us=$2 chips=$3 strobes=$4 work figures

	shift 4
	for work; do
		figures=$(measure "$work")
		echo "$figures" | awk -v format="$FORMAT" -v title="$title" -v work="$work" \
			-v execution="$execution_us" -v chips="$chips" -v strobes="$strobes" '
		function whole(number) { return sprintf("%d", number + 0.5) }
		function per(number, unit) { return unit ? sprintf("%.2f", number / unit) : "-" }
		{
			turns = $1 / ($1 > 3 ? chips : 1)
			bus = $1 ? $5 + execution : 0
			limit = turns * execution
			printf format, title, work, whole($1), per($2, $1), per($3, $1),
				$4 ? whole($4) : "-", whole(bus), whole(limit), per(bus, limit),
				per(bus - turns * strobes * 2 * $8, limit), whole($6), whole($7)
		}'
	done
	unplug_all
}

BACKPACK='data=x27.4,x27.5,x27.6,x27.7 rs=x27.0 rw=x27.1 e=x27.2 bl=x27.3'

# usage: character hd44780|monolcd MODULE OVERLAY COLUMNS ROWS [PANEL_OPTION...]
character() {
	local driver=$1 module=$2 overlay=$3 edits="display_width=$4 display_height=$5"

	[ "$driver" = monolcd ] || edits="$edits --string compatible=hit,hd44780"
	shift 5
	panel p "$module" "$@"
	settle
	# shellcheck disable=SC2086 # a list of words
	overlay add "monolcd-$overlay" $edits >/dev/null
	settle 5
	[ "$overlay" = "$module" ] || module=PCF8574
	rows "$module $driver" 60 1 2 full digit
}

# shellcheck disable=SC2059 # the format is shared with awk
printf "$FORMAT" module work transfers writes reads I2C bus limit ratio net CPU 'write()'

# The stock driver goes first: once we have /dev/lcd, we keep it.
insmod /modules/hd44780_common.ko
insmod /modules/hd44780.ko
for driver in hd44780 monolcd; do
	character $driver fdcc1604a fdcc1604a 16 4
	character $driver fecc1602b fecc1602b 16 2
	character $driver fdcc2002d fdcc2002d 20 2
	# shellcheck disable=SC2086 # a list of words
	character $driver hd44780 hd44780-i2c 16 2 $BACKPACK
done
attach fdcc1604a rw=16 reads -- pin_rw=16 read_enable
rows 'fdcc1604a read-enable' 38 1 2 full digit

GRAPHIC='noise dot same scroll long-scroll'
# shellcheck disable=SC2086 # a list of words
{
	attach fecg24064b -- refresh_interval_ms=0
	rows fecg24064b 16 1 1 $GRAPHIC
	attach fecg24064b font-width=6 -- font_width=6 refresh_interval_ms=0
	rows 'fecg24064b font-width 6' 16 1 1 $GRAPHIC
	attach fecg24064b -- read_back=off refresh_interval_ms=0
	rows 'fecg24064b no-read-back' 16 1 1 noise
	attach fecg24064b rd=16 reads -- pin_rd=16 read_enable
	rows 'fecg24064b read-enable' 13 1 1 noise
	attach fdcd0131h
	rows fdcd0131h 20 2 1 $GRAPHIC
	attach fdcd0131h -- read_back=off
	rows 'fdcd0131h no-read-back' 20 2 1 noise
	attach fdcd0131h rw=16 reads -- pin_rw=16 read_enable
	rows 'fdcd0131h read-enable' 20 2 1 noise
}
