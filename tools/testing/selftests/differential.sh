#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The same streams give the same glass from our driver as from the kernel's hd44780.
# guest: --slow-cpu
# kernels: any one
. "$(dirname "$0")/lib.sh"

STREAMS=$(rounds 15 240)
# What each of the stock driver's faults looks like; Documentation/testing.rst explains them.
FAULTS='\f0123456789abcdefghij\bX \f\e[Ly2;X \f0123456789\e[LI0123456789abcdef\e[Lc\e[Lb
	\f\e[Lx0y1;AB\e[Ln\e[Lx0y1;X\e[LN'

# usage: record stock|ours MODEL COLUMNS ROWS PANEL_DATA OVERLAY_PARAMETER...
record() {
	local driver=$1 model=$2 columns=$3 rows=$4 data=$5 seed fault

	shift 5
	if [ "$driver" = stock ]; then
		panel p "$model" "data=$data" bl=18 quiet
		set -- "$@" --string compatible=hit,hd44780 \
			--set "display-width-chars=$columns" --set "display-height-chars=$rows"
	else
		panel p "$model" "data=$data" bl=18
	fi
	overlay add "monolcd-$model" pin_bl=18 raw "$@" >/dev/null
	settle 5
	mkdir -p "$driver/$model"
	for seed in $(seq "$STREAMS"); do
		stream stock "$seed" "$columns" "$rows" >/dev/lcd
		settle
		cat $P/glass >"$driver/$model/$seed"
	done
	seed=0
	for fault in $FAULTS; do
		reset_lcd
		say "$fault"
		cat $P/text >"$driver/$model.fault$((seed += 1))"
	done
}

# The stock driver goes first: once we have /dev/lcd, we keep it.
stock_works() {
	record stock "$@"
	holds "$(md5sum "stock/$1"/* | cut -c 1-32 | sort -u | wc -l)" -gt $((STREAMS * 2 / 3))
}

ours_agrees() {
	record ours "$@"
	diff -r "stock/$1" "ours/$1" | head -n 60 | sed 's/^/# /' | grep . && fail "the glasses differ"
	holds "$(find "ours/$1" -type f | wc -l)" -eq "$STREAMS"
}

on_each_module() {
	check "FDCC1604A: $1" "$2" fdcc1604a 16 4 6,13,19,26
	check "FECC1602B on eight lines: $1" "$2" fecc1602b 16 2 17,27,22,5,6,13,19,26 pin_d0=17
	check "FDCC2002D: $1" "$2" fdcc2002d 20 2 6,13,19,26
}

load_stock
on_each_module "the stock driver shows varied glasses" stock_works
on_each_module "ours shows the same $STREAMS glasses" ours_agrees

# usage: differs NUMBER ROW...
differs() {
	local name=fdcc2002d.fault$1

	shift
	same "$(sed 's/ *$//' "ours/$name")" "$(printf '%s\n' "$@")"
	! cmp -s "ours/$name" "stock/$name" || fail "the stock driver is right after all"
}
check "Only ours keeps its place at the end of a row" differs 1 0123456789abcdefghiX
check "Only ours wraps a row number that is too large" differs 2 X
check "Only ours has a whole row after ESC[LI" differs 3 0123456789abcdef
check "Only ours keeps row 2 apart in one-line mode" differs 4 '' XB

finish
