#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: clients.sh
#
# Packs Debian's framebuffer programs for `run.sh --extra clients`, and prints
# the path of the archive.
set -euo pipefail
# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

packages=(fbset fbcat ffmpeg fbi python3-luma.core fonts-dejavu-core)
# The guest unpacks at every boot, so it gets only these and the libraries they link.
wanted=(
	bin/{fbset,con2fbmap}
	usr/bin/{fbcat,fbi,ffmpeg,python3,python3.11}
	usr/lib/{python3,python3.11}
	etc/fonts/fonts.conf
	usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf
	lib/ld-linux-aarch64.so.1
)
libraries=lib/aarch64-linux-gnu
archive=$CACHE/clients.cpio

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

stamp=$(sha256sum <"$0")
lock_cache "${archive##*/}"
if [ ! -e "$archive" ] || [ "$(cat "$archive.stamp" 2>/dev/null)" != "$stamp" ]; then
	need_packages binutils cpio
	root=$("$TOP/tools/vm/debs.sh" --deps clients "${packages[@]}")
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
