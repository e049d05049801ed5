#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: run.sh [--kernel KERNEL] [--slow-cpu|--real-time] [--extra FILES] [--append TEXT] COMMAND
#        run.sh [--kernel KERNEL] --raspi3 DTB COMMAND
#        run.sh [--kernel KERNEL] --demo|--interactive COMMAND
#        run.sh [--kernel KERNEL] --dump-dtb FILE
#
# Boots the guest that build.sh made and runs a shell command in it. Fails if
# the command does, if the kernel warns, or if a virtual panel is mistreated.
#
# FILES are added to the guest: either the path of a cpio archive, or a NAME for
# which tools/vm/NAME.sh makes one and prints its path.
set -euo pipefail
# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

kernel=6.12 machine=virt interactive=false extra='' append='' dtb='' files=initramfs
# One instruction is one nanosecond, so bus timing does not depend on the host.
# On the slow CPU it is eight, which makes busy-waiting that much cheaper to emulate.
shift_bits=0
while [[ ${1:-} == --* ]]; do
	case $1 in
	--kernel) kernel=$2 && shift ;;
	--extra) extra=$2 && shift ;;
	--append) append=$2 && shift ;;
	--dump-dtb) machine=virt,dumpdtb=$2 && shift ;;
	--raspi3) machine=raspi3b dtb=$2 shift_bits='' && shift ;;
	--demo) files=demo ;;
	--slow-cpu) shift_bits=3 ;;
	--real-time) shift_bits='' ;;
	--interactive) interactive=true shift_bits='' ;;
	*) die "unknown option $1" ;;
	esac
	shift
done

[ -z "$extra" ] || extra=$(extra_archive "$extra")
# The debug kernel is slow by itself.
[[ $kernel != *-debug || $shift_bits != 3 ]] || shift_bits=1
out=$TOP/build/$kernel
cpu=cortex-a72 cpus=1 memory_mib=256
[[ $kernel != *-debug ]] || cpus=2 memory_mib=384
[ -z "$extra" ] || memory_mib=$((memory_mib + 3 * $(stat -Lc %s "$extra") / 1048576))
[ "$machine" != raspi3b ] || cpu=cortex-a53 cpus=4 memory_mib=1024
qemu=(qemu-system-aarch64 -M "$machine" -cpu "$cpu" -smp "$cpus" -m "$memory_mib"
	-nic none -display none -no-reboot)
[ -z "$shift_bits" ] || qemu+=(-icount "shift=$shift_bits,sleep=off")
[[ $machine != *dumpdtb* ]] || exec "${qemu[@]}" 2>/dev/null

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
initramfs=$out/$files.cpio
if [ -n "$extra" ]; then
	initramfs=$work/initramfs
	cat "$out/$files.cpio" "$extra" >"$initramfs"
fi
command=$(printf %s "${1:?no command given}" | base64 -w0)
qemu+=(-kernel "$out/Image" -dtb "${dtb:-$out/board.dtb}" -initrd "$initramfs" -pidfile "$work/pid"
	-append "console=ttyAMA0 loglevel=3 panic=-1 oops=panic fbcon=map:9 pty.legacy_count=0 $append RUN=$command")

if $interactive; then
	"${qemu[@]}" -serial mon:stdio
	exit
fi
timeout --foreground "${GUEST_TIMEOUT_S:-1200}" "${qemu[@]}" -serial stdio -monitor none </dev/null |
	sed -u 's/\r$//' | {
	status=1
	while IFS= read -r line; do
		case $line in
		'guest: exit '*) status=${line##* } ;;
		*'reboot: Power down') ;;
		*'System halted'*) kill "$(cat "$work/pid")" ;; # a Pi cannot power itself off
		*) printf '%s\n' "$line" ;;
		esac
	done
	exit "$status"
}
