// SPDX-License-Identifier: GPL-2.0
#include "controller.h"

static const struct control_pin pins[MONOLCD_LINES] = {
	[MONOLCD_RS] = { "RS", "pin_rs", HEADER_RS },
	[MONOLCD_RW] = { "R/W", "pin_rw" },
	[MONOLCD_CS] = { "CS1", "pin_cs1", HEADER_CHIP1 },
	[MONOLCD_CS + 1] = { "CS2", "pin_cs2", HEADER_CHIP2 },
	[MONOLCD_CS + 2] = { "CS3", "pin_cs3" },
	[MONOLCD_STROBE] = { "E", "pin_en", HEADER_STROBE },
	[MONOLCD_RESET] = { "/RST", "pin_reset" },
};

/* A third CS is on no module whose order we know. */
static const u8 pinout[] = {
	VSS, VDD, V0, MONOLCD_RS, MONOLCD_RW, MONOLCD_STROBE, 0, 1, 2, 3, 4, 5, 6, 7,
	MONOLCD_CS, MONOLCD_CS + 1, MONOLCD_CS + 2, MONOLCD_RESET, VEE, PINOUT_END
};

static const struct hint hints[] = {
	{ HINT_GUESS, .when = IS_DEFAULT_SIZE, .text =
	  "A 12864 may be a KS0108 or an ST7920. Read the names beside its pins: a KS0108 has\n"
	  "CS1 and CS2. An ST7920 has PSB and neither of those: give \"12864 st7920\". One with\n"
	  "/WR and /RD is a T6963C: give \"12864 t6963c\". This wiring is for a KS0108 only." },
	{ HINT_GUESS, .unless = IS_DEFAULT_SIZE, .text =
	  "A size does not tell the controller. This wiring is for a KS0108, which has E and\n"
	  "chip selects such as CS1." },
	{ HINT_DOUBT, .when = WITH_DECODER, .text =
	  "CS1 and CS2 may be marked CSA and CSB. If the picture's thirds are out of order, put\n"
	  "the pairs of \"cs_coding\" in that order." },
	{ HINT_DOUBT, .unless = WITH_DECODER | WITH_DATASHEET, .text =
	  "Some boards select a chip with a low level: if the picture's parts are swapped or\n"
	  "doubled, add \"cs_active_low\"." },
	{ HINT_DOUBT, .when = WITH_EXTRA_CHIP, .text =
	  "This wiring is for a board with three chip selects. Some have two, and a decoder: add\n"
	  "\"cs_coding=00-01-10\", or the levels in its sheet." },
	/* The FDCD0131H's limit */
	{ HINT_NOTE, .when = IS_ON_HEADER, .text =
	  "Reset must rise within 200 ns, and a resistor with a capacitor is too slow for that.\n"
	  "A GPIO therefore drives the reset pin, and the line for config.txt has pin_reset." },
	{ }
};

const struct controller ks0108 = {
	.name = "KS0108",
	.model = &monolcd_ks0108,
	.overlay = "ks0108",
	.width = KS0108_WIDTH, .height = KS0108_HEIGHT,
	.pins = pins,
	.chips = { { "KS0108" }, { "NT7108" }, { "S6B0108" }, { "HD61202" }, { "AIP31108" },
		   { "SBN0064" }, { "KS0107" }, { "NT7107" }, { "S6B0107" } },
	.companions = "HD61203|AIP31107|SBN6400",
	.sign = "CS1 and CS2",
	.fordata_makers = "XB",
	.other_size = "192x64",
	.pinout = pinout,
	.levels = { .high_percent = 70 },
	.pot_ohms = 20000,
	.needs_reset = true,
	.extra_chip = { MONOLCD_CS + 2, 192, 64, "cs_coding", { 25, 16, 8, 9, 10, 11, 12, 18 } },
	.hints = hints,
	.address_wraps = true,
};
