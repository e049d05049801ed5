#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Living with the kernel's own driver, and without charlcd.
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0

no_charlcd() {
	rmmod monolcd monolcd_charlcd charlcd
	insmod /modules/no-charlcd.ko
	attach fdcc1604a
	say '21°C\n\e[Lx3;ok'
	shows 21ﾟC '   ok'
	holds ! -e /dev/lcd -a "$(cat $LCD/charlcd)" = 0
	unplug_all
	rmmod monolcd
	for module in charlcd monolcd-charlcd monolcd; do
		insmod /modules/$module.ko
	done
}
check "Built for a kernel without charlcd, it serves /dev/monolcd0" no_charlcd

beside_stock() {
	plug_stock
	[ "$1" = later ] || load_stock
	attach fdcc1604a
	[ "$1" = first ] || load_stock
	dmesg | grep -q 'not on /dev/lcd: another driver has it'
	same "$(head -n 50 /proc/misc | grep -c '156 lcd')" 1
	say ours
	echo theirs >/dev/lcd
	shows ours
	P=$SIM/stock shows theirs
	overlay remove all
	rmmod hd44780 hd44780_common
}
check "The stock driver has /dev/lcd: ours serves /dev/monolcd0, and says why" beside_stock first
check "The same when the stock driver is loaded after ours" beside_stock later

finish
