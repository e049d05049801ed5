#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# /dev/monolcdN.
# guest: --extra gnu
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0
STREAMS=$(rounds 10 160)

# usage: agrees MODULE COLUMNS ROWS
agrees() {
	local device seed

	for device in lcd monolcd0; do
		attach "$1" bl=18 -- pin_bl=18
		for seed in $(seq "$STREAMS"); do
			# In one write: who gets a scarce glyph slot depends on what was shown before.
			stream whole "$seed" "$2" "$3" >bytes
			cat bytes >/dev/$device
			sync $DEVICE
			settle 0.05
			echo "stream $seed"
			cat $P/glass $DEVICE
		done >$device
		DEVICE=/dev/lcd reset_lcd
		unplug_all
	done
	diff lcd monolcd0 | head -n 40 | sed 's/^/# /' | grep . && fail "the glasses differ"
	holds "$(sort -u lcd | wc -l)" -gt $((STREAMS * 2))
}
check "FDCC1604A: random streams show as through /dev/lcd" agrees fdcc1604a 16 4
check "FECC1602B: random streams show as through /dev/lcd" agrees fecc1602b 16 2
check "FDCC2002D: random streams show as through /dev/lcd" agrees fdcc2002d 20 2

one_screen() {
	attach fdcc1604a
	printf '\fa' >/dev/lcd
	printf 'b\ncd' >$DEVICE
	printf '\e[Lle\nf' >/dev/lcd
	sync $DEVICE
	shows ab ce f
}
check "Both devices share one screen and one cursor" one_screen

openers() {
	attach fdcc1604a
	exec 3>$DEVICE 4>$DEVICE
	printf a >&3
	printf b >&4
	say c
	shows abc
}
check "Several programs may have it open" openers

one_update() {
	attach fdcc1604a -- frame_rate_hz=1000
	say 'steady'
	for _ in $(seq 1500); do
		printf '\fflicker\nflicker\nflicker'
	done >long
	printf '\fsteadY' >>long
	costs 2 transfers dd if=long of=$DEVICE bs=65536 conv=fsync
	shows steadY
}
check "One write is one update, and fsync waits for it" one_update

reads() {
	attach fecc1602b
	say 'Привет, ń\n21°'
	same "$(tr ' ' _ <$DEVICE)" 'Привет,_ń_______
21°_____________'
}
check "Reading gives the screen as UTF-8 lines" reads

unbound() {
	attach fdcc1604a
	exec 3<>$DEVICE
	driver unbind
	holds ! -e $DEVICE
	driver bind
	refused 'No such device' bash -c 'echo x >&3'
	refused 'No such device' cat <&3
	refused 'No such device' bash -c 'dd if=/dev/null conv=fsync >&3'
	say new
	shows new
}
check "After unbind an open file gets ENODEV" unbound

ansi() {
	attach fdcc1604a
	say '\e[1;31mred\e[0m\r\nxxx\e[2K\e[3;2Hthere\e[A!\e]0;title\a\e[?25h'
	shows red '      !' ' there'
	same "$(value state cursor)" 1
	say '\e[?25l'
	same "$(value state cursor)" 0
}
check "CRLF and ANSI sequences work, and colours vanish" ansi

follows_log() {
	attach fdcc1604a "$@"
	[ $# -gt 0 ] || { put 1 $LCD/wrap && put on $LCD/scroll; }
	seq 3 >log
	tail -f log >$DEVICE &
	printf 'a line too long for one row\r\nnewest\n' >>log
	settle 3
	kill $!
	shows 3 'a line too long' 'for one row' newest
}
check "tail -f is useful with wrap and scroll from sysfs" follows_log
check "And with both from the overlay" follows_log -- wrap scroll

lone_clear() {
	attach fdcc2002d
	for device in /dev/lcd /dev/monolcd0; do
		say '\ftext'
		printf '\f' >$device
		settle 0.15
		read -r row <$P/text
		same "$row" ''
	done
	say text
	printf '\f' | dd of=$DEVICE conv=fsync status=none
	shows ''
}
check "A lone clear shows within 150 ms, and at once with fsync" lone_clear

unbind_while_moving() {
	attach fdcc2002d -- marquee marquee_step_ms=50
	say 'A title that is longer than the glass\nlast words'
	printf '\e[2H\e[Klast' >$DEVICE
	driver unbind
	same "$(sed -n '2s/ *$//p' $P/text)" last
	costs 0 transfers settle 2
}
check "Unbinding shows what was held back, and stops the marquee" unbind_while_moving

light() {
	attach fdcc1604a bl=18 -- pin_bl=18
	for step in '- 0' '+ 1000' '* 1000' '- 1000'; do
		say "\\e[L${step% *}"
		light_is "${step#* }"
	done
	settle 4
	light_is 0
}
check "The backlight switches and flashes as on /dev/lcd" light

finish
