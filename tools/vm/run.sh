#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: run.sh [--kernel KERNEL] [--half-speed|--slow-cpu|--real-time] [--two-cpus]
#               [--extra FILES]... [--append TEXT] COMMAND
#        run.sh [--kernel KERNEL] --raspi3 DTB COMMAND
#        run.sh [--kernel KERNEL] --demo|--interactive COMMAND
#        run.sh [--kernel KERNEL] [--two-cpus] --dump-dtb FILE
#
# Boots the guest that build.sh made and runs a shell command in it. Fails if
# the command does, if the kernel warns, or if a virtual panel is mistreated.
#
# FILES are added to the guest: the path of a cpio archive, or the name of one of
# tools/vm/sets. With the set `gnu` the shell is bash; without it, busybox's.
set -euo pipefail
. "$(dirname "$0")/lib.sh"

kernel=6.12 machine=virt interactive=false extras=() append='' dtb='' files=initramfs cpus=1
# One instruction is one nanosecond, so bus timing does not depend on the host.
# On the slow CPU it is eight, which makes busy-waiting that much cheaper to emulate.
shift_bits=0
while [[ ${1:-} == --* ]]; do
	case $1 in
	--kernel) kernel=$2 && shift ;;
	--extra) extras+=("$(extra_archive "$2")") && shift ;;
	--append) append=$2 && shift ;;
	--dump-dtb) machine=virt,dumpdtb=$2 && shift ;;
	--raspi3) machine=raspi3b dtb=$2 shift_bits='' && shift ;;
	--demo) files=demo ;;
	--half-speed) shift_bits=1 ;;
	--slow-cpu) shift_bits=3 ;;
	--two-cpus) cpus=2 ;;
	--real-time) shift_bits='' ;;
	--interactive) interactive=true shift_bits='' ;;
	*) die "unknown option $1" ;;
	esac
	shift
done

# The debug kernel is slow by itself.
[[ $kernel != *-debug || $shift_bits != 3 ]] || shift_bits=1
out=$TOP/build/$kernel
cpu=cortex-a72 memory_mib=256 prebuilt=false
[[ $kernel != *-debug ]] || memory_mib=384
# On a virtual clock CPUs take turns, and each stands still for the whole of another's.
[[ $kernel != *-debug || -n $shift_bits ]] || cpus=2
# A Pi 5's CPU, which has 16 KiB pages
[[ $kernel != 6.18 && $kernel != newest ]] || cpu=cortex-a76 memory_mib=512 prebuilt=true
for extra in "${extras[@]}"; do
	memory_mib=$((memory_mib + 3 * $(stat -Lc %s "$extra") / 1048576))
done
[ "$machine" != raspi3b ] || cpu=cortex-a53 cpus=4 memory_mib=1024
qemu=(qemu-system-aarch64 -M "$machine" -cpu "$cpu" -smp "$cpus" -m "$memory_mib"
	-nic none -display none -no-reboot)
[ -z "$shift_bits" ] || qemu+=(-icount "shift=$shift_bits,sleep=off")
[[ $machine != *dumpdtb* ]] || exec "${qemu[@]}" 2>/dev/null

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cat "$out/$files.cpio" "${extras[@]}" >"$work/initramfs"
# Programs at fixed addresses need translating only once.
options=(console=ttyAMA0 loglevel=3 panic=-1 oops=panic fbcon=map:9 pty.legacy_count=0 norandmaps)
# Debian's kernels boot in half the time without BPF, tracing, keys and hardening.
if $prebuilt; then
	unused=(gen_pci_driver_init load_system_certificate_list jent_mod_init crypto_algapi_init
		scx_init bpf_{tcp_ca,qdisc}_kfunc_init {bpf_dummy,hid_bpf}_struct_ops_init
		tracer_init_tracefs init_kprobe_trace trace_eval_init slab_sysfs_init)
	options+=("initcall_blacklist=$(IFS=, && echo "${unused[*]}")" nokaslr rodata=off
		init_on_alloc=0 lsm= audit=0 cgroup_disable=memory mitigations=off)
fi
command=$(printf %s "${1:?no command given}" | base64 -w0)
command_line="${options[*]} $append RUN=$command"
# The kernel would cut a longer one, and the guest would run the first part.
[ ${#command_line} -lt 2048 ] ||
	die "the command is $(((${#command_line} - 2047) * 3 / 4 + 3)) bytes too long for the kernel's command line"
qemu+=(-kernel "$out/Image" -dtb "${dtb:-$out/board-$cpus.dtb}" -initrd "$work/initramfs"
	-pidfile "$work/pid" -append "$command_line")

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
