// SPDX-License-Identifier: GPL-2.0
/* Tries ever tighter layouts, and takes the first of those that need the fewest pages. */
#include <linux/kernel.h>
#include <stdlib.h>

#include "status.h"

#define GAP_CELLS 2

static const struct style {
	bool full, shares_rows;
} styles[] = {
	{ .full = true },
	{ .full = true, .shares_rows = true },
	{ .shares_rows = true },
};

struct flow {
	struct grid grid;
	unsigned int page_rows;
	struct style style;
	/* Of the last row: how much is used, and where its last reading starts */
	unsigned int used, last_start;
};

static struct line wording(const struct flow *flow, const struct reading *reading)
{
	struct line line = line_of_utf8(reading->full);

	if (flow->style.full && line.length <= flow->grid.columns)
		return line;
	free(line.cells);
	return line_of_utf8(reading->brief);
}

/* Moves the last reading of a shared row to its right end. */
static void end_row(struct flow *flow)
{
	unsigned int slack = flow->grid.columns - flow->used;

	if (flow->last_start && slack) {
		u32 *row = grid_row(&flow->grid, flow->grid.rows - 1);

		for (unsigned int x = flow->used; x-- > flow->last_start;) {
			row[x + slack] = row[x];
			row[x] = ' ';
		}
	}
	flow->used = flow->grid.columns;
	flow->last_start = 0;
}

static bool add_beside(struct flow *flow, struct line line)
{
	unsigned int x = flow->used + GAP_CELLS;

	if (!flow->style.shares_rows || x + line.length > flow->grid.columns)
		return false;
	grid_put(&flow->grid, x, flow->grid.rows - 1, line);
	flow->last_start = x;
	flow->used = x + line.length;
	return true;
}

/* A reading of several rows has them to itself, and on one page if a page can hold it. */
static void add_below(struct flow *flow, struct line line)
{
	unsigned int room = flow->page_rows - flow->grid.rows % flow->page_rows;
	struct grid block = { flow->grid.columns };

	end_row(flow);
	grid_add_wrapped(&block, line, false);
	if (block.rows > room && block.rows <= flow->page_rows)
		grid_row(&flow->grid, flow->grid.rows + room - 1);
	for (unsigned int y = 0; y < block.rows; y++)
		grid_add(&flow->grid, grid_line(&block, y), false);
	if (block.rows == 1)
		flow->used = line.length;
	grid_clear(&block);
}

/* Returns false if it would need a new row, and may not have one. */
static bool add(struct flow *flow, const struct reading *reading, bool may_start_row)
{
	struct line line = wording(flow, reading);
	bool done = !line.length || add_beside(flow, line);

	if (!done && may_start_row)
		add_below(flow, line);
	free(line.cells);
	return done || may_start_row;
}

static void add_field(struct flow *flow, const struct readings *readings, enum field field)
{
	if (field != FIELD_ADDRESS) {
		add(flow, &readings->of[field], true);
		return;
	}
	for (unsigned int i = 0; i < MAX_ADDRESSES && *readings->addresses[i].full; i++)
		add(flow, &readings->addresses[i], true);
}

static void add_usual(struct flow *flow, const struct readings *readings)
{
	bool has_time;

	add_field(flow, readings, FIELD_HOST);
	/* The time must not push the first address off the first page. */
	has_time = add(flow, &readings->of[FIELD_TIME], false);
	add_field(flow, readings, FIELD_ADDRESS);
	end_row(flow);
	for (enum field field = FIELD_LOAD; field < FIELDS; field++)
		add_field(flow, readings, field);
	if (!has_time)
		add_field(flow, readings, FIELD_TIME);
}

static struct grid lay_out(const struct readings *readings, struct size size, struct style style)
{
	struct flow flow = { { size.columns }, size.rows, style, size.columns };

	if (!choice.field_count)
		add_usual(&flow, readings);
	for (unsigned int i = 0; i < choice.field_count; i++)
		add_field(&flow, readings, choice.fields[i]);
	end_row(&flow);
	return flow.grid;
}

unsigned int layout_pages(const struct grid *grid, struct size size)
{
	return (grid->rows + size.rows - 1) / size.rows;
}

struct grid layout_readings(const struct readings *readings, struct size size)
{
	struct grid best = lay_out(readings, size, styles[0]);

	for (size_t i = 1; i < ARRAY_SIZE(styles); i++) {
		struct grid tighter = lay_out(readings, size, styles[i]);

		if (layout_pages(&tighter, size) < layout_pages(&best, size)) {
			grid_clear(&best);
			best = tighter;
		} else {
			grid_clear(&tighter);
		}
	}
	return best;
}
