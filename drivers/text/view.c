// SPDX-License-Identifier: GPL-2.0
/* The part of the text screen that is in view, as a page for the glass or as UTF-8. */
#include <linux/minmax.h>
#include <linux/string.h>

#include <monolcd/charset.h>
#include <monolcd/screen.h>

/*
 * A lone \337 is a degree sign to old scripts, but might yet become a character.
 * So the bytes of an unfinished one cover the cells ahead, without replacing them.
 */
static struct monolcd_cell *cover(struct monolcd_screen *screen, struct monolcd_cell *cell)
{
	const struct monolcd_cursor *cursor = &screen->cursor;

	for (unsigned int i = 0; cursor->x + i < monolcd_screen_cursor(screen).x; i++) {
		if (cell == monolcd_screen_cell(screen, cursor->x + i, cursor->y)) {
			screen->unfinished[i] =
				monolcd_screen_byte_cell(screen, screen->utf8.bytes[i]);
			return &screen->unfinished[i];
		}
	}
	return cell;
}

static struct monolcd_cell *cell_in_view(struct monolcd_screen *screen, unsigned int x,
					 unsigned int y)
{
	return monolcd_screen_cell(screen, x + screen->shift, y);
}

static void find_cursor(struct monolcd_screen *screen, struct monolcd_page *page)
{
	const struct monolcd_geometry *geometry = &screen->geometry;
	struct monolcd_cursor cursor = monolcd_screen_cursor(screen);
	/* The cursor of a full row rests on its last character. */
	struct monolcd_cell *cell =
		monolcd_screen_cell(screen, min(cursor.x, geometry->columns - 1), cursor.y);

	page->cursor_in_view = false;
	for (unsigned int y = 0; y < geometry->rows; y++) {
		for (unsigned int x = 0; x < geometry->columns; x++) {
			if (cell_in_view(screen, x, y) != cell)
				continue;
			page->cursor_in_view = true;
			page->cursor_x = x;
			page->cursor_y = y;
		}
	}
}

/* Fills screen->in_view, row by row, and returns the number of cells. */
static unsigned int gather(struct monolcd_screen *screen)
{
	unsigned int count = 0;

	for (unsigned int y = 0; y < screen->geometry.rows; y++)
		for (unsigned int x = 0; x < screen->geometry.columns; x++)
			screen->in_view[count++] = cover(screen, cell_in_view(screen, x, y));
	return count;
}

void monolcd_screen_render(struct monolcd_screen *screen, struct monolcd_page *page)
{
	unsigned int count = gather(screen), columns = screen->geometry.columns;
	/* An HD44780's tall font lays CG RAM out differently. */
	bool tall = screen->glyphs.rom != MONOLCD_ROM_T6963C &&
		    screen->switches[MONOLCD_LARGE_FONT] && screen->switches[MONOLCD_ONE_LINE];

	monolcd_glyphs_assign(&screen->glyphs, screen->in_view, count, !tall);
	for (unsigned int i = 0; i < count; i++) {
		page->codes[i / columns][i % columns] = screen->in_view[i]->code;
		page->styles[i / columns][i % columns] = screen->in_view[i]->style;
	}
	memcpy(page->glyphs, screen->glyphs.rows, sizeof(page->glyphs));
	memcpy(page->switches, screen->switches, sizeof(page->switches));
	page->mode = screen->settings[MONOLCD_TEXT_MODE];
	page->cursor_height = screen->settings[MONOLCD_CURSOR_HEIGHT];
	find_cursor(screen, page);
}

/* Writes one full-width line a row, MONOLCD_MAX_READ bytes at most, and returns the length. */
size_t monolcd_screen_read(struct monolcd_screen *screen, char *text)
{
	unsigned int count = gather(screen);
	char *end = text;

	for (unsigned int i = 0; i < count; i++) {
		const struct monolcd_cell *cell = screen->in_view[i];
		u32 character = cell->character;

		if (cell->kind == MONOLCD_CELL_RAW)
			character = monolcd_rom_code_point(screen->glyphs.rom, cell->code);
		end += monolcd_utf8_encode(character & MONOLCD_CODE_POINT, end);
		if (monolcd_unicode_mark(character))
			end += monolcd_utf8_encode(monolcd_unicode_mark(character), end);
		if ((i + 1) % screen->geometry.columns == 0)
			*end++ = '\n';
	}
	return end - text;
}
