// SPDX-License-Identifier: GPL-2.0
/* Shows what the glass would look like: dark is black, on positive and negative glass alike. */
#include <err.h>
#include <limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "output.h"

#define BLACK_ON_WHITE "\033[30;107m"
#define USUAL_COLOURS "\033[m"
#define CURSOR_UP "\033[%uA"

/* The dots that one character of a terminal stands for */
struct cell {
	unsigned int width, height;
	/* Bit n of @dark is the cell's n'th dot, counted row after row. */
	void (*put)(unsigned int dark);
};

static void put_half_blocks(unsigned int dark)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };

	fputs(blocks[dark], stdout);
}

static void put_braille(unsigned int dark)
{
	static const u8 bits[] = { 0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80 };
	unsigned int pattern = 0;

	for (unsigned int n = 0; n < sizeof(bits); n++)
		pattern |= dark >> n & 1 ? bits[n] : 0;
	/* U+2800 and the pattern, in UTF-8 */
	printf("\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
}

static const struct cell half_blocks = { 1, 2, put_half_blocks }, braille = { 2, 4, put_braille };

static bool is_dark(const struct animation *animation, unsigned int frame, unsigned int x,
		    unsigned int y)
{
	struct surface surface = animation->surface;

	return x < surface.width && y < surface.height &&
	       animation_dot(animation, frame, x, y) != surface.negative;
}

static void flush(void)
{
	if (fflush(stdout) || ferror(stdout))
		err(STATUS_SYSTEM, "cannot write the preview");
}

static void write_pbm(const struct animation *animation, unsigned int frame)
{
	puts("P4");
	if (animation->count > 1)
		printf("# %u ms, %u plays\n", animation->frames[frame].delay_ms, animation->plays);
	printf("%u %u\n", animation->surface.width, animation->surface.height);
	for (unsigned int y = 0; y < animation->surface.height; y++) {
		for (unsigned int x = 0; x < animation->surface.width; x += 8) {
			u8 byte = 0;

			for (unsigned int n = 0; n < 8; n++)
				byte = byte << 1 | is_dark(animation, frame, x + n, y);
			putchar(byte);
		}
	}
	flush();
}

static void draw(const struct animation *animation, unsigned int frame, const struct cell *cell,
		 unsigned int columns, unsigned int rows)
{
	for (unsigned int y = 0; y < rows * cell->height; y += cell->height) {
		fputs(BLACK_ON_WHITE, stdout);
		for (unsigned int x = 0; x < columns * cell->width; x += cell->width) {
			unsigned int dark = 0;

			for (unsigned int n = 0; n < cell->width * cell->height; n++)
				dark |= is_dark(animation, frame, x + n % cell->width,
						y + n / cell->width) << n;
			cell->put(dark);
		}
		puts(USUAL_COLOURS);
	}
	flush();
}

static void play_in_terminal(const struct animation *animation, unsigned int plays)
{
	unsigned int most_columns, most_rows, columns, rows;
	struct surface surface = animation->surface;
	const struct cell *cell = &half_blocks;
	struct winsize window = { };

	/* A serial console does not know its size. A still may scroll, but no frame drawn over. */
	ioctl(STDOUT_FILENO, TIOCGWINSZ, &window);
	most_columns = window.ws_col ?: UINT_MAX;
	most_rows = window.ws_row > 1 && animation->count > 1 ? window.ws_row - 1U : UINT_MAX;
	if (surface.width > most_columns || DIV_ROUND_UP(surface.height, cell->height) > most_rows)
		cell = &braille;
	columns = DIV_ROUND_UP(surface.width, cell->width);
	rows = DIV_ROUND_UP(surface.height, cell->height);
	if (columns > most_columns || rows > most_rows)
		warnx("the preview is cut off: it needs a terminal of %ux%u", columns, rows + 1);
	columns = min(columns, most_columns);
	rows = min(rows, most_rows);

	draw(animation, 0, cell, columns, rows);
	for (u64 n = 1; animation->count > 1 && n != (u64)plays * animation->count; n++) {
		unsigned int ms = animation->frames[(n - 1) % animation->count].delay_ms;

		nanosleep(&(struct timespec){ ms / 1000, ms % 1000 * 1000000 }, NULL);
		printf(CURSOR_UP, rows);
		draw(animation, n % animation->count, cell, columns, rows);
	}
}

void preview_play(const struct animation *animation, unsigned int terminal_plays)
{
	if (isatty(STDOUT_FILENO)) {
		play_in_terminal(animation, terminal_plays);
		return;
	}
	for (unsigned int frame = 0; frame < animation->count; frame++)
		write_pbm(animation, frame);
}
