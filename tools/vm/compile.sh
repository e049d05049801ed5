#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: compile.sh arm|newest
#
# Compiles the drivers, with W=1 and warnings as errors, for 6.12 on 32-bit ARM, which
# no guest runs, or for the newest kernel in Debian's backports.
set -euo pipefail
. "$(dirname "$0")/lib.sh"
. "$TOP/tools/vm/kernel/lib.sh"

prepare_arm() {
	local fragments=("$CONFIGS"/{base,arm}.config) stamp

	need_packages make gcc libc6-dev gcc-arm-linux-gnueabi flex bison bc xz-utils
	build=$CACHE/headers-arm arch=arm prefix=arm-linux-gnueabi-
	ARCH_FLAGS=(ARCH="$arch" CROSS_COMPILE="$prefix")
	stamp=$(cat "${fragments[@]}" | sha256sum)
	lock_cache "${build##*/}"
	[ "$(cat "$build/.stamp" 2>/dev/null)" != "$stamp" ] || return 0

	fetch_series trixie 6.12
	say "  HEADERS ${source##*/} for $arch"
	mkdir -p "$build"
	logged kernel_make tinyconfig
	add_options "${fragments[@]}"
	logged kernel_make modules_prepare
	echo "$stamp" >"$build/.stamp"
}

case ${1:-} in
arm) prepare_arm ;;
newest) build=$("$TOP/tools/vm/kernel.sh" newest) arch=arm64 prefix=aarch64-linux-gnu- ;;
*) die "usage: compile.sh arm|newest" ;;
esac

copy=$TOP/build/compile-$1
rm -rf "$copy"
mkdir -p "$copy"
cp -r "$TOP"/{Kbuild,dkms.conf,drivers,include} "$copy"
env -u MAKEFLAGS make -s -j"$(nproc)" -C "$build" M="$copy" ARCH="$arch" CROSS_COMPILE="$prefix" \
	W=1 KCFLAGS=-Werror monolcd.o monolcd-charlcd.o

# Without a built kernel nothing is linked, so look for what a 32-bit one would lack.
! "${prefix}nm" -u "$copy"/*.o | grep -E '__aeabi_u?ldivmod' || die "a 64-bit division"
"$TOP/tools/testing/host/charlcd-header.sh" "$build" "$arch" "$prefix" >"$copy/charlcd.log" ||
	die "$(cat "$copy/charlcd.log")"
echo "The drivers compile without warnings for $arch Linux $(cat "$build/include/config/kernel.release")."
