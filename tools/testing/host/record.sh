#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernels: all
#
# usage: record.sh KERNEL [REPLAY-PROGRAM]
#
# Replays what the guest's simulator has recorded, and expects what its panels showed.
. "$(dirname "$0")/lib.sh"

program=$(realpath "${2:-$BUILD/host/replay-sanitized}")
cd "$tmp" || exit

records() {
	install -D -t root "$HERE/record-guest"
	run_guest "$1" "$tmp/root" /record-guest >console || fail "$(grep -v '^archive ' console)"
	sed -n 's/^archive //p' console | base64 -d | tar xz
}

# usage: round_trip NAME OPTION...
round_trip() {
	grep -q '#' "$1/glass" &&
		"$program" --view glass "$1/vcd" "${@:2}" >shown && diff "$1/glass" shown &&
		awk -v khz=24000 -f "$HERE/replay-sample.awk" "$1/vcd" >sampled.vcd &&
		"$program" --view glass sampled.vcd "${@:2}" >shown && diff "$1/glass" shown
}

# usage: same_rules NAME OPTION...
same_rules() {
	[ -s "$1/violations" ] && diff "$1/violations" <("$program" "$1/vcd" "${@:2}" |
		sed -n 's/^Broken: \(.*\), \([0-9]*\) times*, first at [0-9.]* s:/\1 \2/p')
}

draws_dots() {
	diff <("$program" ks0108/vcd model=fdcd0131h | sed -n 's/^|\(.*\)|$/\1/p' |
		sed 'h; s/▀/#/g; s/▄/./g; p; g; s/▀/./g; s/▄/#/g' | sed 's/█/#/g; s/ /./g') \
		<(sed '1,/^$/d' ks0108/glass)
}

check 'The guest records its panels' records "$1"
subject='the same glass, exactly and at 24 MHz'
check HD44780 round_trip hd44780 model=fdcc1604a
check 'HD44780 from a refresh on' round_trip refresh model=fdcc1604a
check 'HD44780 with reads' round_trip reads model=fdcc1604a reads
check 'HD44780 on a backpack' round_trip backpack model=hd44780
check KS0108 round_trip ks0108 model=fdcd0131h
check T6963C round_trip t6963c model=fecg24064b
check 'serial ST7920' round_trip serial model=st7920 serial
subject=''
check 'A graphic module is drawn dot for dot' draws_dots
check 'A slow panel sees the same rules broken, as often' \
	same_rules slow model=fdcc1604a exec-us=1000 stretch=100
finish
