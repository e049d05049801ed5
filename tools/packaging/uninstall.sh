#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: uninstall.sh [--keep-group]
#
# `make uninstall`. It goes by the manifest, so any version removes any other.
set -euo pipefail
. "$(dirname "$0")/lib.sh"

need_root uninstall
if [ ! -e "$MANIFEST" ]; then
	! is_packaged || die "these are Debian packages. Fix: sudo apt purge monolcd monolcd-dkms"
	say "monolcd is not installed."
	exit
fi

installed=$(sed -n 's|^/usr/src/monolcd-\([^/]*\)/dkms.conf$|\1|p' "$MANIFEST")
say "  REMOVE  monolcd $installed"
[ ! -e "/var/lib/dkms/monolcd/$installed" ] || dkms remove "monolcd/$installed" --all >/dev/null
[ ! -e "$LOCAL/share/monolcd/activate.sh" ] || "$LOCAL/share/monolcd/activate.sh" off
# An upgrade leaves the service enabled.
if [ "${1:-}" != --keep-group ] && [ -e "$LOCAL/lib/systemd/system/monolcd-status.service" ]; then
	"$LOCAL/share/monolcd/activate.sh" retire
fi

# Options that nobody has edited go, so that an upgrade brings its own.
if [ ! -L "$OPTIONS_FILE" ] && cmp -s "$OPTIONS_ORIGINAL" "$OPTIONS_FILE"; then
	rm "$OPTIONS_FILE"
elif [ -e "$OPTIONS_FILE" ]; then
	say "  KEEP    $OPTIONS_FILE, which has been edited"
fi

mapfile -t paths < <(tac "$MANIFEST")
for path in "${paths[@]}"; do
	if [ -d "$path" ]; then
		rmdir --ignore-fail-on-non-empty "$path"
	else
		rm -f "$path"
	fi
done

[ "${1:-}" != --keep-group ] || exit 0
"$TOP/tools/packaging/initramfs.sh"
! getent group monolcd >/dev/null || groupdel monolcd
echo 'Removed. Take any dtoverlay=monolcd- line out of config.txt, and reboot.'
