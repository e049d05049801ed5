#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Which redraws wait, and programs that share or follow a screen.
# guest: --extra gnu --slow-cpu
# kernels: any one
. "$(dirname "$0")/lib.sh"

# usage: soon_shows ROW...
# Looks, without starting a program, before a held row or the next frame period would come.
soon_shows() {
	local rows

	settle 0.025
	mapfile -t rows <$P/text
	same "$(printf '%s\n' "${rows[@]}" | sed 's/ *$//')" "$(printf '%s\n' "$@")"
	settle
}

menu() {
	attach fdcc2002d
	say '\fVolume 100\nPlaying'
	printf '\fVolume 99\nPlaying' >"$DEVICE"
	soon_shows 'Volume 99' Playing
	printf '\fMenu\n> Settings' >"$DEVICE"
	soon_shows Menu '> Settings'
	printf '\fSettings\n> Network name' >"$DEVICE"
	soon_shows Settings '> Network name'
	printf '\fOff\n' >"$DEVICE"
	soon_shows Off
	exec 3>"$DEVICE"
	printf '\fVolume 100\nPlaying' >&3
	settle
	printf '\fVolume 99\nMute' >&3
	soon_shows 'Volume 99' Mute
}

fill_in() {
	printf '\fTemp:\nLoad:' >"$DEVICE"
	env printf '\e[Lx6y0;21' >"$DEVICE"
	env printf '\e[Lx6y1;0.4' >"$DEVICE"
	settle
}

labels() {
	attach fdcc2002d
	fill_in
	zero_stats
	for _ in 1 2 3; do
		fill_in
	done
	same "$(value stats data_writes)" 0
	shows 'Temp: 21' 'Load: 0.4'
}

two_files() {
	attach fdcc2002d
	exec 3>"$DEVICE" 4>/dev/monolcd0
	printf '\e[Lx2y0;' >&3
	printf '\e[Lx9y1;' >&4
	printf first >&3
	printf second >&4
	printf '\nx' >&3
	settle
	shows '  first' 'x        second'
}

cup_then_echo() {
	attach fdcc2002d
	exec 3>/dev/monolcd0
	printf '\fa' >&3
	TERM=monolcd tput cup 1 4 >"$DEVICE"
	echo -n here >"$DEVICE"
	echo -n '!' >&3
	settle
	shows a '    here!'
}

for DEVICE in /dev/lcd /dev/monolcd0; do
	check "$DEVICE: whole screens from bash's printf do not wait" menu
	check "$DEVICE: labels that other processes fill in do not flicker" labels
	check "$DEVICE: two open files each write at their own position" two_files
	check "$DEVICE: a position still passes from one open to the next" cup_then_echo
done

says_finished() {
	attach fdcc2002d
	fill_in
	printf '\fDone\e[?2026l' >"$DEVICE"
	soon_shows Done
}
check "ESC[?2026l shows a screen at once, whatever the habit" says_finished

light_only() {
	attach fdcc2002d bl=18 -- pin_bl=18 replace
	say 'Stopped\n'
	say '\e[L-'
	shows Stopped
	light_is 0
	: >"$DEVICE"
	settle
	shows ''
}
check "With replace, a write of escapes alone erases nothing" light_only

runs_top() {
	attach fecg24064b
	echo root:x:0:0::/:/bin/sh >/etc/passwd
	# top crashes in the first second of 1970.
	settle 2
	example text 'TERM=monolcd top' 's/ top/ top -d 0.5/' </dev/ttyAMA0 &
	settle 4
	# Which process leads the list varies.
	same "$(sed -E 's/^ *//; s/[ :].*//; s/^[0-9]+$/N/' $P/text | paste -sd '|')" \
		'top|Tasks|%Cpu(s)|MiB|MiB||PID|N'
	pkill -x top
	wait
}
check "top keeps the rows that it skips" runs_top

finish
