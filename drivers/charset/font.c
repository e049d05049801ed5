// SPDX-License-Identifier: GPL-2.0
/* Draws the characters that a ROM lacks. */
#include <linux/string.h>

#include <monolcd/charset.h>

#include "shapes.h"
#include "unicode.h"

#define LAST_ROW (MONOLCD_GLYPH_ROWS - 1)
#define MIDDLE_ROW 3

enum { LEFT = 1, RIGHT = 2, UP = 4, DOWN = 8 };
enum { UPPER_LEFT = 1, UPPER_RIGHT = 2, LOWER_LEFT = 4, LOWER_RIGHT = 8 };

/* The arms of U+2500 to U+257F. Heavy, double and dashed lines are drawn light. */
static const u8 line_arms[] = {
	0x3, 0x3, 0xc, 0xc, 0x3, 0x3, 0xc, 0xc, 0x3, 0x3, 0xc, 0xc, 0xa, 0xa, 0xa, 0xa,
	0x9, 0x9, 0x9, 0x9, 0x6, 0x6, 0x6, 0x6, 0x5, 0x5, 0x5, 0x5, 0xe, 0xe, 0xe, 0xe,
	0xe, 0xe, 0xe, 0xe, 0xd, 0xd, 0xd, 0xd, 0xd, 0xd, 0xd, 0xd, 0xb, 0xb, 0xb, 0xb,
	0xb, 0xb, 0xb, 0xb, 0x7, 0x7, 0x7, 0x7, 0x7, 0x7, 0x7, 0x7, 0xf, 0xf, 0xf, 0xf,
	0xf, 0xf, 0xf, 0xf, 0xf, 0xf, 0xf, 0xf, 0xf, 0xf, 0xf, 0xf, 0x3, 0x3, 0xc, 0xc,
	0x3, 0xc, 0xa, 0xa, 0xa, 0x9, 0x9, 0x9, 0x6, 0x6, 0x6, 0x5, 0x5, 0x5, 0xe, 0xe,
	0xe, 0xd, 0xd, 0xd, 0xb, 0xb, 0xb, 0x7, 0x7, 0x7, 0xf, 0xf, 0xf, 0xa, 0x9, 0x5,
	0x6, 0x0, 0x0, 0x0, 0x1, 0x4, 0x2, 0x8, 0x1, 0x4, 0x2, 0x8, 0x3, 0xc, 0x3, 0xc,
};

/* The quadrants of U+2596 to U+259F */
static const u8 quadrants[] = { 0x4, 0x8, 0x1, 0xd, 0x9, 0x7, 0xb, 0x2, 0x6, 0xe };

/* Even and odd rows of the light, medium and dark shades */
static const u8 shades[][2] = { { 0x11, 0x44 }, { 0x55, 0xaa }, { 0xee, 0xbb } };

static bool draw_line(unsigned int arms, unsigned int width, u8 *rows)
{
	unsigned int centre = (width - 1) / 2;

	memset(rows, 0, MONOLCD_GLYPH_ROWS);
	if (arms & UP)
		memset(rows, BIT(centre), MIDDLE_ROW + 1);
	if (arms & DOWN)
		memset(rows + MIDDLE_ROW, BIT(centre), MONOLCD_GLYPH_ROWS - MIDDLE_ROW);
	if (arms & LEFT)
		rows[MIDDLE_ROW] |= BIT(width) - BIT(centre);
	if (arms & RIGHT)
		rows[MIDDLE_ROW] |= BIT(centre + 1) - 1;
	return arms;
}

/* Rounding to the nearest dot keeps one eighth visible and seven short of full. */
static u8 left_eighths(unsigned int eighths, unsigned int width)
{
	return BIT(width) - BIT(width - (eighths * width + 4) / 8);
}

static u8 block_row(u32 block, unsigned int width, unsigned int y)
{
	u8 full = left_eighths(8, width), left = left_eighths(4, width), right = full ^ left;
	bool upper = y < MONOLCD_GLYPH_ROWS / 2;
	unsigned int filled;

	switch (block) {
	case 0x2580:
		return upper ? full : 0;
	case 0x2581 ... 0x2588:
		return LAST_ROW - y < block - 0x2580 ? full : 0;
	case 0x2589 ... 0x258f:
		return left_eighths(0x2590 - block, width);
	case 0x2590:
		return right;
	case 0x2591 ... 0x2593:
		return shades[block - 0x2591][y % 2] & full;
	case 0x2594:
		return y == 0 ? full : 0;
	case 0x2595:
		return 1;
	default:
		filled = quadrants[block - 0x2596];
		return (filled & (upper ? UPPER_LEFT : LOWER_LEFT) ? left : 0) |
		       (filled & (upper ? UPPER_RIGHT : LOWER_RIGHT) ? right : 0);
	}
}

static bool is_one_of(u32 letter, const char *letters)
{
	return letter < 0x80 && strchr(letters, letter);
}

/* Whether only its size tells a capital from its small letter */
static bool differs_only_in_size(u32 letter)
{
	return is_one_of(letter, "CKOSUVWXZ") || within(letter, 0x404, 0x42f);
}

/* Frees the top two rows. */
static void shorten(u32 letter, u8 *rows)
{
	if (letter == 'i' || letter == 'j') {
		rows[0] = 0;
		return;
	}
	if (!rows[0] && !rows[1])
		return;

	/* A capital that would pass for a small letter keeps six rows, and hangs below the line. */
	if (differs_only_in_size(letter) && !rows[LAST_ROW])
		memmove(rows + 3, rows + 2, 5);
	else
		memmove(rows + 3, rows + 2, 3);
	rows[2] = rows[0];
	rows[0] = 0;
	rows[1] = 0;
}

/* Frees the last row. */
static void lift(u8 *rows)
{
	if (!rows[LAST_ROW])
		return;
	memmove(rows + 1, rows + 2, MONOLCD_GLYPH_ROWS - 2);
	rows[LAST_ROW] = 0;
}

static bool is_below(const struct shape *mark)
{
	return mark->rows[LAST_ROW];
}

static void add_mark(u32 letter, const struct shape *mark, u8 *rows)
{
	letter = monolcd_unicode_twin(letter);
	if (is_below(mark))
		lift(rows);
	else
		shorten(letter, rows);
	/* A mark that touched these would close them, and a U would read as an O. */
	if (mark->rows[1] && is_one_of(letter, "UWuwy"))
		rows[2] = 0;
	for (unsigned int y = 0; y < MONOLCD_GLYPH_ROWS; y++)
		rows[y] |= mark->rows[y];
}

static bool draw_shape(u32 code_point, u8 *rows)
{
	const struct shape *shape = LOOK_UP(shapes, monolcd_unicode_twin(code_point));

	if (shape)
		memcpy(rows, shape->rows, MONOLCD_GLYPH_ROWS);
	return shape;
}

/* A letter is worth more than its mark, so one that has no shape or no room is left off. */
static bool draw_letter(u32 code_point, u32 held_mark, u8 *rows)
{
	const struct shape *own, *held = LOOK_UP(marks, held_mark);
	u32 mark, base = monolcd_unicode_decompose(code_point, &mark);

	own = LOOK_UP(marks, mark);
	if (!draw_shape(code_point, rows)) {
		if (!own || !draw_shape(base, rows))
			return false;
		add_mark(base, own, rows);
	}
	if (held && (!own || is_below(own) != is_below(held)))
		add_mark(base, held, rows);
	return true;
}

bool monolcd_font_draw(u32 character, unsigned int width, u8 rows[MONOLCD_GLYPH_ROWS])
{
	if (character < 0x80)
		return draw_shape(character, rows);
	if (within(character, 0x2500, 0x257f))
		return draw_line(line_arms[character - 0x2500], width, rows);
	if (within(character, 0x2580, 0x259f)) {
		for (unsigned int y = 0; y < MONOLCD_GLYPH_ROWS; y++)
			rows[y] = block_row(character, width, y);
		return true;
	}
	return draw_letter(character & MONOLCD_CODE_POINT, monolcd_unicode_mark(character), rows);
}
