#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# guest: --extra gnu --extra udev
# kernels: any one
# Our rules under Debian's udevd, as a user without root sees them.
. "$(dirname "$0")/lib.sh"

MODULES=/lib/modules/$(uname -r)
LINKS=/dev/monolcd

start-our-udev || exit

# usage: as USER 'COMMAND'
as() {
	su "$1" -c "PATH=$PATH; $2"
	settle
}

denied() {
	refused 'Permission denied' su "$1" -c "echo 0 >$2"
}

plugged() {
	"$@"
	udevadm settle
}

# usage: install_modules FILE...
install_modules() {
	rm -rf "$MODULES"
	mkdir -p "$MODULES"
	cp "$@" "$MODULES/"
	touch "$MODULES/modules.order" "$MODULES/modules.builtin" "$MODULES/modules.builtin.modinfo"
	ln -sf /bin/kmod /tmp/depmod
	/tmp/depmod
	udevadm control --reload
}

# These come first: once it has served a display, the bridge stays loaded.
rmmod monolcd monolcd_charlcd charlcd
insmod /modules/no-charlcd.ko

lcd_is_a_link() {
	plugged plug fecg24064b
	holds ! -L /dev/lcd
	plugged plug fdcc1604a
	plugged plug fdcc2002d
	as member 'echo linked >/dev/lcd'
	P=$SIM/fdcc1604a shows linked
	plugged driver unbind fdcc1604a@5
	as member 'echo next >/dev/lcd'
	P=$SIM/fdcc2002d shows next
	plugged unplug_all
	holds ! -L /dev/lcd -a ! -e $LINKS
}
check "Without charlcd, /dev/lcd links to the first character module, then to the next" lcd_is_a_link

lcd_is_taken() {
	insmod /modules/charlcd.ko
	load_stock
	plug_stock
	plugged attach fdcc1604a
	same "$(udevadm info --query=symlink $LCD)" monolcd/fdcc1604a@15/text
	echo theirs >/dev/lcd
	P=$SIM/stock shows theirs
	denied member /dev/lcd
	plugged overlay remove all
	rmmod hd44780 hd44780_common charlcd
}
check "Another driver's /dev/lcd is neither claimed nor shared" lcd_is_taken

rmmod monolcd

autoloads() {
	install_modules /modules/charlcd.ko /modules/monolcd*.ko
	holds ! -e /sys/module/monolcd
	plugged attach fdcc1604a
	holds -c /dev/lcd -a ! -L /dev/lcd
	as member 'echo loaded >/dev/lcd'
	shows loaded
}
check "The overlay's compatible loads the driver, its bridge and charlcd" autoloads

text() {
	plugged attach fdcc1604a
	as member 'printf "\fone\n" >/dev/lcd; echo two >/dev/monolcd0'
	as member "echo three >$LINKS/fdcc1604a@15/text"
	denied stranger /dev/lcd
	denied stranger /dev/monolcd0
	shows one two three
}
check "The group writes text by all three names, and others cannot" text

light_and_contrast() {
	plugged attach fecc1602b data=6,7,19,26 bl=12 contrast=13 -- pin_d5=7 bl_pwm=12 contrast_pwm=13
	as member "echo 51 >$LIGHT/brightness"
	light_is 200
	as member "echo 4 >$LIGHT/bl_power"
	light_is 0
	as member "echo 0 >$LCD/contrast"
	weakest=$(value glass contrast)
	as member "echo 255 >$LCD/contrast"
	holds "$(value glass contrast)" -ne "$weakest"
	as member "echo 70000 >$LCD/temperature"
	holds "$(value glass contrast)" -gt 0
	as member "echo 60 >$LCD/backlight_timeout_s"
	denied stranger $LIGHT/brightness
	denied stranger $LCD/contrast
}
check "The group sets backlight and contrast, and others cannot" light_and_contrast

settings() {
	plugged attach "$1"
	for name in $2; do
		as member "value=\$(cat $LCD/$name) && echo \$value >$LCD/$name"
		denied stranger "$LCD/$name"
	done
	zero_stats
	as member "echo 1 >$LCD/refresh"
	holds "$(value stats data_writes)" -gt 0
	denied member $LCD/uevent
	denied member $LCD/model
}
check "The group has a character module's settings, but not uevent" \
	settings fdcc2002d 'raw wrap scroll replace marquee marquee_step_ms rom refresh_interval_ms'
check "The same for a graphic module" \
	settings fecg24064b 'text_mode cursor_height invert rotate dither msb_first console'

first_escape() {
	plugged attach fdcc1604a bl=18 -- pin_bl=18
	light_is 1000
	as member 'printf "\033[L-" >/dev/lcd'
	light_is 0
	udevadm trigger --action=add --settle $LCD
	light_is 0
}
check "The first ESC[L- darkens the light, and a replayed event leaves it dark" first_escape
check "The same for a display that binds after that" first_escape

starts_dark() {
	plugged attach fecc1602b bl=12 -- bl_pwm=12 brightness=0
	light_is 0
	as member "echo 255 >$LIGHT/brightness"
	light_is 1000
	as member 'printf "\033[L-" >/dev/lcd'
	light_is 0
}
check "A light that starts at 0 stays dark, and still obeys the first ESC[L-" starts_dark

keep_links() {
	for module; do
		plugged plug "$module"
	done
	for node in fecg24064b@25 fdcd0131h@30; do
		P=$SIM/${node%@*}
		size=$(value glass size)
		bytes=$((${size% *} * ${size#* } * 2))
		head -c $bytes /dev/zero | tr '\0' '\377' >$LINKS/$node/fb
		settle 2
		same "$(dots | tr -d '#\n')" ''
		same "$(stat -Lc '%G %a' $LINKS/$node/fb)" 'video 660'
		denied member $LINKS/$node/fb
		head -c $bytes /dev/zero >$LINKS/$node/fb
	done
	as member "echo T >$LINKS/fecg24064b@25/text"
	settle 2
	holds -n "$(P=$SIM/fecg24064b lit_dots)" -a -z "$(P=$SIM/fdcd0131h lit_dots)"
	as member "echo K >$LINKS/fdcd0131h@30/text"
	holds -n "$(P=$SIM/fdcd0131h lit_dots)"
}
check "Two graphic modules have their own links; framebuffers stay in video" \
	keep_links fecg24064b fdcd0131h
check "The links are the same in the other order" keep_links fdcd0131h fecg24064b

own_number() {
	plugged plug fdcc1604a fecg24064b
	plugged overlay add monolcd-fdcd0131h number=12 console=off pin_d3=7 pin_d4=8 pin_d0=9 \
		pin_d1=10 pin_d2=11 >/dev/null
	same "$(cd $LINKS && echo fb*)" 'fb1 fb12'
	same "$(realpath $LINKS/fb1 $LINKS/fb12 | xargs)" '/dev/fb0 /dev/fb1'
	# As if the framebuffer's event had been handled before its display appeared
	rm $LINKS/fb12
	plugged udevadm trigger --action=add --settle /sys/class/monolcd/monolcd12
	same "$(realpath $LINKS/fb12)" /dev/fb1
	plugged unplug_all
	holds ! -e $LINKS
}
check "A framebuffer's link has its display's number, and goes with it" own_number

example_finds_it() {
	plugged attach fecg24064b -- console=off
	holds ! -e /dev/fb0
	fbdraw
	settle 2
	holds -n "$(lit_dots)"
}
check "The example program finds a panel that keeps the console off" example_finds_it

no_complaints() {
	udevadm settle
	same "$(grep lcd /tmp/udev.log)" ''
}
check "udevd has no complaint about our rules or helpers" no_complaints

finish
