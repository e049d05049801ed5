# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Cases, assertions and their report in KTAP, for every shell suite, under bash and busybox.
# A suite gets it through the lib.sh beside it, calls `check` for each case, and then `finish`.

tmp=$(mktemp -d) || exit
trap 'rm -rf "$tmp"' EXIT
cases=0 failures=0
# What the following cases are about, which starts their titles
subject=''
echo 'KTAP version 1'

fail() {
	printf '%s\n' "$*" >&2
	exit 1
}

skip() {
	echo "$*" >"$tmp/skipped"
	exit 0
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

# usage: contains TEXT PART
contains() {
	case $1 in
	*"$2"*) ;;
	*) fail "expected '$2' in: $1" ;;
	esac
}

# usage: returns STATUS COMMAND...
returns() {
	local expected="$1" status=0

	shift
	"$@" || status=$?
	[ $status = "$expected" ] || fail "status $status, not $expected: $*"
}

# usage: never COMMAND...
# `set -e` does not stop at `! COMMAND`. Any status but 1 is an error, such as grep's missing file.
never() {
	returns 1 "$@"
}

# usage: refused 'Invalid argument' COMMAND...
refused() {
	local message="$1" output

	shift
	! output=$("$@" 2>&1) || fail "not refused: $*"
	contains "$output" "$message"
}

# usage: exits STATUS PATTERN COMMAND...
# Leaves the command's output and its messages in $tmp/out.
exits() {
	local expected="$1" pattern="$2" status=0

	shift 2
	"$@" >"$tmp/out" 2>&1 || status=$?
	[ $status = "$expected" ] && grep -qE -- "$pattern" "$tmp/out" && return
	fail "$*: expected status $expected and '$pattern', got $status and: $(cat "$tmp/out")"
}

# The guest replaces this with its own. If it fails, so does the case.
after_case() {
	:
}

# usage: check 'What holds' COMMAND...
# The case runs in a subshell, and any command that fails ends it. Only then is its output
# shown, except for lines that start with "# ". Never call this as a condition, since the
# shell would then ignore `set -e`.
check() {
	local title="${subject:+$subject: }$1" status

	shift
	cases=$((cases + 1))
	(set -e && "${@:?the case has no command}") >"$tmp/log" 2>&1
	status=$?
	after_case >>"$tmp/log" 2>&1 || status=1
	if [ $status -ne 0 ]; then
		awk '{ sub(/^(# )?/, "# ") } 1' "$tmp/log"
		printf '%s\n' "not ok $cases $title"
		failures=$((failures + 1))
	else
		[ ! -s "$tmp/log" ] || grep -a '^# ' "$tmp/log"
		[ ! -e "$tmp/skipped" ] || title="$title # SKIP $(cat "$tmp/skipped")"
		printf '%s\n' "ok $cases $title"
	fi
	[ ! -e "$tmp/skipped" ] || rm "$tmp/skipped"
}

finish() {
	echo "1..$cases"
	[ $failures -eq 0 ]
}
