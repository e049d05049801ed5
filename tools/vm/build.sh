#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: build.sh KERNEL [TARGET...]
#
# Gathers what the guest needs and builds it into build/KERNEL.
set -euo pipefail
. "$(dirname "$0")/lib.sh"

kernel=${1:?usage: build.sh KERNEL [TARGET...]}
need_guest_packages
kdir=$("$TOP/tools/vm/kernel.sh" "$kernel")
# Debian 12's static libraries link with the C library of either release.
sysroot=$("$TOP/tools/vm/debs.sh" --suite bookworm base busybox-static libfdt-dev libpng-dev \
	zlib1g-dev libgpiod-dev)
gpiod2=$("$TOP/tools/vm/debs.sh" gpiod2 libgpiod-dev)
codecs=$("$TOP/tools/vm/debs.sh" --suite bookworm picture-codecs libjpeg62-turbo-dev \
	libexif-dev libgif-dev libwebp-dev)

host_make host-overlays
CACHE=$TOP/build lock_cache guest	# every kernel's guest shares its programs
exec env -u MAKEFLAGS make -s -j"$(nproc)" -C "$TOP" -f tools/vm/guest.mk \
	KERNEL="$kernel" KDIR="$kdir" SYSROOT="$sysroot" GPIOD2="$gpiod2" CODECS="$codecs" "${@:2}"
