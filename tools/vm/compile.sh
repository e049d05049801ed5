#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: compile.sh arm|newest
#
# Compiles the drivers, with W=1 and warnings as errors, for a kernel that no guest
# runs: 6.12 on 32-bit ARM, or the newest in Debian's backports on arm64.
set -euo pipefail
# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

BACKPORTS=trixie-backports
fragments=("$TOP/tools/vm/config/base.config")

use_arm() {
	need_packages gcc-arm-linux-gnueabi
	source=$(realpath "$("$TOP/tools/vm/kernel.sh" 6.12)/source")
	arch=arm prefix=arm-linux-gnueabi-
	fragments+=("$TOP/tools/vm/config/arm.config")
}

use_newest() {
	local state package root

	need_packages make gcc libc6-dev gcc-aarch64-linux-gnu flex bison bc xz-utils
	state=$(mktemp -d)
	private_apt_init "$state" arm64 $BACKPORTS
	package=$(private_apt "$state" apt-cache pkgnames linux-source- | sort -V | tail -n 1)
	rm -rf "$state"
	source=$CACHE/$package arch=arm64 prefix=aarch64-linux-gnu-
	[ ! -e "$source/.release" ] || return 0

	root=$("$TOP/tools/vm/debs.sh" --suite $BACKPORTS newest "$package")
	say "  UNPACK  $package"
	tar -C "$CACHE" -xf "$root/usr/src/$package.tar.xz"
	echo "$package" >"$source/.release"
}

kernel_make() {
	env -u MAKEFLAGS make -s -j"$(nproc)" -C "$source" O="$build" ARCH="$arch" \
		CROSS_COMPILE="$prefix" "$@"
}

case ${1:-} in
arm | newest) "use_$1" ;;
*) die "usage: compile.sh arm|newest" ;;
esac

build=$CACHE/headers-$arch-${source##*-}
stamp=$(cat "${fragments[@]}" "$source/.release" | sha256sum)
lock_cache "${build##*/}"
if [ "$(cat "$build/.stamp" 2>/dev/null)" != "$stamp" ]; then
	say "  HEADERS ${source##*/} for $arch"
	mkdir -p "$build"
	{
		kernel_make tinyconfig
		"$source/scripts/kconfig/merge_config.sh" -m -O "$build" "$build/.config" "${fragments[@]}"
		kernel_make olddefconfig
	} >"$build/build.log" 2>&1
	kernel_make modules_prepare
	echo "$stamp" >"$build/.stamp"
fi

copy=$TOP/build/compile-$1
rm -rf "$copy"
mkdir -p "$copy"
cp -r "$TOP"/{Kbuild,drivers,include} "$copy"
kernel_make M="$copy" W=1 KCFLAGS=-Werror monolcd.o monolcd-charlcd.o

# Without a built kernel nothing is linked, so look for what a 32-bit one would lack.
! "${prefix}nm" -u "$copy"/*.o | grep -E '__aeabi_u?ldivmod' || die "a 64-bit division"
"$TOP/tools/testing/host/charlcd-header.sh" "$build" "$arch" "$prefix" >"$copy/charlcd.log" ||
	die "$(cat "$copy/charlcd.log")"
echo "The drivers compile without warnings for $arch Linux $(cat "$build/include/config/kernel.release")."
