#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: kernel.sh 6.1[-debug]|6.12[-debug]|6.18|newest
#
# Makes a guest kernel, unless the cache has it, and prints its build directory.
# That has the Image, what modules are built against, and guest-modules/.
set -euo pipefail
. "$(dirname "$0")/lib.sh"
. "$TOP/tools/vm/kernel/lib.sh"

flavour=${1:-}
# Debian's 6.1 and 6.12 cannot load an overlay at run time, so those are compiled.
case $flavour in
6.1 | 6.1-debug) recipe=(compiled bookworm 6.1) ;;
6.12 | 6.12-debug) recipe=(compiled trixie 6.12) ;;
6.18) recipe=(prebuilt trixie-backports 6.18 arm64-16k) ;;
newest) recipe=(prebuilt trixie-backports '' rt-arm64) ;;
*) die "there is no kernel '$flavour'. Choose from: 6.1 6.1-debug 6.12 6.12-debug 6.18 newest" ;;
esac
build=$CACHE/kernel-$flavour
# shellcheck source=/dev/null
. "$TOP/tools/vm/kernel/${recipe[0]}.sh"

# shellcheck disable=SC2046 # a list of words
need_packages make $(guest_compiler) flex bison bc xz-utils perl python3	# those two for W=1
stamp=$(ingredients | cat - <(aarch64-linux-gnu-gcc -dumpversion) | sha256sum)
lock_cache "${build##*/}"
if [ "$(cat "$build/.stamp" 2>/dev/null)" != "$stamp" ]; then
	rm -f "$build/.stamp"
	mkdir -p "$build/guest-modules"
	make_kernel "${recipe[@]:1}"
	echo "$stamp" >"$build/.stamp"
fi
echo "$build"
