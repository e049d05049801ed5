#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernels: 6.1 6.12
#
# usage: raspi3.sh KERNEL
#
# Boots QEMU's Raspberry Pi 3 on the kernel's own device tree and pinctrl-bcm2835,
# with overlays merged beforehand as the firmware would. Nothing is wired to its
# pins, so this shows only that the drivers bind and claim the right ones.
# The other kernels lack its drivers, or have 16 KiB pages.
. "$(dirname "$0")/lib.sh"

kernel=$1
source=$("$TOP/tools/vm/kernel.sh" "$kernel")/source

cpp -nostdinc -undef -x assembler-with-cpp -P -I"$source/scripts/dtc/include-prefixes" \
	"$source/arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dts" | dtc -q -@ -o "$tmp/base.dtb" || exit

# Prints "PIN:PROPERTY:LEVEL" for each output (x where any level will do), and "PIN:altN" for PWMs.
# shellcheck disable=SC2016 # for the guest's shell
REPORT='
	cd /sys/kernel/debug
	for _ in $(seq 100); do [ -e /dev/monolcd0 -o -e /dev/fb0 ] || sleep 0.1; done
	sleep 0.2
	cat /sys/class/monolcd/monolcd0/model
	awk -F "[-:,|() ]+" "/3f200000.gpio/ { base = \$3 }
		match(\$0, /[|][a-z]+ *[)] out ../) {
			split(substr(\$0, RSTART + 1, RLENGTH - 1), word, /[) ]+/)
			print \$3 - base \":\" word[1] \":\" (word[1] ~ /data|rs|cd|cs/ ? \"x\" : word[3])
		}" gpio
	sed -n "s/^pin \(1[2389]\) .*function \(alt[05]\).*/\1:\2/p" pinctrl/*gpio*/pins'

# usage: has_pins MODULE PARAMETERS EXPECTED...
has_pins() {
	"$BUILD/host/overlay" merge "$BUILD/overlays/monolcd-$1.dtbo" "$tmp/lcd.dtbo" ${2:+"$2"}
	fdtoverlay -i "$tmp/base.dtb" -o "$tmp/pi.dtb" "$tmp/lcd.dtbo"
	"$TOP/tools/vm/run.sh" --kernel "$kernel" --raspi3 "$tmp/pi.dtb" "$REPORT" | sort |
		diff - <(printf '%s\n' "$1" "${@:3}" | sort)
}

claims() {
	check "$1${2:+ with $2} binds and claims its pins" has_pins "$@"
}

low_bits=({17,27,22,5}:data:x)
claims fdcc1604a '' {6,13,19,26}:data:x 20:rs:x 21:enable:lo
claims fecc1602b pin_bl=18,pin_rw=16 {6,13,19,26}:data:x 20:rs:x 21:enable:lo 16:rw:lo 18:backlight:hi
claims fdcc2002d pin_d5=16,bl_pwm=12,contrast_pwm=13 {6,16,19,26}:data:x 20:rs:x 21:enable:lo \
	12:alt0 13:alt0
claims fecg24064b pin_reset=25 "${low_bits[@]}" {6,13,19,26}:data:x 20:cd:x 21:wr:hi 25:reset:hi
claims fdcd0131h '' "${low_bits[@]}" {6,13,19,26}:data:x 20:rs:x 21:enable:lo {23,24}:cs:x
claims fdcc1604a bl_pwm=18 {6,13,19,26}:data:x 20:rs:x 21:enable:lo 18:alt5
finish
