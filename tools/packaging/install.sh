#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: [MODULE=fdcc1604a] [KVER=RELEASE] install.sh
#
# `make install`. Everything is checked and built before anything is changed.
set -euo pipefail
. "$(dirname "$0")/lib.sh"

kver=${KVER:-$(uname -r)}
# A whole part number will do: its suffix is glass and backlight.
module=${MODULE:-}
module=${module,,}
[ -e "$TOP/dts/monolcd-$module.dts" ] || module=${module%%-*}
modules=$(basename -s .dts "$TOP"/dts/monolcd-*.dts | cut -d- -f2- | xargs)

check() {
	[[ -z ${MODULE:-} || -e $TOP/dts/monolcd-$module.dts ]] ||
		die "there is no overlay for MODULE=$MODULE. Choose from: $modules"
	need_root install
	! is_packaged || die "the Debian packages are installed. Fix: sudo apt purge monolcd monolcd-dkms"
	# First, since headers that cannot be had make apt refuse the tools too.
	"$TOP/tools/packaging/check-kernel.sh" "$kver"
	require_build_tools 'dkms command -v dkms' 'udev command -v udevadm' 'passwd command -v groupadd'
	boot=$("$TOP/tools/packaging/activate.sh" where)
}

build() {
	say "  BUILD   monolcd $VERSION"
	copy_sources "$work/source"
	"$work/source/tools/packaging/stage.sh" dkms "$work/root"
	"$work/source/tools/packaging/stage.sh" programs "$work/root" "$LOCAL"
}

# Sources that do not compile must not replace modules that work.
try_modules() {
	say "  TRY     modules for Linux $kver"
	cp -r "$work/root/usr/src/monolcd-$VERSION" "$work/trial"
	make -s -j"$(nproc)" -C "/lib/modules/$kver/build" M="$work/trial" modules ||
		die "the modules do not compile, so the installed ones stay"
}

# The manifest comes first, so that even an interrupted installation can be removed.
copy_files() {
	local path paths=()

	while read -r path; do
		[ -d "$path" ] || paths+=("$path")
	done < <(find "$work/root" -mindepth 1 -printf '/%P\n')
	mkdir -p "${MANIFEST%/*}"
	printf '%s\n' "${paths[@]}" "$MANIFEST" >"$MANIFEST"
	for path in "${paths[@]}"; do
		if [ -d "$work/root$path" ]; then
			mkdir -p "$path"
		else
			cp --remove-destination "$work/root$path" "$path"
		fi
	done
}

# A kernel that is installed already, but not yet booted, needs them too.
install_modules() {
	local release

	say "  DKMS    Linux $kver"
	dkms install "monolcd/$VERSION" -k "$kver" >/dev/null
	for release in /lib/modules/*; do
		release=${release##*/}
		[[ $release != "$kver" && -e /lib/modules/$release/build ]] || continue
		"$TOP/tools/packaging/check-kernel.sh" "$release" || continue
		say "  DKMS    Linux $release"
		dkms install "monolcd/$VERSION" -k "$release" >/dev/null ||
			say "monolcd: warning: Linux $release has no modules"
	done
}

# usage: line_for NAME
line_for() {
	"$LOCAL/bin/monolcd" part "$1" 2>/dev/null | grep -E '^dt(overlay|param)=' | sed 's/^/    /'
}

advise() {
	if [ -n "$module" ]; then
		printf '\nInstalled. Add this line under [all] in %s, and reboot:\n\n' "$boot/config.txt"
		line_for "$MODULE" || line_for "$module"
		printf '\nTo see how to wire the module: monolcd part %s\n' "$MODULE"
	else
		printf '\nInstalled. Next, give "monolcd part" the name on your module, for example:\n\n'
		printf '    monolcd part 1602A\n\n'
		printf 'It prints the wiring, and a line to add under [all] in %s.\n' "$boot/config.txt"
	fi
	printf 'To use the display without root: sudo usermod -aG monolcd,video %s\n' "${SUDO_USER:-USER}"
	echo 'If it stays blank after the reboot: monolcd doctor'
}

check
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
build
if [ -e "$MANIFEST" ]; then
	try_modules
	"$TOP/tools/packaging/uninstall.sh" --keep-group
fi
copy_files
[[ -e $OPTIONS_FILE || -L $OPTIONS_FILE ]] || install -D -m 644 "$OPTIONS_ORIGINAL" "$OPTIONS_FILE"
install_modules
"$LOCAL/share/monolcd/activate.sh" on
"$TOP/tools/packaging/initramfs.sh"
advise
