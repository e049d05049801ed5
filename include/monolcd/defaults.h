/* SPDX-License-Identifier: GPL-2.0 */
/* The overlays' defaults. The files in dts/ include this, and so do the driver and the tool. */
#ifndef MONOLCD_DEFAULTS_H
#define MONOLCD_DEFAULTS_H

/* The size of a module whose overlay is for any maker, in characters or in dots */
#define HD44780_WIDTH	16
#define HD44780_HEIGHT	2
#define KS0108_WIDTH	128
#define KS0108_HEIGHT	64
#define T6963C_WIDTH	240
#define T6963C_HEIGHT	64

#define BACKLIGHT_PERIOD_NS	1000000
/* Fast enough for a small RC filter to leave no visible ripple */
#define CONTRAST_PERIOD_NS	50000
/* In percent. A character module is darkest with V0 at ground, and blank above about 1.3 V. */
#define CHARACTER_DUTY_LIGHT	40
#define CHARACTER_DUTY_DARK	0
/* A graphic module's V0 is below ground, so the level-shifting stage decides the useful range. */
#define GRAPHIC_DUTY_LIGHT	0
#define GRAPHIC_DUTY_DARK	100

/* Pins on the header. RS, E and DB4-DB7 are where the stock hd44780-lcd overlay has them. */
#define HEADER_DB0_DB3	17, 27, 22, 5
#define HEADER_DB4_DB7	6, 13, 19, 26
#define HEADER_RS	20
#define HEADER_STROBE	21
#define HEADER_CHIP1	23
#define HEADER_CHIP2	24
#define HEADER_SID	26

/* The common PCF8574 backpack */
#define BACKPACK_DB4_DB7	4, 5, 6, 7
#define BACKPACK_RS		0
#define BACKPACK_RW		1
#define BACKPACK_STROBE		2
#define BACKPACK_BACKLIGHT	3

/* Adafruit's backpack, with an MCP23008 */
#define MCP23008_DB4_DB7	3, 4, 5, 6
#define MCP23008_RS		1
#define MCP23008_STROBE		2
#define MCP23008_BACKLIGHT	7

/* Adafruit's plate, with an MCP23017 */
#define PLATE_DB4_DB7	12, 11, 10, 9
#define PLATE_RS	15
#define PLATE_RW	14
#define PLATE_STROBE	13
#define PLATE_RED	6
#define PLATE_GREEN	7
#define PLATE_BLUE	8
/* Its buttons, each of which closes to ground */
#define PLATE_SELECT	0
#define PLATE_RIGHT	1
#define PLATE_DOWN	2
#define PLATE_UP	3
#define PLATE_LEFT	4

/* A graphic module on a bare MCP23017. The data lines are port A, whose byte is sent first. */
#define MCP23017_DB0_DB3	0, 1, 2, 3
#define MCP23017_DB4_DB7	4, 5, 6, 7
#define MCP23017_RS		8
#define MCP23017_STROBE		9
#define MCP23017_CHIP1		10
#define MCP23017_CHIP2		11

#endif
