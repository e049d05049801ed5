#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Repairs, reads, and a bus that fails.
# guest: --slow-cpu
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0

relay() {
	attach fdcc1604a quiet
	say '\e[LG00e11110e;\000 one\ntwo\e[LC'
	inject pulse
	say '\e[LG01f;\nthree'
	[ "$(sed -n 3p $P/text)" != 'three           ' ] || fail "the pulse did no harm"
	put 1 $LCD/refresh
	shows '▒ one' two three
	same "$(cell 0 0)" '##### #...# #...# .###. ..... ..... ..... .....'
	same "$(value state cursor_x),$(value state cursor_y) $(value state cursor)" '5,2 1'
	zero_stats
	put 1 $LCD/refresh
	same "$(value stats clears) $(value stats blank_ns)" '0 0'
}
check "After an extra E pulse, text, glyphs and modes return with no blank screen" relay

stray_modes() {
	attach fecc1602b
	say 'text'
	heals 'command 0f' 'command 18'
}
check "A stray cursor and a stray shift go" stray_modes

power_cut() {
	"$@"
	works 1
	heals power-cut
}
for module in fdcc2002d fecg24064b fdcd0131h; do
	check "$module: a repair heals a power cut" power_cut attach $module quiet
	check "$module: so does one that reads" power_cut attach_readable $module quiet
done

lost_address() {
	attach fecg24064b
	same "$(cat $LCD/refresh_interval_ms)" 5000
	inject lose 24
	fbtool pixel 100 40 0xffff sync
	holds "$(lit_dots)" != 100,40
	settle 5.5
	same "$(lit_dots)" 100,40
}
check "A T6963C that cannot be read heals a lost address by itself within 5 s" lost_address

periodic() {
	attach fdcc1604a -- refresh_interval_ms=1000
	works 1
	inject command 08
	settle 1.5
	shows '▒ works 1'
	put 0 $LCD/refresh_interval_ms
	settle
	inject command 08
	settle 10
	shows ''
	put 200 $LCD/refresh_interval_ms
	settle 0.5
	shows '▒ works 1'
	refused 'Invalid argument' put 99 $LCD/refresh_interval_ms
	refused 'Invalid argument' put 86400001 $LCD/refresh_interval_ms
}
check "The interval comes from the overlay, and sysfs changes it" periodic

kept_busy() {
	attach fdcc1604a -- refresh_interval_ms=1000
	inject command 08
	for count in 1 2 3 4 5 6; do
		say '\f%s' $count
	done
	shows 6
}
check "Updates that come more often than repairs do not put those off" kept_busy

checks() {
	attach_readable "$@"
	same "$(cat $LCD/refresh_interval_ms)" 0
	works 1
	zero_stats
	put 1 $LCD/refresh
	holds "$(value stats reads)" -gt 100
	same "$(value stats data_writes)" 0
	inject flip 01
	put 1 $LCD/refresh
	same "$(value stats data_writes)" 1
}

absent() {
	local pin=rw

	[ "$1" != fecg24064b ] || pin=rd
	panel p "$1" reads $pin=16 "pull=$2"
	inject unplug 1
	overlay add "monolcd-$1" pin_$pin=16 read_enable >/dev/null
	logged 'read-enable: the module does not answer'
	inject unplug 0
	settle
	put 1 $LCD/refresh
	works 1
}

stuck() {
	attach_readable "$@"
	inject stuck-busy 1
	works 1
	put 1 $LCD/refresh
	works 2
	inject stuck-busy 0
	inject flip 01
	settle 8
	costs 0 data_writes put 1 $LCD/refresh
	same "$(dmesg | grep -c 'stays busy')" 1
	logged 'stays busy; using timed writes'
}

slow_chip() {
	attach_readable "$@"
	works 1
	works 2
}

queued_reads() {
	put 'queue 1' $SIM/control
	checks "$@"
}

for module in fdcc1604a fecg24064b fdcd0131h; do
	check "$module: a check reads RAM back, and rewrites only what differs" checks $module
	check "$module: so it does on a chip that queues writes" queued_reads $module
	check "$module: probe reports a missing module, with pull-ups" absent $module up
	check "$module: probe reports a missing module, with pull-downs" absent $module down
	check "$module: a stuck status is logged once; writes go on, and reads return" stuck $module
	check "$module: polling keeps up with a chip slower than the default" \
		slow_chip $module exec-us=95
done
check "With learn_timing=off, the T6963C's status is read before every byte" \
	checks fecg24064b strict-status -- learn_timing=off
check "Stretched read times are kept" checks fdcc1604a stretch=200 -- address_setup_ns=12000 \
	address_hold_ns=4000 data_setup_ns=39000 data_hold_ns=2000 data_delay_ns=72000 \
	pulse_width_ns=90000 cycle_time_ns=200000

expander() {
	attach hd44780-i2c quiet
	works 1
	put 'i2c-fail 1' $SIM/control
	printf '\flost' >$DEVICE
	if sync $DEVICE 2>/dev/null; then
		skip "this kernel's gpiolib hides write errors"
	fi
	for line in $(seq 40); do
		say '\fline %s' "$line"
	done
	put 'i2c-fail 0' $SIM/control
	settle 2
	shows 'line 40'
	holds "$(dmesg | grep -c 'cannot drive the lines')" -le 30
	logged 'cannot drive the lines|callbacks suppressed'
}
check "A failing expander is logged at a limited rate, and repaired afterwards" expander

finish
