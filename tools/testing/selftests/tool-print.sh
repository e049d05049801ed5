#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# guest: --extra gnu --extra gconv
# kernels: any one
# monolcd print on the glass. host/print.sh has the breadth of encodings and layouts.
. "$(dirname "$0")/lib.sh"

# As users have it: iconv loads its code pages into no static program.
monolcd() {
	monolcd-dynamic "$@"
}

saved_files() {
	attach fdcc2002d
	printf '\fcafé\nЖук' >/dev/monolcd0
	sync /dev/monolcd0
	dots >expected
	printf '\xef\xbb\xbfcafé\rЖук\r\r\r' >mac
	printf '\xff\xfec\0a\0f\0\xe9\0\r\0\n\0\x16\x04\x43\x04\x3a\x04\r\0\n\0' >notepad
	for file in mac notepad; do
		monolcd print other
		monolcd print --file $file
		shows_picture expected
	done

	printf 'caf\xe9\r\n' >western
	refused --encoding monolcd print --file western
	shows_picture expected
	monolcd print café
	dots >expected
	monolcd print other
	monolcd print --encoding cp1252 <western
	shows_picture expected
}
check "Files in UTF-16, with CR or in cp1252 show as UTF-8 does; a refused one changes nothing" saved_files

controls() {
	attach fdcc2002d bl=18 -- pin_bl=18
	printf 'a\fb\e[L-\0\n\b\e[01;36mc\e[0m_\bd' | monolcd print
	shows 'a^Lb^[[L-^@' '^Hcd'
	light_is 1000
}
check "Control characters are spelled out and do nothing; colours and overstrikes go" controls

# usage: ignores_settings ATTACH_ARGUMENT...
ignores_settings() {
	local full setting text

	attach "$@"
	put 0 $LCD/refresh_interval_ms
	full=$(seq -s '' 100 | head -c "$(cat $LCD/columns)")
	text=$(echo 'Жук 21°C' && yes "$full" | head -n $(($(cat $LCD/rows) - 1)))
	printf '\f%s' "$text" >/dev/monolcd0
	sync /dev/monolcd0
	dots >expected
	for setting in wrap scroll replace marquee raw; do
		put 1 $LCD/$setting
		printf '\f%s\n\n\n\e[LC\e[LL\e[Ld\e]0;' "$full$full" >/dev/monolcd0
		monolcd print "$text"
		shows_picture expected
		zero_stats
		monolcd print "$text"
		settle 3
		same "$(value stats data_writes) $(cat $LCD/$setting)" '0 1'
	done
}
for module in fdcc1604a fecg24064b fdcd0131h; do
	check "$module: no setting or leftover changes the screen, and a repeat sends nothing" \
		ignores_settings $module
done

one_cell() {
	attach fdcc2002d
	monolcd print --center 'It is 12:34 and all is well'
	shows 'It is 12:34 and all' '      is well'
	costs 1 data_writes monolcd print --center 'It is 12:35 and all is well'
}
check "Words wrap and are centred, and one changed digit is one write" one_cell

# Prints the width of each run of equal rows among the last eight.
bar_dots() {
	dots | tail -n 8 | uniq | sed 's/\.*$//' | awk '/^#*$/ { print length; next } { print "broken" }'
}

# usage: bars 'DOTS AT 0, 10, 33 AND 100 PERCENT' ATTACH_ARGUMENT...
bars() {
	attach "${@:2}"
	same "$(for percent in 0 10 33 100; do
		monolcd print --bar $percent '' && bar_dots
	done | xargs)" "$1"
}
check "A bar is as long as it should be, on a 20x2" bars '0 10 33 100' fdcc2002d
check "On an 8x1" bars '0 4 13 40' hd44780 size=8x1 -- display_width=8 display_height=1
check "On a T6963C" bars '0 24 79 240' fecg24064b
check "On a KS0108" bars '0 13 41 126' fdcd0131h

# usage: strokes COLUMN ROW
# Prints a cell as one sign for each row of dots: all on, all off, or mixed.
strokes() {
	cell "$1" "$2" | sed -E 's/[^ ]*(#\.|\.#)[^ ]*/?/g; s/#+/#/g; s/\.+/./g; s/ //g'
}

# usage: big_five CELL_WIDTH ATTACH_ARGUMENT...
big_five() {
	CELL_WIDTH=$1
	attach "${@:2}"
	printf '\e[LG%d0102030405060708;' {0..7} >/dev/monolcd0
	monolcd print --height 2 5
	same "$(for y in 0 1; do strokes 0 $y && strokes 2 $y; done | xargs)" \
		'######## ##....## ......## ########'
	monolcd print --big 5
	same "$(for y in 0 1 2 3; do strokes 2 $y; done | xargs)" '####.... ....#### ######## ########'
	same "$(for y in 0 1 2 3; do strokes 0 $y; done | xargs)" '######## ######## ........ ....####'
}
check "Big digits, though every glyph slot was taken, on a ROM with no full block" \
	big_five 5 hd44780 size=20x4 rom=a02 -- display_width=20 display_height=4 rom=a02
check "On a T6963C" big_five 8 fecg24064b
check "On a KS0108" big_five 6 fdcd0131h

second_display() {
	plug fdcc1604a
	plug fdcc2002d
	monolcd print first
	monolcd print --display 1 second
	P=$SIM/fdcc1604a shows first
	P=$SIM/fdcc2002d shows second
	refused 'no display "2"' monolcd print -d 2 third
}
check "--display chooses" second_display

# usage: previews SIZE ROM ATTACH_ARGUMENT...
# The preview, written to the device, must give the dots that the text gave. What it cannot
# have copied is checked too: letters that the glass reads from its ROM, and the replacement mark.
previews() {
	local text

	attach "${@:3}"
	for text in 'a😀 中 円 ソ' 'àáâãåèéêëìíîï 😀' 'Съешь ещё этих булок' 'Łódź ½ € “x” ①'; do
		monolcd print "$text"
		dots >expected
		monolcd print --preview "$1" --rom "$2" "$text" >preview
		never grep -E '😀|中' preview
		[ "$2" = none ] || reads_as_preview
		printf '\ec%s' "$(cat preview)" >/dev/monolcd0
		sync /dev/monolcd0
		shows_picture expected
	done
}

# The glass names a drawn glyph ▒, a Cyrillic letter by its Latin twin, and kana at half width.
reads_as_preview() {
	local -x LC_ALL=C.UTF-8
	local glass ours twins='y/еёоухСソ/eëoyxCｿ/'

	while IFS= read -r ours && IFS= read -r glass <&3; do
		glass=${glass//\?/[?]}
		# shellcheck disable=SC2053 # a pattern
		[[ $ours == ${glass//▒/?} ]] || fail "the preview has $ours, and the glass $glass"
	done < <(sed "$twins" preview) 3< <(sed "$twins; s/ *\$//" $P/text)
}
for rom in a00 a02; do
	check "--preview agrees with the glass, with ROM $rom" \
		previews 16x2 $rom hd44780 size=16x2 rom=$rom -- display_width=16 display_height=2 rom=$rom
done
check "And where the driver draws the text" previews 21x8 none fdcd0131h

follows_log() {
	attach fdcc2002d
	monolcd print stale
	: >app.log
	tail -f app.log 2>/dev/null | monolcd print --follow &
	settle 1
	shows
	printf 'one\ntwo\n' >>app.log
	settle 2
	shows one two
	echo three >>app.log
	settle 2
	shows two three
	driver unbind
	echo four >>app.log
	settle 2
	kill "$(jobs -p)" 2>/dev/null || true
	returns 4 wait $!
}
check "--follow shows a log as it grows, until the display goes" follows_log

hints() {
	attach fdcc2002d
	{ echo first && settle 60; } | monolcd print 2>said
	shows first
	same "$(grep -c -- --follow said) $(wc -l <said)" '1 1'
	for _ in 1 2 3 4 5 6; do echo drip && settle 0.5; done | monolcd print --bar 5 2>said
	same "$(grep -c 'waiting for' said)" 1
	echo prompt | monolcd print 2>said
	same "$(cat said)" ''
}
check "A pipe that stays open gets one hint, which names --follow" hints

manual() {
	export -f monolcd
	attach fecc1602b
	example print 'Back in'
	shows '  Back in ten' '    minutes'
	date -s 17:00 >/dev/null
	example print '%H:%M | monolcd print --big'
	same "$(strokes 6 0) $(strokes 5 1)" '######## ........'
	example print 'print --bar 42'
	same "$(head -n 1 $P/text | xargs) $(bar_dots)" 'Copying 34'
	printf 'Soup \xbd price' >menu.txt
	example print menu.txt
	shows 'Soup ½ price'
	example print -3.5
	same "$(strokes 0 0)" '......##'
	printf '%s\n' one two three >app.log
	example print app.log 's/tail -F/tail/'
	shows two three
	example print 'date +%R' 's/while sleep 1/for _ in 1 2/'
	same "$(strokes 6 0) $(strokes 5 1)" '######## ........'
	example print '--bar - '
	same "$(head -n 1 $P/text | xargs) $(bar_dots)" 'Copying 80'
	example print 'while read'
	same "$(head -n 1 $P/text | xargs) $(bar_dots)" '100% done 80'
	same "$(example print '--preview 16x2')" 'Tea � 80°C'
	examples_all_ran /opt/examples/print-*
}
check "The manual's examples" manual

finish
