#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: [SOAK=1] install.sh 12|13
#
# Installs a clone, and then the packages, in throwaway roots of that Debian. Needs root.
set -uo pipefail
. "$(dirname "$0")/../../packaging/lib.sh"

# Every mount ends with the namespace, however the run ends.
if [ "${1:-}" != --inside ]; then
	need_root 'test SUITES=install'
	need_packages git
	BASE=$("$TOP/tools/testing/host/install-root.sh" "$1") || exit
	# The newest kernel that Raspberry Pi OS has for that release
	[ "$1" = 12 ] && KERNEL=6.12 || KERNEL=6.18
	"$TOP/tools/vm/build.sh" "$KERNEL" && extra_archive udev >/dev/null || exit
	KDIR=$("$TOP/tools/vm/kernel.sh" "$KERNEL") || exit
	if [ "$1" = 13 ]; then
		extra_archive gnu >/dev/null && extra_archive systemd >/dev/null || exit
		IMAGE=$("$TOP/tools/vm/debs.sh" --suite trixie-backports "image-$KERNEL" \
			"linux-image-$(cat "$KDIR/include/config/kernel.release")") || exit
	fi
	WORK=$(mktemp -d)
	trap 'rmdir "$WORK"' EXIT
	export RELEASE="$1" BASE KERNEL KDIR IMAGE WORK
	unshare --mount --net "$0" --inside
	exit
fi
. "$(dirname "$0")/install-lib.sh"
. "$HERE/install-boot.sh"

[[ $RELEASE == 13 || ${SOAK:-0} != 0 ]] && LONG=true || LONG=false
NEXT=$VERSION.1
LAST_RELEASE=073c332
INSTALL="make install KVER=$DEBIAN"

# usage: refused_without PATH 'TEXT'
refused_without() {
	root "mv $1 /home/hidden"
	(refused "$2" root "$INSTALL") || failed=true
	root "mv /home/hidden $1"
	[ -z "${failed:-}" ]
	is_pristine
}

bad_requests() {
	refused 'Fix: sudo make install' user "$INSTALL"
	refused 'Choose from: fdcc1604a' root "$INSTALL MODULE=fdcc9999z"
	refused 'Fix: sudo apt install linux-headers-6.6.0-none' root 'make install KVER=6.6.0-none'
	refused 'older than 6.1' root 'make install KVER=5.15.0'
	exits 0 'not installed' root 'make uninstall'
	is_pristine
}

# usage: with_lean_kernel COMMAND...
# Its headers are only a configuration, which is as far as anything should get.
with_lean_kernel() {
	trap 'rm -r "$R/lib/modules/6.2.0-lean"' EXIT
	mkdir -p "$R/lib/modules/6.2.0-lean/build/include"
	grep -Ev 'CONFIG_(GPIOLIB|FB_DEFERRED_IO)=' "$KDIR/.config" >"$R/lib/modules/6.2.0-lean/build/.config"
	"$@"
}

lacks_options() {
	(with_lean_kernel refused 'lacks CONFIG_GPIOLIB CONFIG_FB_DEFERRED_IO.' \
		root 'make install KVER=6.2.0-lean')
	is_pristine
}

# usage: is_installed VERSION PREFIX
is_installed() {
	has_modules "$GUEST" "$1" monolcd monolcd-charlcd
	same "$(cd "$R/usr/src" && echo monolcd-*)" "monolcd-$1"
	same "$(basename -s .dtbo "$R$BOOT"/overlays/monolcd*)" "$(basename -s .dts "$R$CLONE"/dts/*.dts)"
	same "$(cat "$R$BOOT/config.txt")" dtparam=audio=on
	same "$(user "$2/bin/monolcd --version")" "monolcd $1"
	same "$(root "modinfo -k $GUEST -F version monolcd monolcd-charlcd" | uniq)" "$1"
	exits 0 dtoverlay=monolcd-fdcc2002d user "$2/bin/monolcd part FDCC2002D-FSWFBW-51LE"
	root "ls $2/share/man/man1/monolcd.1* $2/share/bash-completion/completions/monolcd && getent group monolcd"
	root "ls $2/lib/systemd/system/monolcd-status.service"
	same "$(find "$R/etc" -name monolcd-status.service)" ''
	grep -q ^OPTIONS= "$R$OPTIONS_FILE"
	same "$(user 'tput -T monolcd cup 1 3')" $'\e[Lx3y1;'
	user "test -r /usr/lib/\$(gcc -print-multiarch)/lcdproc/monolcd.so"
}

installs() {
	local advice

	advice=$(root "umask 077; $INSTALL MODULE=FDCC1604A")
	contains "$advice" $'/boot/firmware/config.txt, and reboot:\n\n    dtoverlay=monolcd-fdcc1604a\n'
	same "${advice##*: }" 'monolcd doctor'
	is_installed "$VERSION" /usr/local
	has_modules "$DEBIAN" "$VERSION" monolcd
	same "$(user 'git status --short --ignored')" ''
	root 'usermod -aG monolcd user'
}

# The headers' package runs its hooks, as when it is first installed.
later_kernel() {
	[ -z "$(find "$R/lib/modules/$DEBIAN/" -name 'monolcd*')" ]
	put_headers_back
	root "dpkg-reconfigure linux-headers-$DEBIAN"
	has_modules "$DEBIAN" "$VERSION" monolcd
}

skips_lean_kernel() {
	# Whether skipping a module fails the hook depends on the version of DKMS.
	exits 0 'lacks CONFIG_GPIOLIB' root '/etc/kernel/postinst.d/dkms 6.2.0-lean || true'
	same "$(root 'dkms status -k 6.2.0-lean' | grep -c lean)" 0
}

# Debian's kernel need not be built for in every case.
set_headers_aside() {
	mv "$R/lib/modules/$DEBIAN"/{build,aside}
}

put_headers_back() {
	# shellcheck disable=SC2016 # for the root's shell
	root 'for link in /lib/modules/*/aside; do mv $link ${link%/*}/build; done'
}

# The next version has one overlay less.
bump_version() {
	user "sed -i 's/^PACKAGE_VERSION=.*/PACKAGE_VERSION=\"$NEXT\"/' dkms.conf && rm dts/monolcd-ks0108.dts"
}

# usage: replaces VERSION PREFIX 'COMMAND'
replaces() {
	root "rm /lib/modules/$GUEST/updates/dkms/monolcd.ko $BOOT/overlays/monolcd-t6963c.dtbo"
	renews_initramfs "$3"
	is_installed "$1" "$2"
	exits 0 monolcd root 'id user'
}

# usage: keeps_options COMMAND...
# The edit is undone afterwards, since removal leaves a file that has been edited.
keeps_options() {
	sed -i 's/^OPTIONS=""/OPTIONS="--interval 7"/' "$R$OPTIONS_FILE"
	"$@"
	grep -x 'OPTIONS="--interval 7"' "$R$OPTIONS_FILE"
	sed -i 's/^OPTIONS=.*/OPTIONS=""/' "$R$OPTIONS_FILE"
}

upgrades() {
	bump_version
	keeps_options replaces "$NEXT" /usr/local "make install KVER=$GUEST MODULE=t6963c >/home/advice"
	same "$(grep dtoverlay "$R/home/advice")" "    $(user '/usr/local/bin/monolcd part t6963c' | grep ^dtoverlay)"
	grep ,console=off "$R/home/advice"
}

survives_bad_sources() {
	trap 'user "git checkout drivers"' EXIT
	user "echo '#error broken' >>drivers/bus/clock.c"
	refused 'the installed ones stay' root "make install KVER=$GUEST"
	is_installed "$VERSION" /usr/local
}

# The guest kernel has lost its headers, as one does when it is being removed.
uninstalls() {
	renews_initramfs "mv /lib/modules/$GUEST/build /lib/modules/$GUEST/aside && make uninstall"
	put_headers_back
	is_pristine
}

# The other cases compile without optimisation, and so without the warnings that it brings.
compiles_optimised() {
	user 'make -s -j2 -f dts/overlays.mk -f tools/host.mk host-optimised && make -s clean'
}

# usage: in_last_release 'COMMAND'
in_last_release() {
	git -C "$TOP" cat-file -e $LAST_RELEASE || skip "this clone's history lacks $LAST_RELEASE"
	git -C "$TOP" archive --prefix=released/ $LAST_RELEASE | tar -C "$R/home/user" -x
	root 'chown -R user: ~/released'
	root "cd ~/released && $1"
}

# usage: upgrades_last_release PREFIX 'OLD_COMMAND' 'NEW_COMMAND' 'REMOVAL'
# The owner has joined the group and enabled the service.
upgrades_last_release() {
	local enabled=/etc/systemd/system/multi-user.target.wants/monolcd-status.service

	in_last_release "$2"
	has_modules "$GUEST" 0.1.0 monolcd monolcd-charlcd
	root "usermod -aG monolcd user && mkdir -p ${enabled%/*}
		ln -s $1/lib/systemd/system/${enabled##*/} $enabled"
	root "$3"
	root "test -e $enabled && rm $enabled"
	is_installed "$VERSION" "$1"
	exits 0 monolcd root 'id user'
	shows_text
	root "$4"
}

new_root /boot/firmware
[ "$RELEASE" != 13 ] || check "Debian 13's compiler finds nothing to warn of at -O2" compiles_optimised
check_long "A missing tool is named by its package, and nothing changes" \
	refused_without /usr/bin/dtc 'Fix: sudo apt install device-tree-compiler'
check_long "So is a missing library" \
	refused_without "/usr/lib/$(gcc -dumpmachine)/pkgconfig/libgpiod.pc" 'apt install libgpiod-dev'
check_long "So is a missing boot partition" refused_without /boot/firmware 'Fix: mount the boot partition'
check_long "So are missing kernel options" lacks_options
check_long "So are missing headers, an old kernel, an unknown module and the lack of root" bad_requests
check "make install serves kernels with and without charlcd, and prints the line" installs
if [ "$RELEASE" = 13 ]; then
	check "From FAT and under systemd, udev loads those modules, and only the group may write" \
		boots_from_fat
	check "The next boot restores the backlights; upgrade and removal work on FAT, even when full" \
		boot_systemd second_boot
else
	check "Those modules, overlays and rules put a user's text on the glass" shows_text
fi
check "A later kernel that lacks options is skipped, and told the fix" with_lean_kernel skips_lean_kernel
set_headers_aside
check_long "Installing again mends the installation, and keeps the group's members" \
	replaces "$VERSION" /usr/local "make install KVER=$GUEST"
check_long "Sources that do not compile leave it as it was" survives_bad_sources
check "An upgrade replaces the old version; a graphic module's line is that of monolcd part" upgrades
! $LONG || check_boot_layouts
check "make uninstall leaves nothing" uninstalls

pleases_lintian() {
	same "$(user 'TMPDIR=~ lintian --fail-on error,warning build/deb/*.changes 2>&1')" ''
}

installs_packages() {
	(with_lean_kernel exits 0 'lacks CONFIG_GPIOLIB' root 'dpkg -i build/deb/*.deb')
	is_installed "$VERSION" /usr
	root 'usermod -aG monolcd user'
}

do_not_mix() {
	refused 'Fix: sudo apt purge monolcd' root "$INSTALL"
	refused 'Fix: sudo apt purge monolcd' root 'make uninstall'
	is_installed "$VERSION" /usr
}

upgrades_packages() {
	bump_version
	user 'make deb'
	keeps_options replaces "$NEXT" /usr 'dpkg -i build/deb/*.deb'
}

purges() {
	put_headers_back
	renews_initramfs 'dpkg --purge monolcd monolcd-dkms'
	is_pristine
}

refuses_beside_source() {
	install -D /dev/null "$R$MANIFEST"
	refused 'Fix: sudo make uninstall' root 'dpkg -i build/deb/*.deb'
	[ ! -e "$R/usr/bin/monolcd" ] && [ ! -e "$R/usr/src/monolcd-$NEXT" ]
}

new_root /boot
check "make deb needs no root" user 'make deb'
[ "$RELEASE" != 13 ] || check "lintian finds nothing" pleases_lintian
set_headers_aside
check "The packages serve a kernel, and say why they skip another" installs_packages
check "Their modules, overlays and rules put a user's text on the glass" shows_text
check "A kernel whose headers come afterwards gets the modules" later_kernel
check_long "make install and make uninstall keep off the packages" do_not_mix
set_headers_aside
check_long "Installing them again mends the installation" replaces "$VERSION" /usr 'dpkg -i build/deb/*.deb'
check "An upgrade replaces the old version" upgrades_packages
check "Purging leaves nothing" purges
check "The packages keep off an installation from source" refuses_beside_source

# Debian 13's run is the longer one already.
if [[ $RELEASE == 12 || ${SOAK:-0} != 0 ]]; then
	new_root /boot/firmware
	set_headers_aside
	check "make install upgrades the last release, and keeps the owner's settings" \
		upgrades_last_release /usr/local "make install KVER=$GUEST" "make install KVER=$GUEST" \
		'make uninstall'
	check "So do the packages" upgrades_last_release /usr 'make deb && dpkg -i build/deb/*.deb' \
		'make deb && dpkg -i build/deb/*.deb' 'dpkg --purge monolcd monolcd-dkms'
fi

finish
