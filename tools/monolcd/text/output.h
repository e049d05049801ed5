/* SPDX-License-Identifier: GPL-2.0 */
/* Where a screen goes: to a display, or to standard output. */
#ifndef TEXT_OUTPUT_H
#define TEXT_OUTPUT_H

#include "layout.h"

/*
 * terminal.c: puts a screenful of a grid on a display, whatever its settings and the last writer
 * left.
 */

struct terminal {
	const char *display;
	struct size size;
	int fd;
	char *last_update;
};

/* @wanted is as --display gives it, or NULL. */
struct terminal terminal_open(const char *wanted);
bool terminal_is_gone(const struct terminal *terminal);
/* Returns when the glass shows the rows from @top on. Does nothing if it sent just those last. */
void terminal_show(struct terminal *terminal, const struct grid *grid, unsigned int top);

/*
 * preview.c: prints a screen as a display would show it. The driver's own code chooses each
 * glyph.
 */

/* Ends the program if @rom is no ROM's name. With NULL, the ROM is the likeliest for @size. */
void preview_open(struct size size, const char *rom);
/* Does nothing if it printed the same last. */
void preview_show(const struct grid *grid);

#endif
