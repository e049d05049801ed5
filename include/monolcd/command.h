/* SPDX-License-Identifier: GPL-2.0 */
/* One step of a text stream, once its control characters and escapes are parsed. */
#ifndef MONOLCD_COMMAND_H
#define MONOLCD_COMMAND_H

#include <linux/types.h>

#include <monolcd/picture.h>

enum monolcd_verb {
	MONOLCD_PRINT,		/* @byte */
	MONOLCD_GOTO,		/* @x, @y */
	MONOLCD_MOVE,		/* the cursor by @x, @y */
	MONOLCD_SHIFT,		/* the whole screen to the right by @x */
	MONOLCD_CLEAR,
	MONOLCD_INIT,
	MONOLCD_SWITCH,		/* @which to @on */
	MONOLCD_DEFINE,		/* a glyph from @text: a slot digit, then hex rows */
	MONOLCD_BACKLIGHT,	/* @on */
};

struct monolcd_command {
	enum monolcd_verb verb;
	int x, y;
	u8 byte;
	enum monolcd_switch which;
	bool on;
	const char *text;
};

#define MONOLCD_COMMAND(...) (&(const struct monolcd_command){ __VA_ARGS__ })

/* @x equals the number of columns once a row is full. */
struct monolcd_cursor {
	unsigned int x, y;
};

#endif
