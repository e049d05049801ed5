// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <stdlib.h>

#include "lib/files.h"
#include "selftest.h"

#define REPAIRS 3
#define TIMED_FRAMES 5
#define BAR_DOTS 4

static const char *block(const struct canvas *canvas, int x, int y, int phase)
{
	return "█";
}

static const char *letter(const struct canvas *canvas, int x, int y, int phase)
{
	if (x == 0)
		return compose("%d", (y + 1) % 10);
	return x == (int)canvas->columns - 1 ? "#" : compose("%c", 'A' + (x - 1) % 26);
}

/* No ROM has all of these, so they go through the glyph RAM. */
static const char *stair(const struct canvas *canvas, int x, int y, int phase)
{
	static const char *const steps[] = {
		"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█",
	};

	return steps[x % ARRAY_SIZE(steps)];
}

/* The two codes differ on every data line but DB7. */
static const char *u_or_star(const struct canvas *canvas, int x, int y, int phase)
{
	return phase ? "U" : "*";
}

static bool on(const struct canvas *canvas, int x, int y, int phase)
{
	return true;
}

static bool crossed_box(const struct canvas *canvas, int x, int y, int phase)
{
	int right = canvas->width - 1, bottom = canvas->height - 1;
	int reach = max(right, bottom) / 2;

	return !x || !y || x == right || y == bottom || abs(x * bottom - y * right) <= reach ||
	       abs((right - x) * bottom - y * right) <= reach;
}

/* Its stripes make a step of one row change every byte, so that moving the window is cheaper. */
static bool triangle(const struct canvas *canvas, int x, int y, int tip)
{
	int width = canvas->width, height = canvas->height, row = y - tip;

	return row % 2 == 0 && abs(2 * x + 1 - width) * height <= (row + 2) * width && row >= 0;
}

/* All rows are alike, so the change from one phase to the other cannot pass for scrolling. */
static bool bar(const struct canvas *canvas, int x, int y, int phase)
{
	return x / BAR_DOTS % 2 != phase;
}

static const char *show_scrolling(const struct canvas *canvas)
{
	unsigned int steps = canvas->height / 2;
	struct counters before;

	canvas_draw(triangle, steps);
	before = counters_read(canvas->display);
	for (int tip = steps - 1; tip >= 0 && !canvas->error; tip--)
		canvas_draw(triangle, tip);
	if (before.unknown)
		return NULL;
	return compose("%u bytes a step",
		       (counters_read(canvas->display).stored_bytes - before.stored_bytes) / steps);
}

/* Overruns count from the start, since three of them end bursts for good. */
static const char *describe_pace(const struct canvas *canvas, const struct counters *before)
{
	struct counters now = counters_read(canvas->display);

	if (now.burst_bytes == before->burst_bytes && !now.overruns)
		return now.unknown ? "" : "; none hurried";
	return compose("; %u bytes hurried to a learned %.1f us; overruns: %u",
		       now.burst_bytes - before->burst_bytes, now.busy_ns / 1e3, now.overruns);
}

/* Every byte changes each time, which makes the long runs that the driver sends as bursts. */
static const char *show_frames(const struct canvas *canvas)
{
	struct counters before = counters_read(canvas->display);
	u64 least_ns = ~0ULL, most_ns = 0;

	for (int frame = 0; frame <= TIMED_FRAMES; frame++) {
		int phase = (TIMED_FRAMES - frame) % 2 == 0;

		canvas_rest();
		if (canvas->width)
			canvas_draw(bar, phase);
		else
			canvas_print(u_or_star, phase);
		/* The first follows another pattern, and so is no full frame. */
		if (!frame)
			continue;
		least_ns = min(least_ns, canvas->took_ns);
		most_ns = max(most_ns, canvas->took_ns);
	}
	return compose("a full frame takes %.1f to %.1f ms%s", least_ns / 1e6, most_ns / 1e6,
		       describe_pace(canvas, &before));
}

const struct pattern patterns[] = {
	{ "solid", ON_CHARACTERS, "Every cell is a solid block.", .cell = block },
	{ "solid", ON_GRAPHICS, "Every dot is on, from edge to edge.", .dot = on },
	{ "box", ON_GRAPHICS,
	  "A thin line runs along all four edges, and two straight ones join the corners.",
	  .dot = crossed_box },
	{ "letters", ON_TEXT,
	  "The rows are numbered from 1, and each goes on with ABC... and ends in #.",
	  .cell = letter },
	{ "glyphs", ON_TEXT,
	  "Every row shows stairs, which rise to the right in eight steps and start again.",
	  .cell = stair },
	{ "scrolling", ON_GRAPHICS,
	  "One striped triangle rises, and stops in one piece with its tip at the top edge.",
	  .animate = show_scrolling },
	{ "repair", ON_CHARACTERS,
	  "The numbered rows return, and neither flicker nor move while they are repaired.",
	  .cell = letter, .repairs = REPAIRS },
	{ "repair", ON_GRAPHICS,
	  "The crossed box returns, and neither flickers nor moves while it is repaired.",
	  .dot = crossed_box, .repairs = REPAIRS },
	{ "pace", ON_CHARACTERS, "The cells change between * and U, and end with a U in every one.",
	  .animate = show_frames },
	{ "pace", ON_GRAPHICS,
	  "Upright bars swap with their gaps, and end evenly spaced and unbroken.",
	  .animate = show_frames },
	{ }
};

bool pattern_suits(const struct pattern *pattern, const struct canvas *canvas)
{
	if (pattern->place == ON_TEXT)
		return canvas->has_text;
	return pattern->place == (canvas->width ? ON_GRAPHICS : ON_CHARACTERS);
}
