/* SPDX-License-Identifier: GPL-2.0 */
/* The text screen: cells, a cursor and switches. Builds on the host too. */
#ifndef MONOLCD_SCREEN_H
#define MONOLCD_SCREEN_H

#include <linux/types.h>

#include <monolcd/command.h>
#include <monolcd/glyphs.h>
#include <monolcd/picture.h>
#include <monolcd/utf8.h>

#define MONOLCD_MAX_CELLS (MONOLCD_MAX_ROWS * MONOLCD_MAX_COLUMNS)
/* A cell reads as a code point and perhaps a mark. */
#define MONOLCD_MAX_READ (MONOLCD_MAX_CELLS * 2 * MONOLCD_UTF8_MAX + MONOLCD_MAX_ROWS)

/* What the device tree and sysfs decide, and no escape changes */
enum monolcd_text_setting {
	MONOLCD_ROM,		/* enum monolcd_rom */
	MONOLCD_RAW,
	MONOLCD_WRAP,
	MONOLCD_SCROLL,
	MONOLCD_TEXT_MODE,	/* enum monolcd_text_mode */
	MONOLCD_CURSOR_HEIGHT,
	MONOLCD_TEXT_SETTINGS
};

struct monolcd_screen {
	struct monolcd_geometry geometry;
	u32 settings[MONOLCD_TEXT_SETTINGS];
	struct monolcd_cell cells[MONOLCD_MAX_CELLS];
	struct monolcd_glyphs glyphs;
	bool switches[MONOLCD_SWITCHES];
	struct monolcd_cursor cursor, saved_cursor;
	unsigned int shift;
	u8 style;

	/* What the last commands left for the next */
	struct monolcd_utf8 utf8;
	bool wraps;
	bool scroll_due;
	unsigned int x_before_return;
	struct monolcd_cell *last_printed;

	/* Scratch space of view.c */
	struct monolcd_cell *in_view[MONOLCD_MAX_CELLS];
	struct monolcd_cell unfinished[MONOLCD_UTF8_MAX];
};

/* screen.c */
void monolcd_screen_init(struct monolcd_screen *screen, const struct monolcd_geometry *geometry,
			 const u32 *settings);
void monolcd_screen_set(struct monolcd_screen *screen, enum monolcd_text_setting which, u32 value);
void monolcd_screen_run(struct monolcd_screen *screen, const struct monolcd_command *command);
struct monolcd_cursor monolcd_screen_cursor(const struct monolcd_screen *screen);
struct monolcd_cell *monolcd_screen_cell(struct monolcd_screen *screen, unsigned int x,
					 unsigned int y);
struct monolcd_cell monolcd_screen_byte_cell(const struct monolcd_screen *screen, u8 byte);

/* view.c */
void monolcd_screen_render(struct monolcd_screen *screen, struct monolcd_page *page);
size_t monolcd_screen_read(struct monolcd_screen *screen, char *text);

#endif
