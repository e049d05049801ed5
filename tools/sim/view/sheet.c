// SPDX-License-Identifier: GPL-2.0
/* Lays modules out in centred rows, each in the first row that has room for it. */

#include <stdlib.h>

#include "view.h"

#define GAP		(5 * PIXELS_PER_MM)
/* Makes the five Fordata modules a near square. */
#define ROW_WIDTH	(228 * PIXELS_PER_MM)

struct item {
	struct canvas picture;
	struct box *row;
	int x;
};

static void place(struct item *item, struct box *rows)
{
	struct box *row = rows;

	while (row->width && row->width + item->picture.width + GAP > ROW_WIDTH)
		row++;

	item->row = row;
	item->x = row->width;
	row->width += item->picture.width + GAP;
	if (row->height < item->picture.height + GAP)
		row->height = item->picture.height + GAP;
}

void sheet_save(const char *path, const struct dump *dumps, int count)
{
	struct item *items = allocate(count, sizeof(*items));
	struct box *rows = allocate(count, sizeof(*rows));
	int width = 0, height = 0;
	struct canvas sheet;

	for (int i = 0; i < count; i++) {
		items[i].picture = picture_draw(&dumps[i]);
		place(&items[i], rows);
	}
	for (int i = 0; i < count; i++) {
		rows[i].y = height;
		height += rows[i].height;
		if (width < rows[i].width)
			width = rows[i].width;
	}

	sheet = canvas_new(width + GAP, height + GAP);
	for (struct item *item = items; item < items + count; item++) {
		const struct box *row = item->row;

		canvas_paste(&sheet, &item->picture, GAP + (width - row->width) / 2 + item->x,
			     row->y + (GAP + row->height - item->picture.height) / 2);
		free(item->picture.pixels);
	}
	canvas_save(&sheet, path);

	free(sheet.pixels);
	free(rows);
	free(items);
}
