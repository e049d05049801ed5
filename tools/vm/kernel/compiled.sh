# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # kernel.sh sets flavour and build
# The recipe for a small kernel of our own configuration.

fragments=("$CONFIGS/base.config" "$CONFIGS/full.config")
unchecked=()
# These passes take a fifth of the compiler's time, and do little for an emulated CPU.
# What the benchmark measures keeps them: drivers, timers and the scheduler.
haste=(-fno-{schedule-insns{,2},gcse,tree-pre,tree-vectorize,expensive-optimizations,ipa-icf})
hasty=({fs,lib,mm,net}/%)
if [[ $flavour == *-debug ]]; then
	fragments[1]=$CONFIGS/debug.config
	hasty=(%)
	# Most of the sanitizers' cost under emulation is in code that sees little of a
	# driver's: the other checkers, interrupts, and the starting and ending of processes.
	unchecked=(%/{lockdep,debugobjects,stacktrace,spinlock_debug}.o
		{arch,mm,kernel/{irq,rcu,trace},drivers/{clk,clocksource,irqchip}}/%
		kernel/{context_tracking,exit,fork,signal,softirq,sched/{build_policy,core,fair}}.o
		kernel/time/{clockevents,tick-%,timekeeping}.o fs/{binfmt_elf,dcache,exec,namei}.o
		lib/{maple_tree,radix-tree,rbtree,xarray}.o)
fi

ingredients() {
	grep -h 'CONFIG_' "${fragments[@]}"
	echo "${haste[*]} ${hasty[*]} ${unchecked[*]}"
	cat "$CONFIGS/no-unwinding.h"
}

show_progress() {
	local line files=0

	while read -r line; do
		[[ $line != 'CC '* ]] || ((++files % 200)) || say "          $files files of $flavour"
	done
}

# usage: make_kernel SUITE SERIES
make_kernel() {
	# For make to expand. From the environment, it yields to a Makefile's own choice.
	local unless="\$(if \$(filter ${unchecked[*]},\$@),n)"
	local flags=("CFLAGS_KERNEL=\$(if \$(filter ${hasty[*]},\$@),${haste[*]})"
		"CFLAGS_trace_preemptirq.o=-include $CONFIGS/no-unwinding.h")

	fetch_series "$1" "$2"
	say "  KERNEL  $flavour: about 800 files, once, into $build"
	logged kernel_make tinyconfig
	add_options "${fragments[@]}"
	require_options "${fragments[@]}"
	KASAN_SANITIZE=$unless UBSAN_SANITIZE=$unless kernel_make "${flags[@]}" Image modules |
		tee -a "$build/build.log" | show_progress
	cp "$build"/drivers/auxdisplay/*.ko "$build/guest-modules/"
}
