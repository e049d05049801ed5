// SPDX-License-Identifier: GPL-2.0
/* Silk-screen lettering, for the model's name */

#include <string.h>

#include "view.h"

#define STROKE_PIXELS	3
#define ROWS		5
#define COLUMNS		3

/* One octal digit a row, top first */
static const uint16_t glyphs[256] = {
	['0'] = 075557, ['1'] = 026227, ['2'] = 071747, ['3'] = 071317, ['4'] = 055711,
	['5'] = 074717, ['6'] = 074757, ['7'] = 071122, ['8'] = 075757, ['9'] = 075717,
	['a'] = 025755, ['b'] = 065656, ['c'] = 034443, ['d'] = 065556, ['e'] = 074647,
	['f'] = 074644, ['g'] = 034553, ['h'] = 055755, ['k'] = 055655, ['s'] = 034216,
	['t'] = 072222,
};

void label_draw(struct canvas *canvas, int centre_x, int centre_y, const char *text,
		uint32_t colour)
{
	int advance = (COLUMNS + 1) * STROKE_PIXELS;
	int left = centre_x - (int)strlen(text) * advance / 2;
	int top = centre_y - ROWS * STROKE_PIXELS / 2;

	for (; *text; text++, left += advance) {
		for (int i = 0; i < ROWS * COLUMNS; i++) {
			struct box stroke = {
				left + i % COLUMNS * STROKE_PIXELS,
				top + i / COLUMNS * STROKE_PIXELS,
				STROKE_PIXELS, STROKE_PIXELS,
			};

			if (glyphs[(unsigned char)*text] >> (ROWS * COLUMNS - 1 - i) & 1)
				canvas_fill(canvas, stroke, 0, colour);
		}
	}
}
