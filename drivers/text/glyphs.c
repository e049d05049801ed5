// SPDX-License-Identifier: GPL-2.0
/*
 * A character gets the best that is to be had of: the ROM's glyph, a glyph
 * drawn into CG RAM, a close ASCII letter, a replacement mark. A cell keeps what
 * it got, so that nothing on screen changes shape by itself.
 */
#include <linux/string.h>

#include <monolcd/charset.h>
#include <monolcd/compat.h>
#include <monolcd/glyphs.h>

#define T6963C_FIRST_SLOT_CODE 0x80

static bool is_t6963c(const struct monolcd_glyphs *glyphs)
{
	return glyphs->rom == MONOLCD_ROM_T6963C;
}

static unsigned int slot_count(const struct monolcd_glyphs *glyphs)
{
	return is_t6963c(glyphs) ? MONOLCD_MAX_GLYPHS : MONOLCD_HD44780_GLYPHS;
}

u8 monolcd_glyphs_user_code(const struct monolcd_glyphs *glyphs, unsigned int slot)
{
	return slot + (is_t6963c(glyphs) ? T6963C_FIRST_SLOT_CODE : 0);
}

static struct monolcd_slot *slot_of(struct monolcd_glyphs *glyphs, u8 code)
{
	/* An HD44780 shows its eight slots at codes 0-7, and again at 8-15. */
	if (is_t6963c(glyphs) ? code < T6963C_FIRST_SLOT_CODE : code >= 2 * slot_count(glyphs))
		return NULL;
	return &glyphs->slots[code % slot_count(glyphs)];
}

/* As charlcd's drivers do, skips what is no hex digit and keeps the rows that are not given. */
void monolcd_glyphs_define(struct monolcd_glyphs *glyphs, const char *text)
{
	unsigned int slot = *text++ - '0', digits = 0;
	u8 row = 0;

	if (slot >= MONOLCD_USER_GLYPHS)
		return;
	if (!glyphs->slots[slot].is_users)
		memset(glyphs->rows[slot], 0, MONOLCD_GLYPH_ROWS);
	glyphs->slots[slot] = (struct monolcd_slot){ .is_users = true };

	for (; *text && digits < 2 * MONOLCD_GLYPH_ROWS; text++) {
		int digit = hex_to_bin(*text);

		if (digit < 0)
			continue;
		row = row << 4 | digit;
		if (++digits % 2 == 0)
			glyphs->rows[slot][digits / 2 - 1] = row;
	}
}

static bool use_rom(struct monolcd_glyphs *glyphs, struct monolcd_cell *cell, u32 character)
{
	int code = character ? monolcd_rom_code(glyphs->rom, character) : -1;

	if (code < 0)
		return false;
	cell->kind = MONOLCD_CELL_ROM;
	cell->code = code;
	return true;
}

static bool use_slot(struct monolcd_glyphs *glyphs, struct monolcd_cell *cell, unsigned int slot)
{
	glyphs->slots[slot].last_round = glyphs->round;
	cell->kind = MONOLCD_CELL_DRAWN;
	cell->drawn = glyphs->slots[slot].character;
	cell->code = monolcd_glyphs_user_code(glyphs, slot);
	return true;
}

static bool share(struct monolcd_glyphs *glyphs, struct monolcd_cell *cell, u32 character)
{
	for (unsigned int slot = 0; slot < slot_count(glyphs); slot++)
		if (glyphs->slots[slot].character == character)
			return use_slot(glyphs, cell, slot);
	return false;
}

/* Takes the slot that has been off screen longest, from the top: users count from 0. */
static bool draw(struct monolcd_glyphs *glyphs, struct monolcd_cell *cell, u32 character)
{
	u64 oldest = glyphs->round;
	u8 rows[MONOLCD_GLYPH_ROWS];
	int best = -1;

	if (share(glyphs, cell, character))
		return true;

	for (int slot = slot_count(glyphs) - 1; slot >= 0; slot--) {
		if (!glyphs->slots[slot].is_users && glyphs->slots[slot].last_round < oldest) {
			oldest = glyphs->slots[slot].last_round;
			best = slot;
		}
	}
	if (best < 0 || !monolcd_font_draw(character, glyphs->width, rows))
		return false;

	memcpy(glyphs->rows[best], rows, sizeof(rows));
	glyphs->slots[best].character = character;
	return use_slot(glyphs, cell, best);
}

/* Keeps the slot that a cell shows, unless it was taken over meanwhile. */
static void hold(struct monolcd_glyphs *glyphs, struct monolcd_cell *cell, bool may_draw)
{
	struct monolcd_slot *slot = slot_of(glyphs, cell->code);

	if (cell->kind == MONOLCD_CELL_DRAWN && (!may_draw || slot->character != cell->drawn))
		cell->kind = MONOLCD_CELL_NEW;

	if (cell->kind != MONOLCD_CELL_NEW) {
		if (slot)
			slot->last_round = glyphs->round;
	} else if (!use_rom(glyphs, cell, cell->character) && may_draw) {
		share(glyphs, cell, cell->character);
	}
}

static void show_letter(struct monolcd_glyphs *glyphs, struct monolcd_cell *cell, bool may_draw)
{
	if (cell->kind == MONOLCD_CELL_NEW && !(may_draw && draw(glyphs, cell, cell->character)))
		use_rom(glyphs, cell, monolcd_unicode_ascii(cell->character));
}

static void show_mark(struct monolcd_glyphs *glyphs, struct monolcd_cell *cell, bool may_draw)
{
	if (cell->kind == MONOLCD_CELL_NEW &&
	    !(may_draw && draw(glyphs, cell, MONOLCD_REPLACEMENT)))
		use_rom(glyphs, cell, '?');
}

/*
 * Gives a code to each of @cells, which are all that is in view. It takes three
 * passes, so that no slot is reused while a later cell could keep it, and a
 * replacement mark never takes one that a letter needs.
 */
void monolcd_glyphs_assign(struct monolcd_glyphs *glyphs, struct monolcd_cell **cells,
			   unsigned int count, bool may_draw)
{
	glyphs->round++;
	for (unsigned int i = 0; i < count; i++)
		hold(glyphs, cells[i], may_draw);
	for (unsigned int i = 0; i < count; i++)
		show_letter(glyphs, cells[i], may_draw);
	for (unsigned int i = 0; i < count; i++)
		show_mark(glyphs, cells[i], may_draw);
}
