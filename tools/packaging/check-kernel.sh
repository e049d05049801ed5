#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# usage: check-kernel.sh RELEASE [HEADERS_DIRECTORY]
#
# Fails, and names the fix, if the drivers cannot be built for a kernel.
set -eu

release=${1?usage: check-kernel.sh RELEASE [HEADERS_DIRECTORY]}
headers=${2:-/lib/modules/$release/build}

refuse() {
	printf 'monolcd: Linux %s %s\n  Fix: %s\n' "$release" "$1" "$2" >&2
	exit 1
}

has() {
	grep -Eq "^CONFIG_($1)=[ym]" "$headers/.config"
}

[ "$(printf '6.1\n%s\n' "$release" | sort -V | head -n 1)" = 6.1 ] ||
	refuse 'is older than 6.1.' 'sudo apt full-upgrade, and reboot.'
[ -e "$headers/.config" ] ||
	refuse "has no headers in $headers." "sudo apt install linux-headers-$release
  (raspberrypi-kernel-headers, if the kernel came from raspberrypi-kernel)"

# Either name will do: ACPI can carry a device-tree node, and FB_SYS_FOPS was renamed.
missing=
for option in MODULES GPIOLIB 'OF|ACPI' FB FB_DEFERRED_IO FB_SYS_FILLRECT FB_SYS_COPYAREA \
	FB_SYS_IMAGEBLIT 'FB_SYS_FOPS|FB_SYSMEM_FOPS' BACKLIGHT_CLASS_DEVICE; do
	has "$option" || missing="$missing CONFIG_${option%|*}"
done
[ -z "$missing" ] ||
	refuse "lacks$missing." "boot a Raspberry Pi OS kernel, or rebuild this one with them.
  CONFIG_FB_DEFERRED_IO and CONFIG_FB_SYS_* have no prompt: CONFIG_FB_SSD1307=m selects them."

has PWM ||
	echo "monolcd: note: bl_pwm and contrast_pwm need CONFIG_PWM, which Linux $release lacks." >&2
