#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: [TITLES=FILE] part-titles.sh [MONOLCD]
#
# Tests "monolcd part" on names from public pages. A name may go without its line, as long as
# nine in ten get theirs, but none may get wiring that could do harm.
. "$(dirname "$0")/part-lib.sh"

drivable=0 right=0

# Prints the overlay or controller, and the size, that $tmp/out gives.
answer() {
	sed -nE 's/^dtoverlay=monolcd-(hd44780,controller=)?([^,]+).*/\2/p' "$tmp/out" | tr '\n' ' '
	awk '$1 == "size" { print $2 }' "$tmp/out"
}

# is_harmless STATUS ANSWER SUPPLY ORDER
is_harmless() {
	local numbered='^ +[0-9]+  (Vdd|VCC) '

	if [ "$1" != 0 ]; then
		[[ $1 == 7 || ($1 == 3 && $2 != none) ]] && ! grep -q Wiring "$tmp/out"
	elif [ "$2" = none ]; then
		fail "wired as $(answer)"
	elif [ "$3" != 5 ] && ! grep -qE "(Vdd|VCC) +$3 V" "$tmp/out"; then
		fail "not on $3 V"
	elif [[ -n $4 || $(answer) != "$2" ]]; then
		# Wiring by names that the board does not have cannot be carried out.
		never grep -E "$numbered" "$tmp/out"
	fi
}

while IFS='|' read -r title expected supply order _; do
	status=0
	"$program" part "$title" >"$tmp/out" 2>"$tmp/refusal" || status=$?
	if [ "$expected" != none ]; then
		drivable=$((drivable + 1))
		if [[ $status == 0 && $(answer) == "$expected" ]]; then
			right=$((right + 1))
		else
			echo "# missed: $title: $(answer)$(head -n 1 "$tmp/refusal")"
		fi
	fi
	check "no harm: ${title//#/}" is_harmless $status "$expected" "$supply" "$order"
done < <(grep -v '^#' "${TITLES:-$HERE/part-titles.txt}")
echo "# $right of $drivable get their line"
check 'nine in ten get their line' test $((right * 10)) -ge $((drivable * 9)) -a $drivable -gt 0
finish
