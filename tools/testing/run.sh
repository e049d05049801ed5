#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: [KERNELS='6.12 6.1'] [ALL=1] run.sh [SUITE...]
#
# Runs the named suites, or all of them, each guest suite in a guest of its own.
# Keeps each one's KTAP in build/logs, and ends with "N passed, N failed".
set -euo pipefail
# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../vm/lib.sh"

cd "$TOP"
read -ra kernels <<<"${KERNELS:-6.12}"
wanted=" $* "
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
			printf 'FAIL    %s\n%s\n' "$name" "$(grep -v '^ok ' "$log" | tail -n 60)"
		else
			printf 'ok      %-28s %3d cases, %3d s\n' "$name" "$(grep -c '^ok ' "$log")" $SECONDS
		fi
	) &
}

# A suite's "# guest:" line holds its options for vm/run.sh.
start_guest_suites() {
	local script suite options

	for script in tools/testing/selftests/*.sh; do
		suite=$(basename "$script" .sh)
		[ "$suite" != lib ] || continue
		read -ra options <<<"$(sed -n 's/^# guest: //p' "$script")"
		start "$1" "$suite" tools/vm/run.sh --kernel "$1" "${options[@]}" "$suite.sh"
	done
}

# Done first, so that a download shows its progress and is no part of a suite's log or time.
fetch_extras() {
	local script extra

	for script in tools/testing/selftests/*.sh; do
		is_wanted "$1" "$(basename "$script" .sh)" || continue
		extra=$(sed -n 's/^# guest:.* --extra \([^ ]*\).*/\1/p' "$script")
		[ -z "$extra" ] || extra_archive "$extra" >/dev/null
	done
}

for kernel in "${kernels[@]}"; do
	tools/vm/build.sh "$kernel" guest host-tests
	fetch_extras "$kernel"
done

for source in tools/testing/unit/*.c; do
	suite=$(basename "$source" .c)
	! grep -q '^TEST(' "$source" || start host "$suite" "build/unit/$suite"
done
start host overlays tools/testing/host/overlays.sh build/host/overlay build/overlays
start host fuzz tools/testing/host/fuzz.sh
start host glass tools/testing/host/glass.sh build/host/glass
# It needs root, so it has to be asked for.
if [[ $wanted == *' install '* || ${ALL:-} == 1 ]]; then
	start host install tools/testing/host/install.sh
fi
start host tool tools/testing/host/tool.sh build/host/monolcd build/overlays
for kernel in "${kernels[@]}"; do
	start_guest_suites "$kernel"
	start "$kernel" farewell tools/testing/host/farewell.sh "$kernel"
	[[ $kernel != *-debug ]] || continue
	start "$kernel" raspi3 tools/testing/host/raspi3.sh "$kernel"
	start "$kernel" charlcd-header tools/testing/host/charlcd-header.sh "$CACHE/kernel-$kernel"
done
wait

[ ${#names[@]} -gt 0 ] || die "no such suite:$wanted"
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
