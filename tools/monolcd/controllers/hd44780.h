/* SPDX-License-Identifier: GPL-2.0 */
/* What the controllers of the HD44780's class share. */
#ifndef CONTROLLERS_HD44780_H
#define CONTROLLERS_HD44780_H

#include "controller.h"

extern const struct control_pin hd44780_pins[MONOLCD_LINES];
extern const u8 hd44780_pinout[];
extern const struct rom_guide hd44780_rom_guide;

#define HD44780_CLASS								\
	.overlay = "hd44780", .other_size = "20x4",				\
	.width = HD44780_WIDTH, .height = HD44780_HEIGHT,			\
	.pins = hd44780_pins, .pinout = hd44780_pinout, .usual_order = true,	\
	.extra_chip = { MONOLCD_STROBE2, 21, 4,					\
			.gpios = { 16, 25, 24, 23, 22, 27, 17, 12 } },		\
	.address_wraps = true, .rom_guide = &hd44780_rom_guide

#endif
