// SPDX-License-Identifier: GPL-2.0
#include "controller.h"

static const struct control_pin pins[MONOLCD_LINES] = {
	[MONOLCD_RS] = { "C/D", "pin_cd", HEADER_RS },
	[MONOLCD_CS] = { "/CE", "pin_ce" },
	[MONOLCD_STROBE] = { "/WR", "pin_wr", HEADER_STROBE },
	[MONOLCD_RD] = { "/RD", "pin_rd" },
	[MONOLCD_RESET] = { "/RST", "pin_reset" },
	[MONOLCD_FS] = { "FS", "pin_fs" },
};

static const u8 pinout[] = {
	FG, VSS, VDD, V0, MONOLCD_STROBE, MONOLCD_RD, MONOLCD_CS, MONOLCD_RS, VEE, MONOLCD_RESET,
	0, 1, 2, 3, 4, 5, 6, 7, MONOLCD_FS, UNUSED, PINOUT_END
};

static const struct rom_guide rom_guide = {
	0x00, 0x80,
	"The driver knows one T6963C ROM, which has Ç at code 60. With another, only\n"
	"ASCII shows properly. Codes 08, 09, 0A, 0C, 0D and 1B cannot be sent.\n",
	{ { "t6963c", MONOLCD_ROM_T6963C } },
};

static const struct hint hints[] = {
	{ HINT_GUESS, .text =
	  "A size does not tell the controller. This wiring is for a T6963C, which has /WR, /RD,\n"
	  "C/D and FS." },
	{ HINT_NOTE, .when = IS_ON_HEADER, .unless = IS_READ, .text =
	  "Writing to a T6963C without reading it is outside its datasheet. A level shifter,\n"
	  "pin_rd and read_enable are recommended." },
	{ }
};

const struct controller t6963c = {
	.name = "T6963C",
	.model = &monolcd_t6963c,
	.overlay = "t6963c",
	.width = T6963C_WIDTH, .height = T6963C_HEIGHT,
	.pins = pins,
	/* From table 8-2 of RAiO's sheet, version 1.8. Version 1.3 had the T6963C's figure. */
	.chips = { { "T6963C" }, { "T6963" }, { "RA6963", .high_percent = 80 },
		   { "UCI6963" }, { "SAP1024" } },
	.companions = "T6A(39|40)|NT7086",
	.boards = "(WG|RG|CFAG)-?12864[DF]|NHD-?12864WG-?[DF]|TOSHIBA",
	.sign = "/WR and /RD",
	.fordata_makers = "T",
	.other_size = "160x128",
	.pinout = pinout,
	/* Vdd - 2.2 V, from Toshiba's sheet for the chip: the FECG24064B's has none. */
	.levels = { .high_percent = 70, .ttl_high_mv = 2800 },
	.pot_ohms = 20000,
	.needs_reset = true,
	.hints = hints,
	.status_rs = true,
	.rom_guide = &rom_guide,
};
