#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# guest: --extra gnu --slow-cpu --append fbcon=map:0,font:VGA8x8
# kernels: any one
# monolcd doctor: each finding about config.txt and the overlays that it loads, provoked.
. "$(dirname "$0")/lib.sh"

. doctor-lib.sh

UNLOADED='PROBLEM: the live tree has no node'

no_line() {
	finds 'has no dtoverlay=monolcd- line' dtparam=audio=on
	finds 'line 2 is a comment' '' "#$LINE"
	finds 'line 1 loads no monolcd overlay' 'dtoverlay = monolcd-fdcc2002d'
	finds 'line 1 loads no monolcd overlay' "arm_boost=1$LINE"
	finds 'includes /boot/firmware/lcd.txt, which does not exist' 'include lcd.txt'
	echo $LINE >/boot/config.txt
	finds 'is in /boot/config.txt, but the firmware reads /boot/firmware/config.txt' ''
	rm $BOOT/config.txt
	says 8 'looks for /boot/overlays/monolcd-fdcc2002d.dtbo'
	rm /boot/config.txt
	says 8 'mount the boot partition'
}
scene 'A line that is missing, mistyped or in the wrong file' no_line

sections() {
	overlay add firmware >/dev/null
	finds 'line 4 is under \[cm5\], .* this Raspberry Pi 4 Model B' '[pi4]' '' '[cm5]' $LINE
	finds 'under \[none\]' '[none]' '[pi4]' $LINE
	finds 'under \[tryboot\]' '[tryboot]' $LINE
	finds 'under \[board-type=0x14\]' '[board-type=0x14]' $LINE
	finds 'under \[0x87654321\]' '[0x87654321]' '[pi4]' $LINE
	finds "$UNLOADED.*under \[gpio4=1\], which may not apply" '[gpio4=1]' '[pi4]' $LINE
	attach fdcc2002d
	accepts '[none]' '[all]' '[cm5]' '[pi4]' '[0x12345678]' $LINE '[pi5]' $LINE,pin_rs=4
	accepts '[board-type=0x11]' $LINE
	accepts '[gpio4=1]' $LINE '[gpio4=0]' $LINE,pin_en=4
}
scene 'Sections are held against the board' sections

families() {
	local model yes no

	while IFS=: read -r model yes no; do
		board "$model"
		finds "$UNLOADED fdcc2002d@15" "[$no]" $LINE,pin_en=4 "[$yes]" $LINE
	done <<-'END'
		400:pi4:cm4
		5 Model B:pi5:cm5
		Compute Module 5 Lite:pi5:pi500
		Zero 2 W:pi0w:pi3
		3 Model B Plus:pi3+:cm3+
	END
}
scene 'A board reads the sections of its family' families

includes() {
	printf '%s\n' 'include config.txt' $LINE >$BOOT/lcd.txt
	finds 'lcd.txt, line 2 is under \[pi5\]' '[pi5]' 'include lcd.txt'
	attach fdcc2002d rs=4 -- pin_rs=4
	accepts 'include lcd.txt' dtparam=pin_rs=4
	rm $BOOT/lcd.txt
}
scene 'Included files count, even in a loop' includes

long_lines() {
	local full=$LINE,pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26,pin_rs=20,pin_en=21,wrap,scroll

	same ${#full} 98
	finds 'is 110 characters long; .* loses ",pin_bl=0x12"' "$full,pin_bl=0x12"
	finds 'line 2 is 99 characters long' $LINE "dtparam=pin_rs=$(printf %084d 4)"
	attach fdcc2002d
	accepts "$full"$'\r'
}
scene 'A line is cut after 98 characters' long_lines

as_saved() {
	finds 'has a comment at its end' "$LINE # the display"
	finds 'has a space' "$LINE, wrap"
	finds "$UNLOADED.*byte-order mark" $'\xef\xbb\xbf'$LINE
	finds "$UNLOADED.*CR alone" $'# LCD\r'$LINE
	printf '\xff\xfed\0t\0' >$BOOT/config.txt
	says 8 UTF-16
	printf '# LCD\0\n%s\n' $LINE >$BOOT/config.txt
	says 8 'has a NUL byte'
	attach fdcc2002d rs=4 -- pin_rs=4
	accepts $'\xef\xbb\xbf# Notepad\r' $'[pi4]\r' "  $LINE "$'\r' $'dtparam=pin_rs=4 # moved\r'
	printf %s $LINE,pin_rs=4 >$BOOT/config.txt
	says 0 "$WELL" 'line 1 has'
}
scene 'The file is read as editors save it' as_saved

parameters() {
	finds "$UNLOADED" $LINE dtparam=unknown
	overlay add firmware >/dev/null
	finds 'line 1: monolcd-fdcc2002d has no parameter "rotate"' $LINE,rotate=180
	finds 'line 3: .* no parameter "pin_sr"' $LINE dtparam=spi=on dtparam=pin_sr=4
	finds 'pin_rs: "GPIO4" is not a number' $LINE,pin_rs=GPIO4
	finds 'DB5 and contrast PWM are both on GPIO 13' $LINE dtparam=contrast_pwm=13
	finds 'line 1 gives pin_rs to no overlay' dtparam=pin_rs=4 $LINE
	finds 'line 2 replaces .*line 1' $LINE $LINE,pin_rs=4
	attach fdcc2002d rs=4 e=7 -- pin_rs=4 pin_en=7
	accepts $LINE:pin_rs=5 dtparam=i2c_arm=on,pin_rs=4 '[pi5]' dtoverlay=other dtparam=pin_rs=9 \
		'[all]' dtparam=pin_en=7 dtoverlay=other dtparam=pin_rs=8,its_own
}
scene 'Parameters are known, and dtparam lines go to the overlay above' parameters

whose_parameter() {
	overlay add firmware >/dev/null
	attach fdcc2002d
	finds 'line 2: monolcd-fdcc2002d has no parameter "i2c3"' $LINE dtparam=i2c3
	finds 'no parameter "i2c_arm_baud"' $LINE dtparam=i2c_arm_baud=400000
	accepts $LINE dtparam=i2c_arm=on,i2c_arm_baudrate=400000
	config dtparam=spi=on,i2c3=on $LINE
	says 0 'line 1: the board has no parameter "i2c3"'
	finds 'line 3 gives wrap to kms, which has no such' $LINE dtoverlay=kms dtparam=audio,wrap
}
scene "A dtparam that is neither the overlay's nor the board's is named" whose_parameter

whose_audio() {
	local line=$LINE,bl_pwm=12

	attach fdcc2002d bl=12 -- bl_pwm=12
	config dtparam=audio=on dtoverlay=kms,cma-128 '[all]' dtparam=audio=off $line
	says 8 'line 4 gives audio to kms' 'line 1 has audio on' 'change that line itself'
	accepts dtparam=audio=off dtoverlay=kms $line
	accepts dtoverlay=kms dtparam=audio=on $line
	accepts dtparam=audio=on dtoverlay=kms dtoverlay= dtparam=audio=off $line
	accepts dtparam=audio=on '[pi5]' dtoverlay=kms '[all]' dtparam=audio=off $line
}
scene "An audio parameter below HDMI's overlay is not the jack's" whose_audio

overlay_file() {
	local name=monolcd-fdcc2002d.dtbo

	finds 'unknown module "fdcc2002"' dtoverlay=monolcd-fdcc2002
	mkdir -p $BOOT/current/overlays
	finds "finds $BOOT/overlays/$name" os_prefix=current/ $LINE
	: >$BOOT/current/overlays/README
	finds "looks for $BOOT/current/overlays/$name, but the overlay is at $BOOT/overlays/" \
		os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]' $LINE
	follow_advice
	says 8 "finds $BOOT/current/overlays/$name" "$UNLOADED"
	truncate -s 1000 $BOOT/current/overlays/$name
	says 8 'is damaged'
	rm -r $BOOT/current $BOOT/overlays/$name
	finds "looks for $BOOT/extra/$name, which does not exist" overlay_prefix=extra/ $LINE
	cp /overlays/$name $BOOT/overlays/
}
scene 'The overlay is where os_prefix and overlay_prefix lead' overlay_file

live_tree() {
	says 8 "$UNLOADED fdcc2002d@15" 'reboot.*vclog --msg'
	attach fdcc2002d
	finds 'puts RS on GPIO 4, header pin 7, but the live tree has it on GPIO 20' $LINE,pin_rs=4
	finds 'puts backlight PWM on GPIO 12.* has it on no pin' $LINE,bl_pwm=12
}
scene 'The live tree is what config.txt asks for' live_tree

every_overlay() {
	local line

	for line in fdcc1604a,pin_d0=17,pin_rw=16 hd44780,display_height=4,pin_en2=16 \
		fecc1602b,pin_d5=4,bl_pwm=12,contrast_pwm=13,pin_bl=18 ks0108,pin_cs3=25,console=off \
		ks0108,width=64,bl_pwm=18,number=0,console=off ks0108,cs_coding=00-01-10,console=off \
		t6963c,width=256,ram_size=4096,console=off \
		fecg24064b,pin_wr=10,pin_rd=16,pin_ce=7,pin_fs=8,pin_reset=9,console=off; do
		add_overlay "$line"
		accepts "dtoverlay=monolcd-$line"
		overlay remove all
	done
}
scene 'Every kind of line agrees with the node that it makes' every_overlay

finish
