// SPDX-License-Identifier: GPL-2.0
/* The "mechanical specifications" of the Fordata datasheets */

#include <string.h>

#include "view.h"

#define LIKE_FECC1602B \
	.pins = 16, .width = 80, .height = 16, \
	.dot = { 0.56, 0.61 }, .dot_gap_mm = 0.05, .cell_gap = { 0.51, 0.52 }, \
	.window = { 64.5, 16.4 }, .holes = { 80, 31 }, .board = { 85, 36 }

#define LIKE_FECG24064B \
	.pins = 20, .width = 240, .height = 64, \
	.dot = { 0.49, 0.49 }, .dot_gap_mm = 0.04, \
	.window = { 132, 39 }, .holes = { 176, 54 }, .board = { 180, 65 }

#define LIKE_FDCD0131H \
	.pins = 20, .width = 128, .height = 64, \
	.dot = { 0.48, 0.48 }, .dot_gap_mm = 0.04, \
	.window = { 72, 40 }, .holes = { 88, 64 }, .board = { 93, 70 }

static const struct module modules[] = {
	{
		.name = "fdcc1604a", .negative = true, .pins = 16, .width = 80, .height = 32,
		.dot = { 0.55, 0.55 }, .dot_gap_mm = 0.05, .cell_gap = { 0.60, 0.60 },
		.window = { 61.8, 25.2 }, .holes = { 82, 55 }, .board = { 87, 60 },
	}, {
		.name = "fdcc2002d", .pins = 16, .width = 100, .height = 16,
		.dot = { 0.60, 0.65 }, .dot_gap_mm = 0.05, .cell_gap = { 0.50, 0.40 },
		.window = { 83, 18.6 }, .holes = { 108, 29 }, .board = { 116, 37 },
	},
	{ .name = "fecc1602b", LIKE_FECC1602B },
	{ .name = "fecg24064b", LIKE_FECG24064B },
	{ .name = "fdcd0131h", .negative = true, LIKE_FDCD0131H },
	{ .name = "hd44780", LIKE_FECC1602B },
	{ .name = "ws0010", .negative = true, LIKE_FECC1602B },
	{ .name = "t6963c", LIKE_FECG24064B },
	{ .name = "ks0108", LIKE_FDCD0131H },
	{ .name = "st7920", LIKE_FDCD0131H },
	{ .name = "sed1520", LIKE_FDCD0131H },
};

const struct module *module_find(const char *name)
{
	for (size_t i = 0; i < sizeof(modules) / sizeof(*modules); i++)
		if (!strcmp(modules[i].name, name))
			return &modules[i];
	return NULL;
}
