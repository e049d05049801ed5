#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# usage: bargraph.sh PERCENT CELLS
#
# Prints a bar of block elements, which the driver draws for the display:
#   echo "CPU $(bargraph.sh 42 12)" >/dev/monolcd0

eighths=$(($1 * $2 * 8 / 100))
while [ $eighths -ge 8 ]; do
	printf '█'
	eighths=$((eighths - 8))
done
set -- '' ▏ ▎ ▍ ▌ ▋ ▊ ▉
shift $eighths
printf '%s' "$1"
