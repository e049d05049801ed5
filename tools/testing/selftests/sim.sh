#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The simulator's kernel side, driven by hand through /dev/gpiochip.
# kernels: any one
. "$(dirname "$0")/lib.sh"

# Bus times are stretched to outlast a system call on the slowest kernel.
add_panel() {
	echo "add p model=hd44780 size=8x1 state=8bit stretch=1000" \
		"data=0,1,2,3,4,5,6,7 rs=8 e=9 $*" >$SIM/control
}

control() {
	echo "$*" >$SIM/control
}

broken() {
	cut -d' ' -f1 $P/violations | xargs
}

# usage: byte RS VALUE [STEP]
# Prints the steps of one write, with STEP before each wait.
byte() {
	local bit

	for bit in 0 1 2 3 4 5 6 7; do
		echo "$bit=$(($2 >> bit & 1))"
	done
	echo "8=$1 $3 +1000 9=1 $3 +1000 9=0 $3 +2000"
}

say_hi() {
	# shellcheck disable=SC2046
	sim-wiggle $(byte 0 0x0c "$1") $(byte 0 0x06 "$1") $(byte 0 0x01 "$1") \
		$(byte 1 0x48 "$1") $(byte 1 0x69 "$1") >/dev/null
}

careful_writes() {
	add_panel
	echo >$SIM/stats
	say_hi
	same "$(cat $P/text)" 'Hi      '
	same "$(value stats transfers)" 5
	same "$(value stats gpio_sets $SIM)" 55
	same "$(value stats gpio_directions $SIM)" 12
	holds "$(value stats idle_ns $SIM)" -gt 15000000
	echo >$P/stats
	same "$(value stats transfers)" 0
}

short_pulse() {
	add_panel
	sim-wiggle +2000 9=1 9=0
	same "$(broken)" pulse
	logged 'lcdsim: VIOLATION p: pulse'
}

queued_writes() {
	add_panel quiet
	control queue 1
	say_hi '9?'
	same "$(cat $P/text)" 'Hi      '
	same "$(broken)" ''
	sim-wiggle '9?' +2000 9=1 +2000 9=0 '9?' >/dev/null
	same "$(broken)" pulse
}

held_lines() {
	sim-wiggle 3=1 +300000 &
	usleep 150000
	same "$(sed -n 3,4p $SIM/lines | xargs)" '2 out 0 3 out 1'
	wait
	control refuse 5
	refused 'Input/output error' sim-wiggle
	same "$(cat $SIM/lines)" ''
	sim-wiggle
}

# Taking the lines ends the power-up E, which is neither checked nor counted.
expander() {
	local bus=/sys/bus/i2c/devices/i2c-0

	control add p model=hd44780 state=8bit rs=x27.0 rw=x27.1 e=x27.7 \
		data=x27.2,x27.3,x27.4,x27.5
	put 'pcf8574 0x27' $bus/new_device
	CHIP=pcf8574 sim-wiggle 5=1 7=1 7=0
	same "$(value state address)" 15
	same "$(value stats transfers)" 1
	holds $(($(value stats last_ns) - $(value stats first_ns))) -ge 200000
	control i2c-fail 1
	refused 'No such device or address' env CHIP=pcf8574 sim-wiggle
	put 0x27 $bus/delete_device
}

injected_data() {
	add_panel
	say_hi
	control inject p data 21
	same "$(cat $P/text)" 'Hi!     '
	control inject p garble 20
	control inject p lose-strobe 00
	control inject p flip 01
	control inject p stuck-busy 1
	control inject p unplug 0
	same "$(value state display)" 1
	control inject p power-cut
	same "$(value state display)" 0
}

faulty_wires() {
	add_panel reads stuck=0:1 short=1,2 open=3
	same "$(sim-wiggle '0?' 1=1 '1?' 2=1 '1?')" 101
	same "$(sim-wiggle '3^1' '3^0' '4^0')" 101
}

bad_commands() {
	local command

	add_panel
	for command in bogus add 'add p model=ks0108' 'add stats' 'add q/r' 'add q model=hd44780' \
		'remove q' 'queue 2' 'refuse -1' 'inject p command' 'inject q pulse' \
		'inject p bogus' 'inject p power-cut 1' 'inject p unplug 2' 'inject p flip 100'; do
		refused 'Invalid argument' control "$command"
	done
}

removed_while_open() {
	add_panel
	exec 3<$P/glass
	control remove p
	refused 'Input/output error' cat <&3
}

check 'Careful writes reach the glass and are counted' careful_writes
check 'A short pulse is logged as a violation' short_pulse
check 'Queued writes keep their timing only if lines are read back' queued_writes
check 'Held lines are listed, and one request can be refused' held_lines
check 'A panel works behind an expander, at the pace of I2C' expander
check 'Injected noise shows' injected_data
check 'Faulty wires and bias show on the GPIO lines' faulty_wires
check 'Bad commands are refused' bad_commands
check 'A panel can be removed while its glass is open' removed_while_open
finish
