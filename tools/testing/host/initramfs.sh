#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Which images packaging/initramfs.sh rebuilds. Here an image is a list of its files.
. "$(dirname "$0")/lib.sh"

mkdir "$tmp"/{bin,boot,empty}
ln -s "$(command -v cat)" "$tmp/bin/lsinitramfs"
# shellcheck disable=SC2016 # for the stand-in's shell
printf '#!/bin/sh\necho "$*"\nexit "${STATUS:-0}"\n' >"$tmp/bin/update-initramfs"
chmod +x "$tmp/bin/update-initramfs"
echo usr/lib/modules/v8/updates/dkms/monolcd.ko.xz | tee "$tmp"/boot/initrd.img-v8{,.bak} >/dev/null
echo usr/lib/modules/2712/updates/dkms/monolcd-colour.ko >"$tmp/boot/initrd.img-2712"
echo usr/lib/udev/rules.d/90-monolcd.rules >"$tmp/boot/initrd.img-v7"

# usage: prints FOLDER LINE...
prints() {
	PATH=$tmp/bin:$PATH "$TOP/tools/packaging/initramfs.sh" "$tmp/$1" \
		>"$tmp/out" 2>&1 && diff <(printf '%s\n' "${@:2}" | grep .) <(grep -e -k "$tmp/out")
}

check 'images that hold a module are rebuilt, and no others' prints boot '-u -k 2712' '-u -k v8'
check 'a system without images is left alone' prints empty
STATUS=1 check 'a failure names its fix, and stops nothing' prints boot \
	{'','  Fix: sudo update-initramfs '}'-u -k 2712' {'','  Fix: sudo update-initramfs '}'-u -k v8'
finish
