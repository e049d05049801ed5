#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: newcomer.sh
#
# What someone is told whose machine is not ready: no headers, an old kernel, no Debian.
. "$(dirname "$0")/lib.sh"
cd "$TOP" || exit
unset MAKEFLAGS MAKELEVEL

# usage: explains 'TEXT|TEXT...' COMMAND...
explains() {
	local text texts said

	! said=$("${@:2}" 2>&1) || fail 'not refused'
	IFS='|' read -ra texts <<<"$1"
	for text in "${texts[@]}"; do
		contains "$said" "$text"
	done
}

names_every_target() {
	local target

	make help >"$tmp/help"
	for target in $(make -pn help | sed -n 's/^\.PHONY: //p'); do
		[[ $target == help || $target == guest ]] || grep -qw -- "$target" "$tmp/help" ||
			fail "no word of $target"
	done
	[ -n "${target:-}" ]
}

# usage: headers NAME [HEADER]
# Lays out a kernel's headers as Debian does, with the sources' in a folder of their own.
headers() {
	mkdir -p "$tmp/$1" "$tmp/$1-common/include/linux"
	echo "include $tmp/$1-common/Makefile" >"$tmp/$1/Makefile"
	printf 'CONFIG_%s=y\n' MODULES GPIOLIB OF PWM BACKLIGHT_CLASS_DEVICE \
		FB{,_DEFERRED_IO,_SYS_{FILLRECT,COPYAREA,IMAGEBLIT,FOPS}} >"$tmp/$1/.config"
	touch "$tmp/$1-common/include/linux/${2:-kernel.h}"
}

check 'make help names every target' names_every_target
check 'make without headers says so, and what else there is' \
	explains "no kernel headers in $tmp/none|apt install linux-headers|make demo" make KDIR="$tmp/none"
check 'An unknown guest kernel is named beside the known ones' \
	explains "no kernel '5.4'|6.12|newest" make run KERNEL=5.4 CMD=true

printf 'ID=fedora\nPRETTY_NAME="Fedora Linux 43"\n' >"$tmp/os-release"
for target in demo test; do
	check "make $target on another distribution names the packages, and gives a container" \
		explains 'this is Fedora Linux 43|device-tree-compiler|podman run|debian:13' \
		env MONOLCD_OS_RELEASE="$tmp/os-release" make $target SUITES=glass
done

headers old
headers new cleanup.h
kernel_check=tools/packaging/check-kernel.sh
for release in 5.15.84-v8+ 6.1.21-v8+ 6.1.78 6.1.0-rpi7-rpi-v8 6.1.0-18-arm64 6.4.16; do
	check "Linux $release without cleanup.h is refused, with the way to upgrade" \
		explains '6.1.79 or later|apt full-upgrade' $kernel_check $release "$tmp/old"
done
check 'An old kernel is not sent looking for headers' \
	explains 'apt full-upgrade' $kernel_check 6.1.21-v8+ "$tmp/none"
for release in 6.1.79 6.1.100-v8+ 6.1.0-50-arm64 6.6.20+rpt-rpi-v8 6.18.9+rpt-rpi-2712 7.3.4; do
	check "Linux $release with it is accepted" $kernel_check $release "$tmp/new"
done

mkdir "$tmp/armhf"
printf '#!/bin/sh\necho armhf\n' >"$tmp/armhf/dpkg"
chmod +x "$tmp/armhf/dpkg"
on_32_bits=(env PATH="$tmp/armhf:$PATH" "$kernel_check")
for release in 6.12.47+rpt-rpi-v8 6.18.9+rpt-rpi-2712; do
	check "Linux $release on a 32-bit system is named as such, with the ways out" \
		explains '64-bit kernel on a 32-bit system|64-bit Raspberry Pi OS|arm_64bit=0|kernel7l.img' \
		"${on_32_bits[@]}" $release "$tmp/none"
done
check 'A 32-bit kernel there is only sent for its headers' \
	explains 'apt install linux-headers-6.12.47+rpt-rpi-v7' "${on_32_bits[@]}" 6.12.47+rpt-rpi-v7 "$tmp/none"

finish
