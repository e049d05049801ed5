#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The plate's buttons and the gpio-key recipe, as Documentation/buttons.rst has them.
# guest: --extra gnu --slow-cpu --extra udev --extra lcdproc --extra input
# kernels: any one
# shellcheck disable=SC2119 # serve needs no option
. "$(dirname "$0")/lib.sh"
. lcdproc-lib.sh

echo 'presser::1002:1002::/tmp:/bin/sh' >>/etc/passwd
echo 'gpio:x:997:presser' >>/etc/group
# As Raspberry Pi OS has it
echo 'SUBSYSTEM=="gpio", GROUP="gpio", MODE="0660"' >/lib/udev/rules.d/99-com.rules
udevadm control --reload

DEVICE=/dev/monolcd0
declare -A PIN=([select]=M20.0 [right]=M20.1 [down]=M20.2 [up]=M20.3 [left]=M20.4)

# usage: plate [PANEL_OPTION -- OVERLAY_PARAMETER]
plate() {
	[ -e /sys/bus/i2c/drivers/mcp230xx ] || skip "this kernel has no pinctrl-mcp23s08"
	[ -e /sys/module/monolcd_colour ] || insmod /modules/monolcd-colour.ko
	attach hd44780-mcp23017 data=M20.12,M20.11,M20.10,M20.9 rs=M20.15 rw=M20.14 e=M20.13 "$@"
	udevadm settle
}

# usage: contact BUTTON|PIN '1|0 [bouncing]'
contact() {
	put "button ${PIN[$1]:-$1} $2" $SIM/control
}

# usage: press BUTTON|PIN...
press() {
	local button

	for button; do
		contact "$button" 1
		settle 0.1
		contact "$button" 0
		settle 0.2
	done
}

# usage: listen COMMAND...
listen() {
	: >log
	background "$@"
	listener=$!
	settle 1
}

heard() {
	same "$(xargs <log)" "$*"
}

# usage: ends_with STATUS
ends_with() {
	soon never kill -0 "$listener"
	returns "$1" wait "$listener"
}

prints_presses() {
	plate
	contact left 1
	listen su presser -c "exec /opt/bin/$1 buttons"
	contact left 0
	press select right down up left left
	heard select right down up left left

	: >log
	contact up '1 bouncing'
	settle 2
	contact down '1 bouncing'
	settle
	contact up '0 bouncing'
	contact down '0 bouncing'
	settle
	heard up down

	exits 5 'taken by monolcd-buttons' "$1" buttons
	unplug_all
	ends_with 4
	grep -q 'monolcd0 has gone' log
}
for program in monolcd monolcd-gpiod2; do
	check "$program buttons prints each press once, though it is held or bounces" \
		prints_presses $program
done

undisturbed() {
	plate reads -- read_enable
	listen monolcd buttons
	for round in 1 2 3; do
		contact select 1
		works $round
		settle 0.1
		contact select 0
		put 1 $LCD/refresh
		shows "▒ works $round"
	done
	heard select select select
	settle
	costs 0 transfers press up
}
check "Reading the buttons does not disturb a display that is written and read" undisturbed

examples() {
	plate
	listen bash -c "$(block 'Select = yes' buttons)"
	shows 'Select = yes'
	press select
	ends_with 0
	heard yes
	listen example buttons 'read -r button'
	press down
	soon shows down
	unplug_all
	ends_with 0
}
check "The page's scripts work" examples

closed_pipe() {
	plate
	listen sh -c 'monolcd buttons | head -n 1'
	press right
	ends_with 0
	heard right
}
check "The command ends as soon as its reader has" closed_pipe

errors() {
	attach fdcc2002d
	exits 4 'has no buttons' monolcd buttons
	unplug_all
	plate
	exits 4 'no display "1"' monolcd buttons --display 1
	exits 1 'usermod -aG gpio' su stranger -c '/opt/bin/monolcd buttons'
	listen monolcd buttons --display 0
	put 'i2c-fail 1' $SIM/control
	settle
	put 'i2c-fail 0' $SIM/control
	settle
	press up
	heard up
	[[ $(uname -r) != 6.1.* ]] || return 0
	put 'i2c-fail 1' $SIM/control
	ends_with 6
	grep -q 'does not answer' log
}
check "It names what is wrong, and outlives a short fault of the bus" errors

# usage: works_menu MENU ENTER UP DOWN
# The menu's pointer is a drawn glyph.
works_menu() {
	widgets 'string 1 1 client'
	press "$1"
	has_text Options
	press "$2" "$4"
	has_text '^▒Backlight'
	press "$3"
	has_text '^▒Heartbeat'
	press "$1" "$1"
	soon shows client
}

# usage: menu [SED_SCRIPT]
menu() {
	plate
	configure
	sed -i "${1:-}" /etc/LCDd.conf
	serve
	connect
	works_menu left select up down
	exits 5 'Buttons=no' monolcd buttons

	unplug_all
	plate
	soon shows client
	settle 1.5
	works_menu left select up down
}
check "The buttons work LCDd's menu, and still do when the plate has been away" menu
check "So they do with libgpiod 1" menu 's,^DriverPath=.*,DriverPath=/opt/gpiod1/,'

settings() {
	local line keys=''

	plate
	start_session "$(block SelectButton= buttons)" UpButton=Louder
	widgets 'string 1 1 client'
	send 'client_add_key -exclusively Louder' 'client_add_key Left'
	press left
	contact up 1
	settle 1
	contact up 0
	settle
	while read -r -t 0.5 line <&3; do
		[[ $line != key* ]] || keys+=" ${line#key }"
	done
	[[ $keys =~ ^\ Left(\ Louder){3,7}$ ]] || fail "the client got:$keys"
	press select right
	has_text Heartbeat
}
check "Settings give the buttons other keys, a client gets them, and Up repeats" settings

shares() {
	plate
	configure "$(block Buttons=no buttons)"
	serve
	listen monolcd buttons --once
	press left
	ends_with 0
	heard left
	has_text 'Cli: 0'
	kill "$server"
	wait "$server"

	listen monolcd buttons --once
	configure
	serve
	grep -q 'buttons, which monolcd-buttons has' log
	press up
	settle 1.5
	press left
	has_text Options
}
check "Buttons=no leaves them to a script, and without it LCDd waits its turn" shares

own_pins() {
	local line

	insmod /modules/evdev.ko
	insmod /modules/gpio_keys.ko
	attach fecc1602b
	for line in $(block dtoverlay=gpio-key buttons); do
		overlay add "${line#dtoverlay=}" >/dev/null
	done
	# The driver core says this of a key's node when overlays come after boot.
	kernel-is-quiet 'gpio-keys .* Failed to create device link'
	udevadm settle
	# The file that Debian writes at installation need not have the sample's [menu].
	printf '%s\n' '[server]' 'DriverPath = /usr/lib/aarch64-linux-gnu/lcdproc/' >/etc/LCDd.conf
	eval "$(manual /etc/LCDd.conf)"
	{ block MenuKey= buttons && block linux_input.so buttons; } >>/etc/LCDd.conf
	serve
	connect
	works_menu 17 27 22 23
	kill "$server"
	wait "$server"

	listen bash -c "$(block 'evtest /dev' buttons)"
	press 27 17 27
	soon shows 'Pressed 2'
	unplug_all
	ends_with 0
}
check "The recipe for gpio-key works LCDd's menu and a script" own_pins

finish
