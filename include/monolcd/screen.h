/* SPDX-License-Identifier: GPL-2.0 */
/* The text screen: cells, a cursor and switches. Builds on the host too. */
#ifndef MONOLCD_SCREEN_H
#define MONOLCD_SCREEN_H

#include <linux/types.h>

#include <monolcd/command.h>
#include <monolcd/picture.h>

#define MONOLCD_USER_GLYPHS 8

struct monolcd_screen {
	struct monolcd_geometry geometry;
	u8 cells[MONOLCD_MAX_ROWS * MONOLCD_MAX_COLUMNS];
	u8 glyphs[MONOLCD_USER_GLYPHS][MONOLCD_GLYPH_ROWS];
	bool switches[MONOLCD_SWITCHES];
	struct monolcd_cursor cursor;
	unsigned int shift;
};

void monolcd_screen_init(struct monolcd_screen *screen, const struct monolcd_geometry *geometry);
void monolcd_screen_run(struct monolcd_screen *screen, const struct monolcd_command *command);
void monolcd_screen_render(struct monolcd_screen *screen, struct monolcd_page *page);

#endif
