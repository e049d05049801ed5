#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernels: any one
#
# usage: kselftest.sh KERNEL
#
# Builds and installs the collection with that kernel's lib.mk, and runs it in a guest under
# that kernel's run_kselftest.sh.
. "$(dirname "$0")/lib.sh"

kernel=$1 collection=$TOP/tools/testing/selftests installed=$tmp/root/kselftest
mapfile -t simulated < <(cd "$collection" && printf '%s\n' *.sh | grep -vxE '(ktap|.*lib|hardware)\.sh')
need_packages rsync

collection_make() {
	env -u MAKEFLAGS make -s -C "$collection" "$@"
}

installs() {
	local libraries=$CACHE/root-base/usr file

	mkdir "$tmp/objects"
	collection_make KERNEL_SOURCE="$CACHE/kernel-$kernel/source" OUTPUT="$tmp/objects" \
		CROSS_COMPILE=aarch64-linux-gnu- CPPFLAGS="-Werror -idirafter $libraries/include" \
		LDFLAGS="-static -s -L$libraries/lib/aarch64-linux-gnu" \
		INSTALL_PATH="$installed" install-all
	for file in config settings ktap.sh lib.sh fbtool; do
		ls "$installed/monolcd/$file"
	done
	diff <("$installed/run_kselftest.sh" --list | sort) \
		<(printf 'monolcd:%s\n' hardware.sh "${simulated[@]}" | sort)
}

names_missing_source() {
	refused 'lib.mk is missing: set KERNEL_SOURCE' collection_make KERNEL_SOURCE="$tmp"
}

# bash carries on after a file that it cannot source, and would run the suite's commands.
start_with_lib() {
	local suite
	# shellcheck disable=SC2016 # it is the suites' text
	local line='. "$(dirname "$0")/lib.sh"'

	for suite in "${simulated[@]}"; do
		[ "$(grep -m 1 -vE '^(#|$)' "$collection/$suite")" = "$line" ] ||
			fail "the first command of $suite must be: $line"
	done
}

# usage: says STAGE PATTERN
says() {
	sed -n "/^stage $1\$/,/^stage /p" "$tmp/console" | tee "$tmp/stage"
	grep -qE "$2" "$tmp/stage"
}

# Nothing but the runner's own lines, and two of each suite's, may have been printed.
all_skip() {
	says bare SKIP &&
		[ "$(grep -cE '^ok [0-9]+ selftests: monolcd: .* # SKIP$' "$tmp/stage")" = \
			$((${#simulated[@]} + 1)) ] &&
		! grep -vE '^(stage |TAP |1\.\.|ok |# (timeout set|selftests:|KTAP|1\.\.0 # SKIP))' \
			"$tmp/stage"
}

check "The collection builds and installs with lib.mk, and lists every suite" installs
check "Without a kernel's source, make says what to set" names_missing_source
check "Each suite that needs the simulator starts by sourcing the lib.sh beside it" start_with_lib

# The guest's own copies go, so that only what was installed can run.
cat >"$tmp/root/stages" <<'END'
cd /kselftest/monolcd && for file in *; do rm -f "/opt/bin/$file"; done
cd /tmp
# The runner wants the one, and would use the other, whose library the guest lacks.
ln -s /proc/self/fd/1 /dev/stdout
rm /usr/bin/stdbuf
stage() {
	echo "stage $1"
	shift
	/kselftest/run_kselftest.sh "$@" | cat
	dmesg -c | grep -i 'violation\|warning'
}
stage simulated --test monolcd:neighbours.sh
panel p fdcc2002d reads rw=16
overlay add monolcd-fdcc2002d pin_rw=16 read_enable
stage good --test monolcd:hardware.sh
echo 'inject p stuck-busy 1' >/sys/kernel/debug/lcdsim/control
stage faulty --test monolcd:hardware.sh
overlay remove all
echo 'inject p stuck-busy 0' >/sys/kernel/debug/lcdsim/control
overlay add monolcd-fdcc2002d pin_rw=16
stage unread --test monolcd:hardware.sh
overlay remove all
echo 'remove p' >/sys/kernel/debug/lcdsim/control
# A real machine has debugfs, but no simulator in it.
mount -t tmpfs none /sys/kernel/debug
stage bare
umount /sys/kernel/debug
END
run_guest "$kernel" "$tmp/root" --slow-cpu --extra gnu '. /stages' >"$tmp/console" 2>&1

check "Under run_kselftest.sh, a suite passes on the simulator" \
	says simulated '^ok 1 selftests: monolcd: neighbours.sh$'
check "The runner takes its timeout from our settings" \
	says simulated "^# timeout set to $(sed -n 's/^timeout=//p' "$collection/settings")\$"
check "hardware.sh passes on a display that reads back right" \
	says good '^ok 1 selftests: monolcd: hardware.sh$'
check "It fails on one that does not" says faulty '^not ok 1 selftests: monolcd: hardware.sh'
check "It skips on one that cannot be read" says unread '^ok 1 .*hardware.sh # SKIP$'
check "With no simulator and no display, every suite skips and says nothing else" all_skip
finish
