#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: wiring-page.sh [MONOLCD [FOLDER]]
#
# Rewrites the generated parts and the pictures of each page of the manual that says so in a
# comment, from what "monolcd part" prints. They are in the page because GitHub follows no include.
# Without arguments it builds the tool. FOLDER takes the result in place of Documentation.
# shellcheck disable=SC2317,SC2016 # generators are called by name; the backquotes are reST's
set -euo pipefail
export LC_ALL=C

top=$(dirname "$0")/../../..
. "$top/tools/manual/lib.sh"
[ $# -gt 0 ] || make -s -C "$top/tools/monolcd"
program=${1:-$top/build/tool/monolcd} folder=${2:-$top/Documentation}
modules=(FDCC1604A FECC1602B FDCC2002D FECG24064B FDCD0131H)

# usage: section HEADING ARGUMENT...
section() {
	"$program" part "${@:2}" | sed -n "/^$1.*:\$/,/^\$/ { /^$1/d; /./p }"
}

literal() {
	printf '.. code-block:: ini\n\n'
	sed 's/^/    /'
}

# usage: generate_ratings [COLUMNS]
# COLUMNS is a range as cut takes it, in which 1 is the module. A phone has room for four.
generate_ratings() {
	local module

	{
		printf 'Module\t'
		section Ratings "${modules[0]}" | cut -c 3-20 | sed 's/ *$//; s/./\u&/' | paste -s
		for module in "${modules[@]}"; do
			printf '%s\t' "$module"
			section Ratings "$module" | cut -c 21- | paste -s
		done
	} | cut -f "1,${1:-2-}" | table
}

# usage: generate_picture NAME ARGUMENT...
generate_picture() {
	"$program" part "${@:2}" --svg >"$folder/images/wiring-$1.svg"
	printf '.. image:: images/wiring-%s.svg\n   :alt: monolcd part %s --svg\n\n' "$1" "${*:2}"
	printf 'For ``config.txt``:\n\n'
	section 'Add to config' "${@:2}" | literal
	printf '\nParts:\n\n'
	section Parts "${@:2}"
}

generate_module() {
	generate_picture "$@"
	echo
	section Wiring "${@:2}" | sed -E '1s/\<./\u&/g; s/ *([^ ]+) +([^ ]+) +/\1\t\2\t/' | table
	printf '\n.. warning::\n'
	section Warnings "${@:2}" | sed 's/^/   /'
}

# The tutorials give the parts, the wires and the line at different steps.
generate_parts() {
	section Parts "$@"
}

# usage: generate_wires NAME ARGUMENT...
generate_wires() {
	printf '.. warning::\n'
	section Warnings "${@:2}" | sed 's/^/   /'
	"$program" part "${@:2}" --svg >"$folder/images/wiring-$1.svg"
	printf '\n.. image:: images/wiring-%s.svg\n   :alt: monolcd part %s --svg\n\n' "$1" "${*:2}"
	section Wiring "${@:2}" | sed -E '1s/\<./\u&/g; s/ *([^ ]+) +([^ ]+) +/\1\t\2\t/' | table
}

generate_config_command() {
	printf '.. code-block:: sh\n\n'
	printf '%s\n' "sudo tee -a /boot/firmware/config.txt <<EOF" '' '[all]' \
		"$(section 'Add to config' "$@")" EOF | sed 's/^./   &/'
}

# usage: generate_note PATTERN ARGUMENT...
generate_note() {
	section Notes "${@:2}" | awk -v pattern="$1" '/^- / { on = $0 ~ pattern } on' | cut -c 3- |
		grep .
}

generate_beside_i2s() {
	local module

	for module in "${modules[@]}"; do
		section 'Add to config' "$module" \
			"$(section Notes "$module" | grep -oE '(pin_\w+=[0-9]+,?){2,}')"
	done | literal
}

mkdir -p "$folder/images"
grep -l '^\.\. tools/monolcd/part/wiring-page.sh writes' "$top"/Documentation/*.rst |
	while read -r page; do
		rewrite_page "$page" "$folder"
	done
