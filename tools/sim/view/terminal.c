// SPDX-License-Identifier: GPL-2.0
/* The glass in a UTF-8 terminal with 24-bit colour */

#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "view.h"

#define MARGIN_DOTS	2
#define NO_COLOUR	UINT32_MAX
#define UPPER_HALF	0x2580
#define BRAILLE_BLANK	0x2800

struct screen {
	const struct dump *dump;
	struct shades shades;
	uint32_t ink, paper;
};

static int terminal_columns(void)
{
	const char *variable = getenv("COLUMNS");
	struct winsize size;

	if (variable && atoi(variable) > 0)
		return atoi(variable);
	/* A serial console reports no columns. */
	if (!ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) && size.ws_col)
		return size.ws_col;
	return 80;
}

/* The length of a row or column with its margins, and a gap between cells */
static int extent(int dots, int cell)
{
	return dots + (cell ? dots / cell - 1 : 0) + 2 * MARGIN_DOTS;
}

/* The dot at a position along that extent, or -1 for bare glass */
static int dot_index(int position, int dots, int cell)
{
	position -= MARGIN_DOTS;
	if (position < 0 || (cell && position % (cell + 1) == cell))
		return -1;
	if (cell)
		position -= position / (cell + 1);
	return position < dots ? position : -1;
}

static char dot_at(const struct dump *dump, int x, int y)
{
	x = dot_index(x, dump->width, dump->cell_width);
	y = dot_index(y, dump->height, dump->cell_height);
	return x < 0 || y < 0 ? ' ' : dot_as_seen(dump, x, y);
}

static void set_colour(int selector, uint32_t *current, uint32_t colour)
{
	if (*current != colour)
		printf("\033[%d;2;%u;%u;%um", selector, colour >> 16, colour >> 8 & 0xff,
		       colour & 0xff);
	*current = colour;
}

/* Both blocks of symbols take three bytes in UTF-8. */
static void put(struct screen *screen, unsigned int symbol, uint32_t ink, uint32_t paper)
{
	set_colour(38, &screen->ink, ink);
	set_colour(48, &screen->paper, paper);
	printf("%c%c%c", 0xe0 | symbol >> 12, 0x80 | (symbol >> 6 & 0x3f), 0x80 | (symbol & 0x3f));
}

static void put_half_blocks(struct screen *screen, int x, int y)
{
	put(screen, UPPER_HALF, shade_of_dot(&screen->shades, dot_at(screen->dump, x, y)),
	    shade_of_dot(&screen->shades, dot_at(screen->dump, x, y + 1)));
}

static void put_braille(struct screen *screen, int x, int y)
{
	static const int bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	uint32_t ink = screen->shades.on;
	unsigned int symbol = BRAILLE_BLANK;

	for (int i = 0; i < 8; i++) {
		char dot = dot_at(screen->dump, x + i % 2, y + i / 2);

		if (dot == DOT_ON || dot == DOT_BLINKING)
			symbol |= 1 << bits[i / 2][i % 2];
		if (dot == DOT_BLINKING)
			ink = screen->shades.blinking;
	}
	put(screen, symbol, ink, screen->shades.glass);
}

static void draw_band(struct screen *screen, int left, int right, bool braille)
{
	int height = extent(screen->dump->height, screen->dump->cell_height);

	for (int y = 0; y < height; y += braille ? 4 : 2) {
		screen->ink = NO_COLOUR;
		screen->paper = NO_COLOUR;
		for (int x = left; x < right; x += braille ? 2 : 1) {
			if (braille)
				put_braille(screen, x, y);
			else
				put_half_blocks(screen, x, y);
		}
		puts("\033[0m");
	}
}

void terminal_draw(const struct dump *dump)
{
	struct screen screen = { .dump = dump, .shades = shades_of(dump) };
	int width = extent(dump->width, dump->cell_width);
	int columns = terminal_columns();
	bool braille = width > columns;
	int band = braille && (width + 1) / 2 > columns ? 2 * columns : width;

	printf("%s, backlight %d%%\n", dump->module->name, (dump->backlight_permille + 5) / 10);

	/* Wrapped lines would be unreadable, so what does not fit follows below. */
	for (int left = 0; left < width; left += band) {
		if (left)
			printf("continued to the right:\n");
		draw_band(&screen, left, left + band < width ? left + band : width, braille);
	}
}
