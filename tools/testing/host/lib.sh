# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What every suite that runs on the host starts with.

set -uo pipefail
. "$(dirname "${BASH_SOURCE[0]}")/../../vm/lib.sh"
. "$TOP/tools/testing/selftests/ktap.sh"

export HERE=$TOP/tools/testing/host BUILD=$TOP/build
# A sanitizer's usual status is one that the programs have too. An error ends the tool, which
# frees nothing first.
export ASAN_OPTIONS=exitcode=99:detect_leaks=0 UBSAN_OPTIONS=exitcode=99
