#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# guest: --slow-cpu
# kernels: any one
# monolcd check, on each version of libgpiod.
. "$(dirname "$0")/lib.sh"

CHIP_FOLDER=$(echo /sys/devices/platform/lcdsim-gpio/gpiochip*)
EIGHT=data=17,27,22,5,6,13,19,26

# usage: ends STATUS MESSAGE ARGUMENT...
ends() {
	local status="$1" message="$2"

	shift 2
	exits "$status" "$message" "$tool" check --wait 0 "$@"
	same "$(cat $SIM/lines)" ''
}

shows_pattern() {
	if ! grep -q border "$tmp/out"; then
		same "$(cat $P/text)" "$(sed -n '/now show/,$s/^  //p' "$tmp/out")"
		same "$(head -c 8 $P/text)" ABCDEFGH
		return
	fi
	value glass size | awk '{
		for (y = 0; y < $2; y++) {
			row = ""
			for (x = 0; x < $1; x++) {
				border = x % ($1 - 1) == 0 || y % ($2 - 1) == 0
				on = border || y == int(x * $2 / $1) || (x < 8 && y < 8)
				row = row "" (on ? "#" : ".")
			}
			print row
		}
	}' >picture
	shows_picture picture
}

# usage: draws 'MODEL PANEL_OPTION...' ARGUMENT...
draws() {
	# shellcheck disable=SC2086 # a list of words
	panel p $1
	shift
	ends 0 'should now show' "$@"
	shows_pattern
	unplug_all
}

character_modules() {
	draws 'fdcc1604a state=half:3' fdcc1604a
	draws 'fecc1602b rs=4 e=~7' dtoverlay=monolcd-fecc1602b,pin_rs=4,wrap dtparam=pin_en=7,en_active_low
	draws "fdcc2002d $EIGHT stretch=40" --chip "${CHIP_FOLDER##*chip}" FDCC2002D pin_d0=17 pulse_width_ns=20000 \
		address_setup_ns=5000 cycle_time_ns=40000
	draws 'hd44780 size=40x4 e=21,16' hd44780,display_width=40,display_height=4,pin_en2=16
	draws 'hd44780 size=16x1 split' hd44780,display_height=1,split
}

graphic_modules() {
	draws 'fdcd0131h rst=25' fdcd0131h pin_reset=25
	draws 'ks0108 size=192x64 cs=23,24,25' ks0108 pin_cs3=25
	draws 'ks0108 size=192x64 cs-coding=01-10-00' ks0108 cs_coding=01-10-00
	draws 't6963c size=128x64 fs-pin=4 ce=7' t6963c width=128 pin_fs=4 font_width=6 pin_ce=7
	draws 't6963c size=128x32 ram-size=2048' t6963c width=128 height=32 ram_size=2048
}

queued_writes() {
	put 'queue 1' $SIM/control
	draws fdcc1604a fdcc1604a
	put 'queue 1' $SIM/control
	panel p fdcc1604a quiet
	ends 0 'should now show' fdcc1604a read_back=off
	[ -n "$(cat $P/violations)" ] || fail 'the read-back makes no difference'
}

taken_lines() {
	attach fecc1602b
	works 1
	exits 5 TAKEN "$tool" check fdcd0131h
	same "$(grep -c TAKEN "$tmp/out") $(grep -c free "$tmp/out")" '6 6'
	grep -Eq 'RS +GPIO 20, header pin 38 +TAKEN by rs' "$tmp/out"
	settle
	shows '▒ works 1'
	unplug_all
	ends 2 'only lines 0 to 63' fecc1602b pin_rs=64
	ends 4 gpiochip9 --chip 9 fecc1602b
	ends 4 'not a GPIO chip' --chip /dev/null fecc1602b
}

# usage: step_through ARGUMENT...
step_through() {
	rm -f keys
	mkfifo keys
	$tool check --step "$@" <keys >"$tmp/out" &
	trap 'kill $! 2>/dev/null && wait || true' EXIT
	exec 3>keys
	settle 1
}

# usage: steps HIGH_OUTPUTS...
# Compares the lines with each argument in turn; "in" stands for any inputs.
steps() {
	for expected; do
		same "$(awk '$2 == "in" { print "in" } $2 == "out" && $3 { print $1 }' $SIM/lines |
			sort -u | xargs)" "$expected"
		echo >&3
		settle 1
	done
}

stepping() {
	panel p fecc1602b rw=16 bl=18
	step_through fecc1602b pin_rw=16 pin_bl=18
	steps 6 13 19 26 20 '' 21 18
	grep -q 'DB5 (GPIO 13, header pin 33) is now high' "$tmp/out"
	grep -q 'R/W .* stays low' "$tmp/out"
	shows_pattern
	light_is 1000
	steps 18
	wait $!
}

stepping_with_reads() {
	panel p fdcc1604a rw=16 reads
	step_through fdcc1604a pin_rw=16 read_enable
	steps 6 13 19 26 20 '16 in' 21 ''
	wait $!
	shows_pattern
	unplug_all

	panel p t6963c size=64x32 rd=16 reads
	step_through t6963c width=64 height=32 pin_rd=16 read_enable
	steps '16 17 21' '16 21 27' '16 21 22' '16 21 5' '16 21 6' '13 16 21' '16 19 21' '16 21 26' \
		'16 20 21' 16 '21 in' '16 21'
	wait $!
	shows_pattern
}

interrupted() {
	panel p fdcc1604a rw=16 reads
	step_through fdcc1604a pin_rw=16 read_enable
	steps 6 13 19 26 20
	kill -INT $!
	returns 130 wait $!
	same "$(cat $SIM/lines)" ''
	ends 0 'No data line' fdcc1604a pin_rw=16 read_enable
	shows_pattern
}

# usage: finds 'MODEL PANEL_OPTION...' MESSAGE ARGUMENT...
finds() {
	# shellcheck disable=SC2086 # a list of words
	panel p $1
	shift
	ends 6 "$@"
	same "$(grep -c FAULT "$tmp/out")" 1
	put 'remove p' $SIM/control
}

# usage: faults 'MODEL PANEL_OPTION...' BITS ARGUMENT...
faults() {
	local module="$1 reads" bits=$2 last=${2##* }

	shift 2
	draws "$module" "$@" read_enable
	for bit in $bits; do
		finds "$module stuck=$bit:0" "DB$bit .* is stuck low" "$@" read_enable
		finds "$module stuck=$bit:1" "DB$bit .* is stuck high" "$@" read_enable
		finds "$module open=$bit" "DB$bit .* is open" "$@" read_enable
		finds "$module short=$bit,$last" "(DB$bit .* shorted to DB$last|DB$last .* shorted to DB$bit)" \
			"$@" read_enable
		last=$bit
	done
}

no_answer() {
	finds 'fdcd0131h rw=16 reads quiet' 'chip 2 of 2 does not answer' fdcd0131h pin_rw=16 \
		pin_cs2=25 read_enable
	ends 6 'does not answer' fdcc1604a pin_rw=16 read_enable
}

# An idle module on the same wires outweighs the Pi's pulls, as a level shifter does.
hidden_faults() {
	panel idle fdcc2002d $EIGHT rs=40 e=41 reads
	for bit in 4 5 6 7; do
		finds "fdcc1604a rw=16 reads quiet open=$bit" "DB$bit .* always reads high" \
			fdcc1604a pin_rw=16 read_enable
	done
	for bit in 0 1 2 3 4 5 6 7; do
		finds "ks0108 size=64x64 cs=23 rw=16 reads quiet open=$bit" "DB$bit .* always reads high" \
			ks0108 width=64 pin_rw=16 read_enable
	done
}

faults_without_reads() {
	finds 'fecc1602b stuck=5:1' 'DB5 .* is stuck high' fecc1602b
	finds 'fecc1602b stuck=6:0' 'DB6 .* does not go high' fecc1602b
}

muxed_lines() {
	overlay add muxed-bcm >/dev/null
	panel p fdcc1604a data=40,41,42,43 rs=44 e=45 bl=12
	add_overlay fdcc1604a pin_d4=40 pin_d5=41 pin_d6=42 pin_d7=43 pin_rs=44 pin_en=45 \
		bl_pwm=12 brightness=51
	zero_stats
	exits 5 TAKEN "$tool" check fecc1602b pin_d4=12 pin_d5=2 pin_d6=9 pin_d7=14 pin_bl=25
	same "$(sed -n 's/.*pin [0-9]* *//p' "$tmp/out")" 'TAKEN by fdcc1604a@2d, for PWM
TAKEN by i2c@7e804000, for I2C
TAKEN by spi@7e204000, for SPI
free
TAKEN by i2s@7e203000, for I2S
TAKEN by i2s@7e203000, for I2S
free'
	# A change of direction is what takes a pin from its function.
	same "$(value stats gpio_directions $SIM) $(value glass backlight)" '0 200'
	unplug_all

	overlay add muxed-rp1 >/dev/null
	ends 5 'GPIO 19, .* TAKEN by hat, for I2S' fecc1602b pin_d4=14
	grep -q 'GPIO 14, .* TAKEN by hat, for a UART' "$tmp/out"
	draws 'fecc1602b data=6,13,16,26 rs=23 e=24' fecc1602b pin_d6=16 pin_rs=23 pin_en=24
}

# usage: backpack ADDRESS
backpack() {
	echo "hd44780 data=x$1.4,x$1.5,x$1.6,x$1.7 rs=x$1.0 rw=x$1.1 e=x$1.2 bl=x$1.3"
}

backpacks() {
	draws "$(backpack 27)" hd44780-i2c
	draws "$(backpack 3f) size=20x4 reads" --chip /dev/i2c-0 \
		dtoverlay=monolcd-hd44780-i2c,addr=0x3f,display_width=20,display_height=4,read_enable
	finds "$(backpack 27) stuck=6:0" "DB6 .the backpack's P6. does not go high" hd44780-i2c
	finds "$(backpack 27) reads quiet open=5" 'DB5 .* always reads high' hd44780-i2c read_enable

	panel p hd44780 data=x20.0,x20.1,x20.2,x20.3 rs=x20.6 rw=x20.5 e=x20.4 bl=~x20.7
	step_through hd44780-i2c addr=0x20 pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_rs=6 pin_rw=5 \
		pin_en=4 pin_bl=7 bl_active_low
	light_is 0
	echo q >&3
	settle 1
	shows_pattern
	light_is 1000
	echo >&3
	wait $!
}

other_bus() {
	ends 4 'the bus i2c3 is not in the device tree' hd44780-i2c,i2c3
	overlay add buses >/dev/null
	ends 4 'the bus i2c4 is off' hd44780-i2c,i2c4
	ends 6 "on i2c-1, .* that bus's pins" hd44780-i2c,i2c-path=/second-i2c
	# shellcheck disable=SC2046 # a list of words
	panel p $(backpack 27)
	ends 0 'answers at 0x27 on i2c-1' hd44780-i2c,i2c3
	shows_pattern
}

missing_backpacks() {
	ends 6 'nothing answers at 0x27 .*SDA' hd44780-i2c
	# shellcheck disable=SC2046 # a list of words
	panel p $(backpack 3f)
	zero_stats
	ends 6 'something does at 0x3f: .* addr=0x3f' hd44780-i2c
	same "$(value stats i2c_writes $SIM)" 0
	ends 4 '7 is not an I2C bus' --chip 7 hd44780-i2c
	mv /dev/i2c-0 /dev/hidden
	ends 4 'modprobe i2c-dev' hd44780-i2c
	mv /dev/hidden /dev/i2c-0

	add_overlay hd44780-i2c addr=0x3f
	works 1
	ends 5 'TAKEN by a driver' hd44780-i2c addr=0x3f
	shows '▒ works 1'
	unplug_all

	rmmod lcdsim
	trap 'insmod /modules/lcdsim.ko' EXIT
	refused dtparam=i2c_arm=on "$tool" check hd44780-i2c
}

# The newest kernels have dropped the interface that libgpiod 1 uses.
tools='monolcd monolcd-gpiod2'
grep -q linehandle_ioctl /proc/kallsyms || tools=monolcd-gpiod2
for tool in $tools; do
	check "$tool draws on character modules" character_modules
	check "$tool draws on graphic modules" graphic_modules
	check "$tool keeps its timing when writes are queued" queued_writes
	check "$tool names taken lines, and leaves them alone" taken_lines
	check "$tool names muxed lines, and leaves them muxed" muxed_lines
	check "$tool steps through the lines, and R/W stays low" stepping
	check "$tool steps R/W and /RD with the data lines let go" stepping_with_reads
	check "$tool lets go when it is interrupted" interrupted
	check "$tool names each fault on four lines" faults 'fdcc1604a rw=16' '4 5 6 7' \
		fdcc1604a pin_rw=16
	check "$tool finds stuck lines without reads" faults_without_reads
	# The rest asks nothing more of the library.
	[ "$tool" = monolcd-gpiod2 ] || soaking || continue
	check "$tool names each fault on eight lines" faults "fdcc2002d rw=16 $EIGHT" '0 3 7' \
		fdcc2002d pin_rw=16 pin_d0=17
	check "$tool names each fault of a KS0108" faults 'fdcd0131h rw=16' '0 1 2 3 4 5 6 7' \
		fdcd0131h pin_rw=16
	check "$tool names each fault of a T6963C" faults 't6963c size=64x32 rd=16' '0 1 2 3 4 5 6 7' \
		t6963c width=64 height=32 pin_rd=16
	check "$tool tells a silent chip from an open line" no_answer
	check "$tool names a fault that the pulls cannot feel" hidden_faults
done
check "$tool drives a backpack, however that is wired" backpacks
check "$tool takes the bus that the line names" other_bus
check "$tool says why it cannot reach a backpack" missing_backpacks
finish
