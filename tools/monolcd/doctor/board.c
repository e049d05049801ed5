// SPDX-License-Identifier: GPL-2.0
#include <linux/bits.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "board/tree.h"
#include "lib/files.h"
#include "config.h"

#define MAKE "Raspberry Pi "
#define REVISION_HAS_TYPE BIT(23)

struct board {
	const char *model;	/* how its name goes on after MAKE; the first match counts */
	const char *filters;
	bool headphones;
};

static const struct board boards[] = {
	{ "Model", "[pi1]", true },
	{ "2 ", "[pi2]", true },
	{ "3 Model A Plus", "[pi3][pi3+]", true },
	{ "3 Model B Plus", "[pi3][pi3+]", true },
	{ "3 ", "[pi3]", true },
	{ "4 ", "[pi4]", true },
	{ "400", "[pi4][pi400]" },
	{ "5 ", "[pi5]" },
	{ "500", "[pi5][pi500]" },
	{ "Zero 2", "[pi0][pi0w][pi02]" },
	{ "Zero W", "[pi0][pi0w]" },
	{ "Zero", "[pi0]" },
	{ "Compute Module Rev", "[pi1][cm1]" },
	{ "Compute Module 3 Plus", "[pi3][pi3+][cm3+]" },
	{ "Compute Module 3", "[pi3][cm3]" },
	{ "Compute Module 4S", "[pi4][cm4s]" },
	{ "Compute Module 4", "[pi4][cm4]" },
	{ "Compute Module 5", "[pi5][cm5]" },
};

const char *board_name(void)
{
	return tree_string(TREE, "model", 0) ?: "machine";
}

static const struct board *this_board(void)
{
	const char *name = board_name();

	for (size_t i = 0; i < ARRAY_SIZE(boards) && starts_with(name, MAKE); i++)
		if (starts_with(name + strlen(MAKE), boards[i].model))
			return &boards[i];
	return NULL;
}

bool board_has_headphones(void)
{
	const struct board *board = this_board();

	return board && board->headphones;
}

static enum verdict applies_if(bool condition)
{
	return condition ? APPLIES : DOES_NOT_APPLY;
}

static enum verdict judge_type(const char *type)
{
	u32 revision;

	if (!tree_cell(TREE "/system", "linux,revision", 0, &revision) ||
	    !(revision & REVISION_HAS_TYPE))
		return MAY_APPLY;
	return applies_if(strtoul(type, NULL, 0) == (revision >> 4 & 0xff));
}

static enum verdict judge_serial(const char *serial)
{
	u32 low_half;

	if (!tree_cell(TREE "/system", "linux,serial", 1, &low_half))
		return MAY_APPLY;
	return applies_if(strtoull(serial, NULL, 16) == low_half);
}

enum verdict board_judge(const char *filter, enum filter_kind *kind)
{
	const char *bracketed = compose("[%s]", filter);
	const struct board *board = this_board();
	u32 tryboot = 0;

	*kind = FILTER_MODEL;
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		if (strstr(boards[i].filters, bracketed))
			return board ? applies_if(strstr(board->filters, bracketed)) : MAY_APPLY;
	if (starts_with(filter, "board-type="))
		return judge_type(strchr(filter, '=') + 1);

	if (!strcmp(filter, "none")) {
		*kind = FILTER_NONE;
		return DOES_NOT_APPLY;
	}
	if (starts_with(filter, "0x")) {
		*kind = FILTER_SERIAL;
		return judge_serial(filter);
	}
	if (!strcmp(filter, "tryboot")) {
		*kind = FILTER_TRYBOOT;
		tree_cell(TREE "/chosen/bootloader", "tryboot", 0, &tryboot);
		return applies_if(tryboot);
	}

	/* These went by what was plugged in at boot. */
	*kind = starts_with(filter, "EDID=") ? FILTER_EDID :
		starts_with(filter, "gpio") ? FILTER_GPIO : FILTER_OTHER;
	return MAY_APPLY;
}
