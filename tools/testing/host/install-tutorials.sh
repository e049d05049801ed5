#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: [DRAW=1] install-tutorials.sh
#
# Follows each tutorial as a reader would. The steps up to the first reboot run in a throwaway
# root of Debian 13, and the rest in a guest that boots what they have installed. Needs root.
# DRAW=1 replaces the pages' pictures of the display, which are otherwise compared.
set -uo pipefail
. "$(dirname "$0")/../../packaging/lib.sh"

# Every mount ends with the namespace, however the run ends.
if [ "${1:-}" != --inside ]; then
	need_root 'test SUITES=install-tutorials'
	need_packages git netpbm
	RELEASE=13 KERNEL=6.18
	BASE=$("$TOP/tools/testing/host/install-root.sh" $RELEASE) || exit
	"$TOP/tools/vm/build.sh" $KERNEL && host_make build/host/glass || exit
	KDIR=$("$TOP/tools/vm/kernel.sh" $KERNEL) || exit
	for set in gnu systemd setpriv python; do
		extra_archive "$set" >/dev/null || exit
	done
	WORK=$(mktemp -d)
	trap 'rmdir "$WORK"' EXIT
	export RELEASE BASE KERNEL KDIR WORK
	unshare --mount --net "$0" --inside
	exit
fi
. "$(dirname "$0")/install-lib.sh"
. "$HERE/tutorial-steps.sh"

IMAGES=$TOP/Documentation/images
STEPS=$WORK/steps DRAWN=$WORK/drawn
# Each kind of module, and how its virtual panel is wired
declare -A PANELS=(
	[plain]=hd44780
	[backpack]='hd44780 data=x27.4,x27.5,x27.6,x27.7 rs=x27.0 rw=x27.1 e=x27.2 bl=x27.3'
	[serial]='st7920 serial'
)
mkdir "$DRAWN"

on_pi() {
	chroot "$R" "$@"
}

# usage: split_page FILE KIND 'KIND...'
split_page() {
	rm -rf "$STEPS"
	mkdir "$STEPS"
	awk -v folder="$STEPS" -v kind="$2" -v kinds="$3" -f "$HERE/tutorial-steps.awk" "$1"
}

# A Pi as the reader has it: no clone, no headers, and no packages but the system's and the test's.
new_pi() {
	local compiler

	new_root /boot/firmware
	rm -r "$R$CLONE" "$R/lib/modules/$DEBIAN"
	cp -r "$HERE/tutorial-stand-ins" "$R/home/stand-ins"
	echo "$GUEST" >"$R/home/stand-ins/release"
	mv "$R/lib/modules/$GUEST/build" "$R/home/stand-ins/linux-headers-$GUEST"
	install -m 4755 "$R/usr/bin/setpriv" "$R/home/stand-ins/to-root"
	mkdir "$R/home/archive"
	mount -o bind,ro "$BASE" "$R/home/archive"
	compiler=$(guest_compiler | grep -o 'gcc-aarch64\S*') || true
	root "echo '#clear APT::NeverAutoRemove; APT::Protect-Kernels false;' >/etc/apt/apt.conf.d/99test
		apt-mark showmanual | xargs apt-mark auto >/dev/null
		/home/stand-ins/apt install apt udev kmod passwd ccache $compiler"
}

installs() {
	local step

	rm -rf "$STAGE"
	new_pi
	for step in "$STEPS"/0-*; do
		take_step "$step"
	done

	stage_guest usr/local boot/firmware home/stand-ins/{sudo,reboot} etc/{passwd,group} usr/lib/os-release
	cp "$HERE/tutorial-steps.sh" "$STAGE/"
	cp -r "$STEPS" "$STAGE/steps"
	install -d -o 1000 -g 1000 "$STAGE/home/user"
}

# usage: matches_page PICTURE
# Two versions of libpng may pack the same pixels differently.
matches_page() {
	# The first kind of module draws a picture that the others on its page must match.
	[[ ${DRAW:-} != 1 || -e $DRAWN/$1 ]] || cp "$WORK/picture.png" "$IMAGES/$1"
	touch "$DRAWN/$1"
	pngtopnm "$WORK/picture.png" >"$WORK/picture.pnm"
	pngtopnm "$IMAGES/$1" | cmp -s - "$WORK/picture.pnm" && return
	install -D -m 644 "$WORK/picture.png" "$BUILD/tutorials/$1"
	fail "$1 is not what the display shows, which is in build/tutorials.
If the display is right: sudo make tutorial-pictures"
}

# usage: boots NUMBER KIND
# What the reader has saved is there at the next boot.
boots() {
	local options=(--extra setpriv) step name

	[ -d "$STAGE" ] || fail "there is no installation to boot"
	! grep -qr python "$STEPS" || options+=(--extra python)
	run_systemd "$KERNEL" "$STAGE" tutorial-guest "${options[@]}" "$1 ${PANELS[$2]}" >"$WORK/console" ||
		fail "$(grep -av '^\(glass\|disk\) ' "$WORK/console")"
	sed -n 's/^disk //p' "$WORK/console" | base64 -d | tar -C "$STAGE" -x --numeric-owner -m
	for step in "$STEPS"/{0,"$1"}-*.picture; do
		read -r name <"$step"
		sed -n "s/^glass $name://p" "$WORK/console" | "$BUILD/host/glass" --png "$WORK/picture.png" -
		matches_page "$name"
	done
}

# The last boot starts with a picture, so no command has helped the program to start.
starts_by_itself() {
	local steps=("$STEPS"/2-*)

	[[ ${steps[0]} == *.picture ]] || fail 'the page shows no picture straight after its second reboot'
	same "$(find "$STEPS" -type f ! -name '[012]-*')" ''
	boots 2 "$1"
}

# usage: follow PAGE KIND...
follow() {
	local kind

	for kind in "${@:2}"; do
		subject="$1, $kind"
		check 'Every command on the page is in a step' \
			split_page "$TOP/Documentation/$1.rst" "$kind" "${*:2}"
		check 'The packages that it names suffice to clone and install' installs
		check 'After the reboot, its commands make the display match its pictures' boots 1 "$kind"
		check 'After the next reboot, the program shows by itself' starts_by_itself "$kind"
	done
	subject=''
}

# usage: refuses_page 'MESSAGE' LINE...
refuses_page() {
	printf '%s\n' "${@:2}" >"$WORK/page.rst"
	refused "$1" split_page "$WORK/page.rst" plain plain
}

refuses_untested() {
	refuses_page 'no test runs this block' 'Run this::' '' '    ls'
	refuses_page 'no test runs this block' 'If it fails' '   .. code-block:: sh' '' '      ls'
	# shellcheck disable=SC2016 # reST's quotes
	refuses_page 'inside a sentence' 'Run ``monolcd list`` now.'
	refuses_page 'no test follows' '.. test: only oled'
	refuses_page 'cannot follow the reboot' '.. code-block:: sh' '' '   sudo reboot' '   ls'
}

check 'A command that no step would run is refused' refuses_untested
follow tutorial-character plain backpack
follow tutorial-graphic serial
check 'Every picture of the tutorials was drawn' same "$(cd "$IMAGES" && ls tutorial-*)" "$(ls "$DRAWN")"
finish
