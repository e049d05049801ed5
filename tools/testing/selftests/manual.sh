#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The manual's examples, taken from its pages. clients.sh has the framebuffer's.
# guest: --extra gnu --slow-cpu
# kernels: any one
. "$(dirname "$0")/lib.sh"

first_echo() {
	attach fdcc2002d
	example "$1" '21°C'
	settle
	shows 21ﾟC
}
check "The README's first echo shows" first_echo README
check "So does the manual's" first_echo text

characters() {
	attach fdcc2002d
	example characters Δευτέρα
	settle
	shows '▒ε▒▒▒ρα ▒ 21ﾟC'
	example characters monolcd0/raw
	say '\f\303\275'
	shows ﾃｽ
}
check "Greek shows, and raw keeps ROM codes that look like UTF-8" characters

two_lines() {
	attach fecc1602b
	example text 'Line one'
	settle
	shows 'Line one' 'Line two'
	same "$(example text 'cat /dev')" "$(printf '%-16s\n' 'Line one' 'Line two')"
}
check "Two lines show, and are read back" two_lines

places_and_clears() {
	attach fecc1602b
	example text 'Old program'
	example text 5HHello
	settle
	shows 'Old program' '    Hello'
	example text 5HHi
	settle
	shows 'Old program' '    Hi'
	example text "'\\f' >"
	settle
	shows ''
}
check "Text is placed, the rest of its row erased, and the screen cleared" places_and_clears

own_glyph() {
	attach fdcc2002d
	example text '[LG0'
	example text 'my Pi'
	settle
	shows 'I ▒ my Pi'
	same "$(cell 2 0)" '..... .#.#. ##### ##### .###. ..#.. ..... .....'
}
check "A glyph is defined and printed" own_glyph

backlight() {
	attach fdcc2002d bl=12 -- bl_pwm=12
	example sysfs 'echo 4 '
	light_is 0
	example sysfs '0 > /sys/class/backlight'
	light_is 1000
	example sysfs monolcd0/brightness
	example sysfs backlight_timeout_s
	settle 55
	same "$(value glass backlight) $(example sysfs backlight_timed_out)" '400 0'
	settle 10
	same "$(value glass backlight) $(example sysfs backlight_timed_out)" '0 1'
}
check "The backlight is switched, dimmed to 40 %, and times out after 60 s" backlight

# temperature.sh works these duties out.
contrast() {
	attach fecc1602b contrast=12 -- contrast_pwm=12
	example sysfs monolcd0/contrast
	same "$(value glass contrast)" 160
	example sysfs monolcd0/temperature
	holds "$(value glass contrast)" -ge 140 -a "$(value glass contrast)" -le 142
}
check "The contrast is set, and follows the temperature" contrast

follows_log() {
	attach fdcc1604a
	mkdir -p /var/log
	seq 3 >/var/log/syslog
	example text monolcd0/wrap
	example text monolcd0/scroll
	example text 'tail -f' 2>/dev/null &
	echo 'a line too long for one row' >>/var/log/syslog
	settle 3
	pkill -x tail
	wait
	shows 2 3 'a line too long' 'for one row'
}
check "A log is followed, with its newest line on the last row" follows_log

replaces() {
	attach fdcc2002d
	example text monolcd0/replace
	for _ in 1 2 3; do
		example text 'date +%T' 's/%T/today/'
		settle
		shows today
	done
	echo more >>/dev/monolcd0
	settle
	shows today more
	zero_stats
	{ sleep 1 && printf 'today\nmore\n\n'; } >/dev/monolcd0
	settle
	same "$(value stats data_writes)" 0
	: >/dev/monolcd0
	settle
	shows ''
}
check "With replace, > starts a new screen when its text comes, and >> adds to it" replaces

marquee() {
	local title='Bohemian Rhapsody - Queen - A Night at the Opera' row

	attach fdcc2002d
	example text monolcd0/marquee
	example text Rhapsody
	for _ in {1..70}; do
		settle 0.2
		printf '\f%s\nPlaying' "$title" >"$1"
		{ IFS= read -r row && echo "$row" >&3 && cat; } <$P/text
	done 3>first >second
	for at in {0..28}; do
		echo "${title:at:20}"
	done >expected
	# A look may catch the row while it is being sent.
	same "$(grep -Fxf expected first | uniq | head -n 29)" "$(<expected)"
	same "$(uniq second)" 'Playing             '
}
check "A marquee passes every letter by, though it is written again and again" marquee /dev/monolcd0
check "And so it does through /dev/lcd" marquee /dev/lcd

title_and_bar() {
	attach fdcc2002d
	example text monolcd0/marquee
	example text 'Crazy Diamond'
	for _ in {1..30}; do
		settle 0.2
		head -n 1 $P/text
	done >first
	grep -x 'On You Crazy Diamond' first
	same "$(cell 4 1 | tr -d '# ')|$(cell 6 1 | tr -d '. ')" '|'
}
check "A bar stands still under a title that scrolls" title_and_bar

repairs() {
	attach fdcc2002d
	works 1
	inject command 08
	example repair 'echo 1 >'
	shows '▒ works 1'
	example repair refresh_interval_ms
	inject command 08
	settle 9
	shows ''
	settle 2
	shows '▒ works 1'
}
check "A display is repaired once, and then every 10 s" repairs

# The poweroff suite checks what the setting does.
sets_dark_at_poweroff() {
	attach fdcc2002d
	same "$(cat $LCD/dark_at_poweroff)" 0
	example power dark_at_poweroff
	same "$(cat $LCD/dark_at_poweroff)" 1
}
check "dark_at_poweroff is switched on at run time" sets_dark_at_poweroff

# usage: beside_sound_hat MODULE PANEL_OPTION...
beside_sound_hat() {
	panel p "$@" bl=4
	overlay add "$(sed -n "s/^dtoverlay=\(monolcd-$1,\)/\1/p" /opt/examples/wiring-*)" >/dev/null
	FB=/dev/fb1 works 1
	light_is 1000
	same "$(grep -cE '^(2|3|18|19|20|21) ' $SIM/lines)" 0
}
for module in fdcc1604a fecc1602b fdcc2002d; do
	check "$module works on the pins given for a sound HAT" \
		beside_sound_hat $module data=6,13,12,26 rs=25 e=16
done
check "So does the FECG24064B" beside_sound_hat fecg24064b data=17,27,22,5,6,13,12,26 cd=25 wr=16 rst=7
check "And the FDCD0131H" beside_sound_hat fdcd0131h data=17,27,22,5,6,13,12,26 rs=25 e=16 rst=7

shopt -s nullglob
# writers.sh has the others.
mapfile -t examples < <(grep -L TERM=monolcd /opt/examples/{README,text,characters,sysfs,repair,power}-*)
check "That was every example on those pages" examples_all_ran "${examples[@]}"

finish
