#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# guest: --extra gnu --slow-cpu --append fbcon=map:0,font:VGA8x8
# kernels: any one
# monolcd doctor: each finding about the driver, its pins and its devices, provoked.
. "$(dirname "$0")/lib.sh"

. doctor-lib.sh

MODULES=/lib/modules/$(uname -r)

healthy() {
	attach fdcc2002d
	works 1
	zero_stats
	says 0 "$WELL" 'is bound, as monolcd0' 'contrast .* set by hand'
	settle
	shows '▒ works 1'
	same "$(value stats transfers) $(value stats gpio_directions $SIM)" '0 0'
	config '# loaded by hand'
	says 0 'a reboot may remove it'
	rm $BOOT/config.txt
	says 0 'unchecked config.txt' 'in what could be checked'
}
scene 'A working display has nothing to fix, and is left alone' healthy

oled() {
	config dtoverlay=monolcd-hd44780,controller=ws0010
	attach ws0010
	says 0 "$WELL" 'is bound, as monolcd0'
	[[ $(monolcd doctor) != *contrast* ]] || fail 'an OLED has no contrast'
}
scene 'So has an OLED' oled

module() {
	rmmod monolcd
	trap 'insmod /modules/monolcd.ko' EXIT
	overlay add monolcd-fdcc2002d >/dev/null
	mkdir -p "$MODULES/build" /lib/modules/6.1.0-old
	echo 'updates/dkms/monolcd.ko.xz:' >/lib/modules/6.1.0-old/modules.dep
	says 8 'not built for this kernel, .*, only for 6.1.0-old' 'apt install linux-headers-'
	: >"$MODULES/build/Makefile"
	says 8 'Fix: sudo dkms autoinstall'
	cp /lib/modules/6.1.0-old/modules.dep "$MODULES/"
	says 8 'is not loaded' 'modprobe monolcd'
}
scene 'The module is built for this kernel, and loaded' module

stale() {
	local file=$MODULES/updates/dkms/monolcd.ko

	trap 'rm -rf "$MODULES/updates" /boot/initrd.img-*' EXIT
	attach fdcc2002d
	mkdir -p "${file%/*}"
	printf 'updates/dkms/%s\n' 'monolcd-charlcd.ko:' 'monolcd.ko.gz: kernel/fb.ko' \
		>"$MODULES/modules.dep"
	cp /modules/monolcd-charlcd.ko "${file%/*}"
	gzip -1 </modules/monolcd.ko >"$file.gz"
	says 0 "$WELL" 'loaded monolcd is the installed one' 'monolcd-charlcd is the installed one'
	gzip -1 </modules/no-charlcd.ko >"$file.gz"
	says 8 "the loaded monolcd is not the installed one, $file.gz" 'Fix: sudo reboot'
	: >"/boot/initrd.img-$(uname -r)"
	BY=pi says 8 "Fix: sudo update-initramfs -u -k $(uname -r)"
	echo damaged >"$file.gz"
	says 0 'unchecked whether the loaded monolcd is'
}
scene 'The loaded module is the installed one, and no older build' stale

unbound() {
	panel p fdcc2002d
	overlay add monolcd-fdcc2002d rom=klingon >/dev/null
	says 8 'has not bound fdcc2002d@15, .* says: .*character-rom'
	put 1 /proc/sys/kernel/dmesg_restrict
	BY=pi says 8 'unchecked who has the pins' "unchecked the kernel's log" 'sudo monolcd doctor'
	logged 'character-rom|failed with error'
	unplug_all

	attach fdcc2002d
	driver unbind
	kernel-is-quiet
	says 8 'has logged no reason'
	follow_advice
	works 1
}
scene 'An unbound display comes with the reason' unbound

taken() {
	local TOOL

	overlay add supplied >/dev/null
	overlay add monolcd-fecc1602b pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_en=5 pin_rs=25 >/dev/null
	for TOOL in monolcd-gpiod2 $(grep -q linehandle_ioctl /proc/kallsyms && echo monolcd); do
		says 8 'RS \(GPIO 25, header pin 22\) of fecc1602b@5 is taken by regulator-lcd'
	done
	logged 'cannot claim|failed with error'
	overlay remove all

	overlay add monolcd-fdcc2002d >/dev/null
	overlay add monolcd-fecc1602b pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_en=5 >/dev/null
	BY=pi says 8 'RS \(GPIO 20, header pin 38\) of f.* is also RS of f'
	logged 'cannot claim|failed with error'
	overlay remove all

	overlay add monolcd-fdcc2002d pin_rs=70 >/dev/null
	finds 'RS \(GPIO 70\) .* does not exist' $LINE,pin_rs=70
}
scene 'Whoever holds a pin is named' taken

muxed() {
	overlay add muxed-bcm >/dev/null
	attach fdcc2002d
	BY=pi says 8 'DB6 \(GPIO 19, header pin 35\) .* muxed for I2S by i2s@7e203000'
	unplug_all

	overlay add muxed-bcm >/dev/null
	overlay add monolcd-fdcc2002d pin_d6=14 pin_rs=2 pin_en=4 >/dev/null
	finds 'RS \(GPIO 2, .* muxed for I2C' $LINE,pin_d6=14,pin_rs=2,pin_en=4
	unplug_all

	overlay add muxed-rp1 >/dev/null
	attach fdcc2002d
	finds 'DB6 .* muxed for I2S by hat' $LINE
}
scene 'So is a pin that is muxed for something else, though the display binds' muxed

# A strict kernel refuses the second claim on a pin, which leaves that device unbound.
lost_mux() {
	overlay add muxed-bcm >/dev/null
	put i2s@7e203000 /sys/bus/platform/drivers/reg-fixed-voltage/unbind
	attach fdcc2002d
	says 8 'is bound' 'DB6 \(GPIO 19, .* also wanted by i2s@7e203000, for I2S, whose driver'
}
scene 'A sound HAT that has lost its pins to the display is named' lost_mux

# usage: beside_one_wire PIN STATUS PATTERN
beside_one_wire() {
	overlay add one-wire >/dev/null
	attach fdcc2002d "bl=$1" -- "pin_bl=$1"
	config "$LINE,pin_bl=$1"
	says "$2" "$3"
}
scene 'So is w1-gpio' beside_one_wire 4 8 'backlight \(GPIO 4, .* by onewire@0 \(w1-gpio\)'
scene 'So is a button' beside_one_wire 17 8 'GPIO 17, .* by buttons'
scene 'A disabled device wants no pin' beside_one_wire 22 0 "$WELL"

# usage: backpack ADDRESS [NAME]
backpack() {
	panel "${2:-p}" hd44780 "${BACKPACK//27/$1}"
}

wrong_address() {
	config dtoverlay=monolcd-hd44780-i2c
	overlay add monolcd-hd44780-i2c >/dev/null
	says 8 'nothing answers at 0x27 on i2c-0, nor at another' SDA
	backpack 3f
	zero_stats
	says 8 'nothing answers at 0x27 .* does at 0x3f' addr=0x3f
	same "$(value stats i2c_writes $SIM)" 0
	BY=pi says 8 'unchecked which addresses answer on i2c-0 \(needs sudo\)' 'no backpack at 0x27'
	mv /dev/i2c-0 /dev/hidden
	says 8 'needs sudo modprobe i2c-dev'
	mv /dev/hidden /dev/i2c-0
	backpack 20 q
	says 8 'does at 0x20 and 0x3f'
	backpack 27 r
	says 8 'answers at 0x27, but has no driver'

	overlay remove all
	add_overlay hd44780-i2c addr=0x3f
	works 1
	accepts dtoverlay=monolcd-hd44780-i2c,addr=0x3f
	settle
	shows '▒ works 1'
	put 'i2c-fail 1' $SIM/control
	says 8 'nothing answers at 0x3f'
}
scene 'A backpack is looked for where it does answer, by reading alone' wrong_address

other_bus() {
	local line=dtoverlay=monolcd-hd44780-i2c id

	finds 'asks for the bus i2c3, which is not in the device tree.*dtoverlay=i2c3' $line,i2c3
	overlay add buses >/dev/null
	id=$(overlay add monolcd-hd44780-i2c i2c4)
	finds 'I2C bus .* is off.*the overlay that makes that bus' $line,i2c4
	overlay remove "$id"

	attach hd44780-i2c -- i2c3
	works 1
	config $line dtparam=i2c3
	says 0 'answers at 0x27 on i2c-1'
	accepts $line,i2c4,i2c-path=/second-i2c
	finds 'puts the backpack on i2c_arm, but the live tree has it on /second-i2c' $line
	finds 'line 1 gives i2c3 to no overlay' dtparam=i2c3 $line
}
scene 'A backpack works on another bus, and is looked for there' other_bus

no_bus() {
	rmmod lcdsim
	trap 'insmod /modules/lcdsim.ko' EXIT
	overlay add monolcd-hd44780-i2c >/dev/null
	finds 'I2C bus .* is off.*dtparam=i2c_arm=on' dtoverlay=monolcd-hd44780-i2c
	overlay remove all
}
scene 'A backpack needs its bus' no_bus

permissions() {
	attach fdcc2002d
	BY=pi says 8 'only root may write to /dev/monolcd0' udev
	chgrp 900 /dev/monolcd0 /dev/lcd
	chmod 660 /dev/monolcd0 /dev/lcd
	BY=pi says 8 'is for the group monolcd' 'usermod -aG monolcd pi'
	SUDO_USER=pi says 0 'pi may not without sudo'

	# This login is older than the membership.
	chmod 666 /etc/group
	refused 'log out, and in again' su pi -c 'echo monolcd:x:900:pi >/etc/group; /opt/bin/monolcd doctor'
	BY=pi says 0 "$WELL"
	chmod 600 $BOOT/config.txt
	BY=pi says 0 "unchecked $BOOT/config.txt \(needs sudo\)" 'in what could be checked'

	mv /dev/lcd /dev/hidden
	says 8 '/dev/lcd does not exist'
	echo hello >/dev/lcd
	says 8 '/dev/lcd is a plain file'
	mv /dev/hidden /dev/lcd
	overlay remove all
	BY=pi says 8 'live tree has no display' 'sudo monolcd doctor'
	chmod 644 $BOOT/config.txt
}
scene 'Permissions are explained, and so is what a user cannot see' permissions

light() {
	local parameters=pin_d5=4,bl_pwm=12,contrast_pwm=13,brightness=0,contrast=5

	attach fdcc2002d data=6,4,19,26 bl=12 contrast=13 -- $parameters
	finds 'backlight of monolcd0 is at 0' $LINE dtparam=$parameters
	follow_advice
	put 4 $LIGHT/bl_power
	says 8 'backlight of monolcd0 is switched off'
	follow_advice
	light_is 1000
	says 8 'contrast of monolcd0 is only 5 of 255'
	follow_advice
	says 0 "$WELL" 'contrast of monolcd0 is 128'
	put 1 $LCD/backlight_timeout_s
	settle 2
	says 0 'backlight of monolcd0 has timed out'
	put 0 $LCD/backlight_timeout_s

	finds 'headphone jack fight over the PWM: .*line 1' dtparam=audio=on $LINE,$parameters
	board '5 Model B'
	says 0 "$WELL"
	board '3 Model B'
	accepts dtparam=audio=on $LINE,$parameters dtparam=audio=off
	unplug_all

	attach fdcc1604a
	config dtparam=audio=on dtoverlay=monolcd-fdcc1604a
	says 0 'shows nothing without its backlight'
}
scene 'Backlight, contrast, and PWM against the headphone jack' light

console() {
	attach fecg24064b
	finds 'the console is on monolcd0.*console=off' dtoverlay=monolcd-fecg24064b
	unplug_all
	attach fecg24064b bl=18 -- console=off pin_bl=18
	accepts dtoverlay=monolcd-fecg24064b,console=off,pin_bl=18
	put 4 "/sys/class/graphics/$(cat $LCD/framebuffer)/blank"
	says 8 'monolcd0 is blanked'
	follow_advice
	says 0 'the console is not on monolcd0'
}
scene 'The console on the panel, and a blanked one' console

st7920() {
	attach st7920 serial -- serial console=off
	accepts dtoverlay=monolcd-st7920,serial,console=off
	finds 'puts R/W on GPIO 16' dtoverlay=monolcd-st7920,serial,console=off,pin_rw=16
}
scene 'A serial ST7920' st7920

finish
