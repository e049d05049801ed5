#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: pack.sh SET
#
# Packs what sets/SET wants of Debian 13's packages into a cached archive for
# `run.sh --extra`, and prints its path. The guest unpacks it at every boot, so it
# has only those files, and the libraries that they link.
set -euo pipefail
. "$(dirname "$0")/lib.sh"

set=$1 packages=() wanted=() links=()
# shellcheck source=/dev/null
. "$TOP/tools/vm/sets/$set"
libraries=usr/lib/aarch64-linux-gnu
archive=$CACHE/$set.cpio

# Prints the libraries that programs under the current directory link and lack.
missing_libraries() {
	local name

	{ find . -type f \( -path '*/bin/*' -o -name '*.so*' \) -exec readelf -d {} + || true; } \
		2>/dev/null | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p' | sort -u | while read -r name; do
		[ -e "$libraries/$name" ] || echo "$name"
	done
}

# usage: add_libraries ROOT
# All go in one directory, as no package script has run to link BLAS and LAPACK there.
add_libraries() {
	local names name path

	mkdir -p $libraries
	while names=$(missing_libraries) && [ -n "$names" ]; do
		for name in $names; do
			path=$(find "$1/$libraries" -name "$name" -print -quit)
			[ -n "$path" ] || die "no package has $name"
			cp -L "$path" $libraries/
		done
	done
}

stamp=$(cat "$0" "$TOP/tools/vm/sets/$set" | sha256sum)
lock_cache "${archive##*/}"
if [ ! -e "$archive" ] || [ "$(cat "$archive.stamp" 2>/dev/null)" != "$stamp" ]; then
	need_packages binutils cpio
	root=$("$TOP/tools/vm/debs.sh" --deps "$set" "${packages[@]}")
	say "  PACK    ${archive##*/}"
	stage=$(mktemp -d)
	trap 'rm -rf "$stage"' EXIT
	# shellcheck disable=SC2068 # they are patterns
	(cd "$root" && cp -a --parents ${wanted[@]} usr/lib/ld-linux-aarch64.so.1 \
		$libraries/ld-linux-aarch64.so.1 "$stage")
	cd "$stage"
	for link in "${links[@]}"; do
		ln -s "${link#*:}" "${link%:*}"
	done
	LC_ALL=C add_libraries "$root"
	find . -mindepth 1 | cpio --quiet -o -H newc -R 0:0 >"$archive.new"
	mv "$archive.new" "$archive"
	echo "$stamp" >"$archive.stamp"
fi
echo "$archive"
