#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Every size of character module, the I2C backpack, and several displays at once.
# guest: --extra gnu
# kernels: any one
. "$(dirname "$0")/lib.sh"

DEVICE=/dev/monolcd0
ALPHABET=abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ

# usage: size COLUMNS ROWS [PANEL_OPTION...] -- [PARAMETER...]
size() {
	local columns=$1 rows=$2 row

	shift 2
	attach hd44780 "size=${columns}x$rows" "$@" "display_width=$columns" "display_height=$rows"
	for row in $(seq "$rows"); do
		echo $ALPHABET | cut -c "$row-$((row + columns - 1))"
	done >expected
	for DEVICE in /dev/monolcd0 /dev/lcd; do
		say '\f'
		cat expected >$DEVICE
		settle
		cmp $P/text expected
	done
}
for each in '8 1' '8 2' '16 1' '16 2' '16 4' '20 1' '20 4' '24 2' '40 1' '40 2'; do
	check "${each% *}x${each#* } shows every cell" size "${each% *}" "${each#* }" --
done
check "A split 16x1 shows every cell" size 16 1 split -- split
check "A 40x4 with two E lines shows every cell" size 40 4 e=21,16 -- pin_en2=16

two_chips() {
	attach hd44780 size=40x4 e=21,16 -- pin_en2=16 display_width=40 display_height=4
	say '\e[LC▄\n\n\n▄'
	same "$(cell 0 3)" '..... ..... ..... ..... ##### ##### ##### #####'
	same "$(cell 0 0)" "$(cell 0 3)"
	same "$(value state cursor) $(value state chip1_cursor)" '0 1'
}
check "Both chips of a 40x4 get the glyphs, and one the cursor" two_chips

# usage: backpack NAME ADDRESS NUMBER
backpack() {
	panel "$1" hd44780 "${BACKPACK//27/$2}" "bl=x$2.3"
	overlay add monolcd-hd44780-i2c "addr=0x$2" >/dev/null
	await "/dev/monolcd$3"
}

backpacks() {
	backpack p 27 0
	backpack q 20 1
	say 'first\n21°C'
	DEVICE=/dev/monolcd1 say 'second\e[L-'
	shows first 21ﾟC
	P=$SIM/q shows second
	same "$(value glass backlight) $(value glass backlight $SIM/q)" '1000 0'
}
check "Two PCF8574 backpacks work through the kernel's expander driver" backpacks

many() {
	local number=0 name

	plug fdcc1604a fecc1602b fdcc2002d fecg24064b fdcd0131h
	panel twin fdcc1604a data=54,55,56,57 rs=58 e=59
	overlay add monolcd-fdcc1604a pin_d4=54 pin_d5=55 pin_d6=56 pin_d7=57 pin_rs=58 pin_en=59 \
		>/dev/null
	for number in 0 1 2 3 5; do
		echo "display $number" >/dev/monolcd$number &
	done
	wait
	settle
	for name in 0:fdcc1604a 1:fecc1602b 2:fdcc2002d 3:fecg24064b 5:twin; do
		P=$SIM/${name#*:} shows "display ${name%:*}"
	done
	holds -c /dev/monolcd4 -a -e /dev/fb1
	same "$(cat /sys/class/monolcd/*/charlcd | xargs)" '1 0 0 0'
}
check "Six displays work at once, two of them from one overlay" many

# usage: numbered OVERLAY OVERLAY
numbered() {
	panel first fdcc2002d data=0,1,2,3 rs=4 e=5
	panel second fecc1602b
	# At boot, both nodes are there before either binds.
	put 0 /sys/bus/platform/drivers_autoprobe
	overlay add "$1"
	overlay add "$2"
	put 1 /sys/bus/platform/drivers_autoprobe
	driver bind 'fecc1602b@15 fdcc2002d@5'
	DEVICE=/dev/lcd say '\fzero'
	DEVICE=/dev/monolcd1 say one
	P=$SIM/first shows zero
	P=$SIM/second shows one
} >/dev/null
ZERO=monolcd-fdcc2002d,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_rs=4,pin_en=5,number=0
check "number=0 keeps that number and /dev/lcd for a display that binds last" \
	numbered $ZERO monolcd-fecc1602b
check "So it does with the overlays in the other order" numbered monolcd-fecc1602b $ZERO

finish
