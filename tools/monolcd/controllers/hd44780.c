// SPDX-License-Identifier: GPL-2.0
#include "hd44780.h"

const struct control_pin hd44780_pins[MONOLCD_LINES] = {
	[MONOLCD_RS] = { "RS", "pin_rs", HEADER_RS },
	[MONOLCD_RW] = { "R/W", "pin_rw" },
	[MONOLCD_STROBE] = { "E", "pin_en", HEADER_STROBE },
	[MONOLCD_STROBE2] = { "E2", "pin_en2" },
};

/* A second E is on no module whose order we know. */
const u8 hd44780_pinout[] = {
	VSS, VDD, V0, MONOLCD_RS, MONOLCD_RW, MONOLCD_STROBE, 0, 1, 2, 3, 4, 5, 6, 7,
	MONOLCD_STROBE2, PINOUT_END
};

const struct rom_guide hd44780_rom_guide = {
	0x10, 0x100,
	"Code B1 tells the ROMs apart: katakana ア is a00, ± is a02 and Я is cyrillic.\n"
	"But with Û at code 80 it is western1, and with Ç there western2.\n"
	"Name yours in config.txt, as in dtparam=rom=a02. Code 1B cannot be sent.\n",
	{ { "a00", MONOLCD_ROM_A00 }, { "a02", MONOLCD_ROM_A02 },
	  { "cyrillic", MONOLCD_ROM_CYRILLIC }, { "western1", MONOLCD_ROM_WESTERN1 },
	  { "western2", MONOLCD_ROM_WESTERN2 } },
};

static const struct hint hints[] = {
	{ HINT_GUESS, .text =
	  "A size does not tell the controller, but almost all character modules are of the\n"
	  "HD44780 class." },
	{ }
};

const struct controller hd44780 = {
	HD44780_CLASS,
	.name = "HD44780",
	.model = &monolcd_splc780,
	.variant = "hd44780",
	.chips = { { "HD44780" }, { "SPLC780" }, { "ST7066" }, { "KS0066" }, { "S6A0069" },
		   { "AIP31066" }, { "KS0070" }, { "NT3881" }, { "SED1278" } },
	.companions = "HD44100|KS006[35]|ST706[35]|SPLC(100|063)",
	.sign = "RS, R/W, E and a contrast pin",
	.levels = { .high_percent = 70, .ttl_high_mv = 2200 },
	/* From the FECC1602B's and FDCC2002D's input low current */
	.pull_up = { 20, 100 },
	.pot_ohms = 10000,
	.hints = hints,
};
