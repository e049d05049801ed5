#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: first-look.sh
#
# Which kernel `make run` takes when none is named, and what a waiting user is told.
# kernels: 6.18
. "$(dirname "$0")/lib.sh"
cd "$TOP" || exit
unset MAKEFLAGS MAKELEVEL KERNEL

# usage: boots KERNEL [MAKE_ARGUMENT...]
boots() {
	make -s run CMD='uname -r' "${@:2}" >"$tmp/release" 2>"$tmp/said" || fail "$(cat "$tmp/said")"
	same "$(cat "$tmp/release")" "$(cat "$CACHE/kernel-$1/include/config/kernel.release")"
}

# The cache has all but the prebuilt kernel, and the archive lists no image.
falls_back() {
	mkdir "$tmp/cache" "$tmp/bin"
	find "$CACHE" -mindepth 1 -maxdepth 1 ! -name 'kernel-6.18*' -exec ln -st "$tmp/cache" {} +
	printf '#!/bin/sh\n' >"$tmp/bin/apt-cache"
	chmod +x "$tmp/bin/apt-cache"
	MONOLCD_CACHE=$tmp/cache PATH=$tmp/bin:$PATH boots 6.12
	contains "$(cat "$tmp/said")" 'No prebuilt kernel could be had'
}

# The step goes on until it has been reported, so the machine's load does not matter.
slow_step() {
	printf 'half a' >&2
	for _ in {1..120}; do
		! grep -q 'still working' "$tmp/said" || break
		sleep 1
	done
	printf ' line\nthe last' >&2
	echo result
	return 3
}

breaks_silence() {
	local status=0

	with_progress slow_step >"$tmp/result" 2>"$tmp/said" || status=$?
	same "$status $(cat "$tmp/result")" '3 result'
	same "$(head -n 1 "$tmp/said" | xargs)" 'still working, 10 s'
	same "$(grep -v 'still working' "$tmp/said")" $'half a line\nthe last'
}

check 'KERNEL chooses the kernel' boots 6.12 KERNEL=6.12
check 'Without it, the prebuilt kernel boots' boots 6.18
check 'If there is no prebuilt kernel, the compiled one boots' falls_back
check 'A command that would be cut short is refused' \
	refused 'bytes too long' make -s run CMD="echo $(seq -s ' ' 999)"
check 'A silent step shows progress, and keeps its messages, output and status' breaks_silence
finish
