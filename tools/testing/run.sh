#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: [KERNELS='6.12 6.1'] [ALL=1] [SOAK=1] run.sh [SUITE...]
#
# Runs the named suites, or all of them, each guest suite in a guest of its own.
# Keeps each one's KTAP in build/logs, and ends with "N passed, N failed".
set -euo pipefail
. "$(dirname "$0")/../vm/lib.sh"

cd "$TOP"
read -ra kernels <<<"${KERNELS:-6.12}"
# This one also runs the suites that are about programs or portable code, not about the kernel.
[[ " ${kernels[*]} " == *' 6.12 '* ]] && main=6.12 || main=${kernels[0]}
wanted=" $* "
wanted=${wanted/ install / install-13 install-12 }
names=()

# usage: is_wanted PLACE SUITE
is_wanted() {
	[[ $wanted == '  ' || $wanted == *" $2 "* || $wanted == *" $1 "* ]]
}

# usage: start PLACE SUITE COMMAND...
start() {
	local name=$1/$2 log=build/logs/$1/$2.log

	is_wanted "$1" "$2" || return 0
	shift 2
	while [ "$(jobs -rp | wc -l)" -ge "$(nproc)" ]; do
		wait -n || true
	done
	names+=("$name")
	mkdir -p "${log%/*}"
	(
		SECONDS=0
		# A suite that crashes, or stops before its plan, is a failure of its own.
		if ! "$@" >"$log" 2>&1 || ! grep -q '^1\.\.[1-9]' "$log"; then
			grep -q '^not ok' "$log" || echo "not ok 0 $name ran to its end" >>"$log"
		fi
		if grep -q '^not ok' "$log"; then
			printf 'FAIL    %s\n%s\n' "$name" "$(grep -av '^ok ' "$log" | tail -n 60)"
		else
			printf 'ok      %-28s %3d cases, %3d s\n' "$name" "$(grep -c '^ok ' "$log")" $SECONDS
		fi
	) &
}

start_host_suites() {
	local source suite release

	host_make host-tests
	# It needs root, so it has to be asked for. It is also the longest.
	for release in 13 12; do
		[[ ${ALL:-} == 1 || $wanted == *" install-$release "* ]] || continue
		start host install-$release tools/testing/host/install.sh $release
	done
	[[ ${ALL:-} != 1 && $wanted != *' install-tutorials '* ]] ||
		start host install-tutorials tools/testing/host/install-tutorials.sh
	for source in tools/testing/unit/*.c; do
		suite=$(basename "$source" .c)
		! grep -q '^TEST(' "$source" || start host "$suite" "build/unit/$suite"
	done
	for source in tools/testing/host/*.sh; do
		suite=$(basename "$source" .sh)
		[[ ! -x $source || $suite == install* ]] || grep -q '^# kernels:' "$source" ||
			start host "$suite" "$source"
	done
}

# usage: start_in_guest KERNEL SUITE COMMAND...
# What a guest needs is made first, so that it is no part of a suite's log or time.
start_in_guest() {
	local extra

	is_wanted "$1" "$2" || return 0
	[ "${built:-}" = "$1" ] || tools/vm/build.sh "$1"
	built=$1
	for extra in $(grep -oP -- '--extra \K\S+' <<<"$*" || true); do
		extra_archive "$extra" >/dev/null
	done
	start "$@"
}

# usage: runs_on KERNEL SCRIPT
# A suite's "# kernels:" line says "all", says "any one", or names them.
runs_on() {
	local list

	list=$(sed -n 's/^# kernels: //p' "$2")
	case ${list:-all} in
	all) ;;
	'any one') [[ $1 == "$main" || ${SOAK:-0} != 0 ]] ;;
	*) [[ " $list " == *" $1 "* ]] ;;
	esac
}

# usage: start_guest_suites KERNEL
# A suite's "# guest:" line holds its options for vm/run.sh.
start_guest_suites() {
	local script suite options

	for script in tools/testing/selftests/*.sh; do
		suite=$(basename "$script" .sh)
		read -ra options <<<"$(sed -n 's/^# guest: //p' "$script")"
		# A debug kernel has no sockets, which udev needs.
		[[ $1 != *-debug || ${options[*]} != *udev* ]] || continue
		# A library is no suite, and hardware.sh wants a bound display: see kselftest.sh.
		[[ -x $script && $suite != hardware ]] || continue
		runs_on "$1" "$script" || continue
		start_in_guest "$1" "$suite" tools/vm/run.sh --kernel "$1" "${options[@]}" \
			"SOAK=${SOAK:-0} $suite.sh"
	done
	# These boot guests of their own.
	for script in tools/testing/host/*.sh; do
		grep -q '^# kernels:' "$script" || continue
		runs_on "$1" "$script" || continue
		start_in_guest "$1" "$(basename "$script" .sh)" "$script" "$1"
	done
}

# Fetching and linking keep one core busy at most, so later kernels are made in spare time.
if [[ $wanted == '  ' ]]; then
	(printf '%s\n' "${kernels[@]:1}" | nice -n 19 xargs -rn 1 tools/vm/kernel.sh >/dev/null &)
fi
start_host_suites
for kernel in "${kernels[@]}"; do
	start_guest_suites "$kernel"
done
wait

[ ${#names[@]} -gt 0 ] || die "no such suite:$wanted"
for word in $wanted; do
	printf '/%s/\n' "${names[@]}" | grep -F "/$word/" >/dev/null ||
		say "warning: $word did not run. It is no suite, or it needs a kernel other than ${kernels[*]}."
done
printf 'build/logs/%s.log\n' "${names[@]}" | xargs cat | awk '
	/^ok .* # SKIP/ { skipped++; next }
	/^ok / { passed++ }
	/^not ok / { failed++ }
	END {
		if (skipped)
			printf "%d skipped\n", skipped
		printf "%d passed, %d failed\n", passed, failed
		exit failed > 0
	}'
