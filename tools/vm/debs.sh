#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: debs.sh [--deps] [--arch ARCH] [--suite SUITE] NAME PACKAGE...
#
# Unpacks Debian packages, arm64 by default, into the cache and prints the
# directory. The machine's own package state is left alone.
set -euo pipefail
# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

stamp=$*
arch=arm64 suite='' deps=false
while [[ ${1:-} == --* ]]; do
	case $1 in
	--deps) deps=true ;;
	--arch) arch=$2 && shift ;;
	--suite) suite=$2 && shift ;;
	*) die "unknown option $1" ;;
	esac
	shift
done
[ $# -ge 2 ] || die "usage: debs.sh [--deps] [--arch ARCH] [--suite SUITE] NAME PACKAGE..."
root=$CACHE/root-$1
shift

lock_cache "${root##*/}"
if [ "$(cat "$root.stamp" 2>/dev/null)" != "$stamp" ]; then
	say "  FETCH   $* ($arch)"
	state=$(mktemp -d)
	trap 'rm -rf "$state"' EXIT
	private_apt_init "$state" "$arch" "$suite"
	if $deps; then
		private_apt "$state" apt-get -qq -y --download-only --no-install-recommends install "$@"
	else
		(cd "$state/archives" && private_apt "$state" apt-get -qq download "$@")
	fi >&2
	rm -rf "$root"
	mkdir -p "$root"
	for deb in "$state"/archives/*.deb; do
		dpkg-deb -x "$deb" "$root"
	done
	echo "$stamp" >"$root.stamp"
fi
echo "$root"
