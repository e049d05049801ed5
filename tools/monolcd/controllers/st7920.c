// SPDX-License-Identifier: GPL-2.0
#include "controller.h"

static const struct control_pin pins[MONOLCD_LINES] = {
	[MONOLCD_RS] = { "RS", "pin_rs", HEADER_RS },
	[MONOLCD_RW] = { "R/W", "pin_rw" },
	[MONOLCD_STROBE] = { "E", "pin_en", HEADER_STROBE },
	[MONOLCD_RESET] = { "/RST", "pin_reset" },
};

static const u8 pinout[] = {
	VSS, VDD, V0, MONOLCD_RS, MONOLCD_RW, MONOLCD_STROBE, 0, 1, 2, 3, 4, 5, 6, 7,
	PSB, UNUSED, MONOLCD_RESET, VOUT, PINOUT_END
};

static const struct hint hints[] = {
	{ HINT_WARNING, .when = IS_SERIAL, .text =
	  "Ground PSB, and leave the data pins unconnected. Some boards tie PSB to Vdd with a\n"
	  "jumper or a resistor: remove that first, or it shorts the supply." },
	{ HINT_NOTE, .when = IS_SERIAL, .text = "RS, R/W and E may be marked CS, SID and SCLK." },
	{ HINT_NOTE, .unless = IS_SERIAL, .text = "With \"serial\" it needs only three GPIOs." },
	{ HINT_NOTE, .text = "If the board has a contrast trimmer, leave out the potentiometer." },
	{ }
};

const struct controller st7920 = {
	.name = "ST7920",
	.model = &monolcd_st7920,
	.overlay = "st7920",
	.width = 128, .height = 64,
	.no_contrast_pwm = true,
	.pins = pins,
	.chips = { { "ST7920" } },
	.companions = "ST7921",
	/* Z is for "ziku", its Chinese font. Other makers' 12864B has another chip. */
	.boards = "(LCD|LCM|QC)?12864-?B|[A-Z]*12864-?Z|CHINESE (FONT|CHARACTER)|PSB\\b",
	.sign = "PSB",
	.pinout = pinout,
	.usual_order = true,
	.levels = { .high_percent = 70 },
	.pot_ohms = 10000,
	.hints = hints,
	.address_wraps = true,
};
