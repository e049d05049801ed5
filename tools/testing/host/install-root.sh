#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: install-root.sh 12|13
#
# Makes a root of that Debian to install into, unless the cache has it, and prints
# its directory. It has the headers of Debian's kernel.
set -euo pipefail
. "$(dirname "$0")/../../vm/lib.sh"

suites=([12]=bookworm [13]=trixie)
suite=${suites[$1]}
arch=$(dpkg --print-architecture)
root=$CACHE/debian-$suite
# shellcheck disable=SC2207 # a list of words
packages=(dkms "linux-headers-$arch" make device-tree-compiler pkg-config libfdt-dev
	libgpiod-dev libpng-dev libjpeg-dev libexif-dev libgif-dev libwebp-dev
	udev passwd git build-essential debhelper dh-dkms ccache $(guest_compiler))
[ "$1" != 13 ] || packages+=(lintian)

stamp=$(cat "$0" - <<<"${packages[*]}" | sha256sum)
lock_cache "${root##*/}"
if [ "$(cat "$root.stamp" 2>/dev/null)" != "$stamp" ]; then
	need_packages mmdebstrap
	mirror=$(debian_mirror)
	say "  ROOT    Debian $1, once, into $root"
	rm -rf --one-file-system "$root" "$root.stamp"
	# Its mounts end with the namespace. It reaches the mirror as this machine's apt does.
	# Debian 13's headers bring their kernel. Every depmod would read its thousands of
	# modules, so a few stay, by which DKMS knows to compress ours.
	INITRD=No unshare --mount mmdebstrap --quiet --mode=root --variant=apt --include="${packages[*]}" \
		--aptopt="$(apt-config dump | grep -E '^Acquire::(Check-|https?::)' || echo '#')" \
		--aptopt='Acquire::Retries "3"' --aptopt='APT::Sandbox::User "root"' \
		--dpkgopt=force-unsafe-io --dpkgopt='path-exclude=/usr/lib/modules/*/kernel/*' \
		--dpkgopt='path-include=/usr/lib/modules/*/kernel/fs/fat/*' \
		"$suite" "$root" "deb $mirror $suite main" >&2 </dev/null
	echo "$stamp" >"$root.stamp"
fi
echo "$root"
