#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: part.sh [MONOLCD]
#
# Tests "monolcd part", and that its text, its pictures, the manual and the overlays agree.
. "$(dirname "$0")/part-lib.sh"

backpack_is_on_i2c() {
	draw '1602 i2c' && diff <(awk -f "$HERE/part-trace.awk" "$tmp/picture.svg" | sort) \
		<(printf '%s\n' 'GND 6' 'SCL 5' 'SDA 3' 'VCC 2')
}

# The overlay's bits are the table's pins of the MCP23017, whose bus is the Pi's.
expander_agrees() {
	exits 0 'BSS138' part "$1" && apply && draw "$1" &&
		diff <(pins_of_overlay) <(awk '$3 ~ /^GP[AB][0-7],$/ {
			print $2, substr($3, 4, 1) + 8 * ($3 ~ /B/) }' "$tmp/out" | sort) &&
		diff <(pins_of_picture "$tmp/picture.svg") <(printf '%s\n' 'SCL 3' 'SDA 2')
}

# Only a resistor and a capacitor may lie between V0 and ground, never a wire.
filter_is_on_its_gpio() {
	draw 'FECC1602B contrast_pwm=12' &&
		diff <(awk -f "$HERE/part-trace.awk" "$tmp/picture.svg" | grep ^V0) <(echo 'V0 32')
}

continues() {
	exits 0 '^dtparam=' part "$1" && apply && grep -x "$2" "$tmp/tree"
}

# The pages that the generator finds are those that it leaves in $tmp/manual.
manual_is_current() {
	local page generator=tools/monolcd/part/wiring-page.sh

	"$TOP/$generator" "$program" "$tmp/manual"
	for page in "$tmp"/manual/*.rst; do
		diff "$TOP/Documentation/${page##*/}" "$page" || fail "run $generator"
	done
	diff <(cd "$TOP/Documentation/images" && cksum wiring-*) \
		<(cd "$tmp/manual/images" && cksum wiring-*) || fail "run $generator"
}

manual_types_no_figure() {
	sed '/^\.\. generated:/,/^\.\. end/d' "$tmp"/manual/*.rst >"$tmp/typed" &&
		! grep -E '[0-9] ?(m?V|mA|k?Ω|k|ohms?|µF|ns)([^[:alnum:]]|$)' "$tmp/typed"
}

# clears_i2s MODULE
clears_i2s() {
	sed -n "/^Sound/,\$ s/^    \(dtoverlay=monolcd-$1,\)/\1/p" "$TOP/Documentation/wiring.rst" \
		>"$tmp/out"
	apply && grep -x 'backlight-gpios &gpio 4 0' "$tmp/tree" || return
	grep -oP '&gpio \K\d+' "$tmp/tree" >"$tmp/pins"
	! grep -xE '2|3|18|19|20|21' "$tmp/pins" && ! sort "$tmp/pins" | uniq -d | grep .
}

while IFS='|' read -r arguments line; do
	check "$arguments" gives "$arguments" "$line"
done <<'END'
FDCC1604A-NSWBBW-91LE|fdcc1604a
fecc1602b-mswfbw-51lr|fecc1602b
FDCC2002D–FSWFBW–51LE|fdcc2002d
fdcc2002d fswfbw 51 le|fdcc2002d
FECG24064BFSWFBW65TN|fecg24064b,console=off,pin_reset=4
fdcd0131h|fdcd0131h,console=off,pin_reset=4
FECC1602B|fecc1602b
FECC1602B-MSWFBW-51LE|fecc1602b,rom=a00
FDCC2002D-FSWFBW-51LR|fdcc2002d,rom=cyrillic
FDCC2002D-FSWFBW-91LE|hd44780,display_width=20,display_height=2
FDCC1604A-FLYYBW-51LE|hd44780,display_width=16,display_height=4
FDCC0801A-FLYYBW-52LU|hd44780,display_width=8,display_height=1,rom=a02
FECC4004A-NSWBBW-51SR|hd44780,display_width=40,display_height=4,pin_en2=16,negative,rom=cyrillic
FDCG12864B-NSWBBW-51BN|ks0108,negative,console=off,pin_reset=4
FDCG19264A-FLYYBW-51XN|ks0108,pin_cs3=25,console=off,pin_reset=4
FDCG6464A-FLYYBW-51XN|ks0108,width=64,console=off,pin_reset=4
FDCG160128A-ESWBBH-65TN|t6963c,width=160,height=128,negative,console=off,pin_reset=4
FC2004C03-NSWBBW-91*E|hd44780,display_width=20,display_height=4,negative
FC1604A01-FSYYBW-51*R|hd44780,display_width=16,display_height=4,rom=cyrillic
FC1602N04-RNNYBW-16*E|hd44780,display_width=16,display_height=2
FC2004C03-FHYYBW-91*E|hd44780,display_width=20,display_height=4
FC1602N01-FHYYBW-51*K|hd44780,display_width=16,display_height=2,rom=a02
FC2004C00-FHYYBW-51*K|hd44780,display_width=20,display_height=4,rom=a02
FC1602B01-FHYYBW-51SK|hd44780,display_width=16,display_height=2,rom=a02
FC1602B04-FHYYBW-91*E|hd44780,display_width=16,display_height=2
1602A|hd44780,display_width=16,display_height=2
2004|hd44780,display_width=20,display_height=4
LCD2004A-V1.2|hd44780,display_width=20,display_height=4
8x2|hd44780,display_width=8,display_height=2
hd44780|hd44780,display_width=16,display_height=2
HD44780U 20×4|hd44780,display_width=20,display_height=4
ks0108|ks0108,console=off,pin_reset=4
12864|ks0108,console=off,pin_reset=4
t6963c|t6963c,width=240,height=64,console=off,pin_reset=4
12864 t6963c|t6963c,width=128,height=64,console=off,pin_reset=4
25664 ram_size=8192|t6963c,width=256,height=64,console=off,pin_reset=4,ram_size=8192
240128|t6963c,width=240,height=128,console=off,pin_reset=4
hd44780-i2c|hd44780-i2c,display_width=16,display_height=2
2004A IIC addr=0x3f|hd44780-i2c,display_width=20,display_height=4,addr=0x3f
1602 mcp23008|hd44780-mcp23008,display_width=16,display_height=2
plate|hd44780-mcp23017,display_width=16,display_height=2
19264 mcp23017 pin_bl=12|ks0108-mcp23017,pin_cs3=13,console=off,pin_reset=14,pin_bl=12
FECG24064B mcp23017|t6963c-mcp23017,width=240,height=64,console=off,pin_reset=12
FECC1602B i2c|hd44780-i2c,display_width=16,display_height=2,rom=cyrillic
FDCC2002D FSWFBW 51LE wrap pin_bl=18|fdcc2002d,wrap,pin_bl=18
dtoverlay=monolcd-fdcc2002d,pin_bl=18 dtparam=wrap|fdcc2002d,pin_bl=18,wrap
fdcd0131h console=on pin_reset=12|fdcd0131h,console=on,pin_reset=12
fdcd0131h pin_bl=4|fdcd0131h,console=off,pin_reset=7,pin_bl=4
19264 cs_coding=00-01-10|ks0108,console=off,pin_reset=4,cs_coding=00-01-10
ks0108 width=192|ks0108,pin_cs3=25,console=off,pin_reset=4,width=192
4004 pin_en=16|hd44780,display_width=40,display_height=4,pin_en2=25,pin_en=16
END
check 'a long line continues' continues \
	'FDCG160128A-ESWBBH-65TN contrast_pwm=12 pin_bl=18' 'contrast-duty-percent 100 0'

check '5 V character wiring' says FDCC2002D-FSWFBW-51LE '20x2 characters' English-Japanese \
	' 2  Vdd +5 V' ' 5  R/W +ground' ' 6  E +GPIO 21, header pin 40' '10  DB3 +nothing' \
	'11  DB4 +GPIO 6, header pin 31' '15  LED\+ +5 V, header pin 4$' DESTROY '!U1' '!below ground'
check '3 V wiring' says FDCC1604A-NSWBBW-91LE ' 2  Vdd +3.3 V' ' 3  NC' \
	'LED\+.*RESISTOR of 150 Ω' '20 mA at most' 'Negative glass' '!DESTROY' '!potentiometer'
check 'T6963C wiring' says FECG24064B-FSWFBW-65TN ' 5  /WR +GPIO 21' ' 6  /RD +Vdd' \
	' 7  /CE +ground' '11  DB0 +GPIO 17, header pin 11' '19  FS +ground' \
	' A  LED\+.*RESISTOR of 39 Ω' 'below ground' DESTROY
check 'a board with a decoder has two selects' says '19264 cs_coding=00-01-10' 192x64 CSA '!CS3'
check 'KS0108 wiring' says FDCD0131H '16  CS2 +GPIO 24, header pin 18' '18  Vee' '20  LED-' \
	'17  /RST +GPIO 4, header pin 7, through U2' '13 lines pass through 74AHCT245' '200 ns' \
	'below ground' DESTROY '!RESISTOR'
check 'swapped backlight pins' says FDCC0801A-FLYYBW-52LE '15  LED- +ground' '16  LED\+'
check 'no backlight' says FDCC1602A-RNNTBS-66LE '!  LED' '!transistor'
check 'no LED- to switch' says 'FDCC1602A-FLYYBW-53LE pin_bl=18' '16  NC' 'No circuit' '!NPN'
check 'unknown pin numbers are not guessed' says FDCC4004A-FLYYBW-51LE '\?  E2 +GPIO 16' '! 1  Vss'
check "another LED does not get the sheet's resistor" says FECG24064B-FSRFBW-65TN \
	'RESISTOR of 220 Ω' 'rating is not known'
check 'FS follows font_width' says 'FECG24064B font_width=6' '19  FS +Vdd'
check 'a GPIO on R/W brings a shifter' says 'FDCC2002D pin_rw=16' 74LVC4245A \
	'DB4 .*U1: 21 from the Pi, 3 to the module' 'pin 1 .VCCA. to 5 V' 'GPIO 16 to ground'
check 'a GPIO on /RD brings one that faces the other way' says 'FECG24064B pin_rd=16' \
	'DB0 .*U1: 3 from the Pi, 21 to the module' 'pin 1 .VCCA. to 3.3 V' 'GPIO 16 to 3.3 V'
check 'a 3.6 V module gets a shifter that runs on that' says 'FDCC1602A-FLYYBW-31LE pin_rw=16' \
	74LVC8T245 '!74LVC4245A' 'DB4 .*U1: 21 from the Pi, 3 to the module' \
	'pin 1 .VCCA. to 3.6 V' 'pins 23, 24 .VCCB. to 3.3 V'
check 'pull-ups to 5 V are pointed out' says FECC1602B \
	'RS and the data lines up to 5 V with 20 to 100 µA.*74AHCT245'
check 'a filter holds V0 down' says 'FECC1602B contrast_pwm=12' '2.2 kΩ resistor, from V0 to ground'
check "an MCP23017's address is strapped" says 'FDCD0131H mcp23017 addr=0x21' '15  A0 +Vdd' \
	'16  A1 +ground' ' 7  DB0 +GPA0, pin 21' ' 6  E +GPB1, pin 2 ' 'needs 4 V' '!74AHCT245'
check "the plate's levels are pointed out" says '1602 plate' 'no level shifter.*DESTROY' '!U1'
check 'a warm resistor has a rating' says FECG24064B '39 Ω resistor.*1/4 W' '!RA6963'
check "a backpack's resistor is sized for its VCC" says 'FDCC1604A i2c' 'VCC +3.3 V' \
	'put 33 Ω' '!150 Ω' '!1/4 W'
check "an RA6963's lines are buffered" says 'ra6963 240x128' 'inputs need 4 V' '/RST .*through U'
check "a T6963C's are not" says 't6963c 240x128' '!74AHCT245'
check 'an RA6963 that is read' agree 'ra6963 240x128 pin_rd=16 read_enable'
check 'a 3 V module is read directly' says 'FDCC1604A pin_rw=16 read_enable' '!U1'
check 'an inverted line is pointed out' says '1602 pin_bl=18 bl_active_low' 'no inverter'
check 'one PWM channel with two jobs is pointed out' says '1602 bl_pwm=18 contrast_pwm=12' \
	'GPIO 18 and 12 are one PWM channel'
check 'sound is pointed out' says FECG24064B "19 to 21.* I2S" dtparam=audio=on \
	pin_cd=25,pin_wr=16,pin_d6=12,pin_bl=4
check 'the audio line is to be changed, not repeated' says 1602 'change that line' vc4-kms-v3d
check 'a reset on the pin of 1-Wire is pointed out' says FDCD0131H 'GPIO 4, here /RST, .*w1-gpio'
check 'so is a backlight there' says '1602 pin_bl=4' 'GPIO 4, here backlight, .*w1-gpio'
check 'so is the pin_bl=4 for a sound HAT' says 1602 'GPIO 4, in those parameters'
check 'other pins get no word of it' says '1602 pin_rs=25 pin_en=16 pin_d6=12' '!w1-gpio'
check 'another bus is pointed out' says '1602 i2c i2c3' 'hd44780-i2c,.*,i2c3' 'For i2c3, take'
check 'a size says what it cannot tell' says 1602A '16x2 characters' 'not tell the supply' \
	'Nor does it tell the ROM' '15  LED\+.*RESISTOR' 'may have no resistor'
check 'so does a controller' says hd44780 'not tell the size: assuming 16x2'
check 'so does an FC number' says 'FC2004C03-FHYYBW-91*E' 'not stated' 'do not list' \
	'explains FC numbers' ' 2  Vdd +3.3 V'
check '12864 may be either chip' says 12864 'KS0108 has CS1 and CS2' 'ST7920 has PSB' '! 1  Vss'
check 'an ST7920' says '12864 ST7920' monolcd-st7920 '15  PSB +Vdd' '17  /RST +Vdd' '!Vee'
check 'a serial one' says 'st7920 serial' '15  PSB +ground' '14  DB7 +nothing' '!level shifter'

while IFS='|' read -r status message arguments; do
	check "$arguments" exits "$status" "$message" part "$arguments"
done <<'END'
3|maker code "LM"|LM1602
3|width code "17"|FDCC1702A
3|height code "03"|FDCC1603A
3|series code is missing|FDCC1602
3|glass code "Z"|FDCC2002D-ZSWFBW-51LE
3|supply code "0"|FDCC2002D-FSWFBW-01LE
3|ROM code is missing|FDCC2002D FSWFBW 51L
3|unknown code "XX"|FDCC2002D-FSWFBW-51LEXX
3|height code "03"|1603
3|size code "12864"|hd44780 12864
3|maker code is missing|pin_bl=18
7|custom number|FDCD0132A
7|by Holtek|FDCG12232A-FLYYBW-51HN
7|up to 320x128|FDCG320240A-FLYYBW-51TN
7|give all of it|FDCG12864A
7|ST7920's takes 128x64|19232 ST7920
2|serial has no data lines|st7920 serial pin_d4=4
2|serial has no reads|st7920 serial read_enable
2|no parameter "contrast_pwm"|st7920 contrast_pwm=12
7|for character modules|12864 i2c
7|run on 5 V|FDCC1604A plate
2|GPA7 is for output only|12864 mcp23017 pin_rw=13 read_enable
2|RS and pin_red are both on bit 6|plate pin_rs=6
2|no parameter "pin_rw"|1602 mcp23008 pin_rw=0
2|0x20 to 0x27|12864 mcp23017 addr=0x3f
7|no second E|4004 i2c
2|no parameter "pin_cd"|1602A pin_cd=4 --svg
2|both on GPIO 13|FECC1602B contrast_pwm=13
2|RS: GPIO 38 is not on the header|1602A pin_rs=38 --svg
2|GPIO 4 has no PWM|1602A bl_pwm=4
2|R/W: GPIO 2 has a fixed 1.8 kΩ pull-up|1602A pin_rw=2
2|R/W: GPIO 3 has a fixed 1.8 kΩ pull-up|FDCD0131H pin_rw=3 read_enable --svg
2|read_enable needs pin_rw|1602A read_enable
END
check 'a parameter longer than a line' exits 2 'too long' part "1602 rom=$(printf %090d 0)"

subject='a WS0010'
check 'its line' gives 'ws0010 20x4' hd44780,controller=ws0010,display_width=20,display_height=4
check 'on a backpack' gives 'RS0010 OLED i2c' 'hd44780-i2c,controller=ws0010,.*'
check 'a buffer, and no pot or LED' says ws0010 'inputs need 4.5 V' '3 +NC' \
	'!potentiometer' '!LED[-+]'
check 'by its parameter' says '1602 controller=ws0010' 'inputs need 4.5 V' '!potentiometer'
check 'no contrast PWM' exits 2 'has no contrast pin' part 'ws0010 contrast_pwm=12'
check 'no a02' exits 2 'has no a02' part 'ws0010 rom=a02'
check 'no western table on four lines' exits 2 'needs eight data lines' part 'ws0010 rom=western2'
check 'but on eight' says 'ws0010 rom=western2 pin_d0=17' 'rom=western2'
check 'no other controller' exits 2 'neither hd44780 nor ws0010' part '1602 controller=us2066'
check 'overlay, table and picture agree' agree 'ws0010 pin_rw=16 read_enable'

subject='overlay, table and picture agree'
while read -r arguments; do
	check "$arguments" agree "$arguments"
done <<'END'
FDCC1604A
FECC1602B
FDCC2002D
FECG24064B
FDCD0131H
hd44780
ks0108
t6963c
st7920
st7920 serial
st7920 pin_d0=17 pin_rw=16 read_enable pin_reset=4
4004 pin_d0=0 pin_rw=1 read_enable
19264 pin_rw=16 read_enable pin_bl=18 contrast_pwm=12
6464 pin_rs=2 pin_en=3 pin_d7=14
FDCC1604A pin_rw=16 read_enable
FECG24064B pin_rd=16 pin_ce=8 pin_fs=9 bl_pwm=12 pin_bl=18
END
check 'a KS0108 on an MCP23017' expander_agrees '19264 mcp23017'
check 'a T6963C on an MCP23017' expander_agrees 't6963c mcp23017 pin_rd=14 pin_bl=15'
subject=picture
check 'a backpack' backpack_is_on_i2c
check 'a bare LED' draws FDCC1604A '150 Ω' '!potentiometer' '!BC337'
check 'a switched LED' draws 'FDCC2002D pin_bl=18' BC337 '1 kΩ' potentiometer '!U1: 74AHCT245'
check 'buffers' draws FDCD0131H 'U1: 74AHCT245' 'U2: 74AHCT245' 'spare 7 to 9'
check 'a filter' draws '1602 contrast_pwm=12' '470 Ω' '47 µF' '2.2 kΩ' '!potentiometer' '!BC327'
check "a filter's wires" filter_is_on_its_gpio
check 'a stage below ground' draws 'FDCD0131H contrast_pwm=12' BC327 '!470 Ω'
check 'markup in a parameter' draws '1602 i2c i2c-path=/<&>' \
	'dtoverlay=monolcd-hd44780-i2c,display_width=16,display_height=2,i2c-path=/&#60;&#38;&#62;'

subject=manual
check 'it is what the tool generates' manual_is_current
check 'no figure is typed by hand' manual_types_no_figure
for module in fdcc1604a fecc1602b fdcc2002d fecg24064b fdcd0131h; do
	check "its other pins for $module are clear of I2S and I2C" clears_i2s $module
done
finish
