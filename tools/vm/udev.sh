#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: udev.sh
#
# Packs Debian's udev and kmod for `run.sh --extra udev`, and prints the path of
# the archive. In the guest, start-udev runs them.
set -euo pipefail

wanted=(
	bin/{udevadm,kmod}
	lib/udev/rules.d/{50-udev-default,80-drivers}.rules
	lib/ld-linux-aarch64.so.1
)
exec "$(dirname "$0")/pack.sh" udev 'udev kmod' "${wanted[@]}"
