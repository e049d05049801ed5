#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Modules behind an MCP23008, an MCP23017 and a 74HC595, through the kernel's drivers for those.
# guest: --extra gnu
# kernels: any one
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0
PORT_A=M20.0,M20.1,M20.2,M20.3,M20.4,M20.5,M20.6
ADAFRUIT_BACKPACK='data=m20.3,m20.4,m20.5,m20.6 rs=m20.1 e=m20.2 bl=m20.7'
PLATE='data=M20.12,M20.11,M20.10,M20.9 rs=M20.15 rw=M20.14 e=M20.13 rgb=~M20.6,~M20.7,~M20.8'
KS0108="data=$PORT_A,M20.7 rs=M20.8 e=M20.9 cs=M20.10,M20.11 rst=M20.12"
T6963C="data=$PORT_A,M20.7 cd=M20.8 wr=M20.9"

has_mcp() {
	[ -e /sys/bus/i2c/drivers/mcp230xx ] || skip "this kernel has no pinctrl-mcp23s08"
}

has_colour() {
	has_mcp
	[ -e /sys/module/monolcd_colour ] || insmod /modules/monolcd-colour.ko
}

switches_light() {
	light_is 1000
	say '\e[L-'
	light_is 0
}

backpack() {
	has_mcp
	attach hd44780-mcp23008 "${ADAFRUIT_BACKPACK//m20/m23}" -- addr=0x23
	works 1
	heals power-cut
	switches_light
}
check "An MCP23008 backpack shows text, is repaired, and switches its light" backpack

# The kernel's driver lets the lines float, and takes the chip's latches for 0.
warm() {
	has_mcp
	attach hd44780-mcp23008 "$ADAFRUIT_BACKPACK" quiet
	works 1
	overlay remove all
	add_overlay hd44780-mcp23008
	works 2
	switches_light
}
check "It starts again with an expander that has kept its registers" warm

colour_is() {
	settle
	same "$(value state colour)" "$1"
}

plate() {
	has_colour
	attach hd44780-mcp23017 "$PLATE"
	works 1
	heals power-cut
	colour_is '1 1 1'
	example overlays multi_intensity
	colour_is '1 0 1'
	say '\e[L-'
	colour_is '0 0 0'
	put '0 1 0' /sys/class/leds/colour@20:rgb:backlight/multi_intensity
	colour_is '0 0 0'
	put 0 $LIGHT/bl_power
	colour_is '0 1 0'
	put 0 /sys/class/leds/colour@20:rgb:backlight/brightness
	colour_is '0 0 0'
	put 1 /sys/class/leds/colour@20:rgb:backlight/brightness
	colour_is '0 1 0'
	shows '▒ works 1'
	overlay remove all
	colour_is '0 0 0'
}
check "The plate's LED picks the colour, and the display's backlight switches it" plate

plate_reads() {
	has_colour
	attach hd44780-mcp23017 "$PLATE" reads -- read_enable
	works 1
	holds "$(value stats reads)" -gt 0
}
check "The plate can be read" plate_reads

# usage: graphic MODEL 'PANEL_OPTION...' [PARAMETER]
graphic() {
	has_mcp
	attach "$1-mcp23017" "$2" bl=M20.15 -- "${@:3}" pin_bl=15
	zero_stats
	works 1
	# Two edges a byte, and a few changes of address. On 6.1, each line is a transfer.
	[[ $(uname -r) == 6.1.* ]] ||
		holds "$(value stats i2c_transfers $SIM)" -lt $(($(value stats transfers) * 21 / 10))
	heals power-cut
	switches_light
}
check "A KS0108 on an MCP23017 takes two transfers a byte, and is repaired" \
	graphic ks0108 "$KS0108" pin_reset=12
check "So does a T6963C" graphic t6963c "$T6963C"

shift_register() {
	[ -e /sys/bus/spi/drivers/74x164 ] || skip "this kernel has no gpio-74x164"
	panel p hd44780 data=q6,q5,q4,q3 rs=q1 e=q2 bl=q7
	overlay add manual-74hc595 >/dev/null
	await $LCD
	works 1
	heals power-cut
	switches_light
}
check "The manual's node for a 74HC595 works" shift_register

checks_text() {
	panel p hd44780 "$1"
	exits 0 'should now show' monolcd check --wait 0 "$2"
	same "$(head -c 8 $P/text)" ABCDEFGH
}
check "monolcd check drives an MCP23008" checks_text "$ADAFRUIT_BACKPACK" hd44780-mcp23008

checks_plate() {
	checks_text "$PLATE reads" hd44780-mcp23017,read_enable
	colour_is '1 1 1'
}
check "It reads the plate, and lights it" checks_plate

checks_dots() {
	panel p "${2%%-*}" "$1"
	exits 0 'should now show' monolcd check --wait 0 "$2"
	same "$(dots | sed -n '1p; $p' | tr -s '#' | xargs)" '# #'
	same "$(dots | sed -n 2p | tr -s '#.')" '#.#'
}
check "It drives a KS0108" checks_dots "$KS0108" ks0108-mcp23017,pin_reset=12
check "And a T6963C" checks_dots "$T6963C" t6963c-mcp23017

finds_faults() {
	panel p hd44780 "$PLATE" stuck=5:1 quiet
	exits 6 "DB5 \(the MCP23017's GPB3\) is stuck high" monolcd check --wait 0 hd44780-mcp23017
	exits 6 'nothing answers at 0x21 .* does at 0x20' monolcd check --wait 0 hd44780-mcp23017,addr=0x21
}
check "It names a stuck line and a wrong address" finds_faults

doctor() {
	has_colour
	rmmod monolcd_colour
	mkdir -p /boot/firmware
	cp -r /overlays /boot/firmware/
	panel p hd44780 "$PLATE"
	overlay add monolcd-hd44780-mcp23017 >/dev/null
	echo dtoverlay=monolcd-hd44780-mcp23017,pin_rs=5 >/boot/firmware/config.txt
	exits 8 "RS on the MCP23017's GPA5, but the live tree has it on the MCP23017's GPB7" monolcd doctor
	echo dtoverlay=monolcd-hd44780-mcp23017 >/boot/firmware/config.txt
	exits 8 'answers at 0x20' monolcd doctor
	grep -q 'modprobe monolcd-colour' "$tmp/out"
	has_colour
	await $LCD
	exits 0 'Nothing to fix' monolcd doctor
}
check "monolcd doctor follows the plate's lines, and misses its colour driver" doctor

finish
