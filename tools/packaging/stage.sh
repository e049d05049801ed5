#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: stage.sh dkms DESTDIR
#        stage.sh programs DESTDIR PREFIX
#
# Lays files out under DESTDIR, for `make install` and the packages alike.
set -euo pipefail
. "$(dirname "$0")/lib.sh"

stage_dkms() {
	local dir=$1/usr/src/monolcd-$VERSION

	find dkms.conf Kbuild drivers include \( -name '*.[ch]' -o ! -path '*/*' \) -type f \
		-exec install -D -m 644 {} "$dir/{}" \;
	install -D -t "$dir/tools/packaging" tools/packaging/{check-kernel,initramfs}.sh
}

stage_programs() {
	local udev=$1/usr/lib/udev prefix=$1$2 options

	make -s overlays >/dev/null
	make -s -j"$(nproc)" -C tools/monolcd O="$TOP/build/install"
	install -D -t "$prefix/bin" build/install/monolcd
	install -D -m 644 -t "$prefix/share/man/man1" tools/monolcd/monolcd.1
	install -D -m 644 tools/monolcd/completion.bash \
		"$prefix/share/bash-completion/completions/monolcd"
	install -D -m 644 -t "$prefix/share/monolcd/overlays" build/overlays/*.dtbo
	install -D -t "$prefix/share/monolcd" tools/packaging/activate.sh
	install -D -m 644 -t "$udev/rules.d" tools/packaging/udev/*.rules
	install -D -m 644 -t "$prefix/lib/systemd/system" tools/packaging/systemd/*.service
	# A package has the options as a conffile. `make install` copies them if there are none.
	[ "$2" = "$LOCAL" ] && options=$OPTIONS_ORIGINAL || options=$OPTIONS_FILE
	install -D -m 644 tools/packaging/systemd/monolcd-status.default "$1$options"
	# ncurses does not look under /usr/local.
	mkdir -p "$1/usr/share"
	tic -o "$1/usr/share/terminfo" tools/packaging/monolcd.terminfo
	install -D -t "$udev" tools/packaging/udev/monolcd-*
	# Whether or not LCDproc is there yet. It does not look under /usr/local either.
	make -s -C tools/lcdproc O="$TOP/build/install" DESTDIR="$1" install
}

destdir=$(realpath -m "${2:?usage: stage.sh dkms|programs DESTDIR [PREFIX]}")
cd "$TOP"
"stage_$1" "$destdir" "${@:3}"
