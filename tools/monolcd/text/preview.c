// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <monolcd/charset.h>
#include <monolcd/screen.h>

#include "layout.h"
#include "controllers/controller.h"
#include "lib/files.h"
#include "lib/tool.h"
#include "output.h"

#define NO_ROM "none"
#define MAX_CHARACTER_MODULE_ROWS 4

static struct size size;
static bool has_rom;
static struct monolcd_glyphs glyphs;

static void choose_rom(const char *wanted)
{
	const char *names = "";

	for (const struct controller *const *each = controllers; *each; each++) {
		const struct rom_guide *guide = (*each)->rom_guide;

		for (int i = 0; guide && guide->roms[i].name; i++) {
			glyphs.rom = guide->roms[i].rom;
			if (!strcasecmp(guide->roms[i].name, wanted))
				return;
			if (!strstr(names, guide->roms[i].name))
				names = compose("%s%s, ", names, guide->roms[i].name);
		}
	}
	errx(STATUS_USAGE, "--rom: \"%s\" is not %sor " NO_ROM, wanted, names);
}

void preview_open(struct size wanted_size, const char *rom)
{
	size = wanted_size;
	glyphs.rom = CHARACTER_CONTROLLER->model->rom;
	glyphs.width = CHARACTER_CONTROLLER->model->traits->font_width;
	if (rom)
		has_rom = strcasecmp(rom, NO_ROM);
	else
		has_rom = size.columns <= MONOLCD_HD44780_COLUMNS &&
			  size.rows <= MAX_CHARACTER_MODULE_ROWS;
	if (rom && has_rom)
		choose_rom(rom);
}

/* What the driver makes of @cell when terminal.c sends it */
static struct monolcd_cell receive(u32 cell)
{
	const struct big_glyph *piece = big_glyph_of(cell);
	u32 characters[2] = { cell };
	char definition[32];

	if (piece) {
		snprintf(definition, sizeof(definition), "%u%s", cell, piece->rows);
		monolcd_glyphs_define(&glyphs, definition);
		return (struct monolcd_cell){
			.kind = MONOLCD_CELL_RAW,
			.code = monolcd_glyphs_user_code(&glyphs, cell),
		};
	}
	if (!monolcd_unicode_mark(cell))
		monolcd_unicode_expand(cell, characters);
	return (struct monolcd_cell){ characters[0] };
}

static u32 shown_by(const struct monolcd_cell *cell)
{
	u8 rows[MONOLCD_GLYPH_ROWS];

	if (!has_rom)
		return monolcd_font_draw_closest(cell->character, MONOLCD_DRAWN_FONT_WIDTH, rows);
	if (cell->kind == MONOLCD_CELL_DRAWN)
		return glyphs.slots[monolcd_rom_slot(glyphs.rom, cell->code)].character;
	/* One glyph may have several names, as Latin p and Cyrillic р do. */
	if (cell->code == monolcd_rom_code(glyphs.rom, cell->character))
		return cell->character;
	return monolcd_rom_code_point(glyphs.rom, cell->code);
}

static void write_rows(const struct grid *grid, FILE *out)
{
	static struct monolcd_cell cells[MONOLCD_MAX_CELLS], *in_view[MONOLCD_MAX_CELLS];
	const struct monolcd_cell *cell = cells;
	unsigned int count = 0;

	/* The reset that starts each screen frees these. */
	for (unsigned int slot = 0; slot < MONOLCD_USER_GLYPHS; slot++)
		glyphs.slots[slot].is_users = false;
	for (unsigned int y = 0; y < size.rows; y++) {
		struct line line = grid_line(grid, y);

		for (size_t x = 0; x < line.length; x++, count++) {
			cells[count] = receive(line.cells[x]);
			in_view[count] = &cells[count];
		}
	}
	monolcd_glyphs_assign(&glyphs, in_view, count, true);

	for (unsigned int y = 0; y < size.rows; y++) {
		struct line line = grid_line(grid, y);

		for (u32 *sent = line.cells; line.length--; sent++, cell++) {
			if (big_glyph_of(*sent))
				cell_write(big_glyph_of(*sent)->likeness, out);
			else if (shown_by(cell) == cell->character)
				cell_write(*sent, out);
			else
				cell_write(shown_by(cell), out);
		}
		putc('\n', out);
	}
}

void preview_show(const struct grid *grid)
{
	static char *last;
	struct buffer screen;
	char *text;

	buffer_open(&screen);
	write_rows(grid, screen.file);
	text = buffer_close(&screen);
	if (!last || strcmp(text, last)) {
		/* On a terminal, each screen takes the place of the one before. */
		if (last && isatty(STDOUT_FILENO))
			printf("\033[%uF\033[J", size.rows);
		fputs(text, stdout);
	}
	free(last);
	last = text;
}
