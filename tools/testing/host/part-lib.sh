# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the suites of "monolcd part" share.
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

program=${1:-$BUILD/host/monolcd} merger=$BUILD/host/overlay overlays=$BUILD/overlays
# The GPIO on each pin of the header, from pin 1
header='- - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 - 9 25 11 8 - 7 0 1 5 - 6 12 13 - 19 16 26 20 - 21'

# part ARGUMENTS
part() {
	local words

	read -ra words <<<"$1"
	"$program" part "${words[@]}"
}

# Applies the lines in $tmp/out as the firmware would, and lists the result in $tmp/tree.
apply() {
	local words

	grep -E '^dt(overlay|param)=' "$tmp/out" >"$tmp/lines" && ! grep -E '.{99}' "$tmp/lines" ||
		return
	IFS=, read -ra words < <(cut -d= -f2- "$tmp/lines" | paste -sd,)
	"$merger" merge "$overlays/${words[0]}.dtbo" "$tmp/overlay.dtbo" "${words[@]:1}" &&
		fdtoverlay -i "$tmp/base.dtb" -o "$tmp/merged.dtb" "$tmp/overlay.dtbo" &&
		dtc -q -O dts "$tmp/merged.dtb" | awk -f "$HERE/overlays-flatten.awk" >"$tmp/tree"
}

# gives ARGUMENTS OVERLAY-LINE
gives() {
	exits 0 "^dtoverlay=monolcd-$2\$" part "$1" && apply
}

# says ARGUMENTS PATTERN...: a pattern after ! must not be there
says() {
	local pattern

	exits 0 Wiring part "$1" || return
	# Each paragraph on one line
	sed -zi 's/\n  \([^ ]\)/ \1/g' "$tmp/out"
	for pattern in "${@:2}"; do
		case $pattern in
		!*) ! grep -qE -- "${pattern#!}" "$tmp/out" ;;
		*) grep -qE -- "$pattern" "$tmp/out" ;;
		esac || fail "wrong: $pattern, in: $(cat "$tmp/out")"
	done
}

# These three print "SIGNAL GPIO" for each bus line. A suite whose controller has other names
# for them sets own_names to a sed script.
pins_of_overlay() {
	awk 'BEGIN {
			split("rs RS rw R/W cd C/D wr /WR rd /RD reset /RST font-select FS", list)
			for (i = 1; i in list; i += 2)
				names[list[i] "-gpios"] = list[i + 1]
		}
		$1 == "wr-gpios" { t6963c = 1 }
		$1 == "cs-gpios" { for (i = 3; i < NF; i += 3) selects[i / 3] = $i }
		$1 == "data-gpios" { for (i = 3; i < NF; i += 3) print "DB" 7 - (NF - 1 - i) / 3, $i }
		$1 == "enable-gpios" { print "E", $3; if (NF > 4) print "E2", $6 }
		$1 in names { print names[$1], $3 }
		END { for (i in selects) print t6963c ? "/CE" : "CS" i, selects[i] }' "$tmp/tree" |
		sed "${own_names-}" | sort
}

pins_of_table() {
	awk -v header="$header" 'BEGIN { split(header, gpios) }
		$3 == "GPIO" && $2 != "V0" && $5 == "header" {
			print $2, ($4 + 0 == gpios[$7 + 0] ? $4 + 0 : "on the wrong header pin")
		}' "$tmp/out" | sort
}

pins_of_picture() {
	awk -f "$HERE/part-trace.awk" "$1" | awk -v header="$header" '
		BEGIN { split(header, gpios) }
		gpios[$2] != "-" { print $1, gpios[$2] }' | sort
}

supplies_of_table() {
	sed -nE 's/^ +[^ ]+ +([^ ]+) +(ground|[0-9.]+ V), header pin ([0-9]+).*/\1 \3/p
		s/^ +[^ ]+ +([^ ]+) +Vdd$/\1 2/p' "$tmp/out" | sort
}

draw() {
	part "$1 --svg" >"$tmp/picture.svg"
}

agree() {
	exits 0 Wiring part "$1" && apply && draw "$1" && pins_of_overlay >"$tmp/pins" &&
		[ "$(wc -l <"$tmp/pins")" -ge "$([[ $1 == *serial* ]] && echo 3 || echo 6)" ] &&
		diff "$tmp/pins" <(pins_of_table) &&
		diff "$tmp/pins" <(pins_of_picture "$tmp/picture.svg") &&
		diff <(supplies_of_table) \
			<(awk -f "$HERE/part-trace.awk" "$tmp/picture.svg" | grep ' [1246]$' | sort)
}

# draws ARGUMENTS TEXT...: each is a label of its own, or after ! is not
draws() {
	local text

	draw "$1" || return
	for text in "${@:2}"; do
		case $text in
		!*) ! grep -F ">${text#!}<" "$tmp/picture.svg" ;;
		*) grep -qF ">$text<" "$tmp/picture.svg" ;;
		esac || fail "wrong: $text"
	done
}

dtc -q -@ -o "$tmp/base.dtb" "$HERE/overlays-base.dts" || exit
