#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: fuzz.sh [RUNS [SEED]]
#
# Fuzzes the text path. A finding is saved in build/fuzz.
. "$(dirname "$0")/lib.sh"

cd "$TOP" || exit
runs=${1:-$((${SOAK:-0} ? 50000 : 3000))}
need_packages clang libclang-rt-dev
host_make build/fuzz/text || exit
ASAN_OPTIONS+=:detect_leaks=1

check "$runs fuzzed streams keep every promise" \
	build/fuzz/text -runs="$runs" -seed="${2:-1}" -max_len=256 -len_control=0 -verbosity=0 \
	-dict=tools/testing/fuzz/text.dict -artifact_prefix=build/fuzz/
finish
