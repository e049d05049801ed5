/* SPDX-License-Identifier: GPL-2.0 */
/* From lines of text to the rows of a screen. */
#ifndef TEXT_LAYOUT_H
#define TEXT_LAYOUT_H

#include <stdio.h>

#include "line.h"

/* grid.c: rows as wide as a display, and as many as the text takes. */

/* Each of the next seven code points is an eighth narrower. */
#define FULL_BLOCK 0x2588

struct size {
	unsigned int columns, rows;
};

/* Starts as { columns }. */
struct grid {
	unsigned int columns, rows;
	u32 *cells;
	unsigned int capacity_rows;
};

/* Adds blank rows if the grid ends before that one. */
u32 *grid_row(struct grid *grid, unsigned int y);
/* What is beyond the last column is lost. */
void grid_put(struct grid *grid, unsigned int x, unsigned int y, struct line line);
/* Adds one row, or as many as it takes to break the line between words. */
void grid_add(struct grid *grid, struct line line, bool center);
void grid_add_wrapped(struct grid *grid, struct line line, bool center);
void grid_clear(struct grid *grid);

/* Returns a row without the blanks at its end. Rows beyond the last are empty. */
struct line grid_line(const struct grid *grid, unsigned int y);
void cell_write(u32 cell, FILE *out);

/* big.c: digits that are two or four rows high. */

/* What the driver's font has no character for. The cell's value is the user glyph that has it. */
enum big_piece {
	BIG_TOP = 1,
	BIG_BOTTOM,
	BIG_TOP_AND_BOTTOM,
	BIG_POINT,
	BIG_PIECES_END
};

struct big_glyph {
	const char *rows;	/* as ESC [ L G takes them */
	u32 likeness;		/* for a terminal */
};

/* Returns NULL if @cell is an ordinary character. */
const struct big_glyph *big_glyph_of(u32 cell);

bool big_has_digit(struct line line);
bool big_starts_with_number(struct line line);
/* Adds @height rows, in which all but numbers keep their size. Returns false if it is too wide. */
bool big_add(struct grid *grid, struct line line, unsigned int height, bool center);

/* page.c: lays lines, big digits and a bar out as one screen. */

#define NO_BAR (-1)

struct page {
	bool center, no_wrap, big;
	bool scrolls;			/* what does not fit is lost at the top */
	unsigned int big_height;	/* or 0 for the most that fits */
	double bar_percent;
	bool told_small, told_cut;	/* each warning is given once */
};

/* The caller clears the grid. */
struct grid page_draw(struct page *page, struct line_list lines, struct size size);

#endif
