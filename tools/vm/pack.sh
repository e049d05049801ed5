#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: pack.sh NAME 'PACKAGE...' PATH...
#
# Packs some files of Debian's packages, and the libraries that they link, into
# a cached archive for `run.sh --extra`. Prints its path.
set -euo pipefail
# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

set=$1 wanted=("${@:3}")
read -ra packages <<<"$2"
libraries=lib/aarch64-linux-gnu
archive=$CACHE/$set.cpio

# Prints the libraries that programs under the current directory link and lack.
missing_libraries() {
	local name

	find . -type f \( -path '*/bin/*' -o -name '*.so*' \) -exec readelf -d {} + |
		sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p' | sort -u | while read -r name; do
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
			path=$(find "$1"/{,usr/}$libraries -name "$name" -print -quit)
			[ -n "$path" ] || die "no package has $name"
			cp -L "$path" $libraries/
		done
	done
}

stamp=$(cat "$0" - <<<"$*" | sha256sum)
lock_cache "${archive##*/}"
if [ ! -e "$archive" ] || [ "$(cat "$archive.stamp" 2>/dev/null)" != "$stamp" ]; then
	need_packages binutils cpio
	root=$("$TOP/tools/vm/debs.sh" --deps "$set" "${packages[@]}")
	say "  PACK    ${archive##*/}"
	stage=$(mktemp -d)
	trap 'rm -rf "$stage"' EXIT
	(cd "$root" && cp -a --parents "${wanted[@]}" "$stage")
	cd "$stage"
	LC_ALL=C add_libraries "$root"
	find . -mindepth 1 | cpio --quiet -o -H newc -R 0:0 >"$archive.new"
	mv "$archive.new" "$archive"
	echo "$stamp" >"$archive.stamp"
fi
echo "$archive"
