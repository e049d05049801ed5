#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: run.sh [CHECK...]
#
# Runs the named checks, or all of them, and fails if any finds something.
# shellcheck disable=SC2317 # the checks are called by name
set -euo pipefail
. "$(dirname "$0")/../vm/lib.sh"

cd "$TOP"
need_packages git
# The checkers need the Python that Debian's modules are installed for.
PATH=/usr/bin:$PATH

files() {
	git ls-files --cached --others --exclude-standard "$@"
}

lint_checkpatch() {
	local codecs=(tools/monolcd/pictures/{exif,image-{gif,jpeg,png,webp}}.c)	# their libraries' names
	local lists=include/monolcd/defaults.h	# its macros are lists of pins
	local matchers	# each takes one column of a table that it includes
	mapfile -t matchers < <(git grep -lE '^#define (MODEL|CONTROLLER)\(' -- '*.[ch]')
	local kdir
	kdir=$(tools/vm/kernel.sh 6.12) || return
	local check=("$kdir/source/scripts/checkpatch.pl" --no-tree --strict --quiet --terse
		--show-types --no-summary --file)

	files '*.[ch]' "${codecs[@]/#/:!}" "${matchers[@]/#/:!}" ":!$lists" |
		xargs -P "$(nproc)" -n 8 "${check[@]}" &&
		"${check[@]}" --ignore COMPLEX_MACRO "$lists" &&
		"${check[@]}" --ignore CAMELCASE "${codecs[@]}" &&
		"${check[@]}" --ignore MACRO_ARG_UNUSED,TRAILING_SEMICOLON "${matchers[@]}"
}

lint_shellcheck() {
	need_packages shellcheck || return
	files | xargs grep -lIE '^(#!.*sh$|# shellcheck shell=)' |
		xargs shellcheck --external-sources --source-path=SCRIPTDIR
}

# Every guest build already has W=1 with warnings as errors.
lint_sparse() {
	need_packages sparse && tools/vm/build.sh 6.12 sparse
}

lint_layers() {
	host_make host-layers
}

lint_bindings() {
	tools/lint/bindings.sh
}

lint_manual() {
	need_packages python3-sphinx furo &&
		python3 -m sphinx -q -W -E Documentation build/manual
}

lint_python() {
	need_packages flake8 && files '*.py' | xargs flake8 --max-line-length 100
}

[ $# -gt 0 ] || set -- checkpatch shellcheck python sparse layers bindings manual
status=0
for check; do
	say "  LINT    $check"
	"lint_$check" || status=1
done
exit $status
