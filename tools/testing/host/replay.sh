#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: replay.sh [REPLAY-PROGRAM]
#
# Replays made-up captures: sound ones, ones that break a rule, and bad files.
# shellcheck disable=SC2016 # VCD's words start with $
. "$(dirname "$0")/lib.sh"

program=$(realpath "${1:-$BUILD/host/replay-sanitized}")
cd "$tmp" || exit
ASAN_OPTIONS+=:detect_leaks=1
HELLO='|Hello           |'

# usage: wave [NAME=NS...]
wave() {
	awk "${@/#/-v}" -f "$HERE/replay-wave.awk"
}

# usage: sampled KHZ [NAME=NS...]
sampled() {
	wave "${@:2}" | awk -v khz="$1" -f "$HERE/replay-sample.awk"
}

# usage: says STATUS TEXT COMMAND...
says() {
	exits "$1" . "${@:3}"
	contains "$(cat out)" "$2"
}

# usage: gives STATUS TEXT [OPTION...] <FILE
gives() {
	says "$1" "$2" "$program" - model=hd44780 "${@:3}"
}

# usage: refuses TEXT SED-SCRIPT [OPTION...]
refuses() {
	wave | sed "$2" >bad.vcd
	says 2 "$1" "$program" bad.vcd model=hd44780 "${@:3}"
}

# Any rate that sees every strobe will do, whatever its samples make of the times.
no_rate_gives_a_false_report() {
	local khz

	for khz in 2223 2400 3000 4000 5000 7000 8000 12000 16000 24000 50000; do
		sampled $khz | gives 0 "$HELLO"
	done
	# 40 ms is no whole number of these samples.
	for khz in 2400.01 3000.01 7000.01; do
		sampled $khz supply=40000000 | gives 0 "$HELLO"
	done
}

runs_from_make() {
	wave >'my capture.vcd'
	says 0 "$HELLO" env -u MAKEFLAGS make -C "$TOP" replay \
		VCD="$tmp/my capture.vcd" PANEL='model=hd44780 --rate 1GHz'
}

numbered='s/ RS / D0 /; s/ E / D1 /; s/ DB4 / D2 /; s/ DB5 / D3 /; s/ DB6 / D4 /; s/ DB7 / D5 /'

check "The sheet's least times show the text, and break no rule" gives 0 "$HELLO" < <(wave)
check 'make replay builds and runs it' runs_from_make
check '--until shows the glass of an earlier moment' \
	gives 0 '|He              |' --until 0.00595 < <(wave)
check 'A pulse that is 1 ns short is reported, with its place in the capture' gives 1 \
	'Broken: pulse, 20 times, first at 0.000010509 s: 449 ns, needs 450 ns' < <(wave pulse=449)
check 'So is a short setup' gives 1 'Broken: address-setup' < <(wave setup=59)
check 'A busy chip drops bytes' gives 1 '|Hlo   ' < <(wave execution=37999)
check "A panel's options apply" gives 1 'Broken: busy' osc-khz=190 < <(wave)
check 'With VDD, the wait after power-on is checked' \
	gives 1 'Broken: power-on' < <(wave supply=39999999)

check 'A coarse sample rate gives no false report' no_rate_gives_a_false_report
check 'It would, if the rate were taken to be finer' \
	gives 1 'Broken: pulse' --rate 1GHz < <(sampled 3000)
check 'Nor does a file that gives no rate' \
	gives 0 'without --rate' < <(sampled 3000 | sed /Acquisition/d)
check 'At 24 MHz, a pulse that is two samples short is reported' \
	gives 1 'Broken: pulse' < <(sampled 24000 pulse=360)
check 'At 3 MHz, so is a byte that is 1 us early' \
	gives 1 'Broken: busy' < <(sampled 3000 execution=37000)
check 'Strobes of one sample bring a warning' gives 0 'sample faster' < <(sampled 2400)

check 'Options give channels to pins' \
	gives 0 "$HELLO" rs=D0 e=D1 data=D2,D3,D4,D5 < <(wave | sed "$numbered")
check 'A channel may be inverted, and have a space in its name' gives 0 "$HELLO" 'e=~not_E' \
	< <(wave | sed 's/ E / not E /; s/^0e/1e/; t; s/^1e/0e/')
check 'An empty option leaves a channel out' gives 0 "$HELLO" rw= \
	< <(wave | sed 's/^$enddef/$var wire 1 w RW $end &/; s/^#0$/#0 1w/')
check 'Other units, vectors, $dumpvars and META lines are understood' gives 0 "$HELLO" \
	< <(wave | sed '1s/^/META samplerate: 1\n/; s/1 ns/100ps/; s/^#[1-9].*/&0/
		s/^\([01]\)e$/b\1 e/; s/^$enddef/$var wire 8 w bus $end &/
		s/^#0$/#0 $dumpvars b1010 w $end/')

check 'No such file' says 2 'none.vcd: No such file' "$program" none.vcd model=hd44780
check 'A folder' says 2 'Is a directory' "$program" . model=hd44780
check 'An empty file' refuses 'the file is empty' d
check 'A sigrok session' refuses 'sigrok-cli -i' '1s/^/PK\x03\x04/'
check 'Another format' refuses 'bad.vcd:1: this is no VCD file' '1s/^/Time,RS,E\n/'
check 'A header that is cut short' refuses 'ends without $enddefinitions' '5,$d'
check 'A section without an end' refuses 'bad.vcd:3: $var has no $end' '3s/ $end//; 4,$d'
check 'No timescale' refuses 'no $timescale' 2d
check 'A bad timescale' refuses "bad.vcd:2: the timescale '1 week'" 's/1 ns/1 week/'
check 'A channel without a name' refuses 'bad.vcd:3: a $var needs' 's/ DB4//'
check 'Too many channels' refuses 'more than 256 channels' "3{$(printf 'p;%.0s' {1..256})}"
check 'No samples' refuses 'no samples' '10,$d'
check 'A bad time' refuses "bad.vcd:10: '#-1' is not a time" '10s/0/-1/'
check 'A huge time' refuses 'too large' '$a#99999999999999999999999'
check 'Time that runs backwards' refuses 'backwards at #5' '$a#5'
check 'An unknown identifier' refuses "bad.vcd:11: no \$var has the identifier 'q'" '11s/r/q/'
check 'A stray word' refuses "'what' is neither" '$awhat'
check 'No strobe' refuses 'has no strobe' '/^1e/d'
check 'A pin without a channel' refuses 'no channel is named for RS: give rs=' 's/ RS / X /'
check 'Data without channels, and then the channels are listed' \
	refuses 'are: D2 D3 D4 D5 D1 D0' "$numbered" rs=D0 e=D1
check 'An unknown channel' refuses "rs=: no channel is named 'D9'" '' rs=D9
check 'Two channels of one name' refuses "two channels are named 'E'" '7p'
check 'A vector for a pin' refuses "'E' is more than one bit wide" 's/1 e E/2 e E/'
check 'One channel for two pins' refuses 'wired to two pins' '' rs=E e=E
check 'An unknown option' refuses 'an option is unknown' '' colour=red
check 'No model' says 2 'model= is missing' "$program" - < <(wave)
check 'A bad rate' refuses "not 'fast'" '' --rate fast
check 'A bad moment' refuses "not '-1'" '' --until -1
check 'A bad view' refuses "not 'dots'" '' --view dots
finish
