# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# KTAP reporting and assertions for the guest's tests.

SIM=/sys/kernel/debug/lcdsim
cases=0
failures=0
echo "KTAP version 1"

fail() {
	printf '%s\n' "$*" | sed 's/^/# /' >&2
	exit 1
}

# usage: same ACTUAL EXPECTED
same() {
	[ "$1" = "$2" ] || fail "expected:
$2
got:
$1"
}

# usage: holds 3 -le 5
holds() {
	test "$@" || fail "not true: $*"
}

# usage: refused 'Invalid argument' COMMAND...
refused() {
	local message=$1 output

	shift
	! output=$("$@" 2>&1) || fail "not refused: $*"
	case $output in
	*"$message"*) ;;
	*) fail "$*: expected '$message', got '$output'" ;;
	esac
}

# Requires a kernel message that matches $1, and no other warning.
logged() {
	dmesg | grep -Eq "$1" || fail "not logged: $1
$(dmesg | tail -n 5)"
	kernel-is-quiet "$1"
}

# Takes away every overlay and panel, and undoes the simulator's settings.
unplug_all() {
	local dir

	echo 'i2c-fail 0' >$SIM/control
	echo 'refuse 0' >$SIM/control
	overlay remove all
	for dir in "$SIM"/*/; do
		[ ! -e "$dir/glass" ] || echo "remove $(basename "$dir")" >$SIM/control
	done
	echo 'queue 0' >$SIM/control
}

# usage: check 'What holds' FUNCTION [ARGUMENT...]
# Any command that fails ends the case. So does a kernel warning, which is
# also how a virtual panel reports a broken rule.
check() {
	local title=$1 status

	shift
	cases=$((cases + 1))
	(set -e && "$@")
	status=$?
	unplug_all || status=1
	kernel-is-quiet || status=1
	if [ $status -eq 0 ]; then
		echo "ok $cases $title"
	else
		echo "not ok $cases $title"
		failures=$((failures + 1))
	fi
}

finish() {
	echo "1..$cases"
	[ $failures -eq 0 ]
}
