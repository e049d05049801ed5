#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernels: all
#
# usage: charlcd-header.sh KERNEL|ITS_BUILD_DIRECTORY [ARCH CROSS_COMPILE]
#
# Holds our declarations of charlcd against that kernel's own: the bridge must
# compile to the very same code and data with either header.
. "$(dirname "$0")/lib.sh"

kdir=$1 arch=${2:-arm64} prefix=${3:-aarch64-linux-gnu-}
[ -d "$kdir" ] || kdir=$CACHE/kernel-$1
ours=$TOP/drivers/text/charlcd.h
cp -r "$TOP"/{Kbuild,dkms.conf,drivers,include} "$tmp"

# Compiles the bridge with the header on standard input, and prints the result.
compiled() {
	cat >"$tmp/drivers/text/charlcd.h"
	rm -f "$tmp/drivers/text/bridge.o"
	env -u MAKEFLAGS make -s -C "$kdir" M="$tmp" ARCH="$arch" CROSS_COMPILE="$prefix" \
		KCFLAGS=-Werror drivers/text/bridge.o >&2 &&
		"${prefix}objdump" --disassemble --reloc "$tmp/drivers/text/bridge.o" &&
		"${prefix}objdump" --reloc --section=.data "$tmp/drivers/text/bridge.o"
}

gives_same_code() {
	compiled <"$kdir/source/drivers/auxdisplay/charlcd.h" >"$tmp/real"
	compiled <"$ours" | diff "$tmp/real" -
}

swap_is_seen() {
	sed 's/(\*home)/(*swap)/; s/(\*clear_display)/(*home)/; s/(\*swap)/(*clear_display)/' "$ours" |
		compiled >"$tmp/swapped"
	never cmp "$tmp/real" "$tmp/swapped"
}

check "Our charlcd declarations give the same code as the kernel's" gives_same_code
check 'Two swapped ops would not' swap_is_seen
finish
