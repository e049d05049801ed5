# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shared by the scripts that install, remove and package.

. "$(dirname "${BASH_SOURCE[0]}")/../vm/lib.sh"

VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")
# Where `make install` puts its programs, and its list of all that it made
LOCAL=/usr/local
MANIFEST=$LOCAL/share/monolcd/manifest
# The service's options are the user's, so they are not on that list. Their original is.
OPTIONS_FILE=/etc/default/monolcd-status
OPTIONS_ORIGINAL=$LOCAL/share/monolcd/monolcd-status.default
export VERSION LOCAL MANIFEST OPTIONS_FILE OPTIONS_ORIGINAL

PATH=$PATH:/usr/sbin:/sbin
umask 022
unset MAKEFLAGS MAKELEVEL

need_root() {
	[ "$(id -u)" -eq 0 ] || die "this needs root. Fix: sudo make $1"
}

is_packaged() {
	local states

	# It fails if either is unknown.
	states=$(dpkg-query -W -f '${db:Status-Status} ' monolcd monolcd-dkms 2>/dev/null) || true
	states=${states//not-installed /}
	[ -n "${states//config-files /}" ]
}

# usage: require 'PACKAGE TEST_COMMAND...'...
# Names all the missing packages at once, and installs none.
require() {
	local line words missing=()

	for line; do
		read -ra words <<<"$line"
		"${words[@]:1}" >/dev/null 2>&1 || missing+=("${words[0]}")
	done
	[ ${#missing[@]} -eq 0 ] || die "tools are missing. Fix: sudo apt install ${missing[*]}"
}

require_build_tools() {
	require 'gcc command -v gcc' 'libc6-dev test -e /usr/include/stdio.h' \
		'device-tree-compiler command -v dtc' 'pkg-config command -v pkg-config' \
		'libfdt-dev test -e /usr/include/libfdt.h' \
		'libgpiod-dev pkg-config libgpiod' 'libpng-dev pkg-config libpng' "$@"
}

# usage: copy_sources DIRECTORY
# Building in a copy keeps root's files, and debian/, out of the checkout.
copy_sources() {
	mkdir -p "$1"
	tar -C "$TOP" -c Makefile Kbuild dkms.conf Documentation drivers dts include tools |
		tar -C "$1" -x --no-same-owner --no-same-permissions
}
