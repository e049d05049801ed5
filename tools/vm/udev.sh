#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: udev.sh
#
# Packs Debian's udev and kmod for `run.sh --extra udev`, and prints the path of
# the archive. In the guest, start-udev runs them.
set -euo pipefail
# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

wanted=(
	bin/{udevadm,kmod}
	lib/udev/rules.d/{50-udev-default,80-drivers}.rules
	lib/ld-linux-aarch64.so.1
)
archive=$CACHE/udev.cpio

stamp=$(sha256sum <"$0")
lock_cache "${archive##*/}"
if [ ! -e "$archive" ] || [ "$(cat "$archive.stamp" 2>/dev/null)" != "$stamp" ]; then
	need_packages binutils cpio
	root=$("$TOP/tools/vm/debs.sh" --deps udev udev kmod)
	pack_programs "$root" "$archive" "${wanted[@]}"
	echo "$stamp" >"$archive.stamp"
fi
echo "$archive"
