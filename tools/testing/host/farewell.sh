#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: farewell.sh KERNEL
#
# Powers a guest off, and asks its virtual panels what they showed at the very end.
set -euo pipefail

console=$("$(dirname "$0")/../../vm/run.sh" --kernel "$1" '
	panel p hd44780 data=x27.4,x27.5,x27.6,x27.7 rs=x27.0 rw=x27.1 e=x27.2 last-words
	overlay add monolcd-hd44780-i2c && sleep 2 && echo running >/dev/lcd')

printf 'KTAP version 1\n1..1\n'
title="charlcd's farewell reaches the glass before power-off, even over I2C"
if grep -q 'p at power-off: Power off\.' <<<"$console"; then
	echo "ok 1 $title"
else
	printf '# %s\nnot ok 1 %s\n' "${console//$'\n'/$'\n# '}" "$title"
	exit 1
fi
