#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Probe fails at every step in turn, and leaves nothing behind.
# Without device links, it is our probe that finds a supplier missing.
# guest: --slow-cpu --append fw_devlink=permissive
. "$(dirname "$0")/lib.sh"

FULL_CHARACTER='hd44780 size=16x1 data=6,7,19,26 rw=16 bl=12 contrast=13 --
	display_height=1 pin_d5=7 pin_rw=16 pin_bl=18 bl_pwm=12 contrast_pwm=13'
# A small glass, since each attempt draws all of it.
FULL_GRAPHIC='t6963c size=32x8 rst=25 bl=12 -- width=32 height=8 pin_reset=25 bl_pwm=12'

# usage: requests COUNT|each-line MODULE...
requests() {
	local count=$1 nth

	shift
	attach "$@"
	[ "$count" != each-line ] || count=$(wc -l <$SIM/lines)
	driver unbind
	for nth in $(seq "$count"); do
		put "refuse $nth" $SIM/control
		refused 'Input/output error' driver bind
		logged "(-gpios|pwms): cannot claim|$PROBE_FAILED"
		holds_nothing
	done
	put "refuse $((count + 1))" $SIM/control
	driver bind
	works 1
}

allocations() {
	local device count

	[ -e /proc/self/fail-nth ] || skip "only the debug kernel can fail allocations"
	put N /sys/kernel/debug/failslab/ignore-gfp-wait
	put 0 /sys/kernel/debug/failslab/verbose
	attach "$@"
	device=$(basename "$(readlink $LCD/device)")
	driver unbind
	count=$(failnth "$device")
	echo "# $count allocations failed in turn"
	holds "$count" -gt 40
	same "$(value stats violations)" 0
	# Errors are to be expected. A warning or a bug taints the kernel, which the guest checks.
	dmesg -c >/dev/null
	works 1
}

# shellcheck disable=SC2086 # lists of words
{
	check "Character module: each GPIO and PWM request" requests 10 $FULL_CHARACTER
	check "Graphic module: each GPIO and PWM request" requests 12 $FULL_GRAPHIC
	check "Character module: each allocation" allocations $FULL_CHARACTER
	check "Graphic module: each allocation" allocations $FULL_GRAPHIC
}

for module in $(controllers); do
	check "$module: each GPIO request" requests each-line "$module"
	# Those two controllers have had their turn.
	[ "$module" = fdcc1604a ] || [ "$module" = fecg24064b ] ||
		check "$module: each allocation" allocations "$module"
done

deferred() {
	local expander=/sys/bus/i2c/drivers/pcf857x

	# Ten seconds after boot, the kernel warns once of every probe that is waiting just then.
	settle 11
	panel p hd44780 "$BACKPACK" quiet
	put 0 /sys/bus/i2c/drivers_autoprobe
	overlay add monolcd-hd44780-i2c >/dev/null
	settle 1
	put 1 /sys/bus/i2c/drivers_autoprobe
	holds ! -e $LCD
	grep -q hd44780 /sys/kernel/debug/devices_deferred
	put 0-0027 $expander/bind
	await $LCD
	works 1
}
check "Probe waits for an expander that comes late" deferred

finish
