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
