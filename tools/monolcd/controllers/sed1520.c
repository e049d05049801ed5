// SPDX-License-Identifier: GPL-2.0
#include "controller.h"

static const struct control_pin pins[MONOLCD_LINES] = {
	[MONOLCD_RS] = { "A0", "pin_rs", HEADER_RS },
	[MONOLCD_RW] = { "R/W", "pin_rw" },
	[MONOLCD_STROBE] = { "E1", "pin_en", HEADER_STROBE },
	[MONOLCD_STROBE2] = { "E2", "pin_en2", HEADER_CHIP1 },
	[MONOLCD_RESET] = { "/RES", "pin_reset" },
};

/* Boards have no order in common, so no numbers are shown. */
static const u8 pinout[] = {
	VSS, VDD, V0, MONOLCD_RS, MONOLCD_STROBE, MONOLCD_STROBE2, MONOLCD_RW,
	0, 1, 2, 3, 4, 5, 6, 7, MONOLCD_RESET, PINOUT_END
};

static const struct hint hints[] = {
	{ HINT_GUESS, .text =
	  "A size does not tell the controller. This wiring is for two chips of the SED1520\n"
	  "class. No driver fits a 12232 that has one E and a PSB pin." },
	{ HINT_DOUBT, .text =
	  "This is for a board with two enable pins, E1 and E2, which may be marked CS1 and CS2.\n"
	  "No driver fits one that has an E beside its chip selects, or that needs a clock on CL.\n"
	  "If the picture's halves are swapped, exchange the wires of E1 and E2." },
	{ HINT_DOUBT, .text =
	  "Some glass needs V0 below ground, above all on a low supply. If it stays faint, move\n"
	  "the pot's grounded end to the board's Vee or a negative supply. Those must never reach\n"
	  "a GPIO." },
	{ HINT_DOUBT, .text =
	  "The input levels are those of Epson's chip, and a compatible one may need more. If the\n"
	  "picture is garbled, pass every line through a 74AHCT245." },
	{ HINT_WARNING, .text =
	  "Boards differ in pin order: some have Vdd on pin 1 and ground on pin 2, and others the\n"
	  "reverse. Go by the names, since a reversed supply can destroy the module." },
	/* Table 1 of Epson's manual: the level of RES picks the interface. */
	{ HINT_WARNING, .text =
	  "Never ground /RES or leave it open. While /RES is low, the chips treat a low E as a\n"
	  "request to read, and may drive the data lines even with R/W grounded." },
	{ }
};

const struct controller sed1520 = {
	.name = "SED1520",
	.model = &monolcd_sed1520,
	.overlay = "sed1520",
	.width = 122, .height = 32,
	.no_contrast_pwm = true,
	.pins = pins,
	.chips = { { "SED1520" }, { "NJU6450" }, { "SBN1661G" }, { "SBN1661" }, { "PT6520" },
		   { "AX6120" } },
	.sign = "E1 and E2",
	/* Epson, Princeton and Aslic */
	.fordata_makers = "EPQ",
	.pinout = pinout,
	/*
	 * Epson's VIHC and VIHT. A GPIO on /RES thus brings buffers into every line, which also
	 * keep the module's data lines off the Pi while /RES is low.
	 */
	.levels = { .high_percent = 80, .ttl_high_mv = 2000, .cmos_lines = BIT(MONOLCD_RESET) },
	.pot_ohms = 10000,
	.hints = hints,
};
