// SPDX-License-Identifier: GPL-2.0
/*
 * Cells are laid out as in an HD44780's RAM: lines are rings, longer than the
 * glass is wide, and a folded module shows two rows of each. That matters only
 * when the screen is shifted, and makes a shift look as it does in hardware.
 */
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include <monolcd/screen.h>

static unsigned int line_cells(const struct monolcd_screen *screen)
{
	return MONOLCD_MAX_COLUMNS * (screen->geometry.rows == 1 ? 2 : 1);
}

static u8 *cell_at(struct monolcd_screen *screen, unsigned int x, unsigned int y)
{
	if (screen->geometry.folded) {
		x += y / 2 * screen->geometry.columns;
		y %= 2;
	}
	return &screen->cells[y * line_cells(screen) + x % line_cells(screen)];
}

static void clear(struct monolcd_screen *screen)
{
	memset(screen->cells, ' ', sizeof(screen->cells));
	screen->cursor = (struct monolcd_cursor){ };
	screen->shift = 0;
}

static void reset(struct monolcd_screen *screen, bool cursor)
{
	clear(screen);
	screen->switches[MONOLCD_SHOW_TEXT] = true;
	screen->switches[MONOLCD_SHOW_CURSOR] = cursor;
	screen->switches[MONOLCD_BLINK] = cursor;
	screen->switches[MONOLCD_LARGE_FONT] = false;
	screen->switches[MONOLCD_ONE_LINE] = screen->geometry.rows == 1;
}

static void go_to(struct monolcd_screen *screen, int x, int y)
{
	screen->cursor.x = clamp_t(int, x, 0, screen->geometry.columns);
	screen->cursor.y = clamp_t(int, y, 0, screen->geometry.rows - 1);
}

/* As charlcd's drivers do, skips what is no hex digit and keeps the rows that are not given. */
static void define(struct monolcd_screen *screen, const char *text)
{
	unsigned int slot = *text++ - '0', digits = 0, row = 0;

	if (slot >= MONOLCD_USER_GLYPHS)
		return;
	for (; *text && digits < 2 * MONOLCD_GLYPH_ROWS; text++) {
		int digit = hex_to_bin(*text);

		if (digit < 0)
			continue;
		row = row << 4 | digit;
		if (++digits % 2 == 0)
			screen->glyphs[slot][digits / 2 - 1] = row;
	}
}

void monolcd_screen_run(struct monolcd_screen *screen, const struct monolcd_command *command)
{
	struct monolcd_cursor *cursor = &screen->cursor;

	switch (command->verb) {
	case MONOLCD_PRINT:
		if (cursor->x < screen->geometry.columns)
			*cell_at(screen, cursor->x++, cursor->y) = command->byte;
		break;
	case MONOLCD_GOTO:
		go_to(screen, command->x, command->y);
		break;
	case MONOLCD_MOVE:
		go_to(screen, cursor->x + command->x, cursor->y + command->y);
		break;
	case MONOLCD_SHIFT:
		screen->shift = (screen->shift + line_cells(screen) - command->x) % line_cells(screen);
		break;
	case MONOLCD_CLEAR:
		clear(screen);
		break;
	case MONOLCD_INIT:
		reset(screen, true);
		break;
	case MONOLCD_SWITCH:
		screen->switches[command->which] = command->on;
		break;
	case MONOLCD_DEFINE:
		define(screen, command->text);
		break;
	default:
		break;
	}
}

void monolcd_screen_render(struct monolcd_screen *screen, struct monolcd_page *page)
{
	const struct monolcd_geometry *geometry = &screen->geometry;
	/* The cursor of a full row rests on its last character. */
	u8 *cursor = cell_at(screen, min(screen->cursor.x, geometry->columns - 1), screen->cursor.y);

	page->cursor_in_view = false;
	for (unsigned int y = 0; y < geometry->rows; y++) {
		for (unsigned int x = 0; x < geometry->columns; x++) {
			u8 *cell = cell_at(screen, x + screen->shift, y);

			page->codes[y][x] = *cell;
			if (cell != cursor)
				continue;
			page->cursor_in_view = true;
			page->cursor_x = x;
			page->cursor_y = y;
		}
	}
	memcpy(page->glyphs, screen->glyphs, sizeof(screen->glyphs));
	memcpy(page->switches, screen->switches, sizeof(page->switches));
}

void monolcd_screen_init(struct monolcd_screen *screen, const struct monolcd_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	reset(screen, false);
}
