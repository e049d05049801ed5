#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: charlcd-header.sh KERNEL_BUILD_DIRECTORY [ARCH CROSS_COMPILE]
#
# Holds our declarations of charlcd against that kernel's own: the bridge must
# compile to the very same code and data with either header.
set -euo pipefail
# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"

kdir=$1 arch=${2:-arm64} prefix=${3:-aarch64-linux-gnu-}
ours=$TOP/drivers/text/charlcd.h
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r "$TOP"/{Kbuild,drivers,include} "$work"

# Compiles the bridge with the header on standard input, and prints the result.
compiled() {
	cat >"$work/drivers/text/charlcd.h"
	rm -f "$work/drivers/text/bridge.o"
	env -u MAKEFLAGS make -s -C "$kdir" M="$work" ARCH="$arch" CROSS_COMPILE="$prefix" \
		KCFLAGS=-Werror drivers/text/bridge.o >&2 &&
		"${prefix}objdump" --disassemble --reloc "$work/drivers/text/bridge.o" &&
		"${prefix}objdump" --reloc --section=.data "$work/drivers/text/bridge.o"
}

printf 'KTAP version 1\n1..2\n'
real=$(compiled <"$kdir/source/drivers/auxdisplay/charlcd.h")
mine=$(compiled <"$ours")
swapped=$(sed 's/(\*home)/(*swap)/; s/(\*clear_display)/(*home)/; s/(\*swap)/(*clear_display)/' "$ours" |
	compiled)

[ "$mine" = "$real" ] || printf 'not '
echo "ok 1 Our charlcd declarations give the same code as the kernel's"
[ "$swapped" != "$real" ] || printf 'not '
echo "ok 2 Two swapped ops would not"
[ "$mine" = "$real" ] && [ "$swapped" != "$real" ]
