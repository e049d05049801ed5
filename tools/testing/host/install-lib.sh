# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Throwaway roots and assertions for the installation suites, which set RELEASE, BASE, KERNEL,
# KDIR and WORK, and have a mount namespace of their own.

mount -t tmpfs tmpfs "$WORK" || exit
exec </dev/null
. "$(dirname "$0")/lib.sh"

CCACHE=$CACHE/ccache-debian-${RELEASE:?}
DEBIAN=$(ls "$BASE/lib/modules")
GUEST=$(cat "$KDIR/include/config/kernel.release")
R=$WORK/root
STAGE=$WORK/guest
CLONE=/home/user/monolcd

# usage: check_long ...
# For what is our scripts' doing alone, and so the same on either release.
check_long() {
	! $LONG || check "$@"
}

# usage: run_as UID 'COMMAND'
# The tool is compiled several times, and hardly run.
run_as() {
	env -i PATH=/home/compiler:/usr/sbin:/usr/bin LC_ALL=C.UTF-8 HOME=/home/user \
		CFLAGS=-O0 DEB_BUILD_OPTIONS=noopt \
		chroot --userspec="$1:$1" "$R" bash -ec "cd $CLONE 2>/dev/null || cd /; $2"
}

root() {
	run_as 0 "$1"
}

user() {
	run_as 1000 "$1"
}

# usage: overlay_mount LOWER TARGET
overlay_mount() {
	local layer

	layer=$(mktemp -d -p "$WORK")
	mkdir -p "$layer"/{upper,work} "$2"
	mount -t overlay -o "lowerdir=$1,upperdir=$layer/upper,workdir=$layer/work" overlay "$2"
}

# The guest kernel, as DKMS would find it on a Pi. Its build folder names its
# sources by their full path, and is taught to cross-compile.
add_guest_kernel() {
	local source modules=$R/lib/modules/$GUEST

	source=$(realpath "$KDIR/source")
	overlay_mount "$source" "$R$source"
	overlay_mount "$KDIR" "$R$KDIR"
	sed -i '1i export ARCH=arm64\nexport CROSS_COMPILE=aarch64-linux-gnu-' "$R$KDIR/Makefile"
	# The root's gcc may be older than the one that built the kernel.
	sed -i /CC_HAS_MIN_FUNCTION_ALIGNMENT/d "$R$KDIR/include/config/auto.conf"
	install -D -m 644 -t "$modules/kernel" "$KDIR/guest-modules/charlcd.ko"
	touch "$modules"/modules.{order,builtin,builtin.modinfo}
	ln -s "$KDIR" "$modules/build"
	cp "$KDIR/.config" "$R/boot/config-$GUEST"
}

make_compiling_cheap() {
	local compiler

	mkdir -p "$CCACHE" "$R"/home/{ccache,compiler}
	mount --bind "$CCACHE" "$R/home/ccache"
	for compiler in "$R"/usr/lib/ccache/*gcc*; do
		cp "$HERE/install-cc.sh" "$R/home/compiler/${compiler##*/}"
	done
	# Only make reads this file, so the modules' code stays the same.
	sed -i /^CONFIG_DEBUG_INFO/d "$R/usr/src/linux-headers-$DEBIAN/include/config/auto.conf"
}

# usage: new_root BOOT_PARTITION
# The clone's origin is the working tree, so that a change is tested before its commit.
new_root() {
	BOOT=$1
	# DKMS leaves a sleep behind for some seconds.
	! mountpoint -q "$R" || umount --lazy "$R"
	overlay_mount "$BASE" "$R"
	mount -t proc proc "$R/proc"
	make_compiling_cheap
	add_guest_kernel
	mkdir -p "$R$BOOT/overlays" "$R/srv/origin"
	echo dtparam=audio=on >"$R$BOOT/config.txt"
	echo "not ours" >"$R$BOOT/overlays/hd44780-lcd.dtbo"

	git -C "$TOP" ls-files -z --cached --others --exclude-standard |
		tar -C "$TOP" -c --null --ignore-failed-read -T - | tar -C "$R/srv/origin" -x
	# shellcheck disable=SC2016 # for the root's shell
	root 'useradd --create-home --uid 1000 user && chown -R user: /srv/origin
		for dir in /lib/modules/*; do depmod "${dir##*/}" 2>/dev/null; done'
	user "cd /srv/origin && git init -q -b main && git add -A
		git -c user.name=test -c user.email=test@localhost commit -qm snapshot
		git clone -q file:///srv/origin $CLONE"
	inventory >"$WORK/pristine"
}

# Prints every path in the root, and what is in the files that we might edit.
# Logs are history, and man-db's cache and the signing key of DKMS are their own.
inventory() {
	(cd "$R" && find . -xdev \( -path ./home -o -path ./var/log -o -path ./var/cache/man \
		-o -path './var/lib/dkms/mok.*' \) -prune -o -print | sort &&
		cat etc/group ".$BOOT/config.txt")
}

is_pristine() {
	inventory | diff "$WORK/pristine" -
}

# usage: has_modules RELEASE VERSION MODULE...
# A kernel with multicolour LEDs gets monolcd-colour besides.
has_modules() {
	! root "grep -q ^CONFIG_LEDS_CLASS_MULTICOLOR= /lib/modules/$1/build/.config" ||
		set -- "$@" monolcd-colour
	exits 0 ': installed' root "dkms status monolcd/$2 -k $1"
	same "$(find "$R/lib/modules/$1/" -name 'monolcd*' -printf '%f\n' | cut -d. -f1 | sort | xargs)" \
		"${*:3}"
	grep -q 'Cfordata,fdcc1604a monolcd$' "$R/lib/modules/$1/modules.alias"
}

# usage: renews_initramfs 'COMMAND'
# Runs it as root, beside an image that holds an old driver. Here an image is a list of files.
renews_initramfs() {
	local initrd=/boot/initrd.img-$GUEST listing="find /lib/modules/$GUEST/ -name 'monolcd*'"

	printf '#!/bin/sh\ncat %s\n' "$initrd" >"$R/home/compiler/lsinitramfs"
	printf '#!/bin/sh\n%s >%s\n' "$listing" "$initrd" >"$R/home/compiler/update-initramfs"
	chmod +x "$R"/home/compiler/*initramfs
	echo old/monolcd.ko >"$R$initrd"
	root "$1"
	same "$(cat "$R$initrd")" "$(root "$listing")"
	rm "$R$initrd" "$R"/home/compiler/*initramfs
}

# usage: stage_guest PATH...
# Starts $STAGE afresh, with the root's modules and rules, and those other files of it.
stage_guest() {
	rm -rf "$STAGE"
	mkdir "$STAGE"
	(cd "$R" && cp -a --parents "usr/lib/modules/$GUEST" usr/lib/udev/{,rules.d/}*monolcd* "$@" "$STAGE")
}

# Boots the guest with the root's modules, overlays and rules in place of its own.
shows_text() {
	local console

	stage_guest
	install -D -t "$STAGE/installed" "$R$BOOT"/overlays/monolcd-*
	console=$(run_guest "$KERNEL" "$STAGE" --extra udev '
		set -e
		rmmod monolcd monolcd_charlcd charlcd
		rm -r /modules /overlays
		mv /installed /overlays
		start-udev
		plug fdcc1604a
		udevadm settle
		su member -c "echo Installed >/dev/lcd; echo by DKMS >/dev/monolcd/fdcc1604a@5/text"
		sleep 1
		sed "s/ *$//" /sys/kernel/debug/lcdsim/fdcc1604a/text') || fail "$console"
	same "$console" $'Installed\nby DKMS'
}

# usage: boot_systemd FUNCTION
# Runs that function of install-guest. What systemd saves is there at the next boot.
boot_systemd() {
	local console line

	console=$(run_systemd "$KERNEL" "$STAGE" install-guest "$1") || fail "$console"
	while read -r line; do
		echo "${line##*:}" >"$STAGE/var/lib/systemd/backlight/${line%:*}"
	done < <(sed -n 's/^saved //p' <<<"$console")
}

# The machine that runs this may have neither FAT nor room for another init, so the guest does.
boots_from_fat() {
	local module

	stage_guest usr/local/share/monolcd etc/{passwd,group} usr/lib/os-release
	mkdir -p "$STAGE"/{modules,home/user}
	for module in brd fat vfat nls_{cp437,ascii,utf8}; do
		find "$IMAGE" -name "$module.ko.xz" -exec xzcat {} + >"$STAGE/modules/$module.ko"
	done
	boot_systemd first_boot
}
