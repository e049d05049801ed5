// SPDX-License-Identifier: GPL-2.0
#include "hd44780.h"

static const struct hint hints[] = {
	{ HINT_NOTE, .text =
	  "An OLED has no contrast to set. \"rom\" picks its font table: a00 or cyrillic, and on\n"
	  "eight data lines western1 or western2." },
	{ }
};

const struct controller ws0010 = {
	HD44780_CLASS,
	.name = "WS0010",
	.model = &monolcd_ws0010,
	.variant = "ws0010",
	.chips = { { "WS0010" }, { "RS0010" } },
	/* Of Winstar, Raystar, Vishay and Newhaven */
	.boards = "(W?EH|REC)-?(00)?[0-9]{4}|OLED-?0[0-9]{2}N00|NHD-?0[24][0-9]{2}[A-Z]ZW",
	.sign = "one row of pins in the order of an LCD's",
	/* From section 4 of Winstar's sheet for the WEH002004A */
	.levels = { .high_percent = 90 },
	.oled = true,
	.hints = hints,
};
