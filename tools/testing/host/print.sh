#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: print.sh [MONOLCD]
#
# How "monolcd print" reads and lays out text, seen through --preview. The guest's
# suite tool-print has the glass.
. "$(dirname "$0")/lib.sh"

program=${1:-$BUILD/host/monolcd}
export LC_ALL=C.UTF-8

# usage: gives 'ROW|ROW' SIZE ARGUMENT...
# Any message counts as a first row. Empty rows at the bottom must be there, but are not given.
gives() {
	local rows

	"$program" print --preview "${@:2}" >"$tmp/out" 2>&1 || fail "$(cat "$tmp/out")"
	same "$(grep -vc '^monolcd: ' "$tmp/out")" "${2#*x}"
	rows=$(cat "$tmp/out")
	same "${rows//$'\n'/|}" "$1"
}

# usage: refuses STATUS MESSAGE ARGUMENT...
refuses() {
	exits "$1" "$2" "$program" print --preview 16x2 "${@:3}"
}

# usage: save ENCODING FORMAT
save() {
	printf %b "$2" | iconv -f UTF-8 -t "$1" >"$tmp/file"
}

# usage: reads ENCODING FORMAT 'ROW|ROW' [OPTION...]
reads() {
	save "$1" "$2"
	gives "$3" 16x2 --file "$tmp/file" "${@:4}"
	gives "$3" 16x2 "${@:4}" <"$tmp/file"
}

subject=saved
for encoding in UTF-8 UTF-16{LE,BE} UTF-32{LE,BE}; do
	for mark in '' '\ufeff'; do
		for end in '\n' '\r\n' '\r'; do
			check "$encoding, ${mark:-no mark}, $end" \
				reads "$encoding" "${mark}café 21°C${end}Привет$end" 'café 21°C|Привет'
		done
	done
done
for text in 'a\nb' 'a\nb\n\n\n\n' 'a \t\r\nb  \r\n \r\n\r\n' 'a\r\r\nb\r\r\n' 'a\r\nb\r\n\x1a' \
	'a\u2028b' 'a\u0085b' '\ufeffa\n\ufeffb'; do
	check "$text" reads UTF-8 "$text" 'a|b'
done
check 'a blank first line stays' reads UTF-8 '\r\nb' '|b'
check 'an empty file' reads UTF-8 '' ''
check 'a mark alone' reads UTF-16LE '\ufeff' ''
check 'accents apart, as macOS has them' reads UTF-8 'cafe\u0301 1234567890x' 'café 1234567890x'
check 'a mark outranks --encoding' reads UTF-16BE '\ufeffcafé' café --encoding cp1252
while read -r encoding text; do
	check "$encoding with --encoding" reads "$encoding" "ok\r\n$text\r\n" "ok|$text" -e "$encoding"
	check "$encoding without" refuses 3 'file: line 2: byte 0x.. is not UTF-8.*guess.*--encoding' \
		--file "$tmp/file"
done <<'END'
cp1252 café 5 €
latin1 Grüße
cp1250 Łódź
cp1251 Привет
cp1258 café
koi8-r Привет
cp437 21°C ░
macintosh café
shift_jis テスト
END

subject=refused
check 'an argument in a code page' refuses 3 'line 1: byte 0xE9.*--encoding' $'caf\xe9'
check 'UTF-16 that is cut short' refuses 3 'standard input: line 1.*UTF-16LE' < <(printf '\xff\xfea\0b')
check 'a byte that the code page lacks' refuses 3 'byte 0x81 is not cp1252' -e cp1252 $'\x81'
check 'an unknown code page' refuses 2 '"klingon" is unknown' -e klingon x
check 'a missing file' refuses 1 'none: No such file' -f "$tmp/none"
check 'a folder' refuses 1 'Is a directory' -f "$tmp"
check 'a file and text' refuses 2 'not both' -f "$tmp/file" text
for percent in -1 101 half % nan; do
	check "--bar $percent" refuses 2 'not 0 to 100 percent' --bar "$percent" x
done
check '--height 3' refuses 2 'not 2 or 4' --height 3 1
for size in 0x2 16 16x2x 999x2 16x-1; do
	check "--preview $size" refuses 2 'not a size' --preview "$size" x
done

subject=layout
cut='monolcd: the text does not fit in 8x2 cells; its end is left out'
check 'arguments are joined' gives 'Hello world' 16x2 Hello world
check '- is standard input' gives piped 16x2 - <<<piped
check 'rows break between words' gives 'The quick brown|fox jumps' 16x2 'The quick brown fox jumps'
check 'a full row makes no empty one' gives '12345678|next' 8x2 $'12345678\nnext'
check 'a space at the edge starts no row' gives '123 5678|next' 8x2 '123 5678  next'
check 'a long word breaks' gives 'abcdefgh|ij' 8x2 abcdefghij
check 'an address breaks between its parts' gives '192.168.|10.200' 8x2 192.168.10.200
check 'a no-break space holds' gives $'It is|21\u00a0°C' 8x2 $'It is 21\u00a0°C'
check 'indents and runs of spaces stay' gives '  a   b' 8x2 '  a   b'
check 'a ligature is two cells' gives 'abcd|fine' 8x2 'abcd ﬁne'
check '--center' gives '   é|  wide' 8x2 --center $'  é \nwide'
check '--center on wrapped rows' gives 'one two| three' 8x2 --center one two three
check '--no-wrap' gives 'one two|next' 8x2 --no-wrap $'one two three\nnext'
check 'too much text is reported' gives "$cut|a|b" 8x2 $'a\nb\nc'
check 'endless input ends' gives "$cut|é|é" 8x2 < <(yes é)
check 'control characters stay text' reads UTF-8 '\e[2J\f\b\0\x7f\tx\n\u009bz' '^[[2J^L^H^@^? x|�z'

subject=decoration
for text in '\e[0m\e[01;36mab\e[0m' '\e[01;31m\e[Ka\e[m\e[Kb' '\e[38:2::1:2:3ma\e(B\e[mb\e[m\x0f' \
	'\e]8;;file:///a\aa\e]8;;\e\\b' '\e[?25lab\e[?25h' 'a\bab\bb' '_\ba_\bb\bb' 'a\b_b\b_' \
	'ab\b\b__' 'xy\b\bab' 'abc\b \b' 'e\u0301\bab'; do
	check "$text" reads UTF-8 "$text\n_\b_c" 'ab|_c'
done
check 'colours take no room' gives '   ab' 8x2 --center $'\e[1;32mab\e[0m'
check 'an escape that never ends is text' gives 'a^[]b|c^[[1' 8x2 $'a\e]b\nc\e[1'
mkdir -p "$tmp/list/folder"
check 'ls --color=always' gives folder 16x2 < <(LS_COLORS='di=01;36' ls --color=always "$tmp/list")

subject=words
check 'a negative number' gives '▄▄ ▀▀█ ▀▀█|     █.  █ °C' 16x2 --big -7.7°C
check 'several, among options' gives ' -1 to -.5 -€2' 16x2 -1 to --center -.5 -€2
check 'options end at --' gives 'a --big -x --' 16x2 a -- --big -x --
check 'an abbreviation keeps its meaning' gives piped 16x2 --f - <<<piped
check 'an unknown letter' refuses 2 'has no option -xy$' --big -xy
check 'which is not ASCII' refuses 2 'has no option -é$' --big -é
check 'an unknown name' refuses 2 'has no option --bug$' --big text --bug
check 'half a name' refuses 2 '--b could be --big or --bar' --b
check 'a value too many' refuses 2 '--big takes no value' --big=4
check 'a value too few' refuses 2 '--bar needs a value' --big --bar
check 'another command' exits 2 'status has no option -3.5$' "$program" status --fahrenheit -3.5
check 'a letter in a group' exits 2 'check has no option -x, in -sxs$' "$program" check --step -sxs
check 'an argument too many' exits 2 '"eth0" is one argument too many' "$program" status eth0

subject=preview
check 'an emoji and a Chinese character' gives 'a� � 円' 16x2 'a😀 中 円'
check 'on a graphic module' gives 'a� �' 21x8 'a😀 中'
check 'nine letters for eight slots' gives 'àáâãåèéêe' 16x2 'àáâãåèéêë'
check 'a ROM that has them' gives 'àáâãåèéêë' 16x2 --rom a02 'àáâãåèéêë'
check 'an unknown ROM' refuses 2 '"b52" is not a00, a02, .* or none' --rom b52 x

# usage: converses SIZE ARGUMENT... -- FORMAT 'ROW|ROW'...
# Sends each piece only once the screen for the last has come, so the pipe is open meanwhile.
converses() {
	local options=() rows row

	while [ "$1" != -- ]; do
		options+=("$1") && shift
	done
	rm -f "$tmp/in" "$tmp/screens"
	mkfifo "$tmp/in" "$tmp/screens"
	timeout 120 "$program" print --preview "${options[@]}" <"$tmp/in" >"$tmp/screens" &
	exec 3>"$tmp/in" 4<"$tmp/screens"
	for ((; $# > 1; )); do
		env printf %b "$2" >&3
		rows=''
		for _ in $(seq "${options[0]#*x}"); do
			IFS= read -r row <&4
			rows+="|$row"
		done
		same "${rows#|}" "$3"
		shift 2
	done
	exec 3>&-
	wait $!
}

# usage: ends_with 'ROW|ROW' 'MESSAGE' ARGUMENT...
ends_with() {
	"$program" print --preview 8x2 "${@:3}" >"$tmp/out" 2>"$tmp/messages"
	same "$(tail -n 2 "$tmp/out" | paste -sd '|')" "$1"
	same "$(grep -c '^monolcd: ' "$tmp/messages")" $((${#2} > 0))
	contains "$(cat "$tmp/messages")" "$2"
}

# usage: advises ADVICE ARGUMENT...
advises() {
	local message

	rm -f "$tmp/in" "$tmp/said"
	mkfifo "$tmp/in" "$tmp/said"
	timeout 120 "$program" print --preview 8x2 "${@:2}" <"$tmp/in" >"$tmp/out" 2>"$tmp/said" &
	exec 3>"$tmp/in" 4<"$tmp/said"
	read -r message <&4
	echo late >&3
	exec 3>&-
	message+=$(cat <&4)
	wait $!
	contains "$message" "$1"
	same "$(grep -o 'waiting for' <<<"$message") $(head -n 1 "$tmp/out")" 'waiting for late'
}

subject=follow
check 'lines scroll, and wrap' converses 8x2 --follow -- 'a\n' 'a|' 'b\nc\n' 'b|c' \
	'one two three\n' 'one two|three' '\nd\n' '|d'
check 'a letter, a colour and a line end come in halves' converses 8x2 --follow -- \
	'a\xc3' 'a|' '\xa9\e[3' 'aé|' '1mb\r' 'aéb|' '\nc' 'aéb|c'
check 'UTF-16' converses 8x2 --follow -- '\xff\xfea\0\n' 'a|' '\0\x16\x04' 'a|Ж'
check 'big digits are the newest' converses 8x2 --follow --big -- '1\n7\n' '▀▀█|  █'
check 'over a bar' converses 8x2 --follow --bar 50 -- 'a\nb\n' 'b|████'
check 'a flood' ends_with '199999|200000' '' --follow < <(seq 200000)
check 'a code page' ends_with 'café|' '' --follow -e cp1258 < <(printf 'caf\xe9')
check 'bad bytes are reported once' ends_with 'b�|c�' 'line 2: byte 0xE9' --follow \
	< <(printf 'a\nb\xe9\nc\xc3')
check 'text is refused' refuses 2 'takes no text' --follow words
check 'a silent pipe is told of it' advises --follow
check 'and of --bar -' advises '--bar - follows' --bar 5

subject='moving bar'
check 'each percentage shows' converses 8x2 --bar - Copy -- '25\n5' 'Copy|██' '0\r\n' 'Copy|████' \
	'\r 1,234  75%  2MB/s' 'Copy|██████' '\r100\n' 'Copy|████████'
for text in 42.5 ' 42,5 %\r\n' '\ufeff42.5\n\n' '\e[1m42.5\e[m\n' 'File 3...42.5% done\n' \
	'10.0%\b\b\b\b\b42.5%'; do
	check "$text" ends_with '|███▍' '' --bar - < <(printf %b "$text")
done
check 'other lines are skipped' ends_with '|████' 'line 2 has no percentage' --bar - \
	< <(printf '50\r\nsent 20\r\n101\n-5%%\n')
check 'no input' ends_with 'a|' '' --bar - a </dev/null
check 'no percentage at all' refuses 3 'line 1 has no percentage' --bar - <<<half
check 'one input for both' refuses 2 'cannot come from it' --bar - --file -

subject=bar
check 'empty' gives '' 8x2 --bar 0 ''
check 'full' gives '|████████' 8x2 --bar 100% </dev/null
check 'in eighths, under piped text' gives 'Copying|███▍' 8x2 --bar 42.5 <<<Copying
check 'beside the text on one row' gives 'CPU ██████' 16x1 --bar 50 CPU

subject=big
check 'two rows' gives '▀█  ==█•▀=█ █▄█|▄█▄ █▄▄•▄▄█   █' 16x2 --big 12:34
check 'four where they fit' gives '▀▀█|  █|  █|  █' 16x4 --big 7
check '--height 2' gives '▀▀█|  █' 16x4 --height 2 7
check 'a sign, a point and a unit' gives '▄▄ ▀▀█ ▀▀█|     █.  █ °C' 16x2 --big -- -7.7°C
check 'a lone degree sign is raised' gives '▀▀█ °|  █' 16x2 --big 7°
check 'two numbers keep apart' gives '▀▀█|  █||▀▀█|  █' 21x8 --big $'7\n7'
check 'unless they cannot' gives '▀▀█|  █|▀▀█|  █' 20x4 --big $'7\n7'
check 'a date is a caption' gives '   ▀▀█|     █||  Mon 21' 10x4 --big --center $'7\nMon 21'
check 'a label before the number' gives '    ▀▀█|CPU   █' 16x2 --big CPU 7
check 'over a bar' gives '▀▀█|  █||████' 8x4 --big --bar 50 7
check 'too wide' gives 'monolcd: no room for big digits in 16x2 cells|12:34:56' 16x2 --big 12:34:56
check 'too high' gives 'monolcd: no room for big digits in 16x1 cells|7' 16x1 --big 7
finish
