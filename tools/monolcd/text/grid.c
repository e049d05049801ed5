// SPDX-License-Identifier: GPL-2.0
#include <linux/minmax.h>
#include <stdlib.h>

#include <monolcd/charset.h>
#include <monolcd/utf8.h>

#include "lib/tool.h"
#include "layout.h"

u32 *grid_row(struct grid *grid, unsigned int y)
{
	if (y >= grid->capacity_rows) {
		grid->capacity_rows = 2 * (y + 1);
		grid->cells = reallocate(grid->cells, grid->capacity_rows,
					 grid->columns * sizeof(u32));
	}
	for (; grid->rows <= y; grid->rows++)
		for (unsigned int x = 0; x < grid->columns; x++)
			grid->cells[grid->rows * grid->columns + x] = ' ';
	return grid->cells + y * grid->columns;
}

void grid_put(struct grid *grid, unsigned int x, unsigned int y, struct line line)
{
	u32 *row = grid_row(grid, y);

	for (size_t i = 0; i < line.length && x + i < grid->columns; i++)
		row[x + i] = line.cells[i];
}

void grid_add(struct grid *grid, struct line line, bool center)
{
	unsigned int x = 0;

	if (center) {
		line = line_without_indent(line);
		x = (grid->columns - min_t(size_t, line.length, grid->columns)) / 2;
	}
	grid_put(grid, x, grid->rows, line);
}

/* Returns how many cells of @line, which is longer than @columns, go on the first row. */
static size_t find_break(struct line line, unsigned int columns)
{
	size_t indent = line.length - line_without_indent(line).length;

	for (size_t at = columns; at > indent; at--)
		if (line.cells[at] == ' ')
			return at;
	/* A word that no row holds, such as a path or an address, breaks between its parts. */
	for (size_t at = columns; at > indent + 1; at--)
		if (cell_index_in("-/.:", line.cells[at - 1]) >= 0)
			return at;
	return columns;
}

void grid_add_wrapped(struct grid *grid, struct line line, bool center)
{
	if (center || line.length - line_without_indent(line).length >= grid->columns)
		line = line_without_indent(line);
	while (line.length > grid->columns) {
		size_t taken = find_break(line, grid->columns);

		grid_add(grid, line_trimmed((struct line){ line.cells, taken }), center);
		line.cells += taken;
		line.length -= taken;
		line = line_without_indent(line);
	}
	grid_add(grid, line, center);
}

void grid_clear(struct grid *grid)
{
	free(grid->cells);
	*grid = (struct grid){ grid->columns };
}

struct line grid_line(const struct grid *grid, unsigned int y)
{
	if (y >= grid->rows)
		return (struct line){ };
	return line_trimmed((struct line){ grid->cells + y * grid->columns, grid->columns });
}

void cell_write(u32 cell, FILE *out)
{
	char bytes[MONOLCD_UTF8_MAX];

	fwrite(bytes, 1, monolcd_utf8_encode(cell & MONOLCD_CODE_POINT, bytes), out);
	if (monolcd_unicode_mark(cell))
		fwrite(bytes, 1, monolcd_utf8_encode(monolcd_unicode_mark(cell), bytes), out);
}
