#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Displays go away under their users.
# guest: --slow-cpu
. "$(dirname "$0")/lib.sh"

reload() {
	[ -d /sys/module/monolcd ] || insmod /modules/monolcd.ko
}

# usage: take_away unbind|overlay|rmmod MODULE
# Ends with the display back, whether or not the kernel let it go.
take_away() {
	case $1 in
	unbind)
		driver unbind
		holds ! -e $LCD
		settle
		driver bind
		;;
	overlay)
		overlay remove all
		holds ! -e $LCD
		settle
		add_overlay "$2"
		;;
	rmmod)
		if [ "$3" = /dev/lcd ]; then
			rmmod monolcd
			refused '' rmmod monolcd_charlcd
			settle
			reload
		else
			refused '' rmmod monolcd
		fi
		;;
	esac
	await $LCD
}

# usage: survives HOW MODULE FILE USER
# USER holds FILE until it is killed, and carries on using it after the display has gone.
survives() {
	attach "$2"
	rm -f ready
	sh -c "$4" >/dev/null 2>&1 &
	await ready
	settle 0.1
	take_away "$1" "$2" "$3"
	settle 0.2
	killall -q fbtool sleep seq || true
	kill $! 2>/dev/null || true
	wait
	works 1
}

HOLD='touch ready; sleep 1000'

# usage: text_survives HOW MODULE FILE
text_survives() {
	check "$2: $1 with $3 open" survives "$@" "exec 3>$3; $HOLD"
	check "$2: $1 with $3 being written" survives "$@" "exec >$3; touch ready; exec seq 999999999"
}

# usage: picture_survives HOW MODULE FILE
picture_survives() {
	check "$2: $1 with $3 open" survives "$@" "exec 3<$3; $HOLD"
	check "$2: $1 with $3 being written" survives "$@" \
		"exec 3>$3; touch ready; while :; do echo 0123456789 >&3; usleep 5000; done"
	check "$2: $1 with $3 mapped and being drawn" survives "$@" \
		"exec fbtool fill 1 sh 'touch ready' animate 100000 20"
	check "$2: $1 with $3 mapped read-only" survives "$@" "exec fbtool peek sh '$HOLD'"
}

for module in $(controllers); do
	attach "$module"
	[ -e $LCD/framebuffer ] && graphic=true || graphic=false
	unplug_all
	for how in unbind overlay rmmod; do
		if $graphic; then
			picture_survives $how "$module" /dev/fb0
		else
			text_survives $how "$module" /dev/lcd
			text_survives $how "$module" /dev/monolcd0
		fi
	done
done

late_use() {
	attach fdcd0131h
	noise 1
	fbtool fill 0xffff sh 'overlay remove all' draw picture sync peek >/dev/null
	refused 'No such device' sh -c "overlay add monolcd-fdcd0131h &&
		fbtool sh 'overlay remove all' write picture"
}
check "A mapping stays usable after its display has gone, and writes get ENODEV" late_use

console() {
	attach fecg24064b
	fbtool console 0
	seq 999999999 >/dev/tty1 &
	settle 0.5
	driver unbind
	kill $!
	wait
	driver bind
	put 0 /sys/class/vtconsole/vtcon1/bind 2>/dev/null || true
	works 1
}
check "unbind while the console scrolls" console

finish
