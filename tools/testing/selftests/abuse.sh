#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Nonsense of every kind leaves the kernel well and the display working.
# guest: --slow-cpu
. "$(dirname "$0")/lib.sh"

# usage: bounded COMMAND...
# KASAN keeps freed memory back, so there kmemleak judges instead.
bounded() {
	local before

	before=$(kernel_memory)
	"$@"
	settle 5
	on_debug_kernel || holds "$(kernel_memory)" -le $((before + 256))
}

# The size is for the bound on memory, which the debug kernel does not apply.
blocks=16
! on_debug_kernel || soaking || blocks=2
dd if=/dev/urandom of=random bs=128k count=$blocks 2>/dev/null

# usage: random_bytes MODULE DEVICE [PARAMETER...]
random_bytes() {
	local module=$1 device=$2

	shift 2
	attach "$module" bl=18 -- pin_bl=18 "$@"
	bounded dd if=random of="$device" bs=1M 2>/dev/null
	printf '\n\ectext' >/dev/monolcd0
	sync /dev/monolcd0
	shows text
}
check "Megabytes of random bytes to /dev/lcd" random_bytes fdcc1604a /dev/lcd
check "And to /dev/monolcd0, wrapping and scrolling" random_bytes fdcc2002d /dev/monolcd0 wrap scroll
check "And to a T6963C" random_bytes fecg24064b /dev/monolcd0 wrap

endless() {
	attach fdcc1604a
	for start in '\e[' '\e[Lx' '\e[LG0' '\e]'; do
		# shellcheck disable=SC2059 # the format is the point
		{ printf "$start"; head -c 50000 /dev/zero | tr '\0' 9; } >"$DEVICE"
		say '\n\f%s' ok
		shows ok
	done
	for number in 2147483647 2147483648 4294967295 4294967296 18446744073709551615; do
		say '\f\e[Lx%s;\e[Lk\b\e[Lr\n\e[Ly%s;\e[Lk\n\e[Hok' $number $number
		shows ok
	done
}
for DEVICE in /dev/lcd /dev/monolcd0; do
	check "$DEVICE: endless escapes and huge coordinates" endless
done

killable() {
	attach fdcc1604a
	{ head -c 16000000 /dev/zero && printf '\fthe end'; } >huge
	dd if=huge of=/dev/monolcd0 bs=16M 2>/dev/null &
	until grep -q '▒' $P/text; do
		settle 0.05
	done
	kill -KILL $!
	wait $! 2>/dev/null || true
	rm huge
	sync /dev/monolcd0
	shows '▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒'
	works 1
}
check "A writer can be killed in the middle of one huge write" killable

ioctls() {
	attach "$1" bl=18 -- pin_bl=18
	bounded fbtool abuse "$(rounds 750 12000)"
	fbtool blank 0 mode 8 8 16
	works 1
}
check "Random ioctls on a T6963C" ioctls fecg24064b
check "Random ioctls on a KS0108" ioctls fdcd0131h

sysfs() {
	local file text beyond

	attach "$1" bl=18 contrast=12 -- pin_bl=18 contrast_pwm=12
	for file in $(find $LCD/ -maxdepth 1 -type f -perm -200 ! -name uevent ! -name refresh) \
		$LIGHT/brightness $LIGHT/bl_power; do
		text=$(cat "$file")
		# A temperature is any int from absolute zero up.
		[ "$file" = $LCD/temperature ] && beyond='-273151 2147483648' || beyond='-1 999999999'
		for junk in $beyond 4294967306 99999999999999999999999 ' ' 1x '%s%n' \
			"$(head -c 3000 random | tr -d '\0' | sed '1s/^/?/')"; do
			! put "$junk" "$file" 2>/dev/null || fail "$file took $junk"
		done
		same "$(cat "$file")" "$text"
	done
	works 1
}
check "Junk in a character module's sysfs is refused, and changes nothing" sysfs fdcc2002d
check "Junk in a T6963C's sysfs is refused, and changes nothing" sysfs fecg24064b

finish
