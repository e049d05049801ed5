#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: install-root.sh
#
# Makes a Debian root to install into, unless the cache has it, and prints its
# directory. It has one kernel's headers; those of a second wait in /srv/later.
set -euo pipefail
# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"

suite=${ROOT_SUITE:-bookworm}
arch=$(dpkg --print-architecture)
root=$CACHE/debian-$suite
packages=(dkms "linux-headers-$arch" make gcc libc6-dev device-tree-compiler pkg-config
	libgpiod-dev libpng-dev udev git build-essential debhelper dh-dkms lintian
	gcc-aarch64-linux-gnu)

lock_cache "${root##*/}"
if [ "$(cat "$root.stamp" 2>/dev/null)" != "${packages[*]}" ]; then
	need_packages mmdebstrap
	[ -n "$(debian_mirror)" ] || apt-get -qq update >&2
	say "  ROOT    Debian $suite, once, into $root"
	rm -rf --one-file-system "$root" "$root.stamp"
	# Its mounts end with the namespace. It reaches the mirror as this machine's apt does.
	# shellcheck disable=SC2016 # the hook's own argument
	unshare --mount mmdebstrap --quiet --mode=root --variant=apt --include="${packages[*]}" \
		--aptopt="$(apt-config dump | grep -E '^Acquire::(Check-|https?::)' || echo '#')" \
		--aptopt='Acquire::Retries "3"' --aptopt='APT::Sandbox::User "root"' \
		--dpkgopt=force-unsafe-io \
		--customize-hook='mkdir -p "$1/srv/later/partial"' \
		--customize-hook="APT_CONFIG=\$MMDEBSTRAP_APT_CONFIG apt-get -qq install --download-only \
			-o Dir::Cache::archives=\"\$1/srv/later\" linux-headers-rt-$arch" \
		"$suite" "$root" "deb $(debian_mirror) $suite main" >&2 </dev/null
	echo "${packages[*]}" >"$root.stamp"
fi
echo "$root"
