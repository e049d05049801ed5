#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: debs.sh [--deps] [--suite SUITE] NAME PACKAGE...
#
# Unpacks arm64 packages, by default Debian 13's, into the cache and prints the
# directory. The machine's own package state is left alone.
set -euo pipefail
. "$(dirname "$0")/lib.sh"

suite=trixie deps=false
stamp="$suite $*"
while [[ ${1:-} == --* ]]; do
	case $1 in
	--deps) deps=true ;;
	--suite) suite=$2 && shift ;;
	*) die "unknown option $1" ;;
	esac
	shift
done
[ $# -ge 2 ] || die "usage: debs.sh [--deps] [--suite SUITE] NAME PACKAGE..."
root=$CACHE/root-$1
shift

lock_cache "${root##*/}"
if [ "$(cat "$root.stamp" 2>/dev/null)" != "$stamp" ]; then
	say "  FETCH   $* (arm64)"
	debs=$(mktemp -d)
	trap 'rm -rf "$debs"' EXIT
	mkdir "$debs/partial"
	if $deps; then
		guest_apt "$suite" apt-get -qq -y --download-only --no-install-recommends \
			-o Dir::Cache::archives="$debs" install "$@"
	else
		(cd "$debs" && guest_apt "$suite" apt-get -qq download "$@")
	fi >&2
	rm -rf "$root" "$root.stamp"
	mkdir -p "$root"
	for deb in "$debs"/*.deb; do
		dpkg-deb -x "$deb" "$root"
	done
	echo "$stamp" >"$root.stamp"
fi
echo "$root"
