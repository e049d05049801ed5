#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# guest: --slow-cpu
# kernels: any one
# monolcd selftest, with this script for its owner: on good panels, and on faulty ones.
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0
mkfifo keys

await_question() {
	local tries=0

	asked=$((asked + 1))
	until [ "$(grep -c 'Is that what you see' dialogue)" -ge $asked ]; do
		kill -0 "$pid" || fail "it ended before question $asked: $(cat dialogue report)"
		[ $((tries += 1)) -lt 200 ] || fail "no question $asked: $(cat dialogue report)"
		settle 0.5
	done
}

# Starts the command, and returns at its first question.
begin() {
	: >dialogue
	monolcd selftest "$@" <keys >report 2>dialogue &
	pid=$! asked=0
	exec 3>keys
	await_question
}

# Answers, and returns at the next question.
answer() {
	for key; do
		echo "$key" >&3
		await_question
	done
}

# usage: ends STATUS [LAST_ANSWER...]
ends() {
	local expected=$1 status=0

	shift
	[ $# -eq 0 ] || printf '%s\n' "$@" >&3
	wait "$pid" || status=$?
	exec 3>&-
	[ $status = "$expected" ] || fail "status $status: $(cat dialogue report)"
}

reports() {
	grep -Eq -- "$1" report || fail "the report lacks $1: $(cat report)"
}

unattended() {
	local status=0

	monolcd selftest --wait 0 >report 2>dialogue || status=$?
	[ $status = "$1" ] || fail "status $status: $(cat dialogue report)"
}

# Prints how many dots are on in each of the first eight cells.
stairs() {
	for column in 0 1 2 3 4 5 6 7; do
		cell $column 1 | tr -cd '#' | wc -c
	done | xargs
}

# The module gets its bytes again, and the glass never shows it.
repaired_unseen() {
	zero_stats
	answer a
	holds "$(value stats data_writes)" -gt 0
	same "$(value stats blank_ns)" 0
}

characters() {
	attach fdcc2002d
	say '\f21°C Жук\nsecond'
	dots >before
	begin
	same "$(dots | tr -cd . | wc -c)" 0
	answer y
	shows '1ABCDEFGHIJKLMNOPQR#' '2ABCDEFGHIJKLMNOPQR#'
	answer Yes
	same "$(stairs)" '5 10 15 20 25 30 35 40'
	answer y
	repaired_unseen
	shows '1ABCDEFGHIJKLMNOPQR#' '2ABCDEFGHIJKLMNOPQR#'
	answer maybe '' y
	shows UUUUUUUUUUUUUUUUUUUU UUUUUUUUUUUUUUUUUUUU
	ends 0 y
	same "$(grep -c '^[1-5]\. [A-Z].*\.$' dialogue) $(grep -c '^ok .*# looks right' report)" '5 5'
	shows_picture before
	say '!'
	same "$(sed -n '2s/ *$//p' $P/text)" 'second!'
}
check "A character module shows what each sentence says, and then its own text again" characters

# Odd rows are empty. Each even one is a centred line, longer than the last, from a tip at the top.
shows_triangle() {
	dots | awk '
		{ left = index($0, "#") - 1; whole = /^\.*#+\.*$/; dots = gsub(/#/, "#") }
		NR % 2 == 0 && dots { exit 1 }
		NR % 2 && (!whole || dots <= last || 2 * left + dots != length($0)) { exit 1 }
		NR % 2 { last = dots }' || fail "no triangle: $(dots)"
}

shows_box() {
	dots | awk '
		!/^#.*#$/ || (NR == 1 && /\./) { exit 1 }
		{ rows[NR] = $0 }
		END { exit rows[NR] ~ /\./ || rows[NR / 4] !~ /^#\.+#+\.+#+\.+#$/ }' ||
		fail "no crossed box: $(dots)"
}

# usage: graphics MODULE SCROLL_REGISTER CELL_WIDTH
graphics() {
	local register

	attach "$1"
	draws_noise 1
	begin
	same "$(dots | tr -cd . | wc -c)" 0
	answer y
	shows_box
	answer y y
	same "$(CELL_WIDTH=$3 stairs | tr ' ' '\n' | sort -nu | xargs)" "$(CELL_WIDTH=$3 stairs)"
	register=$(value state "$2")
	answer y
	shows_triangle
	holds "$(value state "$2")" != "$register"
	answer y
	shows_box
	answer y
	same "$(dots | sort -u | sed 's/####\.\.\.\.//g')" ''
	ends 0 y
	shows_picture picture
}
check "So does a KS0108, which scrolls by its start line" graphics fdcd0131h start_line 6
check "So does a T6963C, which scrolls by its home address" graphics fecg24064b graphic_home 8

reads_back() {
	attach_readable "$1"
	unattended 0
	same "$(grep -c '^ok .*read back right' report)" "$(sed -n 's/^1\.\.//p' report)"
}

finds_flipped_bit() {
	attach_readable "$1"
	begin
	inject flip 01
	answer y
	ends 6 q
	reports '^not ok 1 solid # looks right; read back wrong'
	reports '^ok 2 .*read back right'
	reports '^ok 3 .* # SKIP not shown'
}

for module in $(controllers); do
	check "$module: every pattern reads back right" reads_back "$module"
	check "$module: reading back finds a flipped bit that the owner missed" \
		finds_flipped_bit "$module"
done

silent() {
	attach_readable fdcc2002d
	inject unplug 1
	unattended 6
	reports '^not ok 1 .*does not answer reads'
	logged 'stays busy'
}
check "A module that has come loose fails" silent

stuck_line() {
	attach fdcc2002d data=17,27,22,5,6,13,19,26 stuck=0:1 quiet -- pin_d0=17
	begin
	answer y
	holds "$(head -n 1 $P/text)" != '1ABCDEFGHIJKLMNOPQR#'
	ends 6 n q
	reports '^not ok 2 letters # looks wrong'
}
check "Without reads, a stuck line spoils a pattern, and the owner's no fails it" stuck_line

# Older kernels hide a failed write to an expander, but not a failed read.
bus_error() {
	attach hd44780-i2c reads quiet -- read_enable
	begin
	put 'i2c-fail 1' $SIM/control
	answer y
	ends 6 q
	reports '^not ok 1 .*the lines cannot be driven'
	put 'i2c-fail 0' $SIM/control
	settle 2
	logged 'cannot drive the lines' 'callbacks suppressed'
}
check "A backpack that stops answering fails the pattern under way" bus_error

learned_pace() {
	attach_readable fdcc2002d
	unattended 0
	reports '^ok 5 pace .* [1-9][0-9]* bytes hurried to a learned .* overruns: 0$'
	unplug_all
	attach_readable fdcc2002d -- learn_timing=off
	unattended 0
	reports '^ok 5 pace .* none hurried$'
}
check "The report says whether bytes went at the learned pace" learned_pace

# 40 cells and two addresses, a millisecond each, however slow the frame rate
frame_time() {
	local least most

	attach fdcc2002d -- execution_time_us=1000 frame_rate_hz=2
	unattended 0
	same "$(grep -c '# SKIP nobody looked' report)" 5
	least=$(sed -n 's/.*frame takes \([0-9]*\).*/\1/p' report)
	most=$(sed -n 's/.*frame takes .* to \([0-9]*\).* ms.*/\1/p' report)
	holds "$least" -ge 41 -a "$most" -le 50
}
check "A frame's time is what the bus takes, and a pattern that nobody checked is skipped" frame_time

state() {
	monolcd list
	fbtool info
	cat /dev/monolcd0 $LIGHT/bl_power $LIGHT/brightness $P/glass
	md5sum </dev/fb0
}

# usage: restores STATUS COMMAND...
restores() {
	local status=$1 setting

	shift
	attach fdcd0131h bl=18 -- pin_bl=18 depth=1 rotate=90 msb_first invert
	fbtool virtual 256 pan 128 pixel 3 5 1 pixel 40 100 1 sync
	say 'café'
	for setting in raw=1 wrap=1 scroll=1 text_mode=xor refresh_interval_ms=60000; do
		put "${setting#*=}" "$LCD/${setting%=*}"
	done
	put 0 $LIGHT/brightness
	put 4 $LIGHT/bl_power
	settle
	state >before
	begin
	same "$(dots | tr -cd . | wc -c) $(value glass backlight)" '0 1000'
	answer y y
	"$@"
	ends "$status"
	state | diff before -
}
interrupt() {
	kill -INT "$pid"
}
quit() {
	echo q >&3
}
check "Ctrl-C puts back the picture, the text, the mode, the light and every setting" \
	restores 130 interrupt
check "So does quitting" restores 0 quit

unwritten_text() {
	attach fdcd0131h
	put and $LCD/text_mode
	draws_noise 2
	begin
	ends 0 q
	shows_picture picture
}
check "A text layer that would hide the picture is not turned on" unwritten_text

blanked() {
	attach_readable fdcd0131h
	fbtool blank 4
	settle
	begin
	ends 0 q
	reports '^ok 1 solid # SKIP .*is the display blanked'
}
check "A blanked display does not pass for one that reads back right" blanked

private() {
	mkdir -p /boot/firmware
	cat >/boot/firmware/config.txt <<-END
		dtoverlay=other,mac=b8:27:eb:12:34:56
		dtparam=eth=192.0.2.17
		[0x1234abcd]
		dtoverlay=monolcd-fdcc2002d,pin_bl=18 # on secret-host
		dtparam=pin_en=4
	END
	hostname secret-host
	attach fdcc2002d e=4 bl=18 -- pin_bl=18 pin_en=4
	say 'secret-host'
	unattended 0
	rm /boot/firmware/config.txt
	reports '^# monolcd: [0-9]+\.[0-9]+'
	reports "^# board: $(tr -d '\0' </sys/firmware/devicetree/base/model)\$"
	reports "^# kernel: $(uname -r) "
	reports '^# config.txt: dtoverlay=monolcd-fdcc2002d,pin_bl=18$'
	reports '^# config.txt: dtparam=pin_en=4$'
	reports ' enable-gpios=4( |$)'
	same "$(grep -E 'secret|b8:27|192\.0|1234abcd' report)" ''
	holds "$(wc -l <report)" -le 20
}
check "The report has board, kernel, version and parameters, and no name, address or serial" private

unprivileged() {
	echo 'pi:x:1000:1000::/tmp:/bin/sh' >/etc/passwd
	attach_readable fdcc2002d
	say 'mine'
	chmod 666 $DEVICE
	refused "$LCD/refresh: Permission denied" su pi -c '/opt/bin/monolcd selftest -w 0'
	chmod 222 $LCD/refresh
	su pi -c '/opt/bin/monolcd selftest --wait 0' >report 2>dialogue
	reports '^# reading back: no, .*try sudo'
	same "$(grep -c '# SKIP' report)" 5
	shows mine
}
check "Without root it runs, and says that it could not read back" unprivileged

refusals() {
	refused 'no display' monolcd selftest --wait 0
	attach fdcc2002d
	refused 'no display "7"' monolcd selftest --display 7 --wait 0
	say '\e[LG00e11110e;a\000b'
	begin --display 0
	refused 'another selftest is running on monolcd0' monolcd selftest --wait 0
	ends 0 q
	grep -q 'glyphs that a program has defined cannot be saved' dialogue
	shows 'a b'
}
check "It names a missing display, a second run, and glyphs that it cannot save" refusals

finish
