#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: build.sh KERNEL [TARGET...]
#
# Gathers what the guest needs and builds it into build/KERNEL.
set -euo pipefail
# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

kernel=${1:?usage: build.sh KERNEL [TARGET...]}
need_packages make gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm \
	device-tree-compiler libfdt-dev libpng-dev libgpiod-dev pkgconf cpio
kdir=$("$TOP/tools/vm/kernel.sh" "$kernel")
sysroot=$("$TOP/tools/vm/debs.sh" base busybox-static libfdt-dev libpng-dev zlib1g-dev libgpiod-dev)
gpiod2=$("$TOP/tools/vm/debs.sh" --suite trixie gpiod2 libgpiod-dev)

exec env -u MAKEFLAGS make -s -j"$(nproc)" -C "$TOP" -f tools/vm/guest.mk \
	KERNEL="$kernel" KDIR="$kdir" SYSROOT="$sysroot" GPIOD2="$gpiod2" "${@:2}"
