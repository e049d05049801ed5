# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Fetching and configuring Linux. The caller sets `build`, and fetch_source sets `source`.

export CONFIGS=$TOP/tools/vm/kernel
ARCH_FLAGS=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

# Its helpers are static, since the installation suite runs them in other releases of Debian.
# shellcheck disable=SC2154 # the caller's
kernel_make() {
	env -u MAKEFLAGS make -j"$(nproc)" -C "$source" O="$build" "${ARCH_FLAGS[@]}" \
		HOSTLDFLAGS=-static "$@"
}

# usage: logged COMMAND...
logged() {
	"$@" >>"$build/build.log" 2>&1 || die "$(tail -n 20 "$build/build.log")"
}

# usage: versions_of SUITE PACKAGE
# Prints the newest first.
versions_of() {
	guest_apt "$1" apt-cache show "$2" 2>/dev/null | sed -n 's/^Version: //p' | sort -Vr
}

# usage: download_source SUITE VERSION
# An older series loses its linux-source package, and keeps only the upstream tarball.
download_source() {
	local package

	package=linux-source-$(cut -d . -f 1,2 <<<"$2")
	if versions_of "$1" "$package" | grep -qxF "$2"; then
		guest_apt "$1" apt-get -qq download "$package=$2" && dpkg-deb -x ./*.deb . &&
			mv "usr/src/$package.tar.xz" .
	else
		guest_apt "$1" apt-get -qq source --only-source --tar-only "linux=$2" &&
			rm -f ./*.debian.tar.xz
	fi
}

# usage: fetch_source SUITE VERSION
fetch_source() {
	# Half of the tree, and no guest has any of it
	local unused=("--exclude=*/drivers/"{gpu,media,net/ethernet,net/wireless,scsi,staging}"/*.[ch]")

	source=$CACHE/linux-${2%%-*}
	(
		lock_cache "${source##*/}"
		[ ! -e "$source" ] || exit 0
		say "  FETCH   the source of Linux ${2%%-*}"
		trap 'rm -rf "$source.new"' EXIT
		rm -rf "$source.new" && mkdir -p "$source.new/linux" && cd "$source.new" &&
			download_source "$1" "$2" >&2 &&
			tar -C linux --strip-components=1 "${unused[@]}" -xf ./*.tar.xz &&
			mv linux "$source"
	)
}

# usage: fetch_series SUITE SERIES
fetch_series() {
	fetch_source "$1" "$(versions_of "$1" "linux-source-$2" | sed -n 1p)"
}

# usage: add_options FRAGMENT...
add_options() {
	logged "$source/scripts/kconfig/merge_config.sh" -m -O "$build" "$build/.config" "$@"
	logged kernel_make olddefconfig
}

# usage: require_options FRAGMENT...
# Kconfig drops an option whose dependencies are unmet without a word.
require_options() {
	local dropped

	dropped=$(grep -h '^CONFIG_' "$@" | grep -vxFf "$build/.config" || true)
	[ -z "$dropped" ] || die "${source##*/} did not take: $dropped"
}
