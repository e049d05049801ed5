// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <limits.h>
#include <linux/kernel.h>

#include "layout.h"

/* On a graphic module rows touch, so a blank row under a number counts for more than its height. */
static const struct numerals {
	unsigned int height;
	bool spaced;
} big_numerals[] = { { 4, true }, { 2, true }, { 4 }, { 2 } }, small_numerals = { 1 };

static bool any_line(struct line_list lines, bool (*test)(struct line line))
{
	for (size_t i = 0; i < lines.count; i++)
		if (test(lines.all[i]))
			return true;
	return false;
}

/* Returns whether the whole text is within @rows. */
static bool lay_out(const struct page *page, struct grid *grid, struct line_list lines,
		    unsigned int rows, struct numerals numerals)
{
	/* So that the date under a time is a caption */
	bool (*is_big)(struct line line) = any_line(lines, big_starts_with_number) ?
					   big_starts_with_number : big_has_digit;

	grid_clear(grid);
	for (size_t i = 0; i < lines.count && grid->rows <= rows; i++) {
		if (numerals.height > 1 && is_big(lines.all[i])) {
			if (!big_add(grid, lines.all[i], numerals.height, page->center))
				return false;
			if (numerals.spaced && i + 1 < lines.count && lines.all[i + 1].length)
				grid_row(grid, grid->rows);
		} else if (page->no_wrap) {
			grid_add(grid, lines.all[i], page->center);
		} else {
			grid_add_wrapped(grid, lines.all[i], page->center);
		}
	}
	return grid->rows <= rows;
}

static void draw_last_rows(const struct page *page, struct grid *grid, struct line_list lines,
			   unsigned int rows)
{
	struct grid all = { grid->columns };

	lay_out(page, &all, lines_last(lines, rows), UINT_MAX, small_numerals);
	grid_clear(grid);
	for (unsigned int y = all.rows > rows ? all.rows - rows : 0; y < all.rows; y++)
		grid_add(grid, grid_line(&all, y), false);
	grid_clear(&all);
}

/* A number that is cut off would be another number, so it shrinks instead. */
static void draw_text(struct page *page, struct grid *grid, struct line_list lines,
		      unsigned int rows)
{
	if (page->scrolls && page->big)
		lines = lines_last(lines, 1);
	for (size_t i = 0; page->big && i < ARRAY_SIZE(big_numerals); i++)
		if ((!page->big_height || page->big_height == big_numerals[i].height) &&
		    lay_out(page, grid, lines, rows, big_numerals[i]))
			return;
	if (page->big && any_line(lines, big_has_digit) && !page->told_small) {
		warnx("no room for big digits in %ux%u cells", grid->columns, rows);
		page->told_small = true;
	}
	if (page->scrolls) {
		draw_last_rows(page, grid, lines, rows);
	} else if (!lay_out(page, grid, lines, rows, small_numerals) && !page->told_cut) {
		warnx("the text does not fit in %ux%u cells; its end is left out", grid->columns,
		      rows);
		page->told_cut = true;
	}
}

static void draw_bar(const struct page *page, struct grid *grid, unsigned int x, unsigned int y)
{
	int eighths = page->bar_percent * (grid->columns - x) * 8 / 100 + 0.5;

	for (u32 *row = grid_row(grid, y); x < grid->columns; x++, eighths -= 8)
		row[x] = eighths >= 8 ? FULL_BLOCK : eighths > 0 ? FULL_BLOCK + 8 - eighths : ' ';
}

/* With one row for both, the bar starts after the text, and has at least half. */
static void draw_text_beside_bar(struct page *page, struct grid *grid, struct line_list lines)
{
	struct grid label = { grid->columns / 2 - 1 };
	struct line line = { };

	if (grid->columns / 2 > 1) {
		page->center = false;
		draw_text(page, &label, lines, 1);
		line = grid_line(&label, 0);
	}
	grid_put(grid, 0, 0, line);
	draw_bar(page, grid, line.length ? line.length + 1 : 0, 0);
	grid_clear(&label);
}

struct grid page_draw(struct page *page, struct line_list lines, struct size size)
{
	struct grid grid = { size.columns };

	if (page->bar_percent == NO_BAR) {
		draw_text(page, &grid, lines, size.rows);
	} else if (size.rows == 1) {
		draw_text_beside_bar(page, &grid, lines);
	} else {
		draw_text(page, &grid, lines, size.rows - 1);
		draw_bar(page, &grid, 0, size.rows - 1);
	}
	return grid;
}
