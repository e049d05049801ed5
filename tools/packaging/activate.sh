#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# usage: activate.sh on|off|where
#
# What copying files cannot do: the group, udev, and the overlays on the boot
# partition. That is FAT, which lacks the links that dpkg replaces files with.
set -eu

overlays=$(dirname "$0")/overlays

where() {
	for boot in /boot/firmware /boot; do
		[ ! -d $boot/overlays ] || { echo $boot && return; }
	done
	echo 'monolcd: there is neither /boot/firmware/overlays nor /boot/overlays.
  Fix: mount the boot partition, or make the folder overlays beside its config.txt.' >&2
	return 1
}

on() {
	getent group monolcd >/dev/null || groupadd --system monolcd
	# udev looks groups up as it reads the rules.
	if [ -S /run/udev/control ]; then
		udevadm control --reload || true
		udevadm trigger --sysname-match='monolcd*' --sysname-match=lcd --sysname-match='fb*' || true
	fi

	boot=$(where)
	for overlay in "$overlays"/*.dtbo; do
		# A full partition must not leave half an overlay for the firmware to load.
		cp "$overlay" "$boot/overlays/monolcd.new" || { rm -f "$boot/overlays/monolcd.new" && exit 1; }
		mv "$boot/overlays/monolcd.new" "$boot/overlays/${overlay##*/}"
	done
	sync -f "$boot/overlays"
}

off() {
	for overlay in "$overlays"/*.dtbo; do
		rm -f "/boot/firmware/overlays/${overlay##*/}" "/boot/overlays/${overlay##*/}"
	done
}

case ${1:-} in
on | off | where) "$1" ;;
*) echo 'usage: activate.sh on|off|where' >&2 && exit 2 ;;
esac
