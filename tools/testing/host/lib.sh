# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What every suite that runs on the host starts with.

set -uo pipefail
. "$(dirname "${BASH_SOURCE[0]}")/../../vm/lib.sh"
. "$TOP/tools/testing/selftests/ktap.sh"

export HERE=$TOP/tools/testing/host BUILD=$TOP/build
# A sanitizer's usual status is one that the programs have too. An error ends the tool, which
# frees nothing first.
export ASAN_OPTIONS=exitcode=99:detect_leaks=0 UBSAN_OPTIONS=exitcode=99

# usage: run_guest KERNEL FOLDER [OPTION...] COMMAND
# The folder is laid over the guest's root. Only root can have given its files other owners.
run_guest() {
	local owner=()

	[ $EUID = 0 ] || owner=(-R 0:0)
	(cd "$2" && find . -mindepth 1 | cpio --quiet -o -H newc "${owner[@]}") >"$2.cpio"
	"$TOP/tools/vm/run.sh" --kernel "$1" "${@:3:$#-3}" --extra "$2.cpio" "${@: -1}"
}

# usage: run_systemd KERNEL FOLDER CASES [OPTION...] COMMAND
# Boots as run_guest does, into systemd. CASES is a script of this folder. It is run with the
# argument before_systemd, and later by systemd with none. It finds COMMAND in /tmp/command.
run_systemd() {
	install "$HERE/$3" "$2/cases"
	install "$HERE/systemd-guest/init" "$2/init"
	install -D -m 644 -t "$2/etc/systemd/system" "$HERE/systemd-guest/cases.service"
	install -D -t "$2/usr/lib/systemd/system-shutdown" "$HERE/systemd-guest/report"
	mkdir -p "$2/var/lib/systemd/backlight"
	# After a reload, systemd heeds only the kernel's command line, and would print among the cases.
	run_guest "$1" "$2" --extra gnu --extra systemd --append systemd.show_status=no "${@:4}"
}
