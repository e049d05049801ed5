#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: parameters.sh MONOLCD FOLDER [FILE...]
#
# Writes what follows from the table of parameters: the overlays' plain overrides, the bindings'
# plain properties and the manual's lists. Each FILE goes into FOLDER, or is rewritten if that is
# empty. "make generate" runs this.
# shellcheck disable=SC2317 # generators are called by name
set -euo pipefail
export LC_ALL=C

here=$(dirname "$0")
. "$here/lib.sh"
program=$1 folder=$2

# usage: rows FORMAT [AWK-ARGUMENT...]
rows() {
	"$program" parameters --tsv | awk -F '\t' -v format="$1" "${@:2}" -f "$here/parameters.awk"
}

# usage: generate_overrides like PARAMETER...
# Takes the parameters that the same overlays have as one of these. So does the next.
generate_overrides() {
	rows override -v like="${*:2}"
}

generate_properties() {
	rows property -v like="${*:2}"
}

# usage: generate_parameters TOPIC [TYPE]
generate_parameters() {
	rows manual -v topic="$1" -v kind="${2:-}"
}

generate_defaults() {
	local name

	make -s -C "$here/../.." overlays >/dev/null
	for name in $(basename -s .dts "$here"/../../dts/monolcd-*.dts | sort); do
		dtc -q -I dtb -O dts "$here/../../build/overlays/$name.dtbo" |
			awk -v name="$name" -f "$here/defaults.awk"
	done | sed '$d'
}

for file in "${@:3}"; do
	rewrite_page "$file" "${folder:-${file%/*}}"
done
