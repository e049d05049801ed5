#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Displays go away under their users.
# guest: --slow-cpu
# shellcheck source=tools/testing/selftests/lib.sh
. /opt/bin/lib.sh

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
		overlay add "monolcd-$2" >/dev/null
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
for how in unbind overlay rmmod; do
	for file in /dev/lcd /dev/monolcd0; do
		check "$how with $file open" survives $how fdcc1604a $file "exec 3>$file; $HOLD"
		check "$how with $file being written" survives $how fdcc1604a $file \
			"exec >$file; touch ready; exec seq 999999999"
	done
	check "$how with /dev/fb0 open" survives $how fdcd0131h /dev/fb0 "exec 3</dev/fb0; $HOLD"
	check "$how with /dev/fb0 being written" survives $how fdcd0131h /dev/fb0 \
		"exec 3>/dev/fb0; touch ready; while :; do echo 0123456789 >&3; usleep 5000; done"
	check "$how with /dev/fb0 mapped and being drawn" survives $how fecg24064b /dev/fb0 \
		"exec fbtool fill 1 sh 'touch ready' animate 100000 20"
	check "$how with /dev/fb0 mapped read-only" survives $how fecg24064b /dev/fb0 \
		"exec fbtool peek sh '$HOLD'"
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
