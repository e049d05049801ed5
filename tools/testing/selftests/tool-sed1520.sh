#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# kernels: any one
# monolcd check and monolcd doctor, with an SED1520.
. "$(dirname "$0")/lib.sh"

# usage: draws_border 'PANEL OPTIONS' [PARAMETER...]
draws_border() {
	panel p sed1520 "$1"
	shift
	monolcd check --wait 0 sed1520 "$@" >out
	grep -q 'E2 .*GPIO 23' out
	same "$(dots | sed -n '1p;32p' | tr -cd '#' | wc -c)" $((2 * 122))
	same "$(dots | sed -n 21p | tr -s '.#')" '#.#.#'
}
check "check draws its pattern on both chips" draws_border ''

reads_back() {
	draws_border 'rw=16 reads' pin_rw=16 read_enable
	unplug_all
	panel p sed1520 rw=16 reads quiet e=21,25
	exits 6 'chip 2 of 2 does not answer' monolcd check --wait 0 sed1520 pin_rw=16 read_enable
}
check "So it does after reading both back" reads_back

doctor_compares() {
	mkdir -p /boot/firmware
	cp -r /overlays /boot/firmware/
	attach sed1520 -- console=off
	echo dtoverlay=monolcd-sed1520,console=off >/boot/firmware/config.txt
	monolcd doctor >out
	echo dtparam=pin_en2=24 >>/boot/firmware/config.txt
	exits 8 'puts E2 on GPIO 24.* has it on GPIO 23' monolcd doctor
}
check "doctor passes it, and tells when E2 has moved" doctor_compares

finish
