#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: part-words.sh [MONOLCD]
#
# Tests how "monolcd part" reads each kind of word in a name, given as several arguments.
. "$(dirname "$0")/part-lib.sh"

two_rows=display_width=16,display_height=2 four_rows=display_width=20,display_height=4
graphic=console=off,pin_reset=4

# wires NAME OVERLAY-LINE VOLTS
wires() {
	exits 0 "^dtoverlay=monolcd-$2\$" part "$1" && grep -E " (Vdd|VCC) +$3 V" "$tmp/out"
}

while IFS='|' read -r name line volts; do
	check "$name" wires "$name" "$line" "$volts"
done <<END
1602A 3.3V|hd44780,$two_rows|3.3
1602A-3V3|hd44780,$two_rows|3.3
1602A3V3|hd44780,$two_rows|3.3
1602 high brightness lcd from china, part number 1602A|hd44780,$two_rows|5
NHD-0216HZ-FSW-FBW-33V3C|hd44780,$two_rows|3.3
1602A 3.3VLCD|hd44780,$two_rows|3.3
LCD1602 3.3VBlue|hd44780,$two_rows|3.3
1602 3.3V5V|hd44780,$two_rows|3.3
1602 3.0VBlue|hd44780,$two_rows|3.3
1602 3VLCD|hd44780,$two_rows|3.3
1602 ３.３Ｖ|hd44780,$two_rows|3.3
ＬＣＤ１６０２　３．３ｖ|hd44780,$two_rows|3.3
1602 5V LED 4.2V|hd44780,$two_rows|5
1602 5V 2.1V backlight|hd44780,$two_rows|5
1602 LCD with pin header 1x16|hd44780,$two_rows|5
20x4 LCD with 16x1 male header|hd44780,$four_rows|5
LCD with header 4x20|hd44780,$four_rows|5
LCD with header 2x16|hd44780,$two_rows|5
HX 1602|hd44780,$two_rows|5
1602 RGB backlight 2.6 inch|hd44780,$two_rows|5
Adafruit 1602 backpack MCP23008 74HC595|hd44780-mcp23008,$two_rows|5
128x64 LCD RGB backlight|ks0108,$graphic|5
12864 blue color 3.2 inch|ks0108,$graphic|5
2.4 inch 128x64 KS0108|ks0108,$graphic|5
WG-12864B|ks0108,$graphic|5
LCD-12864B|st7920,console=off|5
1602A 3,3 V|hd44780,$two_rows|3.3
1602 3.3/5V|hd44780,$two_rows|3.3
1602 pin_bl=18 3.3v|hd44780,$two_rows,pin_bl=18|3.3
1602 5V|hd44780,$two_rows|5
1602A V3.3 for Raspberry Pi 3 5V|hd44780,$two_rows|5
1602 plate 3.3V/5V|hd44780-mcp23017,$two_rows|5
FDCC2002D 3.3V|hd44780,display_width=20,display_height=2|3.3
Fordata FDCC2002D-FSWFBW-51LE 20x2 LCD 5V|fdcc2002d|5
LCD2004 20x4|hd44780,$four_rows|5
2x16|hd44780,$two_rows|5
16×2 LCD 80x36mm 5x8 dots|hd44780,$two_rows|5
4 lines x 20 characters|hd44780,$four_rows|5
1602 I2C 0x3F|hd44780-i2c,$two_rows,addr=0x3f|5
1602 PCF8574AT|hd44780-i2c,$two_rows,addr=0x3f|5
1602 3V3 IIC/I2C/TWI|hd44780-i2c,$two_rows|3.3
1602 i2c serial lcd module with adjustable contrast|hd44780-i2c,$two_rows|5
1602 IIC Serial Interface Adapter Plate|hd44780-i2c,$two_rows|5
Adafruit I2C/SPI character LCD backpack|hd44780-mcp23008,$two_rows|5
1602 without I2C|hd44780,$two_rows|5
WH1602B|hd44780,$two_rows|5
WH1602B-TMI-CT|hd44780,$two_rows,negative,rom=cyrillic|5
RC2004A-BIW-CSX|hd44780,$four_rows,negative,rom=cyrillic|5
TC1602A|hd44780,$two_rows|5
QC2004A|hd44780,$four_rows|5
JHD204A|hd44780,$four_rows|5
NHD-0216K1Z|hd44780,$two_rows|5
WEH001602ALPP3N00000 OLED|hd44780,controller=ws0010,$two_rows|3.3
1602 OLED controller=ws0010|hd44780,$two_rows,controller=ws0010|5
WG12864A|ks0108,$graphic|5
LCD-128H064A|ks0108,$graphic|5
WG12864D|t6963c,width=128,height=64,$graphic|5
RG240128|t6963c,width=240,height=128,$graphic|5
t6963c 64x128|t6963c,width=64,height=128,$graphic|5
12864B V2.0|st7920,console=off|5
12864ZW|st7920,console=off|5
12864B KS0108|ks0108,$graphic|5
12864 ST7920 SPI 3.3V|st7920,console=off,serial|3.3
ST7920 Parallel/SPI|st7920,console=off|5
END

while IFS='|' read -r status message name; do
	check "$name" exits "$status" "$message" part "$name"
done <<'END'
7|driver for that is ssd130x|128x64 OLED
7|"SSD1306" suggests a graphic OLED|12864 SSD1306
7|"ST7565" suggests a low-voltage graphic LCD|12864 ST7565
7|colour TFT|160x128 TFT
7|colour TFT|128x160
7|driver for that is st7735r|160x128 ST7735S
7|may have the ST7920|12864 SPI
7|may have the WS0010|1602 OLED
7|character OLED|HD44780 16x2 oled
7|character OLED|FDCC2002D OLED
7|KS0108's driver needs parallel pins|KS0108 SPI
7|ST7032|1602 SPI
7|"0x3e"|1602 I2C 0x3E
7|"AIP31068"|1602 I2C AiP31068 HD44780
7|AiP31068|Waveshare LCD1602 I2C
7|protocol of its own|1602 UART
7|"AB1234" looks like a chip|12864 AB1234
7|series of "XY12864" is not known|XY12864
7|no circuit is known for 12 V|1602 12V
7|no circuit is known for 1.8 V|1602 1.8V 5V backlight
7|no circuit is known for 1.8 V|1602 1.8V backlight 5V
7|no circuit is known for 2.0 V|1602 2.0VLCD
7|no circuit is known for 1.8 V|1602 1V8
7|ssd130x|128x64 SSD 1306
7|"ST7565"|128x64 ST 7565
7|ssd130x|128x64 SH 1106
7|st7735r|160x128 ST 7735
7|ssd130x|12864SSD1306
7|st7571-i2c|LCD12864ST7567S
7|"AB1234" looks like a chip|12864AB1234
7|"COG"|12864COG
7|"COG"|12864B COG
7|ST7565|LX-12864B11
7|series of "XY12864B" is not known|XY-12864B
7|ST7565|12864-06D
7|ST7565|LCD12864-06D
7|colour TFT|1.8 inch 160x128 LCD color
7|colour TFT|Waveshare 1.44inch LCD HAT 128x128
7|colour TFT|1.44" 128x128
7|colour TFT|128x128 RGB LCD
7|colour TFT|80x160 LCD
7|OLED|2.42 inch 12864
7|OLED|1.54 inch 128x64
7|"PCF8575"|1602 I2C PCF8575
7|"PCA9554"|1602 I2C PCA9554
7|"MCP23S17"|1602 MCP23S17
7|overlays.rst|1602 74HC595
7|fb_ssd1289|SSD1289
7|fb_hx8347d|HX8347
7|fb_hx8353d|HX8353
7|fb_hx8340bn|HX8340
7|fb_s6d1121|S6D1121
3|two sizes, 16x2 and 20x4|1602 2004
3|two controllers, KS0108 and ST7920|ks0108 st7920
3|a supply that FDCC2002D-FSWFBW-51LE does not have|FDCC2002D-FSWFBW-51LE 3.3V
3|a size that FDCC2002D does not have|FDCC2002D 16x2
3|a controller that FDCD0131H does not have|FDCD0131H ST7920
3|no size|BME280 I2C sensor
2|a00, a02, cyrillic|1602 rom=banana
2|from 0 to 255|1602 brightness=999
2|1, 16 or 32|ks0108 depth=7
2|no parameter "marque"|1602 marque
2|no parameter "banana"|1602 pin_bl=18 banana
END
check 'a page is no name' exits 3 'longer than' part "1602 $(printf 'LCD %.0s' {1..200})"

subject='not certain'
check 'a low supply' says '1602A 3.3V' 'never 5 V' 'V0 below ground' '!not tell the supply' '!DESTROY'
check 'two supplies' says '1602 3.3V/5V' 'two supplies.*for 3.3 V'
check "a maker's number" says WH1602B 'maker +Winstar' 'not tell the supply' ' 1  Vss'
check "a series' controller" says 12864ZW 'usually have the ST7920.*has PSB'
check "a series' pin order" says 'Displaytech 162B' 'backlight first' '\?  Vdd' '! 1  Vss'
check 'an unknown word' says '1602 Frobnitz blue' 'may matter: FROBNITZ\.'
check 'an EL backlight is no LED' says WG12864A-WFH 'high voltage' '!LED\+'
subject=help
check 'it gives controllers as examples' exits 0 'hd44780, ks0108, sed1520, st7920, t6963c' part --help
finish
