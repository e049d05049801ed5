// SPDX-License-Identifier: GPL-2.0
#include "layout.h"

#define MAX_HEIGHT 4
#define DEGREE_SIGN 0xb0
#define BULLET 0x2022
#define UPPER_HALF_BLOCK 0x2580
#define LOWER_HALF_BLOCK 0x2584

/* Rows are eight dots wide, and a narrower cell takes the low ones. */
static const struct big_glyph glyphs[BIG_PIECES_END] = {
	[BIG_TOP] = { "ffff000000000000", UPPER_HALF_BLOCK },
	[BIG_BOTTOM] = { "000000000000ffff", LOWER_HALF_BLOCK },
	[BIG_TOP_AND_BOTTOM] = { "ffff00000000ffff", '=' },
	[BIG_POINT] = { "00000000000e0e0e", '.' },
};

static const char signs[] = "0123456789-:.,";
static const char legend[] = " #o.^_=";

struct font {
	u32 cells[sizeof(legend)];	/* that the legend stands for */
	const char *rows[MAX_HEIGHT];	/* each a slice of all the signs */
};

static const struct font two_rows = {
	{ ' ', FULL_BLOCK, BULLET, BIG_POINT, BIG_TOP, BIG_BOTTOM, BIG_TOP_AND_BOTTOM },
	{
		"#^#|^# |==#|^=#|#_#|#==|#==|^^#|#=#|#=#|__|o| | |",
		"#_#|_#_|#__|__#|  #|__#|#_#|  #|#_#|__#|  |o|.|.|",
	},
};

static const struct font four_rows = {
	{ ' ', FULL_BLOCK, BULLET, BIG_POINT, UPPER_HALF_BLOCK, LOWER_HALF_BLOCK },
	{
		"#^#|_# |^^#|^^#|# #|#^^|#^^|^^#|#^#|#^#|  | | | |",
		"# #| # |__#| _#|#_#|#__|#__|  #|#_#|#_#|__|o| | |",
		"# #| # |#  |  #|  #|  #|# #|  #|# #|  #|  |o| | |",
		"#_#|_#_|#__|__#|  #|__#|#_#|  #|#_#|__#|  | |.|.|",
	},
};

const struct big_glyph *big_glyph_of(u32 cell)
{
	return cell >= BIG_TOP && cell < BIG_PIECES_END ? &glyphs[cell] : NULL;
}

static bool is_digit_at(struct line line, size_t at)
{
	return at < line.length && line.cells[at] >= '0' && line.cells[at] <= '9';
}

bool big_has_digit(struct line line)
{
	for (size_t at = 0; at < line.length; at++)
		if (is_digit_at(line, at))
			return true;
	return false;
}

bool big_starts_with_number(struct line line)
{
	line = line_without_indent(line);
	return line.length && is_digit_at(line, cell_index_in("+-", line.cells[0]) >= 0);
}

static bool is_big_at(struct line line, size_t at)
{
	if (is_digit_at(line, at))
		return true;
	return cell_index_in(signs, line.cells[at]) >= 0 && is_digit_at(line, at + 1) &&
	       (line.cells[at] == '-' || (at && is_digit_at(line, at - 1)));
}

/* These are one cell wide, and have their own margins. */
static bool is_separator(u32 cell)
{
	return cell_index_in(" :.,", cell) >= 0;
}

static bool has_gap_before(struct line line, size_t at)
{
	return at && (is_big_at(line, at - 1) || is_big_at(line, at)) &&
	       !is_separator(line.cells[at - 1]) && !is_separator(line.cells[at]);
}

static void put_cell(struct grid *grid, unsigned int x, unsigned int y, u32 cell)
{
	grid_put(grid, x, y, (struct line){ &cell, 1 });
}

/* Draws one row of a sign, and returns its width. */
static unsigned int draw_slice(struct grid *grid, unsigned int x, unsigned int y,
			       const struct font *font, u32 sign)
{
	const char *slices = font->rows[y];
	unsigned int width;

	for (int before = cell_index_in(signs, sign); before; slices++)
		before -= *slices == '|';
	for (width = 0; slices[width] != '|'; width++)
		put_cell(grid, x + width, y, font->cells[cell_index_in(legend, slices[width])]);
	return width;
}

/* Returns the width, even where the grid is narrower. */
static unsigned int draw(struct grid *grid, struct line line, unsigned int height)
{
	const struct font *font = height == MAX_HEIGHT ? &four_rows : &two_rows;
	unsigned int x = 0;

	for (size_t at = 0; at < line.length; at++) {
		unsigned int width = 1;
		u32 cell = line.cells[at];
		bool is_raised = cell == DEGREE_SIGN && at + 1 == line.length;

		x += has_gap_before(line, at);
		if (is_big_at(line, at))
			for (unsigned int y = 0; y < height; y++)
				width = draw_slice(grid, x, y, font, cell);
		else
			put_cell(grid, x, is_raised ? 0 : height - 1, cell);
		x += width;
	}
	return x;
}

bool big_add(struct grid *grid, struct line line, unsigned int height, bool center)
{
	struct grid drawn = { grid->columns };
	unsigned int width = draw(&drawn, center ? line_without_indent(line) : line, height);
	bool fits = width <= grid->columns;

	for (unsigned int y = 0; fits && y < height; y++)
		grid_put(grid, center ? (grid->columns - width) / 2 : 0, grid->rows,
			 grid_line(&drawn, y));
	grid_clear(&drawn);
	return fits;
}
