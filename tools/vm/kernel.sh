#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: kernel.sh VERSION[-debug]
#
# Builds a guest kernel from Debian's linux-source-VERSION, unless the cache
# has it, and prints its build directory.
set -euo pipefail
# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

flavour=${1:?usage: kernel.sh VERSION[-debug]}
version=${flavour%-debug}
source=$CACHE/linux-source-$version
build=$CACHE/kernel-$flavour
fragments=("$TOP/tools/vm/config/base.config")
flags=()
if [ "$flavour" != "$version" ]; then
	fragments+=("$TOP/tools/vm/config/debug.config")
	# The checkers need not check each other, which is most of their cost under emulation.
	flags=({KASAN,UBSAN}_SANITIZE_{lockdep,kmemleak,debugobjects,stacktrace,spinlock_debug}.o=n)
fi

kernel_make() {
	env -u MAKEFLAGS make -C "$source" O="$build" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- "${flags[@]}" "$@"
}

unpack() {
	[ "$(cat "$source/.release" 2>/dev/null)" != "$release" ] || return 0
	say "  UNPACK  linux-source-$version"
	rm -rf "$source" "$CACHE/kernel-$version" "$CACHE/kernel-$version-debug"
	tar -C "$CACHE" -xf "/usr/src/linux-source-$version.tar.xz"
	echo "$release" >"$source/.release"
}

# Kconfig drops an option whose dependencies are unmet without a word.
configure() {
	local dropped

	kernel_make tinyconfig
	"$source/scripts/kconfig/merge_config.sh" -m -O "$build" "$build/.config" "${fragments[@]}"
	kernel_make olddefconfig
	dropped=$(grep -h '^CONFIG_' "${fragments[@]}" | grep -vxFf "$build/.config" || true)
	[ -z "$dropped" ] || die "Linux $version did not take: $dropped" 2>&3
}

is_cached() {
	[ "$(cat "$build/.stamp" 2>/dev/null)" = "$stamp" ]
}

show_progress() {
	local line files=0

	while read -r line; do
		[[ $line != 'CC '* ]] || ((++files % 100)) || say "          $files files compiled"
	done
}

need_packages "linux-source-$version" make gcc libc6-dev gcc-aarch64-linux-gnu flex bison bc xz-utils
release=$(dpkg-query -W -f '${Version}' "linux-source-$version")
stamp=$(cat "${fragments[@]}" - <<<"$release" | sha256sum)

# One build at a time; whoever held the lock may have built this very kernel.
is_cached || lock_cache kernel
if ! is_cached; then
	unpack
	say "  KERNEL  $flavour: about 850 files, once, into $build"
	mkdir -p "$build"
	configure >"$build/build.log" 3>&2 2>&1
	kernel_make -j"$(nproc)" Image modules | tee -a "$build/build.log" | show_progress
	echo "$stamp" >"$build/.stamp"
fi
echo "$build"
