#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: demo.sh KERNEL|quickest
#
# Runs the guest's demo, draws each glass in the terminal and saves the pictures.
set -euo pipefail
. "$(dirname "$0")/lib.sh"

cd "$TOP"
kernel=$(tools/vm/prepare.sh "$1" demo-guest)
host_make build/host/glass
mkdir -p build/demo
say "  BOOT    Linux $kernel with five virtual panels"
with_progress tools/vm/run.sh --kernel "$kernel" --demo demo >build/demo/log ||
	die "the guest failed: see build/demo/log"

dumps=()
for module in fdcc1604a fdcd0131h fecc1602b fdcc2002d fecg24064b; do
	dumps+=("build/demo/$module.glass")
	sed -n "s/^$module://p" build/demo/log >"${dumps[-1]}"
	printf '\n%s\n' "${module^^}"
	build/host/glass "${dumps[-1]}"
	build/host/glass --png "build/demo/$module.png" "${dumps[-1]}"
done
build/host/glass --png build/demo/all.png "${dumps[@]}"
printf '\nPictures: build/demo/all.png, and one for each module beside it.\n'
