#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: part-sed1520.sh [MONOLCD]
#
# Tests what "monolcd part" says of 122x32 modules.
. "$(dirname "$0")/part-lib.sh"

own_names='s,^RS ,A0 ,; s,^E ,E1 ,; s,^/RST ,/RES ,'

for name in sed1520 12232 122x32 'LCD12232A' 'SED1520 122x32' NJU6450A SBN1661G PT6520 AX6120 \
	FDCG12232A-FLYYBW-51{E,P,Q}N; do
	check "$name" gives "$name" sed1520,console=off
done
check 'negative glass' gives FDCG12232A-NSWBBW-51EN sed1520,negative,console=off

check 'its wiring' says sed1520 '122x32 dots' '\?  A0 +GPIO 20' '\?  E1 +GPIO 21' \
	'\?  E2 +GPIO 23' '\?  R/W +ground' '\?  /RES +Vdd' '! 1  Vss' '!U1' \
	'Vdd on pin 1' 'Never ground /RES' 'clock on CL' '!not tell the controller'
check 'a size leaves the controller open' says 12232 'not tell the controller.*SED1520'
check 'a GPIO on /RES brings a buffer into every line' says 'sed1520 pin_reset=4' \
	'need 4 V.*12 lines' 'DB0 .*through U' '/RES +GPIO 4.*through U'
check 'but not on 3.3 V' says 'FDCG12232A-FLYYBW-91EN pin_reset=4' '/RES +GPIO 4' '!U1'
check 'a GPIO on R/W brings a shifter' says 'sed1520 pin_rw=16 read_enable' 74LVC4245A

check 'no other size' exits 7 "SED1520's takes 122x32" part 'sed1520 12864'
check 'no other Epson module' exits 7 "SED1520's takes 122x32" part FDCG320240A-FLYYBW-51EN
check 'no expander' exits 7 'no overlay has this controller' part '12232 mcp23017'
check "E2's default is taken" exits 2 'both on GPIO 23' part 'sed1520 pin_bl=23'

subject='overlay, table and picture agree'
for arguments in sed1520 'sed1520 pin_en=16 pin_en2=25 pin_bl=18' \
	'sed1520 pin_reset=4 pin_rw=16 read_enable'; do
	check "$arguments" agree "$arguments"
done
finish
