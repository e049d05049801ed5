/* SPDX-License-Identifier: GPL-2.0 */
/* The overlays' default pins. The files in dts/ and the tool both include this. */
#ifndef MONOLCD_DEFAULTS_H
#define MONOLCD_DEFAULTS_H

/* On the header. RS, E and DB4-DB7 are where the stock hd44780-lcd overlay has them. */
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
