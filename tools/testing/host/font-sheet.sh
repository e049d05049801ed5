#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: font-sheet.sh [PROGRAM]
#
# The manual shows the font that the driver has.
. "$(dirname "$0")/lib.sh"

sheet=Documentation/images/font.svg

# usage: is_current PROGRAM
is_current() {
	"$1" | cmp - "$TOP/$sheet" || fail "To renew it: $1 >$sheet"
}

check "The manual's sheet of the font is current" is_current "${1:-$BUILD/host/font-sheet}"
finish
