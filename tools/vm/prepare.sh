#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: prepare.sh KERNEL|quickest TARGET [SET...]
#
# Makes a guest for someone who is waiting for it, and prints the name of its kernel.
# TARGET is one of guest.mk's, and each SET one of tools/vm/sets.
set -euo pipefail
. "$(dirname "$0")/lib.sh"

kernel=$1
if [ "$kernel" = quickest ]; then
	kernel=6.18
	with_progress need_guest_packages
	if ! with_progress "$TOP/tools/vm/kernel.sh" $kernel >/dev/null; then
		kernel=6.12
		say "No prebuilt kernel could be had, so Linux $kernel serves. Compiling it takes minutes, once."
	fi
fi
with_progress "$TOP/tools/vm/build.sh" "$kernel" "$2" >&2
for set in "${@:3}"; do
	with_progress extra_archive "$set" >/dev/null
done
echo "$kernel"
